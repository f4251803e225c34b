#pragma once

#include "ui/as_code.h"
#include "ui/widgets.h"

#include <easel/scene.h>

#include <functional>

namespace easel::ui {

/// What has been changed by hand, as the code that would do the same.
class Edits {
public:
    /// Whether an edit is still in the scene.
    using Test = std::function<bool(Scene&)>;

    /// Notes a statement, in place of an earlier one with the same key.
    void note(const std::string& key, std::string statement, Test holds = {});
    /// Drops one.
    void forget(const std::string& key);
    /// Call it after the hooks, to find the edits that they have undone.
    void check(Scene& scene);
    /// Says so, if a hook undoes this edit. A key that ends with "(" stands for all that start with it.
    void warnIfOverwritten(const std::string& key) const;
    /// Shows them all, with a button to copy them. Nothing if there are none.
    void show();
    bool empty() const { return edits_.empty(); }

private:
    struct Edit {
        std::string key, statement;
        Test holds;  // until the next check
        bool isOverwritten = false;
    };
    std::vector<Edit> edits_;
};

/// Widgets for the fields of something in a scene, whose changes are noted.
template <class Owner>
struct Editor {
    Edits& edits;
    Scene& scene;
    std::string path;                    ///< The code that reaches it.
    std::function<Owner*(Scene&)> find;  ///< Null once it is gone. A hook may remove it, so no pointer is kept.

    /// `widget(name, value)` shows the field, and returns whether it has changed it.
    template <class Value, class Widget>
    void field(const char* name, Value Owner::*member, const Widget& widget) const {
        Owner* owner = find(scene);
        if (!owner) return;
        const std::string key = path + "." + name;
        if (Value& value = owner->*member; widget(name, value)) {
            edits.note(key, key + " = " + toCode(value) + ";", [locate = find, member, wanted = value](Scene& later) {
                const Owner* found = locate(later);
                return !found || found->*member == wanted;
            });
        }
        edits.warnIfOverwritten(key);
    }
    /// With the usual widget for its type.
    void field(const char* name, bool Owner::*member) const { field(name, member, checkbox); }
    /// See above.
    template <class Value>
    void field(const char* name, Value Owner::*member) const {
        field(name, member, [](const char* label, Value& value) { return edit(label, value); });
    }
    /// For an enumeration with these names.
    template <class Value>
    void options(const char* name, Value Owner::*member, const std::vector<std::string>& names) const {
        field(name, member, [&](const char* label, Value& value) {
            int index = static_cast<int>(value);
            const bool isChanged = choice(label, index, names);
            value = static_cast<Value>(index);
            return isChanged;
        });
    }
};

}  // namespace easel::ui
