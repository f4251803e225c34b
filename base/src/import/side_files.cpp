#include "import/side_files.h"

#include "core/encodings.h"
#include "core/platform.h"
#include "core/suggest.h"
#include "core/text.h"

namespace fs = std::filesystem;

namespace easel {
namespace {

bool isFile(const fs::path& path) {
    std::error_code ignored;
    return fs::is_regular_file(path, ignored);
}

// The name with each run of non-ASCII letters as one star. It is the same whether an accent is stored with its letter
// or after it, as macOS does, and whichever code page a zip tool assumed.
std::string outlineOf(std::string_view name) {
    std::string outline;
    for (const char c : lowerCase(name)) {
        const bool isAccent = c == '\xCC' || c == '\xCD';
        if (isAccent && !outline.empty() && outline.back() != '*') outline.pop_back();
        if (static_cast<unsigned char>(c) < 0x80)
            outline += c;
        else if (outline.empty() || outline.back() != '*')
            outline += '*';
    }
    return outline;
}

// The parts of a path from any system. Drive letters and roots are dropped.
std::vector<std::string> stepsOf(std::string_view path) {
    std::vector<std::string> steps;
    while (!path.empty()) {
        const std::size_t end = std::min(path.find_first_of("/\\"), path.size());
        const std::string_view step = path.substr(0, end);
        if (!step.empty() && step != "." && !step.ends_with(':')) steps.emplace_back(step);
        path.remove_prefix(std::min(end + 1, path.size()));
    }
    return steps;
}

std::vector<std::string> spellingsOf(std::string_view reference, bool isUri) {
    if (reference.size() > 1 && reference.front() == '"' && reference.back() == '"') {
        reference = reference.substr(1, reference.size() - 2);
    }
    if (reference.starts_with("file://")) reference.remove_prefix(7);
    std::vector<std::string> spellings{std::string(reference)};
    if (std::string decoded = decodePercents(reference); decoded != reference) {
        spellings.insert(isUri ? spellings.begin() : spellings.end(), std::move(decoded));
    }
    // No guess is made: a code page counts only if a file of the name that it gives is there.
    for (std::size_t i = 0, count = spellings.size(); i < count; ++i) {
        if (isUtf8(spellings[i])) continue;
        for (const int codePage : {1252, 936, 932, 1251, 1250, 950, 949, 1253, 1254, 850, 866}) {
            if (auto decoded = platform::decodeCodePage(spellings[i], codePage)) spellings.push_back(*decoded);
        }
#ifdef _WIN32
        spellings[i] = asUtf8(spellings[i]);  // Windows has no file names that are not Unicode.
#endif
    }
    std::erase_if(spellings, [](const std::string& spelling) { return spelling.find('\0') != std::string::npos; });
    return spellings;
}

}  // namespace

SideFiles::SideFiles(const fs::path& model, Warnings& warnings) : model_(fs::absolute(model)), warnings_(warnings) {}

const SideFiles::Listing& SideFiles::listingOf(const Path& folder) {
    const auto [entry, isNew] = listings_.try_emplace(folder);
    Listing& listing = entry->second;
    if (!isNew) return listing;
    constexpr std::size_t mostEntries = 100'000;
    std::error_code error;
    for (fs::directory_iterator item(folder, error), end;
         !error && item != end && listing.byLowerCase.size() < mostEntries; item.increment(error)) {
        const std::string name = utf8(item->path().filename());
        listing.byLowerCase.emplace(lowerCase(name), item->path());
        if (outlineOf(name) != lowerCase(name)) listing.byOutline.emplace(outlineOf(name), item->path());
    }
    return listing;
}

// Follows steps[first...] from a folder, in any letter case.
std::optional<fs::path> SideFiles::walk(Path folder, const std::vector<std::string>& steps, std::size_t first,
                                        bool loosely) {
    for (std::size_t i = first; i < steps.size(); ++i) {
        std::error_code ignored;
        if (const Path exact = folder / pathFromUtf8(steps[i]); fs::exists(exact, ignored)) {
            folder = exact;
            continue;
        }
        const Listing& listing = listingOf(folder);
        auto [from, to] = listing.byLowerCase.equal_range(lowerCase(steps[i]));
        if (from == to && loosely && listing.byOutline.count(outlineOf(steps[i])) == 1) {
            std::tie(from, to) = listing.byOutline.equal_range(outlineOf(steps[i]));
        }
        if (from == to) return std::nullopt;
        folder = std::min_element(from, to)->second;  // the same one on every machine
    }
    return folder;
}

const std::vector<fs::path>& SideFiles::nearbyFolders() {
    if (!nearby_.empty()) return nearby_;
    const Path folder = model_.parent_path();
    const std::string stem = utf8(model_.stem());
    const auto offer = [&](const std::vector<std::string>& steps) {
        if (auto found = walk(folder, steps, 0, false)) nearby_.push_back(std::move(*found));
    };
    nearby_.push_back(folder);
    const std::vector<std::string> usual{"textures", "texture", "tex", "maps", "images", "sourceimages", "materials"};
    for (const std::string& name : usual) offer({name});
    for (const char* ending : {"", ".fbm", "_textures"}) offer({stem + ending});
    for (const std::string& name : usual) offer({"..", name});
    return nearby_;
}

// Tries the whole path, and then ever shorter ends of it, since its start may be another computer's.
std::optional<fs::path> SideFiles::search(const std::string& spelling, const Path& from, bool loosely) {
    const std::vector<std::string> steps = stepsOf(spelling);
    constexpr std::size_t mostSteps = 12;
    for (std::size_t first = std::max(steps.size(), mostSteps) - mostSteps; first < steps.size(); ++first) {
        if (auto found = walk(from, steps, first, loosely); found && isFile(*found)) return found;
        if (steps[first] == "..") continue;
        for (const Path& folder : nearbyFolders()) {
            if (auto found = walk(folder, steps, first, loosely); found && isFile(*found)) return found;
        }
    }
    return std::nullopt;
}

std::optional<fs::path> SideFiles::find(std::string_view reference, const Path& from, bool isUri) {
    constexpr std::size_t longestPath = 4096;
    if (reference.size() > longestPath) return std::nullopt;
    const Path folder = from.empty() ? model_.parent_path() : from;
    const std::vector<std::string> spellings = spellingsOf(reference, isUri);
    std::error_code ignored;
    for (const std::string& spelling : spellings) {
        // On Windows, merely looking at a network path would contact that computer.
        if (spelling.starts_with("\\\\") || spelling.starts_with("//")) continue;
        if (const Path exact = folder / pathFromUtf8(spelling); isFile(exact)) return fs::canonical(exact, ignored);
    }
    for (const bool loosely : {false, true}) {
        for (const std::string& spelling : spellings) {
            const auto found = search(spelling, folder, loosely);
            if (!found) continue;
            if (loosely) {
                warnings_.add("\"{}\" is not there, so \"{}\" was taken for it; rename that file to make sure",
                              asUtf8(reference), asUtf8(utf8(found->filename())));
            }
            return fs::canonical(*found, ignored);
        }
    }
    return std::nullopt;
}

std::string SideFiles::remedyFor(std::string_view reference) {
    const std::vector<std::string> steps = stepsOf(reference);
    if (steps.empty() || warnings_.full()) return "put it beside the model";
    std::vector<std::string> names;
    const fs::path wanted = pathFromUtf8(lowerCase(asUtf8(steps.back())));
    for (const Path& folder : nearbyFolders()) {
        for (const auto& [name, path] : listingOf(folder).byLowerCase) {
            const bool isSameKind = lowerCase(utf8(path.extension())) == utf8(wanted.extension());
            if (isSameKind) names.push_back(asUtf8(utf8(path.filename())));
        }
    }
    const std::string suggestion = didYouMean(utf8(wanted), names);
    return "put it beside the model" + (suggestion == "." ? "" : suggestion);
}

}  // namespace easel
