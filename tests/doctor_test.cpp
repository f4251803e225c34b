#include "support/desktop.h"
#include "this_system.h"

namespace easel::test {
namespace {

Outcome doctor(Words environment) {
    environment.insert(environment.begin(), "env");
    environment.insert(environment.end(), {BUILD_FOLDER "/bin/easel", "doctor"});
    return runProgram(environment);
}

}  // namespace

TEST(Doctor, ChecksEveryPartOfASoundMachine) {
    const Desktop desktop;
    EXPECT_THAT(doctor({}),
                FieldsAre(0,
                          AllOf(Says("ok    loader", "ok    driver", "chosen", "ok    validation",
                                     "can draw into a window", "ok    compiler", "ok    CMake", "ok    test frame"),
                                Not(HasSubstr("FAULT")), Not(HasSubstr("\x1b"))),
                          _));
    EXPECT_THAT(doctor({"-u", "DISPLAY"}), FieldsAre(0, Says("note  display", "--headless"), _));
}

TEST(Doctor, WithNoDriverItNamesThePackageAndKeepsTheHomeFolderPrivate) {
    const Folder home;
    const fs::path broken = home.write(
        "broken.json",
        R"({"file_format_version": "1.0.0", "ICD": {"library_path": "libnone.so", "api_version": "1.1.0"}})");
    const Outcome outcome = doctor({"HOME=" + home.path.string(), "VK_ICD_FILENAMES=" + broken.string()});
    EXPECT_THAT(
        outcome,
        FieldsAre(1, Says("~/broken.json: it cannot be loaded", "FAULT device", "install mesa-vulkan-drivers"), _));
    EXPECT_THAT(outcome.out, Not(HasSubstr(home.path.string())));
}

TEST(Doctor, FindsMissingAndOldTools) {
    const Folder folder;
    EXPECT_THAT(doctor({"-u", "CXX", "PATH=" + folder.path.string()}),
                FieldsAre(1, Says("FAULT compiler", "install g++", "FAULT CMake", "install cmake"), _));
    fs::permissions(folder.write("cmake", "#!/bin/sh\necho cmake version 3.9.6\n"), fs::perms::owner_all);
    fs::permissions(folder.write("old", "#!/bin/sh\necho old 4.8; [ \"$1\" = --version ]\n"), fs::perms::owner_all);
    EXPECT_THAT(doctor({"CXX=old", "PATH=" + folder.path.string()}),
                FieldsAre(1, Says("old 4.8 cannot build C++20", "3.9.6, and 3.22 is needed"), _));
    EXPECT_THAT(doctor({"VK_LAYER_PATH=" + folder.path.string()}),
                FieldsAre(0, Says("note  validation", "install vulkan-validationlayers"), _));
}

TEST(Doctor, AdvisesEachSystemInItsOwnTerms) {
    using tools::System;
    const auto forDriver = [](const char* release) {
        return System::fromRelease(release).commandFor(tools::Need::Driver);
    };
    EXPECT_EQ(forDriver("ID=linuxmint\nID_LIKE=\"ubuntu debian\"\n"), "sudo apt-get install mesa-vulkan-drivers");
    EXPECT_EQ(forDriver("ID=fedora\n"), "sudo dnf install mesa-vulkan-drivers");
    EXPECT_EQ(forDriver("ID=manjaro\nID_LIKE=arch\n"), "sudo pacman -S vulkan-swrast");
    EXPECT_THAT(forDriver("ID=other\n"), Says("mesa-vulkan-drivers"));
}

}  // namespace easel::test
