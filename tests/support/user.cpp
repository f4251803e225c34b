#include "support/user.h"

#include "ui/places.h"

namespace easel::test {
namespace {

glm::vec2 pointAlong(const glm::vec4& box, float along) { return {glm::mix(box.x, box.z, along), (box.y + box.w) / 2}; }

}  // namespace

User::User() {
    desktop.size = {900, 760};
    ui::trackPlaces();
}

Outcome User::run(Hooks hooks, const Words& flags, const std::function<void()>& acts) {
    hooks.update = [this, own = hooks.update](Scene& scene, const Frame& frame) {
        if (own) own(scene, frame);
        const std::lock_guard lock(mutex_);
        if (action_) std::exchange(action_, {})(scene);
    };
    Outcome outcome = desktop.run(hooks, flags, acts);
    EXPECT_EQ(outcome.exitCode, 0) << outcome;
    return outcome;
}

void User::inFrame(const std::function<void(Scene&)>& action) {
    std::unique_lock lock(mutex_);
    action_ = action;
    lock.unlock();
    waitUntil("the next frame", [this] {
        const std::lock_guard check(mutex_);
        return !action_;
    });
}

void User::waitForScene(const std::string& what, const std::function<bool(Scene&)>& holds) {
    waitUntil(what, [&] {
        bool result = false;
        inFrame([&](Scene& scene) { result = holds(scene); });
        return result;
    });
}

// Each click or special key takes a frame of its own.
void User::settle() {
    for (int i = 0; i < 5; ++i) inFrame([](Scene&) {});
}

glm::vec4 User::find(const std::string& name) {
    std::optional<glm::vec4> place;
    waitUntil("\"" + name + "\" in the inspector", [&] {
        const std::optional<glm::vec4> before = ui::placeOf(name);
        for (int i = 0; i < 2; ++i) inFrame([](Scene&) {});
        return (place = ui::placeOf(name)) && place == before;  // A new window takes a frame to find its size.
    });
    return *place;
}

void User::waitUntilGone(const std::string& name) {
    waitUntil("\"" + name + "\" go", [&] { return !ui::placeOf(name); });
}

void User::moveTo(glm::vec2 pixel) {
    Desktop::xdotool({"mousemove", std::to_string(std::lround(pixel.x)), std::to_string(std::lround(pixel.y))});
}

void User::clickAt(glm::vec2 pixel) {
    moveTo(pixel);
    Desktop::xdotool({"click", "1"});
    settle();
}

void User::click(const std::string& name, float along) { clickAt(pointAlong(find(name), along)); }

void User::drag(const std::string& name, float from, float to) {
    const glm::vec4 box = find(name);
    moveTo(pointAlong(box, from));
    Desktop::xdotool({"mousedown", "1"});
    settle();
    moveTo(pointAlong(box, to));
    settle();
    Desktop::xdotool({"mouseup", "1"});
    settle();
}

void User::enter(const std::string& name, float along, const std::string& number) {
    Desktop::xdotool({"keydown", "ctrl"});
    click(name, along);
    Desktop::xdotool({"keyup", "ctrl"});
    Desktop::xdotool({"type", "--", number});
    press("Return");
}

void User::press(const std::string& key) {
    Desktop::xdotool({"key", key});
    settle();
}

void User::drop(const std::vector<fs::path>& files) {
    Words words{"timeout", "20", BUILD_FOLDER "/bin/easel_drop", desktop.window};
    words.insert(words.end(), files.begin(), files.end());
    EXPECT_THAT(runProgram(words), FieldsAre(0, _, _));
}

std::string User::clipboard() { return runProgram({"timeout", "20", "xclip", "-selection", "clipboard", "-o"}).out; }

}  // namespace easel::test
