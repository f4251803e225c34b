#pragma once

#include "scene/control_sink.h"
#include "ui/gui.h"

namespace easel::ui {

/// Shows what `showControls` asks for, in a window that exists only if it asks for something. Make one for each frame.
class ControlsWindow : public ControlSink {
public:
    explicit ControlsWindow(Gui& gui) : gui_(gui) {}
    ~ControlsWindow() override;

    bool handle(const Control& control) override;

private:
    Gui& gui_;
    bool isOpen_ = false;
    std::map<std::string, int, std::less<>> uses_;  // so that two with one label are still two
};

}  // namespace easel::ui
