// What every test file uses: scratch files, other programs, and matchers.
#pragma once

#include "core/log.h"

#include <easel/easel.h>

#include <gmock/gmock.h>

#include <functional>

namespace glm {

/// Lets GoogleTest print vectors.
template <length_t Length, class Number>
std::ostream& operator<<(std::ostream& stream, const vec<Length, Number>& vector) {
    for (length_t i = 0; i < Length; ++i) stream << (i == 0 ? "(" : ", ") << vector[i];
    return stream << ")";
}

}  // namespace glm

namespace easel::test {

using namespace ::testing;
namespace fs = std::filesystem;

inline const glm::vec3 xAxis{1, 0, 0}, yAxis{0, 1, 0}, zAxis{0, 0, 1};
constexpr float quarterTurn = glm::half_pi<float>();

/// A folder of its own, with a space in its name, that is removed afterwards.
class Folder {
public:
    Folder();
    ~Folder();
    /// Writes a file, and the folders above it.
    fs::path write(const fs::path& name, std::string_view bytes) const;
    /// Writes a PNG file of one colour, given in sRGB bytes.
    fs::path writeImage(const fs::path& name, glm::ivec3 color) const;

    fs::path path;
};

/// A whole file.
std::string readFile(const fs::path& file);

/// How a program ended.
struct Outcome {
    int exitCode;
    std::string out, err;

    friend std::ostream& operator<<(std::ostream& stream, const Outcome& outcome) {
        return stream << "exit code " << outcome.exitCode << "\n" << outcome.out << outcome.err;
    }
};

/// Runs a program to its end. The words reach it as they are.
Outcome runProgram(const std::vector<std::string>& words);

/// What `action` writes to standard error.
std::string messagesOf(const std::function<void()>& action);

/// The message of the `Error` that `action` throws, or "nothing was thrown".
std::string errorOf(const std::function<void()>& action);

/// Matches a text that has all of these parts.
template <class... Parts>
auto Says(Parts... parts) {
    return AllOf(HasSubstr(parts)...);
}

/// Matches a point.
inline Matcher<glm::vec3> IsAt(glm::vec3 wanted, float tolerance = 1e-4f) {
    return AllOf(Field("x", &glm::vec3::x, FloatNear(wanted.x, tolerance)),
                 Field("y", &glm::vec3::y, FloatNear(wanted.y, tolerance)),
                 Field("z", &glm::vec3::z, FloatNear(wanted.z, tolerance)));
}

/// Where a matrix takes a point.
inline glm::vec3 moved(const glm::mat4& matrix, const glm::vec3& point) { return matrix * glm::vec4(point, 1); }

/// The stored bytes of a pixel.
glm::vec3 bytesAt(const Image& image, int x, int y);

}  // namespace easel::test
