// Reading and writing whole files.
#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <string_view>

namespace easel {

/// The bytes of a file, or of something decoded from one. Copies and parts share the memory, and keep it alive.
class Bytes {
public:
    Bytes() = default;
    /// Takes over bytes that are in memory already.
    explicit Bytes(std::string bytes);
    /// Reads a file, or throws the reason why not; the caller adds the file's name. A large file is mapped.
    static Bytes read(const std::filesystem::path& file);

    /// All of them.
    std::string_view view() const { return view_; }
    /// How many there are.
    std::size_t size() const { return view_.size(); }
    /// Some of them.
    Bytes part(std::size_t offset, std::size_t length = std::string_view::npos) const;
    /// Says that a part of `view()` has been dealt with, so that a mapped file need not stay in memory.
    void release(std::string_view part) const;

private:
    std::shared_ptr<const void> owner_;
    std::string_view view_;
    bool mapped_ = false;
};

/// A new, private folder for temporary files. It is removed with all that is in it.
struct ScratchFolder {
    ScratchFolder();
    ~ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;

    std::filesystem::path path;
};

/// Writes a file whole or not at all, making its folder if need be, or throws.
void writeFile(const std::filesystem::path& file, std::string_view bytes);

}  // namespace easel
