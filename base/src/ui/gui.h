#pragma once

#include "core/window_events.h"
#include "ui/gui_renderer.h"
#include "ui/host.h"

#include <easel/frame.h>

#include <deque>

struct ImGuiContext;

namespace easel::ui {

/// Dear ImGui's frames. Until something is to be shown it is not even started, and a frame that shows nothing skips it.
class Gui {
public:
    Gui(Renderer& renderer, Host& host);

    /// Call it first in every frame.
    void startFrame(const Frame& frame, const WindowEvents& events);
    /// Call it before any use of ImGui. Only the first call in a frame does anything.
    void begin();
    /// The input that is left for the app: no typing, and no clicks on a panel.
    const Input& leftOver(const Input& raw);
    /// Whether the pointer is on a panel, or is dragging something of one.
    bool hasMouse() const;
    /// Shows a texture, of this size in pixels.
    void image(const Picture& picture, glm::vec2 size);
    /// Call it last. Null if there is nothing to draw.
    Overlay* finish();

private:
    void start();
    void setScale(float scale);
    bool hasKeyboard();

    Renderer& renderer_;
    Host& host_;
    std::unique_ptr<ImGuiContext, void (*)(ImGuiContext*)> context_;
    std::optional<GuiRenderer> painter_;
    Texture font_;
    float scale_ = 0;
    const Frame* frame_ = nullptr;
    const WindowEvents* events_ = nullptr;
    std::deque<InputEvent> waiting_;
    bool begun_ = false, wasBegun_ = false, wasTyping_ = false;
    Input passed_;
};

}  // namespace easel::ui
