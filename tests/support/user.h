// A person at the inspector, who finds widgets by their names and really clicks them.
#pragma once

#include "support/desktop.h"

#include <deque>
#include <mutex>

namespace easel::test {

/// Runs an app in a large window, and acts on it from another thread.
class User {
public:
    User();
    /// Runs `acts` while the app runs, and expects both to end well.
    Outcome run(Hooks hooks, const Words& flags, const std::function<void()>& acts);

    /// Runs something in the app's next frame, after its own update, and waits for that.
    void inFrame(const std::function<void(Scene&)>& action);
    /// Waits until something is true of the scene.
    void waitForScene(const std::string& what, const std::function<bool(Scene&)>& holds);
    /// Waits until the inspector has dealt with all that was done so far.
    void settle();

    /// The rectangle of a widget, once it is there.
    glm::vec4 find(const std::string& name);
    /// Waits until it is not.
    static void waitUntilGone(const std::string& name);
    /// Clicks a widget, `along` of the way from its left to its right.
    void click(const std::string& name, float along = 0.5f);
    /// Clicks a pixel.
    void clickAt(glm::vec2 pixel);
    /// Drags from a place along a widget to another.
    void drag(const std::string& name, float from, float to);
    /// Ctrl-clicks a number, and types another.
    void enter(const std::string& name, float along, const std::string& number);
    /// Presses a key.
    void press(const std::string& key);
    /// Drops files on the window, as a file manager does.
    void drop(const std::vector<fs::path>& files);
    /// What the desktop's clipboard holds.
    static std::string clipboard();

    Desktop desktop;

private:
    void moveTo(glm::vec2 pixel);

    std::mutex mutex_;
    std::function<void(Scene&)> action_;
};

}  // namespace easel::test
