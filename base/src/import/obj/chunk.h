// A large OBJ file is parsed in chunks, on several threads. Each is counted first, so that it knows where in the whole
// file's arrays its results go, and can check indices as it meets them.
#pragma once

#include "scene/polygons.h"

#include <easel/mesh.h>

#include <string>
#include <string_view>

namespace easel::obj {

/// How much of everything some text holds.
struct Counts {
    std::size_t lines = 0, positions = 0, texCoords = 0, normals = 0, faces = 0, corners = 0, primitives = 0;

    Counts& operator+=(const Counts& other);
};

/// A statement that applies to the faces after it.
struct Event {
    enum Kind { Object, Group, UseMaterial, Library, Smooth, StartFaces, StartLines, StartPoints };
    Kind kind;
    std::size_t face;  ///< The first that it applies to.
    std::string text;
};

/// Something odd, and the first line where it was seen.
struct Oddity {
    std::string message;
    std::size_t line;
};

/// Whole statements of an OBJ file, and what they gave apart from the shared arrays.
struct Chunk {
    std::string_view text;
    bool isTidy = false;  ///< See `obj::isTidy`.
    Counts before{};      ///< In the file before this chunk.
    std::vector<Event> events{};
    std::vector<Oddity> oddities{};
    std::vector<std::pair<std::size_t, glm::vec3>> colors{};  ///< By position index, as written.
};

/// The first pass.
Counts count(const Chunk& chunk);

/// The second pass. It fills this chunk's share of `polygons`, which is sized for the whole file, or throws
/// `LineError`.
void parse(Chunk& chunk, Polygons& polygons);

}  // namespace easel::obj
