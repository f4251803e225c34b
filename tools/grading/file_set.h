// Folders in memory. Whatever comes from outside is read into one of these first, and only then written anywhere.
#pragma once

#include <filesystem>
#include <map>
#include <string>

namespace easel::grading {

/// From each file's relative path, as UTF-8 with forward slashes, to its bytes.
using FileSet = std::map<std::string, std::string>;

/// A whole file, or an error that names it.
std::string readWhole(const std::filesystem::path& file);

/// Every file below a folder, but for what `isClutter`. None if there is no such folder.
FileSet readFolder(const std::filesystem::path& folder);

/// Writes them. Scripts are made executable.
void writeFolder(const std::filesystem::path& folder, const FileSet& files);

/// The same in place of all that the folder holds, which stays until the new files are whole.
void replaceFolder(const std::filesystem::path& folder, const FileSet& files);

/// Whether a path has a part that editors, archivers, builds or version control leave behind.
bool isClutter(const std::string& path);

/// Whether a path stays inside the folder that it is joined to.
bool staysInside(const std::string& path);

/// Whether it is a C++ file to compile.
bool isSource(const std::string& path);

/// Whether these bytes are a script, which must be executable.
bool isScript(const std::string& bytes);

/// Adds files under a folder, which ends with a slash.
void addUnder(FileSet& target, const std::string& folder, const FileSet& files);

/// The files under such a folder, without it.
FileSet filesUnder(const FileSet& files, const std::string& folder);

/// Sixteen digits that change when any name or byte does.
std::string fingerprintOf(const FileSet& files);

/// Whether `inner` is `outer`, or lies somewhere in it.
bool liesWithin(const std::filesystem::path& inner, const std::filesystem::path& outer);

}  // namespace easel::grading
