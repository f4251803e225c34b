#include "explain/probe.h"

#include "explain/evidence.h"

#include <algorithm>

namespace easel {
namespace {

// The draw that shows at a question's one pixel, and its depth there.
std::optional<std::pair<DrawRequest, float>> topDraw(const FrameRequests& requests, Survey& survey, Question question) {
    for (;;) {
        const std::uint32_t top = survey.look(requests, question).pixels[0].draw;
        if (top == Sighting::nothing) return std::nullopt;
        const DrawRequest draw = question.draws[top];
        const Sighting::Pixel alone =
            survey.look(requests, {question.pass, {draw}, question.area, question.layer, true}).pixels[0];
        const bool isClear = question.layer == Layer::Own && isBlended(requests, draw) && alone.color.a == 0;
        if (!isClear) return std::pair(draw, alone.depth);
        question.draws.erase(question.draws.begin() + top);
    }
}

// Returns whether it found a shape.
bool probePass(const FrameRequests& requests, Survey& survey, const PassRequest& pass, ProbeResult& result) {
    const glm::ivec2 place = result.pixel * survey.sizeOf(requests, pass) / requests.size;
    Question question{.pass = pass, .area = Area{place, {1, 1}}, .layer = pass.target ? Layer::Own : requests.layer};
    std::copy_if(
        pass.draws.begin(), pass.draws.end(), std::back_inserter(question.draws), [&](const DrawRequest& draw) {
            return draw.kind == DrawKind::Shape || (draw.kind == DrawKind::FullScreen && !isBlended(requests, draw));
        });
    const auto top = topDraw(requests, survey, question);
    if (!top) return false;
    const DrawRequest& draw = top->first;
    result.drawn = nameOf(requests, draw);
    if (draw.kind != DrawKind::Shape) return false;
    if (draw.object) {
        result.object = draw.object->name;
        result.shape = (*draw.object)[draw.shape].name;
        result.shapeIndex = draw.shape;
    }
    // Faces nearer than the one that shows were discarded. A depth that a shader has changed says nothing of that.
    const shader::Program* program = programOf(requests, draw);
    const PipelineState* pipeline = Internals::state(requests.materials[draw.material].pipeline).get();
    const bool isTrueDepth =
        !program || (!program->writesDepth && pipeline->settings.depthBias == 0 && pipeline->settings.slopeBias == 0);
    question.draws = {draw};
    result.surface = survey.touch(requests, question, isTrueDepth ? top->second - 5e-7f : 0);
    if (!result.surface) result.surface = survey.touch(requests, question, 0);
    if (result.surface) result.distance = -(pass.camera.viewMatrix() * glm::vec4(result.surface->position, 1)).z;
    return true;
}

}  // namespace

ProbeResult probe(const FrameRequests& requests, Renderer& renderer, glm::ivec2 pixel) {
    pixel = glm::clamp(pixel, {0, 0}, requests.size - 1);
    ProbeResult result{pixel, renderer.pixelAt(pixel)};
    Survey& survey = renderer.survey();
    if (probePass(requests, survey, requests.screen, result) || result.drawn.empty()) return result;
    for (std::size_t i = requests.stepCount() - 1; i-- > 0;) {
        const PassRequest& pass = requests.step(i);
        if (makesPicture(pass) && !pass.hasOwnCamera && probePass(requests, survey, pass, result)) break;
    }
    return result;
}

}  // namespace easel
