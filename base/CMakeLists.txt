include("${PROJECT_SOURCE_DIR}/cmake/Shaders.cmake")

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
if(WIN32)
    add_library(easel_base STATIC ${sources})
else()
    # Shared, so that linking a student's program is quick.
    add_library(easel_base SHARED ${sources})
    target_link_libraries(easel_base PRIVATE Iconv::Iconv)
endif()
add_library(Easel::base ALIAS easel_base)
set_target_properties(easel_base PROPERTIES EXPORT_NAME base OUTPUT_NAME easel VISIBILITY_INLINES_HIDDEN ON
                                            LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")
easel_enable_warnings(easel_base)
easel_always_optimise(easel_base)
easel_embed_shaders(easel_base)
easel_compile_by_folder(easel_base ${sources})

target_compile_features(easel_base PUBLIC cxx_std_20)
target_compile_definitions(easel_base PUBLIC GLM_FORCE_DEPTH_ZERO_TO_ONE GLM_ENABLE_EXPERIMENTAL
                                      PRIVATE EASEL_VERSION="${PROJECT_VERSION}" NOMINMAX)
target_include_directories(easel_base PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>"
                                             "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>"
                                      PRIVATE src)
target_include_directories(easel_base SYSTEM PRIVATE "${EASEL_STB_INCLUDE}" "${EASEL_TINYGLTF_INCLUDE}")
target_link_libraries(easel_base PUBLIC glm::glm Vulkan::Vulkan
                                 PRIVATE ${easel_glslang} Threads::Threads glfw fmt::fmt CLI11::CLI11
                                         nlohmann_json::nlohmann_json tinyobjloader::tinyobjloader ${easel_imgui})
target_precompile_headers(easel_base PRIVATE <glm/glm.hpp> <glm/gtx/transform.hpp> <fmt/format.h> <algorithm> <filesystem>
                                             <map> <memory> <optional> <span> <unordered_map> <vector>)

foreach(library STB TINYGLTF)
    if(EASEL_${library}_LIBRARY)
        target_link_libraries(easel_base PRIVATE "${EASEL_${library}_LIBRARY}")
    else()
        set_property(SOURCE src/import/single_headers.cpp APPEND PROPERTY COMPILE_DEFINITIONS EASEL_COMPILE_${library})
    endif()
endforeach()

# After tinygltf and stb: Debian's Draco exports other versions of both, and the first library named wins.
target_link_libraries(easel_base PRIVATE ${easel_optional_libraries})
file(GLOB optional_sources src/import/optional/*.cpp)
set_source_files_properties(${optional_sources} PROPERTIES COMPILE_DEFINITIONS "${easel_optional_definitions}")

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    # Or the library would call the unoptimised copies of templates that a debug build of the app holds.
    target_compile_options(easel_base PRIVATE -fno-semantic-interposition)
    target_link_options(easel_base PRIVATE LINKER:-Bsymbolic-functions)
    # The shader compiler's symbols stay inside, apart from the copies in drivers and the validation layer.
    target_link_options(easel_base PRIVATE LINKER:--exclude-libs,ALL)
endif()
if(EASEL_SANITIZE MATCHES undefined)
    target_compile_options(easel_base PRIVATE -fno-sanitize=vptr)  # glslang is built without the type information.
endif()

# For test programs that compile the loaders again in another way.
add_library(easel_import_settings INTERFACE)
target_include_directories(easel_import_settings INTERFACE include src)
target_include_directories(easel_import_settings SYSTEM INTERFACE "${EASEL_STB_INCLUDE}" "${EASEL_TINYGLTF_INCLUDE}")
target_compile_definitions(easel_import_settings INTERFACE GLM_FORCE_DEPTH_ZERO_TO_ONE GLM_ENABLE_EXPERIMENTAL)
target_link_libraries(easel_import_settings INTERFACE glm::glm fmt::fmt Threads::Threads nlohmann_json::nlohmann_json
    tinyobjloader::tinyobjloader "$<$<BOOL:${EASEL_STB_LIBRARY}>:${EASEL_STB_LIBRARY}>"
    "$<$<BOOL:${EASEL_TINYGLTF_LIBRARY}>:${EASEL_TINYGLTF_LIBRARY}>")

# For the `easel` command and the tests, which may use the library's private headers.
add_library(easel_internals INTERFACE)
target_include_directories(easel_internals INTERFACE src)
target_link_libraries(easel_internals INTERFACE easel_base fmt::fmt Threads::Threads)
