# Compiles the built-in shaders to lists of SPIR-V words, which base/src/shader/builtin_shaders.cpp includes.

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
    # The includes are needed as text too, for the shaders that students compile.
    set(texts "")
    foreach(include IN LISTS includes)
        file(READ "${include}" text)
        file(RELATIVE_PATH name "${source_folder}" "${include}")
        string(APPEND texts "{\"${name}\", R\"glsl(${text})glsl\"},\n")
    endforeach()
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${includes})
    file(CONFIGURE OUTPUT "${output_folder}/includes.inc" CONTENT "@texts@" @ONLY)
    target_include_directories(${target} SYSTEM PRIVATE "${output_folder}")
endfunction()
