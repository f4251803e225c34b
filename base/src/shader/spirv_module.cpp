#include "shader/spirv_module.h"

#include <algorithm>

namespace easel::shader {
namespace {

constexpr std::size_t headerLength = 5, boundIndex = 3;

bool isType(std::uint32_t op) { return op >= 19 && op <= 38; }
bool isValue(std::uint32_t op) { return (op >= OpConstantTrue && op <= 52) || op == OpVariable; }
bool isChain(std::uint32_t op) { return op == OpAccessChain || op == OpInBoundsAccessChain; }

template <class Enum>
std::uint32_t numberOf(Enum value) {
    return static_cast<std::uint32_t>(value);
}

}  // namespace

std::string textOf(const Instruction& instruction, std::size_t first) {
    const std::string_view bytes(reinterpret_cast<const char*>(instruction.operands.data() + first),
                                 4 * (instruction.operands.size() - first));
    return std::string(bytes.substr(0, bytes.find('\0')));
}

Module::Module(std::span<const std::uint32_t> words) : header_(words.begin(), words.begin() + headerLength) {
    for (words = words.subspan(headerLength); !words.empty(); words = words.subspan(words[0] >> 16)) {
        code_.push_back({words[0] & 0xFFFF, {words.begin() + 1, words.begin() + (words[0] >> 16)}});
    }
    index();
}

void Module::index() {
    for (std::size_t i = 0; i < code_.size(); ++i) {
        if (isType(code_[i].op) || isValue(code_[i].op)) definitions_[code_[i][isType(code_[i].op) ? 0 : 1]] = i;
    }
}

Words Module::words() const {
    Words result = header_;
    for (const Instruction& instruction : code_) {
        result.push_back(static_cast<std::uint32_t>(instruction.operands.size() + 1) << 16 | instruction.op);
        result.insert(result.end(), instruction.operands.begin(), instruction.operands.end());
    }
    return result;
}

const Instruction& Module::definition(Id id) const {
    static const Instruction none{0, {}};
    const auto found = definitions_.find(id);
    return found == definitions_.end() ? none : code_[found->second];
}

std::vector<Id> Module::variables(Storage storage) const {
    std::vector<Id> ids;
    for (const Instruction& instruction : code_) {
        if (instruction.op == OpVariable && instruction[2] == numberOf(storage)) ids.push_back(instruction[1]);
    }
    return ids;
}

std::uint32_t Module::lengthOf(Id arrayType) const {
    const Instruction& length = definition(definition(arrayType)[2]);
    return length.op == OpConstant || length.op == OpSpecConstant ? length[2] : 1;
}

std::string Module::nameOf(Id id, std::optional<std::uint32_t> member) const {
    for (const Instruction& instruction : code_) {
        if (isType(instruction.op)) break;  // Names and decorations come before all types.
        if (!member && instruction.op == OpName && instruction[0] == id) return textOf(instruction, 1);
        if (member && instruction.op == OpMemberName && instruction[0] == id && instruction[1] == member)
            return textOf(instruction, 2);
    }
    return {};
}

std::optional<std::uint32_t> Module::decoration(Id id, Decoration kind, std::optional<std::uint32_t> member) const {
    const std::size_t at = member ? 2 : 1;
    for (const Instruction& instruction : code_) {
        if (isType(instruction.op)) break;
        if (instruction.op != (member ? OpMemberDecorate : OpDecorate) || instruction[0] != id) continue;
        if (instruction[at] == numberOf(kind) && (!member || instruction[1] == member))
            return instruction.operands.size() > at + 1 ? instruction[at + 1] : 0;
    }
    return std::nullopt;
}

bool Module::isUsed(Id variable, std::optional<std::uint32_t> member) const {
    return std::any_of(code_.begin(), code_.end(), [&](const Instruction& use) {
        if (isChain(use.op) && use[2] == variable) {
            return !member || use.operands.size() < 4 || definition(use[3]).op != OpConstant ||
                   definition(use[3])[2] == member;
        }
        if (use.op == OpLoad || use.op == OpImageTexelPointer || use.op == OpArrayLength) return use[2] == variable;
        if (use.op == OpStore || use.op == OpCopyMemory) return use[0] == variable || use[1] == variable;
        return use.op == OpFunctionCall &&
               std::find(use.operands.begin(), use.operands.end(), variable) != use.operands.end();
    });
}

std::optional<Words> Module::executionMode(std::uint32_t mode) const {
    for (const Instruction& instruction : code_) {
        if (instruction.op == OpExecutionMode && instruction[1] == mode)
            return Words(instruction.operands.begin() + 2, instruction.operands.end());
    }
    return std::nullopt;
}

void Module::decorate(Id id, Decoration kind, std::uint32_t value) {
    undecorate(id, kind);
    const auto firstType = std::find_if(code_.begin(), code_.end(), [](const Instruction& i) { return isType(i.op); });
    code_.insert(firstType, {OpDecorate, {id, numberOf(kind), value}});
    index();
}

void Module::undecorate(Id id, Decoration kind) {
    std::erase_if(code_, [&](const Instruction& i) {
        return (i.op == OpDecorate || i.op == OpMemberDecorate) && i[0] == id &&
               i[i.op == OpDecorate ? 1 : 2] == numberOf(kind);
    });
    index();
}

Id Module::privateTwinOf(Id pointerType) {
    const Id twin = header_[boundIndex]++;
    const Instruction made{OpTypePointer, {twin, numberOf(Storage::Private), definition(pointerType)[2]}};
    code_.insert(code_.begin() + static_cast<std::ptrdiff_t>(definitions_.at(pointerType)) + 1, made);
    index();
    return twin;
}

void Module::makePrivate(Id variable) {
    std::erase_if(code_, [&](const Instruction& i) { return i.op == OpDecorate && i[0] == variable; });
    index();
    // Every pointer into it has a type that names the storage class.
    std::set<Id> pointers{variable};
    std::map<Id, Id> twins;
    for (const Instruction& i : code_) {
        if (isChain(i.op) && pointers.contains(i[2])) pointers.insert(i[1]);
        if ((isChain(i.op) || i.op == OpVariable) && pointers.contains(i[1])) twins[i[0]] = 0;
    }
    for (auto& [type, twin] : twins) twin = privateTwinOf(type);
    for (Instruction& i : code_) {
        if ((isChain(i.op) || i.op == OpVariable) && pointers.contains(i[1])) i.operands[0] = twins.at(i[0]);
        if (i.op == OpVariable && i[1] == variable) i.operands[2] = numberOf(Storage::Private);
        if (i.op != OpEntryPoint) continue;
        const auto interface = i.operands.begin() + static_cast<std::ptrdiff_t>(3 + textOf(i, 2).size() / 4);
        i.operands.erase(std::remove(interface, i.operands.end(), variable), i.operands.end());
    }
}

void Module::pushConstantsToUniforms() {
    for (Instruction& i : code_) {
        if (i.op != OpTypePointer && i.op != OpVariable) continue;
        std::uint32_t& storage = i.operands[i.op == OpVariable ? 2 : 1];
        if (storage == numberOf(Storage::PushConstant)) storage = numberOf(Storage::Uniform);
    }
}

}  // namespace easel::shader
