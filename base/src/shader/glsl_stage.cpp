#include "shader/glsl_stage.h"

#include "core/log.h"
#include "core/text.h"
#include "shader/compiler.h"
#include "shader/struct_samplers.h"

#include <algorithm>

namespace easel::shader {
namespace {

// Comments the #version out, since Easel's lines go before it, and returns its number.
int takeVersion(std::string& text) {
    for (std::size_t line = 0; line < text.size(); line = text.find('\n', line) + 1) {
        const Tokens words = tokensOf(std::string_view(text).substr(line, text.find('\n', line) - line), {});
        if (words.size() < 3 || words[0] != "#" || words[1] != "version") continue;
        text.insert(line, "//");
        return static_cast<int>(std::strtol(words[2].text.c_str(), nullptr, 10));
    }
    return 450;
}

std::string preambleFor(Stage stage, int version, const std::vector<std::string>& defines, std::size_t file) {
    std::string text = fmt::format("#version {}\n#extension GL_GOOGLE_include_directive : enable\n", version);
    if (stage == Vertex) text += "#include <easel/internal/vertex_main.glsl>\n";
    for (std::string define : defines) {
        const std::size_t equals = define.find('=');
        text += "#define " + (equals == std::string::npos ? define + " 1" : define.replace(equals, 1, " ")) + "\n";
    }
    return text + fmt::format("#line 1 \"{}\"\n", file);
}

// The variables or the function that a declaration names.
std::vector<std::string> namesIn(std::span<const Token> declaration) {
    std::size_t open = findOutside(declaration, "(");
    if (open > 0 && open < declaration.size() && declaration[open - 1] == "layout") open = declaration.size();
    if (open > 0 && open < findOutside(declaration, "=")) return {declaration[open - 1].text};
    std::vector<std::string> names;
    for (const Tokens& declarator : parseDeclaration(declaration.first(declaration.size() - 1)).declarators)
        names.push_back(declarator[0].text);
    const std::size_t body = findOutside(declaration, "{");
    if (names.empty() && declaration[0] != "struct" && body < declaration.size() &&
        closing(declaration, body) > body) {  // A block with no name of its own.
        for (Tokens member : split(declaration.subspan(body + 1, closing(declaration, body) - body - 1), ";")) {
            member.push_back(declaration.back());
            for (std::string& name : namesIn(member)) names.push_back(std::move(name));
        }
    }
    return names;
}

class Adapter {
public:
    Adapter(Script& script, const Sources& sources) : declarations_(script.declarations), sources_(sources) {}

    // So that a name which a later Easel adds to its includes can break no shader.
    void letStudentsNamesWin() {
        std::set<std::string> taken;
        for (const Tokens& declaration : declarations_) {
            for (std::string& name : isEasels(declaration) ? std::vector<std::string>{} : namesIn(declaration))
                taken.insert(std::move(name));
        }
        taken.erase("main");
        std::erase_if(declarations_, [&](const Tokens& declaration) {
            const std::vector<std::string> names =
                isEasels(declaration) ? namesIn(declaration) : std::vector<std::string>{};
            return names.size() == 1 && taken.contains(names[0]);
        });
    }

    void renameWords(Stage stage, int version) {
        static const std::set<std::string> reservedLater{"buffer",  "shared",  "sample",  "patch",
                                                         "precise", "sampler", "coherent"};
        for (Tokens& declaration : declarations_) {
            for (Token& token : declaration) {
                if (sources_[token.place.file].isEasels) continue;
                const bool isReserved = token == "sampler" || (version < 400 && reservedLater.contains(token.text));
                if (isReserved && stage != Compute && (token != "patch" || stage == Fragment || stage == Vertex))
                    token.text += renamedMark;
                if (token == "push_constant") token.text = "std140";  // Easel's material is in the push constants.
                if (token == "main" && stage == Vertex) token.text = "easelStudentMain";
            }
        }
    }

    // Easel's main sets gl_PointSize, which a shortened gl_PerVertex would lack. It goes last, after any `invariant`.
    void makeRoomForMain() {
        std::erase_if(declarations_, [](const Tokens& d) { return d.size() > 2 && d[1] == "gl_PerVertex"; });
        std::stable_partition(declarations_.begin(), declarations_.end(), [&](const Tokens& d) {
            return !isEasels(d) || namesIn(d) != std::vector<std::string>{"main"};
        });
    }

