#include "shader/reflection.h"

#include "core/log.h"
#include "core/text.h"
#include "shader/interfaces.h"
#include "shader/tokens.h"

#include <algorithm>

namespace easel::shader {
namespace {

constexpr std::uint32_t studentsSet = 2;

std::uint32_t memberCount(const Instruction& structType) {
    return static_cast<std::uint32_t>(structType.operands.size() - 1);
}

// Every number in a constant, in order.
void flatten(const Module& module, Id constant, Words& words) {
    const Instruction& made = module.definition(constant);
    if (made.op != OpConstantComposite)
        return words.push_back(made.op == OpConstant ? made[2] : made.op == OpConstantTrue);
    for (std::size_t i = 2; i < made.operands.size(); ++i) flatten(module, made[i], words);
}

class Reflector {
public:
    Reflector(CompiledStage& stage, Program& program, const Sources& sources)
        : stage_(stage), module_(stage.module), program_(program), sources_(sources) {}

    void run() {
        for (const Storage storage : {Storage::Uniform, Storage::Buffer, Storage::Constant}) {
            for (const Id variable : module_.variables(storage)) add(variable, storage);
        }
        for (const Instruction& store : module_.code()) {
            if (store.op != OpStore || module_.definition(store[1]).op == 0) continue;
            const std::string name = originalName(module_.nameOf(store[0]));
            if (name.starts_with(defaultPrefix))
                addDefault(name.substr(defaultPrefix.size()), module_.typeOf(store[0]), store[1]);
        }
    }

private:
    std::uint32_t current() const { return static_cast<std::uint32_t>(program_.resources.size() - 1); }

    void add(Id variable, Storage storage) {
        const Id type = module_.typeOf(variable);
        const std::string name = originalName(module_.nameOf(variable));
        if (module_.nameOf(type).starts_with("Easel") || name.starts_with("easel") || stage_.easelsNames.contains(name))
            return;
        const bool isBuffer = storage == Storage::Buffer || module_.decoration(type, Decoration::BufferBlock);
        program_.resources.push_back(
            {isBuffer ? Resource::Buffer : Resource::UniformBlock, stage_.stage, name, module_.isUsed(variable)});
        if (storage == Storage::Constant)
            addTexture(type, name);
        else if (module_.definition(type).op != OpTypeStruct)
            refuse(name, "an array of blocks", "put the array inside one block");
        else if (isBuffer)
            addBuffer(type, name);
        else
            addBlock(variable, type, name);
        program_.resources.back().isWritable = isWritable(variable, type);
        module_.decorate(variable, Decoration::DescriptorSet, studentsSet);
        module_.decorate(variable, Decoration::Binding, current());
    }

    bool isWritable(Id variable, Id type) const {
        const Resource::Kind kind = program_.resources.back().kind;
        if (module_.decoration(variable, Decoration::NonWritable)) return false;
        for (std::uint32_t i = 0; kind == Resource::Buffer && i < memberCount(module_.definition(type)); ++i) {
            if (!module_.decoration(type, Decoration::NonWritable, i)) return true;
        }
        return kind == Resource::Image;
    }

    [[noreturn]] void refuse(const std::string& name, const char* what, const char* remedy) const {
        failAt(stage_, name, fmt::format("{} is {}, which Easel cannot fill; {}", name, what, remedy), sources_);
    }

    void addSlot(const std::string& name, Slot slot) {
        slot.variable = program_.variables.size() - 1;
        std::vector<Slot>& slots = program_.slots[name];
        if (!slots.empty() && slots[0].type != slot.type) {
            failAt(stage_, name,
                   fmt::format("{} is {} here, but {} elsewhere in this pipeline; make them the same", name,
                               withArticle(slot.type.name()), withArticle(slots[0].type.name())),
                   sources_);
        }
        slots.push_back(slot);
        ++slotCount_;
    }

