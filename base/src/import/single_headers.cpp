// The bodies of the header-only libraries, for systems that do not ship them compiled.
#ifdef EASEL_COMPILE_TINYGLTF
#define TINYGLTF_IMPLEMENTATION
#define TINYGLTF_NO_INCLUDE_JSON
#include <nlohmann/json.hpp>
// After the JSON library, which it uses.
#include <tiny_gltf.h>
#endif

#ifdef EASEL_COMPILE_STB
#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_WRITE_IMPLEMENTATION
#include <stb_image.h>
#include <stb_image_write.h>
#endif
