cmake_minimum_required(VERSION 3.22)
project(Easel VERSION 0.1.0 DESCRIPTION "Vulkan starter code for graphics courses" LANGUAGES C CXX)

option(EASEL_BUILD_TESTS "Build the test suite" OFF)
option(EASEL_WARNINGS_AS_ERRORS "Fail on any compiler warning (for CI)" OFF)

if(PROJECT_IS_TOP_LEVEL)
    if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
        set(CMAKE_BUILD_TYPE Debug CACHE STRING "Debug or Release" FORCE)
    endif()
    set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()

include(GNUInstallDirs)
include(cmake/Dependencies.cmake)
include(cmake/CompilerSettings.cmake)
include(cmake/EaselAddApp.cmake)

add_subdirectory(base)
add_subdirectory(tools)
if(PROJECT_IS_TOP_LEVEL)
    add_subdirectory(student)
endif()
if(EASEL_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()

include(cmake/Install.cmake)