    void addTexture(Id type, const std::string& name) {
        Resource& resource = program_.resources.back();
        const bool isArray = module_.definition(type).op == OpTypeArray;
        if (isArray) resource.count = module_.lengthOf(type);
        const Instruction* made = &module_.definition(isArray ? module_.definition(type)[1] : type);
        resource.kind = made->op == OpTypeSampledImage ? Resource::Sampler : Resource::Image;
        if (made->op == OpTypeSampledImage) made = &module_.definition((*made)[1]);

        // Its operands are the id, the sampled type, the dimensions, depth, arrayed, multisampled, sampled, format.
        const Instruction& image = *made;
        const bool isPlain =
            image.op == OpTypeImage && module_.definition(image[1]).op == OpTypeFloat && image[4] == 0 && image[5] == 0;
        resource.isCube = isPlain && image[2] == 3;
        resource.isShadow = isPlain && image[3] == 1;
        if (!isPlain || (image[2] != 1 && !resource.isCube) || (resource.isCube && resource.isShadow) ||
            (resource.kind == Resource::Image && (image[6] != 2 || resource.isCube))) {
            refuse(name, "a kind of sampler or image", "use sampler2D, sampler2DShadow, samplerCube or image2D");
        }
        const std::optional<PixelFormat> formats[] = {
            {}, PixelFormat::Float32, PixelFormat::Float16, {}, PixelFormat::Unorm8};
        if (image[7] < std::size(formats)) resource.format = formats[image[7]];
        if (image[7] != 0 && !resource.format) refuse(name, "an image of a format", "use rgba8, rgba16f or rgba32f");
        program_.variables.push_back({name, resource.used});
        addSlot(name, {current(), {ValueType::Sampled}, isArray ? resource.count : 0});
    }

    // A buffer answers to the name of its block, of its variable, and of a lone member.
    void addBuffer(Id type, const std::string& name) {
        Resource& resource = program_.resources.back();
        const Instruction& block = module_.definition(type);
        const std::uint32_t last = memberCount(block) - 1;
        const Id lastType = block[last + 1];
        const bool isOpen = module_.definition(lastType).op == OpTypeRuntimeArray;
        resource.size = isOpen ? module_.decoration(type, Decoration::Offset, last).value_or(0) : sizeOf(type, 16);
        resource.arrayStride = isOpen ? module_.decoration(lastType, Decoration::ArrayStride).value_or(0) : 0;
        const std::string member = last == 0 ? module_.nameOf(type, 0) : "";
        resource.name = !name.empty() ? name : !member.empty() ? member : module_.nameOf(type);
        program_.variables.push_back({resource.name, resource.used});
        for (const std::string& alias : std::set{resource.name, module_.nameOf(type)})
            addSlot(alias, {current(), {ValueType::Buffer}});
    }

    void addBlock(Id variable, Id type, const std::string& name) {
        program_.resources.back().size = (sizeOf(type, 16) + 15) / 16 * 16;
        for (std::uint32_t member = 0; member < memberCount(module_.definition(type)); ++member) {
            const std::string own = originalName(module_.nameOf(type, member));
            program_.variables.push_back({own, module_.isUsed(variable, member)});
            const std::size_t slotsBefore = slotCount_;
            addMember(own, type, member, 0);
            if (slotCount_ == slotsBefore) program_.variables.back().used = false;  // a struct of samplers alone
            if (!name.empty()) addMember(fmt::format("{}.{}", name, own), type, member, 0);
        }
    }

    void addMember(const std::string& name, Id structType, std::uint32_t member, std::uint32_t base) {
        Slot layout{.resource = current(),
                    .type = {},
                    .offset = base + module_.decoration(structType, Decoration::Offset, member).value_or(0),
                    .columnStride = module_.decoration(structType, Decoration::MatrixStride, member).value_or(0)};
        if (module_.decoration(structType, Decoration::RowMajor, member) && layout.columnStride > 0)
            std::swap(layout.columnStride, layout.rowStride);
        addLeaves(name, module_.definition(structType)[member + 1], layout);
    }

    // A slot is a number, vector or matrix, or an array of them. Anything larger is named piece by piece.
    void addLeaves(const std::string& name, Id type, Slot slot) {
        const Instruction& made = module_.definition(type);
        const bool isArray = made.op == OpTypeArray;
        slot.arrayStride = module_.decoration(type, Decoration::ArrayStride).value_or(0);
        if (const auto value = valueTypeOf(module_, isArray ? made[1] : type)) {
            slot.type = *value;
            slot.count = isArray ? module_.lengthOf(type) : 0;
            if (!name.ends_with("easelFiller")) addSlot(name, slot);
        } else if (isArray) {
            if (sizeOf(type, 16) > (1 << 20))
                refuse(name, "a uniform of over a megabyte", "use a buffer block and a StorageBuffer");
            for (std::uint32_t i = 0; i < module_.lengthOf(type); ++i, slot.offset += slot.arrayStride)
                addLeaves(fmt::format("{}[{}]", name, i), made[1], slot);
        } else if (made.op == OpTypeStruct) {
            for (std::uint32_t i = 0; i < memberCount(made); ++i)
                addMember(name + "." + originalName(module_.nameOf(type, i)), type, i, slot.offset);
        } else {
            refuse(name, "not made of 32-bit numbers", "use float, int, uint or bool");
        }
    }

