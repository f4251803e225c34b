#include "ui/imgui_versions.h"

#include <algorithm>

namespace easel::ui {
namespace {

// Those that editing text needs.
constexpr std::pair<Key, ImGuiKey> keys[] = {{Key::Left, ImGuiKey_LeftArrow},
                                             {Key::Right, ImGuiKey_RightArrow},
                                             {Key::Up, ImGuiKey_UpArrow},
                                             {Key::Down, ImGuiKey_DownArrow},
                                             {Key::Home, ImGuiKey_Home},
                                             {Key::End, ImGuiKey_End},
                                             {Key::Delete, ImGuiKey_Delete},
                                             {Key::Backspace, ImGuiKey_Backspace},
                                             {Key::Enter, ImGuiKey_Enter},
                                             {Key::Escape, ImGuiKey_Escape},
                                             {Key::Tab, ImGuiKey_Tab},
                                             {Key::Space, ImGuiKey_Space},
                                             {Key::A, ImGuiKey_A},
                                             {Key::C, ImGuiKey_C},
                                             {Key::V, ImGuiKey_V},
                                             {Key::X, ImGuiKey_X},
                                             {Key::Y, ImGuiKey_Y},
                                             {Key::Z, ImGuiKey_Z}};

Host* clipboardOwner = nullptr;

int buttonOf(Key key) { return static_cast<int>(key) - static_cast<int>(Key::MouseLeft); }
bool isShift(Key key) { return key == Key::LeftShift || key == Key::RightShift; }
bool isControl(Key key) { return key == Key::LeftControl || key == Key::RightControl; }

#if IMGUI_VERSION_NUM < 18700

void setKey(ImGuiIO& io, Key key, bool down) {
    (isMouseButton(key) ? io.MouseDown[buttonOf(key)] : io.KeysDown[static_cast<int>(key)]) = down;
    if (isShift(key)) io.KeyShift = down;
    if (isControl(key)) io.KeyCtrl = down;
}
void moveMouse(ImGuiIO& io, glm::vec2 place) { io.MousePos = {place.x, place.y}; }
void turnWheel(ImGuiIO& io, glm::vec2 clicks) { io.MouseWheel += clicks.y; }

#else

void setKey(ImGuiIO& io, Key key, bool down) {
#if IMGUI_VERSION_NUM < 18900
    constexpr ImGuiKey shift = ImGuiKey_ModShift, control = ImGuiKey_ModCtrl;
#else
    constexpr ImGuiKey shift = ImGuiMod_Shift, control = ImGuiMod_Ctrl;
#endif
    if (isMouseButton(key)) io.AddMouseButtonEvent(buttonOf(key), down);
    if (isShift(key) || isControl(key)) io.AddKeyEvent(isShift(key) ? shift : control, down);
    for (const auto& pair : keys) {
        if (pair.first == key) io.AddKeyEvent(pair.second, down);
    }
}
void moveMouse(ImGuiIO& io, glm::vec2 place) { io.AddMousePosEvent(place.x, place.y); }
void turnWheel(ImGuiIO& io, glm::vec2 clicks) { io.AddMouseWheelEvent(clicks.x, clicks.y); }

#endif

bool matters(Key key) {
    const auto isThis = [key](const auto& pair) { return pair.first == key; };
    const bool isLetter = key <= Key::Z || key == Key::Space;  // They matter only as shortcuts.
    if (isLetter && !ImGui::GetIO().KeyCtrl) return false;
    return isMouseButton(key) || isShift(key) || isControl(key) ||
           std::any_of(std::begin(keys), std::end(keys), isThis);
}

}  // namespace

void connectImGui(Host& host) {
    clipboardOwner = &host;
    const auto read = [](auto*) { return clipboardOwner->readClipboard(); };
    const auto write = [](auto*, const char* text) { clipboardOwner->writeClipboard(text); };
#if IMGUI_VERSION_NUM < 19110
    ImGui::GetIO().GetClipboardTextFn = read;
    ImGui::GetIO().SetClipboardTextFn = write;
#else
    ImGui::GetPlatformIO().Platform_GetClipboardTextFn = read;
    ImGui::GetPlatformIO().Platform_SetClipboardTextFn = write;
#endif
#if IMGUI_VERSION_NUM < 18700
    for (const auto& pair : keys) ImGui::GetIO().KeyMap[pair.second] = static_cast<int>(pair.first);
#endif
}

// A click, or a key such as Enter, gets a frame of its own. Otherwise a slow frame would swallow it.
void feedImGui(std::deque<InputEvent>& events) {
    ImGuiIO& io = ImGui::GetIO();
    for (bool isFirst = true; !events.empty(); isFirst = false) {
        const InputEvent event = events.front();
        const bool isKey = event.kind == InputEvent::Press || event.kind == InputEvent::Release;
        const bool standsAlone = isKey && matters(event.key);
        if (standsAlone && !isFirst) return;
        events.pop_front();
        if (event.kind == InputEvent::Move) moveMouse(io, event.amount);
        if (event.kind == InputEvent::Scroll) turnWheel(io, event.amount);
        if (event.kind == InputEvent::Character) io.AddInputCharacter(event.character);
        // Outside a text box, Tab belongs to the app.
        if (isKey)
            setKey(io, event.key, event.kind == InputEvent::Press && (event.key != Key::Tab || io.WantTextInput));
        if (standsAlone) return;
    }
}

void resetImGuiInput() {
    for (int key = 0; key <= static_cast<int>(Key::MouseMiddle); ++key)
        setKey(ImGui::GetIO(), static_cast<Key>(key), false);
}

ImTextureID textureIdOf(std::size_t index) {
    return (ImTextureID)(index + 1);  // NOLINT(performance-no-int-to-ptr): a pointer or a number, by the version
}

int listCount(const ImDrawData& data) {
#if IMGUI_VERSION_NUM < 19000
    return data.CmdListsCount;
#else
    return data.CmdLists.Size;
#endif
}

// The third argument was a bool, and became flags of which 1 is the border.
void beginBox(const char* name, float height) { ImGui::BeginChild(name, {0, height}, true); }

}  // namespace easel::ui
