#include "explain/setup_faults.h"

#include "core/log.h"
#include "core/numbers.h"
#include "explain/subjects.h"

#include <algorithm>
#include <set>

namespace easel {
namespace {

std::string ownViewFault(const glm::mat4& view) {
    if (!isFinite(view)) {
        return "its view matrix holds NaN or infinity; glm::lookAt gives that when the eye is on the target, or up "
               "lies along the view";
    }
    if (!isAffine(view)) {
        return fmt::format(
            "its view matrix looks transposed, with {} in its bottom row; in GLM, m[3] is the last column",
            toText({view[0].w, view[1].w, view[2].w}));
    }
    return glm::determinant(glm::dmat3(view)) == 0 ? "its view matrix flattens everything; start from glm::mat4{1}"
                                                   : "";
}

std::string aimFault(const Camera& camera) {
    if (!isFinite(camera.position) || !isFinite(camera.target) || !isFinite(camera.up)) {
        return fmt::format("position {}, target {} or up {} is NaN or infinite; look for a division by 0",
                           toText(camera.position), toText(camera.target), toText(camera.up));
    }
    if (camera.position == camera.target) {
        return fmt::format(
            "the eye is on the target, at {}, so there is no direction to look in; move position or target",
            toText(camera.position));
    }
    const glm::vec3 forward = unitOr(camera.target - camera.position, {0, 0, -1});
    if (glm::length(glm::cross(forward, unitOr(camera.up, forward))) > 1e-6f) return {};
    return fmt::format("up {} lies along the view {}, so it cannot say which way is up; set up to one across the view",
                       toText(camera.up), toText(forward));
}

// glm::perspective(60, ...) takes the tangent of 30 radians, which no angle in use gives by chance.
std::optional<int> degreesTakenForRadians(const glm::mat4& projection) {
    for (int degrees = 10; degrees <= 120 && projection[2].w != 0; degrees += 5) {
        if (std::abs(projection[1].y * std::tan(degrees / 2.0) - 1) < 1e-5) return degrees;
    }
    return std::nullopt;
}

std::string ownProjectionFault(const glm::mat4& projection) {
    if (!isFinite(projection))
        return "its projection holds NaN or infinity; check that the aspect is a float above 0, and near is below far";
    if (const auto degrees = degreesTakenForRadians(projection))
        return fmt::format(
            "its projection was given the angle {0} in degrees, but takes radians; write glm::radians({0}.0f)",
            *degrees);
    if (projection[2].w == 0 && projection[3].w != 0) return {};  // parallel
    if (projection[3].z == -1 && projection[2].w != -1)
        return "its projection looks transposed; in GLM the -1 goes in m[2][3], which is column 2, row 3";
    if (projection[3].z == 0)
        return "its projection has a near plane of zero, which leaves no depth; give near a value such as 0.1";
    const float nearest = projection[3].z / projection[2].z, farthest = projection[3].z / (projection[2].z + 1);
    if (projection[2].w != -1 || projection[2].z == -1 || !(nearest > farthest && farthest > 0)) return {};
    return fmt::format("its projection's near plane ({:.4g}) is past its far plane ({:.4g}); swap them", nearest,
                       farthest);
}

std::string lensFault(const Camera& camera) {
    if (!(camera.nearPlane > 0))
        return fmt::format("the near plane is {:.4g}, but must be above zero; set nearPlane to, say, 0.1",
                           camera.nearPlane);
    if (!(camera.nearPlane < camera.farPlane) || std::isinf(camera.farPlane)) {
        return fmt::format(
            "the near plane ({:.4g}) must lie before a finite far plane ({:.4g}); make nearPlane the smaller",
            camera.nearPlane, camera.farPlane);
    }
    if (camera.fovDegrees > 0 && camera.fovDegrees < glm::pi<float>()) {
        return fmt::format("fovDegrees is {:.4g}, which looks like radians; give it in degrees: {:.4g}",
                           camera.fovDegrees, glm::degrees(camera.fovDegrees));
    }
    if (camera.fovDegrees > 0 && camera.fovDegrees < 180) return {};
    return fmt::format("fovDegrees is {:.4g}; give degrees between 0 and 180, such as 45", camera.fovDegrees);
}

// A glow, or a light that fades with distance, may well be brighter than 1. So it takes large whole numbers.
bool looksLikeBytes(const glm::vec3& color, float from) {
    const float most = std::max({color.r, color.g, color.b});
    return color == glm::round(color) && most >= from && most <= 255;
}

std::string asBytesFault(const std::string& what, const glm::vec3& color) {
    return fmt::format("{0} is {1}, which looks like 0-255, but 1 is full brightness; write easel::srgb{1}", what,
                       toText(color));
}

void addColorFaults(const FrameRequests& requests, const DrawRequest& draw, std::vector<std::string>& faults) {
    const Material& material = requests.materials[draw.material];
    const std::vector<Color>& colors = requests.meshes[draw.mesh].data().colors;
    const auto tinted =
        std::find_if(colors.begin(), colors.end(), [](const Color& c) { return looksLikeBytes(c, 32); });
    const std::pair<const char*, glm::vec3> all[] = {{"the diffuse colour", material.diffuse},
                                                     {"the specular colour", material.specular},
                                                     {"the ambient colour", material.ambient},
                                                     {"the emissive colour", material.emissive},
                                                     {"a vertex colour", tinted == colors.end() ? Color{} : *tinted}};
    for (const auto& named : all) {
        if (!looksLikeBytes(named.second, 32)) continue;
        return faults.push_back(
            asBytesFault(fmt::format("{} of {}", named.first, nameOf(requests, draw)), named.second));
    }
}

}  // namespace

std::string cameraFault(const Camera& camera) {
    std::string fault = camera.view ? ownViewFault(*camera.view) : aimFault(camera);
    if (!fault.empty()) return fault;
    return camera.projection ? ownProjectionFault(*camera.projection) : lensFault(camera);
}

std::vector<std::string> colorFaults(const FrameRequests& requests) {
    std::vector<std::string> faults;
    const PassRequest& screen = requests.screen;
    for (std::size_t i = 0; i < screen.lights.size(); ++i) {
        const Light& light = screen.lights[i];
        const bool fades = light.type != LightType::Directional && light.attenuation != glm::vec3{1, 0, 0};
        if (looksLikeBytes(light.color, fades ? 255 : 32))
            faults.push_back(asBytesFault(fmt::format("the colour of lights[{}]", i), light.color));
    }
    if (looksLikeBytes(screen.ambient, 8)) faults.push_back(asBytesFault("scene.ambient", screen.ambient));
    if (looksLikeBytes(screen.background, 2)) faults.push_back(asBytesFault("scene.background", screen.background));

    std::set<std::pair<std::uint32_t, std::uint32_t>> checked;
    for (std::size_t i = 0; i < requests.stepCount(); ++i) {
        if (!makesPicture(requests.step(i))) continue;
        for (const DrawRequest& draw : requests.step(i).draws) {
            if (draw.kind == DrawKind::Shape && checked.insert({draw.mesh, draw.material}).second)
                addColorFaults(requests, draw, faults);
        }
    }
    faults.erase(std::unique(faults.begin(), faults.end()), faults.end());
    return faults;
}

}  // namespace easel
