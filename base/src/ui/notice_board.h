#pragma once

#include "core/notices.h"
#include "explain/explain.h"
#include "ui/workspace.h"

#include <map>

namespace easel::ui {

/// Warnings and errors over the picture. A warning goes after a while; an error stays until it is mended or clicked.
class NoticeBoard {
public:
    /// Shows those that are current, if there are any.
    void show(Workspace& workspace);
    /// Lists them all, for a panel.
    void showAll() const;

private:
    struct Entry {
        Notice notice;
        Stopwatch age{};
        bool isDismissed = false;
        bool isCurrent() const;
    };

    void refresh();

    std::uint64_t version_ = 0;
    std::vector<Entry> entries_;
};

/// Shows in the middle of an empty picture why it is empty.
void showWhyBlank(Workspace& workspace, const std::vector<Finding>& findings);

}  // namespace easel::ui
