#include "core/encodings.h"
#include "core/index_table.h"
#include "core/numbers.h"
#include "core/platform.h"
#include "core/text.h"
#include "import/fbx/preflight.h"
#include "import/import_context.h"
#include "import/object_builder.h"
#include "import/optional/optional_libraries.h"
#include "import/plausible_material.h"
#include "import/polygon_mesher.h"
#include "scene/limits.h"

#include <bit>

namespace easel {
namespace fbx {
namespace {

// Assimp trusts the file, and recurses through it. In a process of its own, it can fail without taking the app along.
Scene parseSafely(std::string_view bytes) {
    constexpr std::size_t slowestBytesPerSecond = 100'000;
    const auto seconds = static_cast<unsigned>(10 + bytes.size() / slowestBytesPerSecond);
    Scene scene = unpack(platform::runIsolated(seconds, [bytes] {
        Scene parsed;
        try {
            parsed = parseWithAssimp(bytes);
        } catch (const std::exception&) {
            parsed.error = describeCurrentException();
        }
        return pack(parsed);
    }));
    if (!scene.error.empty()) throw Error(scene.error);
    return scene;
}

// Assimp gives every corner values of its own. Merged again, they show which faces meet.
template <class Value>
class Welder {
public:
    explicit Welder(std::vector<Value>& values) : values_(values) {}

    template <class AlsoMatches>
    std::int32_t add(const Value& value, const AlsoMatches& alsoMatches, std::uint64_t hash = 0) {
        const auto bits = std::bit_cast<std::array<std::uint32_t, Value::length()>>(value);  // so that NaN equals NaN
        for (const std::uint32_t word : bits) hash = mixHash(hash, word);
        const std::uint32_t index = table_.findOrAdd(hash, values_.size(), [&](std::uint32_t i) {
            return std::bit_cast<decltype(bits)>(values_[i]) == bits && alsoMatches(i);
        });
        if (index == values_.size()) values_.push_back(value);
        return static_cast<std::int32_t>(index);
    }
    std::int32_t add(const Value& value) {
        return add(value, [](std::uint32_t) { return true; });
    }

private:
    std::vector<Value>& values_;
    IndexTable table_;
};

Polygons weld(const Mesh& mesh) {
    Polygons polygons;
    Welder positions(polygons.positions), normals(polygons.normals);
    Welder texCoords(polygons.texCoords);
    for (std::size_t i = 0; i < mesh.positions.size(); ++i) {
        // A colour belongs to a position, so one position with two colours is two.
        const bool colored = !mesh.colors.empty();
        const glm::vec3 bytes = colored ? 255.0f * mesh.colors.at(i) : glm::vec3{0};
        const Color color = colored && isFinite(bytes) ? srgb(bytes.r, bytes.g, bytes.b) : glm::vec3{1};
        const auto sameColor = [&](std::uint32_t other) { return !colored || polygons.colors[other] == color; };
        Corner corner{positions.add(mesh.positions[i], sameColor,
                                    std::bit_cast<std::uint32_t>(color.r + 3 * color.g + 7 * color.b)),
                      Corner::absent, Corner::absent};
        if (colored) polygons.colors.resize(polygons.positions.size(), color);
        if (!mesh.texCoords.empty()) corner.texCoord = texCoords.add({mesh.texCoords.at(i).x, 1 - mesh.texCoords[i].y});
        if (!mesh.normals.empty()) corner.normal = normals.add(mesh.normals.at(i));
        polygons.corners.push_back(corner);
    }
    for (const std::uint32_t size : mesh.faceSizes) polygons.faceStarts.push_back(polygons.faceStarts.back() + size);
    return polygons;
}

// From the file's up axis to +Y.
glm::mat4 upright(const Scene& scene) {
    const float sign = scene.upSign < 0 ? -1 : 1;
    if (scene.upAxis == 2) return glm::mat3{{1, 0, 0}, {0, 0, -sign}, {0, sign, 0}};
    if (scene.upAxis == 0) return glm::mat3{{0, sign, 0}, {-sign, 0, 0}, {0, 0, 1}};
    return glm::scale(glm::vec3{1, sign, sign});
}

class Reader {
public:
    Reader(Scene scene, ImportContext& context) : scene_(std::move(scene)), context_(context) {}

