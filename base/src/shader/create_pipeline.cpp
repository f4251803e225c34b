#include "shader/create_pipeline.h"

#include <easel/shaders.h>

#include "core/log.h"
#include "core/search_path.h"
#include "scene/internals.h"
#include "shader/build_program.h"

#include <algorithm>
#include <mutex>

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

// All that have been made, less some of those that are gone.
struct MadePipelines {
    std::mutex mutex;
    std::vector<std::weak_ptr<PipelineState>> states;

    static MadePipelines& all() {
        static MadePipelines instance;
        return instance;
    }
};

void remember(const std::shared_ptr<PipelineState>& state) {
    MadePipelines& made = MadePipelines::all();
    const std::lock_guard lock(made.mutex);
    std::erase_if(made.states, [](const auto& known) { return known.expired(); });
    made.states.push_back(state);
}

}  // namespace

bool shader::anyPipelineExists() {
    MadePipelines& made = MadePipelines::all();
    const std::lock_guard lock(made.mutex);
    return std::any_of(made.states.begin(), made.states.end(), [](const auto& known) { return !known.expired(); });
}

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
            // Those that still hold will be said again.
            if (watched.program) withdrawMessages(watched.program->name + ": ");
            build(watched, fresh);
            log(Severity::Note, "Reloaded " + watched.program->name);
        },
        firstError);
    remember(state);
    return Internals::makePipeline(state);
}

}  // namespace easel
