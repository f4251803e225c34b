#include "import/gltf/fittings.h"

#include "core/numbers.h"
#include "core/text.h"

namespace easel::gltf {
namespace {

float numberIn(const Json& object, const char* name, double fallback) {
    const float number = toFloat(object.value(name, fallback));
    if (!std::isfinite(number)) fail("has no usable \"{}\"; export the model again", name);
    return number;
}

Light lightFrom(const Json& source) {
    const std::string type = source.at("type");
    if (type != "point" && type != "spot" && type != "directional")
        fail("is of the unknown type \"{}\"; export it as a point, spot or sun", shortened(type));
    const auto color = source.value("color", std::array<float, 3>{1, 1, 1});
    const Json cone = source.value("spot", Json::object());
    // Pi lux make a white surface white, as a colour of 1 does.
    return {.type = type == "point"  ? LightType::Point
                    : type == "spot" ? LightType::Spot
                                     : LightType::Directional,
            .color = glm::vec3(color[0], color[1], color[2]) * numberIn(source, "intensity", 1) / glm::pi<float>(),
            .attenuation = {0, 0, 1},
            .innerAngle = numberIn(cone, "innerConeAngle", 0),
            .outerAngle = numberIn(cone, "outerConeAngle", glm::quarter_pi<double>()),
            .range = numberIn(source, "range", 0)};
}

Camera cameraFrom(const Json& source) {
    const std::string type = source.at("type");
    const Json& lens = source.at(type);
    Camera camera{.nearPlane = numberIn(lens, "znear", NAN)};
    camera.farPlane = numberIn(lens, "zfar", 1e6 * camera.nearPlane);
    if (type == "orthographic") {
        const float width = numberIn(lens, "xmag", NAN), height = numberIn(lens, "ymag", NAN);
        camera.projection = glm::ortho(-width, width, -height, height, camera.nearPlane, camera.farPlane);
    } else {
        camera.fovDegrees = glm::degrees(numberIn(lens, "yfov", NAN));
    }
    if (!isFinite(camera.projectionMatrix(1))) fail("has a lens that sees nothing; export the model again");
    return camera;
}

}  // namespace

void addFittings(MultiShapeObject& object, const Document& document, std::span<const NodeShapes> shapes,
                 Warnings& warnings) {
    const auto fittings = std::make_shared<Fittings>();
    for (std::size_t i = 0; i < shapes.size(); ++i) {
        const Node& node = document.nodes[i];
        if (!shapes[i].isShown()) continue;
        if (node.light >= 0)
            attempt(warnings, "a light", [&] {
                fittings->lights.emplace_back(shapes[i].first, lightFrom(lookUp(document.lights, node.light, "light")));
            });
        if (node.camera >= 0)
            attempt(warnings, "a camera", [&] {
                fittings->cameras.emplace_back(shapes[i].first,
                                               cameraFrom(lookUp(document.cameras, node.camera, "camera")));
            });
    }
    Internals::fittings(object) = fittings;
}

}  // namespace easel::gltf
