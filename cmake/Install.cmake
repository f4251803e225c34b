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
    install(FILES CMakePresets.json run DESTINATION "${CMAKE_INSTALL_DATADIR}/easel")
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
              cmake/EaselAddApp.cmake cmake/app_folders.cpp.in
        DESTINATION "${package_folder}")
