#pragma once

#include "ui/workspace.h"

namespace easel::ui {

/// The switches, the camera and the lights.
void showViewPanel(Workspace& workspace);

/// What each key does.
void showKeys();

}  // namespace easel::ui
