#pragma once

#include "import/gltf/document.h"

namespace easel::gltf {

/// A node that is shown.
struct ShownNode {
    int node;
    int parent;  ///< -1 for a root.
};

/// The nodes of the scene to show, each before its children. It throws unless all nodes form trees.
std::vector<ShownNode> shownNodes(const Document& document);

}  // namespace easel::gltf
