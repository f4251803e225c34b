// `easel doctor`. Whatever touches a driver runs in a process of its own, since a broken one may crash or hang.
#include "app/graphics.h"
#include "build_facts.h"
#include "commands.h"
#include "core/files.h"
#include "core/log.h"
#include "core/platform.h"
#include "core/text.h"
#include "this_system.h"

#include <algorithm>
#include <cstdio>
#include <sstream>

namespace fs = std::filesystem;

namespace easel::tools {
namespace {

struct Attempt {
    bool worked;
    std::string text;
};

Attempt tryApart(const std::function<std::string()>& work) {
    const std::string answer = platform::runIsolated(60, [&] {
        try {
            return "+" + work();
        } catch (...) {
            return "-" + describeCurrentException();
        }
    });
    return answer.empty() ? Attempt{false, "it crashed, or gave no answer"}
                          : Attempt{answer[0] == '+', answer.substr(1)};
}

// Easel's messages go on to give advice for every system. Here it is given for this one.
std::string causeIn(const std::string& message) { return message.substr(0, message.find(gpu::driverAdvice())); }

std::string versionText(std::uint32_t version) {
    return fmt::format("{}.{}.{}", VK_API_VERSION_MAJOR(version), VK_API_VERSION_MINOR(version),
                       VK_API_VERSION_PATCH(version));
}

// The variable that overrides the loader's search, if one is set.
const char* driverOverride() {
    for (const char* name : {"VK_DRIVER_FILES", "VK_ICD_FILENAMES"}) {
        if (!platform::environment(name).empty()) return name;
    }
    return nullptr;
}

// Where the loader looks on Linux and macOS. Windows keeps the list in its registry.
std::vector<std::string> driverFiles() {
    if (const char* name = driverOverride()) return split(platform::environment(name), ':');
    std::vector<std::string> files;
    const std::string shared = platform::environment("XDG_DATA_DIRS"), home = platform::environment("HOME");
    for (const std::string& folder : split(fmt::format("/etc:/etc/xdg:{0}/.config:{0}/.local/share:{1}", home,
                                                       shared.empty() ? "/usr/local/share:/usr/share" : shared),
                                           ':')) {
        std::error_code error;
        for (fs::directory_iterator entry(fs::path(folder) / "vulkan/icd.d", error), end; !error && entry != end;
             entry.increment(error)) {
            if (entry->path().extension() == ".json") files.push_back(utf8(entry->path()));
        }
    }
    std::sort(files.begin(), files.end());
    files.erase(std::unique(files.begin(), files.end()), files.end());
    return files;
}

// A square of a known colour, drawn as any app would draw it.
std::string drawTestFrame(const std::string& device) {
    const Options options{.headless = true, .device = device};
    Graphics graphics({}, options);
    Scene scene;
    scene.background = {0, 0, 1};
    scene.add("cube", Mesh::cube(), Material::unlit(srgb(200, 120, 40)));
    FrameRequests requests;
    requests.begin(scene).draw(scene);
    requests.size = {64, 64};
    graphics.renderer().render(requests);
    const glm::ivec3 middle = graphics.renderer().pixelAt({32, 32}), corner = graphics.renderer().pixelAt({0, 0});
    if (glm::distance(glm::vec3(middle), {200, 120, 40}) > 3 || corner != glm::ivec3{0, 0, 255})
        fail("its middle is ({}, {}, {}), and should be (200, 120, 40) on blue", middle.r, middle.g, middle.b);
    return "drawn on " + graphics.vulkan().device.chosen().name + ", with the right colours";
}

class Doctor {
public:
    explicit Doctor(std::string device) : device_(std::move(device)) {}

    int run() {
        fmt::print("Easel {} on {}\n\n", EASEL_VERSION, system_.name);
        checkLoader();
        checkDrivers();
        const bool hasDevice = checkDevices();
        checkValidation();
        checkDisplay(hasDevice);
        checkCompiler();
        checkCMake();
        if (hasDevice) {
            const Attempt frame = tryApart([&] { return drawTestFrame(device_); });
            say(frame.worked ? Fine : Fault, "test frame", frame.text,
                "try another --device, or update the driver: " + mendFor(Need::Driver));
        }
        fmt::print("\n{}\n", faults_ == 0 ? "Easel can run here."
                                          : fmt::format("{} fault(s). Mend the first, and run this again.", faults_));
        return faults_ == 0 ? 0 : 1;
    }

private:
    enum Verdict { Fine, Note, Fault };

