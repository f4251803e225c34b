#pragma once

#include <easel/maths.h>

#include <bitset>

namespace easel {

// clang-format off
/// Keys and mouse buttons. A key is named by its place on a US keyboard, so W A S D lie together on every layout.
enum class Key {
    A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y, Z,
    Num0, Num1, Num2, Num3, Num4, Num5, Num6, Num7, Num8, Num9,
    Keypad0, Keypad1, Keypad2, Keypad3, Keypad4, Keypad5, Keypad6, Keypad7, Keypad8, Keypad9,
    F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11, F12,
    Left, Right, Up, Down, PageUp, PageDown, Home, End, Insert, Delete,
    Space, Enter, Escape, Tab, Backspace,
    Minus, Equal, Comma, Period, Slash, Backslash, Semicolon, Apostrophe, Grave, LeftBracket, RightBracket,
    LeftShift, RightShift, LeftControl, RightControl, LeftAlt, RightAlt,
    MouseLeft, MouseRight, MouseMiddle,
};
// clang-format on

/// The keyboard and the mouse during one frame.
class Input {
public:
    glm::vec2 mousePosition{0};  ///< In pixels from the picture's top left.
    glm::vec2 mouseDelta{0};     ///< How far the mouse moved since the last frame, in pixels.
    float scroll = 0;            ///< Wheel clicks since the last frame; away from you is positive.

    /// True for as long as the key is held.
    bool isDown(Key key) const;
    /// True in the one frame in which the key went down.
    bool wasPressed(Key key) const;
    /// True in the one frame in which the key came up.
    bool wasReleased(Key key) const;

    /// Puts a key down. The window calls this and the next two; so can a test of your own logic.
    void press(Key key);
    /// Lets a key go.
    void release(Key key);
    /// Forgets this frame's presses, releases and movement. Held keys stay held.
    void nextFrame();

private:
    using Keys = std::bitset<static_cast<int>(Key::MouseMiddle) + 1>;
    Keys down_, pressed_, released_;
};

}  // namespace easel
