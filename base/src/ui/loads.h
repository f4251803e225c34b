#pragma once

#include "ui/workspace.h"

namespace easel::ui {

/// Files that the user has opened and that are still loading.
class Loads {
public:
    /// Starts loading them.
    void open(Workspace& workspace, std::vector<std::filesystem::path> paths);
    /// Adds what has finished to the scene, and shows the progress of the rest. Returns whether it added anything.
    bool update(Workspace& workspace);

private:
    std::vector<std::shared_ptr<LoadJob>> jobs_;
};

/// A job's progress bar, and a button that cancels it.
void showProgress(LoadJob& job);

}  // namespace easel::ui
