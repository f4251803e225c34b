#include "render/shadow_plan.h"

#include "core/log.h"
#include "core/numbers.h"

namespace easel {
namespace {

// What is unlit is a marker, a bulb or a sky, and would only put the scene in the dark.
bool castsShadow(const FrameRequests& requests, const DrawRequest& draw) {
    if (draw.kind != DrawKind::Shape || !isFinite(draw.world)) return false;
    const Material& material = requests.materials[draw.material];
    if (requests.meshes[draw.mesh].data().topology != Topology::Triangles) return false;
    const PipelineState* pipeline = Internals::state(material.pipeline).get();
    if (!pipeline) return material.layer != Layer::Unlit;
    const PipelineSettings& settings = pipeline->settings;
    return settings.depthTest && settings.depthWrite && settings.blend == Blend::None;
}

// The area of a shape as flat as a floor; otherwise 0.
float flatArea(const Bounds& own, const glm::mat4& world) {
    std::array<float, 3> sides{};
    for (int i = 0; i < 3; ++i) sides[i] = own.size()[i] * glm::length(glm::vec3(world[i]));
    std::sort(sides.begin(), sides.end());
    return sides[0] <= sides[1] / 100 ? sides[1] * sides[2] : 0;
}

// In a light's eye space: around all that casts, and around all but the floor, which cannot shadow itself.
struct Extent {
    Bounds all, withoutFloor;
};

Extent extentOf(const FrameRequests& requests, const std::vector<DrawRequest>& draws, const glm::mat4& view) {
    Extent extent;
    Bounds floor;
    float floorArea = 0;
    for (const DrawRequest& draw : draws) {
        const Bounds& own = requests.boundsOf(draw.mesh);
        Bounds seen = own.transformed(view * draw.world);
        if (!isFinite(seen.min + seen.max)) continue;
        extent.all.include(seen);
        if (const float area = flatArea(own, draw.world);
            area > floorArea && !movesVertices(requests.materials[draw.material])) {
            floorArea = area;
            std::swap(floor, seen);
        }
        extent.withoutFloor.include(seen);
    }
    if (extent.withoutFloor.empty()) extent.withoutFloor = extent.all;
    return extent;
}

// Its size goes in steps and its middle by whole texels, so that edges do not crawl as things move.
glm::mat4 sunLens(const Extent& extent) {
    const glm::vec2 size = extent.withoutFloor.size();
    const float side = std::exp2(std::ceil(4 * std::log2(1.02f * std::max(size.x, size.y))) / 4),
                texel = side / shadowSide;
    const glm::vec2 middle = glm::round(glm::vec2(extent.withoutFloor.center()) / texel) * texel;
    return glm::ortho(middle.x - side / 2, middle.x + side / 2, middle.y - side / 2, middle.y + side / 2,
                      -extent.all.max.z - side / 10, -extent.all.min.z + side / 10);
}

// It sees the cone, or less if all that casts lies within less.
glm::mat4 spotLens(const Extent& extent, const Light& light) {
    const float farthest = -1.1f * extent.all.min.z, nearest = std::max(-0.9f * extent.all.max.z, farthest / 1000);
    float slope = std::tan(std::clamp(light.outerAngle, 0.01f, glm::radians(80.0f)));
    const Bounds& casters = extent.withoutFloor;
    const glm::vec2 aside = glm::max(glm::abs(casters.min), glm::abs(casters.max));
    if (casters.max.z < 0)
        slope = std::min(slope, std::exp2(std::ceil(4 * std::log2(std::max(aside.x, aside.y) / -casters.max.z)) / 4));
    return farthest > 0 ? glm::perspective(2 * std::atan(1.02f * slope), 1.0f, nearest, farthest) : glm::mat4{NAN};
}

bool isLit(const PassRequest& pass, Layer layer) {
    const bool hasColor = !pass.target || !pass.target->settings.colors.empty();
    return pass.kind == PassRequest::Draw && hasColor &&
           (layer == Layer::Own || layer == Layer::BlinnPhong || layer == Layer::TexturedShaded);
}

}  // namespace

void ShadowPlan::build(const FrameRequests& requests, const PassRequest& pass, Layer layer) {
    size_ = 0;
    for (std::size_t i = 0; isLit(pass, layer) && i < std::min(pass.lights.size(), maxLights); ++i) {
        const Light& light = pass.lights[i];
        if (!light.castsShadows) continue;
        if (light.type == LightType::Point || size_ == maxShadows) {
            warnOnce("lights[{}] casts no shadows, since only {} directional or spot lights can; {}", i, maxShadows,
                     light.type == LightType::Point ? "make it a spot" : "turn castsShadows off for another");
            continue;
        }
        Map& map = maps_[size_];
        map.pass.draws.clear();
        std::copy_if(pass.draws.begin(), pass.draws.end(), std::back_inserter(map.pass.draws),
                     [&](const DrawRequest& draw) { return castsShadow(requests, draw); });
        const bool isSun = light.type == LightType::Directional;
        const glm::mat4 view = Camera{.position = glm::vec3{0}, .target = light.direction}.viewMatrix() *
                               glm::translate(isSun ? glm::vec3{0} : -light.position);
        const Extent extent = extentOf(requests, map.pass.draws, view);
        if (extent.all.empty()) continue;
        const glm::mat4 lens = isSun ? sunLens(extent) : spotLens(extent, light);
        if (!isFinite(lens * view)) continue;
        map.pass.camera = {.view = view, .projection = lens};
        map.pass.lights = pass.lights;
        map.pass.isForShadows = true;
        map.light = i;
        map.texel = 2 / (lens[0].x * shadowSide);
        ++size_;
    }
}

void ShadowPlan::addTo(PassData& data, glm::vec2 imageSize) const {
    data.shadowCount = static_cast<std::int32_t>(size_);
    for (std::size_t i = 0; i < size_; ++i) {
        const Map& map = maps_[i];
        LightData& light = data.lights[map.light];
        light.cone.z = static_cast<float>(i + 1);
        data.shadows[i] = {*map.pass.camera.projection * *map.pass.camera.view,
                           light.position,
                           {glm::vec2(cornerOf(i)) / imageSize, float{shadowSide} / imageSize},
                           {map.texel, 1.0f / shadowSide, 0, 0}};
    }
}

}  // namespace easel
