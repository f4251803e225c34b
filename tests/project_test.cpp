// The shape of the source tree, and the ways of building it.
#include "support/basics.h"

#include <set>
#include <sstream>

namespace easel::test {
namespace {

// What stands between the quotes or brackets of each #include.
std::vector<std::string> includesOf(const fs::path& file) {
    std::vector<std::string> names;
    std::istringstream text(readFile(file));
    for (std::string line; std::getline(text, line);) {
        if (line.starts_with("#include ")) names.push_back(line.substr(10, line.find_first_of("\">", 10) - 10));
    }
    return names;
}

// A public header belongs to the folder that implements it.
std::string folderOf(const std::string& header) {
    static const std::map<std::string, std::string> owners{{"easel/error.h", "core"},     {"easel/maths.h", "core"},
                                                           {"easel/input.h", "core"},     {"easel/frame.h", "core"},
                                                           {"easel/loading.h", "import"}, {"easel/app.h", "app"},
                                                           {"easel/shaders.h", "shader"}, {"easel/vulkan.h", "app"},
                                                           {"easel/easel.h", "app"},      {"easel/test.h", "app"}};
    if (owners.contains(header)) return owners.at(header);
    if (header.starts_with("easel/")) return "scene";
    return header.substr(0, header.find('/'));
}

// Runs ./run with stand-ins for the system's commands, each of which only records its call.
Outcome runWithFakes(const Folder& folder, const std::map<std::string, std::string>& fakes) {
    for (const char* file : {"run", "cmake/packages.sh"}) folder.write(file, readFile(fs::path(SOURCE_FOLDER) / file));
    fs::create_directory(folder.path / "fakes");
    auto scripts = fakes;
    scripts["../build/bin/student"] = "";
    for (const auto& [name, body] : scripts) {
        fs::permissions(folder.write("fakes/" + name, fmt::format("#!/bin/sh\necho \"{} $*\" >&2\n{}\n", name, body)),
                        fs::perms::owner_all);
    }
    for (const char* real : {"dirname", "env", "getconf", "sed", "rm", "uname"})
        fs::create_symlink(fs::path("/usr/bin") / real, folder.path / "fakes" / real);
    return runProgram(
        {"env", "-i", "PATH=" + (folder.path / "fakes").string(), "/bin/bash", folder.path / "run", "--layer", "2"});
}

}  // namespace

TEST(Architecture, IncludesPointOneWay) {
    const std::map<std::string, std::set<std::string>> allowed{
        {"core", {}},
        {"scene", {"core"}},
        {"import", {"core", "scene"}},
        {"gpu", {"core", "vulkan"}},
        {"shader", {"core", "scene"}},
        {"render", {"core", "scene", "shader", "gpu", "vulkan"}},
        {"window", {"core", "vulkan", "GLFW"}},
        {"explain", {"core", "scene", "shader", "render"}},
        {"ui", {"core", "scene", "shader", "gpu", "render", "explain"}},
        {"app", {"core", "scene", "shader", "import", "gpu", "render", "explain", "ui", "window", "vulkan"}}};
    int checked = 0;
    for (const auto& entry : fs::recursive_directory_iterator(SOURCE_FOLDER "/base")) {
        if (entry.path().extension() != ".h" && entry.path().extension() != ".cpp") continue;
        const std::string path = entry.path().lexically_relative(SOURCE_FOLDER "/base");
        const std::string own = folderOf(path.substr(path.find('/') + 1));
        for (const std::string& header : includesOf(entry.path())) {
            const std::string other = folderOf(header);
            EXPECT_FALSE(header.starts_with("..")) << path;
            if (other == own || (!allowed.contains(other) && other != "vulkan" && other != "GLFW")) continue;
            EXPECT_THAT(allowed.at(own), Contains(other)) << path << " includes " << header;
            ++checked;
        }
    }
    EXPECT_GT(checked, 100);
}

TEST(Architecture, PublicHeadersNeedOnlyGlmAndTheStandardLibrary) {
    for (const auto& entry : fs::directory_iterator(SOURCE_FOLDER "/base/include/easel")) {
        if (entry.path().filename() == "vulkan.h") continue;
        EXPECT_THAT(includesOf(entry.path()), Not(Contains("easel/vulkan.h"))) << entry.path();
        EXPECT_THAT(includesOf(entry.path()),
                    Each(AnyOf(StartsWith("easel/"), StartsWith("glm/"), Not(HasSubstr(".")))))
            << entry.path();
    }
}

TEST(Architecture, OnlyThePlatformFileIncludesTheSystemsHeaders) {
    const auto isSystems = AnyOf(StartsWith("sys/"), StartsWith("linux/"),
                                 AnyOfArray({"unistd.h", "fcntl.h", "pthread.h", "poll.h", "dlfcn.h", "signal.h",
                                             "iconv.h", "dirent.h", "malloc.h", "windows.h"}));
    std::set<std::string> users;
    for (const char* folder : {"base", "tools", "examples", "assignments", "student", "templates"}) {
        for (const auto& entry : fs::recursive_directory_iterator(fs::path(SOURCE_FOLDER) / folder)) {
            if (entry.is_regular_file() && Value(includesOf(entry.path()), Contains(isSystems)))
                users.insert(entry.path().filename());
        }
    }
    EXPECT_THAT(users, ElementsAre("platform.cpp"));
}

TEST(Build, MissingLibrariesAreNamedByTheirPackages) {
    const Folder folder;
    EXPECT_THAT(runProgram({CMAKE_PROGRAM, "-S", SOURCE_FOLDER, "-B", folder.path,
                            "-DCMAKE_DISABLE_FIND_PACKAGE_glfw3=ON", "-DCMAKE_DISABLE_FIND_PACKAGE_fmt=ON"}),
                FieldsAre(1, _, Says("apt-get install libglfw3-dev libfmt-dev")));
}

TEST(RunScript, InstallsOnlyWhatIsMissingAndUsesSudoOnlyWhenNeeded) {
    const std::string allButGlm = R"(for p; do [ "$p" = libglm-dev ] || echo "installed:$p"; done)";
    for (const std::string user : {"0", "1000"}) {
        const Folder folder;
        const Outcome outcome = runWithFakes(
            folder,
            {{"dpkg-query", allButGlm}, {"apt-get", ""}, {"sudo", "\"$@\""}, {"cmake", ""}, {"id", "echo " + user}});
        EXPECT_THAT(outcome, FieldsAre(0, _,
                                       Says("Installing: libglm-dev\n", "recommends libglm-dev\n", "--target student",
                                            "student --layer 2", "--headless", "The picture is in")));
        EXPECT_EQ(outcome.err.find("sudo") != std::string::npos, user != "0");
    }
}

TEST(RunScript, WithoutAptItSaysWhatToInstall) {
    const Folder folder;
    EXPECT_THAT(runWithFakes(folder, {}), FieldsAre(1, _, Says("no apt", "libglfw3-dev")));
}

}  // namespace easel::test
