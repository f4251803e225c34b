#pragma once

#include <easel/storage_buffer.h>
#include <easel/texture.h>

#include <string_view>

namespace easel {

struct UniformList;

/// The values that `Material::set` has been given. Like the rest of a material, a copy changes nothing else.
class Uniforms {
public:
    /// Whether both hold the same values.
    bool operator==(const Uniforms& other) const { return list_ == other.list_ || sameValues(other); }

private:
    friend struct Internals;
    friend struct Material;

    // Every type is taken apart into one of these.
    struct Form {
        char kind;  // f, i, u or b for numbers; t for a texture; s for a storage buffer
        int columns = 1, rows = 1;
        std::size_t numberSize = 0;
    };

    template <class Number, std::enable_if_t<std::is_arithmetic_v<Number>, int> = 0>
    static Form formOf(const Number*) {
        const char whole = std::is_same_v<Number, bool> ? 'b' : std::is_signed_v<Number> ? 'i' : 'u';
        return {std::is_floating_point_v<Number> ? 'f' : whole, 1, 1, sizeof(Number)};
    }
    template <glm::length_t Rows, class Number>
    static Form formOf(const glm::vec<Rows, Number>*) {
        return {formOf(static_cast<const Number*>(nullptr)).kind, 1, Rows, sizeof(Number)};
    }
    template <glm::length_t Columns, glm::length_t Rows, class Number>
    static Form formOf(const glm::mat<Columns, Rows, Number>*) {
        return {'f', Columns, Rows, sizeof(Number)};
    }
    static Form formOf(const Texture*) { return {'t'}; }
    static Form formOf(const StorageBuffer*) { return {'s'}; }

    template <class Value>
    void set(std::string_view name, const Value& value) {
        if constexpr (requires { formOf(&value); }) {
            store(name, formOf(&value), &value, 1, false);
        } else if constexpr (requires { formOf(std::data(value)); } &&
                             !std::is_convertible_v<Value, std::string_view>) {
            store(name, formOf(std::data(value)), std::data(value), std::size(value), true);
        } else {
            static_assert(sizeof(Value) == 0,
                          "set takes a number, a GLM vector or matrix, a Texture or a StorageBuffer, or a "
                          "vector or array of those. Set a struct member by member: set(\"light.color\", color)");
        }
    }
    void store(std::string_view name, Form form, const void* values, std::size_t count, bool isArray);
    bool sameValues(const Uniforms& other) const;

    std::shared_ptr<UniformList> list_;  // shared until one of the copies changes
};

}  // namespace easel
