#pragma once

#include <easel/maths.h>

#include <string>
#include <string_view>
#include <vector>

namespace easel {

class ControlSink;

/// Sliders and buttons over the picture, for `showControls`. Each call shows one for this frame, changes your variable
/// when it is used, and returns whether it did.
class Controls {
public:
    /// A number from `low` to `high`. Ctrl-click it to type one.
    bool slider(std::string_view label, float& value, float low = 0, float high = 1);
    /// A whole number.
    bool slider(std::string_view label, int& value, int low, int high);
    /// Three numbers.
    bool slider(std::string_view label, glm::vec3& value, float low = -1, float high = 1);
    /// A linear colour.
    bool color(std::string_view label, glm::vec3& value);
    /// On or off.
    bool checkbox(std::string_view label, bool& value);
    /// One of several: `index` counts `options` from 0.
    bool choice(std::string_view label, int& index, const std::vector<std::string>& options);
    /// A line of text to type.
    bool textBox(std::string_view label, std::string& value);
    /// True in the frame in which it is clicked.
    bool button(std::string_view label);
    /// Text to read.
    void text(std::string_view words);

    /// Take it as `Controls&`: it is valid only during the hook.
    Controls(const Controls&) = delete;
    /// See above.
    Controls& operator=(const Controls&) = delete;

private:
    friend class ControlSink;
    explicit Controls(ControlSink& sink) : sink_(sink) {}

    ControlSink& sink_;
};

}  // namespace easel
