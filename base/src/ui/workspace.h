#pragma once

#include "core/stopwatch.h"
#include "ui/clip_player.h"
#include "ui/edits.h"
#include "ui/gui.h"
#include "ui/selection.h"

namespace easel::ui {

/// How the scene is shown. They stay as set when the inspector is closed.
struct Switches {
    Layer layer = Layer::Own;
    bool wireframe = false;
    bool grid = false, axes = false, normals = false, boxes = false, lights = false, skeletons = false;
};

/// What the inspector's panels share.
struct Workspace {
    Scene& scene;
    FrameRequests& requests;  ///< While the panels are shown, those of the frame before.
    const Frame& frame;
    Renderer& renderer;
    Host& host;
    Gui& gui;
    Switches switches{};
    Selection selection{};
    Edits edits{};
    ClipPlayer player{};
    Hierarchy hierarchy{};  ///< Scratch space.
    float panelWidth = 0;   ///< In pixels; 0 while the inspector is closed.

    /// Aims the camera at the selection, or with none at everything.
    void frameSelection();
    /// A texture's thumbnail, name and size.
    void showTexture(std::string_view label, const Texture& texture);
};

}  // namespace easel::ui
