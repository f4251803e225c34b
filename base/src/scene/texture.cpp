#include "core/log.h"
#include "scene/internals.h"

namespace easel {
namespace {

constexpr int checkerCells = 8;

template <class CellColor>
Image makeChecker(int cellSize, const CellColor& cellColor) {
    Image image(checkerCells * cellSize, checkerCells * cellSize);
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) image.setPixel(x, y, cellColor(x / cellSize, y / cellSize));
    }
    return image;
}

AlphaContent classify(const Image& image, std::size_t channel) {
    if (image.format() != PixelFormat::Srgb8 && image.format() != PixelFormat::Unorm8) return AlphaContent::Opaque;
    const auto bytes = image.bytes();
    std::uint32_t clear = 0, solid = 0;
    for (std::size_t at = channel; at < bytes.size(); at += 4) {
        clear += bytes[at] < 8 ? 1 : 0;
        solid += bytes[at] >= 248 ? 1 : 0;
    }
    const std::size_t partial = bytes.size() / 4 - clear - solid;
    // Some programs leave an unused alpha channel at zero; nobody means a wholly invisible texture.
    if (clear + partial == 0 || clear == bytes.size() / 4) return AlphaContent::Opaque;
    return partial <= clear ? AlphaContent::CutOut : AlphaContent::SeeThrough;
}

}  // namespace

void ImageState::set(Image pixels) {
    if (pixels.bytes().empty()) fail("a texture was given an image of no pixels; make one with Image(width, height)");
    alpha_.reset();
    brightness_.reset();
    decode = nullptr;
    image = std::move(pixels);
    isStandIn = false;
    ++version;
}

AlphaContent ImageState::alpha() const { return alpha_ ? *alpha_ : alpha_.emplace(classify(image, 3)); }

AlphaContent ImageState::brightness() const {
    return brightness_ ? *brightness_ : brightness_.emplace(classify(image, 1));
}

void ImageState::setStandIn() {
    static const Image checker =
        makeChecker(8, [](int x, int y) { return (x + y) % 2 == 0 ? srgb(255, 0, 255) : srgb(90, 90, 90); });
    set(checker);
    isStandIn = true;
}

Texture::Texture(Image image, const TextureSettings& settings) {
    const auto pixels = std::make_shared<ImageState>();
    pixels->name = "texture";
    pixels->set(std::move(image));
    *this = Internals::makeTexture(pixels, settings);
}

Texture Texture::cube(std::array<Image, 6> faces, const TextureSettings& settings) {
    for (std::size_t i = 0; i < faces.size(); ++i) {
        const Image& face = faces[i];
        if (face.width() == faces[0].width() && face.height() == faces[0].width() && face.format() == faces[0].format())
            continue;
        fail("face {} of a cube map is {} x {}; all six must be squares of one size and format", i, face.width(),
             face.height());
    }
    Texture texture(std::move(faces[0]), settings);
    texture.state_->pixels->otherFaces.assign(std::make_move_iterator(faces.begin() + 1),
                                              std::make_move_iterator(faces.end()));
    return texture;
}

void Texture::update(Image image) {
    if (!state_) {
        *this = Texture(std::move(image));
    } else if (state_->pixels->target || !state_->pixels->otherFaces.empty()) {
        fail(
            "update was called on a cube map or a render target's texture; draw into the target, or make a new "
            "Texture");
    } else {
        state_->pixels->set(std::move(image));
    }
}

const Image& Texture::image() const {
    static const Image none;
    return state_ ? state_->pixels->decoded().image : none;
}

const TextureSettings& Texture::settings() const {
    static const TextureSettings defaults;
    return state_ ? state_->settings : defaults;
}

Texture Texture::withSettings(const TextureSettings& settings) const {
    if (!state_) fail("withSettings was called on an empty Texture; make one with createTexture first");
    return Internals::makeTexture(state_->pixels, settings);
}

Texture createDebugTexture() {
    return Texture(makeChecker(32, [](int x, int y) {
        const glm::vec3 bytes = glm::vec3(60 + 27 * x, 60 + 27 * y, 160) * ((x + y) % 2 == 0 ? 1.0f : 0.55f);
        return srgb(bytes.r, bytes.g, bytes.b);
    }));
}

}  // namespace easel
