#include "explain/evidence.h"

#include "core/numbers.h"

#include <algorithm>

namespace easel {
namespace {

bool isLike(const glm::u8vec4& bytes, const glm::ivec3& other) {
    return glm::all(glm::lessThanEqual(glm::abs(glm::ivec3(bytes) - other), glm::ivec3{2}));
}

glm::ivec3 bytesOf(const Color& color) {
    const Image pixel(1, 1, color);
    return {pixel.bytes()[0], pixel.bytes()[1], pixel.bytes()[2]};
}

// Such a pass may hold normals or positions, so only the finished picture tells what it comes to.
bool isPostProcessed(const FrameRequests& requests, const PassRequest& pass) {
    const auto isFullScreen = [](const DrawRequest& draw) { return draw.kind == DrawKind::FullScreen; };
    const std::vector<DrawRequest>& draws = requests.screen.draws;
    return pass.target && !pass.hasOwnCamera && std::any_of(draws.begin(), draws.end(), isFullScreen);
}

}  // namespace

void Tally::add(const Tally& other) {
    if (other.pixels > 0) sample = other.sample;
    pixels += other.pixels;
    black += other.black;
    likeBackground += other.likeBackground;
    isSpoiltLater = isSpoiltLater || other.isSpoiltLater;
}

bool isBlack(const glm::u8vec4& bytes) { return std::max({bytes.r, bytes.g, bytes.b}) <= 6; }

bool isBlended(const FrameRequests& requests, const DrawRequest& draw) {
    return lookOf(requests.materials[draw.material], *Internals::state(requests.meshes[draw.mesh]), Layer::Own)
        .has(Blended);
}

Evidence::Evidence(Renderer& renderer, const FrameRequests& requests, const PassRequest& pass)
    : pass_(pass), opaque_(look(renderer, requests, false)), tallies_(pass.draws.size()) {
    std::optional<Image> finished;
    if (isPostProcessed(requests, pass)) finished = renderer.screenshot();
    count(opaque_, finished ? &*finished : nullptr);
    const auto isGlass = [&](const DrawRequest& draw) {
        return draw.kind == DrawKind::Shape && isBlended(requests, draw);
    };
    if (std::any_of(pass.draws.begin(), pass.draws.end(), isGlass))
        count(look(renderer, requests, true), finished ? &*finished : nullptr);
}

Sighting Evidence::look(Renderer& renderer, const FrameRequests& requests, bool withBlended) const {
    Question question{pass_};
    std::vector<std::uint32_t> places;
    for (std::uint32_t i = 0; i < pass_.draws.size(); ++i) {
        const DrawRequest& draw = pass_.draws[i];
        if (draw.kind == DrawKind::Vulkan) continue;
        if (isBlended(requests, draw) && (!withBlended || draw.kind == DrawKind::FullScreen)) continue;
        question.draws.push_back(draw);
        places.push_back(i);
    }
    Sighting sighting = renderer.survey().look(requests, question);
    for (Sighting::Pixel& pixel : sighting.pixels) {
        if (pixel.draw != Sighting::nothing) pixel.draw = places[pixel.draw];
    }
    return sighting;
}

void Evidence::count(const Sighting& sighting, const Image* finished) {
    const glm::ivec3 background = bytesOf(pass_.background);
    for (std::size_t i = 0; i < sighting.pixels.size(); ++i) {
        const Sighting::Pixel& pixel = sighting.pixels[i];
        if (pixel.draw == Sighting::nothing) continue;
        Tally& tally = tallies_[pixel.draw];
        tally.sample = pixel.color;
        if (finished) {
            const glm::ivec2 place =
                sighting.placeOf(i) * glm::ivec2(finished->width(), finished->height()) / sighting.area.size;
            const std::uint8_t* bytes =
                &finished->bytes()[4 * (static_cast<std::size_t>(place.y) * finished->width() + place.x)];
            tally.sample = {bytes[0], bytes[1], bytes[2], 255};
            if (!isBlack(pixel.color) && !isLike(pixel.color, background)) tally.isSpoiltLater = true;
        }
        ++tally.pixels;
        if (isBlack(tally.sample))
            ++tally.black;
        else if (isLike(tally.sample, background))
            ++tally.likeBackground;
    }
}

const DrawRequest* Evidence::coverOf(glm::ivec2 place, float depth, bool isSeeThrough) const {
    const Sighting::Pixel& pixel = opaque_.at(place);
    if (pixel.draw == Sighting::nothing) return nullptr;
    const DrawRequest& cover = pass_.draws[pixel.draw];
    return isSeeThrough && depth <= pixel.depth && cover.kind == DrawKind::Shape ? nullptr : &cover;
}

}  // namespace easel
