#pragma once

#include "support/pictures.h"

#include <sys/types.h>

#include <atomic>

namespace easel::test {

/// A program that runs until this is destroyed.
class Service {
public:
    Service(const Words& words, const fs::path& output);
    ~Service();

private:
    pid_t process_ = 0;
};

/// Polls until `holds` is true. It throws after 30 seconds.
void waitUntil(const std::string& what, const std::function<bool()>& holds);

/// A private X server, on which an app gets real key presses and mouse movements.
class Desktop {
public:
    Desktop();

    /// Starts a window manager, which minimising and full screen need.
    void manageWindows();
    /// Runs an app in a window at the top left while another thread runs `user`, and then presses Esc.
    Outcome run(Hooks hooks, const Words& flags, const std::function<void()>& user);
    /// Waits until keys reach the app. They are lost while the focus is on its way.
    void waitForFocus();
    /// Runs xdotool.
    static std::string xdotool(Words words);
    /// What the screen shows in its top left corner.
    Picture picture() const;
    /// Waits until a point of the picture has a colour.
    void waitFor(glm::vec2 point, glm::vec3 bytes) const;

    glm::ivec2 size{201, 161};  ///< Of the window, and of `picture`.
    std::string window;         ///< Its X id.

private:
    Folder folder_;
    Service server_;
    std::optional<Service> manager_;
    std::atomic<bool> heard_ = false;
};

}  // namespace easel::test
