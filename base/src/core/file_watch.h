// Noticing that a file has been saved. It looks at times and sizes, so it does not matter how an editor saves.
#pragma once

#include <chrono>
#include <filesystem>
#include <functional>
#include <memory>
#include <string>
#include <vector>

namespace easel {

/// Files as they were at some moment.
class FileStamps {
public:
    /// Remembers a file as it is now. Call it before reading the file, so that no change is missed.
    void add(const std::filesystem::path& file);
    /// Whether any has changed since, and has then been left alone for a few milliseconds.
    bool changed() const;

private:
    struct Stamp {
        std::filesystem::path file;
        std::filesystem::file_time_type time;
        std::uintmax_t size;
    };
    std::vector<Stamp> stamps_;
};

/// Reads files again, and adds each to the stamps. If that fails it throws, and leaves the old version in use.
using Reload = std::function<void(FileStamps&)>;

/// Calls `reload` after each change, looking every `interval`, for as long as `owner` lives. Any thread may call this.
/// `error` is what has been printed of the files as they are, to be withdrawn when they change.
void watchFiles(std::weak_ptr<void> owner, FileStamps stamps, std::chrono::milliseconds interval, Reload reload,
                std::string error = {});

/// Does the reloading, and returns whether there was any. An error is printed only once it has lasted a moment, since a
/// file may be half written.
bool reloadChangedFiles();

}  // namespace easel
