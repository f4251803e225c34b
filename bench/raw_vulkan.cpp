// The cube field in raw Vulkan, with nothing that this one picture does not need. It prints a line per frame: the whole
// time and the recording time, in milliseconds.  Usage: bench_raw COUNT FRAMES instanced|each [PICTURE.ppm]
//
// "each" records a descriptor bind and a draw for every cube, and lets the device finish before each frame.
#include "core/platform.h"
#include "cube_field.h"

#include <vulkan/vulkan.h>

#include <chrono>
#include <cstdio>
#include <cstring>
#include <string>
#include <vector>

namespace {

constexpr std::uint32_t width = 1280, height = 720;
constexpr std::uint32_t vertexCode[] = {
#include "raw.vert.inc"
};
constexpr std::uint32_t fragmentCode[] = {
#include "raw.frag.inc"
};

void must(VkResult result) {
    if (result == VK_SUCCESS) return;
    std::fprintf(stderr, "Vulkan failed with %d\n", result);
    std::exit(1);
}

double now() {
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

// The process ends without destroying anything, which is the quickest way.
struct Raw {
    VkPhysicalDevice physical{};
    VkDevice device{};
    VkQueue queue{};
    VkImage color{};
    VkRenderPass pass{};
    VkFramebuffer framebuffer{};
    VkPipelineLayout layout{};
    VkPipeline pipeline{};
    VkDescriptorSet set{};
    VkBuffer buffer{};
    char* mapped{};
    VkCommandBuffer commands[2]{};
    VkFence fences[2]{};

    template <class Handle, class Info, class Create>
    Handle make(Create create, const Info& info) const {
        Handle handle{};
        must(create(device, &info, nullptr, &handle));
        return handle;
    }

    void open() {
        const VkApplicationInfo application{.sType = VK_STRUCTURE_TYPE_APPLICATION_INFO,
                                            .apiVersion = VK_API_VERSION_1_1};
        const VkInstanceCreateInfo info{.sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
                                        .pApplicationInfo = &application};
        VkInstance instance{};
        must(vkCreateInstance(&info, nullptr, &instance));
        std::uint32_t one = 1;
        vkEnumeratePhysicalDevices(instance, &one, &physical);
        const float priority = 1;
        const VkDeviceQueueCreateInfo queues{
            .sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO, .queueCount = 1, .pQueuePriorities = &priority};
        const VkDeviceCreateInfo opening{
            .sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO, .queueCreateInfoCount = 1, .pQueueCreateInfos = &queues};
        must(vkCreateDevice(physical, &opening, nullptr, &device));
        vkGetDeviceQueue(device, 0, 0, &queue);
        auto* pool = make<VkCommandPool>(
            vkCreateCommandPool, VkCommandPoolCreateInfo{.sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
                                                         .flags = VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT});
        const VkCommandBufferAllocateInfo two{
            .sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO, .commandPool = pool, .commandBufferCount = 2};
        must(vkAllocateCommandBuffers(device, &two, commands));
        for (VkFence& fence : fences)
            fence = make<VkFence>(vkCreateFence, VkFenceCreateInfo{VK_STRUCTURE_TYPE_FENCE_CREATE_INFO, nullptr,
                                                                   VK_FENCE_CREATE_SIGNALED_BIT});
    }

    VkDeviceMemory allocate(const VkMemoryRequirements& needs, VkMemoryPropertyFlags wanted) const {
        VkPhysicalDeviceMemoryProperties all;
        vkGetPhysicalDeviceMemoryProperties(physical, &all);
        std::uint32_t type = 0;
        while ((needs.memoryTypeBits >> type & 1) == 0 || (all.memoryTypes[type].propertyFlags & wanted) != wanted)
            ++type;
        return make<VkDeviceMemory>(
            vkAllocateMemory, VkMemoryAllocateInfo{VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, nullptr, needs.size, type});
    }

    VkImageView makeImage(VkImage& image, VkFormat format, VkImageUsageFlags usage, VkImageAspectFlags aspect) const {
        image = make<VkImage>(vkCreateImage, VkImageCreateInfo{.sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
                                                               .imageType = VK_IMAGE_TYPE_2D,
                                                               .format = format,
                                                               .extent = {width, height, 1},
                                                               .mipLevels = 1,
                                                               .arrayLayers = 1,
                                                               .samples = VK_SAMPLE_COUNT_1_BIT,
                                                               .usage = usage});
        VkMemoryRequirements needs;
        vkGetImageMemoryRequirements(device, image, &needs);
        must(vkBindImageMemory(device, image, allocate(needs, VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT), 0));
        return make<VkImageView>(vkCreateImageView,
                                 VkImageViewCreateInfo{.sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
                                                       .image = image,
                                                       .viewType = VK_IMAGE_VIEW_TYPE_2D,
                                                       .format = format,
                                                       .subresourceRange = {aspect, 0, 1, 0, 1}});
    }

    void makeTarget() {
        VkImage depth{};
        const VkImageView views[] = {
            makeImage(color, VK_FORMAT_R8G8B8A8_SRGB,
                      VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT, VK_IMAGE_ASPECT_COLOR_BIT),
            makeImage(depth, VK_FORMAT_D32_SFLOAT, VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT,
                      VK_IMAGE_ASPECT_DEPTH_BIT)};
        const VkAttachmentDescription attachments[] = {{.format = VK_FORMAT_R8G8B8A8_SRGB,
                                                        .samples = VK_SAMPLE_COUNT_1_BIT,
                                                        .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
                                                        .finalLayout = VK_IMAGE_LAYOUT_GENERAL},
                                                       {.format = VK_FORMAT_D32_SFLOAT,
                                                        .samples = VK_SAMPLE_COUNT_1_BIT,
                                                        .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
                                                        .storeOp = VK_ATTACHMENT_STORE_OP_DONT_CARE,
                                                        .finalLayout = VK_IMAGE_LAYOUT_GENERAL}};
        const VkAttachmentReference first{0, VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL},
            second{1, VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL};
        const VkSubpassDescription subpass{
            .colorAttachmentCount = 1, .pColorAttachments = &first, .pDepthStencilAttachment = &second};
        const VkSubpassDependency order{VK_SUBPASS_EXTERNAL,
                                        0,
                                        VK_PIPELINE_STAGE_ALL_GRAPHICS_BIT,
                                        VK_PIPELINE_STAGE_ALL_GRAPHICS_BIT,
                                        VK_ACCESS_MEMORY_WRITE_BIT,
                                        VK_ACCESS_MEMORY_WRITE_BIT | VK_ACCESS_MEMORY_READ_BIT,
                                        0};
        pass = make<VkRenderPass>(vkCreateRenderPass,
                                  VkRenderPassCreateInfo{VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO, nullptr, 0, 2,
                                                         attachments, 1, &subpass, 1, &order});
        framebuffer = make<VkFramebuffer>(
            vkCreateFramebuffer, VkFramebufferCreateInfo{VK_STRUCTURE_TYPE_FRAMEBUFFER_CREATE_INFO, nullptr, 0, pass, 2,
                                                         views, width, height, 1});
    }

    void makeBuffer(VkDeviceSize size) {
        constexpr VkBufferUsageFlags usage = VK_BUFFER_USAGE_VERTEX_BUFFER_BIT | VK_BUFFER_USAGE_INDEX_BUFFER_BIT |
                                             VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT;
        buffer = make<VkBuffer>(
            vkCreateBuffer,
            VkBufferCreateInfo{.sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO, .size = size, .usage = usage});
        VkMemoryRequirements needs;
        vkGetBufferMemoryRequirements(device, buffer, &needs);
        VkDeviceMemory memory =
            allocate(needs, VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT);
        must(vkBindBufferMemory(device, buffer, memory, 0));
        must(vkMapMemory(device, memory, 0, size, 0, reinterpret_cast<void**>(&mapped)));

        constexpr VkDescriptorType type = VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC;
        const VkDescriptorSetLayoutBinding binding{0, type, 1, VK_SHADER_STAGE_VERTEX_BIT};
        auto* setLayout = make<VkDescriptorSetLayout>(
            vkCreateDescriptorSetLayout,
            VkDescriptorSetLayoutCreateInfo{VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO, nullptr, 0, 1,
                                            &binding});
        const VkDescriptorPoolSize room{type, 1};
        auto* pool = make<VkDescriptorPool>(
            vkCreateDescriptorPool,
            VkDescriptorPoolCreateInfo{VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, nullptr, 0, 1, 1, &room});
        const VkDescriptorSetAllocateInfo one{VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO, nullptr, pool, 1,
                                              &setLayout};
        must(vkAllocateDescriptorSets(device, &one, &set));
        const VkDescriptorBufferInfo camera{buffer, 0, 80};
        const VkWriteDescriptorSet write{.sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
                                         .dstSet = set,
                                         .descriptorCount = 1,
                                         .descriptorType = type,
                                         .pBufferInfo = &camera};
        vkUpdateDescriptorSets(device, 1, &write, 0, nullptr);
        layout = make<VkPipelineLayout>(
            vkCreatePipelineLayout,
            VkPipelineLayoutCreateInfo{VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO, nullptr, 0, 1, &setLayout});
    }

    VkPipelineShaderStageCreateInfo makeStage(VkShaderStageFlagBits stage, const std::uint32_t* code,
                                              std::size_t size) const {
        auto* shader = make<VkShaderModule>(
            vkCreateShaderModule,
            VkShaderModuleCreateInfo{VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO, nullptr, 0, size, code});
        return {VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO, nullptr, 0, stage, shader, "main"};
    }

    // Both faces are drawn, as Easel does unless it is told otherwise.
    void makePipeline() {
        const VkPipelineShaderStageCreateInfo stages[] = {
            makeStage(VK_SHADER_STAGE_VERTEX_BIT, vertexCode, sizeof vertexCode),
            makeStage(VK_SHADER_STAGE_FRAGMENT_BIT, fragmentCode, sizeof fragmentCode)};
        const VkVertexInputBindingDescription bindings[] = {{0, 24, VK_VERTEX_INPUT_RATE_VERTEX},
                                                            {1, 64, VK_VERTEX_INPUT_RATE_INSTANCE}};
        std::vector<VkVertexInputAttributeDescription> attributes{{0, 0, VK_FORMAT_R32G32B32_SFLOAT, 0},
                                                                  {1, 0, VK_FORMAT_R32G32B32_SFLOAT, 12}};
        for (std::uint32_t column = 0; column < 4; ++column)
            attributes.push_back({2 + column, 1, VK_FORMAT_R32G32B32A32_SFLOAT, 16 * column});
        const VkPipelineVertexInputStateCreateInfo input{
            VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO, nullptr, 0, 2, bindings, 6, attributes.data()};
        const VkPipelineInputAssemblyStateCreateInfo assembly{
            VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO, nullptr, 0,
            VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST};
        const VkViewport flipped{0, height, width, -float{height}, 0, 1};
        const VkRect2D all{{0, 0}, {width, height}};
        const VkPipelineViewportStateCreateInfo viewport{
            VK_STRUCTURE_TYPE_PIPELINE_VIEWPORT_STATE_CREATE_INFO, nullptr, 0, 1, &flipped, 1, &all};
        const VkPipelineRasterizationStateCreateInfo raster{
            .sType = VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO, .lineWidth = 1};
        const VkPipelineMultisampleStateCreateInfo samples{VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
                                                           nullptr, 0, VK_SAMPLE_COUNT_1_BIT};
        const VkPipelineDepthStencilStateCreateInfo depth{VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
                                                          nullptr,
                                                          0,
                                                          VK_TRUE,
                                                          VK_TRUE,
                                                          VK_COMPARE_OP_LESS_OR_EQUAL};
        const VkPipelineColorBlendAttachmentState written{.colorWriteMask = 15};
        const VkPipelineColorBlendStateCreateInfo blend{
            .sType = VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO,
            .attachmentCount = 1,
            .pAttachments = &written};
        const VkGraphicsPipelineCreateInfo info{VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
                                                nullptr,
                                                0,
                                                2,
                                                stages,
                                                &input,
                                                &assembly,
                                                nullptr,
                                                &viewport,
                                                &raster,
                                                &samples,
                                                &depth,
                                                &blend,
                                                nullptr,
                                                layout,
                                                pass};
        must(vkCreateGraphicsPipelines(device, VK_NULL_HANDLE, 1, &info, nullptr, &pipeline));
    }

    VkCommandBuffer begin(int slot) const {
        must(vkWaitForFences(device, 1, &fences[slot], VK_TRUE, UINT64_MAX));
        must(vkResetFences(device, 1, &fences[slot]));
        const VkCommandBufferBeginInfo info{VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO, nullptr,
                                            VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT};
        must(vkBeginCommandBuffer(commands[slot], &info));
        return commands[slot];
    }

    void submit(int slot) const {
        must(vkEndCommandBuffer(commands[slot]));
        const VkSubmitInfo info{
            .sType = VK_STRUCTURE_TYPE_SUBMIT_INFO, .commandBufferCount = 1, .pCommandBuffers = &commands[slot]};
        must(vkQueueSubmit(queue, 1, &info, fences[slot]));
    }
};

// Where things are in the one buffer.
constexpr VkDeviceSize verticesAt = 256, indicesAt = 1024, instancesAt = 2048;

void writeScene(char* bytes, int count) {
    const glm::vec4 eye{0, 0, distanceFor(count), 1};
    const glm::mat4 viewProjection =
        glm::perspective(glm::radians(45.0f), float{width} / height, 0.1f, 1000.0f) * glm::translate(-glm::vec3(eye));
    std::memcpy(bytes, &viewProjection, 64);
    std::memcpy(bytes + 64, &eye, 16);
    auto* vertex = reinterpret_cast<glm::vec3*>(bytes + verticesAt);
    auto* index = reinterpret_cast<std::uint16_t*>(bytes + indicesAt);
    const glm::mat3 axes{1};
    for (int face = 0; face < 6; ++face) {
        const glm::vec3 normal = axes[face % 3] * (face < 3 ? 1.0f : -1.0f), across = axes[(face + 1) % 3],
                        up = glm::cross(normal, across);
        for (const glm::vec2 corner : {glm::vec2{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}) {
            *vertex++ = (normal + corner.x * across + corner.y * up) / 2.0f;
            *vertex++ = normal;
        }
        for (const int corner : {0, 1, 2, 0, 2, 3}) *index++ = 4 * face + corner;
    }
}

void record(const Raw& raw, VkCommandBuffer commands, VkDeviceSize instances, int count, bool isInstanced) {
    const VkClearValue clears[] = {{.color = {{0.021f, 0.026f, 0.038f, 1}}}, {.depthStencil = {1, 0}}};
    const VkRenderPassBeginInfo info{VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO,
                                     nullptr,
                                     raw.pass,
                                     raw.framebuffer,
                                     {{0, 0}, {width, height}},
                                     2,
                                     clears};
    const VkBuffer buffers[] = {raw.buffer, raw.buffer};
    const VkDeviceSize offsets[] = {verticesAt, instances};
    const std::uint32_t start = 0;
    vkCmdBeginRenderPass(commands, &info, VK_SUBPASS_CONTENTS_INLINE);
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, raw.pipeline);
    vkCmdBindVertexBuffers(commands, 0, 2, buffers, offsets);
    vkCmdBindIndexBuffer(commands, raw.buffer, indicesAt, VK_INDEX_TYPE_UINT16);
    for (int i = 0; i < (isInstanced ? 1 : count); ++i) {
        vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, raw.layout, 0, 1, &raw.set, 1, &start);
        vkCmdDrawIndexed(commands, 36, isInstanced ? count : 1, 0, 0, i);
    }
    vkCmdEndRenderPass(commands);
}

void savePicture(const Raw& raw, const char* name) {
    const VkBufferImageCopy copy{.bufferOffset = instancesAt,
                                 .imageSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1},
                                 .imageExtent = {width, height, 1}};
    vkCmdCopyImageToBuffer(raw.begin(0), raw.color, VK_IMAGE_LAYOUT_GENERAL, raw.buffer, 1, &copy);
    raw.submit(0);
    must(vkDeviceWaitIdle(raw.device));
    std::FILE* file = std::fopen(name, "wb");
    if (!file) must(VK_ERROR_UNKNOWN);
    std::fprintf(file, "P6 %u %u 255\n", width, height);
    for (std::size_t pixel = 0; pixel < std::size_t{width} * height; ++pixel)
        std::fwrite(raw.mapped + instancesAt + 4 * pixel, 3, 1, file);
    std::fclose(file);
}

}  // namespace

