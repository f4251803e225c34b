// Small model files for the loaders' tests.
#pragma once

#include "scene/internals.h"
#include "scene/statistics.h"
#include "support/basics.h"

#include <map>

namespace easel::test {

/// One triangle of area 1/2, as OBJ statements.
inline const std::string triangleVertices = "v 0 0 0\nv 1 0 0\nv 0 1 0\n", triangleObj = triangleVertices + "f 1 2 3\n";

/// Loads a file without printing its warnings.
MultiShapeObject load(const fs::path& file);

/// Loads text as a file of this name.
MultiShapeObject loadText(std::string_view text, const char* name = "model.obj");

/// A model's warnings, a line each.
std::string warningsOf(const MultiShapeObject& object);

/// What `measure` counts, and then the area.
inline auto measureWithArea(const MultiShapeObject& object) {
    const Statistics counted = measure(object);
    return std::tuple(counted.vertices, counted.triangles, counted.lines, counted.points, areaOf(object));
}

/// The names of its shapes.
std::vector<std::string> shapeNames(const MultiShapeObject& object);

/// The bytes of an array.
template <class Value>
std::string bytesOf(const std::vector<Value>& values) {
    return {reinterpret_cast<const char*>(values.data()), values.size() * sizeof(Value)};
}

/// Bytes as a data URI.
std::string dataUri(std::string_view bytes);

/// A glTF file. It starts as that same triangle in accessor 0, mesh 0 and node 0; `sections` replace what they name.
std::string gltf(std::map<std::string, std::string> sections = {}, const std::string& moreBytes = "");

}  // namespace easel::test
