# easel_add_app(<name> <source>...)
#
# Builds a program as <build>/bin/<name>. It finds relative paths in the folder of the CMakeLists.txt that calls this.
function(easel_add_app name)
    if(NOT ARGN)
        message(FATAL_ERROR "easel_add_app(${name}) has no source files; write easel_add_app(${name} main.cpp)")
    endif()
    set(folders "${CMAKE_CURRENT_BINARY_DIR}/${name}_folders.cpp")
    configure_file("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/app_folders.cpp.in" "${folders}" @ONLY)
    add_executable(${name} "${folders}" ${ARGN})
    target_link_libraries(${name} PRIVATE Easel::base)
    # The generator expression keeps Visual Studio and Xcode from adding a Debug or Release folder.
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "$<1:${CMAKE_BINARY_DIR}/bin>")
    if(MSVC)
        target_compile_options(${name} PRIVATE /utf-8)
    else()
        target_compile_options(${name} PRIVATE -Wall $<$<BOOL:${EASEL_WARNINGS_AS_ERRORS}>:-Werror>)
    endif()
endfunction()
