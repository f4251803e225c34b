// Where a program's relative paths start.
#pragma once

#include <filesystem>
#include <string_view>

namespace easel {

/// Sets the two source folders that are searched first.
void setSourceFolders(const std::filesystem::path& app, const std::filesystem::path& top);

/// Finds a file or folder, or throws with every place that was tried. `what` names the kind, such as "model".
std::filesystem::path findPath(const std::filesystem::path& path, std::string_view what);

}  // namespace easel
