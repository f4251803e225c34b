#include "shader/compiler.h"

#include "core/log.h"
#include "core/text.h"
#include "shader/plain_errors.h"

#include <glslang/Public/ShaderLang.h>
#include <glslang/SPIRV/GlslangToSpv.h>
#include <spirv-tools/libspirv.hpp>

#include <cstdio>
#include <mutex>
#include <sstream>

#if __has_include(<glslang/Public/ResourceLimits.h>)
#include <glslang/Public/ResourceLimits.h>
#else
// Before version 11.13 the limits are in the library, but in no installed header.
namespace glslang {
extern const TBuiltInResource DefaultTBuiltInResource;
}
static const TBuiltInResource* GetDefaultResources() { return &glslang::DefaultTBuiltInResource; }
#endif

namespace easel::shader {
namespace {

constexpr EShLanguage languages[stageCount] = {EShLangVertex,   EShLangTessControl, EShLangTessEvaluation,
                                               EShLangGeometry, EShLangFragment,    EShLangCompute};
constexpr auto rules = static_cast<EShMessages>(EShMsgSpvRules | EShMsgVulkanRules);

class Includer : public glslang::TShader::Includer {
public:
    explicit Includer(Sources& sources) : sources_(sources) {}

    IncludeResult* includeLocal(const char* name, const char* from, std::size_t depth) override {
        constexpr std::size_t deepest = 32, mostIncludes = 2000;
        if (depth > deepest || results_.size() > mostIncludes)
            return refuse("files include each other without end; start each with #pragma once");
        const auto file =
            sources_.include(name, std::min<std::size_t>(std::strtoul(from, nullptr, 10), sources_.files().size() - 1));
        if (!file)
            return refuse(
                "there is no such file beside this one; Easel's own are <easel/vertex.glsl>, <easel/fragment.glsl>, "
                "<easel/pbr.glsl> and "
                "<easel/common.glsl>");
        const std::string& text = sources_[*file].text;
        const bool isRepeat = !seen_.insert(*file).second && text.find("#pragma once") != std::string::npos;
        return &results_.emplace_back(std::to_string(*file), text.data(), isRepeat ? 0 : text.size(), nullptr);
    }
    void releaseInclude(IncludeResult*) override {}
    IncludeResult* includeSystem(const char* name, const char* from, std::size_t depth) override {
        return includeLocal(name, from, depth);
    }

private:
    IncludeResult* refuse(std::string_view reason) {
        return &results_.emplace_back("", reason.data(), reason.size(), nullptr);
    }

    Sources& sources_;
    std::deque<IncludeResult> results_;
    std::set<std::size_t> seen_;
};

// The log's lines are like "ERROR: 3:12: 'x' : undeclared identifier".
[[noreturn]] void failWithLog(const char* log, const std::string& source, const Sources& sources,
                              std::size_t mainFile) {
    constexpr std::size_t mostShown = 5;
    std::vector<std::string> messages;
    std::istringstream lines(log);
    std::pair<std::size_t, int> last{0, -1};
    for (std::string line; std::getline(lines, line) && messages.size() < mostShown;) {
        if (!line.starts_with("ERROR: ") || line.find("compilation terminated") != line.npos ||
            line.find("compilation errors") != line.npos)
            continue;
        Place place{mainFile, 0};
        int length = 0;
        if (std::sscanf(line.c_str(), "ERROR: %zu:%d: %n", &place.file, &place.line, &length) < 2 ||
            place.file >= sources.files().size()) {
            place = {mainFile, 0};
        }
        if (place.line > 0 && last == std::pair(place.file, place.line)) continue;  // It follows from the one before.
        last = {place.file, place.line};
        std::string_view text = trim(std::string_view(line).substr(length > 0 ? length : 7));
        if (text.starts_with("'' : ")) text = trim(text.substr(4));
        messages.push_back(sources.describe(place, plainError(text, source)));
    }
    throw Error(messages.empty() ? sources.describe({mainFile, 0}, trim(log)) : join(messages, "\n"));
}

// glslang keeps pointers to what it is given, so all that lives here.
struct Unit {
    Unit(const std::string& source, Stage stage, std::size_t file, bool relaxed)
        : name(std::to_string(file)),
          namePointer(name.c_str()),
          text(source.data()),
          length(static_cast<int>(source.size())),
          shader(start(stage)) {
        shader.setStringsWithLengthsAndNames(&text, &length, &namePointer, 1);
        shader.setEnvInput(glslang::EShSourceGlsl, languages[stage], glslang::EShClientVulkan, 100);
        shader.setEnvClient(glslang::EShClientVulkan, glslang::EShTargetVulkan_1_1);
        shader.setEnvTarget(glslang::EShTargetSpv, glslang::EShTargetSpv_1_3);
        shader.setAutoMapBindings(relaxed);
        shader.setAutoMapLocations(relaxed);
        if (relaxed) shader.setEnvInputVulkanRulesRelaxed();
    }

    static EShLanguage start(Stage stage) {
        static std::once_flag once;
        std::call_once(once, glslang::InitializeProcess);
        return languages[stage];
    }

    std::string name;
    const char* namePointer;
    const char* text;
    int length;
    glslang::TShader shader;
};

}  // namespace

std::string preprocess(const std::string& text, Stage stage, Sources& sources, std::size_t file) {
    Unit unit(text, stage, file, true);
    Includer includer(sources);
    std::string result;
    if (unit.shader.preprocess(GetDefaultResources(), 450, ECoreProfile, false, false, rules, &result, includer))
        return result;
    failWithLog(unit.shader.getInfoLog(), text, sources, file);
}

Words compile(const std::string& text, Stage stage, Sources& sources, std::size_t file, bool relaxed) {
    Unit unit(text, stage, file, relaxed);
    Includer includer(sources);
    if (!unit.shader.parse(GetDefaultResources(), 450, false, rules, includer))
        failWithLog(unit.shader.getInfoLog(), text, sources, file);
    glslang::TProgram program;
    program.addShader(&unit.shader);
    if (!program.link(rules)) failWithLog(program.getInfoLog(), text, sources, file);
    Words code;
    glslang::GlslangToSpv(*program.getIntermediate(languages[stage]), code);
    return code;
}

void validate(const Words& code, const std::string& name) {
    spvtools::SpirvTools tools(SPV_ENV_VULKAN_1_1);
    std::string reason;
    tools.SetMessageConsumer(
        [&](spv_message_level_t, const char*, const spv_position_t&, const char* message) { reason = message; });
    if (!tools.Validate(code))
        fail("{}: is not valid for Vulkan 1.1; mend this, and compile it again: {}", name,
             shortened(trim(reason), 400));
}

}  // namespace easel::shader
