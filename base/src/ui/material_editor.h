#pragma once

#include "ui/workspace.h"

namespace easel::ui {

/// Shows the colours, textures and uniforms of one shape's material, to change.
void editMaterial(Workspace& workspace, const Selection& shape);

/// Shows a fitting widget for each uniform of a material's pipeline. Returns the one that was changed, if any was.
std::optional<UniformValue> editUniforms(Workspace& workspace, const Material& material);

}  // namespace easel::ui