    // OpenGL makes a point one pixel wide unless told otherwise. In Vulkan its size would be undefined.
    void sizePoints(Stage stage) {
        const auto has = [](const Tokens& tokens, std::string_view word) {
            return std::any_of(tokens.begin(), tokens.end(), [&](const Token& token) { return token.text == word; });
        };
        const auto makesPoints = [&](const Tokens& d) {
            return stage == Geometry ? has(d, "points") && d.size() > 2 && d[d.size() - 2] == "out"
                                     : stage == TessEvaluation && has(d, "point_mode");
        };
        const auto setsSize = [&](const Tokens& d) { return has(d, "gl_PointSize"); };
        if (std::none_of(declarations_.begin(), declarations_.end(), makesPoints) ||
            std::any_of(declarations_.begin(), declarations_.end(), setsSize))
            return;
        for (Tokens& declaration : declarations_) {
            if (stage == TessEvaluation && namesIn(declaration) == std::vector<std::string>{"main"} &&
                has(declaration, "{"))
                declaration[findOutside(declaration, "{")].text += " gl_PointSize = 1.0;";
            for (Token& token : declaration) {
                if (token == "EmitVertex") token.text.insert(0, "gl_PointSize = 1.0, ");
            }
        }
    }

    // glslang drops the initialiser of a uniform, so it is given to a variable from which reflection can read it.
    void keepInitialisers() {
        for (Tokens& declaration : declarations_) {
            const std::size_t uniform = findOutside(declaration, "uniform");
            if (uniform >= findOutside(declaration, "=") || findOutside(declaration, "=") == declaration.size() ||
                declaration.back() != ";")
                continue;
            const Declared declared = parseDeclaration(std::span(declaration).first(declaration.size() - 1));
            if (declared.type.size() <= uniform) continue;
            declaration.clear();
            for (const Tokens& declarator : declared.declarators)
                addUniform(declaration, declared.type, uniform, declarator);
        }
    }

    void listNames(CompiledStage& stage) const {
        for (const Tokens& declaration : declarations_) {
            for (const std::string& name : namesIn(declaration)) {
                stage.order.push_back(originalName(name));
                if (isEasels(declaration)) stage.easelsNames.insert(name);
            }
        }
    }

private:
    bool isEasels(const Tokens& declaration) const { return sources_[declaration[0].place.file].isEasels; }

    static void addUniform(Tokens& result, std::span<const Token> type, std::size_t uniform,
                           std::span<const Token> declarator) {
        const Place place = declarator[0].place;
        const std::size_t equals = findOutside(declarator, "=");
        const std::string constant = "easelConstant_" + declarator[0].text;
        if (equals < declarator.size()) {
            append(result, tokensOf("const", place));
            append(result, type.subspan(uniform + 1));
            append(result, tokensOf(constant, place));
            append(result, declarator.subspan(1));
            append(result, tokensOf(";", place));
        }
        Tokens variable(type.begin() + static_cast<std::ptrdiff_t>(uniform) + 1, type.end());
        const std::size_t name = variable.size();
        append(variable, declarator.first(equals));
        for (std::size_t i = 0; i + 1 < variable.size(); ++i) {  // `[]` takes its size from the initialiser.
            if (variable[i] == "[" && variable[i + 1] == "]") variable[i].text += constant + ".length()";
        }
        append(result, type.first(uniform + 1));
        append(result, variable);
        append(result, tokensOf(";", place));
        if (equals == declarator.size()) return;
        variable[name].text.insert(0, defaultPrefix);
        append(result, variable);
        append(result, tokensOf("= " + constant + ";", place));
    }

    std::vector<Tokens>& declarations_;
    const Sources& sources_;
};

std::map<std::string, Place> findPlaces(const Script& script, const Sources& sources) {
    std::map<std::string, Place> places;
    for (const Tokens& declaration : script.declarations) {
        for (const Token& token : declaration) {
            if (token.place.file >= sources.files().size())
                fail("{}: has a #line that names a file; remove it", sources[0].name);
            if (token.isName() && !sources[token.place.file].isEasels) places.try_emplace(token.text, token.place);
        }
    }
    return places;
}

}  // namespace

CompiledStage compileGlsl(Sources& sources, std::size_t file, Stage stage, const std::vector<std::string>& defines) {
    std::string text = sources[file].text;
    const int written = takeVersion(text), version = written == 460 ? 460 : 450;
    Script script(preprocess(preambleFor(stage, version, defines, file) + text, stage, sources, file));
    std::map<std::string, Place> places = findPlaces(script, sources);
    if (!places.contains("main")) fail("{}: has no main function; write `void main() {{ ... }}`", sources[file].name);

    Adapter adapter(script, sources);
    adapter.letStudentsNamesWin();
    adapter.renameWords(stage, written);
    adapter.makeRoomForMain();
    adapter.sizePoints(stage);
    adapter.keepInitialisers();
    moveSamplersOutOfStructs(script, sources);
    CompiledStage compiled{stage, Module(compile(script.text(version), stage, sources, file, true)), file,
                           std::move(places)};
    adapter.listNames(compiled);
    return compiled;
}

}  // namespace easel::shader
