#include "shader/interfaces.h"

#include "core/log.h"
#include "core/suggest.h"
#include "core/text.h"
#include "shader/reflection.h"
#include "shader/tokens.h"

#include <algorithm>

namespace easel::shader {
namespace {

// An `in` or an `out`.
struct Varying {
    Id id;
    Id type;           // for one vertex
    std::string name;  // a block goes by the name of its type
    std::optional<std::uint32_t> location;
    bool locationIsWritten;
};

std::vector<Varying> varyingsOf(const Module& module, Stage stage, Storage storage) {
    std::vector<Varying> all;
    for (const Id id : module.variables(storage)) {
        Id type = module.typeOf(id);
        const bool perVertex =
            stage == TessControl || (storage == Storage::Input && (stage == TessEvaluation || stage == Geometry));
        if (module.decoration(id, Decoration::BuiltIn)) continue;
        if (perVertex && !module.decoration(id, Decoration::Patch) && module.definition(type).op == OpTypeArray)
            type = module.definition(type)[1];
        if (module.decoration(type, Decoration::BuiltIn, 0)) continue;
        const auto own = module.decoration(id, Decoration::Location);
        const auto location = own ? own : module.decoration(type, Decoration::Location, 0);
        all.push_back({id, type, originalName(module.nameOf(module.decoration(type, Decoration::Block) ? type : id)),
                       location, location.has_value()});
    }
    return all;
}

// Variables are listed in the order of first use, but go by the order in which they were written.
void sortAsDeclared(std::vector<Varying>& varyings, const CompiledStage& stage) {
    const auto rank = [&](const Varying& varying) {
        return std::find(stage.order.begin(), stage.order.end(), varying.name);
    };
    std::stable_sort(varyings.begin(), varyings.end(),
                     [&](const Varying& a, const Varying& b) { return rank(a) < rank(b); });
}

std::uint32_t locationsFor(const Module& module, Id type) {
    const Instruction& made = module.definition(type);
    if (made.op == OpTypeArray) return module.lengthOf(type) * locationsFor(module, made[1]);
    if (made.op == OpTypeMatrix) return made[2] * locationsFor(module, made[1]);
    if (made.op == OpTypeVector) return made[2] > 2 && module.definition(made[1])[1] == 64 ? 2 : 1;
    std::uint32_t sum = 0;
    for (std::size_t i = 1; made.op == OpTypeStruct && i < made.operands.size(); ++i)
        sum += locationsFor(module, made[i]);
    return std::max(sum, 1U);
}

void setLocation(Module& module, const Varying& varying, std::uint32_t location) {
    module.undecorate(varying.type, Decoration::Location);
    module.decorate(varying.id, Decoration::Location, location);
}

StandardAttribute standardByName(const std::string& name) {
    static const std::map<std::string, StandardAttribute> names{
        {"vertexPosition", Position},    {"vertexNormal", Normal},        {"vertexTexCoord", TexCoord},
        {"vertexColor", VertexColor},    {"vertexTexCoord2", TexCoord2},  {"easelMeshNormal", Normal},
        {"easelMeshTexCoord", TexCoord}, {"easelMeshColor", VertexColor}, {"easelMeshTexCoord2", TexCoord2},
        {"vertexTangent", Tangent}};
    const auto found = names.find(name);
    return found == names.end() ? NotStandard : found->second;
}

// With no layout, inputs take the standard arrays in order, each the next one that its type could be.
StandardAttribute takeStandard(std::set<StandardAttribute>& left, int components) {
    for (const StandardAttribute candidate : left) {
        const bool fits = candidate == Position   ? components > 1
                          : candidate == TexCoord ? components == 2
                                                  : components == 3 || (components == 4 && candidate == VertexColor);
        if (fits) return left.extract(candidate).value();
    }
    return NotStandard;
}

}  // namespace

void failAt(const CompiledStage& stage, const std::string& name, const std::string& message, const Sources& sources) {
    const auto place = stage.places.find(name.substr(0, name.find_first_of(".[")));
    throw Error(
        sources.describe(place != stage.places.end() ? place->second : Place{stage.file.value_or(0), 0}, message));
}

std::vector<VertexInput> linkVertexInputs(CompiledStage& vertex, const Sources& sources) {
    std::vector<Varying> varyings = varyingsOf(vertex.module, Vertex, Storage::Input);
    sortAsDeclared(varyings, vertex);
    std::set<StandardAttribute> left{Position, Normal, TexCoord, VertexColor};
    for (const Varying& varying : varyings) {
        if (!varying.name.starts_with("easel"))
            left.erase(varying.location ? static_cast<StandardAttribute>(std::min(*varying.location, 4U))
                                        : standardByName(varying.name));
    }
    std::vector<VertexInput> inputs;
    for (const Varying& varying : varyings) {
        if (!vertex.module.isUsed(varying.id) && standardByName(varying.name) != NotStandard) {
            vertex.module.makePrivate(varying.id);
            continue;
        }
        const auto type = valueTypeOf(vertex.module, varying.type);
        if (!type || type->kind != ValueType::Float || type->columns > 1) {
            failAt(vertex, varying.name,
                   fmt::format("the attribute {} is {}, but a mesh holds float, vec2, vec3 and vec4; use one of those",
                               varying.name, withArticle(typeName(vertex.module, varying.type))),
                   sources);
        }
        StandardAttribute standard = standardByName(varying.name);
        if (varying.location && *varying.location < 4) standard = static_cast<StandardAttribute>(*varying.location);
        if (!varying.location && standard == NotStandard) standard = takeStandard(left, type->rows);
        setLocation(vertex.module, varying, static_cast<std::uint32_t>(inputs.size()));
        inputs.push_back({varying.name, standard,
                          vertex.module.isUsed(varying.id) && vertex.file && !varying.name.starts_with("easel")});
    }
    return inputs;
}

void placeOutputs(CompiledStage& stage) {
    std::vector<Varying> outputs = varyingsOf(stage.module, stage.stage, Storage::Output);
    sortAsDeclared(outputs, stage);
    std::set<std::uint32_t> taken;
    for (const bool written : {true, false}) {
        for (const Varying& output : outputs) {
            if (output.locationIsWritten != written) continue;
            const std::uint32_t count = locationsFor(stage.module, output.type);
            std::uint32_t first = output.location.value_or(0);
            while (!written && taken.lower_bound(first) != taken.lower_bound(first + count)) ++first;
            for (std::uint32_t i = 0; i < count; ++i) taken.insert(first + i);
            setLocation(stage.module, output, first);
            if (written) stage.writtenOutputs.insert(output.id);
        }
    }
}

void linkStages(const CompiledStage& from, CompiledStage& to, const Sources& sources) {
    const std::vector<Varying> outputs = varyingsOf(from.module, from.stage, Storage::Output);
    const std::string source = from.file ? sources[*from.file].name : "the default vertex stage";
    for (const Varying& input : varyingsOf(to.module, to.stage, Storage::Input)) {
        auto output = std::find_if(outputs.begin(), outputs.end(), [&](const Varying& candidate) {
            return input.location && candidate.location == input.location &&
                   from.writtenOutputs.contains(candidate.id) &&
                   from.module.decoration(candidate.id, Decoration::Component) ==
                       to.module.decoration(input.id, Decoration::Component);
        });
        // The locations in Easel's own stages are not ones that the student chose, so there the name counts first.
        const auto namesake =
            std::find_if(outputs.begin(), outputs.end(), [&](const Varying& o) { return o.name == input.name; });
        if (namesake != outputs.end() && (output == outputs.end() || !from.file || !to.file)) output = namesake;
        if (!to.module.isUsed(input.id)) {
            to.module.makePrivate(input.id);
        } else if (output == outputs.end()) {
            std::vector<std::string> names;
            for (const Varying& other : outputs) {
                if (!other.name.starts_with("easel")) names.push_back(other.name);
            }
            failAt(to, input.name,
                   fmt::format("{} is read here, but {} has no such output{} It has: {}", input.name, source,
                               didYouMean(input.name, names), listNames(names)),
                   sources);
        } else if (typeName(to.module, input.type) != typeName(from.module, output->type)) {
            failAt(to, input.name,
                   fmt::format("{} is {} here, but {} is {} in {}; make them the same", input.name,
                               withArticle(typeName(to.module, input.type)), output->name,
                               withArticle(typeName(from.module, output->type)), source),
                   sources);
        } else {
            setLocation(to.module, input, output->location.value_or(0));
        }
    }
}

void warnOfUnwrittenColor(const CompiledStage& fragment, const Sources& sources) {
    const std::vector<Varying> outputs = varyingsOf(fragment.module, Fragment, Storage::Output);
    const auto isWritten = [&](const Varying& output) { return fragment.module.isUsed(output.id); };
    if (outputs.empty() || std::any_of(outputs.begin(), outputs.end(), isWritten)) return;
    warnOnce("{0}: never writes its output \"{1}\", so it draws no colour; write `{1} = ...`, with no type before it",
             sources[fragment.file.value()].name, outputs[0].name);
}

FittedFragment fitOutputs(std::span<const std::uint32_t> fragment, std::uint32_t colorCount) {
    Module module(fragment);
    std::uint32_t written = 0;
    for (const Varying& output : varyingsOf(module, Fragment, Storage::Output)) {
        const std::uint32_t first = output.location.value_or(0),
                            end = std::min(first + locationsFor(module, output.type), colorCount);
        const Instruction* type = &module.definition(output.type);
        if (type->op == OpTypeArray) type = &module.definition((*type)[1]);
        const std::uint32_t channels = ((1U << (type->op == OpTypeVector ? (*type)[2] : 1)) - 1)
                                       << module.decoration(output.id, Decoration::Component).value_or(0);
        for (std::uint32_t location = first; location < end; ++location) written |= channels << 4 * location;
        if (first >= colorCount) module.makePrivate(output.id);
    }
    return {module.words(), written};
}

}  // namespace easel::shader
