#include "render/survey.h"

#include "core/numbers.h"
#include "gpu/download.h"

#include <cstring>

namespace easel {
namespace {

VkRect2D rectangleOf(const Area& area) {
    return {{area.corner.x, area.corner.y},
            {static_cast<std::uint32_t>(area.size.x), static_cast<std::uint32_t>(area.size.y)}};
}

// From clip space to that of a part of the picture, with room for a large point just outside it.
glm::mat4 zoomTo(const Area& area, glm::vec2 pictureSize) {
    constexpr float margin = 32;
    const glm::vec2 middle = ((glm::vec2(area.corner) + glm::vec2(area.size) / 2.0f) / pictureSize - 0.5f) * 2.0f;
    return glm::scale(glm::vec3(pictureSize / (glm::vec2(area.size) + 2 * margin), 1)) *
           glm::translate(glm::vec3(-middle.x, middle.y, 0));
}

// What is wholly clear covers nothing.
void dropClearFragments(DrawList& list) {
    for (Batch& batch : list.batches) {
        if (!batch.look.has(Blended) || batch.look.shading == Shading::Student) continue;
        batch.look.add(Masked);
        batch.look.alphaCutoff = 1.0f / 255;
    }
}

std::size_t cornersPerPiece(const FrameRequests& requests, const DrawRequest& draw) {
    const PipelineState* pipeline = Internals::state(requests.materials[draw.material].pipeline).get();
    if (pipeline && pipeline->program && pipeline->program->has(shader::TessControl))
        return pipeline->settings.patchSize;
    return cornersPerPrimitive(requests.meshes[draw.mesh].data().topology);
}

}  // namespace

Survey::Survey(GpuContext& context, Stores& stores, const gpu::SetLayout& frameLayout)
    : context_(context),
      stores_(stores),
      resolver_(stores),
      submission_(context.device),
      data_(context.device, frameLayout),
      uniforms_(context, stores.textures, stores.targets, stores.buffers) {
    const auto depthAmong = [&](std::initializer_list<VkFormat> formats) {
        return context.device.firstFormat(
            formats, VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT | VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT);
    };
    picture_.format = {.colors = {VK_FORMAT_R8G8B8A8_SRGB},
                       .depth = depthAmong({VK_FORMAT_D32_SFLOAT_S8_UINT, VK_FORMAT_D24_UNORM_S8_UINT}),
                       .keepsDepth = true};
    point_.format = {.colors = {VK_FORMAT_R32G32B32A32_SFLOAT}, .depth = picture_.format.depth};
}

glm::ivec2 Survey::sizeOf(const FrameRequests& requests, const PassRequest& pass) {
    if (!pass.target) return requests.size;
    const VkExtent2D size = stores_.targets.get(pass.target).images[0].settings.size;
    return {size.width, size.height};
}

bool Survey::isShown(const PassRequest& pass) { return !pass.target || stores_.targets.get(pass.target).wasRead; }

gpu::PassTarget Survey::fit(Target& target, glm::ivec2 wanted) {
    gpu::Device& device = context_.device;
    const VkExtent2D size = rectangleOf({.size = wanted}).extent;
    if (!target.pass) target.pass = gpu::makeRenderPass(device, target.format);
    if (!gpu::sameSize(size, target.color.settings.size)) {
        constexpr VkImageUsageFlags read = VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT;
        target.framebuffer = {};
        target.color = {device, {size, target.format.colors[0], read | VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT}, "survey"};
        target.depth = {
            device, {size, target.format.depth, read | VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT}, "survey's depth"};
        target.framebuffer = gpu::makeFramebuffer(device, target.pass, {target.color.view, target.depth.view}, size);
    }
    return {target.pass, target.framebuffer, size, target.format};
}

void Survey::prepare(const FrameRequests& requests, const Question& question, const gpu::PassTarget& target,
                     glm::vec2 origin) {
    const PassRequest& pass = question.pass;
    const glm::vec2 size = sizeOf(requests, pass);
    part_.target = pass.target;
    part_.camera = pass.camera;
    part_.lights = pass.lights;
    part_.ambient = pass.ambient;
    part_.background = question.isolated ? Color{0, 0, 0, 0} : pass.background;
    part_.pipeline = pass.pipeline;
    part_.draws = question.draws;
    list_.build(requests, part_,
                {size.x / size.y, question.layer, question.area ? zoomTo(*question.area, size) : glm::mat4{1}});
    dropClearFragments(list_);

    data_.reserve(1, list_.instances.size());
    writeInstances(part_, list_, data_.instances());
    data_.bind(stores_.lighting.images());
    PassData data = makePassData(requests, part_, list_, size, stores_.lighting.images().skyLevels);
    data.origin = origin;
    data_.writePass(0, data);
    uniforms_.reset();
    resolver_.resolveDraws({requests, part_, list_, data, target, 0, uniforms_, false, question.isolated, false});
    part_.target = nullptr;
    part_.pipeline = {};
    data_.flush();
    uniforms_.flush();
    context_.uploader.submit();
}

// A call for each shape, so that each can leave a mark of its own. Returns the draw of each call.
std::vector<std::uint32_t> Survey::splitInstances() {
    std::vector<std::uint32_t> draws;
    calls_.clear();
    for (DrawCall call : resolver_.draws) {
        const bool isCopies = call.data.instanceStep == 0;
        const std::uint32_t count = isCopies ? 1 : std::exchange(call.instanceCount, 1);
        for (std::uint32_t i = 0; i < count; ++i, ++call.data.firstInstance) {
            calls_.push_back(call);
            draws.push_back(list_.instances[call.data.firstInstance]);
        }
    }
    return draws;
}

void Survey::submit(const gpu::PassTarget& target) {
    VkCommandBuffer commands = submission_.begin();
    guardStorage(commands, resolver_.resources, true);
    recordInline(commands, {target,
                            part_.background,
                            {stores_.pipelines.layout(), data_.set(), 0, data_.instanceBuffer()},
                            calls_,
                            resolver_.attributeBuffers});
    guardStorage(commands, resolver_.resources, false);
    submission_.submit();
    submission_.wait();
}

Sighting Survey::look(const FrameRequests& requests, const Question& question) {
    const glm::ivec2 size = sizeOf(requests, question.pass);
    Sighting sighting{question.area.value_or(Area{.size = size}), {}};
    sighting.pixels.resize(static_cast<std::size_t>(sighting.area.size.x) * sighting.area.size.y);
    gpu::PassTarget target = fit(picture_, size);
    target.area = rectangleOf(sighting.area);
    prepare(requests, question, target, {0, 0});
    const std::vector<std::uint32_t> draws = splitInstances();

    // A stencil value has eight bits, so with many shapes it takes a round for each byte of their numbers.
    std::vector<std::uint32_t> numbers(sighting.pixels.size());
    std::vector<std::uint8_t> marks(numbers.size());
    for (int shift = 0; shift == 0 || calls_.size() >> shift != 0; shift += 8) {
        for (std::uint32_t i = 0; i < calls_.size(); ++i) calls_[i].mark = (i + 1) >> shift & 255;
        submit(target);
        gpu::download(context_.device, picture_.depth, marks, {target.area, VK_IMAGE_ASPECT_STENCIL_BIT});
        for (std::size_t i = 0; i < marks.size(); ++i) numbers[i] |= std::uint32_t{marks[i]} << shift;
    }
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        if (numbers[i] > 0 && numbers[i] <= draws.size()) sighting.pixels[i].draw = draws[numbers[i] - 1];
    }
    readColorAndDepth(sighting, *target.area);
    return sighting;
}

