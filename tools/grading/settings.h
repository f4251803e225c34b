// An assignment's settings, as TOML or as JSON. Both become one tree, which is then checked in one way.
#pragma once

#include "grading/assignment.h"

#include <nlohmann/json_fwd.hpp>

namespace easel::grading {

/// The line of each value, by its JSON pointer.
using Lines = std::map<std::string, std::size_t>;

/// Parses TOML, or throws with the file's name and the line.
nlohmann::json parseToml(const std::string& bytes, const std::string& fileName, Lines& lines);

/// Fills in the title, the limits and the tasks, or throws in the same way.
void readSettings(const nlohmann::json& tree, const std::string& fileName, const Lines& lines, Assignment& assignment);

/// The JSON from which `readSettings` gets the same again.
std::string writeSettings(const Assignment& assignment, bool withHidden);

}  // namespace easel::grading