    std::uint32_t sizeOf(Id type, std::uint32_t matrixStride, bool rowMajor = false) const {
        const Instruction& made = module_.definition(type);
        if (made.op == OpTypeArray)
            return module_.lengthOf(type) * module_.decoration(type, Decoration::ArrayStride).value_or(0);
        if (made.op == OpTypeMatrix) return matrixStride * (rowMajor ? module_.definition(made[1])[2] : made[2]);
        if (made.op == OpTypeVector) return made[2] * sizeOf(made[1], 0);
        if (made.op != OpTypeStruct) return made[1] / 8;
        std::uint32_t size = 0;
        for (std::uint32_t i = 0; i < memberCount(made); ++i) {
            const auto of = [&](Decoration kind) { return module_.decoration(type, kind, i); };
            size = std::max(size, of(Decoration::Offset).value_or(0) + sizeOf(made[i + 1],
                                                                              of(Decoration::MatrixStride).value_or(16),
                                                                              of(Decoration::RowMajor).has_value()));
        }
        return size;
    }

    void addDefault(const std::string& name, Id type, Id constant) {
        const Instruction &made = module_.definition(type), &value = module_.definition(constant);
        const bool isArray = made.op == OpTypeArray;
        if (const auto leaf = valueTypeOf(module_, isArray ? made[1] : type)) {
            program_.defaults.push_back({name, *leaf, isArray, isArray ? module_.lengthOf(type) : 1});
            return flatten(module_, constant, program_.defaults.back().words);
        }
        for (std::uint32_t i = 0; value.op == OpConstantComposite && i + 2 < value.operands.size(); ++i) {
            addDefault(isArray ? fmt::format("{}[{}]", name, i) : name + "." + module_.nameOf(type, i),
                       made[isArray ? 1 : i + 1], value[i + 2]);
        }
    }

    CompiledStage& stage_;
    Module& module_;
    Program& program_;
    const Sources& sources_;
    std::size_t slotCount_ = 0;
};

}  // namespace

std::optional<ValueType> valueTypeOf(const Module& module, Id type) {
    const Instruction& made = module.definition(type);
    if (made.op == OpTypeBool) return ValueType{ValueType::Bool};
    if (made.op == OpTypeFloat && made[1] == 32) return ValueType{ValueType::Float};
    if (made.op == OpTypeInt && made[1] == 32) return ValueType{made[2] == 1 ? ValueType::Int : ValueType::Uint};
    if (made.op != OpTypeVector && made.op != OpTypeMatrix) return std::nullopt;
    auto inner = valueTypeOf(module, made[1]);
    if (inner) (made.op == OpTypeVector ? inner->rows : inner->columns) = static_cast<int>(made[2]);
    return inner;
}

std::string typeName(const Module& module, Id type) {
    if (const auto value = valueTypeOf(module, type)) return value->name();
    const Instruction& made = module.definition(type);
    if (made.op == OpTypeArray) return fmt::format("{}[{}]", typeName(module, made[1]), module.lengthOf(type));
    if (made.op != OpTypeStruct) return "type of another precision";
    std::vector<std::string> members;
    for (std::uint32_t i = 0; i < memberCount(made); ++i) members.push_back(typeName(module, made[i + 1]));
    return "{" + join(members, ", ") + "}";
}

void reflect(CompiledStage& stage, Program& program, const Sources& sources) {
    Reflector(stage, program, sources).run();
    for (const Instruction& instruction : stage.module.code()) {
        if (instruction.op == OpCapability) program.capabilities.insert(instruction[0]);
    }
    constexpr std::uint32_t pointMode = 10, isolines = 25;
    if (stage.module.executionMode(pointMode)) program.tessellatesIntoPoints = true;
    if (stage.module.executionMode(isolines)) program.tessellatesIntoLines = true;
}

}  // namespace easel::shader
