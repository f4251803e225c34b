#include "app/options.h"

#include "core/files.h"
#include "core/log.h"
#include "core/suggest.h"
#include "core/text.h"
#include "scene/layer_names.h"
#include "scene/limits.h"

#include <bit>
#include <climits>
#include <locale>
#include <sstream>

namespace easel {
namespace {

using Text = const std::string&;

// `Count` numbers with `separator` between them, each from `low` to `high`. Otherwise it throws `advice`.
template <int Count, class Number>
glm::vec<Count, Number> parseNumbers(Text text, char separator, Number low, Number high, const char* advice) {
    std::istringstream stream(lowerCase(text));
    stream.imbue(std::locale::classic());
    glm::vec<Count, Number> numbers{};
    for (int i = 0; i < Count; ++i) {
        char between = separator;
        if (i > 0) stream >> between;
        if (!(stream >> numbers[i]) || between != separator || numbers[i] < low || numbers[i] > high)
            throw Error(advice);
    }
    if (char extra = 0; stream >> extra) throw Error(advice);
    return numbers;
}

template <class Number>
Number parseNumber(Text text, Number low, Number high, const char* advice) {
    return parseNumbers<1>(text, ',', low, high, advice).x;
}

glm::vec3 parsePoint(Text text) {
    return parseNumbers<3>(text, ',', -1e30f, 1e30f, "give three numbers with commas between them, such as 0,1.5,-4");
}

glm::vec3 parseColor(Text text) {
    const glm::vec3 bytes =
        parseNumbers<3>(text, ',', 0, 255, "give three whole numbers from 0 to 255, such as 10,60,90");
    return srgb(bytes.r, bytes.g, bytes.b);
}

Layer parseLayer(Text text) {
    for (std::size_t i = 0; i < layerNames().size(); ++i) {
        if (lowerCase(text) == layerNames()[i] || text == std::to_string(i + 1)) return static_cast<Layer>(i + 1);
    }
    fail("there is no such layer{} Give 1 to 9, or one of: {}", didYouMean(text, layerNames()),
         listNames(layerNames()));
}

int parseSamples(Text text) {
    constexpr const char* advice = "give 1, 2, 4, 8 or 16";
    const int samples = parseNumber(text, 1, 64, advice);
    if (!std::has_single_bit(static_cast<unsigned>(samples))) throw Error(advice);
    return samples;
}

std::filesystem::path parseFileName(Text text, const char* extension) {
    if (!lowerCase(text).ends_with(extension)) fail("give a file name that ends in {}", extension);
    return pathFromUtf8(text);
}

InputScript readScript(Text name) {
    try {
        return InputScript::parse(std::string(Bytes::read(pathFromUtf8(name)).view()), name);
    } catch (const Error& error) {
        if (std::string_view(error.what()).starts_with(name)) throw;
        fail("{}: {}", name, error.what());
    }
}

// Those for scripts, and for grading.
std::vector<Flag> scriptingFlagsFor(Options& o, std::string& script, std::vector<std::string>& settings) {
    return {
        {"--input", "FILE", "Take keys, the mouse and control values from a script", [&](Text v) { script = v; }},
        {"--set", "LABEL=VALUE", "Start with one of the program's controls at this value",
         [&](Text v) {
             InputScript{}.addSetting(v);
             settings.push_back(v);
         },
         true},
        {"--dump-scene", "FILE.json", "Save the last frame's matrices, bounds, materials and draws",
         [&](Text v) { o.sceneDump = parseFileName(v, ".json"); }},
        {"--no-anisotropy", "", "Filter textures on a GPU as a CPU driver does", [&](Text) { o.anisotropy = false; }},
        {"--test", "NAME", "Only run this EASEL_TEST, and print its values", [&](Text v) { o.test = v; }},
        {"--dump-test", "FILE.json", "Save those values instead",
         [&](Text v) { o.testDump = parseFileName(v, ".json"); }}};
}

std::vector<Flag> flagsFor(Options& o) {
    return {
        {"--headless", "", "Use no window and no display; draw one frame, or --frames",
         [&](Text) { o.headless = true; }},
        {"--size", "WxH", "The picture's size in pixels",
         [&](Text v) {
             o.size = parseNumbers<2>(v, 'x', 1, limits::imageSide,
                                      "give a width and a height from 1 to 16384, such as 1280x720");
         }},
        {"--frames", "N", "Stop after N frames",
         [&](Text v) { o.frames = parseNumber(v, 1, INT_MAX, "give a whole number, 1 or more"); }},
        {"--screenshot", "FILE.png", "Save the last frame", [&](Text v) { o.screenshot = parseFileName(v, ".png"); }},
        {"--profile", "FILE.csv", "Save the times of the start-up and of every frame",
         [&](Text v) { o.profile = parseFileName(v, ".csv"); }},
        {"--time", "T", "Frame i has the time T + i/60 (headless: T is 0)", [&](Text v) { o.time = parseSeconds(v); }},
        {"--layer", "NAME|1-9", "Show a layer as if its key were held (see below)",
         [&](Text v) { o.layer = parseLayer(v); }},
        {"--wireframe", "", "Show edges only, as if Z were held", [&](Text) { o.wireframe = true; }},
        {"--eye", "X,Y,Z", "Put the camera here", [&](Text v) { o.eye = parsePoint(v); }},
        {"--target", "X,Y,Z", "Aim the camera at this point", [&](Text v) { o.target = parsePoint(v); }},
        {"--fov", "DEG", "The vertical field of view",
         [&](Text v) { o.fovDegrees = parseNumber(v, 0.001f, 179.9f, "give degrees between 0 and 180, such as 45"); }},
        {"--background", "R,G,B", "The background, in sRGB from 0 to 255",
         [&](Text v) { o.background = parseColor(v); }},
        {"--msaa", "N", "Samples per pixel (4 in a window on a GPU, else 1)",
         [&](Text v) { o.samples = parseSamples(v); }},
        threadsFlag(o.threads),
        {"--device", "NAME|INDEX", "Use this GPU; a part of its name will do", [&](Text v) { o.device = v; }},
        {"--explain", "", "After the last frame, say why each unseen object is unseen",
         [&](Text) { o.explain = true; }},
        {"--inspector", "", "Start with the inspector open", [&](Text) { o.inspectorOpen = true; }},
        {"--no-ui", "", "Draw nothing over the picture", [&](Text) { o.showUi = false; }},
        {"--validate", "", "Run the Vulkan validation layer; any message is exit code 1",
         [&](Text) { o.validate = true; }},
        {"--verbose", "", "List the GPUs, and why each is or is not chosen", [&](Text) { o.verbose = true; }},
    };
}

constexpr const char* keysHelp = R"(Hold a key to see a layer:
  1 blinn-phong   2 normals   3 texcoords   4 texture   5 textured-shaded
  6 own           7 depth     8 shapes      9 facing    Z wireframe
Drag to orbit, right-drag to pan, scroll to zoom. W A S D move, Q and E sink and rise.
Tab shows the inspector, and F frames its selection.
F11 is full screen, F12 saves a screenshot, Esc quits.

Exit codes: 0, 1 for a failure, 2 for a wrong call.)";

}  // namespace

