// A program for Easel 1.0 that uses every public name. Settings are given in full, so that their order is held too.
#include <easel/easel.h>
#include <easel/test.h>
#include <easel/vulkan.h>

#include <iostream>
#include <tuple>
#include <utility>

namespace {

using namespace easel;

#define HOLDS(condition) ((condition) ? void() : throw Error("it does not hold that " #condition))

const glm::vec3 x{1, 0, 0}, y{0, 1, 0}, z{0, 0, 1}, none{0};
const glm::mat4 identity{1};

bool near(const glm::vec3& a, const glm::vec3& b) { return glm::distance(a, b) < 1e-2f; }

void useMaths() {
    HOLDS(near(rotateAbout(x, glm::pi<float>(), y)[3], 2.0f * x) && near(srgb(255, 0, 0), x));
    Bounds box{.min = none, .max = x};
    box.include(y);
    box.include(Bounds{none, z});
    HOLDS(!box.empty() && near(box.size(), x + y + z) &&
          near(box.transformed(glm::scale(glm::vec3{2})).center(), x + y + z));
    HOLDS(Color() == Color(1, 1, 1) && Color(x, 0.5f) == Color(glm::vec4(x, 0.5f)));

    MatrixStack stack;
    stack.translate(x);
    stack.pushMatrix();
    stack.loadIdentity();
    stack.rotate(glm::half_pi<float>(), z);
    stack.scale(2);
    stack.scale(glm::vec3{3, 1, 1});
    stack.multMatrix(glm::translate(x));
    HOLDS(near(stack.topMatrix()[3], 6.0f * y));
    stack.popMatrix();
    HOLDS(near(stack.topMatrix()[3], x));
}

void useInput() {
    using K = Key;
    // clang-format off
    for (const Key key : {
        K::A, K::B, K::C, K::D, K::E, K::F, K::G, K::H, K::I, K::J, K::K, K::L, K::M, K::N, K::O, K::P, K::Q, K::R, K::S,
        K::T, K::U, K::V, K::W, K::X, K::Y, K::Z, K::Num0, K::Num1, K::Num2, K::Num3, K::Num4, K::Num5, K::Num6, K::Num7,
        K::Num8, K::Num9, K::Keypad0, K::Keypad1, K::Keypad2, K::Keypad3, K::Keypad4, K::Keypad5, K::Keypad6, K::Keypad7,
        K::Keypad8, K::Keypad9, K::F1, K::F2, K::F3, K::F4, K::F5, K::F6, K::F7, K::F8, K::F9, K::F10, K::F11, K::F12,
        K::Left, K::Right, K::Up, K::Down, K::PageUp, K::PageDown, K::Home, K::End, K::Insert, K::Delete, K::Space,
        K::Enter, K::Escape, K::Tab, K::Backspace, K::Minus, K::Equal, K::Comma, K::Period, K::Slash, K::Backslash,
        K::Semicolon, K::Apostrophe, K::Grave, K::LeftBracket, K::RightBracket, K::LeftShift, K::RightShift,
        K::LeftControl, K::RightControl, K::LeftAlt, K::RightAlt, K::MouseLeft, K::MouseRight, K::MouseMiddle}) {
        // clang-format on
        Frame frame{.time = 0, .deltaTime = 0, .index = 0, .size = {1, 1}, .input = Input{}};
        frame.input.press(key);
        HOLDS(frame.input.wasPressed(key));
        frame.input.nextFrame();
        HOLDS(frame.input.isDown(key) && !frame.input.wasPressed(key));
        frame.input.release(key);
        HOLDS(frame.input.wasReleased(key) && frame.input.scroll == 0 &&
              frame.input.mousePosition == frame.input.mouseDelta);
    }
}

Texture useImages(const std::filesystem::path& file) {
    Image image(2, 2, Color(x), PixelFormat::Srgb8);
    image.setPixel(1, 0, y);
    saveImage(image, file);
    HOLDS(near(loadImage(file).pixel(1, 0), y) && image.width() == image.height() && Image().bytes().empty());
    for (const PixelFormat format : {PixelFormat::Unorm8, PixelFormat::Float16, PixelFormat::Float32})
        HOLDS(image.converted(format).format() == format);

    const TextureSettings settings{.wrapU = Wrap::Clamp,
                                   .wrapV = Wrap::Mirror,
                                   .magnify = Filter::Nearest,
                                   .minify = Filter::Linear,
                                   .mipmaps = false,
                                   .secondTexCoords = false,
                                   .transform = glm::mat3{1},
                                   .isData = false};
    Texture texture(image, settings);
    texture.update(Image(4, 4));
    HOLDS(texture.withSettings({}).settings().wrapU == Wrap::Repeat && texture.image().width() == 4 && !Texture());
    HOLDS(createTexture(file, settings) != createDebugTexture() && createCubeMap({file, file, file, file, file, file}));
    return Texture::cube({image, image, image, image, image, image});
}

Mesh triangle() {
    const JointWeights held{.joints = {0}, .weights = {1}};
    return Mesh(
        MeshData{.positions = {-3.0f * (x + y), 3.0f * (x - y), 3.0f * y},
                 .normals = {z, z, z},
                 .texCoords = {x, y, z},
                 .colors = {x, y, z},
                 .indices = {0, 1, 2},
                 .topology = Topology::Triangles,
                 .texCoords2 = {x, y, z},
                 .attributes = {VertexAttribute("heat", std::vector<float>{1, 2, 3})},
                 .tangents = {{x, 1}, {x, 1}, {x, 1}},
                 .jointWeights = {held, held, held},
                 .morphTargets = {MorphTarget{.name = "up", .positions = {y, y, y}, .normals = {}, .tangents = {}}}});
}

void useAnimation() {
    MultiShapeObject object;
    object.addShape("joint");
    Shape& body = object.addShape("body", triangle(), Material::matte(x));
    body.skin = std::make_shared<Skin>(Skin{.joints = {0}, .inverseBindMatrices = {identity}});
    body.morphWeights = {0};
    const Channel slide{.shape = 0,
                        .property = ClipProperty::Translation,
                        .times = {0, 2},
                        .values = {0, 0, 0, 4, 0, 0},
                        .interpolation = Interpolation::Linear};
    object.addClip(Clip{.name = "slide", .channels = {slide}});
    object.addClip({"still",
                    {{0, ClipProperty::Rotation, {0}, {0, 0, 0, 1}, Interpolation::Step},
                     {0, ClipProperty::Scale, {0}, {1, 1, 1}},
                     {1, ClipProperty::MorphWeights, {0, 1}, {0, 1, 0, 0, 1, 0}, Interpolation::CubicSpline}}});
    object.pose("slide", 3, Playback::Loop);
    HOLDS(near(object["joint"].placement[3], 2.0f * x) && object.clips()[0].duration() == 2);
    object.pose(1, 0.5f);
    HOLDS(body.morphWeights.at(0) == 1);
    object.blend(ClipTime("slide", 3, Playback::Clamp), {1, 0}, 0.25f);
    HOLDS(near(object.bounds().center(), 3.0f * x + 0.25f * y));
    object.restPose();
    HOLDS(object.lights().empty() && object.cameras().empty() && near(object.bounds().center(), none));
}

void useObjects() {
    Scene scene;
    scene.add(loadShapeFilesFromPath("1.0/models"));
    MultiShapeObject& twin = scene.add("twin", scene["step"].copy()).fitToSize(2);
    HOLDS(near(twin.bounds().size(), {2, 1, 0}) && near(twin[0].center(), {2, 1, 0}) &&
          twin[0].mesh.bounds().max.x == 4);
    twin.addShape("tip").transform = glm::translate(z);
    twin.setParent("tip", "step");
    HOLDS(twin.parentOf(1) == 0 && twin.shapeCount() == 2 && twin.contains("tip") && twin.worldMatrix("tip")[3].z > 0);
    twin.setParent(1, std::nullopt);
    twin.setMaterial(Material::shiny(x, 8));
    for (const Shape& shape : std::as_const(twin)) HOLDS(shape.visible && shape.material == Material::shiny(x, 8));
    scene.remove("step");
    scene.add(loadShapeFile("1.0/models/step.obj"));
    for (MultiShapeObject& object : scene) HOLDS(scene.contains(object.name) && object.visible && scene.size() == 2);

    Mesh mesh({.positions = {x, y}, .topology = Topology::Lines});
    mesh.update({.positions = {z}, .topology = Topology::Points});
    HOLDS(mesh.data().positions.size() == 1 && !Mesh());
    for (const Mesh& made :
         {Mesh::cube(), Mesh::sphere(8), Mesh::plane(2), Mesh::cylinder(8), Mesh::cone(8), Mesh::torus(8)})
        HOLDS(std::abs(made.bounds().size().x - 1) < 1e-3f);
}

Material everyField(const Texture& map) {
    return {.diffuse = x,
            .specular = y,
            .ambient = z,
            .emissive = none,
            .shininess = 8,
            .opacity = 1,
            .texture = map,
            .layer = Layer::Pbr,
            .pipeline = Pipeline(),
            .alphaMode = AlphaMode::Auto,
            .alphaCutoff = 0.5f,
            .doubleSided = true,
            .pointSize = 1,
            .specularTexture = map,
            .emissiveTexture = map,
            .opacityTexture = map,
            .normalTexture = map,
            .bumpTexture = map,
            .bumpScale = 1,
            .metallic = 0,
            .roughness = 1,
            .metallicRoughnessTexture = map,
            .occlusionTexture = map,
            .occlusionStrength = 1,
            .uniforms = Uniforms()};
}

void useChoices() {
    int key = 0;
    for (const Layer layer : {Layer::BlinnPhong, Layer::Normals, Layer::TexCoords, Layer::Texture,
                              Layer::TexturedShaded, Layer::Own, Layer::Depth, Layer::Shapes, Layer::Facing})
        HOLDS(static_cast<int>(layer) == ++key);
    HOLDS(Material::unlit(x).layer == Layer::Unlit && Material::pbr(x, 1, 0).metallic == 1);
    HOLDS(Light::point(x, y).type == LightType::Point && Light::directional(x, y).type == LightType::Directional);
    [[maybe_unused]] const std::tuple others{
        AlphaMode::Opaque,     AlphaMode::Mask,    AlphaMode::Blend, Blend::Alpha,      Blend::Add,
        Cull::AsMaterial,      Cull::Back,         Cull::Front,      PolygonMode::Line, PolygonMode::Point,
        CameraControls::Orbit, CameraControls::Fly};
    Camera camera;
    camera.frame({none, 2.0f * x}, 1);
    HOLDS(near(camera.viewMatrix() * glm::vec4(camera.position, 1), none) && near(camera.target, x) &&
          camera.projectionMatrix(1)[2][3] == -1);
}

class WholeApi : public VulkanGraphicsApp {
public:
    WholeApi()
        : VulkanGraphicsApp(AppSettings{.title = "1.0",
                                        .size = {64, 64},
                                        .builtInKeys = false,
                                        .argumentName = "SCRATCH.png",
                                        .inspectorOpen = false}) {}

private:
    void setupScene(Scene& scene) override {
        for (const auto use : {useMaths, useInput, useAnimation, useObjects, useChoices}) use();
        Material tinted{.pipeline = createPipeline(PipelineSettings{.vertex = "1.0/every.vert",
                                                                    .tessControl = "",
                                                                    .tessEvaluation = "",
                                                                    .geometry = "",
                                                                    .fragment = "1.0/every.frag",
                                                                    .compute = "",
                                                                    .blend = Blend::None,
                                                                    .cull = Cull::None,
                                                                    .depthTest = true,
                                                                    .depthWrite = true,
                                                                    .depthBias = 0,
                                                                    .slopeBias = 0,
                                                                    .polygonMode = PolygonMode::Fill,
                                                                    .patchSize = 3,
                                                                    .defines = {"ROUGHNESS=0.5"}})};
        scene.add("triangle", triangle(), tinted.set("tint", y).set("box", useImages(arguments().at(0))));
        scene.camera = {.position = 5.0f * z,
                        .target = none,
                        .up = y,
                        .fovDegrees = 45,
                        .nearPlane = 1,
                        .farPlane = 9,
                        .autoClip = false,
                        .controls = CameraControls::None,
                        .speed = 1,
                        .view = std::nullopt,
                        .projection = std::nullopt};
        scene.lights = {Light::spot(z, -z, x, 0.5f),
                        {.type = LightType::Spot,
                         .position = z,
                         .direction = -z,
                         .color = x,
                         .attenuation = x,
                         .innerAngle = 0.1f,
                         .outerAngle = 0.2f,
                         .range = 9,
                         .castsShadows = true}};
        scene.sky = Sky{.panorama = {}, .brightness = 1, .rotation = 0, .isBackground = false};
        scene.ambient = scene.background = none;
        scene.exposure = 1;
        scene.toneMapping = true;

        const auto [instance, physicalDevice, device, queue, queueFamily, renderPass, samples, framesInFlight] = [] {
            const VulkanContext v = vulkanContext();
            return std::tuple(v.instance, v.physicalDevice, v.device, v.queue, v.queueFamily, v.renderPass, v.samples,
                              v.framesInFlight);
        }();
        HOLDS(instance && physicalDevice && device && queue && renderPass && samples >= 1 && framesInFlight >= 1);
        HOLDS(compileToSpirv("1.0/twice.comp").at(0) == 0x07230203);
        atVulkanShutdown([this] { std::cout << "recorded " << recorded_ << " times\n"; });
    }

