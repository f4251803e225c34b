# The programs that ./run bench times. All are optimised, and none is built until it is asked for.
foreach(stage vert frag)
    add_custom_command(OUTPUT raw.${stage}.inc
        COMMAND "${EASEL_GLSLANG}" --quiet -V -x -o raw.${stage}.inc "${CMAKE_CURRENT_SOURCE_DIR}/raw.${stage}"
        DEPENDS raw.${stage} VERBATIM)
endforeach()
# It gets the same settings for the allocator as Easel, which make a CPU driver several times quicker.
add_custom_target(bench_shaders DEPENDS raw.vert.inc raw.frag.inc)
add_executable(bench_raw raw_vulkan.cpp ../base/src/core/platform.cpp)
add_dependencies(bench_raw bench_shaders)
target_include_directories(bench_raw PRIVATE ../base/src)
target_link_libraries(bench_raw PRIVATE Vulkan::Vulkan glm::glm)
target_include_directories(bench_raw SYSTEM PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
target_compile_definitions(bench_raw PRIVATE GLM_FORCE_DEPTH_ZERO_TO_ONE GLM_ENABLE_EXPERIMENTAL)

add_executable(bench_plain plain_loaders.cpp)
target_link_libraries(bench_plain PRIVATE easel_import_settings)

unset(easel_shared_header)  # It is compiled with other options.
easel_add_app(bench_cubes cubes.cpp)

add_custom_target(bench)
foreach(program bench_raw bench_plain bench_cubes)
    easel_enable_warnings(${program})
    easel_always_optimise(${program})
    set_target_properties(${program} PROPERTIES EXCLUDE_FROM_ALL ON RUNTIME_OUTPUT_DIRECTORY "$<1:${CMAKE_BINARY_DIR}/bin>")
    add_dependencies(bench ${program})
endforeach()
add_dependencies(bench easel student)
