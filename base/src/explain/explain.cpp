#include "explain/explain.h"

#include "core/log.h"
#include "core/numbers.h"
#include "explain/evidence.h"
#include "explain/placement_faults.h"
#include "explain/setup_faults.h"

#include <algorithm>

namespace easel {
namespace {

bool coversAny(const Sighting& sighting) {
    return std::any_of(sighting.pixels.begin(), sighting.pixels.end(),
                       [](const Sighting::Pixel& pixel) { return pixel.draw != Sighting::nothing; });
}

// Under a blend, a fragment that is clear leaves its mark and yet adds nothing.
bool addsAny(const Sighting& sighting, bool isSeeThrough) {
    return std::any_of(sighting.pixels.begin(), sighting.pixels.end(), [&](const Sighting::Pixel& pixel) {
        return pixel.draw != Sighting::nothing && (!isSeeThrough || pixel.color.a > 0);
    });
}

// Tries one subject, in one pass, against each cause in turn.
class Trial {
public:
    Trial(FrameRequests& requests, Survey& survey, const Evidence& evidence, const Subject& subject,
          const PassRequest& pass)
        : requests_(requests), survey_(survey), evidence_(evidence), pass_(pass), size_(survey.sizeOf(requests, pass)) {
        for (const DrawPlace& draw : subject.draws) {
            if (draw.pass != &pass || requests.meshes[draw.request().mesh].bounds().empty()) continue;
            draws_.push_back(draw);
            tally_.add(evidence.tallyOf(draw.index));
        }
    }

    bool isEmpty() const { return draws_.empty(); }

    // Empty if it is seen.
    std::string verdict() {
        const bool mayBeClear = std::all_of(draws_.begin(), draws_.end(), [&](const DrawPlace& draw) {
            return programOf(requests_, draw.request()) && isBlended(requests_, draw.request());
        });
        if (tally_.pixels > 0 && mayBeClear && !addsAny(alone(Layer::Own), true)) return whyNoFragments();
        if (tally_.pixels > 0) return tally_.isSeen() ? "" : whyNoColor();
        if (std::string why = whyOutOfSight(); !why.empty()) return why;
        if (!coversAny(alone(Layer::Shapes))) return coversAny(alone(Layer::Facing)) ? whyCulled() : whyNoFaces();
        const Sighting own = alone(Layer::Own);
        return addsAny(own, isBlended(requests_, first())) ? whyHidden(own) : whyNoFragments();
    }

private:
    const DrawRequest& first() const { return draws_[0].request(); }
    Material material() const { return requests_.materials[first().material]; }

    bool movesVertices() const {
        return std::any_of(draws_.begin(), draws_.end(), [&](const DrawPlace& draw) {
            const shader::Program* program = programOf(requests_, draw.request());
            return program && program->movesVertices;
        });
    }

    Sighting alone(Layer layer, bool withPipelines = true) {
        Question question{.pass = pass_, .area = area_, .layer = layer, .isolated = true};
        for (const DrawPlace& place : draws_) {
            DrawRequest& draw = question.draws.emplace_back(place.request());
            if (withPipelines) continue;
            Material plain = requests_.materials[draw.material];
            plain.pipeline = {};
            draw.material = requests_.indexOf(plain);
        }
        return survey_.look(requests_, question);
    }

    // Leaves only the draws that have no such cause. If there are none, the one that came farthest speaks for all.
    std::string whyOutOfSight() {
        // A student's vertex stage may ignore the matrices, so they count only if it has drawn nothing.
        const bool isMoved = movesVertices();
        if (isMoved && coversAny(alone(Layer::Facing))) return {};
        Cause latest;
        std::vector<DrawPlace> inSight;
        Bounds pixels;
        for (const DrawPlace& draw : draws_) {
            const Footprint footprint = footprintOf(requests_, draw, size_);
            Cause cause = matrixFault(requests_, draw.request());
            if (cause.text.empty()) cause = viewFault(footprint, pass_.camera);
            if (cause.text.empty()) inSight.push_back(draw);
            if (cause.text.empty())
                pixels.include(footprint.eye.max.z < 0 ? footprint.pixels : Bounds{{0, 0, 0}, {size_, 0}});
            if (cause.rank > latest.rank) latest = cause;
        }
        if (inSight.empty()) return latest.text;
        draws_ = inSight;
        if (isMoved || !isFinite(pixels.size())) return {};
        const float margin = 2 + material().pointSize;
        const glm::ivec2 low = glm::clamp(glm::vec2(pixels.min) - margin, glm::vec2{0}, size_ - 1.0f);
        const glm::ivec2 high = glm::clamp(glm::vec2(pixels.max) + margin, glm::vec2(low + 1), size_);
        area_ = Area{low, high - low};
        return {};
    }

