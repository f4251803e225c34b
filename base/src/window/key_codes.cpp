#include "window/key_codes.h"

#define GLFW_INCLUDE_VULKAN
#include <GLFW/glfw3.h>

namespace easel {
namespace {

struct KeyRange {
    int firstCode;
    Key firstKey;
    int count = 1;
};

constexpr KeyRange ranges[] = {{GLFW_KEY_A, Key::A, 26},
                               {GLFW_KEY_0, Key::Num0, 10},
                               {GLFW_KEY_KP_0, Key::Keypad0, 10},
                               {GLFW_KEY_F1, Key::F1, 12},
                               {GLFW_KEY_LEFT, Key::Left},
                               {GLFW_KEY_RIGHT, Key::Right},
                               {GLFW_KEY_UP, Key::Up},
                               {GLFW_KEY_DOWN, Key::Down},
                               {GLFW_KEY_PAGE_UP, Key::PageUp},
                               {GLFW_KEY_PAGE_DOWN, Key::PageDown},
                               {GLFW_KEY_HOME, Key::Home},
                               {GLFW_KEY_END, Key::End},
                               {GLFW_KEY_INSERT, Key::Insert},
                               {GLFW_KEY_DELETE, Key::Delete},
                               {GLFW_KEY_SPACE, Key::Space},
                               {GLFW_KEY_ENTER, Key::Enter},
                               {GLFW_KEY_KP_ENTER, Key::Enter},
                               {GLFW_KEY_ESCAPE, Key::Escape},
                               {GLFW_KEY_TAB, Key::Tab},
                               {GLFW_KEY_BACKSPACE, Key::Backspace},
                               {GLFW_KEY_MINUS, Key::Minus},
                               {GLFW_KEY_EQUAL, Key::Equal},
                               {GLFW_KEY_COMMA, Key::Comma},
                               {GLFW_KEY_PERIOD, Key::Period},
                               {GLFW_KEY_SLASH, Key::Slash},
                               {GLFW_KEY_BACKSLASH, Key::Backslash},
                               {GLFW_KEY_SEMICOLON, Key::Semicolon},
                               {GLFW_KEY_APOSTROPHE, Key::Apostrophe},
                               {GLFW_KEY_GRAVE_ACCENT, Key::Grave},
                               {GLFW_KEY_LEFT_BRACKET, Key::LeftBracket},
                               {GLFW_KEY_RIGHT_BRACKET, Key::RightBracket},
                               {GLFW_KEY_LEFT_SHIFT, Key::LeftShift},
                               {GLFW_KEY_RIGHT_SHIFT, Key::RightShift},
                               {GLFW_KEY_LEFT_CONTROL, Key::LeftControl},
                               {GLFW_KEY_RIGHT_CONTROL, Key::RightControl},
                               {GLFW_KEY_LEFT_ALT, Key::LeftAlt},
                               {GLFW_KEY_RIGHT_ALT, Key::RightAlt}};

}  // namespace

std::optional<Key> keyFromGlfw(int code) {
    for (const KeyRange& range : ranges) {
        const int offset = code - range.firstCode;
        if (offset >= 0 && offset < range.count) return static_cast<Key>(static_cast<int>(range.firstKey) + offset);
    }
    return std::nullopt;
}

std::optional<Key> buttonFromGlfw(int code) {
    if (code == GLFW_MOUSE_BUTTON_LEFT) return Key::MouseLeft;
    if (code == GLFW_MOUSE_BUTTON_RIGHT) return Key::MouseRight;
    if (code == GLFW_MOUSE_BUTTON_MIDDLE) return Key::MouseMiddle;
    return std::nullopt;
}

}  // namespace easel
