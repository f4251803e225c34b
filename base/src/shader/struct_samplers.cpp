#include "shader/struct_samplers.h"

#include "core/log.h"

#include <map>

namespace easel::shader {
namespace {

// A sampler that was a member. `path` is like "_EaselDot_maps_EaselDot_diffuse".
struct Moved {
    std::string type, path;
    Tokens size;  // its own brackets, if it is an array
};
using Members = std::vector<Moved>;
using Known = std::map<std::string, Members>;  // by the name of a struct, or of a variable

class Mover {
public:
    explicit Mover(const Sources& sources) : sources_(sources) {}

    Tokens rewrite(const Tokens& declaration) {
        const std::size_t body = findOutside(declaration, "{"), parameters = findOutside(declaration, "(");
        const std::size_t keyword = findOutside(declaration, "struct");
        if (keyword + 2 == body && body < declaration.size()) return rewriteStruct(declaration, keyword, body);
        if (structs_.empty()) return declaration;
        if (findOutside(declaration, "uniform") < declaration.size()) return rewriteUniform(declaration);
        return parameters < findOutside(declaration, "=") && parameters > 0 && declaration[parameters - 1] != "layout"
                   ? rewriteFunction(declaration, parameters)
                   : declaration;
    }

private:
    const Members* membersOf(const Declared& declared) const {
        const auto found = declared.type.empty() || declared.declarators.empty()
                               ? structs_.end()
                               : structs_.find(declared.type.back().text);
        return found == structs_.end() ? nullptr : &found->second;
    }

    Tokens rewriteStruct(std::span<const Token> tokens, std::size_t keyword, std::size_t body) {
        const std::size_t end = closing(tokens, body);
        if (tokens[end] != "}") return {tokens.begin(), tokens.end()};
        Members moved;
        Tokens kept;
        for (const Tokens& member : split(tokens.subspan(body + 1, end - body - 1), ";")) {
            const Declared declared = parseDeclaration(member);
            const bool isSampler = !declared.type.empty() && declared.type.back().text.starts_with("sampler");
            for (const Tokens& declarator : declared.declarators) {
                const std::string path = dotMark + declarator[0].text;
                const Tokens size(declarator.begin() + 1, declarator.end());
                if (isSampler) moved.push_back({declared.type.back().text, path, size});
                for (const Moved& inner : membersOf(declared) ? *membersOf(declared) : Members{})
                    moved.push_back({inner.type, path + inner.path, oneOf(size, inner.size)});
            }
            if (!isSampler) append(kept, member);
            if (!isSampler) append(kept, tokensOf(";", member.back().place));
        }
        if (moved.empty()) return {tokens.begin(), tokens.end()};
        structs_[tokens[keyword + 1].text] = moved;

        Tokens result(&tokens[keyword], &tokens[body] + 1);
        append(result, kept.empty() ? tokensOf("float easelFiller;", tokens[body].place) : kept);
        append(result, tokensOf("};", tokens[end].place));
        if (end + 2 >= tokens.size()) return result;
        Tokens variables(tokens.data(), &tokens[keyword]);  // as in `uniform struct M {...} m;`
        variables.push_back(tokens[keyword + 1]);
        append(variables, tokens.subspan(end + 1));
        append(result, rewriteUniform(variables));
        return result;
    }

    Tokens oneOf(const Tokens& outer, const Tokens& inner) const {
        if (outer.empty() || inner.empty()) return outer.empty() ? inner : outer;
        throw Error(sources_.describe(outer[0].place,
                                      "this makes an array of arrays of samplers, which Vulkan lacks; use one array"));
    }

    // `start` + the sampler's declaration + `finish`, for each that belongs to a variable.
    Tokens declareSamplers(const Tokens& declarator, const Members& members, const char* start,
                           const char* finish) const {
        Tokens result;
        for (const Moved& moved : members) {
            append(result, tokensOf(fmt::format("{} {} {}{}", start, moved.type, declarator[0].text, moved.path),
                                    declarator[0].place));
            append(result, oneOf({declarator.begin() + 1, declarator.end()}, moved.size));
            append(result, tokensOf(finish, declarator[0].place));
        }
        return result;
    }

    Tokens rewriteUniform(const Tokens& declaration) {
        const Declared declared = parseDeclaration(std::span(declaration).first(declaration.size() - 1));
        const Members* members = membersOf(declared);
        Tokens result = declaration;
        for (std::size_t i = 0; members && i < declared.declarators.size(); ++i) {
            uniforms_[declared.declarators[i][0].text] = *members;
            append(result, declareSamplers(declared.declarators[i], *members, "uniform", ";"));
        }
        return result;
    }

    Tokens rewriteFunction(std::span<const Token> tokens, std::size_t open) const {
        const std::size_t close = closing(tokens, open);
        if (tokens[close] != ")") return {tokens.begin(), tokens.end()};
        Known variables = uniforms_;
        Tokens result(tokens.data(), &tokens[open] + 1);
        for (const Tokens& parameter : split(tokens.subspan(open + 1, close - open - 1), ",")) {
            if (result.back() != "(") append(result, tokensOf(",", parameter[0].place));
            append(result, parameter);
            const Declared declared = parseDeclaration(parameter);
            if (!declared.declarators.empty()) variables.erase(declared.declarators[0][0].text);
            if (const Members* members = membersOf(declared)) {
                variables[declared.declarators[0][0].text] = *members;
                append(result, declareSamplers(declared.declarators[0], *members, ",", ""));
            }
        }
        for (std::size_t at = close; at < tokens.size();) {
            const auto variable = tokens[at - 1] == "." ? variables.end() : variables.find(tokens[at].text);
            if (variable == variables.end())
                result.push_back(tokens[at++]);
            else
                at = rewriteUse(tokens, at, variable->second, result);
        }
        return result;
    }

    // `lights[i].map` becomes `lights_map[i]`. As an argument, `lights[i]` becomes `lights[i], lights_map[i]`.
    static std::size_t rewriteUse(std::span<const Token> tokens, std::size_t first, const Members& members,
                                  Tokens& result) {
        std::string path;
        Tokens index;
        std::size_t end = first + 1;
        while (end + 1 < tokens.size() && (tokens[end] == "[" || tokens[end] == ".")) {
            const std::size_t last = tokens[end] == "[" ? closing(tokens, end) : end + 1;
            if (tokens[end] == "[")
                append(index, tokens.subspan(end, last + 1 - end));
            else
                path += dotMark + tokens[last].text;
            end = last + 1;
        }
        const auto addSampler = [&](const char* before, const Moved& moved) {
            append(result, tokensOf(before + tokens[first].text + moved.path, tokens[first].place));
            append(result, index);
        };
        for (const Moved& moved : members) {
            if (moved.path != path) continue;
            addSampler("", moved);
            return end;
        }
        append(result, tokens.subspan(first, end - first));
        const bool isArgument = end < tokens.size() && (tokens[end] == "," || tokens[end] == ")");
        for (const Moved& moved : members) {
            if (isArgument && moved.path.starts_with(path + dotMark)) addSampler(", ", moved);
        }
        return end;
    }

    const Sources& sources_;
    Known structs_, uniforms_;
};

}  // namespace

void moveSamplersOutOfStructs(Script& script, const Sources& sources) {
    Mover mover(sources);
    for (Tokens& declaration : script.declarations) declaration = mover.rewrite(declaration);
}

}  // namespace easel::shader
