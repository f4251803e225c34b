#pragma once

#include "import/object_builder.h"
#include "import/warnings.h"
#include "scene/animation.h"

namespace easel {

/// Gives a loaded object its clips, in the same way for every format.
class ClipBuilder {
public:
    ClipBuilder(MultiShapeObject& object, Warnings& warnings);

    /// Says how a shape is at rest, where the file knows better than its matrix can tell.
    void setRest(std::size_t shape, const Trs& trs) { rests_[shape] = trs; }
    /// Adds a clip under a name of its own. A channel that cannot be played is left out, with a warning.
    void add(Clip clip);

private:
    const MultiShapeObject& object_;
    Warnings& warnings_;
    std::shared_ptr<Animation> animation_ = std::make_shared<Animation>();
    std::map<std::size_t, Trs> rests_;
    UniqueNames names_;
};

/// Adds a joint to a vertex's. Past eight the weakest is dropped, with a warning; so is a weight that makes no sense.
void addPull(JointWeights& pulls, std::uint32_t joint, float weight, Warnings& warnings);

}  // namespace easel
