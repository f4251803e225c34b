// Reading and editing SPIR-V. The numbers are those of its specification.
#pragma once

#include "shader/program.h"

#include <span>

namespace easel::shader {

using Id = std::uint32_t;

// clang-format off
enum Op : std::uint32_t {
    OpName = 5, OpMemberName = 6, OpEntryPoint = 15, OpExecutionMode = 16, OpCapability = 17,
    OpTypeBool = 20, OpTypeInt = 21,
    OpTypeFloat = 22, OpTypeVector = 23, OpTypeMatrix = 24, OpTypeImage = 25, OpTypeSampledImage = 27, OpTypeArray = 28,
    OpTypeRuntimeArray = 29, OpTypeStruct = 30, OpTypePointer = 32, OpConstantTrue = 41, OpConstantFalse = 42,
    OpConstant = 43, OpConstantComposite = 44, OpSpecConstant = 50, OpFunctionCall = 57, OpVariable = 59,
    OpImageTexelPointer = 60, OpLoad = 61, OpStore = 62, OpCopyMemory = 63, OpAccessChain = 65,
    OpInBoundsAccessChain = 66, OpArrayLength = 68, OpDecorate = 71, OpMemberDecorate = 72,
};
enum class Decoration : std::uint32_t {
    Block = 2, BufferBlock = 3, RowMajor = 4, ArrayStride = 6, MatrixStride = 7, BuiltIn = 11, Patch = 15,
    NonWritable = 24, Location = 30, Component = 31, Binding = 33, DescriptorSet = 34, Offset = 35,
};
enum class Storage : std::uint32_t { Constant = 0, Input = 1, Uniform = 2, Output = 3, Private = 6, PushConstant = 9, Buffer = 12 };
// clang-format on

/// An opcode and its operands.
struct Instruction {
    std::uint32_t op;
    Words operands;

    std::uint32_t operator[](std::size_t index) const { return operands.at(index); }
};

/// A valid module with one entry point.
class Module {
public:
    explicit Module(std::span<const std::uint32_t> words);
    /// The module as it now is.
    Words words() const;

    const std::vector<Instruction>& code() const { return code_; }
    /// The instruction that makes a type, a constant or a variable; one with opcode 0 for any other id.
    const Instruction& definition(Id id) const;
    /// The global variables of one storage class, in the order declared.
    std::vector<Id> variables(Storage storage) const;
    /// The type of what a variable holds.
    Id typeOf(Id variable) const { return definition(definition(variable)[0])[2]; }
    /// How many elements an array type has.
    std::uint32_t lengthOf(Id arrayType) const;
    /// The name in the source; empty if there is none.
    std::string nameOf(Id id, std::optional<std::uint32_t> member = {}) const;
    /// A decoration's value, or 0 if it takes none. Nothing if it is absent.
    std::optional<std::uint32_t> decoration(Id id, Decoration kind, std::optional<std::uint32_t> member = {}) const;
    /// Whether any code touches a variable, or one member of it.
    bool isUsed(Id variable, std::optional<std::uint32_t> member = {}) const;
    /// The operands of an execution mode, if the module has it.
    std::optional<Words> executionMode(std::uint32_t mode) const;

    /// Sets a decoration.
    void decorate(Id id, Decoration kind, std::uint32_t value);
    /// Removes it, from the members too.
    void undecorate(Id id, Decoration kind);
    /// Turns an `in` or `out` into an ordinary variable, which no other stage needs to know of.
    void makePrivate(Id variable);
    /// Turns a push constant block into a uniform block.
    void pushConstantsToUniforms();

private:
    Id privateTwinOf(Id pointerType);
    void index();

    Words header_;
    std::vector<Instruction> code_;
    std::map<Id, std::size_t> definitions_;
};

/// The text that starts at some operand.
std::string textOf(const Instruction& instruction, std::size_t first);

}  // namespace easel::shader
