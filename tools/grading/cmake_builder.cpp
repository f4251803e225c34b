#include "grading/cmake_builder.h"

#include "build_facts.h"
#include "core/log.h"
#include "core/text.h"
#include "grading/installation.h"

#include <thread>

namespace easel::grading {
namespace {

// Names reach it as variables, and never as its text.
constexpr const char* checkProject = R"(cmake_minimum_required(VERSION 3.22)
project(Check LANGUAGES C CXX)
add_subdirectory("${EASEL_SOURCE}" easel)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS student/*.cpp)
if(CHECK_TEST)
    list(APPEND sources "checks/${CHECK_TEST}")
endif()
set(easel_app_folder "${CMAKE_CURRENT_SOURCE_DIR}/student")
easel_add_app(${CHECK_PROGRAM} ${sources})
target_include_directories(${CHECK_PROGRAM} PRIVATE student)
)";

}  // namespace

// Files that are as they were keep their times, so that they are not compiled again.
void CMakeBuilder::lay(const FileSet& files) const {
    FileSet changed = files;
    changed["CMakeLists.txt"] = checkProject;
    for (const auto& [path, bytes] : readFolder(folder_ / "source")) {
        if (!changed.contains(path))
            std::filesystem::remove(folder_ / "source" / pathFromUtf8(path));
        else if (changed[path] == bytes)
            changed.erase(path);
    }
    writeFolder(folder_ / "source", changed);
}

RunOutcome CMakeBuilder::build(const std::string& program, const std::string& test) const {
    const std::string output = utf8(folder_ / "build");
    if (!std::filesystem::exists(folder_ / "build"))
        log(Severity::Note, "The first check builds Easel, which takes some minutes.");
    std::vector<std::string> configure{EASEL_CMAKE,
                                       "-S",
                                       utf8(folder_ / "source"),
                                       "-B",
                                       output,
                                       "-G",
                                       EASEL_GENERATOR,
                                       "-DCMAKE_BUILD_TYPE=Debug",
                                       "-DEASEL_SOURCE=" + utf8(Installation::own().source),
                                       "-DCHECK_PROGRAM=" + program,
                                       "-DCHECK_TEST=" + test};
    if (!std::string_view(EASEL_TOOLCHAIN).empty())
        configure.insert(configure.end(),
                         {"-DCMAKE_TOOLCHAIN_FILE=" EASEL_TOOLCHAIN, "-DVCPKG_INSTALLED_DIR=" EASEL_VCPKG_INSTALLED});
    platform::ProcessResult result = platform::runProcess({configure});
    if (result.succeeded()) {
        result =
            platform::runProcess({{EASEL_CMAKE, "--build", output, "--config", "Debug", "--target", program,
                                   "--parallel", std::to_string(std::max(1U, std::thread::hardware_concurrency()))}});
    }
    return {result.succeeded() ? 0 : 1, "", result.output};
}

std::string CMakeBuilder::pathOf(const std::string& program) const { return utf8(folder_ / "build/bin" / program); }

}  // namespace easel::grading
