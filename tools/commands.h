// The sub-commands of `easel`. Each takes its own part of the command line, and returns the exit code.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace easel::tools {

/// `easel view`.
int view(int argc, char** argv);

/// `easel info`.
int info(int argc, char** argv);

/// `easel doctor`.
int doctor(int argc, char** argv);

/// Paths from the command line, which start at the working directory and nowhere else. Throws if there are none.
std::vector<std::filesystem::path> pathsFrom(const std::vector<std::string>& arguments, const char* command);

}  // namespace easel::tools
