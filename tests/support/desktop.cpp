#include "support/desktop.h"

#include "core/text.h"

#include <arpa/inet.h>
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstring>
#include <future>

namespace easel::test {

Service::Service(const Words& words, const fs::path& output) {
    std::vector<char*> argv;
    for (const std::string& word : words) argv.push_back(const_cast<char*>(word.c_str()));
    argv.push_back(nullptr);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, output.c_str(), O_WRONLY | O_CREAT, 0600);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    const int error = posix_spawnp(&process_, argv[0], &actions, nullptr, argv.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) throw std::runtime_error(words[0] + " is not installed; ./run test installs it");
}

Service::~Service() {
    kill(process_, SIGTERM);
    waitpid(process_, nullptr, 0);
}

void waitUntil(const std::string& what, const std::function<bool()>& holds) {
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(30);
    while (!holds()) {
        if (std::chrono::steady_clock::now() > deadline) throw std::runtime_error("never saw " + what);
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
}

Desktop::Desktop()
    : server_({"Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "1024x768x24", "-fbdir",
               folder_.path},
              folder_.path / "display") {
    waitUntil("the X server", [&] { return readFile(folder_.path / "display").ends_with('\n'); });
    setenv("DISPLAY", (":" + std::string(trim(readFile(folder_.path / "display")))).c_str(), 1);
    unsetenv("WAYLAND_DISPLAY");
}

void Desktop::manageWindows() {
    manager_.emplace(Words{"openbox", "--sm-disable"}, folder_.path / "manager");
    // GLFW asks only once, when it starts, what the window manager can do.
    waitUntil("the window manager", [] { return runProgram({"xdotool", "get_num_desktops"}).exitCode == 0; });
}

Outcome Desktop::run(Hooks hooks, const Words& flags, const std::function<void()>& user) {
    std::atomic<bool> started = false, userFailed = false, ended = false;
    hooks.settings.title = "under test";
    hooks.update = [&, update = hooks.update](Scene& scene, const Frame& frame) {
        started = true;
        if (frame.input.wasReleased(Key::Insert)) heard_ = true;
        if (userFailed) throw Error("the test has failed");
        if (update) update(scene, frame);
    };
    auto driver = std::async(std::launch::async, [&] {
        try {
            waitUntil("the first frame", [&] { return started || ended; });
            if (!started) return;
            window = trim(xdotool({"search", "--sync", "--name", "under test"}));
            xdotool({"windowmove", window, "0", "0", "windowfocus", "--sync", window, "mousemove", "100", "80"});
            waitForFocus();
            user();
            waitForFocus();
            xdotool({"key", "Escape"});
        } catch (...) {
            userFailed = true;
            throw;
        }
    });
    Words all{"--validate", "--background", "10,60,90", "--size", fmt::format("{}x{}", size.x, size.y)};
    all.insert(all.end(), flags.begin(), flags.end());
    Outcome outcome = runApp(hooks, all);
    ended = true;
    EXPECT_NO_THROW(driver.get()) << outcome.err;
    return outcome;
}

void Desktop::waitForFocus() {
    heard_ = false;
    waitUntil("a key arrive", [&] {
        xdotool({"key", "Insert", "sleep", "0.05"});
        return heard_.load();
    });
}

std::string Desktop::xdotool(Words words) {
    words.insert(words.begin(), {"timeout", "20", "xdotool"});
    return runProgram(words).out;
}

// The server keeps its screen in a file of the XWD format.
Picture Desktop::picture() const {
    const std::string screen = readFile(folder_.path / "Xvfb_screen0");
    std::uint32_t header[20];
    std::memcpy(header, screen.data(), sizeof header);
    const std::size_t start = ntohl(header[0]) + std::size_t{12} * ntohl(header[19]), stride = ntohl(header[12]);
    Image image(size.x, size.y);
    std::uint8_t* target = image.bytes().data();
    for (std::size_t y = 0; y < static_cast<std::size_t>(size.y); ++y) {
        for (std::size_t x = 0; x < static_cast<std::size_t>(size.x); ++x, target += 4) {
            for (int i = 0; i < 3; ++i) target[i] = screen[start + y * stride + 4 * x + 2 - i];
        }
    }
    return {image};
}

void Desktop::waitFor(glm::vec2 point, glm::vec3 bytes) const {
    waitUntil(PrintToString(bytes) + " at " + PrintToString(point),
              [&] { return Value(picture().at(point.x, point.y), Shows(bytes, 2)); });
}

}  // namespace easel::test
