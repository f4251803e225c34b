# Every .cpp file in this folder is part of the program.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
easel_add_app(student ${sources})
