#include "core/encodings.h"
#include "core/large_arrays.h"
#include "core/numbers.h"
#include "core/text.h"
#include "core/thread_pool.h"
#include "import/import_context.h"
#include "import/obj/chunk.h"
#include "import/obj/material_library.h"
#include "import/obj/statements.h"
#include "import/object_builder.h"
#include "import/polygon_mesher.h"
#include "import/wrong_file.h"
#include "scene/limits.h"

#include <set>

namespace easel {
namespace obj {
namespace {

std::vector<Chunk> splitIntoChunks(std::string_view text) {
    // DOS editors and C programs end a file with a byte that is not text.
    if (text.ends_with('\x1A') || text.ends_with('\0')) text.remove_suffix(1);
    constexpr std::size_t chunkSize = 1 << 20;
    std::vector<Chunk> chunks;
    for (std::size_t start = 0, end = 0; start < text.size(); start = end) {
        end = nextStatementStart(text, start + chunkSize);
        chunks.push_back({.text = text.substr(start, end - start)});
    }
    return chunks;
}

Polygons makeRoom(const Bytes& file, std::vector<Chunk>& chunks) {
    std::vector<Counts> counts(chunks.size());
    parallelFor(chunks.size(), [&](std::size_t i) {
        chunks[i].isTidy = isTidy(chunks[i].text);
        counts[i] = count(chunks[i]);
        file.release(chunks[i].text);
    });
    Counts total;
    for (std::size_t i = 0; i < chunks.size(); ++i) {
        chunks[i].before = total;
        total += counts[i];
    }
    checkLimit(std::max(total.primitives, total.faces), limits::primitives, "triangles");
    checkLimit(std::max({total.positions, total.texCoords, total.normals}), limits::vertices, "vertices");
    Polygons polygons;
    // Fresh memory is slow to clear, so the corners, which are over half of it, get a thread of their own.
    parallelFor(2, [&](std::size_t half) {
        if (half == 0) return resizeLarge(polygons.corners, total.corners);
        resizeLarge(polygons.positions, total.positions);
        resizeLarge(polygons.texCoords, total.texCoords);
        resizeLarge(polygons.normals, total.normals);
        resizeLarge(polygons.faceStarts, total.faces + 1);
    });
    return polygons;
}

// Scanners and painting programs write sRGB, from 0 to 1 or from 0 to 255.
void gatherColors(const std::vector<Chunk>& chunks, Polygons& polygons) {
    float brightest = -1;
    for (const Chunk& chunk : chunks) {
        for (const auto& [position, color] : chunk.colors) brightest = std::max({brightest, color.r, color.g, color.b});
    }
    if (brightest < 0) return;
    polygons.colors.resize(polygons.positions.size());
    for (const Chunk& chunk : chunks) {
        for (const auto& [position, color] : chunk.colors) {
            const glm::vec3 bytes = color * (brightest > 2 ? 1.0f : 255.0f);
            polygons.colors[position] = srgb(bytes.r, bytes.g, bytes.b);
        }
    }
}

void reportOddities(const std::vector<Chunk>& chunks, Warnings& warnings) {
    std::set<std::string_view> said;
    for (const Chunk& chunk : chunks) {
        for (const Oddity& oddity : chunk.oddities) {
            if (said.insert(oddity.message).second) warnings.add("line {}: {}", oddity.line, oddity.message);
        }
    }
}

// Sorts the faces into groups, and each group's into parts of one material and one topology.
class Grouping {
public:
    struct Piece {
        const std::string* material;  // as written after usemtl; null before the first
        std::vector<FaceRun> runs;
    };
    struct Group {
        std::string name;
        std::vector<Piece> pieces;
    };
    std::vector<Group> groups;
    std::vector<FaceRun> runs;

    explicit Grouping(std::string defaultName) : defaultName_(std::move(defaultName)), object_(defaultName_) {}

    void apply(const Event& event) {
        takeFacesUpTo(event.face);
        if (event.kind == Event::Object || event.kind == Event::Group) {
            const std::string name(nameOf(event.text));
            if (event.kind == Event::Object) object_ = name.empty() ? defaultName_ : name;
            group_ = event.kind == Event::Group ? name : "";
        }
        if (event.kind == Event::UseMaterial) material_ = &*materials_.insert(event.text).first;
        if (event.kind == Event::Smooth) smoothing_ = smoothingGroup(lowerCase(event.text));
        if (event.kind == Event::StartFaces) topology_ = Topology::Triangles;
        if (event.kind == Event::StartLines) topology_ = Topology::Lines;
        if (event.kind == Event::StartPoints) topology_ = Topology::Points;
    }