    MultiShapeObject read() {
        std::vector<std::size_t> shapes, depths;
        for (const Node& node : scene_.nodes) {
            const bool isRoot = node.parent == none;
            depths.push_back(isRoot ? 1 : depths.at(node.parent) + 1);
            checkLimit(depths.back(), limits::nesting, "levels of nesting");
            std::vector<Part> parts;
            for (const std::uint32_t mesh : node.meshes)
                parts.insert(parts.end(), partsOf(mesh).begin(), partsOf(mesh).end());
            shapes.push_back(builder_.addNode(node.name.empty() ? "node" : node.name,
                                              isRoot ? std::nullopt : std::optional(shapes[node.parent]),
                                              isRoot ? upright(scene_) * node.placement : node.placement, parts));
        }
        return builder_.finish();
    }

private:
    const std::vector<Part>& partsOf(std::size_t index) {
        const auto [entry, isNew] = parts_.try_emplace(index);
        if (!isNew) return entry->second;
        const Mesh mesh = std::move(scene_.meshes.at(index));
        std::vector<FaceRun> runs;
        for (std::size_t face = 0; face < mesh.faceSizes.size(); ++face) {
            const std::uint32_t size = mesh.faceSizes[face];
            const Topology topology = size >= 3 ? Topology::Triangles : size == 2 ? Topology::Lines : Topology::Points;
            if (runs.empty() || runs.back().topology != topology) runs.push_back({face, face, topology, SmoothByAngle});
            ++runs.back().end;
        }
        PolygonMesher mesher(weld(mesh), runs, context_.warnings);
        const Material& material = scene_.materials.at(mesh.material);
        for (const Topology topology : {Topology::Triangles, Topology::Lines, Topology::Points}) {
            std::vector<FaceRun> chosen = runs;
            std::erase_if(chosen, [topology](const FaceRun& run) { return run.topology != topology; });
            MeshData data = chosen.empty() ? MeshData{} : mesher.build(chosen);
            if (!data.indices.empty())
                entry->second.push_back({easel::Mesh(std::move(data)), materialAt(mesh.material), material.name});
        }
        return entry->second;
    }

    const easel::Material& materialAt(std::size_t index) {
        const auto [entry, isNew] = materials_.try_emplace(index);
        if (!isNew) return entry->second;
        const Material& source = scene_.materials.at(index);
        // In FBX a texture takes the place of the colour that it is connected to.
        const auto color = [&](int map, const glm::vec3& value) {
            return source.maps[map].path.empty() && isFinite(value) ? value : glm::vec3{1};
        };
        entry->second = {.diffuse = color(0, source.diffuse),
                         .specular = source.specular,
                         .ambient = {},
                         .emissive = color(2, source.emissive),
                         .shininess = source.shininess,
                         .opacity = source.opacity,
                         .texture = texture(source.maps[0]),
                         .specularTexture = texture(source.maps[1]),
                         .emissiveTexture = texture(source.maps[2]),
                         .opacityTexture = texture(source.maps[3]),
                         .normalTexture = texture(source.maps[4]),
                         .bumpTexture = texture(source.maps[5])};
        makePlausible(entry->second);
        return entry->second;
    }

    Texture texture(const Map& map) {
        if (map.path.empty()) return {};
        const TextureSettings settings{.transform = flippedTransform(map.scale, map.offset)};
        if (map.embedded >= scene_.images.size())
            return Internals::makeTexture(context_.textures.fromFile(map.path), settings);
        std::shared_ptr<ImageState>& pixels = embedded_[map.embedded];
        if (!pixels)
            pixels = context_.textures.fromBytes(asUtf8(map.path), Bytes(std::move(scene_.images[map.embedded])));
        return Internals::makeTexture(pixels, settings);
    }

    Scene scene_;
    ImportContext& context_;
    ObjectBuilder builder_;
    std::map<std::size_t, std::vector<Part>> parts_;
    std::map<std::size_t, easel::Material> materials_;
    std::map<std::size_t, std::shared_ptr<ImageState>> embedded_;
};

}  // namespace
}  // namespace fbx

MultiShapeObject readFbx(const Bytes& bytes, ImportContext& context) {
    Bytes plain = fbx::isBinary(bytes.view()) ? bytes : decodeText(bytes);
    if (!fbx::isBinary(plain.view()) && plain.view().find('\n') == std::string_view::npos) {
        std::string text(plain.view());
        std::replace(text.begin(), text.end(), '\r', '\n');
        plain = Bytes(std::move(text));
    }
    fbx::preflight(plain.view());
    return fbx::Reader(fbx::parseSafely(plain.view()), context).read();
}

}  // namespace easel
