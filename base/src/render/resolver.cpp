#include "render/resolver.h"

#include "core/log.h"
#include "core/numbers.h"
#include "core/suggest.h"

#include <algorithm>

namespace easel {
namespace {

void warnOfMissing(const shader::Program& program, const std::string& name, const MeshData& mesh) {
    std::vector<std::string> names;
    names.reserve(mesh.attributes.size());
    for (const VertexAttribute& attribute : mesh.attributes) names.push_back(attribute.name);
    warnOnce(
        "{0}: its vertex stage reads the attribute \"{1}\", which a mesh lacks{2} It is zero until the mesh has "
        ".attributes = {{{{\"{1}\", values}}}}",
        program.name, name, didYouMean(name, names));
}

bool suitsMesh(const PipelineState& state, const MeshData& mesh) {
    const shader::Program& program = *state.program;
    const std::size_t corners = cornersPerPrimitive(mesh.topology);
    if (program.has(shader::Compute)) {
        reportFailure(program.name + ": is a compute shader, so it cannot draw; run it with canvas.compute");
    } else if (program.geometryInput && !program.has(shader::TessControl) && program.geometryInput != corners) {
        constexpr const char* kinds[] = {"primitives with adjacency", "points", "lines", "triangles"};
        reportFailure(fmt::format("{}: its geometry stage takes {}, but the mesh is of {}; write `layout({}) in;`",
                                  program.name, kinds[*program.geometryInput], kinds[corners], kinds[corners]));
    } else {
        return true;
    }
    return false;
}

// Where a device cannot draw the edges or the corners of triangles, it is given lines or points in their place.
Topology topologyFor(const gpu::Device& device, const PipelineKey& key, const PipelineState* own) {
    const PolygonMode mode = key.wireframe ? PolygonMode::Line : own ? own->settings.polygonMode : PolygonMode::Fill;
    const bool needsTriangles = key.layer == probeLayer || (own && own->program->remakesPrimitives());
    if (key.topology != Topology::Triangles || needsTriangles || device.canDraw(static_cast<VkPolygonMode>(mode)))
        return key.topology;
    return mode == PolygonMode::Line ? Topology::Lines : Topology::Points;
}

std::size_t trianglesOf(const Batch& batch, const MeshData& mesh) {
    const bool counts = mesh.topology == Topology::Triangles && batch.culled != CulledFaces::Front;
    return counts ? cornerCount(mesh) / 3 * std::max(batch.copies, batch.instanceCount) : 0;
}

}  // namespace

Stores::Stores(GpuContext& context, VkDescriptorSetLayout frameLayout)
    : device(context.device),
      meshes(context),
      targets(context),
      textures(context, targets),
      buffers(context),
      materialSets(context, textures),
      pipelines(context, frameLayout, materialSets.layout()),
      deformer(context, meshes),
      lighting(context, textures, targets) {}

void Stores::startFrame(glm::ivec2 windowSize) {
    materialSets.sweep();
    lighting.sweep();
    textures.sweep();
    meshes.sweep();
    buffers.sweep();
    pipelines.sweep();
    targets.startFrame(windowSize);
}

void Resolver::reset(const Step& step) {
    draws.clear();
    attributeBuffers.clear();
    resources.target = step.pass.target.get();
    resources.usesStorage = false;
    resources.written.clear();
    resources.sampled.clear();
}

void Resolver::resolveDraws(const Step& step) {
    reset(step);
    if (step.pass.showsSky && step.target.format.colorCount() > 0) addSky(step);
    const std::size_t first = draws.size();
    for (const Batch& batch : step.list.batches) {
        if (batch.kind == DrawKind::Vulkan)
            draws.push_back({.callback = &step.requests.callbacks[batch.mesh]});
        else if (draws.size() == first || !addAsRepeat(step, batch, *std::prev(&batch)))
            add(step, batch);
    }
    packer_.release();
}

void Resolver::addSky(const Step& step) {
    const Texture wanted = panoramaOf(step.requests.sky);
    if (wanted && (!panorama_ || Internals::state(panorama_)->pixels != Internals::state(wanted)->pixels))
        panorama_ = wanted.withSettings({.wrapV = Wrap::Clamp, .mipmaps = false});
    Look look{.layer = skyLayer};
    if (wanted) look.add(ColorSlot);
    const PipelineKey key{
        .renderPass = step.target.pass, .layer = look.layer, .features = look.features, .fullScreen = true};
    draws.push_back({.pipeline = stores_.pipelines.get(key, step.target.format),
                     .textures = stores_.materialSets.get({.texture = panorama_}, look),
                     .vertices = {stores_.meshes.get(screenCover()).buffer.handle},
                     .indices = stores_.meshes.indices(screenCover()),
                     .instanceCount = 1,
                     .indexCount = 3});
}

bool Resolver::addAsRepeat(const Step& step, const Batch& batch, const Batch& before) {
    constexpr std::size_t mostRepeats = 15;  // Threads share out whole calls.
    DrawCall& call = draws.back();
    const bool isAlike = batch.mesh == before.mesh && batch.look == before.look && batch.culled == before.culled &&
                         batch.mirrored == before.mirrored && batch.kind == before.kind && batch.copies == 0;
    if (!step.usesRepeats || !isAlike || batch.look.shading != Shading::BuiltIn || batch.look.usesTextures() ||
        call.repeats.size() == mostRepeats)
        return false;
    call.repeats = {&batch - call.repeats.size(), call.repeats.size() + 1};
    call.triangles += trianglesOf(batch, step.requests.meshes[batch.mesh].data());
    return true;
}

void Resolver::add(const Step& step, Batch batch) {
    const Material& material = step.requests.materials[batch.material];
    const Mesh& mesh = step.requests.meshes[batch.mesh];
    GpuProgram* mirror = nullptr;
    if (batch.look.shading != Shading::BuiltIn) {
        const PipelineState& state = *Internals::state(material.pipeline);
        if (suitsMesh(state, mesh.data())) mirror = stores_.pipelines.prepare(state);
        if (!mirror) batch.look = batch.look.layer == probeLayer ? Look{.layer = probeLayer} : brokenLook();
    }
    for (std::size_t slot = 0; slot < textureSlotCount; ++slot) {
        if (batch.look.has(slot) && !isReadable(textureIn(material, slot), resources)) return;
    }
    const bool hasOneSun = step.data.lightCount == 1 && step.data.lights[0].position.w == 0;
    if (hasOneSun && batch.look.shading != Shading::Student && batch.look.layer == Layer::TexturedShaded)
        batch.look.add(OneSun);
    const bool isLit = batch.look.layer == Layer::TexturedShaded || batch.look.layer == Layer::Pbr;
    if (step.data.shadowCount > 0 && batch.look.shading != Shading::Student && isLit) batch.look.add(Shadowed);
    const bool isFullScreen = batch.kind == DrawKind::FullScreen;
    const bool mayHaveFaces = mesh.data().topology == Topology::Triangles || mirror;
    PipelineKey key{step.target.pass,
                    batch.look.shading,
                    batch.look.layer,
                    batch.look.features,
                    0,
                    mesh.data().topology,
                    batch.culled,
                    mayHaveFaces && batch.mirrored,
                    mayHaveFaces && step.wireframe && !isFullScreen,
                    isFullScreen,
                    step.forcesDepth};
    key.topology = topologyFor(stores_.device, key, mirror ? Internals::state(material.pipeline).get() : nullptr);
    const bool asEdges = key.topology == Topology::Lines && mesh.data().topology == Topology::Triangles;
    DrawCall call{.textures = stores_.materialSets.get(material, batch.look),
                  .vertices = stores_.deformer.verticesOf(step.requests, batch.mesh),
                  .indices = stores_.meshes.indices(mesh, asEdges),
                  .data = makeDrawData(material, batch, step.firstInstance),
                  // Without a shader to tell them apart, all copies would fall on one another.
                  .instanceCount = batch.copies > 0 && mirror ? batch.copies : batch.instanceCount,
                  .indexCount = static_cast<std::uint32_t>(cornerCount(mesh.data()) * (asEdges ? 2 : 1)),
                  .triangles = trianglesOf(batch, mesh.data())};
    if (!mirror) call.pipeline = stores_.pipelines.get(key, step.target.format);
    if (!mirror || addStudentsPart(step, batch, *mirror, key, call)) draws.push_back(call);
}

bool Resolver::addStudentsPart(const Step& step, const Batch& batch, GpuProgram& mirror, PipelineKey& key,
                               DrawCall& call) {
    const Material& material = step.requests.materials[batch.material];
    const PipelineState& state = *Internals::state(material.pipeline);
    call.uniforms =
        writeUniforms(step, material, step.pass.draws[step.list.instances[batch.firstInstance]].world, mirror);
    if (!call.uniforms) return false;
    key.ownAttributes = addAttributes(*state.program, step.requests.meshes[batch.mesh], call);
    call.layout = mirror.layout;
    call.pipeline = stores_.pipelines.get(key, step.target.format, state, mirror);
    return true;
}

std::uint64_t Resolver::addAttributes(const shader::Program& program, const Mesh& mesh, DrawCall& call) {
    const MeshData& data = mesh.data();
    std::uint64_t own = 0;
    call.firstAttribute = gpu::countOf(attributeBuffers);
    for (std::size_t location = 0; location < program.inputs.size(); ++location) {
        const shader::VertexInput& input = program.inputs[location];
        const auto found = std::find_if(data.attributes.begin(), data.attributes.end(),
                                        [&](const VertexAttribute& a) { return a.name == input.name; });
        const VertexAttribute* attribute = found == data.attributes.end() ? nullptr : &*found;
        if (!attribute && input.used && input.standard == shader::NotStandard) warnOfMissing(program, input.name, data);
        if (!attribute && input.used && input.standard == shader::TexCoord && data.texCoords.empty()) {
            warnOnce(
                "{}: its vertex stage reads \"{}\", but a mesh has no texture coordinates; they are zero until it gets "
                "some",
                program.name, input.name);
        }
        if (!attribute && input.standard != shader::NotStandard) continue;
        own |= std::uint64_t{1} << location;
        attributeBuffers.push_back(stores_.meshes.attribute(mesh, input.name, attribute));
        ++call.attributeCount;
    }
    return own;
}

VkDescriptorSet Resolver::writeUniforms(const Step& step, const Material& material, const glm::mat4& world,
                                        const GpuProgram& mirror) {
    const shader::Program& program = *Internals::state(material.pipeline)->program;

    const shader::AutomaticValues automatic{
        world,          normalMatrixOf(world), step.data.view, step.data.projection, step.data.cameraPosition,
        step.data.size, step.data.time};
    const auto& values = packer_.pack(program, material.uniforms, automatic,
                                      static_cast<bool>(step.pass.pipeline) || step.pass.isForShadows);
    return step.uniformSets.write(program, mirror.setLayout, values, resources);
}

std::optional<Dispatch> Resolver::resolveCompute(const Step& step) {
    reset(step);
    const Material& material = step.requests.materials[step.pass.draws[0].material];
    const PipelineState& state = *Internals::state(material.pipeline);
    const GpuProgram* mirror = stores_.pipelines.prepare(state);
    VkDescriptorSet uniforms = mirror ? writeUniforms(step, material, glm::mat4{1}, *mirror) : VK_NULL_HANDLE;
    packer_.release();
    if (!uniforms) return std::nullopt;
    const glm::uvec3 size = state.program->groupSize;
    return Dispatch{mirror->compute, mirror->layout, uniforms, (glm::uvec3(step.pass.invocations) + size - 1U) / size};
}

}  // namespace easel
