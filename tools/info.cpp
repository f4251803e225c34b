#include "app/options.h"
#include "commands.h"
#include "core/log.h"
#include "core/text.h"
#include "core/thread_pool.h"
#include "import/model_batch.h"
#include "import/model_file.h"
#include "scene/internals.h"
#include "scene/statistics.h"

#include <nlohmann/json.hpp>

namespace easel::tools {
namespace {

using Json = nlohmann::ordered_json;

// By way of the shortest text that gives the same float, so that 0.1f is not printed as 0.10000000149.
Json toJson(const glm::vec3& vector) {
    Json array = Json::array();
    for (int i = 0; i < 3; ++i)
        array.push_back(std::isfinite(vector[i]) ? Json::parse(fmt::format("{}", vector[i])) : Json());
    return array;
}

Json toJson(const MultiShapeObject& object) {
    const LoadReport& report = *Internals::report(object);
    const Statistics statistics = measure(object);
    const Bounds bounds = object.bounds();
    Json clips = Json::array();
    for (const Clip& clip : object.clips())
        clips.push_back({{"name", clip.name}, {"duration", std::round(1e4 * clip.duration()) / 1e4}});
    return {{"name", object.name},
            {"file", displayPath(report.file)},
            {"shapes", object.shapeCount()},
            {"vertices", statistics.vertices},
            {"triangles", statistics.triangles},
            {"lines", statistics.lines},
            {"points", statistics.points},
            {"min", toJson(bounds.min)},
            {"max", toJson(bounds.max)},
            {"area", areaOf(object)},
            {"textures", report.imageCount},
            {"clips", clips},
            {"load_ms", std::round(report.milliseconds * 100) / 100},
            {"warnings", report.warnings}};
}

void printJson(const ModelBatch& batch) {
    Json objects = Json::array(), errors = Json::array();
    for (const MultiShapeObject& object : batch.objects) objects.push_back(toJson(object));
    for (const LoadFailure& failure : batch.failures)
        errors.push_back({{"file", displayPath(failure.file)}, {"message", failure.message}});
    const Json all{{"objects", objects}, {"errors", errors}};
    fmt::print("{}\n", all.dump(2, ' ', false, Json::error_handler_t::replace));
}

// The names that `object["..."]` takes, each indented under its parent.
void printShapes(const MultiShapeObject& object) {
    constexpr std::size_t deepestIndent = 30;
    std::vector<std::size_t> depths(object.shapeCount(), 1);
    for (std::size_t i = 0; i < object.shapeCount(); ++i) {
        if (const auto parent = object.parentOf(i)) depths[i] = std::min(depths[*parent] + 1, deepestIndent);
        fmt::print("{:{}}[{}] \"{}\"\n", "", 2 * depths[i], i, printable(object[i].name));
    }
}

void printTable(const ModelBatch& batch, bool withShapes) {
    std::size_t width = 4;
    for (const MultiShapeObject& object : batch.objects) width = std::max(width, object.name.size());
    constexpr const char* row = "{:<{}} {:>7} {:>9} {:>9} {:>6} {:>6} {:>8} {:>8}  {}\n";
    if (!batch.objects.empty())
        fmt::print(row, "name", width, "shapes", "vertices", "triangles", "lines", "points", "textures", "load ms",
                   "size");
    for (const MultiShapeObject& object : batch.objects) {
        const LoadReport& report = *Internals::report(object);
        const Statistics statistics = measure(object);
        const glm::vec3 size = object.bounds().size();
        fmt::print(row, printable(object.name), width, object.shapeCount(), statistics.vertices, statistics.triangles,
                   statistics.lines, statistics.points, report.imageCount, fmt::format("{:.1f}", report.milliseconds),
                   fmt::format("{:.4g} x {:.4g} x {:.4g}", size.x, size.y, size.z));
        for (std::size_t i = 0; i < object.clips().size(); ++i)
            fmt::print("  clip {}: \"{}\", {:.3g} s\n", i, printable(object.clips()[i].name),
                       object.clips()[i].duration());
        if (withShapes) printShapes(object);
    }
    std::fflush(stdout);
    batch.print();
}

}  // namespace

int info(int argc, char** argv) {
    bool asJson = false, withShapes = false;
    std::optional<int> threads;
    std::optional<std::string> clip;
    double time = 0;
    const CommandLine commandLine{
        .description = "Says what is in model files and folders. It needs no GPU.",
        .flags = {{"--json", "", "Print JSON, not a table", [&](const std::string&) { asJson = true; }},
                  {"--shapes", "", "List each model's shapes in the table",
                   [&](const std::string&) { withShapes = true; }},
                  animationFlag(clip),
                  {"--time", "T", "The time of that pose, in seconds",
                   [&](const std::string& value) { time = parseSeconds(value); }},
                  threadsFlag(threads)},
        .argumentName = "PATH",
        .footer = "The exit code is 1 if any file is refused."};
    std::vector<std::string> arguments;
    if (!commandLine.parse(argc, argv, arguments)) return 0;
    if (threads) setThreadCount(*threads);

    ModelBatch batch = loadModels(pathsFrom(arguments, "info"));
    if (clip) requireClip(batch.objects, *clip);
    for (MultiShapeObject& object : batch.objects) {
        if (const auto index = clip ? findClip(object, *clip) : std::nullopt)
            object.pose(*index, static_cast<float>(time));
    }
    if (asJson)
        printJson(batch);
    else
        printTable(batch, withShapes);
    return batch.failures.empty() ? 0 : 1;
}

}  // namespace easel::tools
