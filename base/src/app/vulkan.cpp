#include <easel/vulkan.h>

#include "app/graphics.h"
#include "core/log.h"
#include "core/search_path.h"
#include "shader/build_program.h"

namespace easel {
namespace {

DrawRequest requestFor(Canvas& canvas, std::function<void(VkCommandBuffer)> record) {
    if (!record)
        fail("an empty function was given for recording Vulkan commands; give a lambda that takes a VkCommandBuffer");
    auto& callbacks = Internals::requests(canvas).callbacks;
    callbacks.emplace_back(
        [record = std::move(record)](void* commands) { record(static_cast<VkCommandBuffer>(commands)); });
    return {.world = glm::mat4{1},
            .mesh = static_cast<std::uint32_t>(callbacks.size() - 1),
            .material = 0,
            .kind = DrawKind::Vulkan};
}

}  // namespace

VulkanContext vulkanContext() {
    const Graphics::Vulkan& graphics = Graphics::running("vulkanContext").vulkan();
    const gpu::PassTarget screen = graphics.renderer.screen();
    return {graphics.instance,
            graphics.device.chosen().handle,
            graphics.device,
            graphics.device.queue(),
            graphics.device.chosen().graphicsFamily,
            screen.pass,
            screen.format.samples,
            gpu::framesInFlight};
}

void recordInPass(Canvas& canvas, std::function<void(VkCommandBuffer)> record) {
    PassRequest& pass = Internals::pass(canvas);
    if (pass.target)
        fail(
            "recordInPass was given the canvas of a RenderTarget; give it the screen's, whose render pass "
            "vulkanContext() names");
    pass.draws.push_back(requestFor(canvas, std::move(record)));
}

void recordBetweenPasses(Canvas& canvas, std::function<void(VkCommandBuffer)> record) {
    const DrawRequest request = requestFor(canvas, std::move(record));
    Internals::requests(canvas).addStep(PassRequest::Vulkan).draws.push_back(request);
}

void atVulkanShutdown(std::function<void()> destroy) {
    Graphics::running("atVulkanShutdown").atShutdown.push_back(std::move(destroy));
}

std::vector<std::uint32_t> compileToSpirv(const std::filesystem::path& file) {
    return shader::compileUnchanged(findPath(file, "shader"));
}

}  // namespace easel