    std::string mendFor(Need need) const { return system_.commandFor(need); }

    // Plain text, without the home folder, whose name is the student's own.
    void say(Verdict verdict, const char* part, const std::string& text, const std::string& mend = "") {
        constexpr const char* marks[] = {"ok", "note", "FAULT"};
        std::string line = fmt::format("{:6}{:12}{}\n", marks[verdict], part, printable(trim(text)));
        if (verdict != Fine && !mend.empty()) line += fmt::format("{:18}to mend: {}\n", "", mend);
        for (const char* variable : {"HOME", "USERPROFILE"}) {
            const std::string home = platform::environment(variable);
            for (std::size_t at = 0; home.size() > 1 && (at = line.find(home + "/")) != std::string::npos;)
                line.replace(at, home.size(), "~");
        }
        fmt::print("{}", line);
        std::fflush(stdout);
        if (verdict == Fault) ++faults_;
    }

    void checkLoader() {
        const Attempt loader = tryApart([] {
            std::uint32_t version = VK_API_VERSION_1_0;
            vkEnumerateInstanceVersion(&version);
            if (version < VK_API_VERSION_1_1) fail("Vulkan {}, and 1.1 is needed", versionText(version));
            return "Vulkan " + versionText(version);
        });
        say(loader.worked ? Fine : Fault, "loader", loader.text, mendFor(Need::Driver));
    }

    void checkDrivers() {
        if (system_.family == "windows") return;
        if (const char* name = driverOverride())
            say(Note, "drivers", fmt::format("{} is set, so only the drivers that it names are used", name));
        for (const std::string& file : driverFiles()) {
            const Attempt driver = tryApart([&] {
                if (!fs::exists(file)) fail("this file does not exist");
                for (const char* name : {"VK_DRIVER_FILES", "VK_ICD_FILENAMES"}) platform::setEnvironment(name, file);
                std::vector<std::string> names;
                for (const gpu::Candidate& candidate : gpu::listCandidates(gpu::Instance({}, false)))
                    names.push_back(candidate.name);
                return names.empty() ? "none of its hardware is here" : join(names, ", ");
            });
            const bool isUnloadable = driver.text.find(gpu::driverAdvice()) != std::string::npos;
            say(driver.worked ? Fine : Note, "driver",
                fmt::format("{}: {}", file,
                            isUnloadable ? "it cannot be loaded, or has no hardware here" : driver.text));
        }
    }

    bool checkDevices() {
        const Attempt choice = tryApart([&] {
            const gpu::DeviceChoice made = gpu::chooseDevice(gpu::listCandidates(gpu::Instance({}, false)), device_);
            return (!made.chosen                                       ? "none"
                    : made.chosen->type == VK_PHYSICAL_DEVICE_TYPE_CPU ? "cpu"
                                                                       : "gpu") +
                   ("\n" + made.report);
        });
        std::istringstream lines(choice.worked ? choice.text : "none");
        std::string kind;
        std::getline(lines, kind);
        for (std::string line; std::getline(lines, line);) say(line.ends_with("chosen") ? Fine : Note, "device", line);
        if (kind == "cpu")
            say(Note, "device",
                "drawing is done on the CPU, which is slow; if this computer has a GPU, install its driver");
        if (kind != "none") return true;
        std::string mend = mendFor(Need::Driver);
        if (driverOverride()) mend += fmt::format("; unset {}", driverOverride());
        if (!device_.empty()) mend += "; leave out --device";
        say(Fault, "device", choice.worked ? "there is no Vulkan device that can be used" : causeIn(choice.text), mend);
        return false;
    }

