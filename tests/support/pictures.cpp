#include "support/pictures.h"

#include <algorithm>

namespace easel::test {
namespace {

class LambdaApp : public VulkanGraphicsApp {
public:
    explicit LambdaApp(const Hooks& hooks) : VulkanGraphicsApp(hooks.settings), hooks_(hooks) {}

private:
    void setupScene(Scene& scene) override {
        if (hooks_.setup) hooks_.setup(scene);
    }
    void updateTransforms(Scene& scene, const Frame& frame) override {
        if (hooks_.update) hooks_.update(scene, frame);
    }
    void draw(Canvas& canvas, const Scene& scene, const Frame& frame) override {
        if (hooks_.draw)
            hooks_.draw(canvas, scene, frame);
        else
            VulkanGraphicsApp::draw(canvas, scene, frame);
    }

    void showControls(Controls& controls, Scene& scene) override {
        if (hooks_.controls) hooks_.controls(controls, scene);
    }

    const Hooks& hooks_;
};

}  // namespace

Outcome runApp(const Hooks& hooks, const Words& flags) {
    Words words{"app"};
    words.insert(words.end(), flags.begin(), flags.end());
    std::vector<char*> argv;
    for (std::string& word : words) argv.push_back(word.data());
    Outcome outcome{};
    outcome.err =
        messagesOf([&] { outcome.exitCode = LambdaApp(hooks).run(static_cast<int>(argv.size()), argv.data()); });
    return outcome;
}

glm::vec3 Picture::at(float x, float y) const {
    const glm::vec2 middle = glm::vec2(image.width(), image.height()) / 2.0f;
    const glm::ivec2 pixel = middle + glm::vec2{x, -y} * middle.y / (5 * std::tan(glm::radians(22.5f)));
    return bytesAt(image, pixel.x, pixel.y);
}

int Picture::covered() const {
    int count = 0;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) count += glm::distance(bytesAt(image, x, y), background) > 2 ? 1 : 0;
    }
    return count;
}

bool Picture::operator==(const Picture& other) const {
    return std::equal(image.bytes().begin(), image.bytes().end(), other.image.bytes().begin(),
                      other.image.bytes().end());
}

Picture render(const Hooks& hooks, const Words& flags) {
    const Folder folder;
    Words all{"--headless",   "--validate", "--size",       "201x161",
              "--background", "10,60,90",   "--screenshot", folder.path / "shot.png"};
    all.insert(all.end(), flags.begin(), flags.end());
    const Outcome outcome = runApp(hooks, all);
    if (outcome.exitCode != 0) throw std::runtime_error("the app failed: " + outcome.err);
    return {loadImage(folder.path / "shot.png"), outcome.err};
}

glm::vec3 encoded(glm::vec3 linear) {
    linear = glm::clamp(linear, 0.0f, 1.0f);
    const glm::vec3 curved = 1.055f * glm::pow(linear, glm::vec3{1 / 2.4f}) - 0.055f;
    return glm::round(255.0f * glm::mix(curved, 12.92f * linear, glm::lessThan(linear, glm::vec3{0.0031308f})));
}

Mesh square() {
    return Mesh({.positions = {{-1, -1, 0}, {1, -1, 0}, {1, 1, 0}, {-1, 1, 0}},
                 .texCoords = {{0, 1}, {1, 1}, {1, 0}, {0, 0}},
                 .indices = {0, 1, 2, 0, 2, 3}});
}

Texture quadrants() {
    Image image(2, 2, {1, 1, 1});
    image.setPixel(0, 0, {1, 0, 0});
    image.setPixel(1, 0, {0, 1, 0});
    image.setPixel(0, 1, {0, 0, 1});
    return Texture(image, {.magnify = Filter::Nearest});
}

}  // namespace easel::test
