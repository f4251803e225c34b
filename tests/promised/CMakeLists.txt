# A folder for each release that added something. What is in one is never changed: see docs/contributing.md.
easel_add_app(promised_1_0 1.0/whole_api.cpp)
target_link_libraries(promised_1_0 PRIVATE Vulkan::Vulkan)
add_dependencies(easel_tests promised_1_0)
