#include "import/gltf/node_order.h"

#include "import/object_builder.h"
#include "scene/limits.h"

namespace easel::gltf {
namespace {

std::vector<int> findParents(const Document& document) {
    std::vector<int> parents(document.nodes.size(), -1);
    for (std::size_t i = 0; i < document.nodes.size(); ++i) {
        for (const int child : document.nodes[i].children) {
            lookUp(document.nodes, child, "node");
            if (parents[child] >= 0) {
                fail(
                    "node {} is a child of both node {} and node {}, but nodes must form trees, with one parent each "
                    "and "
                    "no cycle; export the model again",
                    child, parents[child], i);
            }
            parents[child] = static_cast<int>(i);
        }
    }
    return parents;
}

// Depth first, without recursion.
void walk(const Document& document, int root, std::vector<bool>& seen, std::vector<ShownNode>& order) {
    std::vector<std::pair<ShownNode, std::size_t>> waiting{{{root, -1}, 1}};
    while (!waiting.empty()) {
        const auto [shown, depth] = waiting.back();
        waiting.pop_back();
        if (seen[shown.node]) continue;
        checkLimit(depth, limits::nesting, "levels of nesting");
        seen[shown.node] = true;
        order.push_back(shown);
        const std::vector<int>& children = document.nodes[shown.node].children;
        for (auto child = children.rbegin(); child != children.rend(); ++child)
            waiting.push_back({{*child, shown.node}, depth + 1});
    }
}

}  // namespace

std::vector<ShownNode> shownNodes(const Document& document) {
    const std::vector<int> parents = findParents(document);
    std::vector<bool> seen(document.nodes.size());
    std::vector<ShownNode> order;
    for (std::size_t i = 0; i < parents.size(); ++i) {
        if (parents[i] < 0) walk(document, static_cast<int>(i), seen, order);
    }
    if (const auto unreached = std::find(seen.begin(), seen.end(), false); unreached != seen.end()) {
        fail("node {} is in or below a cycle of nodes that are their own ancestors; export the model again",
             unreached - seen.begin());
    }
    if (document.model.scenes.empty()) return order;

    std::vector<int> roots = lookUp(document.model.scenes, std::max(document.model.defaultScene, 0), "scene").nodes;
    for (const int root : roots) lookUp(document.nodes, root, "node");
    // Some exporters list children in the scene as well; they belong under their parents.
    std::vector<std::size_t> rank(document.nodes.size());
    for (std::size_t i = 0; i < order.size(); ++i) rank[order[i].node] = parents[order[i].node] < 0 ? 0 : i;
    std::stable_sort(roots.begin(), roots.end(), [&](int a, int b) { return rank[a] < rank[b]; });
    seen.assign(seen.size(), false);
    order.clear();
    for (const int root : roots) walk(document, root, seen, order);
    return order;
}

}  // namespace easel::gltf
