// The seam between the loader and its readers: each reader is a function from bytes and a context to an object.
#pragma once

#include "core/files.h"
#include "core/log.h"
#include "import/side_files.h"
#include "import/texture_library.h"
#include "import/warnings.h"

#include <easel/multi_shape_object.h>

namespace easel {

/// What every reader shares while one model loads. A reader throws `Error`; the loader adds the file's name.
struct ImportContext {
    explicit ImportContext(const std::filesystem::path& model)
        : file(model), sideFiles(model, warnings), textures(sideFiles, warnings) {}

    std::filesystem::path file;
    Warnings warnings;
    SideFiles sideFiles;
    TextureLibrary textures;
};

/// An error at a known line of the model's file.
struct LineError : Error {
    LineError(std::size_t lineNumber, const std::string& message) : Error(message), line(lineNumber) {}
    std::size_t line;
};

/// Reads Wavefront OBJ, with its MTL files.
MultiShapeObject readObj(const Bytes& bytes, ImportContext& context);

/// Reads glTF 2.0, as JSON or as GLB.
MultiShapeObject readGltf(const Bytes& bytes, ImportContext& context);

/// Reads FBX, as binary or as text.
MultiShapeObject readFbx(const Bytes& bytes, ImportContext& context);

}  // namespace easel
