#include "this_system.h"

#include "core/files.h"
#include "core/log.h"
#include "core/text.h"

#include <sstream>

namespace easel::tools {
namespace {

struct Installer {
    const char* family;
    const char* command;
    const char* packages[4];  // by `Need`
};

constexpr Installer installers[] = {
    {"debian", "sudo apt-get install", {"mesa-vulkan-drivers", "vulkan-validationlayers", "g++", "cmake"}},
    {"fedora", "sudo dnf install", {"mesa-vulkan-drivers", "vulkan-validation-layers", "gcc-c++", "cmake"}},
    {"arch", "sudo pacman -S", {"vulkan-swrast", "vulkan-validation-layers", "gcc", "cmake"}},
    {"suse", "sudo zypper install", {"libvulkan_lvp", "vulkan-validationlayers", "gcc-c++", "cmake"}},
    {"macos", "brew install", {"molten-vk", "vulkan-validationlayers", "llvm", "cmake"}},
    {"windows",
     "winget install",
     {nullptr, "KhronosGroup.VulkanSDK", "Microsoft.VisualStudio.2022.BuildTools", "Kitware.CMake"}}};

}  // namespace

System System::fromRelease(const std::string& text) {
    System system{"Linux", ""};
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);) {
        std::string value(trim(line.substr(line.find('=') + 1)));
        std::erase(value, '"');
        if (line.starts_with("PRETTY_NAME=")) system.name = value;
        if (line.starts_with("ID=") || line.starts_with("ID_LIKE=")) system.family += " " + value;
    }
    return system;
}

System System::detect() {
#if defined(_WIN32)
    return {"Windows", "windows"};
#elif defined(__APPLE__)
    return {"macOS", "macos"};
#else
    std::error_code ignored;
    const char* file = "/etc/os-release";
    return fromRelease(std::filesystem::is_regular_file(file, ignored) ? std::string(Bytes::read(file).view()) : "");
#endif
}

std::string System::commandFor(Need need) const {
    const auto index = static_cast<std::size_t>(need);
    for (const Installer& installer : installers) {
        if (family.find(installer.family) != std::string::npos && installer.packages[index])
            return fmt::format("{} {}", installer.command, installer.packages[index]);
    }
    if (need == Need::Driver && family == "windows") return "install the latest driver from the maker of your GPU";
    return fmt::format("install what your system has for Debian's {}", installers[0].packages[index]);
}

}  // namespace easel::tools
