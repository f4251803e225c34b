#pragma once

#include <easel/uniforms.h>

#include <string>

namespace easel {

/// A GLSL type that a uniform can have, arrays aside.
struct ValueType {
    enum Kind { Float, Int, Uint, Bool, Sampled, Buffer } kind = Float;
    int columns = 1, rows = 1;

    /// As GLSL spells it.
    std::string name() const;
    bool operator==(const ValueType&) const = default;
};

/// One call of `Material::set`.
struct UniformValue {
    std::string name;
    ValueType type;
    bool isArray = false;
    std::size_t count = 1;
    std::vector<std::uint32_t> words{};  ///< Each number as its 32 bits, column after column, with no padding.
    std::vector<Texture> textures{};
    StorageBuffer buffer{};

    /// Such as "vec3[4]".
    std::string typeName() const;
    bool operator==(const UniformValue&) const = default;
};

/// What a `Uniforms` points to. A later value wins where two overlap, as "a" and "a[1]" do.
struct UniformList {
    std::vector<UniformValue> values;

    /// Equal lists have equal hashes.
    std::uint64_t hash() const;
};

}  // namespace easel
