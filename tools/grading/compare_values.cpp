#include "grading/compare_values.h"

#include "app/scene_dump.h"
#include "core/log.h"
#include "core/suggest.h"
#include "core/text.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace easel::grading {
namespace {

using Json = nlohmann::json;
using Pattern = std::vector<std::string>;

// The student's program wrote it, so it may be anything.
Json parseUntrusted(const std::string& text) {
    constexpr int deepest = 16;
    return Json::parse(
        text, [](int depth, Json::parse_event_t, Json&) { return depth < deepest; }, false);
}

// Objects and shapes go by their names, and the members of other lists by their numbers.
std::vector<std::pair<std::string, const Json*>> membersOf(const Json& value) {
    std::vector<std::pair<std::string, const Json*>> members;
    if (!value.is_structured()) return members;
    for (const auto& item : value.items()) {
        const Json& member = item.value();
        const bool isNamed =
            value.is_array() && member.is_object() && member.contains("name") && member["name"].is_string();
        members.emplace_back(isNamed ? member["name"].get<std::string>() : item.key(), &member);
    }
    return members;
}

bool isNumbers(const Json& value) { return value.is_array() && (value.empty() || !value[0].is_structured()); }

bool fitsPart(const std::string& name, const std::string& part) {
    return part.ends_with('*') ? name.starts_with(part.substr(0, part.size() - 1)) : name == part;
}

std::string shown(const Json& value, std::size_t first = 0) {
    if (value.is_number()) return fmt::format("{:.6g}", value.get<double>() + 0.0);
    if (!isNumbers(value)) return shortened(value.dump(-1, ' ', false, Json::error_handler_t::replace), 200);
    if (value.size() == 1) return shown(value[0]);
    std::vector<std::string> parts;
    for (std::size_t i = first; i < std::min(value.size(), first + 16); ++i) parts.push_back(shown(value[i]));
    return fmt::format("({}{}{})", first > 0 ? "..., " : "", join(parts, ", "),
                       value.size() > first + 16 ? ", ..." : "");
}

class Comparer {
public:
    explicit Comparer(double tolerance) : tolerance_(tolerance) {}

    // `patterns` are what is left of the paths. An empty one takes everything below.
    void compare(const Json& got, const Json& expected, const std::vector<Pattern>& patterns, const std::string& path) {
        if (path == "draws") return compareDraws(got, expected, patterns);
        if (!expected.is_structured() || isNumbers(expected)) return compareLeaves(got, expected, path);
        const auto members = membersOf(got);
        if (expected.is_array() && expected.size() != members.size() && !expected[0].contains("name"))
            differences.push_back(
                fmt::format("{}: there are {}, but {} are expected", path, members.size(), expected.size()));
        const std::map<std::string, const Json*> own(members.begin(), members.end());
        for (const auto& member : membersOf(expected)) {
            const std::vector<Pattern> rest = below(patterns, member.first);
            if (rest.empty()) continue;
            const std::string inner = path.empty() || path == "values" ? member.first : path + "/" + member.first;
            if (const auto found = own.find(member.first); found != own.end())
                compare(*found->second, *member.second, rest, inner);
            else
                differences.push_back(inner + " is missing");
        }
    }

    std::vector<std::string> differences;

private:
    static std::vector<Pattern> below(const std::vector<Pattern>& patterns, const std::string& name) {
        std::vector<Pattern> rest;
        for (const Pattern& pattern : patterns) {
            if (pattern.empty() || fitsPart(name, pattern[0]))
                rest.emplace_back(pattern.begin() + (pattern.empty() ? 0 : 1), pattern.end());
        }
        return rest;
    }

    bool isClose(const Json& got, const Json& expected) const {
        if (!got.is_number() || !expected.is_number()) return got == expected;
        return std::abs(got.get<double>() - expected.get<double>()) <=
               tolerance_ * std::max(1.0, std::abs(expected.get<double>()));
    }

