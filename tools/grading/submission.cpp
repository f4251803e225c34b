#include "grading/submission.h"

#include "core/encodings.h"
#include "core/log.h"
#include "core/suggest.h"
#include "core/text.h"
#include "grading/archives.h"

#include <algorithm>
#include <set>

namespace fs = std::filesystem;

namespace easel::grading {
namespace {

using Visitor = std::function<void(const Entry&)>;

// Links are never followed: one could lead to the solution, or to a neighbour's work.
void visitFolder(const fs::path& folder, const Visitor& visit) {
    for (fs::recursive_directory_iterator entry(folder, fs::directory_options::skip_permission_denied), end;
         entry != end; ++entry) {
        const fs::file_status status = entry->symlink_status();
        if (fs::is_directory(status)) {
            if (entry->path().filename() == ".git" || entry->path().filename() == "CMakeFiles")
                entry.disable_recursion_pending();
            continue;
        }
        visit({asUtf8(utf8(entry->path().lexically_relative(folder))), fs::is_regular_file(status),
               [&](std::size_t most) {
                   return entry->file_size() > most ? std::nullopt : std::optional(readWhole(entry->path()));
               }});
    }
}

// Each entry's path is tidied first. A zip from Windows may have backslashes.
void visitPlace(const fs::path& place, const Visitor& visit) {
    std::size_t count = 0;
    const Visitor tidying = [&](Entry entry) {
        if (++count > 100 * mostSubmissionFiles) fail("it has too many files; send only the student folder");
        std::replace(entry.path.begin(), entry.path.end(), '\\', '/');
        std::vector<std::string> parts = split(entry.path, '/');
        std::erase_if(parts, [](const std::string& part) { return part.empty() || part == "."; });
        if (entry.path.ends_with('/') || parts.empty()) return;
        entry.path = (entry.path.starts_with('/') ? "/" : "") + join(parts, "/");
        visit(entry);
    };
    fs::is_directory(place) ? visitFolder(place, tidying) : visitArchive(place, tidying);
}

// The folder, with its slash, that has most of the starter's sources. One named student goes before any other.
std::optional<std::string> findRoot(const std::vector<std::string>& paths, const FileSet& starter,
                                    std::vector<std::string>& notes) {
    std::map<std::string, int> scores;
    for (const std::string& path : paths) {
        if (path.find("__MACOSX/") != std::string::npos || path.starts_with('.') ||
            path.find("/.") != std::string::npos)
            continue;
        if (isSource(path)) scores[path.substr(0, path.rfind('/') + 1)] += 0;
        for (const auto& file : starter) {
            if (path == file.first || path.ends_with("/" + file.first))
                ++scores[path.substr(0, path.size() - file.first.size())];
        }
    }
    const auto rankOf = [](const std::pair<const std::string, int>& candidate) {
        const std::string& folder = candidate.first;
        return std::tuple(("/" + folder).ends_with("/student/") && candidate.second > 0, candidate.second,
                          -std::count(folder.begin(), folder.end(), '/'));
    };
    const auto best = std::max_element(scores.begin(), scores.end(),
                                       [&](const auto& a, const auto& b) { return rankOf(a) < rankOf(b); });
    if (best == scores.end()) return std::nullopt;
    for (const auto& other : scores) {
        if (&other != &*best && other.second >= std::max(best->second, 1) &&
            other.first.find("easel/") == std::string::npos)
            notes.push_back(fmt::format("\"{}\" was graded, though \"{}\" has the assignment's files too", best->first,
                                        other.first));
    }
    return best->first;
}

void readUnder(const fs::path& place, const std::string& root, Submission& submission) {
    std::size_t room = mostSubmissionBytes;
    visitPlace(place, [&](const Entry& entry) {
        if (!entry.isPlainFile || !staysInside(entry.path) || !entry.path.starts_with(root)) return;
        const std::string path = entry.path.substr(root.size());
        if (isClutter(path) || path.starts_with("easel/") || path.starts_with("checks/")) return;
        std::optional<std::string> bytes = entry.read(room);
        if (!bytes || submission.files.size() == mostSubmissionFiles)
            fail("it is too large: student/ may hold {} MB in {} files, once unpacked", mostSubmissionBytes >> 20,
                 mostSubmissionFiles);
        room -= bytes->size();
        // Visual Studio sometimes saves UTF-16, which only its own compiler reads.
        const bool isCode = isSource(path) || path.ends_with(".h") || path.ends_with(".hpp");
        submission.files[path] = isCode ? std::string(decodeText(Bytes(std::move(*bytes))).view()) : std::move(*bytes);
    });
}

void readPlace(const fs::path& place, const FileSet& starter, Submission& submission, int nesting) {
    std::vector<std::string> paths, archives, refused;
    visitPlace(place, [&](const Entry& entry) {
        if (!entry.isPlainFile || !staysInside(entry.path))
            refused.push_back(entry.path);
        else
            (isArchive(entry.path) && !isClutter(entry.path) ? archives : paths).push_back(entry.path);
    });
    std::sort(refused.begin(), refused.end());
    std::erase_if(refused, [](const std::string& path) { return staysInside(path) && isClutter(path); });
    if (!refused.empty())
        submission.notes.push_back("links, and entries that lead out of their folder, were left out: " +
                                   listNames(refused));
    if (const std::optional<std::string> root = findRoot(paths, starter, submission.notes))
        return readUnder(place, *root, submission);
    if (archives.size() != 1 || nesting == 2)
        fail("none of the assignment's files is in it{}; send the student folder, as a zip",
             paths.empty() && archives.empty() ? "" : ", only " + listNames(paths.empty() ? archives : paths));

    const ScratchFolder scratch;
    visitPlace(place, [&](const Entry& entry) {
        if (entry.path != archives[0] || !entry.isPlainFile) return;
        const std::optional<std::string> bytes = entry.read(2 * mostSubmissionBytes);
        if (!bytes) fail("the archive in it is too large; send only the student folder");
        writeFile(scratch.path / "inner", *bytes);
    });
    readPlace(scratch.path / "inner", starter, submission, nesting + 1);
}

// A source of the starter is not put back beside new ones: it may only have been renamed.
void fillIn(Submission& submission, const FileSet& starter) {
    const bool hasNewSources = std::any_of(submission.files.begin(), submission.files.end(), [&](const auto& file) {
        return isSource(file.first) && !starter.contains(file.first);
    });
    std::vector<std::string> added;
    for (const auto& [path, bytes] : starter) {
        if (!(isSource(path) && hasNewSources) && submission.files.emplace(path, bytes).second) added.push_back(path);
    }
    if (!added.empty())
        submission.notes.push_back("these were missing, and were taken from the starter: " + listNames(added));
}

}  // namespace

Submission readSubmission(const fs::path& place, const FileSet& starter) {
    Submission submission;
    try {
        readPlace(place, starter, submission, 0);
        fillIn(submission, starter);
    } catch (const std::exception&) {
        submission.files.clear();
        submission.problem = "The submission cannot be read: " + describeCurrentException();
    }
    return submission;
}

}  // namespace easel::grading
