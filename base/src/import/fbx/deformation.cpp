#include "import/fbx/deformation.h"

#include "core/numbers.h"
#include "core/text.h"
#include "import/clip_builder.h"
#include "scene/normals.h"

namespace easel::fbx {

Deformation::Deformation(const Mesh& mesh, Warnings& warnings) : mesh_(mesh) {
    if (mesh.bones.empty()) return;
    pulls_.resize(mesh.positions.size());
    for (std::uint32_t i = 0; i < mesh.bones.size(); ++i) {
        const Bone& bone = mesh.bones[i];
        if (bone.node == none || !isFinite(bone.inverseBind)) {
            warnings.add("the bone \"{}\" is missing or damaged, and was left out; export the skeleton too",
                         shortened(bone.name));
            continue;
        }
        for (const Pull& pull : bone.pulls) addPull(pulls_.at(pull.corner), i, pull.weight, warnings);
    }
    for (JointWeights& pulls : pulls_) {
        if (pulls.weights[0] == 0) pulls = {{static_cast<std::uint32_t>(mesh.bones.size())}, {1}};
    }
}

bool Deformation::isSame(std::size_t corner, std::size_t other) const {
    if (!pulls_.empty() &&
        (pulls_[corner].joints != pulls_[other].joints || pulls_[corner].weights != pulls_[other].weights))
        return false;
    return std::all_of(mesh_.morphs.begin(), mesh_.morphs.end(), [&](const MorphTarget& morph) {
        return morph.positions.at(corner) == morph.positions.at(other);
    });
}

void Deformation::addTo(MeshData& data, std::span<const std::size_t> corners) const {
    for (std::size_t i = 0; !pulls_.empty() && i < corners.size(); ++i) data.jointWeights.push_back(pulls_[corners[i]]);
    for (const MorphTarget& morph : mesh_.morphs) {
        MorphTarget& target = data.morphTargets.emplace_back(MorphTarget{asUtf8(morph.name)});
        for (const std::size_t corner : corners) target.positions.push_back(morph.positions.at(corner));
    }
    addMorphNormals(data);
}

std::shared_ptr<Skin> Deformation::skin(std::size_t owner) const {
    if (pulls_.empty()) return nullptr;
    auto skin = std::make_shared<Skin>();
    for (const Bone& bone : mesh_.bones) {
        const bool isSound = bone.node != none && isFinite(bone.inverseBind);
        skin->joints.push_back(isSound ? bone.node : owner);
        skin->inverseBindMatrices.push_back(isSound ? bone.inverseBind : glm::mat4{1});
    }
    skin->joints.push_back(owner);
    skin->inverseBindMatrices.emplace_back(1);
    return skin;
}

}  // namespace easel::fbx
