#pragma once

#include "ui/workspace.h"

#include <set>

namespace easel::ui {

/// The objects and their shapes, to search and to select from. Only the rows in sight cost anything.
class SceneTree {
public:
    void show(Workspace& workspace);

private:
    static constexpr std::size_t wholeObject = SIZE_MAX;
    struct Row {
        const MultiShapeObject* object;
        std::size_t shape;
        int depth;
        bool hasChildren;
    };

    void reveal(Workspace& workspace);
    void rebuild(const Scene& scene);
    void addShapes(const MultiShapeObject& object);
    bool matches(const std::string& name) const;
    void showRow(Workspace& workspace, const Row& row);
    void scrollTo(const Selection& selection);

    std::string search_, lowerSearch_;
    std::set<std::pair<std::string, std::size_t>> open_;
    std::vector<Row> rows_;
    std::uint64_t fingerprint_ = 0;
    bool isStale_ = true;
    Stopwatch sinceRebuild_;
    Selection shown_;
};

}  // namespace easel::ui
