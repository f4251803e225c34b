#include "shader/uniform_packer.h"

#include "core/log.h"
#include "core/suggest.h"
#include "core/text.h"
#include "scene/internals.h"

#include <algorithm>
#include <charconv>
#include <cstring>

namespace easel::shader {
namespace {

// "weights[2]" is element 2 of "weights". A sampler that was moved out of an array of structs is an array itself, so
// "lamps[2].map" is element 2 of "lamps.map".
std::pair<std::string, std::optional<std::size_t>> splitIndex(const std::string& name) {
    const std::size_t open = name.rfind('['), close = name.rfind(']');
    std::size_t index = 0;
    if (open == std::string::npos || close == std::string::npos || close < open) return {name, std::nullopt};
    const auto [end, error] = std::from_chars(&name[open + 1], &name[close], index);
    if (error != std::errc{} || end != &name[close]) return {name, std::nullopt};
    return {name.substr(0, open) + name.substr(close + 1), index};
}

// Whole numbers and bools stand for each other, as in OpenGL. A block stores a bool as a uint.
bool isCompatible(ValueType given, ValueType wanted) {
    for (ValueType* type : {&given, &wanted}) {
        if (type->kind == ValueType::Uint || type->kind == ValueType::Bool) type->kind = ValueType::Int;
    }
    return given == wanted;
}

std::string describe(const Program& program, const Slot& slot) {
    const Resource& resource = program.resources[slot.resource];
    std::string name = slot.type.name();
    if (slot.type.kind == ValueType::Uint && slot.type.rows == 1) name = "uint or bool";
    if (resource.kind == Resource::Buffer) name = "buffer (a StorageBuffer)";
    if (resource.kind == Resource::Image) name = "image2D (a RenderTarget's color())";
    if (resource.kind == Resource::Sampler)
        name = resource.isCube ? "samplerCube (a Texture)" : "sampler2D (a Texture)";
    return slot.count > 0 ? fmt::format("{}[{}]", name, slot.count) : name;
}

void warnOfUnknown(const Program& program, const std::string& name) {
    const std::string root = name.substr(0, name.find_first_of(".["));
    const bool rootIsLive = std::any_of(program.variables.begin(), program.variables.end(),
                                        [&](const Variable& v) { return v.name == root; });
    if (program.mentioned.contains(root) && !rootIsLive) return;  // It is only switched off for now.
    std::vector<std::string> names;
    for (const auto& slot : program.slots) names.push_back(slot.first);
    warnOnce("{}: has no uniform named \"{}\"{} It has: {}", program.name, name, didYouMean(name, names),
             listNames(names));
}

}  // namespace

bool isAutomatic(const Program& program, std::string_view name, const Uniforms& uniforms) {
    const UniformList* list = Internals::list(uniforms);
    const auto isNamed = [&](const UniformValue& value) { return value.name == name; };
    if (list && std::any_of(list->values.begin(), list->values.end(), isNamed)) return false;
    if (std::any_of(program.defaults.begin(), program.defaults.end(), isNamed)) return false;
    return name == "modelMatrix" || name == "normalMatrix" || name == "viewMatrix" || name == "projectionMatrix" ||
           name == "cameraPosition" || name == "resolution" || name == "time";
}

bool hasSlot(const Program& program, const std::string& name) {
    return program.slots.contains(name) || program.slots.contains(splitIndex(name).first);
}

const std::vector<ResourceValue>& UniformPacker::pack(const Program& program, const Uniforms& uniforms,
                                                      const AutomaticValues& automatic, bool mayHaveOthers) {
    if (values_.size() < program.resources.size()) values_.resize(program.resources.size());
    for (std::size_t i = 0; i < program.resources.size(); ++i) {
        const Resource& resource = program.resources[i];
        values_[i].bytes.assign(resource.kind == Resource::UniformBlock ? resource.size : 0, 0);
        values_[i].textures.assign(resource.count, {});
        values_[i].buffer = {};
    }
    isSet_.assign(program.variables.size(), false);
    fillAutomatic(program, automatic);
    for (const UniformValue& value : program.defaults) apply(program, value, true);
    if (const UniformList* list = Internals::list(uniforms)) {
        for (const UniformValue& value : list->values) apply(program, value, mayHaveOthers);
    }
    for (std::size_t i = 0; i < program.variables.size(); ++i) {
        if (isSet_[i] || !program.variables[i].used || !warnsOfUnset) continue;
        warnOnce(
            "{0}: \"{1}\" is used but has no value; call material.set(\"{1}\", ...) on the material that is drawn (the "
            "scene keeps a copy of the one that it was given)",
            program.name, program.variables[i].name);
    }
    return values_;
}

void UniformPacker::release() {
    for (ResourceValue& value : values_) {
        value.textures.clear();
        value.buffer = {};
    }
}

void UniformPacker::fillAutomatic(const Program& program, const AutomaticValues& automatic) {
    const auto fill = [&](std::string_view name, int columns, int rows, const void* numbers) {
        const auto found = program.slots.find(name);
        if (found == program.slots.end()) return;
        for (const Slot& slot : found->second) {
            if (slot.type == ValueType{ValueType::Float, columns, rows}) write(slot, 0, 1, numbers);
        }
    };
    const glm::mat4 wideNormalMatrix(automatic.normalMatrix);
    fill("modelMatrix", 4, 4, &automatic.modelMatrix);
    fill("normalMatrix", 3, 3, &automatic.normalMatrix);
    fill("normalMatrix", 4, 4, &wideNormalMatrix);
    fill("viewMatrix", 4, 4, &automatic.viewMatrix);
    fill("projectionMatrix", 4, 4, &automatic.projectionMatrix);
    fill("cameraPosition", 1, 3, &automatic.cameraPosition);
    fill("resolution", 1, 2, &automatic.resolution);
    fill("time", 1, 1, &automatic.time);
}

void UniformPacker::apply(const Program& program, const UniformValue& value, bool mayHaveOthers) {
    auto found = program.slots.find(value.name);
    std::optional<std::size_t> index;
    if (found == program.slots.end()) {
        found = program.slots.find(splitIndex(value.name).first);
        index = splitIndex(value.name).second;
    }
    if (found == program.slots.end()) return mayHaveOthers ? void() : warnOfUnknown(program, value.name);

    for (const Slot& slot : found->second) {
        isSet_[slot.variable] = true;  // A wrong value gets its own message.
        const std::size_t room = std::max(slot.count, 1U), first = index.value_or(0);
        if (!isCompatible(value.type, slot.type) || (!index && value.isArray != (slot.count > 0))) {
            warnOnce(
                "{}: \"{}\" is {} in the shader, but was set to {}; give it that type{}", program.name, found->first,
                withArticle(describe(program, slot)), withArticle(value.typeName()),
                slot.type.kind == ValueType::Float && value.type.kind == ValueType::Int ? " (write 1.0f, not 1)" : "");
            continue;
        }
        const std::size_t count = first < room ? std::min(value.count, room - first) : 0;
        if (count < value.count) {
            warnOnce("{}: \"{}\" was set to {}, which runs past the end of the shader's {}; make that array longer",
                     program.name, value.name, withArticle(value.typeName()), describe(program, slot));
        }
        ResourceValue& target = values_[slot.resource];
        if (value.type.kind == ValueType::Buffer)
            target.buffer = value.buffer;
        else if (value.type.kind != ValueType::Sampled)
            write(slot, first, count, value.words.data());
        else
            for (std::size_t i = 0; i < count; ++i) target.textures[first + i] = value.textures[i];
    }
}

void UniformPacker::write(const Slot& slot, std::size_t first, std::size_t count, const void* words) {
    isSet_[slot.variable] = true;
    const auto* from = static_cast<const std::uint8_t*>(words);
    std::uint8_t* block = values_[slot.resource].bytes.data() + slot.offset;
    for (std::size_t element = first; element < first + count; ++element) {
        for (int column = 0; column < slot.type.columns; ++column) {
            for (int row = 0; row < slot.type.rows; ++row, from += 4) {
                std::memcpy(block + element * slot.arrayStride + column * slot.columnStride + row * slot.rowStride,
                            from, 4);
            }
        }
    }
}

}  // namespace easel::shader
