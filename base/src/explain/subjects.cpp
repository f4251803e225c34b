#include "explain/subjects.h"

#include "core/log.h"

#include <algorithm>

namespace easel {
namespace {

class Collector {
public:
    Collector(const Scene& scene, const FrameRequests& requests) : requests_(requests) {
        for (const MultiShapeObject& object : scene) subjectFor(object);
        for (const auto& kept : requests.keptObjects()) subjectFor(*kept);
        for (std::size_t i = 0; i < subjects.size(); ++i) {
            for (const Shape& shape : *subjects[i].object) ownerOfMesh_.try_emplace(&shape.mesh.data(), i);
        }
    }

    void add(const PassRequest& pass, bool ofObjects) {
        for (std::uint32_t i = 0; pass.kind == PassRequest::Draw && i < pass.draws.size(); ++i) {
            const DrawRequest& draw = pass.draws[i];
            if (draw.kind != DrawKind::Shape || (draw.object != nullptr) != ofObjects) continue;
            Subject& subject = draw.object ? subjectFor(*draw.object) : subjectFor(draw);
            // A mesh drawn once more beside its object, say as an outline, is nothing of its own.
            if (!draw.object && !subject.draws.empty() && subject.draws[0].request().object) continue;
            if (makesPicture(pass)) subject.draws.push_back({&pass, i});
            subject.isOnlyInDepthPasses = subject.draws.empty();
        }
    }

    std::vector<Subject> subjects;

private:
    Subject& subjectFor(const MultiShapeObject& object) {
        const auto [entry, isNew] = indexOf_.try_emplace(&object, subjects.size());
        if (isNew) subjects.push_back({fmt::format("\"{}\"", object.name), &object});
        return subjects[entry->second];
    }

    // With a matrix stack, a scene is often only a store of meshes. Drawing one then counts for its object.
    Subject& subjectFor(const DrawRequest& draw) {
        const MeshData* mesh = &requests_.meshes[draw.mesh].data();
        if (const auto owner = ownerOfMesh_.find(mesh); owner != ownerOfMesh_.end()) return subjects[owner->second];
        const auto [entry, isNew] = indexOf_.try_emplace(mesh, subjects.size());
        if (isNew) subjects.push_back({nameOf(requests_, draw)});
        return subjects[entry->second];
    }

    const FrameRequests& requests_;
    std::unordered_map<const void*, std::size_t> indexOf_, ownerOfMesh_;
};

}  // namespace

std::vector<Subject> subjectsOf(const Scene& scene, const FrameRequests& requests) {
    Collector collector(scene, requests);
    for (const bool ofObjects : {true, false}) {
        for (std::size_t i = 0; i < requests.stepCount(); ++i) collector.add(requests.step(i), ofObjects);
    }
    // What a mirror or a map shows says nothing about the main view.
    const auto isSideView = [](const DrawPlace& place) { return place.pass->hasOwnCamera; };
    for (Subject& subject : collector.subjects) {
        if (!std::all_of(subject.draws.begin(), subject.draws.end(), isSideView))
            std::erase_if(subject.draws, isSideView);
    }
    return std::move(collector.subjects);
}

std::string nameOf(const FrameRequests& requests, const DrawRequest& draw) {
    if (draw.object) return fmt::format("\"{}\"", draw.object->name);
    if (draw.kind == DrawKind::FullScreen) return "canvas.fullScreen";
    if (requests.meshes[draw.mesh] == unitLine()) return "the canvas's lines";
    const MeshData& data = requests.meshes[draw.mesh].data();
    constexpr const char* kinds[] = {"triangle", "line", "point"};
    const std::size_t count = cornerCount(data) / cornersPerPrimitive(data.topology);
    return fmt::format("a mesh of {} {}{} on the canvas", count, kinds[static_cast<int>(data.topology)],
                       count == 1 ? "" : "s");
}

bool makesPicture(const PassRequest& pass) {
    return pass.kind == PassRequest::Draw && (!pass.target || !pass.target->settings.colors.empty());
}

const shader::Program* programOf(const FrameRequests& requests, const DrawRequest& draw) {
    const PipelineState* pipeline = Internals::state(requests.materials[draw.material].pipeline).get();
    return pipeline ? pipeline->program.get() : nullptr;
}

std::string toText(const glm::vec3& vector) {
    const glm::vec3 plain = vector + 0.0f;  // with no -0
    return fmt::format("({:.4g}, {:.4g}, {:.4g})", plain.x, plain.y, plain.z);
}

}  // namespace easel