    void takeFacesUpTo(std::size_t end) {
        if (end == taken_) return;
        // A group that comes back in the same object is the same group.
        const auto [group, isNewGroup] = groupIndex_.try_emplace({object_, group_}, groups.size());
        if (isNewGroup) groups.push_back({group_.empty() ? object_ : group_, {}});
        checkLimit(groups.size(), limits::nodes, "groups");
        std::vector<Piece>& pieces = groups[group->second].pieces;
        const auto [piece, isNewPiece] = pieceIndex_.try_emplace(
            {group->second, material_ ? std::string(nameOf(*material_)) : "", topology_}, pieces.size());
        if (isNewPiece) pieces.push_back({material_, {}});
        runs.push_back({taken_, end, topology_, smoothing_});
        pieces[piece->second].runs.push_back(runs.back());
        taken_ = end;
    }

private:
    std::int32_t smoothingGroup(const std::string& text) {
        if (text == "off" || text.find_first_not_of('0') == std::string::npos) return Flat;
        return smoothingGroups_.try_emplace(text, static_cast<std::int32_t>(smoothingGroups_.size() + 1)).first->second;
    }

    std::string defaultName_, object_, group_;
    const std::string* material_ = nullptr;
    Topology topology_ = Topology::Triangles;
    std::int32_t smoothing_ = SmoothByAngle;
    std::size_t taken_ = 0;
    std::set<std::string> materials_;
    std::map<std::string, std::int32_t> smoothingGroups_;
    std::map<std::pair<std::string, std::string>, std::size_t> groupIndex_;
    std::map<std::tuple<std::size_t, std::string, Topology>, std::size_t> pieceIndex_;
};

// A file of vertices alone is a scanner's point cloud, or a download that stopped before the faces.
void drawVerticesAsPoints(Polygons& polygons, Grouping& grouping, Warnings& warnings) {
    warnings.add(
        "has vertices but no faces, so it is drawn as points; if it is not a point cloud, the file is "
        "incomplete: download it again");
    const auto count = static_cast<std::int32_t>(polygons.positions.size());
    for (std::int32_t i = 0; i < count; ++i) {
        polygons.corners.push_back(
            {i, Corner::absent, polygons.normals.size() == polygons.positions.size() ? i : Corner::absent});
    }
    polygons.faceStarts.push_back(count);
    grouping.apply({Event::StartPoints, 0, ""});
}

MultiShapeObject buildObject(const Grouping& grouping, PolygonMesher& mesher, MaterialLibrary& library) {
    ObjectBuilder builder;
    for (const Grouping::Group& group : grouping.groups) {
        std::vector<Part> parts;
        for (const Grouping::Piece& piece : group.pieces) {
            MeshData data = mesher.build(piece.runs);
            if (data.indices.empty()) continue;
            const std::string_view written = piece.material ? *piece.material : std::string_view{};
            parts.push_back({Mesh(std::move(data)), library.material(written), std::string(nameOf(written))});
        }
        if (!parts.empty()) builder.addNode(group.name, std::nullopt, glm::mat4{1}, parts);
    }
    return builder.finish();
}

}  // namespace
}  // namespace obj

MultiShapeObject readObj(const Bytes& bytes, ImportContext& context) {
    using namespace obj;
    const Bytes text = decodeText(bytes);
    if (looksBinary(text.view()))
        fail("is a binary file, but an OBJ model is text; export or download the model again");
    std::vector<Chunk> chunks = splitIntoChunks(text.view());
    Polygons polygons = makeRoom(text, chunks);
    parallelFor(chunks.size(), [&](std::size_t i) {
        parse(chunks[i], polygons);
        text.release(chunks[i].text);
    });
    if (polygons.positions.empty())
        fail("has no vertices (lines that start with \"v\"); export the model again as OBJ");
    reportOddities(chunks, context.warnings);
    gatherColors(chunks, polygons);

    MaterialLibrary library(context);
    Grouping grouping(utf8(context.file.stem()));
    for (const Chunk& chunk : chunks) {
        for (const Event& event : chunk.events) {
            if (event.kind == Event::Library)
                library.load(event.text);
            else
                grouping.apply(event);
        }
    }
    if (polygons.faceCount() == 0) drawVerticesAsPoints(polygons, grouping, context.warnings);
    grouping.takeFacesUpTo(polygons.faceCount());
    PolygonMesher mesher(std::move(polygons), grouping.runs, context.warnings);
    return buildObject(grouping, mesher, library);
}

}  // namespace easel
