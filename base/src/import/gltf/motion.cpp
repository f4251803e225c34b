#include "import/gltf/motion.h"

#include "core/numbers.h"
#include "core/text.h"
#include "import/clip_builder.h"

namespace easel::gltf {
namespace {

class MotionReader {
public:
    MotionReader(MultiShapeObject& object, const Document& document, std::span<const NodeShapes> shapes,
                 Accessors& accessors, Warnings& warnings)
        : object_(object), document_(document), shapes_(shapes), accessors_(accessors), warnings_(warnings) {}

    void read() {
        for (std::size_t node = 0; node < shapes_.size(); ++node) {
            if (!shapes_[node].isShown() || document_.nodes[node].mesh < 0) continue;
            addWeights(document_.nodes[node], object_[shapes_[node].first]);
            if (document_.nodes[node].skin < 0) continue;
            attempt(warnings_, fmt::format("the skin of \"{}\"", object_[shapes_[node].first].name),
                    [&] { addSkin(document_.nodes[node].skin, shapes_[node]); });
        }
        ClipBuilder clips(object_, warnings_);
        for (const Json& source : document_.animations) {
            attempt(warnings_, "a clip", [&] { clips.add(readClip(source, clips)); });
        }
    }

private:
    void addWeights(const Node& node, Shape& shape) {
        const tinygltf::Mesh& mesh = document_.model.meshes[node.mesh];
        std::size_t targets = 0;
        for (const tinygltf::Primitive& primitive : mesh.primitives)
            targets = std::max(targets, primitive.targets.size());
        if (targets == 0) return;
        accessors_.claim(targets);
        shape.morphWeights = node.weights;
        for (std::size_t i = 0; node.weights.empty() && i < std::min(targets, mesh.weights.size()); ++i)
            shape.morphWeights.push_back(toFloat(mesh.weights[i]));
        shape.morphWeights.resize(targets);
    }

    std::vector<float> numbersOf(const Json& index) {
        const Accessor& accessor = accessors_.get(indexFrom(index));
        accessors_.claim(accessor.count * accessor.components);
        std::vector<float> numbers(accessor.count * accessor.components);
        for (std::size_t i = 0; i < accessor.count; ++i)
            accessor.read(i, &numbers[i * accessor.components], accessor.components);
        return numbers;
    }

    Skin readSkin(const Json& source) {
        Skin skin;
        for (const Json& joint : source.at("joints")) {
            const int node = indexFrom(joint);
            lookUp(document_.nodes, node, "node");
            if (!shapes_[node].isShown())
                fail("has the joint {}, which is not in the scene; export the skeleton too", node);
            skin.joints.push_back(shapes_[node].first);
        }
        skin.inverseBindMatrices.assign(skin.joints.size(), glm::mat4{1});
        if (!source.contains("inverseBindMatrices")) return skin;
        const Accessor& matrices = accessors_.get(indexFrom(source["inverseBindMatrices"]));
        if (matrices.components != 16 || matrices.count < skin.joints.size())
            fail("needs an inverse bind matrix for each of its {} joints; export the model again", skin.joints.size());
        for (std::size_t i = 0; i < skin.joints.size(); ++i) {
            matrices.read(i, &skin.inverseBindMatrices[i][0].x, 16);
            if (!isFinite(skin.inverseBindMatrices[i]))
                fail("has an inverse bind matrix that is NaN or infinite; bind the skin again, and export it");
        }
        return skin;
    }

    void addSkin(int index, const NodeShapes& shapes) {
        std::shared_ptr<const Skin>& skin = skins_[index];
        if (!skin) skin = std::make_shared<Skin>(readSkin(lookUp(document_.skins, index, "skin")));
        for (std::size_t i = shapes.first; i < shapes.end; ++i) {
            const MeshState* mesh = Internals::state(object_[i].mesh).get();
            if (mesh && mesh->jointBounds.empty()) fail("has a mesh with no weights; paint some, and export it again");
            if (mesh && mesh->jointBounds.size() > skin->joints.size())
                fail("has {} joints, but its mesh uses joint {}; export the model again", skin->joints.size(),
                     mesh->jointBounds.size() - 1);
        }
        for (std::size_t i = shapes.first; i < shapes.end; ++i) {
            if (object_[i].mesh) object_[i].skin = skin;
        }
    }

    void addChannel(Clip& clip, const Json& source, const Json& samplers, ClipBuilder& clips) {
        static const std::map<std::string, ClipProperty> properties{{"translation", ClipProperty::Translation},
                                                                    {"rotation", ClipProperty::Rotation},
                                                                    {"scale", ClipProperty::Scale},
                                                                    {"weights", ClipProperty::MorphWeights}};
        static const std::map<std::string, Interpolation> ways{{"STEP", Interpolation::Step},
                                                               {"LINEAR", Interpolation::Linear},
                                                               {"CUBICSPLINE", Interpolation::CubicSpline}};
        const Json &target = source.at("target"), &sampler = samplers.at(indexFrom(source.at("sampler")));
        const std::string path = target.at("path"), way = sampler.value("interpolation", "LINEAR");
        if (!target.contains("node") || !properties.contains(path))
            fail("changes \"{}\", but Easel plays only the transforms and morph weights of nodes", shortened(path));
        if (!ways.contains(way)) fail("has the unknown interpolation \"{}\"; export the model again", shortened(way));
        const int index = indexFrom(target["node"]);
        const Node& node = lookUp(document_.nodes, index, "node");
        if (!shapes_[index].isShown()) return;
        if (!node.matrix) clips.setRest(shapes_[index].first, trsOf(node.translation, node.rotation, node.scale));
        clip.channels.push_back({shapes_[index].first, properties.at(path), numbersOf(sampler.at("input")),
                                 numbersOf(sampler.at("output")), ways.at(way)});
    }

    // Even an empty clip is kept, so that the others keep their numbers.
    Clip readClip(const Json& source, ClipBuilder& clips) {
        Clip clip;
        attempt(warnings_, "a clip", [&] {
            clip.name = source.value("name", "");
            const std::string part = fmt::format("a channel of the clip \"{}\"", shortened(clip.name));
            for (const Json& channel : source.at("channels"))
                attempt(warnings_, part, [&] { addChannel(clip, channel, source.at("samplers"), clips); });
        });
        return clip;
    }

    MultiShapeObject& object_;
    const Document& document_;
    std::span<const NodeShapes> shapes_;
    Accessors& accessors_;
    Warnings& warnings_;
    std::map<int, std::shared_ptr<const Skin>> skins_;
};

}  // namespace

void addMotion(MultiShapeObject& object, const Document& document, std::span<const NodeShapes> shapes,
               Accessors& accessors, Warnings& warnings) {
    MotionReader(object, document, shapes, accessors, warnings).read();
}

}  // namespace easel::gltf
