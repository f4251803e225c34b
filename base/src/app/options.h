#pragma once

#include "app/command_line.h"
#include "app/input_script.h"

#include <easel/app.h>

namespace easel {

/// The flags that every app has. What is not set is left to the app.
struct Options {
    bool headless = false;
    std::optional<glm::ivec2> size;
    std::optional<int> frames;
    std::filesystem::path screenshot, sceneDump, testDump, profile;
    std::optional<InputScript> script;
    std::string test;
    bool anisotropy = true;
    std::optional<double> time;
    Layer layer = Layer::Own;
    bool wireframe = false;
    std::optional<glm::vec3> eye, target, background;
    std::optional<float> fovDegrees;
    std::optional<int> samples;
    std::optional<int> threads;
    std::string device;
    bool showUi = true;
    bool inspectorOpen = false;
    bool explain = false;
    bool validate = false;
    bool verbose = false;
    std::vector<std::string> arguments;
};

/// Reads them, or throws `UsageError`. Returns nothing if it printed the help instead.
std::optional<Options> parseOptions(int argc, const char* const* argv, const AppSettings& settings);

/// Flags that the next app takes besides the usual ones. `easel view` has one.
std::vector<Flag>& furtherFlags();

/// A value of `--time`, or an error that says what would do.
double parseSeconds(const std::string& text);

/// A flag's value as a whole number, or an error that says what would do.
int parseWhole(const std::string& text, int low, int high);

/// The same for "X,Y,W,H".
glm::ivec4 parseRegion(const std::string& text);

/// `--threads`, which the `easel` command shares.
Flag threadsFlag(std::optional<int>& threads);

}  // namespace easel
