// Where widgets are on the screen, so that a test can click them whatever the font.
#pragma once

#include <easel/maths.h>

#include <optional>
#include <string_view>

namespace easel::ui {

/// Starts keeping track, which costs a little.
void trackPlaces();

/// Names the widget that was made last.
void mark(std::string_view name);

/// Ends a frame of those.
void publishPlaces();

/// The left, top, right and bottom of a widget in the last frame, if it was in sight. Any thread may ask.
std::optional<glm::vec4> placeOf(std::string_view name);

}  // namespace easel::ui
