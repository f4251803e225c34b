#include "core/encodings.h"
#include "core/index_table.h"
#include "core/numbers.h"
#include "core/platform.h"
#include "core/text.h"
#include "import/clip_builder.h"
#include "import/fbx/deformation.h"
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

// `firstCorners` gets the corner that each position was made for.
Polygons weld(const Mesh& mesh, const Deformation& deformation, std::vector<std::size_t>& firstCorners) {
    Polygons polygons;
    Welder positions(polygons.positions), normals(polygons.normals);
    Welder texCoords(polygons.texCoords);
    for (std::size_t i = 0; i < mesh.positions.size(); ++i) {
        // A colour belongs to a position, so one position with two colours is two.
        const bool colored = !mesh.colors.empty();
        const glm::vec3 bytes = colored ? 255.0f * mesh.colors.at(i) : glm::vec3{0};
        const Color color = colored && isFinite(bytes) ? srgb(bytes.r, bytes.g, bytes.b) : glm::vec3{1};
        const auto isAlike = [&](std::uint32_t other) {
            return (!colored || polygons.colors[other] == color) && deformation.isSame(i, firstCorners[other]);
        };
        Corner corner{positions.add(mesh.positions[i], isAlike,
                                    std::bit_cast<std::uint32_t>(color.r + 3 * color.g + 7 * color.b)),
                      Corner::absent, Corner::absent};
        firstCorners.resize(polygons.positions.size(), i);
        if (colored) polygons.colors.resize(polygons.positions.size(), color);
        if (!mesh.texCoords.empty()) corner.texCoord = texCoords.add({mesh.texCoords.at(i).x, 1 - mesh.texCoords[i].y});
        if (!mesh.normals.empty()) corner.normal = normals.add(mesh.normals.at(i));
        polygons.corners.push_back(corner);
    }
    for (const std::uint32_t size : mesh.faceSizes) polygons.faceStarts.push_back(polygons.faceStarts.back() + size);
    return polygons;
}

class Reader {
public:
    Reader(Scene scene, ImportContext& context) : scene_(std::move(scene)), context_(context) {}

    MultiShapeObject read() {
        std::vector<std::size_t> shapes, depths, morphCounts;
        for (const Node& node : scene_.nodes) {
            const bool isRoot = node.parent == none;
            depths.push_back(isRoot ? 1 : depths.at(node.parent) + 1);
            checkLimit(depths.back(), limits::nesting, "levels of nesting");
            std::vector<Part> parts;
            for (const std::uint32_t mesh : node.meshes) {
                const std::vector<Part>& own = partsOf(mesh, shapes.size());
                parts.insert(parts.end(), own.begin(), own.end());
            }
            morphCounts.push_back(parts.empty() ? 0 : parts[0].mesh.data().morphTargets.size());
            shapes.push_back(builder_.addNode(node.name.empty() ? "node" : node.name,
                                              isRoot ? std::nullopt : std::optional(shapes[node.parent]),
                                              isRoot ? scene_.upright() * node.placement : node.placement, parts));
        }
        MultiShapeObject object = builder_.finish();
        for (std::size_t i = 0; i < shapes.size(); ++i) object[shapes[i]].morphWeights.resize(morphCounts[i]);
        addMotion(object, shapes);
        return object;
    }

private:
    // Only now is it known which shape each node became.
    void addMotion(MultiShapeObject& object, const std::vector<std::size_t>& shapes) {
        for (const std::shared_ptr<Skin>& skin : skins_) {
            for (std::size_t& joint : skin->joints) joint = shapes.at(joint);
        }
        ClipBuilder clips(object, context_.warnings);
        for (Clip& clip : scene_.clips) {
            for (Channel& channel : clip.channels) channel.shape = shapes.at(channel.shape);
            clips.add(std::move(clip));
        }
    }

    const std::vector<Part>& partsOf(std::size_t index, std::size_t node) {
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
        const Deformation deformation(mesh, context_.warnings);
        const std::shared_ptr<Skin> skin = deformation.skin(node);
        if (skin) skins_.push_back(skin);
        std::vector<std::size_t> firstCorners;
        PolygonMesher mesher(weld(mesh, deformation, firstCorners), runs, context_.warnings);
        const Material& material = scene_.materials.at(mesh.material);
        for (const Topology topology : {Topology::Triangles, Topology::Lines, Topology::Points}) {
            std::vector<FaceRun> chosen = runs;
            std::erase_if(chosen, [topology](const FaceRun& run) { return run.topology != topology; });
            std::vector<std::size_t> origins;
            MeshData data = chosen.empty() ? MeshData{} : mesher.build(chosen, &origins);
            if (data.indices.empty()) continue;
            for (std::size_t& origin : origins) origin = firstCorners[origin];
            deformation.addTo(data, origins);
            entry->second.push_back({easel::Mesh(std::move(data)), materialAt(mesh.material), material.name, skin});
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
    std::vector<std::shared_ptr<Skin>> skins_;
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