    void compareLeaves(const Json& got, const Json& expected, const std::string& path) {
        std::size_t at = 0;
        if (got.is_array() && expected.is_array()) {
            while (at < std::min(got.size(), expected.size()) && isClose(got[at], expected[at])) ++at;
            if (at == got.size() && at == expected.size()) return;
        } else if (isClose(got, expected)) {
            return;
        }
        const std::size_t first = at < 16 ? 0 : at / 3 * 3;
        const std::string counts = got.is_array() && got.size() != expected.size()
                                       ? fmt::format(" ({} numbers, not {})", got.size(), expected.size())
                                       : "";
        differences.push_back(fmt::format("{}{}: got {}, expected {}{}", path,
                                          first > 0 ? fmt::format(", from number {}", first) : "", shown(got, first),
                                          shown(expected, first), counts));
    }

    std::vector<std::string> drawDifferences(const Json& got, const Json& expected,
                                             const std::vector<Pattern>& patterns, std::size_t index) const {
        Comparer inner(tolerance_);
        inner.compare(got, expected, below(patterns, std::to_string(index)), fmt::format("draws/{}", index));
        return inner.differences;
    }

    // The order of draws does not show in a picture, so each may be matched by any other.
    void compareDraws(const Json& got, const Json& expected, const std::vector<Pattern>& patterns) {
        if (!got.is_array() || got.size() != expected.size())
            return differences.push_back(fmt::format("there are {} draws, but {} are expected",
                                                     got.is_array() ? got.size() : 0, expected.size()));
        std::vector<const Json*> unused;
        for (const Json& draw : got) unused.push_back(&draw);
        std::vector<std::size_t> unmatched;
        constexpr std::size_t mostTold = 20;
        for (std::size_t i = 0; i < expected.size() && unmatched.size() < mostTold; ++i) {
            const auto found = std::find_if(unused.begin(), unused.end(), [&](const Json* draw) {
                return drawDifferences(*draw, expected[i], patterns, i).empty();
            });
            if (found == unused.end())
                unmatched.push_back(i);
            else
                unused.erase(found);
        }
        for (std::size_t i = 0; i < unmatched.size(); ++i) {
            for (std::string& line : drawDifferences(*unused[i], expected[unmatched[i]], patterns, unmatched[i]))
                differences.push_back(std::move(line));
        }
    }

    double tolerance_;
};

void checkPath(const Json& expected, const std::string& path) {
    std::vector<const Json*> reached{&expected};
    for (const std::string& part : split(path, '/')) {
        std::vector<const Json*> next;
        std::vector<std::string> names;
        for (const Json* value : reached) {
            if (isNumbers(*value)) continue;
            for (const auto& member : membersOf(*value)) {
                if (std::find(names.begin(), names.end(), member.first) == names.end() && names.size() < 1000)
                    names.push_back(member.first);
                if (fitsPart(member.first, part)) next.push_back(member.second);
            }
        }
        if (next.empty())
            fail("\"{}\" names nothing in the solution's results, which have no \"{}\" there{} They have: {}", path,
                 part, didYouMean(part, names), listNames(names));
        reached = std::move(next);
    }
}

}  // namespace

std::vector<std::string> compareValues(const std::string& got, const std::string& expected,
                                       const std::vector<std::string>& only, double tolerance) {
    const Json own = parseUntrusted(got), wanted = parseUntrusted(expected);
    if (!wanted.is_object()) fail("the expected values are damaged; pack the assignment again");
    if (const Json format = wanted.value("format", Json(1)); !format.is_number() || format > sceneDumpFormat)
        fail("the expected values are of format {}, from a newer Easel; update Easel", shortened(format.dump()));
    std::vector<Pattern> patterns;
    for (const std::string& path : only.empty() ? std::vector<std::string>{"values/*"} : only) {
        checkPath(wanted, path);
        patterns.push_back(split(path, '/'));
    }
    if (!own.is_object()) return {"the results that the program wrote are damaged"};
    Comparer comparer(tolerance);
    comparer.compare(own, wanted, patterns, "");
    return comparer.differences;
}

}  // namespace easel::grading
