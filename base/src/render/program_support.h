// A student's program, as a device sees it.
#pragma once

#include "gpu/device.h"
#include "shader/program.h"

namespace easel {

/// Vulkan's name for each stage.
constexpr VkShaderStageFlagBits vulkanStages[shader::stageCount] = {VK_SHADER_STAGE_VERTEX_BIT,
                                                                    VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT,
                                                                    VK_SHADER_STAGE_TESSELLATION_EVALUATION_BIT,
                                                                    VK_SHADER_STAGE_GEOMETRY_BIT,
                                                                    VK_SHADER_STAGE_FRAGMENT_BIT,
                                                                    VK_SHADER_STAGE_COMPUTE_BIT};

/// The bindings of descriptor set 2.
std::vector<VkDescriptorSetLayoutBinding> bindingsOf(const shader::Program& program);

/// Why a device cannot run a program; empty if it can.
std::string obstacleTo(const shader::Program& program, const gpu::Device& device);

}  // namespace easel
