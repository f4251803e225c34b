# All but main is a library, so that the tests can reach it.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/tools/main\\.cpp$")
add_library(easel_tools STATIC ${sources})
target_include_directories(easel_tools PUBLIC .)
target_link_libraries(easel_tools PUBLIC easel_internals nlohmann_json::nlohmann_json)
easel_enable_warnings(easel_tools)
easel_compile_by_folder(easel_tools ${sources})
if(NOT MSVC)
    # Most of their time is spent waiting for other programs, so they are not worth optimising for long.
    target_compile_options(easel_tools PRIVATE -g1)
    set_source_files_properties(grading/compare_pictures.cpp PROPERTIES COMPILE_OPTIONS -O2)
endif()

# Only instructors need these two. Without one, a command that needs it names its package.
find_package(tomlplusplus QUIET)
find_package(LibArchive QUIET)
if(tomlplusplus_FOUND)
    target_link_libraries(easel_tools PRIVATE tomlplusplus::tomlplusplus)
    target_compile_definitions(easel_tools PRIVATE EASEL_HAS_TOML)
endif()
if(LibArchive_FOUND)
    target_link_libraries(easel_tools PRIVATE LibArchive::LibArchive)
    target_compile_definitions(easel_tools PRIVATE EASEL_HAS_ARCHIVE)
endif()

# Grading compiles students' code itself, and a new project gets a copy of Easel's source.
find_path(EASEL_GLM_FOLDER glm/glm.hpp REQUIRED)
file(RELATIVE_PATH bin_to_lib "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBDIR}")
file(RELATIVE_PATH bin_to_source "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_DATADIR}/easel")
file(GENERATE OUTPUT "generated/$<CONFIG>/build_facts.h" CONTENT "// Made by CMake.
#pragma once
#define EASEL_VERSION \"${PROJECT_VERSION}\"
#define EASEL_SOURCE_FOLDER R\"path(${PROJECT_SOURCE_DIR})path\"
#define EASEL_LIBRARY_FILE R\"path($<TARGET_FILE:easel_base>)path\"
#define EASEL_COMPILER R\"path(${CMAKE_CXX_COMPILER})path\"
#define EASEL_GLM_FOLDER R\"path(${EASEL_GLM_FOLDER})path\"
#define EASEL_CMAKE R\"path(${CMAKE_COMMAND})path\"
#define EASEL_GENERATOR R\"path(${CMAKE_GENERATOR})path\"
#define EASEL_TOOLCHAIN R\"path(${CMAKE_TOOLCHAIN_FILE})path\"
#define EASEL_VCPKG_INSTALLED R\"path(${VCPKG_INSTALLED_DIR})path\"
#define EASEL_BIN_TO_LIB R\"path(${bin_to_lib})path\"
#define EASEL_BIN_TO_SOURCE R\"path(${bin_to_source})path\"
")
target_include_directories(easel_tools SYSTEM PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/generated/$<CONFIG>")

add_executable(easel main.cpp)
target_link_libraries(easel PRIVATE easel_tools)
set_target_properties(easel PROPERTIES RUNTIME_OUTPUT_DIRECTORY "$<1:${CMAKE_BINARY_DIR}/bin>"
                                       INSTALL_RPATH "$<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>/${bin_to_lib}")
easel_enable_warnings(easel)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT EASEL_SANITIZE)
    # Or the system's libraries would call the unoptimised copies of templates that the tools hold.
    target_link_options(easel PRIVATE LINKER:--exclude-libs,ALL)
    target_compile_options(easel PRIVATE -O1)
endif()
