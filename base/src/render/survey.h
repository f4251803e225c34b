// Drawing parts of a frame again, to learn what each draw really covers. It waits for the GPU.
#pragma once

#include "render/frame_data.h"
#include "render/resolver.h"

namespace easel {

/// A rectangle of pixels.
struct Area {
    glm::ivec2 corner{0}, size{0};
};

/// What to draw again.
struct Question {
    const PassRequest& pass;           ///< For its camera, lights and size.
    std::vector<DrawRequest> draws{};  ///< In place of its own.
    std::optional<Area> area{};        ///< Left out, the whole picture.
    Layer layer = Layer::Own;
    /// Starts from a clear picture, so that alpha shows what was added, and lets every draw write its depth.
    bool isolated = false;
};

/// What came of it.
struct Sighting {
    static constexpr std::uint32_t nothing = UINT32_MAX;
    /// One pixel.
    struct Pixel {
        std::uint32_t draw = nothing;  ///< The last of the question's draws to reach it.
        float depth = 1;
        glm::u8vec4 color{0};  ///< As sRGB bytes.
    };

    Area area;
    std::vector<Pixel> pixels;  ///< Row after row.

    /// The place in the whole picture of one of `pixels`.
    glm::ivec2 placeOf(std::size_t index) const {
        return area.corner + glm::ivec2(index % area.size.x, index / area.size.x);
    }
    /// The pixel at such a place.
    const Pixel& at(glm::ivec2 place) const {
        return pixels[static_cast<std::size_t>(place.y - area.corner.y) * area.size.x + place.x - area.corner.x];
    }
};

/// A draw's surface at one pixel.
struct SurfacePoint {
    std::size_t primitive;  ///< Which triangle, line, point or patch of the mesh.
    glm::vec3 position, normal;
    glm::vec2 texCoord;
    float depth;  ///< From 0 to 1.
    bool isFront;
};

/// Answers questions about the frame that was rendered last. Draws are told apart by the stencil buffer, so that a
/// student's own shaders run unchanged, `discard` and all.
class Survey {
public:
    Survey(GpuContext& context, Stores& stores, const gpu::SetLayout& frameLayout);

    /// The size of the picture that a pass draws into.
    glm::ivec2 sizeOf(const FrameRequests& requests, const PassRequest& pass);
    /// Whether anything has ever read what a pass draws.
    bool isShown(const PassRequest& pass);
    /// Draws, and reads the result.
    Sighting look(const FrameRequests& requests, const Question& question);
    /// The surface of a question's one draw at the corner of its area, leaving out what is nearer than `depth`.
    std::optional<SurfacePoint> touch(const FrameRequests& requests, const Question& question, float depth);

private:
    struct Target {
        gpu::PassFormat format;
        gpu::OwnedRenderPass pass{};
        gpu::Image color{}, depth{};
        gpu::OwnedFramebuffer framebuffer{};
    };

    gpu::PassTarget fit(Target& target, glm::ivec2 wanted);
    void prepare(const FrameRequests& requests, const Question& question, const gpu::PassTarget& target,
                 glm::vec2 origin);
    std::vector<std::uint32_t> splitInstances();
    void submit(const gpu::PassTarget& target);
    void readColorAndDepth(Sighting& sighting, VkRect2D area);
    glm::vec4 probe(const gpu::PassTarget& target);

    GpuContext& context_;
    Stores& stores_;
    Resolver resolver_;
    gpu::Submission submission_;
    FrameData data_;
    UniformSets uniforms_;
    Target picture_, point_;
    PassRequest part_;
    DrawList list_;
    std::vector<DrawCall> calls_;
};

}  // namespace easel
