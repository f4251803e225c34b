#include "core/search_path.h"

#include "core/log.h"
#include "core/platform.h"
#include "core/suggest.h"
#include "core/text.h"

#include <algorithm>
#include <deque>
#include <optional>
#include <set>

namespace fs = std::filesystem;

namespace easel {
namespace {

struct Place {
    fs::path folder;
    const char* description;
};

std::vector<Place>& sourceFolders() {
    static std::vector<Place> folders;
    return folders;
}

std::vector<Place> placesToLook() {
    std::error_code ignored;
    std::vector<Place> places = sourceFolders();
    places.push_back({platform::executablePath().parent_path(), "beside the executable"});
    places.push_back({fs::current_path(ignored), "the working directory"});
    return places;
}

// What lies where `wanted` should be, spelt as the caller would write it.
void addNeighbours(const fs::path& folder, const fs::path& wanted, std::vector<std::string>& names) {
    constexpr std::size_t enough = 5000;
    std::error_code error;
    for (fs::directory_iterator entry((folder / wanted).parent_path(), error), end;
         !error && entry != end && names.size() < enough; entry.increment(error)) {
        names.push_back(utf8(entry->path().filename()));
    }
    std::sort(names.begin(), names.end());
}

// Nearer folders come first, so that a large build folder does not use up the search.
std::optional<fs::path> findBelow(const fs::path& top, const fs::path& name) {
    std::size_t entriesLeft = 3000;
    for (std::deque<fs::path> folders{top}; !folders.empty(); folders.pop_front()) {
        std::error_code error, ignored;
        for (fs::directory_iterator entry(folders.front(), error), end; !error && entry != end;
             entry.increment(error)) {
            if (entry->path().filename() == name) return entry->path().lexically_relative(top);
            if (--entriesLeft == 0) return std::nullopt;
            if (entry->is_directory(ignored) && !utf8(entry->path().filename()).starts_with('.'))
                folders.push_back(entry->path());
        }
    }
    return std::nullopt;
}

// The same name in another folder, or with another ending, is likelier than a slip of the finger.
std::string guessFor(const fs::path& path, const std::vector<std::string>& neighbours) {
    std::set<std::string> guesses;
    for (const Place& place : sourceFolders()) {
        if (const auto found = findBelow(place.folder, path.filename()); found && guesses.empty())
            guesses.insert(utf8(*found));
    }
    for (const std::string& name : neighbours) {
        if (name != utf8(path.filename()) && pathFromUtf8(name).stem() == path.stem()) guesses.insert(name);
    }
    if (guesses.empty()) return didYouMean(utf8(path.filename()), neighbours);
    return fmt::format("; did you mean \"{}\"?", join({guesses.begin(), guesses.end()}, "\" or \""));
}

}  // namespace

void setSourceFolders(const fs::path& app, const fs::path& top) {
    sourceFolders() = {{app, "the app's source folder"}, {top, "the top source folder"}};
}

fs::path findPath(const fs::path& path, std::string_view what) {
    if (path.empty()) fail("the path of a {} is empty; name one", what);
    std::error_code ignored;
    std::vector<std::string> neighbours;
    std::string tried;
    if (path.is_absolute()) {
        if (fs::exists(path, ignored)) return path;
        addNeighbours({}, path, neighbours);
    } else {
        for (const Place& place : placesToLook()) {
            if (fs::exists(place.folder / path, ignored)) return place.folder / path;
        }
        for (const Place& place : placesToLook()) {
            tried += fmt::format("\n  {} ({})", utf8(place.folder), place.description);
            addNeighbours(place.folder, path, neighbours);
        }
    }
    fail("cannot find the {} \"{}\"{} {}{}", what, utf8(path), guessFor(path, neighbours),
         tried.empty() ? "Check the path." : "Check its spelling, or put it in one of these:", tried);
}

}  // namespace easel
