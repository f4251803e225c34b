include(GoogleTest)

file(GLOB sources CONFIGURE_DEPENDS *.cpp support/*.cpp)
add_executable(easel_tests ${sources})
target_include_directories(easel_tests PRIVATE .)
target_link_libraries(easel_tests PRIVATE easel_tools GTest::gmock_main Vulkan::Vulkan nlohmann_json::nlohmann_json)
target_compile_definitions(easel_tests PRIVATE SOURCE_FOLDER="${PROJECT_SOURCE_DIR}" BUILD_FOLDER="${PROJECT_BINARY_DIR}"
                                               CMAKE_PROGRAM="${CMAKE_COMMAND}" GLSLANG_PROGRAM="${EASEL_GLSLANG}")
target_compile_options(easel_tests PRIVATE -O0 -g1)
target_precompile_headers(easel_tests PRIVATE <gmock/gmock.h> <glm/glm.hpp> <glm/gtx/transform.hpp> <fmt/format.h> <filesystem>)
set_target_properties(easel_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/bin")
easel_enable_warnings(easel_tests)
set_target_properties(easel_tests PROPERTIES UNITY_BUILD ${EASEL_UNITY_BUILD} UNITY_BUILD_BATCH_SIZE 8 ENABLE_EXPORTS ON)
target_compile_options(easel_tests PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)  # It takes unity sources for headers.
set_source_files_properties(support/pretend_gpu.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
add_dependencies(easel_tests easel student examples bench_shaders)

if(NOT EASEL_SLOW_TESTS)
    set(all_but_slow TEST_FILTER "-Slow.*")
endif()
gtest_discover_tests(easel_tests ${all_but_slow} DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES PROPERTIES TIMEOUT 900)
# The tests that draw run on a second driver too.
find_file(EASEL_SWIFTSHADER vk_swiftshader_icd.json PATHS /usr/lib/chromium /opt/google/chrome)
if(EASEL_SWIFTSHADER)
    set(drawing Alpha Demo Example Explain Frames Layers Light Lighting Morph Passes Pbr Probe Shaders Shadow Skin Sky Textures)
    list(JOIN drawing ".*:" drawing)
    gtest_discover_tests(easel_tests TEST_PREFIX SwiftShader. TEST_FILTER "${drawing}.*" TEST_LIST second_driver_tests
        DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 900 ENVIRONMENT "VK_ICD_FILENAMES=${EASEL_SWIFTSHADER}")
elseif(EASEL_WARNINGS_AS_ERRORS)
    message(FATAL_ERROR "SwiftShader was not found; install Chromium or Chrome, or set EASEL_SWIFTSHADER to its .json file")
else()
    message(WARNING "SwiftShader was not found, so the tests run on one driver only. Chromium and Chrome bring it.")
endif()
target_compile_definitions(easel_tests PRIVATE SWIFTSHADER="$<$<BOOL:${EASEL_SWIFTSHADER}>:${EASEL_SWIFTSHADER}>")
# CTest would let a skipped test pass, so this file lists the tests again with that undone.
set_property(DIRECTORY APPEND PROPERTY TEST_INCLUDE_FILES "${CMAKE_CURRENT_SOURCE_DIR}/NoSkipping.cmake")

# `easel info` in small, as it would be on a machine that has none of the optional libraries.
file(GLOB optional_sources "${PROJECT_SOURCE_DIR}/base/src/import/optional/*.cpp")
add_executable(easel_without_optionals programs/load.cpp ${optional_sources}
    "$<FILTER:$<FILTER:$<TARGET_OBJECTS:easel_base>,INCLUDE,/src/(core|scene|import)/|/unity_(core|scene|import|obj|gltf|fbx)_>,EXCLUDE,/src/import/optional/>")
target_link_libraries(easel_without_optionals PRIVATE easel_import_settings)
easel_enable_warnings(easel_without_optionals)
add_dependencies(easel_without_optionals easel_base)
add_dependencies(easel_tests easel_without_optionals)
# The tests use these libraries' encoders. They must come after the real tinygltf and stb; base/CMakeLists.txt says why.
target_link_options(easel_tests PRIVATE LINKER:--no-as-needed)
foreach(library IN ITEMS "${EASEL_STB_LIBRARY}" "${EASEL_TINYGLTF_LIBRARY}" ${easel_optional_libraries})
    target_link_libraries(easel_tests PRIVATE "$<$<BOOL:${library}>:${library}>")
endforeach()

find_package(X11 REQUIRED)
add_executable(easel_drop programs/drop.cpp)
target_link_libraries(easel_drop PRIVATE X11::X11)
set_target_properties(easel_drop PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/bin")
easel_enable_warnings(easel_drop)
add_dependencies(easel_tests easel_drop)

easel_add_app(easel_steady programs/steady.cpp)
if(EASEL_SANITIZE MATCHES thread AND CMAKE_CXX_COMPILER_ID MATCHES Clang)
    # This sanitizer's own `operator new` wins, so there the program counts nothing, and is run for races alone.
    target_link_options(easel_steady PRIVATE LINKER:--allow-multiple-definition)
endif()
add_dependencies(easel_tests easel_steady)

add_subdirectory(fuzz)
add_subdirectory(promised)

include(DocumentedPrograms.cmake)
easel_test_programs_in(README.md)
easel_test_programs_in(docs/tutorial.md)
