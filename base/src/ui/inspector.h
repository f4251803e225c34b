#pragma once

#include "explain/blank_watch.h"
#include "ui/examiner.h"
#include "ui/file_browser.h"
#include "ui/guides.h"
#include "ui/loads.h"
#include "ui/notice_board.h"
#include "ui/scene_tree.h"
#include "ui/selection_panel.h"
#include "ui/shader_panel.h"
#include "ui/speed_panel.h"
#include "ui/thread_comparison.h"

namespace easel::ui {

/// Everything that is drawn over the picture in a window. The frame loop calls these in the order given.
class Inspector {
public:
    Inspector(Host host, Renderer& renderer, Scene& scene, FrameRequests& requests, const Frame& frame);

    /// Shows the panels, which may change the scene. `blank` says why nothing is seen, if nothing is.
    void startFrame(const WindowEvents& events, const std::vector<Finding>& blank);
    /// Takes out the input that was meant for the panels, and acts on clicks in the picture and, if asked, Tab and F.
    Input handleInput(const Input& raw, bool withKeys);
    /// After `updateTransforms`: poses the objects whose clips are being tried out.
    void playClips() { workspace_.player.play(workspace_.scene, workspace_.frame.deltaTime); }
    /// Whether this frame's draws will be asked about by name.
    bool examinesFrame() const { return examiner_.isDue(); }
    /// After the hooks: adds the guides to the canvas.
    FrameExtras finishFrame(Canvas& canvas);
    /// Once the frame is rendered, and the guides are out of the requests again.
    void examineFrame(double hooksMs);

    /// Opens the panel, at the file browser if the scene is empty.
    void open();
    /// Whether the panel is open at the file browser, where an empty scene needs no explaining.
    bool isBrowsing() const { return isOpen_ && page_ == Open; }
    Switches& switches() { return workspace_.switches; }
    Gui& gui() { return gui_; }

private:
    enum Page { Objects, Probe, Why, View, Shaders, Open, Speed, Keys };

    void showPanel();
    void showPageButtons();
    void showPage();

    Host host_;
    Gui gui_;
    Workspace workspace_;
    bool isOpen_ = false;
    Page page_ = Objects;
    std::optional<glm::vec2> pressedAt_;

    SceneTree tree_;
    SelectionPanel selection_;
    Examiner examiner_;
    ShaderPanel shaders_;
    FileBrowser browser_;
    Loads loads_;
    SpeedPanel speed_;
    ThreadComparison threads_;
    NoticeBoard notices_;
    Guides guides_;
};

}  // namespace easel::ui
