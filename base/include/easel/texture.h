#pragma once

#include <easel/image.h>

#include <array>
#include <memory>

namespace easel {

struct TextureState;

/// What a texture shows outside the coordinates 0 to 1.
enum class Wrap { Repeat, Clamp, Mirror };

/// Whether the nearest pixel is taken, or its neighbours are blended.
enum class Filter { Nearest, Linear };

/// How a texture's image is read.
struct TextureSettings {
    Wrap wrapU = Wrap::Repeat;        ///< Left and right.
    Wrap wrapV = Wrap::Repeat;        ///< Above and below.
    Filter magnify = Filter::Linear;  ///< Seen from close by.
    Filter minify = Filter::Linear;   ///< Seen from far away.
    bool mipmaps = true;              ///< Uses smaller copies in the distance, against shimmer.
    bool secondTexCoords = false;     ///< Reads the mesh's `texCoords2`.
    glm::mat3 transform{1};           ///< Applied to (u, v, 1): `glm::mat3{8}` tiles eight times each way.
    bool isData = false;              ///< Your shader gets an sRGB image's bytes undecoded, as a normal map needs.
};

/// An image for a material. A `Texture` is a cheap handle: its copies share one image.
class Texture {
public:
    /// No texture.
    Texture() = default;
    /// A texture that shows `image`.
    explicit Texture(Image image, const TextureSettings& settings = {});

    /// A cube map of six equal squares: +X, -X, +Y, -Y, +Z, -Z. It is for a `samplerCube` in your own shader.
    static Texture cube(std::array<Image, 6> faces, const TextureSettings& settings = {});

    /// Replaces the pixels, for everything that shares them. It may be called every frame.
    void update(Image image);
    /// The pixels; none if there is no texture, or if it is a render target's.
    const Image& image() const;
    /// How the pixels are read.
    const TextureSettings& settings() const;
    /// The same pixels, shared and not copied, read in another way.
    Texture withSettings(const TextureSettings& settings) const;

    /// Whether there is a texture.
    explicit operator bool() const { return state_ != nullptr; }
    /// Whether two handles share one texture.
    bool operator==(const Texture& other) const = default;

private:
    friend struct Internals;
    std::shared_ptr<TextureState> state_;
};

/// A checker that grows redder with u and greener with v, to judge texture coordinates by.
Texture createDebugTexture();

}  // namespace easel
