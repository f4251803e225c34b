# How Easel's own code is compiled. None of this reaches a student's targets.

function(easel_enable_warnings target)
    set_target_properties(${target} PROPERTIES CXX_STANDARD 20 CXX_EXTENSIONS OFF)
    if(MSVC)
        target_compile_options(${target} PRIVATE /W3 /utf-8 /bigobj)
    else()
        # Vulkan's structures are filled in by name, and what is left out is meant to be zero.
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers
                                                 $<$<BOOL:${EASEL_WARNINGS_AS_ERRORS}>:-Werror>)
    endif()
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION MATCHES "^12\\.")
        # GCC 12 sees impossible copies inside std::string in C++20 (its bug 105329).
        target_compile_options(${target} PRIVATE -Wno-restrict -Wno-stringop-overflow)
    endif()
endfunction()

# A student debugs their own code, and should not wait for ours while doing so.
function(easel_always_optimise target)
    if(EASEL_SANITIZE)
        target_compile_options(${target} PRIVATE -O1 -g1)
    elseif(NOT MSVC)
        target_compile_options(${target} PRIVATE -O2 $<$<CONFIG:Debug>:-g1>)
    endif()
endfunction()

# easel_compile_by_folder(<target> <source>...)
#
# A folder's files are compiled as one, since most of the time goes into the templates that they share.
function(easel_compile_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${EASEL_UNITY_BUILD} UNITY_BUILD_MODE GROUP)
    foreach(source IN LISTS ARGN)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME folder)
        # These have large headers of their own, or ones that define names which others use too.
        if(NOT source MATCHES "/(platform|single_headers|command_line|toml_reader)\\.cpp$")
            set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${folder})
        endif()
    endforeach()
    if(EASEL_SMALL_MEMORY AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
        # GCC sizes its heap by the machine's memory, and does not know of a container's limit.
        target_compile_options(${target} PRIVATE --param=ggc-min-expand=20 --param=ggc-min-heapsize=65536)
    endif()
endfunction()

# The apps that are added from here on share one precompiled header, since each would take seconds and 100 MB.
function(easel_share_precompiled_header)
    file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/shared_header.cpp" CONTENT "")
    add_library(easel_header OBJECT EXCLUDE_FROM_ALL "${PROJECT_BINARY_DIR}/shared_header.cpp")
    target_link_libraries(easel_header PRIVATE Easel::base)
    target_precompile_headers(easel_header PRIVATE <easel/easel.h>)
    target_compile_options(easel_header PRIVATE $<$<CXX_COMPILER_ID:MSVC>:/utf-8>)
    set(easel_shared_header easel_header PARENT_SCOPE)
endfunction()
