#include "grading/settings.h"

#include "app/options.h"
#include "core/log.h"
#include "core/suggest.h"
#include "core/text.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace easel::grading {
namespace {

using Json = nlohmann::json;
using Words = std::vector<std::string>;

// One table of the settings, whose mistakes are told with their lines.
class Table {
public:
    Table(const Json& tree, std::string pointer, const std::string& file, const Lines& lines)
        : tree_(tree), pointer_(std::move(pointer)), file_(file), lines_(lines) {
        if (!tree_.is_object()) reject("", "a table is expected here; see docs/instructors.md");
    }

    std::string where(const std::string& key = "") const {
        auto line = lines_.find(pointer_ + "/" + key);
        if (line == lines_.end()) line = lines_.find(pointer_);
        return line == lines_.end() ? file_ : fmt::format("{}:{}", file_, line->second);
    }
    [[noreturn]] void reject(const std::string& key, const std::string& problem) const {
        fail("{}: {}", where(key), problem);
    }

    void allow(const Words& keys, const std::string& owner) const {
        for (const auto& item : tree_.items()) {
            if (std::find(keys.begin(), keys.end(), item.key()) != keys.end()) continue;
            reject(item.key(), fmt::format("{} has no key \"{}\"{} It has: {}", owner, item.key(),
                                           didYouMean(item.key(), keys), listNames(keys)));
        }
    }
    bool has(const std::string& key) const { return tree_.contains(key); }
    void require(const std::string& key, const char* example) const {
        if (!has(key)) reject("", fmt::format("\"{0}\" is missing; add a line such as {0} = {1}", key, example));
    }