    std::string whyNoFaces() {
        if (movesVertices() && coversAny(alone(Layer::Facing, false))) {
            return fmt::format(
                "its own shader moves it away: it is drawn without the pipeline of {}, but not with it; check that "
                "gl_Position is projectionMatrix * viewMatrix * modelMatrix * vec4(position, 1), and that "
                "each uniform in it is set",
                programOf(requests_, first()) ? programOf(requests_, first())->name : "one of its shapes");
        }
        return whyNoPixels(first(), footprintOf(requests_, draws_[0], size_));
    }

    std::string whyCulled() const {
        const glm::vec3 eye = glm::inverse(pass_.camera.viewMatrix())[3];
        const Bounds box = footprintOf(requests_, draws_[0], size_).world;
        if (glm::all(glm::lessThan(box.min, eye)) && glm::all(glm::lessThan(eye, box.max))) {
            return fmt::format(
                "every face is culled, since the camera at {} is inside it (its size is {}); move the camera out, "
                "shrink it with fitToSize, or set material.doubleSided",
                toText(eye), toText(box.size()));
        }
        return "every face is culled, since all that are in view face the other way; list each triangle's corners "
               "counter-clockwise, or set material.doubleSided and leave the pipeline's cull alone. Hold 9 to see "
               "which "
               "way they face";
    }

    std::string whyNoFragments() {
        const Material own = material();
        const shader::Program* program = programOf(requests_, first());
        if (program && !coversAny(alone(Layer::Own))) {
            return fmt::format(
                "its own shader, {}, discards every fragment, or cannot run for a reason given above; check the "
                "condition around discard",
                program->name);
        }
        if (program)
            return fmt::format(
                "it is fully transparent, since {} gives it an alpha of 0 and blends; write an alpha above 0",
                program->name);
        if (own.opacity < 0.01f)
            return fmt::format("it is fully transparent: material.opacity is {:.3g}; raise it, to 1 for opaque",
                               own.opacity);
        return fmt::format(
            "it is fully transparent: opacity ({:.3g}) times the alpha of its textures and vertex colours is 0, or "
            "below alphaCutoff, everywhere; raise those, or set alphaMode to AlphaMode::Opaque",
            own.opacity);
    }

    std::string whyHidden(const Sighting& own) const {
        std::vector<std::size_t> counts(pass_.draws.size());
        std::size_t total = 0;
        for (std::size_t i = 0; i < own.pixels.size(); ++i) {
            const Sighting::Pixel& pixel = own.pixels[i];
            if (pixel.draw == Sighting::nothing) continue;
            const bool isSeeThrough = isBlended(requests_, draws_[pixel.draw].request());
            const DrawRequest* cover = evidence_.coverOf(own.placeOf(i), pixel.depth, isSeeThrough);
            if (!cover) return {};  // It shows through other glass.
            ++counts[cover - pass_.draws.data()];
            ++total;
        }
        const DrawRequest& cover = pass_.draws[std::max_element(counts.begin(), counts.end()) - counts.begin()];
        if (cover.kind == DrawKind::FullScreen)
            return "it is hidden by canvas.fullScreen, which covers all that was drawn before it; call that first, or "
                   "let it blend";
        return fmt::format(
            "it is hidden by {}, {} its {} pixels; move one of them, or look from another side",
            nameOf(requests_, cover),
            cover.world == first().world ? "which is in the same place and covers" : "which is in front of", total);
    }

