#pragma once

#include <cstdint>
#include <memory>
#include <vector>

namespace easel::gpu {

/// How many frames the GPU may be working on while the CPU makes the next.
constexpr std::size_t framesInFlight = 2;

/// Keeps things that are no longer wanted until no frame in flight can be using them.
class Retirement {
public:
    /// Takes a resource over. The caller's variable is left empty.
    template <class Resource>
    void add(Resource& resource) {
        retired_.push_back({frame_, std::make_shared<Resource>(std::move(resource))});
        resource = Resource{};
    }

    /// Call this once the frame from `framesInFlight` ago has finished.
    void startFrame() {
        ++frame_;
        std::erase_if(retired_, [this](const Retired& entry) { return entry.frame + framesInFlight <= frame_; });
    }

private:
    struct Retired {
        std::uint64_t frame;
        std::shared_ptr<void> resource;
    };
    std::vector<Retired> retired_;
    std::uint64_t frame_ = 0;
};

}  // namespace easel::gpu
