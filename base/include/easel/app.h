#pragma once

#include <easel/canvas.h>
#include <easel/controls.h>
#include <easel/frame.h>
#include <easel/loading.h>
#include <easel/shaders.h>

namespace easel {

/// How an app starts.
struct AppSettings {
    std::string title = "Easel";  ///< Of the window.
    glm::ivec2 size{1280, 720};   ///< Of the window, unless `--size` says otherwise.
    bool builtInKeys = true;      ///< False leaves every key to you: layers, W A S D, Esc and the rest.
    std::string argumentName{};   ///< Set it, say to "MODEL", to accept words that are not flags. See `arguments`.
    bool inspectorOpen = false;   ///< True starts with the inspector showing, as if Tab had been pressed.
};

/// The class to derive from. Fill in the hooks, and call `run` from `main`.
class VulkanGraphicsApp {
public:
    /// Opens nothing yet: that happens in `run`.
    explicit VulkanGraphicsApp(AppSettings settings = {});
    /// There is nothing for you to clean up.
    virtual ~VulkanGraphicsApp();

    /// Reads the flags and shows frames until the window closes. It prints any error, and returns the exit code:
    /// 0, 1 for a failure, or 2 for a wrong flag.
    int run(int argc, char** argv);

protected:
    /// Called once, before the first frame: load models, and place them, the lights and the camera.
    virtual void setupScene(Scene& scene) = 0;
    /// Called every frame: move things.
    virtual void updateTransforms(Scene& scene, const Frame& frame);
    /// Called every frame after `updateTransforms`. Unless you override it, it calls `canvas.draw(scene)`.
    virtual void draw(Canvas& canvas, const Scene& scene, const Frame& frame);
    /// Called every frame before `updateTransforms`: ask for sliders and buttons, and they appear over the picture.
    virtual void showControls(Controls& controls, Scene& scene);

    /// The same as `easel::loadShapeFilesFromPath`.
    static std::vector<MultiShapeObject> loadShapeFilesFromPath(const std::filesystem::path& folder);
    /// The same as `easel::loadShapeFile`.
    static MultiShapeObject loadShapeFile(const std::filesystem::path& file);
    /// The same as `easel::createTexture`.
    static Texture createTexture(const std::filesystem::path& file, const TextureSettings& settings = {});
    /// The same as `easel::createDebugTexture`.
    static Texture createDebugTexture();

    /// The same as `easel::createPipeline`.
    static Pipeline createPipeline(const PipelineSettings& settings);

    /// A texture's pixels as the last frame left them. It waits for the GPU, so it is not for every frame.
    static Image readBack(const Texture& texture);
    /// The same for a buffer: `readBack<float>(sums)`.
    template <class Element>
    static std::vector<Element> readBack(const StorageBuffer& buffer) {
        std::vector<Element> elements(buffer.size());
        readBytes(buffer, elements.data(), sizeof(Element));
        return elements;
    }

    /// The words on the command line that are not flags. See `AppSettings::argumentName`.
    const std::vector<std::string>& arguments() const { return arguments_; }
    /// Makes this frame the last.
    void quit() { quitting_ = true; }

private:
    friend class FrameLoop;
    static void readBytes(const StorageBuffer& buffer, void* elements, std::size_t elementSize);

    AppSettings settings_;
    std::vector<std::string> arguments_;
    bool quitting_ = false;
};

}  // namespace easel
