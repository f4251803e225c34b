// `--input`: keys, the mouse and control values, frame by frame.
#pragma once

#include "scene/control_sink.h"

#include <easel/input.h>

namespace easel {

/// A parsed script.
struct InputScript {
    /// The version that its first line gives.
    static constexpr int format = 1;

    /// One line.
    struct Step {
        int frame;
        enum Action { Press, Release, Tap, Mouse, Scroll, Set, Click } action;
        std::size_t line;
        Key key{};
        glm::vec2 amount{0};
        std::string label{};
        std::vector<std::string> values{};
    };

    /// Throws at the first mistake, with `fileName` and the line.
    static InputScript parse(std::string bytes, const std::string& fileName);

    /// Adds a step for frame 0 from `--set LABEL=VALUE`, or throws.
    void addSetting(const std::string& setting);
    /// Where a step comes from, for a message.
    std::string whereIs(const Step& step) const;

    std::string name;  ///< Of its file. Empty if it has only settings, which leave the keys and the mouse to the user.
    std::vector<Step> steps;  ///< In the order of their frames.
};

/// Plays a script. As a `ControlSink` it sets the values that are due, and passes each control on.
class ScriptPlayer : public ControlSink {
public:
    explicit ScriptPlayer(const InputScript& script) : script_(script) {}

    /// Moves on to a frame, and returns its input. `shown` is where controls go on to, if anywhere.
    const Input& startFrame(int frame, ControlSink* shown);
    bool handle(const Control& control) override;
    /// After `showControls`: throws if the script names a control that was not shown.
    void checkControls() const;

private:
    const InputScript& script_;
    ControlSink* shown_ = nullptr;
    std::size_t next_ = 0;
    Input input_;
    bool knowsMouse_ = false;
    std::vector<Key> tapped_;
    std::vector<const InputScript::Step*> due_;
    std::vector<std::string> labels_;
};

}  // namespace easel
