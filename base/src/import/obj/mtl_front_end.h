#pragma once

#include "import/warnings.h"

#include <string_view>

namespace easel::obj {

/// One material of an MTL file.
struct MtlEntry {
    std::string name;  ///< As UTF-8.
    std::string text;  ///< Its statements, in the one spelling that tinyobjloader reads right.
};

/// Splits an MTL file into its materials, and tidies each. `fileName` is for warnings.
std::vector<MtlEntry> tidyMtl(std::string_view text, const std::string& fileName, Warnings& warnings);

}  // namespace easel::obj
