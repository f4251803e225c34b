#include "core/log.h"
#include "core/numbers.h"
#include "core/text.h"
#include "import/optional/optional_libraries.h"

#ifdef EASEL_HAS_ASSIMP
#include "import/optional/assimp_clips.h"

#include <assimp/config.h>
#include <assimp/scene.h>
#include <assimp/version.h>
#include <assimp/Importer.hpp>

#include <map>
#include <set>
#include <utility>

namespace easel {
namespace {

constexpr const char* helperMark = "_$AssimpFbx$_";

// `corners` has Assimp's vertex for each of the mesh's corners. It gives each corner a vertex of its own.
void addDeformers(const aiMesh& source, const std::vector<unsigned>& corners, fbx::Mesh& mesh) {
    std::vector<std::uint32_t> cornerOf(source.mNumBones > 0 ? source.mNumVertices : 0);
    for (std::uint32_t i = 0; !cornerOf.empty() && i < corners.size(); ++i) cornerOf[corners[i]] = i;
    for (const aiBone* bone : std::span(source.mBones, source.mNumBones)) {
        mesh.bones.push_back({.name = bone->mName.C_Str(), .inverseBind = toGlm(bone->mOffsetMatrix)});
        for (const aiVertexWeight& pull : std::span(bone->mWeights, bone->mNumWeights)) {
            if (pull.mVertexId < cornerOf.size())
                mesh.bones.back().pulls.push_back({cornerOf[pull.mVertexId], pull.mWeight});
        }
    }
    for (const aiAnimMesh* form : std::span(source.mAnimMeshes, source.mNumAnimMeshes)) {
        MorphTarget& morph = mesh.morphs.emplace_back(MorphTarget{form->mName.C_Str()});
        for (const unsigned i : corners) {
            const bool isThere = form->mVertices && i < form->mNumVertices;
            const glm::vec3 offset = isThere ? toGlm(form->mVertices[i] - source.mVertices[i]) : glm::vec3{0};
            morph.positions.push_back(isFinite(offset) ? offset : glm::vec3{0});
        }
    }
}

fbx::Mesh convert(const aiMesh& source) {
    fbx::Mesh mesh{.material = source.mMaterialIndex};
    std::vector<unsigned> corners;
    for (const aiFace& face : std::span(source.mFaces, source.mNumFaces)) {
        mesh.faceSizes.push_back(face.mNumIndices);
        for (const unsigned i : std::span(face.mIndices, face.mNumIndices)) {
            if (i >= source.mNumVertices)
                fail("has a face that names a vertex which is not there; export the model again");
            corners.push_back(i);
            mesh.positions.push_back(toGlm(source.mVertices[i]));
            if (source.mNormals) mesh.normals.push_back(toGlm(source.mNormals[i]));
            if (source.mTextureCoords[0]) mesh.texCoords.emplace_back(toGlm(source.mTextureCoords[0][i]));
            if (const aiColor4D* c = source.mColors[0]) mesh.colors.emplace_back(c[i].r, c[i].g, c[i].b);
        }
    }
    addDeformers(source, corners, mesh);
    return mesh;
}

fbx::Map mapOf(const aiScene& scene, const aiMaterial& material, std::initializer_list<aiTextureType> types) {
    for (const aiTextureType type : types) {
        aiString path;
        if (material.GetTexture(type, 0, &path) != AI_SUCCESS) continue;
        aiUVTransform transform;
        material.Get(AI_MATKEY_UVTRANSFORM(type, 0), transform);
        const auto* const found =
            std::find(scene.mTextures, scene.mTextures + scene.mNumTextures, scene.GetEmbeddedTexture(path.C_Str()));
        return {path.C_Str(),
                static_cast<std::size_t>(found - scene.mTextures),
                {transform.mScaling.x, transform.mScaling.y},
                {transform.mTranslation.x, transform.mTranslation.y}};
    }
    return {};
}

fbx::Material convert(const aiScene& scene, const aiMaterial& source) {
    const auto color = [&](const char* key, unsigned type, unsigned index, float grey) {
        aiColor3D value(grey);
        source.Get(key, type, index, value);
        return glm::vec3{value.r, value.g, value.b};
    };
    fbx::Material material{.name = source.GetName().C_Str(),
                           .diffuse = color(AI_MATKEY_COLOR_DIFFUSE, 0.8f),
                           .specular = color(AI_MATKEY_COLOR_SPECULAR, 0),
                           .emissive = color(AI_MATKEY_COLOR_EMISSIVE, 0),
                           .maps = {mapOf(scene, source, {aiTextureType_DIFFUSE, aiTextureType_BASE_COLOR}),
                                    mapOf(scene, source, {aiTextureType_SPECULAR}),
                                    mapOf(scene, source, {aiTextureType_EMISSIVE, aiTextureType_EMISSION_COLOR}),
                                    mapOf(scene, source, {aiTextureType_OPACITY}),
                                    mapOf(scene, source, {aiTextureType_NORMALS, aiTextureType_NORMAL_CAMERA}),
                                    mapOf(scene, source, {aiTextureType_HEIGHT})}};
    source.Get(AI_MATKEY_SHININESS, material.shininess);
    source.Get(AI_MATKEY_OPACITY, material.opacity);
    return material;
}

// Assimp spells out pivots and offsets as chains of helper nodes. They are folded into the real node below them.
std::vector<NodeChain> addNodes(const aiScene& source, fbx::Scene& scene) {
    struct Waiting {
        const aiNode* node;
        std::size_t parent;
        NodeChain above;
    };
    std::vector<NodeChain> chains;
    // The root's own matrix is left out: newer versions put their own idea of axes and units there.
    std::vector<Waiting> waiting{{source.mRootNode, fbx::none, {}}};
    while (!waiting.empty()) {
        auto [node, parent, chain] = std::move(waiting.back());
        waiting.pop_back();
        const std::string name = node->mName.C_Str();
        if (node != source.mRootNode) chain.push_back(node);
        const bool isHelper = node == source.mRootNode || name.find(helperMark) != std::string::npos;
        if (!isHelper || node->mNumMeshes > 0) {
            glm::mat4 matrix{1};
            for (const aiNode* link : chain) matrix *= toGlm(link->mTransformation);
            scene.nodes.push_back({name, parent, matrix, {node->mMeshes, node->mMeshes + node->mNumMeshes}});
            parent = scene.nodes.size() - 1;
            chains.push_back(std::exchange(chain, {}));
        }
        for (unsigned i = node->mNumChildren; i > 0; --i) waiting.push_back({node->mChildren[i - 1], parent, chain});
    }
    return chains;
}

void findBones(fbx::Scene& scene) {
    std::map<std::string_view, std::size_t> nodes;
    for (std::size_t i = 0; i < scene.nodes.size(); ++i) nodes.try_emplace(scene.nodes[i].name, i);
    for (fbx::Mesh& mesh : scene.meshes) {
        for (fbx::Bone& bone : mesh.bones) bone.node = nodes.contains(bone.name) ? nodes.at(bone.name) : fbx::none;
    }
}

// The matrix of the node that a node hangs from, not counting its own helpers.
glm::mat4 matrixAbove(const aiNode& node) {
    const std::string ownHelper = node.mName.C_Str() + std::string(helperMark);
    const aiNode* above = node.mParent;
    while (above && std::string_view(above->mName.C_Str()).starts_with(ownHelper)) above = above->mParent;
    return above && above->mParent ? toGlm(above->mTransformation) : glm::mat4{1};
}

// Assimp 5.4, and no other version, binds a mesh to its bones as if that one matrix were all that places it.
void mendBindMatrices(const std::vector<NodeChain>& chains, fbx::Scene& scene) {
    if (aiGetVersionMajor() != 5 || aiGetVersionMinor() != 4) return;
    std::vector<glm::mat4> worlds;
    std::set<std::size_t> mended;
    for (std::size_t i = 0; i < scene.nodes.size(); ++i) {
        const fbx::Node& node = scene.nodes[i];
        worlds.push_back(node.parent == fbx::none ? node.placement : worlds[node.parent] * node.placement);
        for (const std::size_t mesh : node.meshes) {
            if (chains[i].empty() || !mended.insert(mesh).second) continue;
            const glm::mat4 correction = glm::inverse(matrixAbove(*chains[i].back())) * worlds[i];
            for (fbx::Bone& bone : scene.meshes.at(mesh).bones) bone.inverseBind *= correction;
        }
    }
}

}  // namespace

const bool hasAssimp = true;

fbx::Scene parseWithAssimp(std::string_view bytes) {
    Assimp::Importer importer;
    // Without the helper nodes, Assimp loses 3ds Max's geometric transforms.
    importer.SetPropertyBool(AI_CONFIG_IMPORT_FBX_PRESERVE_PIVOTS, true);
    // An embedded image is then named by its index, not by a file name that may be shared or misspelt.
    importer.SetPropertyBool(AI_CONFIG_IMPORT_FBX_EMBEDDED_TEXTURES_LEGACY_NAMING, true);
    const aiScene* source = importer.ReadFileFromMemory(bytes.data(), bytes.size(), 0, "fbx");
    if (!source || !source->mRootNode) {
        fail("is not valid FBX ({}); export it again as binary FBX, or as glTF",
             shortened(trim(importer.GetErrorString()), 200));
    }
    fbx::Scene scene;
    if (source->mMetaData) {
        source->mMetaData->Get("UpAxis", scene.upAxis);
        source->mMetaData->Get("UpAxisSign", scene.upSign);
    }
    for (const aiMesh* mesh : std::span(source->mMeshes, source->mNumMeshes)) scene.meshes.push_back(convert(*mesh));
    for (const aiMaterial* material : std::span(source->mMaterials, source->mNumMaterials))
        scene.materials.push_back(convert(*source, *material));
    for (const aiTexture* texture : std::span(source->mTextures, source->mNumTextures)) {
        const bool isFile = texture->mHeight == 0 && texture->pcData;
        scene.images.push_back(isFile ? std::string(reinterpret_cast<const char*>(texture->pcData), texture->mWidth)
                                      : "");
    }
    const std::vector<NodeChain> chains = addNodes(*source, scene);
    findBones(scene);
    mendBindMatrices(chains, scene);
    for (const aiAnimation* clip : std::span(source->mAnimations, source->mNumAnimations))
        scene.clips.push_back(convertClip(*clip, chains, scene));
    return scene;
}

}  // namespace easel
#else
const bool easel::hasAssimp = false;
easel::fbx::Scene easel::parseWithAssimp(std::string_view) { failForLackOf("FBX", "libassimp-dev"); }
#endif
