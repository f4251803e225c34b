# How Easel's own code is compiled. None of this reaches a student's targets.

function(easel_enable_warnings target)
    set_target_properties(${target} PROPERTIES CXX_STANDARD 20 CXX_EXTENSIONS OFF)
    if(MSVC)
        target_compile_options(${target} PRIVATE /W3 /utf-8)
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
    if(NOT MSVC)
        target_compile_options(${target} PRIVATE -O2 $<$<CONFIG:Debug>:-g1>)
    endif()
endfunction()
