#include "render/shader_data.h"

#include "core/log.h"
#include "core/numbers.h"
#include "core/thread_pool.h"

#include <algorithm>

namespace easel {
namespace {

LightData makeLightData(const Light& light, std::size_t index) {
    const glm::vec3 direction = unitOr(light.direction, glm::vec3{0});
    if (light.type != LightType::Point && direction == glm::vec3{0}) {
        warnOnce("lights[{}] has no direction, so it lights nothing; give it the way it travels, such as (0, -1, 0)",
                 index);
    }
    LightData data{.position = {light.position, 1},
                   .color = {light.color, 0},
                   .axis = {direction, 0},
                   .attenuation = {light.attenuation, light.range > 0 ? 1 / light.range : 0},
                   .cone = {0, 1, 0, 0}};
    if (light.type == LightType::Directional) {
        data.position = {-direction, 0};
        data.attenuation = {1, 0, 0, 0};
    } else if (light.type == LightType::Spot) {
        if (light.outerAngle > glm::pi<float>()) {
            warnOnce("lights[{}] is a spot whose angle is over pi; angles are in radians, so use glm::radians", index);
        }
        const float outer = std::cos(std::min(light.outerAngle, glm::pi<float>()));
        const float scale = 1 / std::max(std::cos(std::min(light.innerAngle, light.outerAngle)) - outer, 1e-5f);
        data.cone = {scale, -outer * scale, 0, 0};
    }
    return data;
}

}  // namespace

PassData makePassData(const FrameRequests& requests, const PassRequest& pass, const DrawList& list, glm::vec2 size,
                      std::uint32_t skyLevels) {
    const Sky& sky = requests.sky;
    const glm::mat4 toWorld = glm::inverse(list.view);
    const bool isParallel = list.projection[2].w == 0;
    PassData data{.view = list.view,
                  .projection = list.projection,
                  .viewProjection = list.projection * list.view,
                  .clipToWorld = glm::mat4(glm::inverse(glm::dmat4(list.projection) * glm::dmat4(list.view))),
                  .cameraPosition = toWorld[3],
                  .eye = toWorld[isParallel ? 2 : 3],
                  .ambient = {pass.ambient, 0},
                  .depthRange = list.depthRange,
                  .size = size,
                  .time = requests.time,
                  .sky = {sky.brightness, std::cos(sky.rotation), std::sin(sky.rotation), skyLevels - 1},
                  .exposure = requests.exposure,
                  .toneMapping = requests.toneMapping ? 1 : 0};
    if (pass.lights.size() > maxLights) {
        warnOnce(
            "the scene has more than {0} lights, and only the first {0} shine; if you add them every frame, clear "
            "scene.lights first",
            maxLights);
    }
    for (std::size_t i = 0; i < std::min(pass.lights.size(), maxLights); ++i)
        data.lights[data.lightCount++] = makeLightData(pass.lights[i], i);
    data.sceneLightCount = data.lightCount;
    if (pass.lights.empty())
        data.lights[data.lightCount++] =
            makeLightData(Light::directional(unitOr(-glm::vec3(toWorld[2]), {0, 0, -1})), 0);
    return data;
}

void writeInstances(const PassRequest& pass, const DrawList& list, InstanceData* target) {
    parallelSlices(list.instances.size(), DrawList::drawsWorthAThread, [&](std::size_t first, std::size_t end) {
        for (std::size_t i = first; i < end; ++i) target[i] = {pass.draws[list.instances[i]].world, list.instances[i]};
    });
}

DrawData makeDrawData(const Material& material, const Batch& batch, std::uint32_t firstInstance) {
    const Look& look = batch.look;
    return {material.diffuse,
            material.opacity,
            material.specular,
            material.shininess,
            material.ambient,
            look.alphaCutoff,
            look.glows ? material.emissive : glm::vec3{0},
            material.bumpScale,
            std::max(1.0f, material.pointSize),
            firstInstance + batch.firstInstance,
            batch.copies > 0 ? 0U : 1U,
            batch.kind == DrawKind::FullScreen ? 1U : 0U,
            material.metallic,
            material.roughness,
            material.occlusionStrength};
}

}  // namespace easel