    void checkValidation() {
        const Attempt layer = tryApart([] {
            for (const auto& offered :
                 gpu::listOf<VkLayerProperties>("list its layers", vkEnumerateInstanceLayerProperties)) {
                if (std::string_view(offered.layerName) == "VK_LAYER_KHRONOS_validation")
                    return "layer " + versionText(offered.specVersion);
            }
            fail("the layer is not installed; only --validate needs it");
        });
        say(layer.worked ? Fine : Note, "validation", layer.text, mendFor(Need::ValidationLayer));
    }

    void checkDisplay(bool hasDevice) {
        const auto open = [&] {
            if (!hasDevice) return Window("easel doctor", {64, 64}, true), std::string("a window can be opened");
            const Options options{.size = glm::ivec2{64}, .device = device_, .verbose = false};
            Graphics graphics({.title = "easel doctor"}, options);
            return fmt::format("{} can draw into a window, at {:g}x scale", graphics.vulkan().device.chosen().name,
                               graphics.window->events().scale);
        };
        // macOS allows windows only on a program's first thread.
        Attempt display{true, "not tried on macOS; `easel view` opens a window"};
        if (system_.family != "macos") display = tryApart(open);
        const bool isAbsent = display.text.starts_with("there is no display");
        say(display.worked ? Fine
            : isAbsent     ? Note
                           : Fault,
            "display", causeIn(display.text), isAbsent ? "" : mendFor(Need::Driver));
    }

    // The version that a tool prints on its first line, if it runs.
    static std::optional<std::string> versionOf(const std::string& program) {
        const platform::ProcessResult result = platform::runProcess({.words = {program, "--version"}, .seconds = 30});
        if (!result.succeeded()) return std::nullopt;
        return result.output.substr(0, result.output.find_first_of("\r\n"));
    }

    void checkCompiler() {
        const std::string chosen = platform::environment("CXX"), compiler = chosen.empty() ? "c++" : chosen;
        const std::optional<std::string> version = versionOf(compiler);
        if (!version && system_.family == "windows")
            return say(Note, "compiler", "not checked; CMake finds Visual Studio by itself");
        const std::string mend = mendFor(Need::Compiler) + (chosen.empty() ? "" : "; unset CXX");
        if (!version) return say(Fault, "compiler", compiler + " cannot be run", mend);
        const ScratchFolder folder;
        writeFile(folder.path / "test.cpp",
                  "#include <span>\n#include <compare>\nstruct A { auto operator<=>(const A&) const = default; };\n"
                  "int main() { return std::span<int>{}.size(); }\n");
        const bool compiles =
            platform::runProcess({{compiler, "-std=c++20", "test.cpp", "-o", "test"}, folder.path, 120}).succeeded();
        say(compiles ? Fine : Fault, "compiler",
            *version + (compiles ? "" : " cannot build C++20; g++ 11 or clang 14 can"), mend);
    }

    void checkCMake() {
        const std::optional<std::string> version = versionOf("cmake");
        if (!version) return say(Fault, "CMake", "cmake cannot be run", mendFor(Need::CMake));
        std::istringstream numbers(version->substr(std::min(version->find_first_of("0123456789"), version->size())));
        int major = 0, minor = 0;
        char dot = 0;
        numbers >> major >> dot >> minor;
        const bool isNewEnough = std::pair(major, minor) >= std::pair(3, 22);
        say(isNewEnough ? Fine : Fault, "CMake", *version + (isNewEnough ? "" : ", and 3.22 is needed"),
            mendFor(Need::CMake));
    }

    System system_ = System::detect();
    std::string device_;
    int faults_ = 0;
};

}  // namespace

int doctor(int argc, char** argv) {
    std::string device;
    const CommandLine commandLine{
        .description = "Checks that this computer can build and run Easel, and says how to mend what it cannot.",
        .flags = {{"--device", "NAME|INDEX", "Try this GPU", [&](const std::string& value) { device = value; }}},
        .footer = "The exit code is 1 if there is a fault. Paste the whole output when you ask for help."};
    std::vector<std::string> arguments;
    return commandLine.parse(argc, argv, arguments) ? Doctor(device).run() : 0;
}

}  // namespace easel::tools