int main(int argc, char** argv) {
    if (argc < 4) return 2;
    const int count = std::atoi(argv[1]), frames = std::atoi(argv[2]), side = sideFor(count);
    const bool isInstanced = std::strcmp(argv[3], "instanced") == 0;
    easel::platform::keepFreedMemory();
    Raw raw;
    raw.open();
    raw.makeTarget();
    raw.makeBuffer(instancesAt + 2 * sizeof(glm::mat4) * count + (argc > 4 ? std::size_t{4} * width * height : 0));
    raw.makePipeline();
    writeScene(raw.mapped, count);
    for (int frame = 0; frame < frames; ++frame) {
        const double start = now();
        if (!isInstanced) must(vkDeviceWaitIdle(raw.device));
        VkCommandBuffer commands = raw.begin(frame % 2);
        const VkDeviceSize instances = instancesAt + sizeof(glm::mat4) * count * (frame % 2);
        for (int i = 0; i < count; ++i)
            reinterpret_cast<glm::mat4*>(raw.mapped + instances)[i] =
                cubeMatrix(i, side, static_cast<float>(frame) / 60);
        const double recording = now();
        record(raw, commands, instances, count, isInstanced);
        const double recorded = now();
        raw.submit(frame % 2);
        std::printf("%.3f %.3f\n", now() - start, recorded - recording);
    }
    must(vkDeviceWaitIdle(raw.device));
    if (argc > 4) savePicture(raw, argv[4]);
}
