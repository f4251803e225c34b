#pragma once

#include <string_view>

namespace easel::fbx {

/// Whether bytes start as binary FBX does.
bool isBinary(std::string_view bytes);

/// Skims an FBX file, binary or text, and throws if it is cut short, too old, or claims more than the limits.
void preflight(std::string_view bytes);

}  // namespace easel::fbx
