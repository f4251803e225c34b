#include "shader/build_program.h"

#include "core/log.h"
#include "core/text.h"
#include "shader/builtin_shaders.h"
#include "shader/compiler.h"
#include "shader/interfaces.h"
#include "shader/reflection.h"
#include "shader/tokens.h"

#include <algorithm>
#include <cstring>
#include <sstream>

namespace easel::shader {
namespace {

// Execution modes, as SPIR-V numbers them.
constexpr std::uint32_t depthReplacing = 12, localSize = 17, inputPoints = 19, inputLines = 20, inputTriangles = 22;

CompiledStage loadSpirv(const Sources& sources, std::size_t file, Stage stage) {
    const std::string& bytes = sources[file].text;
    Words words(bytes.size() / 4);
    std::memcpy(words.data(), bytes.data(), 4 * words.size());
    validate(words, sources[file].name);
    Module module(words);
    const auto& code = module.code();
    const auto isEntry = [](const Instruction& instruction) { return instruction.op == OpEntryPoint; };
    const auto entry = std::find_if(code.begin(), code.end(), isEntry);
    if (std::count_if(code.begin(), code.end(), isEntry) != 1 || (*entry)[0] != static_cast<std::uint32_t>(stage) ||
        textOf(*entry, 2) != "main") {
        fail("{}: is given as the {} stage, but is not one {} shader that starts at main; check which file goes where",
             sources[file].name, stageNames[stage], stageNames[stage]);
    }
    module.pushConstantsToUniforms();
    return {stage, std::move(module), file};
}

std::vector<CompiledStage> compileStages(const PipelineSettings& settings, Sources& sources) {
    std::vector<CompiledStage> stages;
    if (settings.vertex.empty() && settings.compute.empty()) stages.push_back({Vertex, Module(spirv::defaultVertex)});
    for (std::size_t i = 0; i < stageCount; ++i) {
        if ((settings.*stageFiles[i]).empty()) continue;
        const std::size_t file = sources.open(settings.*stageFiles[i]);
        const auto stage = static_cast<Stage>(i);
        stages.push_back(sources[file].isSpirv ? loadSpirv(sources, file, stage)
                                               : compileGlsl(sources, file, stage, settings.defines));
    }
    return stages;
}

void linkGraphics(std::vector<CompiledStage>& stages, Program& program, const Sources& sources) {
    program.inputs = linkVertexInputs(stages[0], sources);
    for (std::size_t i = 0; i < stages.size(); ++i) {
        placeOutputs(stages[i]);
        if (i > 0) linkStages(stages[i - 1], stages[i], sources);
    }
    const CompiledStage& last = stages[stages.size() - 2];
    const bool isSpirv = last.file && sources[*last.file].isSpirv;
    if (last.file && !isSpirv && !last.places.contains("gl_Position")) {
        failAt(last, "main",
               "this never sets gl_Position, so nothing would be drawn; set it to projection * view * model * position",
               sources);
    }
    // Only a vertex stage that Easel has compiled hands on the mesh's own normals.
    const bool hasLayerOutputs = last.stage == Vertex && !isSpirv;
    CompiledStage layers{Fragment, Module(hasLayerOutputs ? spirv::meshFragment : spirv::faceFragment)};
    linkStages(last, layers, sources);
    program.layerFragment = layers.module.words();
    program.movesVertices = last.file.has_value();
    program.drawsSingly = !hasLayerOutputs || last.places.contains("gl_InstanceIndex") ||
                          last.places.contains("gl_InstanceID") || program.slots.contains("modelMatrix") ||
                          program.slots.contains("normalMatrix");
    program.readsSky = stages.back().easelsNames.contains("easelSkyMap");
    program.writesDepth = stages.back().module.executionMode(depthReplacing).has_value();
    if (last.stage != Geometry) return;
    const auto takes = [&](std::uint32_t mode) { return last.module.executionMode(mode).has_value(); };
    program.geometryInput = takes(inputPoints) ? 1 : takes(inputLines) ? 2 : takes(inputTriangles) ? 3 : 0;
}

std::set<std::string, std::less<>> namesOnUniformLines(const Sources& sources) {
    std::set<std::string, std::less<>> names;
    for (const Sources::File& file : sources.files()) {
        std::istringstream text(file.isEasels || file.isSpirv ? "" : file.text);
        for (std::string line; std::getline(text, line);) {
            const std::size_t start = line.find("uniform ");
            if (start == std::string::npos) continue;
            for (Token& token : tokensOf(line.substr(start, line.find(';', start) - start), {}))
                names.insert(std::move(token.text));
        }
    }
    return names;
}

std::set<std::string, std::less<>> namesOfBooleans(const Sources& sources) {
    std::set<std::string, std::less<>> names;
    for (const Sources::File& file : sources.files()) {
        std::istringstream text(file.isEasels || file.isSpirv ? "" : file.text);
        for (std::string statement; std::getline(text, statement, ';');) {
            bool isBoolean = false;
            for (Token& token : tokensOf(statement, {})) {
                if (isBoolean && token.isName()) names.insert(token.text);
                isBoolean =
                    token == "bool" || token.text.starts_with("bvec") || (isBoolean && token != "=" && token != "(");
            }
        }
    }
    return names;
}

}  // namespace

Program buildProgram(const PipelineSettings& settings, FileStamps& stamps) {
    for (const auto file : stageFiles) {
        if (!(settings.*file).empty()) stamps.add(settings.*file);
    }
    Sources sources(stamps);
    std::vector<CompiledStage> stages = compileStages(settings, sources);
    Program program{.name = sources[stages.back().file.value()].name,
                    .mentioned = namesOnUniformLines(sources),
                    .booleans = namesOfBooleans(sources)};
    for (CompiledStage& stage : stages) reflect(stage, program, sources);
    if (stages.size() > 1) linkGraphics(stages, program, sources);
    if (const auto size = stages.back().module.executionMode(localSize))
        program.groupSize = {size->at(0), size->at(1), size->at(2)};
    for (const CompiledStage& stage : stages) {
        program.stages[stage.stage] = stage.module.words();
        if (stage.file) validate(program.stages[stage.stage], sources[*stage.file].name);
    }
    if (stages.size() > 1) warnOfUnwrittenColor(stages.back(), sources);
    return program;
}

Words compileUnchanged(const std::filesystem::path& file) {
    const std::vector<std::string> extensions{".vert", ".tesc", ".tese", ".geom", ".frag", ".comp"};
    const auto found = std::find(extensions.begin(), extensions.end(), lowerCase(utf8(file.extension())));
    if (found == extensions.end())
        fail("the stage of {} is not known; end its name with one of {}", utf8(file), join(extensions, " "));
    FileStamps unwatched;
    Sources sources(unwatched);
    const std::size_t index = sources.open(file);
    return compile(sources[index].text, static_cast<Stage>(found - extensions.begin()), sources, index, false);
}

}  // namespace easel::shader
