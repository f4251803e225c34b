#include "commands.h"

#include "app/command_line.h"
#include "core/log.h"
#include "core/text.h"

#include <algorithm>

namespace easel::tools {

std::vector<std::filesystem::path> pathsFrom(const std::vector<std::string>& arguments, const char* command) {
    if (arguments.empty())
        throw UsageError(fmt::format("no model was named; write `easel {} FILE_OR_FOLDER`", command));
    std::vector<std::filesystem::path> paths;
    paths.reserve(arguments.size());
    for (const std::string& argument : arguments)
        paths.push_back(argument.empty() ? "" : std::filesystem::absolute(pathFromUtf8(argument)));
    return paths;
}

std::vector<std::filesystem::path> exactPaths(const std::vector<std::string>& arguments, std::size_t count,
                                              const char* usage) {
    if (count == 0 || arguments.size() != count || std::find(arguments.begin(), arguments.end(), "") != arguments.end())
        throw UsageError(fmt::format("write `{}`; --help says more", usage));
    return pathsFrom(arguments, "");
}

}  // namespace easel::tools
