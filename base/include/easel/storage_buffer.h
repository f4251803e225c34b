#pragma once

#include <cstddef>
#include <memory>
#include <type_traits>
#include <vector>

namespace easel {

struct BufferState;

/// An array for a shader's `buffer` block, which shaders may also write. It is a cheap handle: copies share one array.
class StorageBuffer {
public:
    /// No buffer.
    StorageBuffer() = default;
    /// Starts with these elements. They must be laid out as in the shader, so use `glm::vec4` and not `glm::vec3`.
    template <class Element>
    explicit StorageBuffer(const std::vector<Element>& elements) {
        update(elements);
    }

    /// Replaces the elements, and whatever shaders have written. It may be called every frame.
    template <class Element>
    void update(const std::vector<Element>& elements) {
        static_assert(std::is_trivially_copyable_v<Element>,
                      "a StorageBuffer holds plain numbers, vectors and structs");
        store(elements.data(), elements.size(), sizeof(Element));
    }
    /// How many elements there are.
    std::size_t size() const;

    /// Whether there is a buffer.
    explicit operator bool() const { return state_ != nullptr; }
    /// Whether two handles share one buffer.
    bool operator==(const StorageBuffer& other) const = default;

private:
    friend struct Internals;
    void store(const void* elements, std::size_t count, std::size_t elementSize);

    std::shared_ptr<BufferState> state_;
};

}  // namespace easel
