# Every .cpp file in and below this folder is part of the program. Grading does the same, and never reads this file.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
easel_add_app(student ${sources})
target_include_directories(student PRIVATE .)
if(NOT MSVC)
    # One mistake with a GLM type can print hundreds of lines. This stops at the one that matters.
    target_compile_options(student PRIVATE -Wfatal-errors)
endif()
