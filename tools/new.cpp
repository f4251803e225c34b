#include "app/command_line.h"
#include "commands.h"
#include "core/log.h"
#include "core/text.h"
#include "grading/installation.h"

namespace easel::tools {

int create(int argc, char** argv) {
    bool isAssignment = false;
    const CommandLine commandLine{
        .description = "Starts a project that runs with ./run on any machine, or an assignment.",
        .flags = {{"--assignment", "", "Make a small, working assignment to edit",
                   [&](const std::string&) { isAssignment = true; }}},
        .argumentName = "DIR"};
    std::vector<std::string> arguments;
    if (!commandLine.parse(argc, argv, arguments)) return 0;
    const std::filesystem::path folder = exactPaths(arguments, 1, "easel new DIR")[0];
    if (std::filesystem::exists(folder) &&
        (!std::filesystem::is_directory(folder) || !std::filesystem::is_empty(folder)))
        fail("{}: exists already, and nothing is ever overwritten; name a new or an empty folder", displayPath(folder));

    const grading::Installation& easel = grading::Installation::own();
    grading::writeFolder(folder, isAssignment ? easel.read("templates/assignment/") : easel.projectAround({}));
    if (isAssignment)
        fmt::print(
            "Made the assignment {0}. Edit README.md, assignment.toml and student/ in it, and try it with:\n"
            "  easel check \"{0}\"\nIf Easel is not installed, write ./run before that, in Easel's folder.\n",
            printable(displayPath(folder)));
    else
        fmt::print("Made the project {0}. Your program is student/main.cpp. Start it with:\n  cd \"{0}\" && ./run\n",
                   printable(displayPath(folder)));
    return 0;
}

}  // namespace easel::tools
