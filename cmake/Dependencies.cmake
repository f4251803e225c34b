# Finds the system's libraries. All that are missing are reported together, each with its package.

set(easel_missing_packages "")

# easel_require(<CMake package> <Debian package>)
macro(easel_require name package)
    find_package(${name} QUIET)
    if(NOT ${name}_FOUND)
        list(APPEND easel_missing_packages ${package})
    endif()
endmacro()

# easel_require_path(<find_path|find_library|find_program> <variable> <Debian package> <arguments of that command>...)
macro(easel_require_path command variable package)
    cmake_language(CALL ${command} ${variable} ${ARGN})
    if(NOT ${variable})
        list(APPEND easel_missing_packages ${package})
    endif()
endmacro()

find_package(Threads REQUIRED)
easel_require(Vulkan libvulkan-dev)
easel_require(glfw3 libglfw3-dev)
easel_require(glm libglm-dev)
easel_require(fmt libfmt-dev)
easel_require(CLI11 libcli11-dev)
easel_require(nlohmann_json nlohmann-json3-dev)
easel_require(tinyobjloader libtinyobjloader-dev)
easel_require_path(find_path EASEL_TINYGLTF_INCLUDE libtinygltf-dev tiny_gltf.h)
easel_require_path(find_path EASEL_STB_INCLUDE libstb-dev stb_image.h PATH_SUFFIXES stb)
easel_require_path(find_program EASEL_GLSLANG glslang-tools NAMES glslangValidator glslang PATH_SUFFIXES glslang)
if(NOT WIN32)
    easel_require(Iconv libc6-dev)
endif()
if(EASEL_BUILD_TESTS)
    easel_require(GTest "libgtest-dev;libgmock-dev")
endif()

if(easel_missing_packages)
    list(JOIN easel_missing_packages " " easel_missing_packages)
    message(FATAL_ERROR "Easel needs packages that are not installed. On Debian or Ubuntu, run ./run, or:\n"
                        "  sudo apt-get install ${easel_missing_packages}\n"
                        "On other systems, install the same libraries under the names they have there.")
endif()

# These two come compiled on Debian. Where they are headers alone, base/src/import/single_headers.cpp compiles them.
find_library(EASEL_TINYGLTF_LIBRARY tinygltf)
find_library(EASEL_STB_LIBRARY stb)
