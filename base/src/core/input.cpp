#include <easel/input.h>

namespace easel {
namespace {

std::size_t bitOf(Key key) { return static_cast<std::size_t>(key); }

}  // namespace

bool Input::isDown(Key key) const { return down_.test(bitOf(key)); }

bool Input::wasPressed(Key key) const { return pressed_.test(bitOf(key)); }

bool Input::wasReleased(Key key) const { return released_.test(bitOf(key)); }

void Input::press(Key key) {
    if (!isDown(key)) pressed_.set(bitOf(key));
    down_.set(bitOf(key));
}

void Input::release(Key key) {
    if (isDown(key)) released_.set(bitOf(key));
    down_.reset(bitOf(key));
}

void Input::nextFrame() {
    pressed_.reset();
    released_.reset();
    mouseDelta = glm::vec2{0};
    scroll = 0;
}

}  // namespace easel
