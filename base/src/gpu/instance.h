#pragma once

#include "gpu/handles.h"

#include <memory>
#include <string_view>

namespace easel::gpu {

/// How many errors and warnings the validation layer has given since the program began.
int validationMessageCount();

/// What to install on a machine that has no Vulkan driver.
const char* driverAdvice();

/// Whether an extension is in a list of them.
bool hasExtension(const std::vector<VkExtensionProperties>& extensions, std::string_view name);

/// The connection to Vulkan, and the window's surface if there is one.
class Instance {
public:
    /// `extensions` are those that the window needs. It throws if `validate` is set and the layer is missing.
    Instance(std::vector<const char*> extensions, bool validate);

    operator VkInstance() const { return instance_.get(); }
    /// Whether objects can be named for a debugger.
    bool hasDebugUtils() const { return hasDebugUtils_; }

    /// Takes ownership of the window's surface.
    void adoptSurface(VkSurfaceKHR surface);
    /// Null when headless.
    VkSurfaceKHR surface() const { return surface_.get(); }

private:
    std::shared_ptr<VkInstance_T> instance_;
    std::shared_ptr<VkDebugUtilsMessengerEXT_T> messenger_;
    std::shared_ptr<VkSurfaceKHR_T> surface_;
    bool hasDebugUtils_ = false;
};

}  // namespace easel::gpu
