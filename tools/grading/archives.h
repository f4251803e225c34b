// Zip and tar files. The only use of libarchive, which is optional.
#pragma once

#include "grading/file_set.h"

#include <functional>
#include <optional>

namespace easel::grading {

/// Whether a file's name is that of an archive.
bool isArchive(const std::string& name);

/// One entry of an archive or a folder.
struct Entry {
    std::string path;  ///< As it is stored: it may lead anywhere.
    bool isPlainFile;  ///< Not a link or a device.
    /// Its bytes, or nothing if there are more than `most`.
    std::function<std::optional<std::string>(std::size_t most)> read;
};

/// Calls `visit` for each entry that is no folder, or throws if the archive is damaged. It writes nothing.
void visitArchive(const std::filesystem::path& file, const std::function<void(const Entry&)>& visit);

/// The bytes of a zip file. The same files always give the same bytes.
std::string zipOf(const FileSet& files);

}  // namespace easel::grading
