#pragma once

#include "import/warnings.h"

#include <filesystem>
#include <map>
#include <optional>
#include <unordered_map>

namespace easel {

/// The one place that finds the materials, buffers and images which a model names, however they are misspelt.
/// It looks only in the model's folder and in a few well-known ones next to it.
class SideFiles {
public:
    SideFiles(const std::filesystem::path& model, Warnings& warnings);

    /// The file that `reference` means, as a canonical path. `from` is the folder of the file that names it, if that
    /// is not the model's. A URI is tried percent-decoded first, anything else as it stands.
    std::optional<std::filesystem::path> find(std::string_view reference, const std::filesystem::path& from = {},
                                              bool isUri = false);

    /// What to do about a reference that was not found, as the end of a sentence.
    std::string remedyFor(std::string_view reference);

private:
    using Path = std::filesystem::path;
    /// A folder's entries by their names in small letters, and by those with accents left out too.
    struct Listing {
        std::multimap<std::string, Path> byLowerCase, byOutline;
    };

    const Listing& listingOf(const Path& folder);
    std::optional<Path> walk(Path folder, const std::vector<std::string>& steps, std::size_t first, bool loosely);
    std::optional<Path> search(const std::string& spelling, const Path& from, bool loosely);
    const std::vector<Path>& nearbyFolders();

    Path model_;
    Warnings& warnings_;
    std::vector<Path> nearby_;
    std::map<Path, Listing> listings_;
};

}  // namespace easel
