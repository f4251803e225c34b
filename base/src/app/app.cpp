#include <easel/app.h>

#include "app/frame_loop.h"
#include "app/tests.h"
#include "core/log.h"
#include "core/platform.h"
#include "core/search_path.h"
#include "core/text.h"
#include "core/thread_pool.h"

#include <cstdio>
#include <cstdlib>

namespace easel {
namespace {

// This cannot wait for `run`, since a member's initialiser may throw or crash before that.
void reportUncaughtErrors() {
    platform::reportCrashes();
    std::set_terminate([] {
        if (!std::current_exception()) std::abort();
        log(Severity::Error, describeCurrentException());
        std::fflush(nullptr);
        std::_Exit(1);
    });
}

}  // namespace

// Called by the file that easel_add_app makes.
void registerApp(const char* appFolder, const char* topFolder) {
    reportUncaughtErrors();
    setSourceFolders(pathFromUtf8(appFolder), pathFromUtf8(topFolder));
}

VulkanGraphicsApp::VulkanGraphicsApp(AppSettings settings) : settings_(std::move(settings)) { reportUncaughtErrors(); }

VulkanGraphicsApp::~VulkanGraphicsApp() = default;

int VulkanGraphicsApp::run(int argc, char** argv) {
    const int exitCode = runAndReport([&] {
        platform::Arguments words(argc, argv);
        const std::optional<Options> options = parseOptions(words.count(), words.values(), settings_);
        if (!options) return 0;
        if (options->threads) setThreadCount(*options->threads);
        arguments_ = options->arguments;
        quitting_ = false;
        if (!options->test.empty()) return runTest(options->test, options->testDump), 0;

        platform::keepFreedMemory();
        constexpr unsigned patience = 3;  // seconds, after which Ctrl-C ends even a hook that never returns
        const platform::InterruptCatcher catcher(patience);
        const int messagesBefore = gpu::validationMessageCount();
        FrameLoop(*this, *options).run();
        // Counted once all of Vulkan is gone, since leaks are reported last.
        if (const int messages = gpu::validationMessageCount() - messagesBefore; messages > 0) {
            fail("the validation layer gave {} message(s); mend the first one above", messages);
        }
        return options->headless && anyFailureReported() ? 1 : 0;
    });
    forgetLoggedMessages();
    return exitCode;
}

void VulkanGraphicsApp::updateTransforms(Scene&, const Frame&) {}

void VulkanGraphicsApp::draw(Canvas& canvas, const Scene& scene, const Frame&) { canvas.draw(scene); }

void VulkanGraphicsApp::showControls(Controls&, Scene&) {}

std::vector<MultiShapeObject> VulkanGraphicsApp::loadShapeFilesFromPath(const std::filesystem::path& folder) {
    return easel::loadShapeFilesFromPath(folder);
}

MultiShapeObject VulkanGraphicsApp::loadShapeFile(const std::filesystem::path& file) {
    return easel::loadShapeFile(file);
}

Texture VulkanGraphicsApp::createTexture(const std::filesystem::path& file, const TextureSettings& settings) {
    return easel::createTexture(file, settings);
}

Texture VulkanGraphicsApp::createDebugTexture() { return easel::createDebugTexture(); }

Pipeline VulkanGraphicsApp::createPipeline(const PipelineSettings& settings) { return easel::createPipeline(settings); }

Image VulkanGraphicsApp::readBack(const Texture& texture) {
    return Graphics::running("readBack").renderer().read(texture);
}

void VulkanGraphicsApp::readBytes(const StorageBuffer& buffer, void* elements, std::size_t elementSize) {
    if (!buffer) fail("readBack was given an empty StorageBuffer; make one from a std::vector first");
    if (const std::size_t stored = Internals::state(buffer)->elementSize; stored != elementSize) {
        fail("readBack was asked for elements of {} bytes, but the buffer's have {}; name the type that it was made of",
             elementSize, stored);
    }
    Graphics::running("readBack").renderer().read(buffer, elements);
}

}  // namespace easel
