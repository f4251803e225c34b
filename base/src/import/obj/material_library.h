#pragma once

#include "import/import_context.h"

#include <set>

namespace easel::obj {

/// The materials of all the MTL files that one OBJ file names.
class MaterialLibrary {
public:
    explicit MaterialLibrary(ImportContext& context) : context_(context) {}

    /// Loads what follows `mtllib`: one file, perhaps with spaces in its name, or several.
    void load(std::string_view written);
    /// The material for what follows `usemtl`, or a plain one. Load all libraries first.
    Material material(std::string_view written);

private:
    struct Entry {
        std::string text;
        std::filesystem::path folder;
        std::optional<Material> material{};  // made on first use, so that unused textures are not looked for
    };

    bool tryToLoad(std::string_view reference);
    void loadFile(const std::filesystem::path& file);
    Entry* find(std::string_view written);
    void warnOfUnknown(std::string_view name);

    ImportContext& context_;
    std::map<std::string, Entry> entries_;
    std::map<std::string, std::string> namesByLowerCase_;
    std::set<std::filesystem::path> files_;
    std::set<std::string, std::less<>> seen_;
    bool libraryIsMissing_ = false;
    bool triedOwnName_ = false;
};

}  // namespace easel::obj
