#include "core/log.h"
#include "scene/control_sink.h"

#include <climits>

namespace easel {
namespace {

Control sliderOf(Control::Kind kind, std::string_view label, void* value, double low, double high) {
    const double most = kind == Control::WholeSlider ? INT_MAX / 2 : 1e30;
    if (!(low <= high) || low < -most || high > most) {
        fail("the slider \"{}\" runs from {:g} to {:g}; give the lower end first, and keep both within {:g}", label,
             low, high, most);
    }
    return {kind, label, value, low, high};
}

}  // namespace

bool Controls::slider(std::string_view label, float& value, float low, float high) {
    return sink_.handle(sliderOf(Control::Slider, label, &value, low, high));
}

bool Controls::slider(std::string_view label, int& value, int low, int high) {
    return sink_.handle(sliderOf(Control::WholeSlider, label, &value, low, high));
}

bool Controls::slider(std::string_view label, glm::vec3& value, float low, float high) {
    return sink_.handle(sliderOf(Control::VectorSlider, label, &value, low, high));
}

bool Controls::color(std::string_view label, glm::vec3& value) { return sink_.handle({Control::Color, label, &value}); }

bool Controls::checkbox(std::string_view label, bool& value) {
    return sink_.handle({Control::Checkbox, label, &value});
}

bool Controls::choice(std::string_view label, int& index, const std::vector<std::string>& options) {
    if (index < 0 || static_cast<std::size_t>(index) >= options.size()) {
        fail("the choice \"{}\" has the index {}, but {} option(s), counted from 0; start the variable at 0", label,
             index, options.size());
    }
    return sink_.handle({.kind = Control::Choice, .label = label, .value = &index, .options = options});
}

bool Controls::textBox(std::string_view label, std::string& value) {
    return sink_.handle({Control::TextBox, label, &value});
}

bool Controls::button(std::string_view label) { return sink_.handle({Control::Button, label}); }

void Controls::text(std::string_view words) { sink_.handle({Control::Text, words}); }

}  // namespace easel
