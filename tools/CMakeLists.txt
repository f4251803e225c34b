# All but main is a library, so that the tests can reach it.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/tools/main\\.cpp$")
add_library(easel_tools STATIC ${sources})
target_include_directories(easel_tools PUBLIC .)
target_link_libraries(easel_tools PUBLIC easel_internals nlohmann_json::nlohmann_json)
target_compile_definitions(easel_tools PRIVATE EASEL_VERSION="${PROJECT_VERSION}")
set_target_properties(easel_tools PROPERTIES UNITY_BUILD ${EASEL_UNITY_BUILD} UNITY_BUILD_BATCH_SIZE 0)
easel_enable_warnings(easel_tools)

add_executable(easel main.cpp)
target_link_libraries(easel PRIVATE easel_tools)
set_target_properties(easel PROPERTIES RUNTIME_OUTPUT_DIRECTORY "$<1:${CMAKE_BINARY_DIR}/bin>")
easel_enable_warnings(easel)
