#include "render/pipeline_store.h"

#include "core/log.h"
#include "render/program_support.h"
#include "render/shader_data.h"
#include "shader/interfaces.h"

namespace easel {
namespace {

// In the order of `shader::StandardAttribute`.
constexpr VkVertexInputAttributeDescription standardAttributes[] = {
    {0, 0, VK_FORMAT_R32G32B32_SFLOAT, offsetof(Vertex, position)},
    {1, 0, VK_FORMAT_R32G32B32_SFLOAT, offsetof(Vertex, normal)},
    {2, 0, VK_FORMAT_R32G32_SFLOAT, offsetof(Vertex, texCoord)},
    {3, 0, VK_FORMAT_R32G32B32A32_SFLOAT, offsetof(Vertex, color)},
    {4, 0, VK_FORMAT_R32G32_SFLOAT, offsetof(Vertex, texCoord2)},
    {5, 0, VK_FORMAT_R16G16B16A16_SNORM, offsetof(Vertex, tangent)}};

VkPrimitiveTopology topologyOf(Topology topology) {
    if (topology == Topology::Points) return VK_PRIMITIVE_TOPOLOGY_POINT_LIST;
    return topology == Topology::Lines ? VK_PRIMITIVE_TOPOLOGY_LINE_LIST : VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST;
}

VkCullModeFlags cullModeOf(CulledFaces culled) {
    if (culled == CulledFaces::None) return VK_CULL_MODE_NONE;
    return culled == CulledFaces::Back ? VK_CULL_MODE_BACK_BIT : VK_CULL_MODE_FRONT_BIT;
}

bool isLean(const PipelineKey& key) {
    const Look look{key.layer, key.features};
    const bool readsMore = key.layer == Layer::TexCoords || key.layer == Layer::Texture || key.layer == Layer::Shapes ||
                           key.layer == probeLayer || look.usesTextures() || look.has(VertexColors) ||
                           look.has(Shadowed);
    return key.topology != Topology::Points && !key.fullScreen && !readsMore;
}

struct BuiltInStages {
    spirv::Code vertex, fragment;
    std::size_t attributes;  // how many of the standard ones they read
};

BuiltInStages stagesFor(const PipelineKey& key) {
    if (key.layer == skyLayer) return {spirv::presentVertex, spirv::skyFragment, 0};
    if (key.layer == Layer::Pbr) return {spirv::pbrVertex, spirv::pbrFragment, 6};
    if (isLean(key)) return {spirv::leanVertex, spirv::leanFragment, 2};
    return {spirv::meshVertex, spirv::meshFragment, 5};
}

// Binding 0 has the mesh, and binding 1 the instances.
void useBuiltInInputs(gpu::GraphicsSettings& settings, const BuiltInStages& stages) {
    settings.stages = {{VK_SHADER_STAGE_VERTEX_BIT, stages.vertex}};
    if (stages.attributes == 0) return;
    settings.vertexBindings.push_back({1, sizeof(InstanceData), VK_VERTEX_INPUT_RATE_INSTANCE});
    settings.vertexAttributes.assign(standardAttributes, standardAttributes + stages.attributes);
    for (std::uint32_t column = 0; column < 4; ++column)
        settings.vertexAttributes.push_back({8 + column, 1, VK_FORMAT_R32G32B32A32_SFLOAT, 16 * column});
    if (stages.attributes > 2)
        settings.vertexAttributes.push_back({12, 1, VK_FORMAT_R32_UINT, offsetof(InstanceData, shape)});
}

void useStudentsInputs(gpu::GraphicsSettings& settings, const shader::Program& program, std::uint64_t ownAttributes) {
    for (std::uint32_t location = 0; location < program.inputs.size(); ++location) {
        const std::uint32_t binding = gpu::countOf(settings.vertexBindings) + 1;
        const bool hasOwnBuffer = (ownAttributes >> location & 1) != 0;
        if (hasOwnBuffer) settings.vertexBindings.push_back({binding, sizeof(glm::vec4), VK_VERTEX_INPUT_RATE_VERTEX});
        settings.vertexAttributes.push_back(
            hasOwnBuffer ? VkVertexInputAttributeDescription{0, binding, VK_FORMAT_R32G32B32A32_SFLOAT, 0}
                         : standardAttributes[program.inputs[location].standard]);
        settings.vertexAttributes.back().location = location;
    }
}

void useStudentsSettings(gpu::GraphicsSettings& settings, const PipelineSettings& wanted, const PipelineKey& key,
                         const shader::Program& program) {
    // A full-screen pass has no depth, unless its shader works one out.
    const bool hasDepth = !key.fullScreen || program.writesDepth;
    settings.depthTest = hasDepth && wanted.depthTest;
    settings.depthWrite = hasDepth && wanted.depthWrite && (key.shading == Shading::Student || settings.depthWrite);
    settings.depthWrite = settings.depthWrite || key.forcesDepth;
    settings.depthBias = wanted.depthBias;
    settings.slopeBias = wanted.slopeBias;
    settings.polygonMode = key.wireframe ? VK_POLYGON_MODE_LINE : static_cast<VkPolygonMode>(wanted.polygonMode);
    if (key.topology != Topology::Triangles && !program.remakesPrimitives())
        settings.polygonMode = VK_POLYGON_MODE_FILL;
    if (program.has(shader::TessControl)) settings.patchSize = wanted.patchSize;
    if (key.shading != Shading::Student) return;
    settings.constants.clear();
    settings.blending = static_cast<gpu::Blending>(wanted.blend);
}

}  // namespace

PipelineStore::PipelineStore(GpuContext& context, VkDescriptorSetLayout frameLayout,
                             VkDescriptorSetLayout materialLayout)
    : context_(context),
      setLayouts_{frameLayout, materialLayout},
      layout_(gpu::makePipelineLayout(context.device, setLayouts_, sizeof(DrawData))) {}

VkPipeline PipelineStore::get(const PipelineKey& key, const gpu::PassFormat& format) {
    gpu::OwnedPipeline& pipeline = builtIn_[key];
    if (pipeline) return pipeline;
    const std::string name = fmt::format("layer {}, features {:#x}", static_cast<int>(key.layer), key.features);
    gpu::GraphicsSettings settings = settingsFor(key, format);
    useBuiltInInputs(settings, stagesFor(key));
    pipeline = make(std::move(settings), stagesFor(key).fragment, format, name);
    return pipeline;
}

GpuProgram* PipelineStore::prepare(const PipelineState& state) {
    if (!state.program) return nullptr;
    const shader::Program& program = *state.program;
    GpuProgram& mirror = programs_[state.program];
    if (std::exchange(mirror.checked, true)) return mirror.usable ? &mirror : nullptr;

    const gpu::Device& device = context_.device;
    if (const std::string obstacle = obstacleTo(program, device); !obstacle.empty()) {
        reportFailure(fmt::format("{}: cannot run on {}: {}", program.name, device.chosen().name, obstacle));
        return nullptr;
    }
    mirror.setLayout = {device, bindingsOf(program)};
    mirror.layout =
        gpu::makePipelineLayout(device, {setLayouts_[0], setLayouts_[1], mirror.setLayout.handle()}, sizeof(DrawData));
    if (program.has(shader::Compute)) {
        mirror.compute =
            gpu::makeComputePipeline(device, context_.pipelineCache, mirror.layout, program.stages[shader::Compute]);
        device.setName(VK_OBJECT_TYPE_PIPELINE, mirror.compute, program.name);
    }
    mirror.usable = true;
    return &mirror;
}

VkPipeline PipelineStore::get(const PipelineKey& key, const gpu::PassFormat& format, const PipelineState& state,
                              GpuProgram& mirror) {
    gpu::OwnedPipeline& pipeline = mirror.variants[key];
    if (pipeline) return pipeline;
    const shader::Program& program = *state.program;
    gpu::GraphicsSettings settings = settingsFor(key, format);
    settings.layout = mirror.layout;

    for (std::size_t stage = 0; stage < shader::Fragment; ++stage) {
        if (!program.stages[stage].empty()) settings.stages.emplace_back(vulkanStages[stage], program.stages[stage]);
    }
    useStudentsInputs(settings, program, key.ownAttributes);
    useStudentsSettings(settings, state.settings, key, program);
    pipeline = make(std::move(settings),
                    key.shading == Shading::Student ? program.stages[shader::Fragment] : program.layerFragment, format,
                    program.name);
    return pipeline;
}

gpu::GraphicsSettings PipelineStore::settingsFor(const PipelineKey& key, const gpu::PassFormat& format) const {
    const bool blended = Look{.features = key.features}.has(Blended);
    return {.layout = layout_,
            .renderPass = key.renderPass,

            .constants = {static_cast<std::uint32_t>(key.layer), key.features},
            .vertexBindings = {{0, sizeof(Vertex), VK_VERTEX_INPUT_RATE_VERTEX}},

            .topology = topologyOf(key.topology),
            .polygonMode =
                key.wireframe && key.topology == Topology::Triangles ? VK_POLYGON_MODE_LINE : VK_POLYGON_MODE_FILL,
            .cull = cullModeOf(key.culled),
            .frontFace = key.mirrored ? VK_FRONT_FACE_CLOCKWISE : VK_FRONT_FACE_COUNTER_CLOCKWISE,
            .samples = format.samples,
            .depthTest = !key.fullScreen,
            .depthWrite = key.forcesDepth || (!key.fullScreen && !blended),
            .marksStencil = gpu::hasStencil(format.depth),
            .blending = blended ? gpu::Blending::Alpha : gpu::Blending::None};
}

// What is left is to fit it to the target and to the device.
gpu::OwnedPipeline PipelineStore::make(gpu::GraphicsSettings settings, spirv::Code fragment,
                                       const gpu::PassFormat& format, const std::string& name) const {
    const gpu::Device& device = context_.device;
    if (!device.canDraw(settings.polygonMode)) {
        warnOnce("{}: is drawn filled, since this GPU cannot show only its edges or corners; try another --device",
                 name);
        settings.polygonMode = VK_POLYGON_MODE_FILL;
    }
    const shader::FittedFragment fitted = shader::fitOutputs(fragment, format.colorCount());
    settings.stages.emplace_back(VK_SHADER_STAGE_FRAGMENT_BIT, fitted.code);
    settings.colorCount = format.colorCount();
    settings.writtenChannels = fitted.written;
    if (fitted.written == 0 && settings.colorCount > 0)
        warnOnce("{}: writes no colour; declare `out vec4 color;` and set it", name);
    for (std::uint32_t i = 0; i < settings.colorCount && settings.blending != gpu::Blending::None; ++i) {
        if (device.formatCan(format.colors[i], VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BLEND_BIT)) continue;
        warnOnce("this GPU cannot blend into a Float32 target, so blending is off there; use Float16");
        settings.blending = gpu::Blending::None;
    }
    gpu::OwnedPipeline pipeline = gpu::makePipeline(device, context_.pipelineCache, settings);
    device.setName(VK_OBJECT_TYPE_PIPELINE, pipeline, name);
    return pipeline;
}

}  // namespace easel
