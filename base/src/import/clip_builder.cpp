#include "import/clip_builder.h"

#include "core/text.h"
#include "scene/internals.h"
#include "scene/limits.h"

namespace easel {

ClipBuilder::ClipBuilder(MultiShapeObject& object, Warnings& warnings) : object_(object), warnings_(warnings) {
    Internals::animation(object) = animation_;
}

void ClipBuilder::add(Clip clip) {
    clip.name = names_.claim(clip.name.empty() ? fmt::format("clip_{}", animation_->clips().size())
                                               : asUtf8(shortened(clip.name, 500)));
    std::erase_if(clip.channels, [&](const Channel& channel) {
        const std::string fault = faultOf(channel, object_);
        if (!fault.empty())
            warnings_.add("a channel of the clip \"{}\" was left out: it {}; export the model again",
                          shortened(clip.name), fault);
        return !fault.empty();
    });
    animation_->add(std::move(clip), object_, rests_);
}

void addPull(JointWeights& pulls, std::uint32_t joint, float weight, Warnings& warnings) {
    if (weight == 0) return;
    if (!(weight > 0 && weight < 1e30f) || joint >= limits::nodes)
        return warnings.add("some skin weights are negative, NaN or for no joint, and were left out; paint them again");
    const std::size_t weakest = std::min_element(pulls.weights.begin(), pulls.weights.end()) - pulls.weights.begin();
    if (pulls.weights[weakest] > 0)
        warnings.add("some vertices have over 8 joints, so the weakest were left out; limit them to 8 when you export");
    if (weight <= pulls.weights[weakest]) return;
    pulls.joints[weakest] = joint;
    pulls.weights[weakest] = weight;
}

}  // namespace easel
