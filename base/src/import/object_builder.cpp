#include "import/object_builder.h"

#include "core/log.h"
#include "core/numbers.h"
#include "core/text.h"
#include "scene/internals.h"
#include "scene/limits.h"

namespace easel {
namespace {

std::string withCommas(std::size_t number) {
    std::string text = std::to_string(number);
    for (std::size_t at = text.size(); at > 3; at -= 3) text.insert(at - 3, ",");
    return text;
}

}  // namespace

std::string UniqueNames::claim(const std::string& wanted) {
    const auto [entry, isNew] = lastNumber_.try_emplace(wanted, 1);
    if (isNew) return wanted;
    std::size_t& number = entry->second;
    while (true) {
        std::string name = fmt::format("{}_{}", wanted, ++number);
        if (lastNumber_.try_emplace(name, 1).second) return name;
    }
}

void checkLimit(std::size_t count, std::size_t limit, const char* what) {
    if (count <= limit) return;
    fail("has at least {} {}, over the limit of {}; simplify the model, or split it into several files",
         withCommas(count), what, withCommas(limit));
}

std::string ObjectBuilder::freeName(const std::string& wanted) {
    std::string name = wanted;
    while (Internals::hasNamed(object_, name))
        name = fmt::format("{}_{}", wanted, ++lastNumber_.try_emplace(wanted, 1).first->second);
    return name;
}

Shape& ObjectBuilder::addShape(const std::string& name, std::optional<std::size_t> parent, const Part& part) {
    checkLimit(object_.shapeCount() + 1, limits::nodes, "nodes");
    primitives_ += cornerCount(part.mesh.data()) / cornersPerPrimitive(part.mesh.data().topology);
    checkLimit(primitives_, limits::primitives, "triangles, counting every instance");
    Shape& shape = object_.addShape(freeName(name), part.mesh, part.material);
    shape.skin = part.skin;
    if (parent) Internals::adoptLastShape(object_, *parent);
    return shape;
}

std::size_t ObjectBuilder::addNode(std::string_view name, std::optional<std::size_t> parent, const glm::mat4& placement,
                                   std::span<const Part> parts) {
    constexpr std::size_t longestName = 500;  // Children repeat it, so a huge one would multiply.
    static const Part nothing;
    const std::size_t index = object_.shapeCount();
    Shape& node = addShape(asUtf8(shortened(name, longestName)), parent, parts.size() == 1 ? parts[0] : nothing);
    if (!isFinite(placement)) fail("the transform of \"{}\" is NaN or infinite; reset it and export again", node.name);
    node.placement = placement;
    if (parts.size() == 1) return index;
    for (const Part& part : parts) {
        const std::string suffix =
            part.materialName.empty() ? "part" : asUtf8(shortened(part.materialName, longestName));
        addShape(node.name + "/" + suffix, index, part);
        Internals::partsBounds(node).include(part.mesh.bounds());
    }
    return index;
}

MultiShapeObject ObjectBuilder::finish() {
    if (primitives_ == 0) {
        fail("has no triangles, lines or points; select the model when you export it, and convert curves to a mesh");
    }
    return std::move(object_);
}

}  // namespace easel
