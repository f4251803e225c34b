#include "support/basics.h"

#include "core/files.h"

#include <sys/wait.h>
#include <cstdlib>

namespace easel::test {
namespace {

std::string forShell(const std::string& word) {
    std::string result = "'";
    for (const char c : word) result += c == '\'' ? std::string("'\\''") : std::string(1, c);
    return result + "' ";
}

}  // namespace

Folder::Folder() {
    std::string pattern = fs::temp_directory_path() / "easel test XXXXXX";
    if (!mkdtemp(pattern.data())) throw std::runtime_error("no temporary folder");
    path = pattern;
}

Folder::~Folder() {
    std::error_code ignored;
    fs::remove_all(path, ignored);
}

fs::path Folder::write(const fs::path& name, std::string_view bytes) const {
    writeFile(path / name, bytes);
    return path / name;
}

fs::path Folder::writeImage(const fs::path& name, glm::ivec3 color) const {
    const glm::vec3 bytes = color;
    saveImage(Image(2, 2, srgb(bytes.r, bytes.g, bytes.b)), path / name);
    return path / name;
}

std::string readFile(const fs::path& file) { return std::string(Bytes::read(file).view()); }

Outcome runProgram(const std::vector<std::string>& words) {
    const Folder folder;
    std::string command;
    for (const std::string& word : words) command += forShell(word);
    const int status =
        std::system((command + ">" + forShell(folder.path / "out") + "2>" + forShell(folder.path / "err")).c_str());
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, readFile(folder.path / "out"), readFile(folder.path / "err")};
}

std::string messagesOf(const std::function<void()>& action) {
    forgetLoggedMessages();
    internal::CaptureStderr();
    try {
        action();
    } catch (...) {
        internal::GetCapturedStderr();
        throw;
    }
    return internal::GetCapturedStderr();
}

std::string errorOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return "nothing was thrown";
}

glm::vec3 bytesAt(const Image& image, int x, int y) {
    image.pixel(x, y);  // It throws if the pixel is outside.
    const std::uint8_t* pixel = &image.bytes()[4 * (static_cast<std::size_t>(y) * image.width() + x)];
    return {pixel[0], pixel[1], pixel[2]};
}

}  // namespace easel::test