Flag threadsFlag(std::optional<int>& threads) {
    return {"--threads", "N", "How many threads to use (one per core)",
            [&threads](Text value) { threads = parseWhole(value, 1, 256); }};
}

std::vector<Flag>& furtherFlags() {
    static std::vector<Flag> flags;
    return flags;
}

double parseSeconds(Text text) { return parseNumber(text, -1e30, 1e30, "give seconds, such as 1.5"); }

int parseWhole(Text text, int low, int high) {
    return parseNumber(text, low, high, fmt::format("give a whole number from {} to {}", low, high).c_str());
}

glm::ivec4 parseRegion(Text text) {
    return parseNumbers<4>(text, ',', 0, limits::imageSide,
                           "give left, top, width and height in pixels, such as 0,0,100,50");
}

std::optional<Options> parseOptions(int argc, const char* const* argv, const AppSettings& settings) {
    Options options;
    std::string script;
    std::vector<std::string> values;
    CommandLine commandLine{settings.title, flagsFor(options), settings.argumentName, keysHelp};
    for (Flag& flag : scriptingFlagsFor(options, script, values)) commandLine.flags.push_back(std::move(flag));
    for (Flag& flag : std::exchange(furtherFlags(), {})) commandLine.flags.push_back(std::move(flag));
    if (!commandLine.parse(argc, argv, options.arguments)) return std::nullopt;
    if (options.eye && options.eye == options.target)
        throw UsageError(
            "--eye and --target are the same point, so there is no direction to look in; move one of them");
    if (!script.empty()) options.script = readScript(script);
    if (!values.empty() && !options.script) options.script.emplace();
    for (const std::string& value : values) options.script->addSetting(value);
    const int lastScripted = options.script && !options.script->steps.empty() ? options.script->steps.back().frame : 0;
    if ((options.headless || !script.empty()) && !options.time) options.time = 0;
    if (options.headless && !options.frames) options.frames = lastScripted + 1;
    return options;
}

}  // namespace easel
