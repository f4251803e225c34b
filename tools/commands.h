// The sub-commands of `easel`. Each takes its own part of the command line, and returns the exit code.
#pragma once

#include "app/command_line.h"

#include <easel/multi_shape_object.h>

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

/// `easel compare`.
int compare(int argc, char** argv);

/// `easel new`.
int create(int argc, char** argv);

/// `easel pack`.
int pack(int argc, char** argv);

/// `easel check`.
int check(int argc, char** argv);

/// `easel grade`.
int grade(int argc, char** argv);

/// `--animation`, which `view` and `info` share.
Flag animationFlag(std::optional<std::string>& clip);

/// The clip that its value names, by number or by name, if the object has it.
std::optional<std::size_t> findClip(const MultiShapeObject& object, const std::string& clip);

/// Throws, and says which clips there are, unless one of the objects has that clip.
void requireClip(const std::vector<MultiShapeObject>& objects, const std::string& clip);

/// Just `count` paths, as `pathsFrom` gives them. Otherwise, or if `count` is 0, it throws that the call is `usage`.
std::vector<std::filesystem::path> exactPaths(const std::vector<std::string>& arguments, std::size_t count,
                                              const char* usage);

/// Paths from the command line, which start at the working directory and nowhere else. Throws if there are none.
std::vector<std::filesystem::path> pathsFrom(const std::vector<std::string>& arguments, const char* command);

}  // namespace easel::tools
