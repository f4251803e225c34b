#pragma once

#include "render/renderer.h"

namespace easel::ui {

/// A texture that the inspector shows.
struct Picture {
    Texture texture;
    enum Kind : std::int32_t { Font, Color, Depth } kind = Color;
    /// For perspective depth: the projection's [2][2] and [3][2], and the distance that comes out mid grey.
    glm::vec3 depth{0};
};

/// Draws Dear ImGui's vertex lists. Its own Vulkan back end changes too much from version to version.
class GuiRenderer : public Overlay {
public:
    explicit GuiRenderer(Renderer& renderer);
    /// Waits for the frames that still use it.
    ~GuiRenderer() override;

    void record(VkCommandBuffer commands, const gpu::PassTarget& target, bool encodesSrgb, std::size_t slot) override;

    /// This frame's textures. ImGui knows each by its index plus 1.
    std::vector<Picture> pictures;

private:
    struct Slot {
        gpu::Buffer geometry;
        std::vector<gpu::DescriptorSet> sets;
    };

    void makePipeline(const gpu::PassTarget& target, bool encodesSrgb);
    void bindGeometry(VkCommandBuffer commands, Slot& slot);
    void makeSets(Slot& slot);

    Renderer& renderer_;
    gpu::SetLayout setLayout_;
    gpu::OwnedPipelineLayout layout_;
    gpu::OwnedPipeline pipeline_;
    std::array<Slot, gpu::framesInFlight> slots_;
};

}  // namespace easel::ui