    std::string whyNoColor() {
        const bool isDark = tally_.black >= tally_.likeBackground;
        const std::string start =
            isDark ? fmt::format("it is drawn, but all its {} pixels are black", tally_.pixels)
                   : fmt::format("it is drawn, but in the background's colour, {}", toText(glm::vec3(tally_.sample)));
        if (tally_.isSpoiltLater)
            return start + ", after canvas.fullScreen; check the shader there, and the texture that it reads";
        if (const shader::Program* program = programOf(requests_, first()))
            return fmt::format("{}: that is what {} writes; check its uniforms, and look for NaN", start,
                               program->name);
        if (!isDark) return start + "; change its material or scene.background";
        const Sighting unlit = alone(Layer::Unlit);
        if (std::all_of(unlit.pixels.begin(), unlit.pixels.end(),
                        [](const Sighting::Pixel& pixel) { return isBlack(pixel.color); })) {
            return fmt::format(
                "{}: its colours are zero (diffuse is {}, times its texture and vertex colours); give it a colour "
                "from 0 to 1",
                start, toText(material().diffuse));
        }
        if (material().layer == Layer::Pbr) {
            return fmt::format(
                "{}: it is lit by the sky (scene.sky.brightness is {:g}) and {} light(s), times scene.exposure ({:g}); "
                "raise one of those",
                start, requests_.sky.brightness, pass_.lights.size(), requests_.exposure);
        }
        return fmt::format(
            "{}: no light reaches the side that is seen ({} light(s), scene.ambient {}); move a light out in front "
            "of it, check the light's colour and direction, and hold 2 to check the normals",
            start, pass_.lights.size(), toText(pass_.ambient));
    }

    FrameRequests& requests_;
    Survey& survey_;
    const Evidence& evidence_;
    const PassRequest& pass_;
    glm::vec2 size_;
    std::vector<DrawPlace> draws_;
    Tally tally_;
    std::optional<Area> area_;
};

class Court {
public:
    Court(FrameRequests& requests, Renderer& renderer) : requests_(requests), renderer_(renderer) {}

    // Empty if it is seen in any pass. Otherwise the last one, which is nearest to the screen, gives the reason.
    std::string whyUnseen(const Subject& subject) {
        std::string why = whyUndrawn(requests_, subject);
        if (!why.empty()) return why;
        const PassRequest* last = nullptr;
        for (const DrawPlace& draw : subject.draws) {
            if (std::exchange(last, draw.pass) == draw.pass || !renderer_.survey().isShown(*last)) continue;
            const Evidence& evidence = evidence_.try_emplace(last, renderer_, requests_, *last).first->second;
            Trial trial(requests_, renderer_.survey(), evidence, subject, *last);
            if (trial.isEmpty()) continue;
            if (why = trial.verdict(); why.empty()) return {};
            if (const std::string fault = last->hasOwnCamera ? cameraFault(last->camera) : ""; !fault.empty())
                why = "the camera of its pass is broken: " + fault;
        }
        if (!why.empty()) return why;
        return "the draw hook never draws it on the screen, only into a RenderTarget that nothing shows; add "
               "canvas.fullScreen(target.color())";
    }

private:
    FrameRequests& requests_;
    Renderer& renderer_;
    std::map<const PassRequest*, Evidence> evidence_;
};

}  // namespace

std::vector<Finding> explain(const Scene& scene, FrameRequests& requests, Renderer& renderer, std::size_t most) {
    std::vector<Finding> findings;
    const std::string camera = cameraFault(requests.screen.camera);
    if (!camera.empty()) findings.push_back({"", "the camera is broken: " + camera});

    const std::vector<Subject> subjects = subjectsOf(scene, requests);
    if (subjects.empty() && requests.screen.draws.empty())
        findings.push_back({"",
                            "nothing is drawn, since the scene is empty; add to it in setupScene: scene.add(\"box\", "
                            "easel::Mesh::cube())"});
    Court court(requests, renderer);
    std::size_t unseen = 0;
    for (const Subject& subject : subjects) {
        std::string why = court.whyUnseen(subject);
        if (why.empty()) continue;
        if (++unseen > most) {
            findings.push_back({"", "more cannot be seen; --explain lists them all"});
            break;
        }
        if (!camera.empty()) why = "the camera is broken: " + camera;
        findings.push_back({subject.object ? subject.object->name : "", subject.name + " cannot be seen: " + why});
    }
    for (std::string& fault : colorFaults(requests)) findings.push_back({"", std::move(fault)});
    return findings;
}

}  // namespace easel
