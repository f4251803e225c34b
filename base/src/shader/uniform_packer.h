#pragma once

#include "shader/program.h"

namespace easel::shader {

/// What Easel gives to a uniform of one of these names, unless the student sets it.
struct AutomaticValues {
    glm::mat4 modelMatrix;
    glm::mat3 normalMatrix;
    glm::mat4 viewMatrix, projectionMatrix;
    glm::vec3 cameraPosition;
    glm::vec2 resolution;
    float time;
};

/// What one resource of a program is to hold.
struct ResourceValue {
    std::vector<std::uint8_t> bytes;  ///< Of a uniform block, padded as the shader expects.
    std::vector<Texture> textures;    ///< One per element; empty handles where none was set.
    StorageBuffer buffer;
};

/// Whether Easel fills in a uniform, since it has one of those names and the material does not set it.
bool isAutomatic(const Program& program, std::string_view name, const Uniforms& uniforms);

/// Whether `Material::set` can name this.
bool hasSlot(const Program& program, const std::string& name);

/// Lays out a material's values as a program wants them, and says once what does not fit. It needs no GPU.
class UniformPacker {
public:
    /// A value for each of the program's resources, valid until the next call. With `mayHaveOthers`, a name that the
    /// program lacks is no mistake.
    const std::vector<ResourceValue>& pack(const Program& program, const Uniforms& uniforms,
                                           const AutomaticValues& automatic, bool mayHaveOthers);
    /// Lets go of the handles in that result.
    void release();

    bool warnsOfUnset = true;

private:
    void fillAutomatic(const Program& program, const AutomaticValues& automatic);
    void apply(const Program& program, const UniformValue& value, bool mayHaveOthers);
    void write(const Slot& slot, std::size_t first, std::size_t count, const void* words);

    std::vector<ResourceValue> values_;
    std::vector<bool> isSet_;  // for each of the program's variables
};

}  // namespace easel::shader
