# A package that holds no absolute path of its own, so that it can be moved.

include(CMakePackageConfigHelpers)
set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/Easel")

install(TARGETS easel_base EXPORT EaselTargets)
# Optional, since ./run builds only the demo.
install(TARGETS easel OPTIONAL)
install(DIRECTORY base/include/easel TYPE INCLUDE)
# What `easel new` and `easel pack` copy into a project.
install(DIRECTORY base cmake shaders tools DESTINATION "${CMAKE_INSTALL_DATADIR}/easel")
install(FILES CMakeLists.txt LICENSE DESTINATION "${CMAKE_INSTALL_DATADIR}/easel")
if(EXISTS "${PROJECT_SOURCE_DIR}/templates")
    install(DIRECTORY docs templates DESTINATION "${CMAKE_INSTALL_DATADIR}/easel")
    install(FILES CMakePresets.json run vcpkg.json DESTINATION "${CMAKE_INSTALL_DATADIR}/easel")
endif()
install(EXPORT EaselTargets NAMESPACE Easel:: DESTINATION "${package_folder}")

if(WIN32)
    set(easel_static_dependencies Threads SPIRV-Tools-opt glslang glfw3 fmt CLI11 nlohmann_json tinyobjloader)
    foreach(package imgui assimp draco meshoptimizer WebP)
        if(${package}_FOUND)
            list(APPEND easel_static_dependencies ${package})
        endif()
    endforeach()
endif()
configure_package_config_file(cmake/EaselConfig.cmake.in EaselConfig.cmake INSTALL_DESTINATION "${package_folder}")
write_basic_package_version_file(EaselConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES "${PROJECT_BINARY_DIR}/EaselConfig.cmake" "${PROJECT_BINARY_DIR}/EaselConfigVersion.cmake"
              cmake/EaselAddApp.cmake cmake/app_folders.cpp.in cmake/utf8.manifest
        DESTINATION "${package_folder}")

# `cpack` makes a .deb. The shared libraries that it depends on are worked out; these are for building and drawing.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Easel project")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "The library, its headers and CMake package, and the easel command.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "g++, cmake (>= 3.22), make, libglm-dev, libvulkan-dev, mesa-vulkan-drivers | vulkan-icd")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "vulkan-validationlayers, bubblewrap, fonts-dejavu-core")
include(CPack)
