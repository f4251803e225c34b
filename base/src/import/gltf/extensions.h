#pragma once

#include <string>
#include <vector>

namespace easel::gltf {

/// Throws if a file cannot be read without an extension that Easel lacks.
void checkExtensions(const std::vector<std::string>& required);

}  // namespace easel::gltf
