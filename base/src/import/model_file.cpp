#include "import/model_file.h"

#include "core/encodings.h"
#include "core/text.h"
#include "import/fbx/preflight.h"
#include "import/import_context.h"
#include "import/plausible_material.h"
#include "import/wrong_file.h"

#include <chrono>

namespace easel {
namespace {

using Reader = MultiShapeObject (*)(const Bytes&, ImportContext&);

std::string extensionOf(const std::filesystem::path& file) { return lowerCase(utf8(file.extension())); }

Reader readerForExtension(const std::string& extension) {
    if (extension == ".obj") return readObj;
    if (extension == ".gltf" || extension == ".glb") return readGltf;
    return extension == ".fbx" ? readFbx : nullptr;
}

// What is in a file counts for more than its name: people rename files in the hope of converting them.
Reader chooseReader(const Bytes& bytes, const std::string& extension) {
    if (const auto explanation = explainWrongModel(bytes.view(), extension)) throw Error(*explanation);
    const Bytes head = decodeText(bytes.part(0, 2048));
    if (head.view().starts_with("glTF") || trim(head.view()).starts_with('{')) return readGltf;
    if (fbx::isBinary(head.view()) || head.view().starts_with("; FBX")) return readFbx;
    if (const Reader reader = readerForExtension(extension)) return reader;
    if (extension == ".mtl") fail("is a material library, not a model; load the .obj file that goes with it");
    fail("is not a model that Easel reads; export it as glTF (.glb, .gltf), OBJ (.obj) or FBX (.fbx)");
}

MultiShapeObject readAndReport(const std::filesystem::path& file) {
    const auto start = std::chrono::steady_clock::now();
    const Bytes bytes = Bytes::read(file);
    ImportContext context(file);
    const Reader reader = chooseReader(bytes, extensionOf(file));
    MultiShapeObject object = reader(bytes, context);
    const std::size_t imageCount = context.textures.decodeAll(object);
    if (reader != readGltf) settleMaterials(object, context.warnings);  // glTF means what it says.

    const std::chrono::duration<double, std::milli> elapsed = std::chrono::steady_clock::now() - start;
    object.name = asUtf8(utf8(file.stem()));
    Internals::report(object) =
        std::make_shared<LoadReport>(LoadReport{file, context.warnings.list(), imageCount, elapsed.count()});
    return object;
}

}  // namespace

bool hasModelExtension(const std::filesystem::path& file) { return readerForExtension(extensionOf(file)) != nullptr; }

MultiShapeObject loadModel(const std::filesystem::path& file) {
    try {
        return readAndReport(file);
    } catch (const LineError& error) {
        fail("{}:{}: {}", displayPath(file), error.line, error.what());
    } catch (const std::exception&) {
        fail("{}: {}", displayPath(file), describeCurrentException());
    }
}

}  // namespace easel
