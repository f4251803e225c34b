#pragma once

#include <easel/input.h>
#include <easel/material.h>

#include <optional>

namespace easel {

/// Which layer the number keys ask for.
class LayerKeys {
public:
    /// Call it once a frame. Of several keys that are held, the one pressed last counts.
    std::optional<Layer> update(const Input& input) {
        for (int number = 1; number <= 9; ++number) {
            if (isHeld(input, number) && (!isHeld(input, current_) || isNew(input, number))) current_ = number;
        }
        return isHeld(input, current_) ? std::optional(static_cast<Layer>(current_)) : std::nullopt;
    }

private:
    static Key keyOf(Key zero, int number) { return static_cast<Key>(static_cast<int>(zero) + number); }
    static bool isHeld(const Input& input, int number) {
        return input.isDown(keyOf(Key::Num0, number)) || input.isDown(keyOf(Key::Keypad0, number));
    }
    static bool isNew(const Input& input, int number) {
        return input.wasPressed(keyOf(Key::Num0, number)) || input.wasPressed(keyOf(Key::Keypad0, number));
    }

    int current_ = 1;
};

}  // namespace easel
