// The one place that makes normals.
#pragma once

#include <easel/mesh.h>

#include "scene/polygons.h"

#include <optional>

namespace easel {

/// Whether a normal has a direction: it is neither zero, NaN nor infinite.
bool isUsableNormal(const glm::vec3& normal);

/// Gives a triangle mesh's vertices the average normal of their faces, where they have none or an unusable one.
/// Returns how many unusable ones were replaced.
std::size_t completeNormals(MeshData& mesh);

/// Gives each triangle vertices of its own, and its face's normal.
void makeFlatNormals(MeshData& mesh);

/// Gives normals to the morph targets that lack them, by how far each turns the faces.
void addMorphNormals(MeshData& mesh);

/// Gives a normal to every corner that has none. `smoothing` has an entry per face; lines and points have no value.
void completeNormals(Polygons& polygons, std::span<const std::optional<std::int32_t>> smoothing);

}  // namespace easel
