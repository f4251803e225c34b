#include "import/gltf/extensions.h"

#include "core/log.h"
#include "core/text.h"

#include <set>

namespace easel::gltf {

void checkExtensions(const std::vector<std::string>& required) {
    // Without a decoder for WebP or KTX2 a model still has its shape, and its images get a stand-in.
    static const std::set<std::string_view> known{"KHR_texture_transform",
                                                  "KHR_mesh_quantization",
                                                  "KHR_materials_unlit",
                                                  "KHR_materials_pbrSpecularGlossiness",
                                                  "KHR_materials_emissive_strength",
                                                  "EXT_mesh_gpu_instancing",
                                                  "KHR_draco_mesh_compression",
                                                  "EXT_meshopt_compression",
                                                  "EXT_texture_webp",
                                                  "KHR_texture_basisu",
                                                  "KHR_lights_punctual"};
    for (const std::string& name : required) {
        if (known.contains(name)) continue;
        fail("needs the glTF extension {}, which Easel does not read; export the model without it", shortened(name));
    }
}

}  // namespace easel::gltf
