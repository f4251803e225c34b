#include "app/scene_dump.h"

#include "core/json_text.h"
#include "core/log.h"
#include "core/text.h"
#include "scene/layer_names.h"
#include "scene/uniform_values.h"

#include <bit>

namespace easel {
namespace {

std::string toJson(float value) { return json::number(value); }
std::string toJson(const glm::vec3& value) { return json::numbers<float>({&value.x, 3}); }
std::string toJson(const glm::mat4& value) { return json::numbers<float>({&value[0].x, 16}); }

std::string toJson(const Bounds& bounds) {
    return bounds.empty() ? "null" : fmt::format(R"({{"min": {}, "max": {}}})", toJson(bounds.min), toJson(bounds.max));
}

std::string toJson(const Texture& texture) {
    return texture ? json::text(Internals::state(texture)->pixels->name) : "null";
}

std::string toJson(const UniformValue& value) {
    if (value.type.kind == ValueType::Sampled) return value.textures.empty() ? "null" : toJson(value.textures[0]);
    if (value.type.kind == ValueType::Buffer) return std::to_string(value.buffer.size());
    std::vector<std::string> numbers;
    for (const std::uint32_t word : value.words) {
        if (value.type.kind == ValueType::Float)
            numbers.push_back(toJson(std::bit_cast<float>(word)));
        else
            numbers.push_back(value.type.kind == ValueType::Int ? std::to_string(static_cast<std::int32_t>(word))
                                                                : std::to_string(word));
    }
    return "[" + join(numbers, ", ") + "]";
}

std::string toJson(const Material& material) {
    std::vector<std::string> uniforms;
    if (const UniformList* list = Internals::list(material.uniforms)) {
        for (const UniformValue& value : list->values)
            uniforms.push_back(json::text(value.name) + ": " + toJson(value));
    }
    const PipelineState* pipeline = Internals::state(material.pipeline).get();
    const auto layer = static_cast<std::size_t>(material.layer) - 1;
    return fmt::format(
        R"({{"diffuse": {}, "specular": {}, "ambient": {}, "emissive": {}, "shininess": {}, "opacity": {}, )"
        R"("metallic": {}, "roughness": {}, "texture": {}, "layer": "{}", "pipeline": {}, "uniforms": {{{}}}}})",
        toJson(material.diffuse), toJson(material.specular), toJson(material.ambient), toJson(material.emissive),
        toJson(material.shininess), toJson(material.opacity), toJson(material.metallic), toJson(material.roughness),
        toJson(material.texture),
        layer < layerNames().size()    ? layerNames()[layer]
        : material.layer == Layer::Pbr ? "pbr"
                                       : "unlit",
        pipeline ? json::text(utf8(pipeline->settings.fragment.filename())) : "null", join(uniforms, ", "));
}

std::string toJson(const Camera& camera, float aspect) {
    return fmt::format(R"({{"position": {}, "target": {}, "up": {}, "fovDegrees": {}, "nearPlane": {}, "farPlane": {},)"
                       "\n  "
                       R"("view": {}, "projection": {}}})",
                       toJson(camera.position), toJson(camera.target), toJson(camera.up), toJson(camera.fovDegrees),
                       toJson(camera.nearPlane), toJson(camera.farPlane), toJson(camera.viewMatrix()),
                       toJson(camera.projectionMatrix(aspect)));
}

std::string toJson(const Light& light) {
    constexpr const char* types[] = {"point", "directional", "spot"};
    return fmt::format(
        R"({{"type": "{}", "position": {}, "direction": {}, "color": {}, "attenuation": {}, "innerAngle": {}, "outerAngle": {}, )"
        R"("range": {}, "castsShadows": {}}})",
        types[static_cast<int>(light.type)], toJson(light.position), toJson(light.direction), toJson(light.color),
        toJson(light.attenuation), toJson(light.innerAngle), toJson(light.outerAngle), toJson(light.range),
        light.castsShadows);
}

std::string listOf(const std::vector<std::string>& items, const std::string& indent) {
    return items.empty() ? "[]" : "[\n" + indent + join(items, ",\n" + indent) + "]";
}

// The fields that a shape and a draw share.
std::string placedFields(const PosedMesh& posed, const Material& material) {
    const MeshData& data = posed.mesh.data();
    return fmt::format(R"("world": {}, "bounds": {}, "vertices": {}, "triangles": {}, "material": {})",
                       toJson(posed.world), toJson(posed.worldBounds()), data.positions.size(),
                       data.topology == Topology::Triangles ? cornerCount(data) / 3 : 0,
                       posed.mesh ? toJson(material) : "null");
}

std::string toJson(const MultiShapeObject& object) {
    Hierarchy hierarchy;
    const auto placed = hierarchy.place(object, object.transform);
    std::vector<std::string> shapes;
    for (std::size_t i = 0; i < placed.size(); ++i) {
        const std::optional<std::size_t> parent = object.parentOf(i);
        shapes.push_back(fmt::format(R"({{"name": {}, "parent": {}, "visible": {}, {}}})", json::text(object[i].name),
                                     parent ? json::text(object[*parent].name) : "null", placed[i].visible,
                                     placedFields(hierarchy.meshOf(i), object[i].material)));
    }
    return fmt::format(R"({{"name": {}, "visible": {}, "transform": {}, "bounds": {}, "shapes": {}}})",
                       json::text(object.name), object.visible, toJson(object.transform), toJson(object.bounds()),
                       listOf(shapes, "    "));
}

std::vector<std::string> drawsOf(const FrameRequests& requests) {
    std::vector<std::string> draws;
    for (std::size_t step = 0; step < requests.stepCount(); ++step) {
        const PassRequest& pass = requests.step(step);
        for (const DrawRequest& draw : pass.draws) {
            if (pass.kind != PassRequest::Draw || draw.kind != DrawKind::Shape) continue;
            draws.push_back(fmt::format(
                R"({{"pass": {}, "object": {}, "shape": {}, "copies": {}, {}}})", pass.target ? step + 1 : 0,
                draw.object ? json::text(draw.object->name) : "null",
                draw.object ? json::text((*draw.object)[draw.shape].name) : "null", std::max(draw.copies, 1U),
                placedFields(requests.posed(draw.mesh, draw.world), requests.materials[draw.material])));
        }
    }
    return draws;
}

}  // namespace

std::string dumpScene(const Scene& scene, const FrameRequests& requests, const Frame& frame) {
    std::vector<std::string> lights, objects;
    lights.reserve(scene.lights.size());
    for (const Light& light : scene.lights) lights.push_back(toJson(light));
    for (const MultiShapeObject& object : scene) objects.push_back(toJson(object));
    return fmt::format(
        "{{\"format\": {}, \"frame\": {}, \"time\": {}, \"ambient\": {}, \"background\": {},\n\"camera\": {},\n"
        "\"lights\": {},\n\"objects\": {},\n\"draws\": {}}}\n",
        sceneDumpFormat, frame.index, toJson(requests.time), toJson(scene.ambient), toJson(scene.background),
        toJson(scene.camera, static_cast<float>(requests.size.x) / static_cast<float>(requests.size.y)),
        listOf(lights, "  "), listOf(objects, "  "), listOf(drawsOf(requests), "  "));
}

}  // namespace easel
