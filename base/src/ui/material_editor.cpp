#include "ui/material_editor.h"

#include "core/log.h"
#include "core/text.h"
#include "shader/uniform_packer.h"

#include <algorithm>
#include <cstring>

namespace easel::ui {
namespace {

bool soundsLikeAColor(const std::string& name) {
    const std::string lower = lowerCase(name);
    const auto has = [&](const char* word) { return lower.find(word) != std::string::npos; };
    constexpr const char* words[] = {"color", "colour", "tint", "albedo", "diffuse", "specular", "ambient", "emissive"};
    return std::any_of(std::begin(words), std::end(words), has);
}

bool editFloats(const std::string& label, const ValueType& type, std::vector<std::uint32_t>& words) {
    glm::mat4 numbers{0};
    float* values = &numbers[0].x;
    std::memcpy(values, words.data(), 4 * words.size());
    bool isChanged = false;
    ImGui::PushID(label.c_str());
    if (type.columns == 1 && type.rows >= 3 && soundsLikeAColor(label)) {
        glm::vec3 color = numbers[0];
        isChanged = editColor(label, color);
        numbers[0] = {color, numbers[0].w};
        if (type.rows == 4 && drag("  alpha", &numbers[0].w, 1, 0.004f)) isChanged = true;
    } else {
        for (int column = 0; column < type.columns; ++column) {
            const std::string name = type.columns > 1 ? fmt::format("{}[{}]", label, column) : label;
            if (drag(name, values + column * type.rows, type.rows)) isChanged = true;
        }
    }
    ImGui::PopID();
    std::memcpy(words.data(), values, 4 * words.size());
    return isChanged;
}

bool editNumbers(UniformValue& value) {
    if (value.type.kind == ValueType::Float) return editFloats(value.name, value.type, value.words);
    const Labelled row(value.name);
    if (value.type.kind != ValueType::Bool) {
        return ImGui::DragScalarN("##value", value.type.kind == ValueType::Int ? ImGuiDataType_S32 : ImGuiDataType_U32,
                                  value.words.data(), value.type.rows, 0.1f);
    }
    bool isChanged = false;
    for (std::uint32_t& word : value.words) {
        bool isOn = word != 0;
        if (&word != value.words.data()) ImGui::SameLine();
        if (ImGui::Checkbox(fmt::format("##{}", &word - value.words.data()).c_str(), &isOn)) isChanged = true;
        word = isOn ? 1 : 0;
    }
    return isChanged;
}

UniformValue readValue(const shader::Program& program, const std::string& name, const shader::Slot& slot,
                       std::size_t element, const std::vector<std::uint8_t>& block) {
    UniformValue value{.name = slot.count > 0 ? fmt::format("{}[{}]", name, element) : name, .type = slot.type};
    if (slot.type.kind == ValueType::Uint && program.booleans.contains(name.substr(name.rfind('.') + 1)))
        value.type.kind = ValueType::Bool;
    for (int column = 0; column < slot.type.columns; ++column) {
        for (int row = 0; row < slot.type.rows; ++row) {
            const std::size_t at =
                slot.offset + element * slot.arrayStride + column * slot.columnStride + row * slot.rowStride;
            std::memcpy(&value.words.emplace_back(), &block[at], 4);
        }
    }
    return value;
}

void editSlot(Workspace& workspace, const shader::Program& program, const std::string& name, const shader::Slot& slot,
              const shader::ResourceValue& held, std::optional<UniformValue>& changed) {
    if (slot.type.kind == ValueType::Buffer)
        return fact(name, fmt::format("a buffer of {} elements", held.buffer.size()));
    constexpr std::uint32_t shortArray = 8;
    if (slot.count > shortArray && !ImGui::TreeNodeEx(name.c_str(), ImGuiTreeNodeFlags_NoTreePushOnOpen)) return;
    for (std::size_t element = 0; element < std::max(slot.count, 1U); ++element) {
        if (slot.type.kind == ValueType::Sampled) {
            workspace.showTexture(slot.count > 0 ? fmt::format("{}[{}]", name, element) : name, held.textures[element]);
        } else if (UniformValue value = readValue(program, name, slot, element, held.bytes); editNumbers(value)) {
            changed = std::move(value);
        }
    }
}

void editOwnUniforms(Workspace& workspace, const Editor<Material>& editor, Material& material) {
    const std::optional<UniformValue> value = editUniforms(workspace, material);
    if (value) {
        Internals::set(material.uniforms, *value);
        const std::string key = fmt::format("{}.set({}", editor.path, ui::quoted(value->name));
        workspace.edits.note(
            key, fmt::format("{}, {});", key, toCode(*value)), [find = editor.find, wanted = *value](Scene& scene) {
                const UniformList* list = find(scene) ? Internals::list(find(scene)->uniforms) : nullptr;
                return !find(scene) ||
                       (list && std::find(list->values.begin(), list->values.end(), wanted) != list->values.end());
            });
    }
    workspace.edits.warnIfOverwritten(editor.path + ".set(");
}

}  // namespace

std::optional<UniformValue> editUniforms(Workspace& workspace, const Material& material) {
    const shader::Program* program = Internals::state(material.pipeline)->program.get();
    if (!program) {
        text("It has not compiled yet.", errorColor);
        return std::nullopt;
    }
    shader::UniformPacker packer;
    packer.warnsOfUnset = false;
    const auto& held = packer.pack(*program, material.uniforms, {}, true);
    std::optional<UniformValue> changed;
    for (const auto& named : program->slots) {
        const shader::Slot& slot = named.second.front();
        if (shader::isAutomatic(*program, named.first, material.uniforms))
            fact(named.first, "filled in by Easel");
        else
            editSlot(workspace, *program, named.first, slot, held[slot.resource], changed);
    }
    if (program->slots.empty()) text("It has no uniforms of its own.", dimColor);
    return changed;
}

void editMaterial(Workspace& workspace, const Selection& shape) {
    const Editor<Material> editor{workspace.edits, workspace.scene, shape.code(workspace.scene) + ".material",
                                  [shape](Scene& scene) {
                                      Shape* found = shape.findShape(scene);
                                      return found ? &found->material : nullptr;
                                  }};
    Material& material = *editor.find(workspace.scene);
    if (material.pipeline) {
        const shader::Program* program = Internals::state(material.pipeline)->program.get();
        if (program) fact("pipeline", program->name);
        editOwnUniforms(workspace, editor, material);
        ImGui::Separator();
    }
    editor.field("diffuse", &Material::diffuse, editColor);
    if (material.layer == Layer::Pbr) {
        editor.field("metallic", &Material::metallic, editShare);
        editor.field("roughness", &Material::roughness, editShare);
    } else {
        editor.field("specular", &Material::specular, editColor);
        editor.field("ambient", &Material::ambient, editColor);
        editor.field("shininess", &Material::shininess);
    }
    editor.field("emissive", &Material::emissive, editColor);
    editor.field("opacity", &Material::opacity, editShare);
    editor.options("alphaMode", &Material::alphaMode, {"Auto", "Opaque", "Mask", "Blend"});
    editor.field("doubleSided", &Material::doubleSided);
    constexpr const char* slots[textureSlotCount] = {"texture",       "specular map",       "emissive map",
                                                     "opacity map",   "normal map",         "bump map",
                                                     "occlusion map", "metal and roughness"};
    for (std::size_t slot = 0; slot < textureSlotCount; ++slot) {
        if (slot == ColorSlot || textureIn(material, slot))
            workspace.showTexture(slots[slot], textureIn(material, slot));
    }
}

}  // namespace easel::ui
