#include "grading/archives.h"

#include "core/log.h"
#include "core/stopwatch.h"
#include "core/text.h"

#include <algorithm>
#include <clocale>
#include <memory>

#ifdef EASEL_HAS_ARCHIVE
#include <archive.h>
#include <archive_entry.h>
#endif

namespace easel::grading {

bool isArchive(const std::string& name) {
    const std::string lower = lowerCase(name);
    return lower.ends_with(".zip") || lower.ends_with(".tar") || lower.ends_with(".tar.gz") || lower.ends_with(".tgz");
}

#ifdef EASEL_HAS_ARCHIVE

namespace {

// libarchive converts names to the locale's letters, and drops those that it lacks. This runs before any thread does.
[[maybe_unused]] const bool hasUtf8Names =
    std::setlocale(LC_CTYPE, "C.UTF-8") || std::setlocale(LC_CTYPE, "en_US.UTF-8");

[[noreturn]] void failToUnpack(archive* reader) {
    const char* reason = archive_error_string(reader);
    fail("the archive cannot be unpacked ({}); make it again as a plain zip, with no password",
         reason ? trim(reason) : "it is damaged");
}

// The size that an entry claims is not trusted.
std::optional<std::string> readEntry(archive* reader, std::size_t most) {
    std::string bytes;
    char block[65536];
    for (la_ssize_t count = 0; (count = archive_read_data(reader, block, sizeof block)) != 0;) {
        if (count < 0) failToUnpack(reader);
        if (bytes.append(block, count).size() > most) return std::nullopt;
    }
    return bytes;
}

}  // namespace

void visitArchive(const std::filesystem::path& file, const std::function<void(const Entry&)>& visit) {
    const std::unique_ptr<archive, int (*)(archive*)> owner(archive_read_new(), archive_read_free);
    archive* reader = owner.get();
    archive_read_support_format_zip(reader);
    archive_read_support_format_tar(reader);
    archive_read_support_filter_gzip(reader);
    if (archive_read_open_filename(reader, utf8(file).c_str(), 65536) != ARCHIVE_OK) failToUnpack(reader);
    archive_entry* entry = nullptr;
    for (int status = 0; (status = archive_read_next_header(reader, &entry)) != ARCHIVE_EOF;) {
        if (status < ARCHIVE_WARN) failToUnpack(reader);
        // To pass over an entry of a compressed tar is to unpack it.
        constexpr la_int64_t mostPassed = la_int64_t{4} << 30;
        if (archive_format(reader) != ARCHIVE_FORMAT_ZIP &&
            archive_entry_size(entry) > mostPassed - archive_filter_bytes(reader, 0))
            fail("the archive is too large once unpacked; send only the student folder");
        const char* name =
            archive_entry_pathname_utf8(entry) ? archive_entry_pathname_utf8(entry) : archive_entry_pathname(entry);
        if (!name || archive_entry_filetype(entry) == AE_IFDIR) continue;
        visit({asUtf8(name), archive_entry_filetype(entry) == AE_IFREG && !archive_entry_hardlink(entry),
               [reader](std::size_t most) { return readEntry(reader, most); }});
    }
}

std::string zipOf(const FileSet& files) {
    std::string zip;
    const std::unique_ptr<archive, int (*)(archive*)> owner(archive_write_new(), archive_write_free);
    archive* writer = owner.get();
    const auto append = [](archive*, void* target, const void* bytes, std::size_t count) {
        static_cast<std::string*>(target)->append(static_cast<const char*>(bytes), count);
        return static_cast<la_ssize_t>(count);
    };
    archive_write_set_format_zip(writer);
    archive_write_set_bytes_in_last_block(writer, 1);
    bool isWell = archive_write_open(writer, &zip, nullptr, append, nullptr) == ARCHIVE_OK;
    for (const auto& [path, bytes] : files) {
        const std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(archive_entry_new(), archive_entry_free);
        archive_entry_set_pathname(entry.get(), path.c_str());
        archive_entry_set_mode(entry.get(), AE_IFREG | (isScript(bytes) ? 0755 : 0644));
        archive_entry_set_size(entry.get(), static_cast<la_int64_t>(bytes.size()));
        archive_entry_set_mtime(entry.get(), 1'600'000'000,
                                0);  // long ago, or a build elsewhere might find it in the future
        isWell = isWell && archive_write_header(writer, entry.get()) >= ARCHIVE_WARN &&
                 archive_write_data(writer, bytes.data(), bytes.size()) >= 0;
    }
    if (!isWell || archive_write_close(writer) != ARCHIVE_OK)
        fail("a zip file could not be made; check that there is memory to spare");
    return zip;
}

#else

constexpr const char* lacksArchives =
    "this Easel was built without libarchive; install libarchive-dev, and run CMake again";

void visitArchive(const std::filesystem::path&, const std::function<void(const Entry&)>&) {
    throw Error(lacksArchives);
}

std::string zipOf(const FileSet&) { throw Error(lacksArchives); }

#endif

}  // namespace easel::grading
