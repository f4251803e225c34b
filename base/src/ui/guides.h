// What the switches and the selection add to the picture.
#pragma once

#include "ui/workspace.h"

namespace easel::ui {

/// The grid, axes, normals and boxes. They are drawn with the scene, so that things hide them.
class Guides {
public:
    /// Call it after the draw hook.
    void draw(Workspace& workspace, Canvas& canvas);

private:
    void drawNormals(Workspace& workspace, Canvas& canvas, std::size_t drawCount, float length);

    Mesh grid_, box_, normals_;
};

/// The selection's box, skeletons and the lights' markers. They are drawn over the picture, so that they can always be
/// found.
void drawMarkers(Workspace& workspace, bool withSelection);

}  // namespace easel::ui
