// What happens in a window, in order. `Input` sums a frame up; typing and quick clicks need more than that.
#pragma once

#include <easel/input.h>

#include <filesystem>
#include <vector>

namespace easel {

/// One thing that the user did.
struct InputEvent {
    enum Kind { Move, Scroll, Press, Release, Character } kind;
    glm::vec2 amount{0};  ///< Where to, in pixels, or how many clicks of the wheel.
    Key key{};
    char32_t character = 0;
};

/// All since the last frame.
struct WindowEvents {
    std::vector<InputEvent> input;
    std::vector<std::filesystem::path> dropped;
    float scale = 1;  ///< How many times larger than usual text should be: 2 on a typical HiDPI screen.
};

/// Whether a key is on the mouse.
inline bool isMouseButton(Key key) { return key >= Key::MouseLeft; }

}  // namespace easel