    std::string text(const std::string& key, const std::string& fallback = "") const {
        if (has(key) && !tree_[key].is_string()) reject(key, fmt::format("\"{}\" must be text; put it in quotes", key));
        return tree_.value(key, fallback);
    }
    bool flag(const std::string& key) const {
        if (has(key) && !tree_[key].is_boolean())
            reject(key, fmt::format("\"{}\" must be true or false, without quotes", key));
        return tree_.value(key, false);
    }
    template <class Number>
    Number number(const std::string& key, Number fallback, double low, double high) const {
        if (!has(key)) return fallback;
        const double value = tree_[key].is_number() ? tree_[key].get<double>() : NAN;
        if (!(value >= low && value <= high) || static_cast<double>(static_cast<Number>(value)) != value)
            reject(key, fmt::format("\"{}\" must be a {}number from {:g} to {:g}, without quotes", key,
                                    std::is_integral_v<Number> ? "whole " : "", low, high));
        return static_cast<Number>(value);
    }
    template <class Item>
    std::vector<Item> list(const std::string& key, const char* example) const {
        if (!has(key)) return {};
        const auto fits = [](const Json& item) {
            return std::is_arithmetic_v<Item> ? item.is_number() && std::abs(item.get<double>()) < 1e6
                                              : item.is_string();
        };
        if (!tree_[key].is_array() || !std::all_of(tree_[key].begin(), tree_[key].end(), fits))
            reject(key, fmt::format("\"{}\" must be a list such as {}", key, example));
        return tree_[key].get<std::vector<Item>>();
    }
    Table table(const std::string& key) const { return {tree_[key], pointer_ + "/" + key, file_, lines_}; }
    std::vector<Table> tables(const std::string& key, const char* header) const {
        if (!has(key) || !tree_[key].is_array() || tree_[key].empty())
            reject(key, fmt::format("at least one {} is needed here, with its double brackets", header));
        std::vector<Table> all;
        for (const Json& item : tree_[key])
            all.emplace_back(item, fmt::format("{}/{}/{}", pointer_, key, all.size()), file_, lines_);
        return all;
    }

private:
    const Json& tree_;
    std::string pointer_;
    const std::string& file_;
    const Lines& lines_;
};

Words flagsIn(const Table& table) {
    Words flags = table.list<std::string>("flags", R"(["--time", "1.5"])");
    std::vector<const char*> argv{"student"};
    for (const std::string& flag : flags) {
        const std::string name = flag.substr(0, flag.find('='));
        if (name == "--screenshot" || name == "--dump-scene" || name == "--input" || name == "--test" ||
            name == "--help" || name == "-h")
            table.reject("flags",
                         fmt::format("{} cannot be among the flags; use the keys compare, input and test", name));
        argv.push_back(flag.c_str());
    }
    try {
        parseOptions(static_cast<int>(argv.size()), argv.data(), {.argumentName = "WORD"});
    } catch (const Error& error) {
        table.reject("flags", fmt::format("{} (each flag, and each value, is a string of its own)", error.what()));
    }
    return flags;
}

Check::Kind kindIn(const Table& table) {
    const Words picture{"name", "hidden", "compare", "flags", "input", "region", "tolerance", "shift", "outliers"};
    const Words scene{"name", "hidden", "compare", "flags", "input", "only", "tolerance"},
        test{"name", "hidden", "test", "tolerance"};
    Words all = picture;
    all.insert(all.end(), {"only", "test"});
    table.allow(all, "a check");
    const std::string compared = table.text("compare", "picture");
    if (compared != "picture" && compared != "scene")
        table.reject("compare", fmt::format("\"{}\" cannot be compared{} Write \"picture\" or \"scene\"", compared,
                                            didYouMean(compared, {"picture", "scene"})));
    if (table.has("test")) return table.allow(test, "a check with a test"), Check::Test;
    table.allow(compared == "scene" ? scene : picture, "a check of the " + compared);
    return compared == "scene" ? Check::Scene : Check::Picture;
}

Check readCheck(const Table& table, const Words& commonFlags, std::string id) {
    Check check{.kind = kindIn(table), .id = std::move(id), .where = table.where(), .hidden = table.flag("hidden")};
    check.test = table.text("test");
    check.name = table.text("name", check.kind == Check::Test    ? check.test
                                    : check.kind == Check::Scene ? "the scene"
                                                                 : "the picture");
    check.input = table.text("input");
    std::replace(check.input.begin(), check.input.end(), '\\', '/');
    if (table.has("input") && !staysInside(check.input))
        table.reject("input", "the script must lie in the assignment's folder; give its path from there");
    if (check.kind != Check::Test) check.flags = commonFlags;
    for (const std::string& flag : flagsIn(table)) check.flags.push_back(flag);
    if (check.kind != Check::Picture) {
        check.tolerance = table.number("tolerance", check.tolerance, 0, 1e6);
        check.only = table.list<std::string>("only", R"(["camera/view", "objects/robot/shapes/*/world"])");
        if (check.kind == Check::Scene && check.only.empty())
            check.only = {"camera/view", "camera/projection", "lights", "draws"};
        return check;
    }
    check.picture.color = table.number("tolerance", check.picture.color, 0, 254);
    check.picture.shift = table.number("shift", check.picture.shift, 0, 8);
    check.picture.outliers = table.number("outliers", check.picture.outliers, 0, 1e8);
    const std::vector<int> region = table.list<int>("region", "[left, top, width, height]");
    if (table.has("region") && region.size() != 4)
        table.reject("region", "\"region\" must be [left, top, width, height], in pixels");
    if (table.has("region")) check.picture.region = {region[0], region[1], region[2], region[3]};
    return check;
}

Task readTask(const Table& table, const Words& commonFlags, bool isPacked) {
    table.allow({"id", "title", "points", "check"}, "a task");
    table.require("id", "\"depth\"");
    table.require("points", "10");
    Task task{table.text("id"), table.text("title"), table.where("id"), table.number("points", 0.0, 0, 1e6), {}};
    constexpr const char* allowed = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-";
    if (task.id.empty() || task.id[0] == '-' || task.id.find_first_not_of(allowed) != std::string::npos)
        table.reject("id", fmt::format("\"{}\" cannot be an id; use letters, digits, _ and -", task.id));
    if (task.id == "submission" || task.id == "score" || task.id == "max_score")
        table.reject("id", fmt::format("\"{}\" is a column of grades.csv already; choose another id", task.id));
    if (isPacked && !table.has("check")) return task;  // All are hidden.
    for (const Table& check : table.tables("check", "[[task.check]]"))
        task.checks.push_back(readCheck(check, commonFlags, fmt::format("{}-{}", task.id, task.checks.size() + 1)));
    return task;
}

Json treeOf(const Check& check) {
    Json tree{{"name", check.name}, {"hidden", check.hidden}};
    tree["tolerance"] = check.kind == Check::Picture ? check.picture.color : check.tolerance;
    if (check.kind == Check::Test) return tree["test"] = check.test, tree;
    tree.update({{"compare", check.kind == Check::Scene ? "scene" : "picture"}, {"flags", check.flags}});
    if (!check.input.empty()) tree["input"] = check.input;
    if (check.kind == Check::Scene) return tree["only"] = check.only, tree;
    tree.update({{"shift", check.picture.shift}, {"outliers", check.picture.outliers}});
    if (const auto& region = check.picture.region) tree["region"] = {region->x, region->y, region->z, region->w};
    return tree;
}

}  // namespace

void readSettings(const Json& tree, const std::string& fileName, const Lines& lines, Assignment& assignment) {
    const Table top(tree, "", fileName, lines);
    // Before anything else, since a newer format may have keys that this one lacks.
    if (const int format = top.number("format", assignmentFormat, 1, 1e6); format > assignmentFormat)
        top.reject("format",
                   fmt::format("this is of format {}, from a newer Easel; update Easel, which here reads format {}",
                               format, assignmentFormat));
    top.allow({"format", "id", "title", "flags", "limits", "gallery", "task"}, "an assignment");
    top.require("format", "1");
    assignment.id = top.text("id", assignment.id);
    assignment.title = top.text("title", assignment.title);
    if (!staysInside(assignment.id) || assignment.id.find('/') != std::string::npos)
        top.reject("id", "the id must be fit for a folder's name; leave out slashes");
    if (top.has("limits")) {
        const Table limits = top.table("limits");
        limits.allow({"seconds", "compile_seconds", "megabytes"}, "[limits]");
        const Limits usual;
        assignment.limits = {limits.number("seconds", usual.seconds, 0.1, 3600),
                             limits.number("compile_seconds", usual.compileSeconds, 1, 3600),
                             limits.number("megabytes", usual.megabytes, 200, 1e6)};
    }
    const Words commonFlags = flagsIn(top);
    if (top.has("gallery")) {
        top.table("gallery").allow({"flags"}, "[gallery]");
        assignment.gallery = readCheck(top.table("gallery"), commonFlags, "gallery");
    }
    for (const Table& table : top.tables("task", "[[task]]")) {
        Task task = readTask(table, commonFlags, lines.empty());
        for (const Task& other : assignment.tasks) {
            if (lowerCase(other.id) == lowerCase(task.id))
                table.reject("id",
                             fmt::format("the id \"{}\" is taken at {}; give each task its own", task.id, other.where));
        }
        // The visible checks come first, so that they keep their numbers where the hidden ones are left out.
        std::stable_partition(task.checks.begin(), task.checks.end(), [](const Check& check) { return !check.hidden; });
        for (std::size_t i = 0; i < task.checks.size(); ++i) task.checks[i].id = fmt::format("{}-{}", task.id, i + 1);
        assignment.tasks.push_back(std::move(task));
    }
}

std::string writeSettings(const Assignment& assignment, bool withHidden) {
    const Limits& limits = assignment.limits;
    Json tree{
        {"format", assignmentFormat},
        {"id", assignment.id},
        {"title", assignment.title},
        {"limits",
         {{"seconds", limits.seconds}, {"compile_seconds", limits.compileSeconds}, {"megabytes", limits.megabytes}}}};
    if (assignment.gallery) tree["gallery"]["flags"] = assignment.gallery->flags;
    for (const Task& task : assignment.tasks) {
        Json entry{{"id", task.id}, {"title", task.title}, {"points", task.points}};
        for (const Check& check : task.checks) {
            if (withHidden || !check.hidden) entry["check"].push_back(treeOf(check));
        }
        tree["task"].push_back(entry);
    }
    return tree.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace easel::grading
