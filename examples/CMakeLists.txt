# Each folder is one program. None is built until it is asked for, as by `./run toon`.
file(GLOB programs CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" */main.cpp)
add_custom_target(examples)
foreach(program IN LISTS programs)
    cmake_path(GET program PARENT_PATH name)
    easel_add_app(${name} "${program}")
    set_target_properties(${name} PROPERTIES EXCLUDE_FROM_ALL ON)
    add_dependencies(examples ${name})
endforeach()