    void showControls(Controls& controls, Scene&) override {
        float number = 0;
        int whole = 0;
        bool flag = false;
        glm::vec3 vector{0};
        std::string words;
        controls.text("nobody touches these");
        HOLDS(!controls.slider("speed", speed_, 0, 9) || speed_ == 2.5f);
        HOLDS(!(controls.slider("a", number) || controls.slider("b", whole, 0, 1) || controls.slider("c", vector) ||
                controls.color("d", vector) || controls.checkbox("e", flag) || controls.choice("f", whole, {"one"}) ||
                controls.textBox("g", words) || controls.button("h")));
    }

    void updateTransforms(Scene&, const Frame& frame) override {
        if (frame.index == 0) return numbers_.update(std::vector<float>{3, 4});
        HOLDS(near(readBack(target_.color(0)).pixel(4, 4), y) && target_.depth());
        HOLDS(readBack<float>(numbers_) == std::vector<float>({6, 8}) && numbers_.size() == 2 && speed_ == 2.5f);
        quit();
    }

    void draw(Canvas& canvas, const Scene& scene, const Frame&) override {
        canvas.compute(twice_.set("numbers", numbers_), 2, 1, 1);
        canvas.pass(target_, PassSettings{.camera = Camera{}, .background = Color(z), .clear = true, .pipeline = {}})
            .draw(scene);
        canvas.fullScreen(textbook_);
        canvas.fullScreen(target_.color());
        canvas.draw(scene["triangle"], identity);
        canvas.draw(ball_, glm::translate(-2.0f * z), everyField(checker_));
        canvas.drawInstanced(ball_, 2, textbook_, glm::translate(-2.0f * z));
        canvas.line(x, 2.0f * x, y);
        canvas.axes(glm::translate(x + y), 0.1f);
        canvas.box(scene["triangle"].bounds(), x, identity);
        recordInPass(canvas, [this](VkCommandBuffer) { ++recorded_; });
        recordBetweenPasses(canvas, [this](VkCommandBuffer) { ++recorded_; });
    }

    RenderTarget target_{RenderTargetSettings{.size = {8, 8}, .scale = 1, .colors = {PixelFormat::Float16}}};
    StorageBuffer numbers_{std::vector<float>{1, 2}};
    Material twice_{.pipeline = createPipeline({.compute = "1.0/twice.comp"})};
    Material textbook_{.pipeline = createPipeline({.fragment = "1.0/textbook.frag"})};
    Mesh ball_ = Mesh::sphere();
    Texture checker_ = createDebugTexture();
    float speed_ = 0;
    int recorded_ = 0;
};

}  // namespace

EASEL_TEST(sum) { static_cast<Report&>(report).add("x + y", x + y); }

int main(int argc, char** argv) { return WholeApi{}.run(argc, argv); }
