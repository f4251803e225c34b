#include "app/options.h"
#include "commands.h"
#include "core/log.h"
#include "core/text.h"
#include "grading/compare_pictures.h"

namespace easel::tools {

int compare(int argc, char** argv) {
    using Text = const std::string&;
    grading::PictureTolerance tolerance;
    std::string out = "difference.png";
    const CommandLine commandLine{
        .description = "Compares a picture with the expected one, as grading does.",
        .flags = {{"--out", "FILE.png", "Where the difference goes if they differ (difference.png)",
                   [&](Text value) { out = value; }},
                  {"--region", "X,Y,W,H", "Compare only this part",
                   [&](Text value) { tolerance.region = parseRegion(value); }},
                  {"--tolerance", "N", "By how much of 255 a channel may differ (4)",
                   [&](Text value) { tolerance.color = parseWhole(value, 0, 254); }},
                  {"--shift", "N", "By how many pixels an edge may move (1)",
                   [&](Text value) { tolerance.shift = parseWhole(value, 0, 8); }},
                  {"--outliers", "N", "How many pixels may differ all the same (2)",
                   [&](Text value) { tolerance.outliers = parseWhole(value, 0, 100'000'000); }}},
        .argumentName = "YOURS.png EXPECTED.png",
        .footer = "The exit code is 0 if they match, and 1 if not."};
    std::vector<std::string> arguments;
    if (!commandLine.parse(argc, argv, arguments)) return 0;
    const auto files = exactPaths(arguments, 2, "easel compare YOURS.png EXPECTED.png");
    const std::filesystem::path target = std::filesystem::absolute(pathFromUtf8(out));
    std::error_code ignored;
    if (std::filesystem::equivalent(target, files[0], ignored) ||
        std::filesystem::equivalent(target, files[1], ignored))
        throw UsageError("the difference would overwrite one of the two pictures; name another file with --out");

    const grading::PictureComparison result =
        grading::comparePictures(loadImage(files[0]), loadImage(files[1]), tolerance);
    fmt::print("{}\n", result.message);
    if (result.difference.width() > 0 && (!result.matches || out != "difference.png")) {
        saveImage(result.difference, target);
        fmt::print("the difference is in {}\n", displayPath(target));
    }
    return result.matches ? 0 : 1;
}

}  // namespace easel::tools
