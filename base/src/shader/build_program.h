#pragma once

#include "core/file_watch.h"
#include "shader/program.h"

#include <easel/pipeline.h>

namespace easel::shader {

/// The member of the settings that names each stage's file.
constexpr std::filesystem::path PipelineSettings::*stageFiles[stageCount] = {
    &PipelineSettings::vertex,   &PipelineSettings::tessControl, &PipelineSettings::tessEvaluation,
    &PipelineSettings::geometry, &PipelineSettings::fragment,    &PipelineSettings::compute};

/// Compiles and links, or throws. Every file that it reads is added to `stamps`, also when it fails.
Program buildProgram(const PipelineSettings& settings, FileStamps& stamps);

/// Compiles one file as it is, by Vulkan's rules, or throws.
Words compileUnchanged(const std::filesystem::path& file);

}  // namespace easel::shader