void Survey::readColorAndDepth(Sighting& sighting, VkRect2D area) {
    std::vector<std::uint8_t> colors(4 * sighting.pixels.size()), depths(colors.size());
    gpu::download(context_.device, picture_.color, colors, {area});
    gpu::download(context_.device, picture_.depth, depths, {area, VK_IMAGE_ASPECT_DEPTH_BIT});
    for (std::size_t i = 0; i < sighting.pixels.size(); ++i) {
        Sighting::Pixel& pixel = sighting.pixels[i];
        const std::uint8_t *color = &colors[4 * i], *depth = &depths[4 * i];
        pixel.color = {color[0], color[1], color[2], color[3]};
        pixel.depth = static_cast<float>(depth[0] | depth[1] << 8 | depth[2] << 16) / 0xffffff;
        if (picture_.format.depth == VK_FORMAT_D32_SFLOAT_S8_UINT) std::memcpy(&pixel.depth, depth, 4);
    }
}

glm::vec4 Survey::probe(const gpu::PassTarget& target) {
    submit(target);
    glm::vec4 result{0};
    gpu::download(context_.device, point_.color, {reinterpret_cast<std::uint8_t*>(&result), sizeof result});
    return result;
}

// Not every GPU has gl_PrimitiveID, so the mesh is drawn in numbered pieces, and then the winning piece in pieces.
std::optional<SurfacePoint> Survey::touch(const FrameRequests& requests, const Question& question, float depth) {
    const glm::ivec2 size = sizeOf(requests, question.pass), pixel = question.area->corner;
    gpu::PassTarget target = fit(point_, {1, 1});
    target.viewport = rectangleOf({-pixel, size});
    prepare(requests, {question.pass, question.draws, question.area, probeLayer, true}, target, pixel);
    if (resolver_.draws.empty()) return std::nullopt;

    DrawCall call = resolver_.draws[0];
    const std::size_t corners = cornersPerPiece(requests, question.draws[0]);
    const std::uint32_t meshStart = call.firstIndex;
    std::size_t first = 0, count = call.indexCount / corners;
    glm::vec4 normalAndPiece{0};
    do {
        constexpr std::size_t mostPieces = 1024;
        const std::size_t length = (count + mostPieces - 1) / mostPieces;
        calls_.clear();
        for (std::size_t start = 0; start < count; start += length) {
            call.firstIndex = meshStart + static_cast<std::uint32_t>((first + start) * corners);
            call.indexCount = static_cast<std::uint32_t>(std::min(length, count - start) * corners);
            askProbe(call.data, calls_.size() + 1, depth);
            calls_.push_back(call);
        }
        normalAndPiece = probe(target);
        if (!(normalAndPiece.w >= 1 && normalAndPiece.w <= static_cast<float>(calls_.size()))) return std::nullopt;
        const auto piece = static_cast<std::size_t>(normalAndPiece.w) - 1;
        call = calls_[piece];
        first += piece * length;
        count = call.indexCount / corners;
    } while (count > 1);

    askProbe(call.data, 0, depth);
    calls_ = {call};
    const glm::vec4 rest = probe(target);
    const glm::dvec2 onScreen = ((glm::dvec2(pixel) + 0.5) / glm::dvec2(size) - 0.5) * glm::dvec2(2, -2);
    const glm::dvec4 world =
        glm::inverse(glm::dmat4(list_.projection) * glm::dmat4(list_.view)) * glm::dvec4(onScreen, rest.z, 1);
    return SurfacePoint{first, world / world.w, normalAndPiece, rest, rest.z, rest.w > 0};
}

}  // namespace easel
