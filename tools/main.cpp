// The `easel` command.
#include "app/command_line.h"
#include "commands.h"
#include "core/log.h"
#include "core/platform.h"
#include "core/suggest.h"
#include "core/text.h"

namespace easel::tools {
namespace {

struct Command {
    const char* name;
    int (*run)(int, char**);
    const char* help;
};

constexpr Command commands[] = {
    {"view", view, "Show models, or whole folders of them"},
    {"info", info, "Say what is in models, or why they cannot be loaded"},
    {"doctor", doctor, "Check this computer's drivers, display and compiler"},
    {"new", create, "Start a project, or an assignment"},
    {"check", check, "Run an assignment's visible checks on your work"},
    {"compare", compare, "Compare two pictures as grading does"},
    {"pack", pack, "Make an assignment's starter, solution and autograder"},
    {"grade", grade, "Grade a class"},
};

std::string usage() {
    std::string text = "Usage: easel COMMAND ...\n\n";
    for (const Command& command : commands) text += fmt::format("  {:9}{}\n", command.name, command.help);
    return text + "\n`easel COMMAND --help` says more, and `easel --version` which Easel this is.";
}

int dispatch(int argc, char** argv) {
    if (argc < 2) throw UsageError("no command was given.\n" + usage());
    const std::string word = argv[1];
    if (word == "--help" || word == "-h" || word == "help") {
        fmt::print("{}\n", usage());
        return 0;
    }
    if (word == "--version") {
        fmt::print("{}\n", versionText());
        return 0;
    }
    std::vector<std::string> names;
    for (const Command& command : commands) {
        names.emplace_back(command.name);
        if (word != command.name) continue;
        std::string fullName = "easel " + word;
        argv[1] = fullName.data();
        return command.run(argc - 1, argv + 1);
    }
    throw UsageError(fmt::format("\"{}\" is not a command{}\n{}", word, didYouMean(word, names), usage()));
}

}  // namespace

}  // namespace easel::tools

int main(int argc, char** argv) {
    easel::platform::Arguments arguments(argc, argv);
    return easel::runAndReport([&] { return easel::tools::dispatch(arguments.count(), arguments.values()); });
}
