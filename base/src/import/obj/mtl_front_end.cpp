#include "import/obj/mtl_front_end.h"

#include "core/text.h"
#include "import/obj/statements.h"

#include <cmath>
#include <map>

namespace easel::obj {
namespace {

using Spellings = std::map<std::string_view, std::string_view>;

const Spellings colorKeywords{{"kd", "Kd"}, {"ka", "Ka"}, {"ks", "Ks"}, {"ke", "Ke"}};
const Spellings scalarKeywords{{"ns", "Ns"}, {"d", "d"}, {"tr", "Tr"}, {"illum", "illum"}};
const Spellings mapKeywords{{"map_kd", "map_Kd"},     {"map_ks", "map_Ks"},   {"map_ke", "map_Ke"}, {"map_d", "map_d"},
                            {"map_opacity", "map_d"}, {"bump", "bump"},       {"map_bump", "bump"}, {"norm", "norm"},
                            {"map_kn", "norm"},       {"map_normal", "norm"}, {"map_norm", "norm"}};

// tinyobjloader starts a material black, and a textured one grey.
constexpr std::string_view defaults = "newmtl m\nKd 0.8 0.8 0.8\nNs 32\nillum 2\n";

class Tidier {
public:
    Tidier(const std::string& fileName, Warnings& warnings) : fileName_(fileName), warnings_(warnings) {}

    std::vector<MtlEntry> run(std::string_view text) {
        StatementReader reader(text);
        while (const Statement* statement = reader.next()) handle(*statement);
        if (sawComma_) {
            warnings_.add("{} has decimal commas, which were read as points; export with an English number format",
                          fileName_);
        }
        return std::move(entries_);
    }

private:
    void handle(const Statement& statement) {
        if (statement.keyword == "newmtl") {
            entries_.push_back({asUtf8(nameOf(statement.rest)), std::string(defaults)});
            hasDiffuse_ = false;
        }
        if (entries_.empty()) return;
        if (const auto color = colorKeywords.find(statement.keyword); color != colorKeywords.end()) {
            addNumbers(color->second, statement, 3);
        } else if (const auto scalar = scalarKeywords.find(statement.keyword); scalar != scalarKeywords.end()) {
            addNumbers(scalar->second, statement, 1);
        } else if (const auto map = mapKeywords.find(statement.keyword); map != mapKeywords.end()) {
            addMap(map->second, statement.rest);
        }
    }

    // Takes numbers off `text` while there are any, up to `most`.
    std::vector<float> takeNumbers(std::string_view& text, std::size_t most) {
        std::vector<float> numbers;
        for (std::string_view rest = text; numbers.size() < most; text = rest) {
            const auto number = parseNumber(takeWord(rest), sawComma_);
            if (!number || !std::isfinite(*number)) break;
            numbers.push_back(*number);
        }
        return numbers;
    }

    void addNumbers(std::string_view keyword, const Statement& statement, std::size_t count) {
        std::string_view text = numbersOf(statement.rest);
        if (text.starts_with("-halo")) takeWord(text);
        std::vector<float> numbers = takeNumbers(text, count);
        if (numbers.size() == 1 && trim(text).empty())
            numbers.resize(count, float{numbers[0]});  // one number is a grey
        if (numbers.size() != count) {
            return warnings_.add("{}:{}: \"{} {}\" was skipped; it needs {} ordinary number(s)", fileName_,
                                 statement.line, keyword, shortened(statement.rest, 40), count);
        }
        if (keyword == "Tr" && numbers[0] >= 1) return;  // Those who write this mean opacity by it.
        if (keyword == "illum") numbers[0] = std::clamp(numbers[0], 0.0f, 10.0f);
        hasDiffuse_ = hasDiffuse_ || keyword == "Kd";
        entries_.back().text += fmt::format("{}{}\n", keyword, spell(numbers));
    }

    void addMap(std::string_view keyword, std::string_view text) {
        std::string options;
        while (const auto option = takeOption(text)) options += *option;
        if (nameOf(trim(text)).empty()) return;
        if (keyword == "map_Kd" && !hasDiffuse_) entries_.back().text += "Kd 1 1 1\n";
        // The bar keeps a file name from being taken for an option.
        entries_.back().text += fmt::format("{}{} |{}\n", keyword, options, trim(text));
    }

    // tinyobjloader takes three words after -o and -s, even if the third is the file name.
    std::optional<std::string> takeOption(std::string_view& text) {
        std::string_view rest = text;
        const std::string option = lowerCase(takeWord(rest));
        std::string tidied;
        if (option == "-o" || option == "-s" || option == "-t") {
            std::vector<float> numbers = takeNumbers(rest, 3);
            numbers.resize(3, option == "-s" ? 1.0f : 0.0f);
            tidied = " " + option + spell(numbers);
        } else if (option == "-bm" || option == "-mm" || option == "-boost" || option == "-texres") {
            const std::vector<float> numbers = takeNumbers(rest, option == "-mm" ? 2 : 1);
            if (option == "-bm" && !numbers.empty()) tidied = " -bm" + spell(numbers);
        } else if (option == "-clamp") {
            tidied = lowerCase(takeWord(rest)) == "on" ? " -clamp on" : "";
        } else if (option == "-blendu" || option == "-blendv" || option == "-cc" || option == "-imfchan" ||
                   option == "-type" || option == "-colorspace") {
            takeWord(rest);
        } else {
            return std::nullopt;
        }
        text = rest;
        return tidied;
    }

    static std::string spell(const std::vector<float>& numbers) {
        std::string text;
        for (const float number : numbers) text += fmt::format(" {}", number);
        return text;
    }

    const std::string& fileName_;
    Warnings& warnings_;
    std::vector<MtlEntry> entries_;
    bool hasDiffuse_ = false;
    bool sawComma_ = false;
};

}  // namespace

std::vector<MtlEntry> tidyMtl(std::string_view text, const std::string& fileName, Warnings& warnings) {
    return Tidier(fileName, warnings).run(text);
}

}  // namespace easel::obj
