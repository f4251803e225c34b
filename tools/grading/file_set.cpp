#include "grading/file_set.h"

#include "core/files.h"
#include "core/index_table.h"
#include "core/log.h"
#include "core/text.h"

#include <algorithm>

namespace fs = std::filesystem;

namespace easel::grading {

std::string readWhole(const fs::path& file) {
    try {
        return std::string(Bytes::read(file).view());
    } catch (const Error& error) {
        fail("{}: {}", displayPath(file), error.what());
    }
}

bool isClutter(const std::string& path) {
    const std::vector<std::string> parts = split(path, '/');
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const std::string& part = parts[i];
        const bool isBuild =
            part == "build" || part.starts_with("build-") || part.starts_with("cmake-build-") || part == "CMakeFiles";
        if (part.starts_with('.') || part == "__MACOSX" || part == "__pycache__" || (isBuild && i + 1 < parts.size()))
            return true;
    }
    constexpr const char* endings[] = {"~", "#", ".swp", ".orig", ".bak", ".o", ".gch", ".exe", "Thumbs.db"};
    return std::any_of(std::begin(endings), std::end(endings),
                       [&](const char* ending) { return path.ends_with(ending); });
}

bool staysInside(const std::string& path) {
    const std::vector<std::string> parts = split(path, '/');
    const bool hasDrive = path.size() > 1 && path[1] == ':';
    return !path.empty() && path[0] != '/' && !hasDrive &&
           path.find_first_of(std::string_view("\\\0", 2)) == std::string::npos &&
           std::find(parts.begin(), parts.end(), "..") == parts.end();
}

bool isSource(const std::string& path) { return path.ends_with(".cpp"); }

bool isScript(const std::string& bytes) { return bytes.starts_with("#!"); }

FileSet readFolder(const fs::path& folder) {
    FileSet files;
    if (!fs::is_directory(folder)) return files;
    constexpr int deepest = 30;  // A link may lead in a circle.
    for (fs::recursive_directory_iterator entry(folder, fs::directory_options::follow_directory_symlink), end;
         entry != end; ++entry) {
        const std::string path = utf8(entry->path().lexically_relative(folder));
        if (entry.depth() > deepest)
            fail("{}: its links lead in a circle; remove the one that leads up", displayPath(folder));
        if (entry->is_directory() && isClutter(path + "/file")) entry.disable_recursion_pending();
        if (!entry->is_directory() && !isClutter(path)) files[path] = readWhole(entry->path());
    }
    return files;
}

void writeFolder(const fs::path& folder, const FileSet& files) {
    for (const auto& [path, bytes] : files) {
        if (!staysInside(path)) fail("\"{}\" would lie outside {}; rename it", path, displayPath(folder));
        const fs::path file = folder / pathFromUtf8(path);
        writeFile(file, bytes);
        if (isScript(bytes))
            fs::permissions(file, fs::perms::owner_exec | fs::perms::group_exec | fs::perms::others_exec,
                            fs::perm_options::add);
    }
}

void replaceFolder(const fs::path& folder, const FileSet& files) {
    const fs::path draft = folder.parent_path() / pathFromUtf8("." + utf8(folder.filename()) + ".part");
    fs::remove_all(draft);
    const std::shared_ptr<void> cleanUp(nullptr, [&](void*) {
        std::error_code ignored;
        fs::remove_all(draft, ignored);
    });
    writeFolder(draft, files);
    fs::remove_all(folder);
    fs::rename(draft, folder);
}

void addUnder(FileSet& target, const std::string& folder, const FileSet& files) {
    for (const auto& [path, bytes] : files) target[folder + path] = bytes;
}

FileSet filesUnder(const FileSet& files, const std::string& folder) {
    FileSet inside;
    for (const auto& [path, bytes] : files) {
        if (path.starts_with(folder)) inside[path.substr(folder.size())] = bytes;
    }
    return inside;
}

std::string fingerprintOf(const FileSet& files) {
    std::uint64_t hash = 1;
    for (const auto& [path, bytes] : files)
        hash = mixHash(mixHash(hash, std::hash<std::string>{}(path)), std::hash<std::string>{}(bytes));
    return fmt::format("{:016x}", hash);
}

bool liesWithin(const fs::path& inner, const fs::path& outer) {
    const fs::path way =
        fs::weakly_canonical(fs::absolute(inner)).lexically_relative(fs::weakly_canonical(fs::absolute(outer)));
    return !way.empty() && *way.begin() != "..";
}

}  // namespace easel::grading
