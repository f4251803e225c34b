#include "ui/gui.h"

#include "ui/imgui_versions.h"
#include "ui/style.h"
#include "ui/widgets.h"

#include <algorithm>

namespace easel::ui {

Gui::Gui(Renderer& renderer, Host& host) : renderer_(renderer), host_(host), context_(nullptr, ImGui::DestroyContext) {}

void Gui::startFrame(const Frame& frame, const WindowEvents& events) {
    frame_ = &frame;
    events_ = &events;
    wasBegun_ = std::exchange(begun_, false);
    if (painter_) painter_->pictures.clear();
}

void Gui::start() {
    context_.reset(ImGui::CreateContext());
    ImGuiIO& io = ImGui::GetIO();
    io.IniFilename = nullptr;
    io.BackendFlags |= ImGuiBackendFlags_RendererHasVtxOffset;
    connectImGui(host_);
    painter_.emplace(renderer_);
}

void Gui::setScale(float scale) {
    scale_ = scale;
    applyStyle(scale);
    font_ = Texture(makeFonts(scale), {.mipmaps = false});
    ImGui::GetIO().Fonts->SetTexID(textureIdOf(0));
}

void Gui::begin() {
    if (std::exchange(begun_, true)) return;
    if (!context_) start();
    if (events_->scale != scale_) setScale(events_->scale);
    painter_->pictures.push_back({font_, Picture::Font});
    if (wasBegun_) {
        waiting_.insert(waiting_.end(), events_->input.begin(), events_->input.end());
    } else {
        resetImGuiInput();
        waiting_ = {{InputEvent::Move, frame_->input.mousePosition}};
    }
    feedImGui(waiting_);
    ImGuiIO& io = ImGui::GetIO();
    io.DisplaySize = {static_cast<float>(frame_->size.x), static_cast<float>(frame_->size.y)};
    io.DeltaTime = std::max(frame_->deltaTime, 1e-5f);
    ImGui::NewFrame();
}

bool Gui::hasMouse() const { return begun_ && ImGui::GetIO().WantCaptureMouse; }

// A click that is still on its way may be about to start a text box, and keys that follow it belong there.
bool Gui::hasKeyboard() {
    if (!begun_) return wasTyping_ = false;
    const auto isClick = [](const InputEvent& event) {
        return event.kind == InputEvent::Press && isMouseButton(event.key);
    };
    const bool isClicking = ImGui::IsMouseClicked(0) || std::any_of(waiting_.begin(), waiting_.end(), isClick);
    const bool isTyping = ImGui::GetIO().WantTextInput || (hasMouse() && isClicking);
    return std::exchange(wasTyping_, isTyping) || isTyping;
}

const Input& Gui::leftOver(const Input& raw) {
    const bool takesMouse = hasMouse(), takesKeys = hasKeyboard();
    passed_.nextFrame();
    for (int i = 0; i <= static_cast<int>(Key::MouseMiddle); ++i) {
        const auto key = static_cast<Key>(i);
        const bool isTaken = isMouseButton(key) ? takesMouse : takesKeys;
        if (raw.wasReleased(key)) passed_.release(key);
        if (raw.wasPressed(key) && !isTaken) passed_.press(key);
        if (!raw.isDown(key) || isTaken) passed_.release(key);
    }
    passed_.mousePosition = raw.mousePosition;
    passed_.mouseDelta = takesMouse ? glm::vec2{0} : raw.mouseDelta;
    passed_.scroll = takesMouse ? 0 : raw.scroll;
    return passed_;
}

void Gui::image(const Picture& picture, glm::vec2 size) {
    if (!ImGui::IsRectVisible({size.x, size.y})) return ImGui::Dummy({size.x, size.y});
    painter_->pictures.push_back(picture);
    ImGui::Image(textureIdOf(painter_->pictures.size() - 1), {size.x, size.y});
}

Overlay* Gui::finish() {
    if (begun_ || wasBegun_) publishPlaces();
    if (!begun_) return nullptr;
    ImGui::Render();
    return &*painter_;
}

}  // namespace easel::ui
