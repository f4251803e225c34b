cmake_minimum_required(VERSION 3.22)
project(Student LANGUAGES C CXX)

set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_subdirectory(easel)
add_subdirectory(student)
