#include "ui/as_code.h"

#include "core/log.h"
#include "core/numbers.h"
#include "core/text.h"

#include <bit>

namespace easel::ui {
namespace {

std::string numbersOf(const float* values, int count) {
    std::vector<std::string> words(count);
    for (int i = 0; i < count; ++i) words[i] = toCode(values[i]);
    return join(words, ", ");
}

// Rounding leaves 89.99999 and 1e-8 where a person would write 90 and 0.
glm::vec3 tidied(const glm::vec3& value, float steps) {
    const glm::vec3 rounded = glm::round(value);
    return glm::mix(value, rounded + 0.0f, glm::lessThan(glm::abs(value - rounded), glm::vec3{1 / steps}));
}

}  // namespace

Pose Pose::of(const glm::mat4& matrix) {
    if (!isFinite(matrix)) return {};
    Pose pose{.position = matrix[3]};
    glm::mat3 axes(matrix);
    for (int i = 0; i < 3; ++i) pose.scale[i] = static_cast<float>(glm::length(glm::dvec3(axes[i])));
    if (glm::determinant(glm::dmat3(axes)) < 0) pose.scale.x = -pose.scale.x;
    for (int i = 0; i < 3; ++i) axes[i] = pose.scale[i] != 0 ? axes[i] / pose.scale[i] : glm::vec3{0};
    for (int i = 0; i < 3; ++i) {
        if (pose.scale[i] == 0) axes[i] = unitOr(glm::cross(axes[(i + 1) % 3], axes[(i + 2) % 3]), glm::mat3{1}[i]);
    }
    const float level = std::hypot(axes[0].x, axes[0].y);
    const bool isLocked = level < 1e-4f;  // X and Z then turn about the same axis.
    const glm::vec3 radians{isLocked ? std::atan2(-axes[2].y, axes[1].y) : std::atan2(axes[1].z, axes[2].z),
                            std::atan2(-axes[0].z, level), isLocked ? 0 : std::atan2(axes[0].y, axes[0].x)};
    // Two sets of angles give each rotation. A person expects (0, 135, 0), not (180, 45, 180).
    const glm::vec3 one = glm::degrees(radians);
    const auto halfTurnFrom = [](float angle) { return angle > 0 ? angle - 180 : angle + 180; };
    const glm::vec3 other{halfTurnFrom(one.x), -halfTurnFrom(one.y), halfTurnFrom(one.z)};
    pose.degrees = tidied(glm::length(other) < glm::length(one) - 0.1f ? other : one, 1e3f);
    return pose;
}

glm::mat4 Pose::matrix() const {
    glm::mat4 result = glm::translate(position);
    for (int axis = 2; axis >= 0; --axis) result *= glm::rotate(glm::radians(degrees[axis]), glm::mat3{1}[axis]);
    return result * glm::scale(scale);
}

bool Pose::describes(const glm::mat4& other) const {
    const glm::mat4 own = matrix();
    for (int i = 0; i < 4; ++i) {
        if (!(glm::distance(own[i], other[i]) <= 1e-3f * glm::length(own[i]))) return false;
    }
    return true;
}

std::string quoted(std::string_view name) {
    std::string literal = "\"";
    for (const char character : name) {
        const auto byte = static_cast<unsigned char>(character);
        if (character == '"' || character == '\\') literal += '\\';
        literal += byte < ' ' || byte == 127 ? fmt::format("\\{:03o}", byte) : std::string(1, character);
    }
    return literal + "\"";
}

std::string toCode(bool value) { return value ? "true" : "false"; }

std::string toCode(float value) {
    if (!std::isfinite(value)) return std::isnan(value) ? "NAN" : value > 0 ? "INFINITY" : "-INFINITY";
    const std::string digits = fmt::format("{:.5g}", value + 0.0f);
    return digits + (digits.find_first_of(".e") == std::string::npos ? ".0f" : "f");
}

std::string toCode(const glm::vec3& value) { return fmt::format("glm::vec3{{{}}}", numbersOf(&value.x, 3)); }

std::string toCode(const glm::mat4& value) {
    const Pose pose = Pose::of(value);
    if (!pose.describes(value)) return fmt::format("glm::mat4{{{}}}", numbersOf(&value[0].x, 16));
    std::vector<std::string> factors;
    if (pose.position != glm::vec3{0}) factors.push_back(fmt::format("glm::translate({})", toCode(pose.position)));
    constexpr const char* axes[] = {"1, 0, 0", "0, 1, 0", "0, 0, 1"};
    for (int axis = 2; axis >= 0; --axis) {
        if (pose.degrees[axis] == 0) continue;
        factors.push_back(
            fmt::format("glm::rotate(glm::radians({}), glm::vec3{{{}}})", toCode(pose.degrees[axis]), axes[axis]));
    }
    if (tidied(pose.scale, 1e5f) != glm::vec3{1}) factors.push_back(fmt::format("glm::scale({})", toCode(pose.scale)));
    return factors.empty() ? "glm::mat4{1}" : join(factors, " * ");
}

std::string toCode(AlphaMode value) {
    constexpr const char* names[] = {"Auto", "Opaque", "Mask", "Blend"};
    return fmt::format("easel::AlphaMode::{}", names[static_cast<int>(value)]);
}

std::string toCode(CameraControls value) {
    constexpr const char* names[] = {"Orbit", "Fly", "None"};
    return fmt::format("easel::CameraControls::{}", names[static_cast<int>(value)]);
}

std::string toCode(const UniformValue& value) {
    std::vector<std::string> words;
    for (const std::uint32_t word : value.words) {
        if (value.type.kind == ValueType::Float) words.push_back(toCode(std::bit_cast<float>(word)));
        if (value.type.kind == ValueType::Bool) words.push_back(toCode(word != 0));
        if (value.type.kind == ValueType::Int) words.push_back(std::to_string(static_cast<std::int32_t>(word)));
        if (value.type.kind == ValueType::Uint) words.push_back(std::to_string(word) + "u");
    }
    return words.size() == 1 ? words[0] : fmt::format("glm::{}{{{}}}", value.type.name(), join(words, ", "));
}

}  // namespace easel::ui
