#include "commands.h"

#include "app/command_line.h"
#include "core/log.h"
#include "core/suggest.h"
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

Flag animationFlag(std::optional<std::string>& clip) {
    return {"--animation", "N", "Pose models by their clip of this number, from 0, or of this name",
            [&clip](const std::string& value) { clip = value; }};
}

std::optional<std::size_t> findClip(const MultiShapeObject& object, const std::string& clip) {
    for (std::size_t i = 0; i < object.clips().size(); ++i) {
        if (std::to_string(i) == clip) return i;
    }
    for (std::size_t i = 0; i < object.clips().size(); ++i) {
        if (object.clips()[i].name == clip) return i;
    }
    return std::nullopt;
}

void requireClip(const std::vector<MultiShapeObject>& objects, const std::string& clip) {
    std::vector<std::string> names;
    for (const MultiShapeObject& object : objects) {
        if (findClip(object, clip)) return;
        for (std::size_t i = 0; i < object.clips().size(); ++i)
            names.push_back(fmt::format("{} ({})", i, object.clips()[i].name));
    }
    if (objects.empty()) return;
    if (names.empty()) fail("--animation {}: no model here has any clip; export it with its animations", clip);
    fail("--animation {}: no model here has that clip; give one of: {}", clip, listNames(names));
}

}  // namespace easel::tools
