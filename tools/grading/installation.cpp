#include "grading/installation.h"

#include "build_facts.h"
#include "core/log.h"
#include "core/platform.h"
#include "core/text.h"

namespace fs = std::filesystem;

namespace easel::grading {
namespace {

Installation locate() {
    Installation found{pathFromUtf8(EASEL_SOURCE_FOLDER), pathFromUtf8(EASEL_LIBRARY_FILE), EASEL_COMPILER,
                       pathFromUtf8(EASEL_GLM_FOLDER)};
    const fs::path bin = platform::executablePath().parent_path();
    if (const fs::path installed = (bin / EASEL_BIN_TO_SOURCE).lexically_normal();
        fs::is_directory(installed / "base")) {
        found.source = installed;
        found.library = (bin / EASEL_BIN_TO_LIB / found.library.filename()).lexically_normal();
    }
    if (!fs::exists(pathFromUtf8(found.compiler))) found.compiler = "c++";
    if (!fs::is_directory(found.source / "base") || !fs::exists(found.library))
        fail(
            "Easel's own files are no longer in {}; build it again where it now is, or install it with cmake --install",
            utf8(found.source));
    return found;
}

}  // namespace

const Installation& Installation::own() {
    static const Installation installation = locate();
    return installation;
}

FileSet Installation::read(const std::string& folder) const {
    FileSet files = readFolder(source / folder);
    if (files.empty())
        fail("this Easel has no {}, since it is a copy made for one project; use the `easel` of Easel's own tree",
             folder);
    return files;
}

FileSet Installation::engine() const {
    FileSet files;
    for (const char* folder : {"base/", "cmake/", "shaders/", "tools/"}) addUnder(files, folder, read(folder));
    for (const char* file : {"CMakeLists.txt", "LICENSE"}) files[file] = readWhole(source / file);
    return files;
}

FileSet Installation::projectAround(const FileSet& student) const {
    FileSet files = read("templates/project/");
    const std::string buildFile = files.at("student/CMakeLists.txt");
    if (!student.empty()) std::erase_if(files, [](const auto& file) { return file.first.starts_with("student/"); });
    addUnder(files, "student/", student);
    files["student/CMakeLists.txt"] = buildFile;
    files[".gitignore"] = files.extract("gitignore").mapped();
    for (const char* file : {"run", "CMakePresets.json", "vcpkg.json"}) files[file] = readWhole(source / file);
    addUnder(files, "easel/", engine());
    for (const char* page : {"animation", "api", "cheatsheet", "formats", "inspector", "lighting", "performance",
                             "scripting", "setup", "shaders", "troubleshooting"})
        files[fmt::format("easel/docs/{}.md", page)] = readWhole(source / "docs" / fmt::format("{}.md", page));
    files["easel/docs/images/inspector.png"] = readWhole(source / "docs/images/inspector.png");
    return files;
}

}  // namespace easel::grading
