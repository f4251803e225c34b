// Runs apps made of lambdas, and looks at their pictures.
#pragma once

#include "support/basics.h"

namespace easel::test {

using Words = std::vector<std::string>;

/// An app's hooks. Any may be left out.
struct Hooks {
    std::function<void(Scene&)> setup{};
    std::function<void(Scene&, const Frame&)> update{};
    std::function<void(Canvas&, const Scene&, const Frame&)> draw{};
    AppSettings settings{};
    std::function<void(Controls&, Scene&)> controls{};
};

/// Runs an app in this process, with exactly these flags.
Outcome runApp(const Hooks& hooks, const Words& flags);

/// A picture from the default camera, at (0, 0, 5) with 45 degrees.
struct Picture {
    Image image;
    std::string messages{};

    /// The bytes of the pixel that a point of the plane z = 0 falls on.
    glm::vec3 at(float x, float y) const;
    /// How many pixels differ from the background.
    int covered() const;
    /// Whether all pixels are the same.
    bool operator==(const Picture& other) const;
};

inline const glm::vec3 background{10, 60, 90};

/// Runs an app headless under validation, expects it to succeed, and returns its last frame.
Picture render(const Hooks& hooks, const Words& flags = {});

/// Matches a pixel's bytes.
inline Matcher<glm::vec3> Shows(glm::vec3 bytes, float tolerance = 1) { return IsAt(bytes, tolerance); }

/// The bytes of a linear colour, by the formula of the sRGB standard.
glm::vec3 encoded(glm::vec3 linear);

/// The square from -1 to 1, facing +Z, with (0, 0) of its texture at the top left.
Mesh square();

/// Two by two pixels, read without blending: red, green; blue, white.
Texture quadrants();

inline const glm::vec3 red{255, 0, 0}, green{0, 255, 0}, blue{0, 0, 255}, white{255, 255, 255}, black{0, 0, 0};

}  // namespace easel::test
