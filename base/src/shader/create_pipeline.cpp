#include <easel/shaders.h>

#include "core/log.h"
#include "core/search_path.h"
#include "scene/internals.h"
#include "shader/build_program.h"

namespace easel {
namespace {

void check(const PipelineSettings& settings) {
    const bool draws = !settings.vertex.empty() || !settings.fragment.empty() || !settings.geometry.empty() ||
                       !settings.tessControl.empty();
    if (!settings.compute.empty() && draws)
        fail("createPipeline was given .compute and other stages; a compute shader needs a pipeline of its own");
    if (settings.compute.empty() && settings.fragment.empty())
        fail("createPipeline was given no .fragment shader; write createPipeline({{.fragment = \"my.frag\"}})");
    if (settings.tessControl.empty() != settings.tessEvaluation.empty())
        fail("createPipeline was given one tessellation stage; give both .tessControl and .tessEvaluation");
    if (settings.patchSize < 1 || settings.patchSize > 32)
        fail("createPipeline was given the patchSize {}; give 1 to 32", settings.patchSize);
    for (const std::string& define : settings.defines) {
        const bool startsWell =
            !define.empty() && define[0] >= 'A' && define.find_first_of("\r\n") == std::string::npos;
        if (!startsWell)
            fail("createPipeline was given the define \"{}\"; write \"NAME\" or \"NAME=VALUE\", on one line", define);
    }
}

void build(PipelineState& state, FileStamps& stamps) {
    state.program = std::make_shared<const shader::Program>(shader::buildProgram(state.settings, stamps));
}

}  // namespace

Pipeline createPipeline(const PipelineSettings& settings) {
    check(settings);
    const auto state = std::make_shared<PipelineState>(PipelineState{settings});
    for (const auto file : shader::stageFiles) {
        if (!(settings.*file).empty()) state->settings.*file = findPath(settings.*file, "shader");
    }
    FileStamps stamps;
    std::string firstError;
    try {
        build(*state, stamps);
    } catch (const Error& error) {
        reportFailure(firstError = error.what());
    }
    watchFiles(
        state, stamps, {},
        [&watched = *state](FileStamps& fresh) {
            build(watched, fresh);
            withdrawMessages(watched.program->name + ": ");  // Those that still hold will be said again.
            log(Severity::Note, "Reloaded " + watched.program->name);
        },
        firstError);
    return Internals::makePipeline(state);
}

}  // namespace easel
