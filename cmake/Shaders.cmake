# Compiles the built-in shaders to lists of SPIR-V words, which base/src/render/builtin_shaders.cpp includes.

function(easel_embed_shaders target)
    set(source_folder "${PROJECT_SOURCE_DIR}/shaders")
    set(output_folder "${CMAKE_CURRENT_BINARY_DIR}/generated")
    file(GLOB stages CONFIGURE_DEPENDS "${source_folder}/*.vert" "${source_folder}/*.frag" "${source_folder}/*.comp")
    file(GLOB_RECURSE includes CONFIGURE_DEPENDS "${source_folder}/*.glsl")
    file(MAKE_DIRECTORY "${output_folder}")
    foreach(stage IN LISTS stages)
        cmake_path(GET stage FILENAME name)
        add_custom_command(OUTPUT "${output_folder}/${name}.inc"
            COMMAND "${EASEL_GLSLANG}" --quiet -V --target-env vulkan1.1 -x "-I${source_folder}"
                    -o "${output_folder}/${name}.inc" "${stage}"
            DEPENDS "${stage}" ${includes}
            COMMENT "Compiling shader ${name}"
            VERBATIM)
        target_sources(${target} PRIVATE "${output_folder}/${name}.inc")
    endforeach()
    target_include_directories(${target} SYSTEM PRIVATE "${output_folder}")
endfunction()
