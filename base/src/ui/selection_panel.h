#pragma once

#include "ui/workspace.h"

namespace easel::ui {

/// All about the selected object or shape, and the means to change it.
class SelectionPanel {
public:
    void show(Workspace& workspace);

private:
    struct Measures {
        std::size_t shapes = 0, vertices = 0, primitives[3] = {};
        Bounds bounds;
    };

    template <class Owner>
    void showTransform(Workspace& workspace, const Editor<Owner>& editor);
    bool editPose(glm::mat4& matrix);
    bool editDelta(Workspace& workspace, glm::mat4& matrix);
    void showFacts(Workspace& workspace, const MultiShapeObject& object);
    void measure(Workspace& workspace, const MultiShapeObject& object);

    Pose pose_, delta_;
    Measures measures_;
    Selection measured_;
    Stopwatch sinceMeasuring_;
    double measuringMs_ = 0;
};

}  // namespace easel::ui
