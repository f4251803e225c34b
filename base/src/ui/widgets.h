// ImGui's widgets as the inspector uses them: the label on the left, and text that is never taken for a format or an
// id.
#pragma once

#include "ui/places.h"
#include "ui/style.h"

#include <span>
#include <string>

namespace easel::ui {

/// Text that wraps.
void text(std::string_view words, ImU32 color = IM_COL32_WHITE);
/// The same in the font for code.
void code(std::string_view words, ImU32 color = IM_COL32_WHITE);
/// A part's title.
void heading(std::string_view words);
/// A part that can be folded away. Returns whether it is open.
bool section(const char* title, bool startsOpen = true);
/// A label and a value to read.
void fact(std::string_view label, std::string_view value);
/// A matrix to read, row by row as in a textbook.
void showMatrix(std::string_view label, const glm::mat4& matrix);

/// While it lives, the next widget stands beside a label.
class Labelled {
public:
    explicit Labelled(std::string_view label);
    ~Labelled();

private:
    std::string_view label_;
};

/// These return whether they were used.
bool button(std::string_view label, bool isOn = false, float width = 0);
bool checkbox(std::string_view label, bool& value);
bool choice(std::string_view label, int& index, std::span<const std::string> options);
/// With `waitsForEnter`, it counts as used only then.
bool textBox(const char* hint, std::string& value, bool waitsForEnter = false);
/// Numbers to drag, or to type after a double click. A `speed` of 0 follows their size.
bool drag(std::string_view label, float* values, int count, float speed = 0);
bool edit(std::string_view label, float& value);
bool edit(std::string_view label, glm::vec3& value);
/// A slider from 0 to 1.
bool editShare(std::string_view label, float& value);
/// Linear numbers, and a patch and a picker in the colour as it is seen.
bool editColor(std::string_view label, glm::vec3& value);

}  // namespace easel::ui
