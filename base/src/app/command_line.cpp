#include "app/command_line.h"

#include "core/log.h"
#include "core/suggest.h"
#include "core/text.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace easel {
namespace {

void addFlag(CLI::App& parser, const Flag& flag) {
    const auto apply = [&flag](const std::string& value) {
        try {
            flag.apply(value);
        } catch (const Error& error) {
            throw UsageError(fmt::format("{} cannot be \"{}\"; {}", flag.name, value, error.what()));
        }
    };
    if (flag.valueName.empty()) {
        parser
            .add_flag_callback(
                flag.name, [apply] { apply(""); }, flag.help)
            ->disable_flag_override();
    } else if (flag.repeats) {
        parser.add_option_function<std::string>(flag.name, apply, flag.help)
            ->type_name(flag.valueName)
            ->trigger_on_parse();
    } else {
        parser.add_option_function<std::string>(flag.name, apply, flag.help)->type_name(flag.valueName)->take_last();
    }
}

// CLI11 is strict about what a name may hold, so the arguments' name does not go through it.
struct UsageFormatter : CLI::Formatter {
    std::string argumentName;

    std::string make_usage(const CLI::App*, std::string program) const override {
        return fmt::format("Usage: {} [OPTIONS]{}{}\n", program, argumentName.empty() ? "" : " ", argumentName);
    }
};

[[noreturn]] void rejectWord(const std::string& word, const std::vector<Flag>& flags) {
    std::vector<std::string> names{"--help", "--version"};
    for (const Flag& flag : flags) names.push_back(flag.name);
    const std::string name = word.substr(0, word.find('='));
    throw UsageError(
        fmt::format("\"{}\" is not a flag of this program{} --help lists them all", name, didYouMean(name, names)));
}

}  // namespace

bool CommandLine::parse(int argc, const char* const* argv, std::vector<std::string>& arguments) const {
    CLI::App parser(description, argc > 0 ? utf8(pathFromUtf8(argv[0]).filename()) : "");
    const auto formatter = std::make_shared<UsageFormatter>();
    formatter->argumentName = argumentName;
    formatter->column_width(28);
    parser.allow_extras()->footer(footer)->allow_windows_style_options(false)->formatter(formatter);
    parser.set_version_flag("--version", versionText(), "Print Easel's version and exit");
    for (const Flag& flag : flags) addFlag(parser, flag);
    if (!argumentName.empty()) parser.add_option("arguments", arguments)->group("")->expected(0, -1);
    try {
        if (argc > 0) parser.parse(argc, argv);
    } catch (const CLI::CallForHelp&) {
        fmt::print("{}", parser.help());
        return false;
    } catch (const CLI::CallForVersion&) {
        fmt::print("{}\n", versionText());
        return false;
    } catch (const CLI::ParseError& error) {
        throw UsageError(fmt::format("{}; --help says what each flag takes", error.what()));
    }
    for (const std::string& word : parser.remaining()) {
        if (word != "--") rejectWord(word, flags);
    }
    return true;
}

const char* versionText() { return "Easel " EASEL_VERSION; }

int runAndReport(const std::function<int()>& body) {
    try {
        return body();
    } catch (const UsageError& error) {
        log(Severity::Error, error.what());
        return 2;
    } catch (...) {
        log(Severity::Error, describeCurrentException());
        return 1;
    }
}

}  // namespace easel
