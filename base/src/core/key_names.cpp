#include "core/key_names.h"

#include <sstream>

namespace easel {

const std::vector<std::string>& keyNames() {
    static const std::vector<std::string> names = [] {
        std::vector<std::string> all;
        for (char letter = 'A'; letter <= 'Z'; ++letter) all.emplace_back(1, letter);
        for (const std::string row : {"Num", "Keypad"}) {
            for (int digit = 0; digit <= 9; ++digit) all.push_back(row + std::to_string(digit));
        }
        for (int number = 1; number <= 12; ++number) all.push_back("F" + std::to_string(number));
        std::istringstream rest(
            "Left Right Up Down PageUp PageDown Home End Insert Delete Space Enter Escape Tab Backspace Minus Equal "
            "Comma "
            "Period Slash Backslash Semicolon Apostrophe Grave LeftBracket RightBracket LeftShift RightShift "
            "LeftControl "
            "RightControl LeftAlt RightAlt MouseLeft MouseRight MouseMiddle");
        for (std::string name; rest >> name;) all.push_back(name);
        return all;
    }();
    return names;
}

}  // namespace easel
