#include "core/files.h"

#include "core/log.h"
#include "core/platform.h"
#include "core/text.h"

#include <cerrno>
#include <fstream>
#include <random>

namespace fs = std::filesystem;

namespace easel {
namespace {

std::error_code lastSystemError() { return {errno != 0 ? errno : EIO, std::generic_category()}; }

std::error_code writeDirectly(const fs::path& file, std::string_view bytes) {
    errno = 0;
    std::ofstream stream(file, std::ios::binary);
    stream.write(bytes.data(), static_cast<std::streamsize>(bytes.size()));
    stream.close();
    return stream ? std::error_code{} : lastSystemError();
}

// Renaming is all or nothing, so a full disk cannot spoil the file that is there.
std::error_code writeThenRename(const fs::path& file, std::string_view bytes) {
    std::error_code error;
    const fs::path target = fs::weakly_canonical(fs::absolute(file), error);
    if (!error) fs::create_directories(target.parent_path(), error);
    if (error) return error;
    const fs::path draft = target.parent_path() / fmt::format(".easel-{:08x}.part", std::random_device{}());
    error = writeDirectly(draft, bytes);
    if (!error) fs::rename(draft, target, error);
    std::error_code ignored;
    if (error) fs::remove(draft, ignored);
    return error;
}

}  // namespace

Bytes::Bytes(std::string bytes) {
    const auto owner = std::make_shared<const std::string>(std::move(bytes));
    view_ = *owner;
    owner_ = owner;
}

Bytes Bytes::read(const fs::path& file) {
    std::error_code error;
    const fs::file_status status = fs::status(file, error);
    if (error) fail("cannot be read ({}); check its path and permissions", error.message());
    // Reading a pipe or a device might never end.
    if (!fs::is_regular_file(status)) fail("is a folder or a device, not a file; name a file");
    const std::size_t size = fs::file_size(file, error);
    if (error) fail("cannot be read ({}); check its path and permissions", error.message());

    constexpr std::size_t worthMapping = 16 << 20;
    if (const auto mapping = size >= worthMapping ? platform::mapFile(file, size) : nullptr) {
        Bytes result;
        result.owner_ = mapping;
        result.view_ = {mapping.get(), size};
        result.mapped_ = true;
        return result;
    }
    errno = 0;
    std::ifstream stream(file, std::ios::binary);
    std::string bytes(stream ? size : 0, '\0');
    stream.read(bytes.data(), static_cast<std::streamsize>(bytes.size()));
    if (!stream) fail("cannot be read ({}); check its path and permissions", lastSystemError().message());
    return Bytes(std::move(bytes));
}

Bytes Bytes::part(std::size_t offset, std::size_t length) const {
    Bytes result = *this;
    result.view_ = view_.substr(offset, length);
    return result;
}

void Bytes::release(std::string_view part) const {
    if (mapped_) platform::releaseMappedPages(part);
}

ScratchFolder::ScratchFolder() {
    std::error_code error;
    const fs::path above = fs::temp_directory_path(error);
    while (!error && !fs::create_directory(path = above / fmt::format("easel-{:08x}", std::random_device{}()), error)) {
    }
    if (!error) fs::permissions(path, fs::perms::owner_all, error);
    if (error)
        fail("no temporary folder can be made ({}); set TMPDIR to a folder that you can write to", error.message());
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    fs::remove_all(path, ignored);
}

void writeFile(const fs::path& file, std::string_view bytes) {
    std::error_code ignored;
    const bool isDevice = fs::is_other(fs::status(file, ignored));
    if (const std::error_code error = isDevice ? writeDirectly(file, bytes) : writeThenRename(file, bytes)) {
        fail("cannot write {} ({}); choose a folder that you may write to and that has room", utf8(file),
             error.message());
    }
}

}  // namespace easel
