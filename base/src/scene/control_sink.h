// What `Controls` is asked for, as data. Who shows it, or answers from a script, is decided higher up.
#pragma once

#include <easel/controls.h>

#include <span>

namespace easel {

/// One call of `Controls`.
struct Control {
    enum Kind { Slider, WholeSlider, VectorSlider, Color, Checkbox, Choice, TextBox, Button, Text } kind;
    std::string_view label;
    void* value = nullptr;  ///< The student's variable, of the type that its kind takes.
    double low = 0, high = 0;
    std::span<const std::string> options{};

    /// That variable.
    template <class Value>
    Value& as() const {
        return *static_cast<Value*>(value);
    }
};

/// Takes them.
class ControlSink {
public:
    virtual ~ControlSink() = default;
    /// Returns whether it has changed the variable, or the button was pressed.
    virtual bool handle(const Control& control) = 0;
    /// What to give to the hook.
    Controls controls() { return Controls(*this); }
};

}  // namespace easel
