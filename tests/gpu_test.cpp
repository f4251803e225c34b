#include "core/platform.h"
#include "core/thread_pool.h"
#include "render/renderer.h"
#include "support/pictures.h"

#include <random>

namespace easel::test {
namespace {

// A renderer with no app around it.
class Gpu : public Test {
protected:
    void draw(const Scene& scene) {
        requests.begin(scene).draw(scene);
        requests.size = {64, 64};
        renderer.render(requests);
    }

    const int messagesBefore = gpu::validationMessageCount();
    gpu::Instance instance{{}, true};
    gpu::Device device{instance, ""};
    Renderer renderer{device, VK_NULL_HANDLE, 1};
    FrameRequests requests;
};

}  // namespace

TEST(DeviceChoice, PrefersAUsableDiscreteGpuAndSaysWhyNotTheOthers) {
    const std::vector<gpu::Candidate> candidates{
        {.name = "Iris", .type = VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU, .memory = 99},
        {.name = "Old", .type = VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU, .memory = 9, .defect = "too old"},
        {.name = "RTX 4070", .type = VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU, .memory = 8},
        {.name = "llvmpipe", .type = VK_PHYSICAL_DEVICE_TYPE_CPU}};
    const auto chosen = [&](const char* wanted) {
        return gpu::chooseDevice(candidates, wanted).chosen.value_or(gpu::Candidate{}).name;
    };
    EXPECT_EQ(chosen(""), "RTX 4070");
    EXPECT_EQ(chosen("4070"), "RTX 4070");
    EXPECT_EQ(chosen("0"), "Iris");
    EXPECT_EQ(chosen("LLVM"), "llvmpipe");
    EXPECT_EQ(chosen("Old"), "");
    EXPECT_THAT(gpu::chooseDevice(candidates, "").report,
                Says("Iris (integrated GPU), passed over: the discrete GPU", "unusable: too old"));
}

TEST(Memory, ADiscreteGpuGetsTheRightTypeForEachUse) {
    constexpr VkMemoryPropertyFlags local = 1, visible = 2, coherent = 4, cached = 8, lazy = 16;
    const VkPhysicalDeviceMemoryProperties card{
        5, {{local | visible | coherent}, {visible | coherent}, {local}, {visible | cached}, {local | lazy}}};
    EXPECT_THAT(gpu::rankMemoryTypes(card, ~0U, gpu::MemoryUse::GpuOnly), ElementsAre(2, 0, 1, 3));
    EXPECT_THAT(gpu::rankMemoryTypes(card, ~0U, gpu::MemoryUse::CpuToGpu), ElementsAre(1, 0, 3));
    EXPECT_THAT(gpu::rankMemoryTypes(card, ~2U, gpu::MemoryUse::GpuToCpu), ElementsAre(3, 0));
}

TEST(Memory, RangesAreAlignedNeverOverlapAndJoinAgain) {
    constexpr std::uint64_t size = 1 << 16;
    gpu::RangeAllocator ranges(size);
    std::map<std::uint64_t, std::uint64_t> taken;
    std::mt19937 random(1);
    for (int step = 0; step < 5000; ++step) {
        const std::uint64_t length = 1 + random() % 700, alignment = 1U << random() % 9;
        if (const auto offset = ranges.allocate(length, alignment)) {
            const auto next = taken.lower_bound(*offset);
            ASSERT_EQ(*offset % alignment, 0U);
            ASSERT_LE(*offset + length, next == taken.end() ? size : next->first);
            ASSERT_TRUE(next == taken.begin() || std::prev(next)->first + std::prev(next)->second <= *offset);
            taken[*offset] = length;
        } else {
            const auto victim = taken.extract(std::next(taken.begin(), static_cast<long>(random() % taken.size())));
            ranges.free(victim.key(), victim.mapped());
        }
    }
    for (const auto& [offset, length] : taken) ranges.free(offset, length);
    EXPECT_EQ(ranges.allocate(size, 256), 0U);
}

TEST_F(Gpu, EqualShapesAreOneDrawAndThoseOutOfViewNone) {
    Scene scene;
    const Mesh cube = Mesh::cube();
    for (int i = 0; i < 1000; ++i) {
        scene.add(std::to_string(i), cube, Material::matte(i % 2 ? xAxis : yAxis)).transform =
            glm::translate(glm::vec3(0, i < 600 ? 0 : 50, -i));
    }
    scene.camera.farPlane = 2000;
    for (int i = 600; i < 1000; ++i)
        scene[std::to_string(i)].transform = glm::translate(glm::vec3(i % 2 ? 9 : 0, 0, i % 2 ? 0 : 9));
    draw(scene);
    EXPECT_THAT(renderer.statistics(), FieldsAre(2, 600 * 12, 400, 0, _, _, _, _));
}

TEST_F(Gpu, ManyDrawsAreRecordedOnSeveralThreadsButInlineOnOne) {
    Scene scene;
    for (int i = 0; i < 200; ++i) scene.add(std::to_string(i), Mesh::cube());
    for (const std::size_t threads : {1, 3}) {
        setThreadCount(static_cast<int>(threads));
        draw(scene);
        EXPECT_EQ(renderer.statistics().secondaryBuffers, threads == 1 ? 0 : threads);
    }
    EXPECT_EQ(gpu::validationMessageCount(), messagesBefore);
}

TEST_F(Gpu, ThousandsOfResourcesShareAFewBlocksAndAreFreedWithTheirHandles) {
    Scene scene;
    scene.add("kept", Mesh::cube());
    for (int i = 0; i < 2; ++i) draw(scene);
    const VkDeviceSize before = device.memory().bytesInUse();
    for (int i = 0; i < 1500; ++i)
        scene.add(std::to_string(i), square(), {.texture = Texture(Image(1, 1))}).transform =
            glm::scale(glm::vec3{0.01f});
    draw(scene);
    EXPECT_LT(device.memory().blockCount(), 12U);
    for (int i = 0; i < 1500; ++i) scene.remove(std::to_string(i));
    for (int i = 0; i < 4; ++i) draw(scene);
    EXPECT_LE(device.memory().bytesInUse(),
              before + 1501 * sizeof(InstanceData) * 3 / 2);  // The instance buffer stays large.
    EXPECT_EQ(gpu::validationMessageCount(), messagesBefore);
}

// So that a silent validation layer means something.
TEST_F(Gpu, ValidationCatchesAMissingBarrierEvenBetweenSubmissions) {
    const gpu::Buffer buffer(device, 256, VK_BUFFER_USAGE_TRANSFER_DST_BIT, gpu::MemoryUse::GpuOnly, "filled twice");
    const auto fillTwice = [&](bool withBarrier) {
        gpu::Submission first(device), second(device);
        vkCmdFillBuffer(first.begin(), buffer.handle, 0, 256, 1);
        first.submit();
        second.begin();
        if (withBarrier) gpu::barrier(second.commands(), gpu::copyInto, gpu::copyInto);
        vkCmdFillBuffer(second.commands(), buffer.handle, 0, 256, 2);
        second.submit();
        device.waitIdle();
    };
    EXPECT_EQ(messagesOf([&] { fillTwice(true); }), "");
    EXPECT_THAT(messagesOf([&] { fillTwice(false); }), Says("SYNC-HAZARD-WRITE-AFTER-WRITE", "vkQueueSubmit"));
    EXPECT_GT(gpu::validationMessageCount(), messagesBefore);
}

TEST(PipelineCache, IsWrittenAndHarmlessWhenDamagedOrUnwritable) {
    const Folder folder;
    const Hooks hooks{[](Scene& scene) { scene.add("cube", Mesh::cube()); }};
    platform::setEnvironment("XDG_CACHE_HOME", folder.path);
    const Picture first = render(hooks);
    const fs::path file = fs::directory_iterator(folder.path / "easel")->path();
    const std::string damaged = readFile(file).replace(20, 4, "oops");
    folder.write(file, damaged);
    EXPECT_TRUE(render(hooks) == first);
    EXPECT_NE(readFile(file), damaged);
    platform::setEnvironment("XDG_CACHE_HOME", folder.write("not a folder", "x"));
    EXPECT_TRUE(render(hooks) == first);
}

}  // namespace easel::test
