#include "ui/places.h"

#include <imgui.h>

#include <map>
#include <mutex>
#include <string>

namespace easel::ui {
namespace {

struct Places {
    bool isTracking = false;
    std::map<std::string, glm::vec4, std::less<>> growing, published;
    std::mutex mutex;
};

Places& places() {
    static Places instance;
    return instance;
}

}  // namespace

void trackPlaces() { places().isTracking = true; }

void mark(std::string_view name) {
    if (!places().isTracking || !ImGui::IsItemVisible()) return;
    const ImVec2 low = ImGui::GetItemRectMin(), high = ImGui::GetItemRectMax();
    places().growing.emplace(name, glm::vec4{low.x, low.y, high.x, high.y});
}

void publishPlaces() {
    const std::lock_guard lock(places().mutex);
    places().published.swap(places().growing);
    places().growing.clear();
}

std::optional<glm::vec4> placeOf(std::string_view name) {
    const std::lock_guard lock(places().mutex);
    const auto found = places().published.find(name);
    return found == places().published.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace easel::ui
