// Which system this is, and how things are installed on it.
#pragma once

#include <string>

namespace easel::tools {

/// What may be missing.
enum class Need { Driver, ValidationLayer, Compiler, CMake };

/// The running system.
struct System {
    std::string name;
    std::string family;  ///< Such as "ubuntu debian": the distribution, and those that it is like.

    /// Looks.
    static System detect();
    /// From the text of /etc/os-release.
    static System fromRelease(const std::string& text);
    /// The command that supplies it here.
    std::string commandFor(Need need) const;
};

}  // namespace easel::tools
