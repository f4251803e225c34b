#pragma once

#include "ui/host.h"

#include <set>

namespace easel::ui {

/// Walks through folders, and chooses models.
class FileBrowser {
public:
    /// Returns what is to be opened, in the frame in which that is decided.
    std::vector<std::filesystem::path> show(const Host& host);

private:
    struct Entry {
        bool isFile;
        std::string name;
        std::filesystem::path path;
    };

    void enter(const Host& host, const std::filesystem::path& folder);
    void goToTyped(const Host& host, std::vector<std::filesystem::path>& chosen);
    std::optional<std::size_t> showEntries();
    void choose(std::size_t index);

    std::filesystem::path folder_;
    std::string typed_, problem_;
    std::vector<Entry> entries_;
    std::set<std::size_t> marked_;
    std::size_t anchor_ = 0;
};

}  // namespace easel::ui
