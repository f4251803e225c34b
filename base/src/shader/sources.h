#pragma once

#include "core/file_watch.h"

#include <deque>
#include <optional>
#include <string>

namespace easel::shader {

/// A line of a source file.
struct Place {
    std::size_t file = 0;
    int line = 0;
};

/// The files of one program. The compiler knows them only by number, since it cannot cope with every path.
class Sources {
public:
    struct File {
        std::string name;  ///< For messages.
        std::filesystem::path path;
        std::string text;
        bool isEasels = false;  ///< One of the built-in includes.
        bool isSpirv = false;   ///< Then `text` is its bytes.
    };

    explicit Sources(FileStamps& stamps) : stamps_(stamps) {}

    /// Reads a file, or throws.
    std::size_t open(const std::filesystem::path& path);
    /// Finds what an `#include` in file `from` names: a built-in file, or one beside `from` or on the search path.
    std::optional<std::size_t> include(const std::string& name, std::size_t from);
    const std::deque<File>& files() const { return files_; }
    const File& operator[](std::size_t file) const { return files_.at(file); }

    /// "file:line: message", and then the text of that line.
    std::string describe(Place place, std::string_view message) const;

private:
    FileStamps& stamps_;
    std::deque<File> files_;
};

}  // namespace easel::shader
