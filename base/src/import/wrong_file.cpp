#include "import/wrong_file.h"

#include "core/encodings.h"
#include "core/log.h"
#include "core/text.h"

#include <algorithm>
#include <span>

namespace easel {
namespace {

using namespace std::string_view_literals;

struct Signature {
    std::string_view start;
    const char* name;
};

constexpr Signature archives[] = {{"PK\x03\x04", "zip"},
                                  {"PK\x05\x06", "zip"},
                                  {"Rar!\x1A", "RAR"},
                                  {"7z\xBC\xAF", "7-Zip"},
                                  {"\x1F\x8B", "gzip"},
                                  {"\xFD"
                                   "7zXZ",
                                   "xz"}};

constexpr Signature images[] = {{"\x89PNG", "PNG"},
                                {"\xFF\xD8\xFF", "JPEG"},
                                {"GIF8", "GIF"},
                                {"8BPS", "Photoshop"},
                                {"\x53\x80\xF6\x34", "Softimage"},
                                {"\xABKTX", "KTX"},
                                {"DDS |", "DDS"},
                                {"II*\0"sv, "TIFF"},
                                {"MM\0*"sv, "TIFF"},
                                {"\x76\x2F\x31\x01", "OpenEXR"}};

constexpr Signature otherModels[] = {{"BLENDER", "a Blender project (.blend)"},
                                     {"\x28\xB5\x2F\xFD", "Zstandard data, probably a Blender project (.blend)"},
                                     {"//Maya ASCII", "a Maya scene"},
                                     {"FOR4", "a Maya scene"},
                                     {"FOR8", "a Maya scene"},
                                     {"\xD0\xCF\x11\xE0", "a 3ds Max scene or an Office document"},
                                     {"ply\n", "a PLY model"},
                                     {"ply\r", "a PLY model"},
                                     {"solid ", "an STL model"},
                                     {"#usda", "a USD scene"},
                                     {"PXR-USDC", "a USD scene"}};

// COFF for x64, x86 and ARM64, its "bigobj" form, ELF, Mach-O and LLVM bitcode.
constexpr Signature compiled[] = {{"\x64\x86", ""},
                                  {"\x4C\x01", ""},
                                  {"\x64\xAA", ""},
                                  {"\0\0\xFF\xFF"sv, ""},
                                  {"\x7F"
                                   "ELF",
                                   ""},
                                  {"\xCF\xFA\xED\xFE", ""},
                                  {"BC\xC0\xDE", ""}};

const char* match(std::string_view bytes, std::span<const Signature> signatures) {
    for (const Signature& signature : signatures) {
        if (bytes.starts_with(signature.start)) return signature.name;
    }
    return nullptr;
}

// The start of a file as plain text in small letters.
std::string headOf(std::string_view bytes) {
    return lowerCase(trim(decodeText(Bytes(std::string(bytes.substr(0, 2048)))).view()));
}

bool isWebPage(const std::string& head) {
    const auto has = [&](const char* tag) { return head.find(tag) != std::string::npos; };
    return head.starts_with('<') &&
           (has("<!doctype html") || has("<html") || has("<head") || has("<body") || has("<meta"));
}

}  // namespace

std::optional<std::string> explainWrongFile(std::string_view bytes) {
    const std::string head = headOf(bytes);
    if (head.empty() && bytes.size() <= 2048) return "is empty; download or export it again";
    if (head.starts_with("version https://git-lfs")) {
        return "is a Git LFS pointer, not the file itself; run `git lfs install` and `git lfs pull`, or download the "
               "file from its page";
    }
    if (isWebPage(head))
        return "is a saved web page (HTML), not the file itself; use the page's Download or Raw button";
    if (head.starts_with("404: not found") || head.find("<error><code>") != std::string::npos) {
        return "is a web server's error message, not the file itself; check the address and download it again";
    }
    if (const char* kind = match(bytes, archives))
        return fmt::format("is a {} archive; unpack it, and load what is inside", kind);
    if (bytes.starts_with("\0\x05\x16\x07"sv))
        return "is a macOS companion file; load the one without \"._\" in its name";
    return std::nullopt;
}

std::optional<std::string> imageFormatOf(std::string_view bytes) {
    if (const char* name = match(bytes, images)) return name;
    if (bytes.size() < 12) return std::nullopt;
    if (bytes.starts_with("RIFF") && bytes.substr(8, 4) == "WEBP") return "WebP";
    if (bytes.substr(4, 4) == "ftyp") return "AVIF or HEIC";
    return std::nullopt;
}

std::optional<std::string> explainWrongModel(std::string_view bytes, std::string_view extension) {
    constexpr const char* remedy =
        "which Easel does not read; open it in Blender or the program that made it, and export glTF (.glb)";
    if (extension == ".blend" && bytes.starts_with("\x1F\x8B"))
        return fmt::format("is {}, {}", otherModels[0].name, remedy);
    if (auto explanation = explainWrongFile(bytes)) return explanation;
    if (const char* kind = match(bytes, otherModels)) return fmt::format("is {}, {}", kind, remedy);
    if (headOf(bytes).find("<collada") != std::string::npos) return fmt::format("is a COLLADA model, {}", remedy);
    if (const auto format = imageFormatOf(bytes))
        return fmt::format("is a {} image, not a model; use createTexture for it", *format);
    if (match(bytes, compiled)) {
        return "is a compiler's binary object file, not a model (both end in .obj); keep your build folder apart from "
               "your models";
    }
    if (bytes.substr(0, 2048).find_first_not_of('\0') == std::string_view::npos) {
        return "starts with nothing but zeros, as an incomplete download does; download it again";
    }
    return std::nullopt;
}

bool looksBinary(std::string_view bytes) {
    const std::string_view head = bytes.substr(0, 2048);
    const auto isControl = [](unsigned char c) { return c < '\t' || (c > '\r' && c < ' '); };
    return std::count_if(head.begin(), head.end(), isControl) > 8;
}

}  // namespace easel
