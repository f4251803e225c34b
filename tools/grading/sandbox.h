// Where a student's code is compiled and run.
#pragma once

#include "core/files.h"
#include "core/platform.h"
#include "grading/file_set.h"

#include <atomic>

namespace easel::grading {

/// How it is kept in.
enum class Isolation {
    Bubblewrap,  ///< It sees only the system and its own folder.
    User,        ///< It runs as a user of its own, without sockets, and the private folders are closed to that user.
    None,        ///< Only time, memory and output are capped.
};

/// What all cells share.
class Sandbox {
public:
    /// Takes the best isolation that works here, or throws if none does. `privatePlaces` must stay out of sight.
    explicit Sandbox(const std::vector<std::filesystem::path>& privatePlaces);
    /// No isolation, for code that is trusted.
    Sandbox();
    /// Opens again what it has closed.
    ~Sandbox();

    Isolation isolation() const { return isolation_; }
    /// A folder that every cell can read, as ../kit from its own.
    std::filesystem::path kit() const { return scratch_.path / "kit"; }
    /// Makes what has been written there readable.
    void shareKit() const;

private:
    friend class Cell;

    bool works();
    void closePrivatePlaces();

    ScratchFolder scratch_;
    Isolation isolation_ = Isolation::None;
    std::vector<std::filesystem::path> privatePlaces_;
    std::vector<std::pair<std::filesystem::path, std::filesystem::perms>> closed_;
    std::string driver_;
    bool limitsProcesses_ = true;
    mutable std::atomic<unsigned> cellCount_ = 0;
};

/// What one command may take.
struct Budget {
    double seconds;
    std::size_t megabytes;
};

/// How it went.
struct RunOutcome {
    int exitCode = 0;
    std::string failure{};  ///< Such as "crashed (a bad pointer)". Empty if it ended by itself.
    std::string output{};
};

/// One submission's folder, which it can read. Only work/ in it can be written.
class Cell {
public:
    explicit Cell(const Sandbox& sandbox);
    /// Removes the folder.
    ~Cell();
    Cell(const Cell&) = delete;

    /// Puts files into it, outside work/.
    void add(const FileSet& files) const;
    /// Runs a command in the cell's folder, or in one below it.
    RunOutcome run(const std::vector<std::string>& words, const Budget& budget, const std::string& below = "") const;
    /// Takes a file out of work/. Nothing if it is absent, too large, or anything but a plain file.
    std::optional<std::string> take(const std::string& name) const;

private:
    std::vector<std::string> wrap(const Budget& budget, const std::string& below) const;
    void addBubblewrap(std::vector<std::string>& words, const std::string& below) const;
    std::vector<std::string> asUser() const;
    std::string findExcess(long process, const Budget& budget) const;

    const Sandbox& sandbox_;
    std::filesystem::path folder_;
    std::optional<unsigned> user_;
};

}  // namespace easel::grading
