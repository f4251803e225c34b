#include "support/busy_scene.h"

namespace easel::test {

Hooks busyScene(const Folder& folder) {
    const Pipeline tinting =
        createPipeline({.fragment = folder.write(
                            "tint.frag",
                            "in vec2 texCoord; uniform sampler2D source; buffer Tints { vec4 tints[]; }; out vec4 c;\n"
                            "void main() { c = texture(source, texCoord) * tints[0]; }\n")});
    const Pipeline filling =
        createPipeline({.compute = folder.write("fill.comp",
                                                "layout(local_size_x = 1) in; buffer Tints { vec4 tints[]; }; void "
                                                "main() { tints[0] = vec4(1, 0.5, 1, 1); }\n")});
    const RenderTarget target({.size = {32, 32}});
    const StorageBuffer tints(std::vector<glm::vec4>(1));
    const auto setup = [](Scene& scene) {
        MeshData data = Mesh::sphere(12).data();
        data.morphTargets = {{"grow", data.positions}};
        scene.add("ball", Mesh(data), Material::pbr({1, 0.5f, 0.2f}, 0.5f, 0.4f))[0].morphWeights = {1};
        scene.add("wall", square(), {.texture = quadrants()}).transform =
            glm::translate(-1.5f * zAxis) * glm::scale(glm::vec3{2});
        scene.lights = {Light::directional({1, -0.5f, -1})};
        scene.lights[0].castsShadows = true;
        scene.sky.panorama = Texture(Image(2, 1, glm::vec3{0.3f}, PixelFormat::Float16));
    };
    const auto draw = [=](Canvas& canvas, const Scene& scene, const Frame&) {
        canvas.compute(Material{.pipeline = filling}.set("tints", tints), 1);
        canvas.pass(target).draw(scene);
        canvas.draw(scene);
        canvas.draw(square(), glm::translate(glm::vec3{-2, 1.5f, 0}) * glm::scale(glm::vec3{0.5f}),
                    Material{.pipeline = tinting}.set("source", target.color()).set("tints", tints));
    };
    return {setup, {}, draw};
}

}  // namespace easel::test
