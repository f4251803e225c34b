#include "import/obj/statements.h"

#include "core/text.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <limits>

namespace easel::obj {
namespace {

constexpr std::size_t npos = std::string_view::npos;

bool isDigit(char c) { return c >= '0' && c <= '9'; }

bool holdsNumbers(std::string_view keyword) {
    return keyword == "v" || keyword == "f" || keyword == "vt" || keyword == "vn" || keyword == "l" || keyword == "p";
}

// What copying from a web page, or joining two files, leaves behind.
void replaceLookalikes(std::string& text) {
    constexpr std::pair<std::string_view, char> lookalikes[] = {
        {"\xEF\xBB\xBF", ' '}, {"\xC2\xA0", ' '}, {"\xE2\x80\x8B", ' '}, {"\xE2\x88\x92", '-'}, {"\xA0", ' '}};
    std::string result;
    for (std::string_view rest = text; !rest.empty();) {
        const auto* found = std::find_if(std::begin(lookalikes), std::end(lookalikes),
                                         [&](const auto& pair) { return rest.starts_with(pair.first); });
        result += found == std::end(lookalikes) ? rest[0] : found->second;
        rest.remove_prefix(found == std::end(lookalikes) ? 1 : found->first.size());
    }
    text = std::move(result);
}

bool isAscii(std::string_view text) {
    std::uint64_t all = 0;
    for (std::uint64_t eight = 0; text.size() >= 8; text.remove_prefix(8), all |= eight)
        std::memcpy(&eight, text.data(), 8);
    for (const char c : text) all |= static_cast<unsigned char>(c);
    return (all & 0x8080808080808080) == 0;
}

// nan, -nan(ind), NaNQ, 1.#QNAN0, -1.#IND00, inf, Infinity, 1.#INF...
std::optional<float> parseSpecial(std::string_view word) {
    const std::string text = lowerCase(word);
    const bool isMicrosofts = text.starts_with("1.#") || text.starts_with("1,#");
    if (text == "inf" || text == "infinity" || (isMicrosofts && text.substr(3, 3) == "inf")) {
        return std::numeric_limits<float>::infinity();
    }
    const bool isNan = text == "nan" || text == "nanq" || text == "nans" || text == "qnan" || text == "snan" ||
                       text.starts_with("nan(");
    if (isMicrosofts || isNan) return std::numeric_limits<float>::quiet_NaN();
    return std::nullopt;
}

bool takeSign(std::string_view& word) {
    const bool negative = word.starts_with('-');
    if (negative || word.starts_with('+')) word.remove_prefix(1);
    return negative;
}

// Appends digits to `value`, and returns how many there were.
double takeDigits(std::string_view& word, double& value, double& dropped) {
    double count = 0;
    for (; !word.empty() && isDigit(word[0]); word.remove_prefix(1), ++count) {
        if (value < 1e18)
            value = value * 10 + (word[0] - '0');
        else
            ++dropped;
    }
    return count;
}

}  // namespace

bool isTidy(std::string_view text) {
    for (std::size_t at = text.find('\r'); at != npos; at = text.find('\r', at + 1)) {
        if (text.substr(at + 1, 1) != "\n") return false;
    }
    return text.find('#') == npos && text.find('\\') == npos && isAscii(text);
}

std::string_view StatementReader::readLine() {
    if (lineFeed_ <= at_) lineFeed_ = std::min(text_.find('\n', at_), text_.size());
    std::string_view line = text_.substr(at_, lineFeed_ - at_);
    line = line.substr(0, isTidy_ ? line.size() - (line.ends_with('\r') ? 1 : 0) : line.find('\r'));
    const std::size_t end = at_ + line.size();
    const bool endsWithLineFeed = lineFeed_ < text_.size() && lineFeed_ - end <= 1;
    const std::size_t next = endsWithLineFeed ? lineFeed_ + 1 : end + 1;
    statement_.raw = endsWithLineFeed ? text_.substr(at_, next - at_) : std::string_view{};
    at_ = next;
    ++line_;
    return line;
}

void StatementReader::split(std::string_view line) {
    statement_.keyword = takeWord(line);
    const bool isTrim = line.size() > 1 && line[0] == ' ' && line[1] > ' ' && line.back() > ' ';
    statement_.rest = isTrim ? line.substr(1) : trim(line);
}

// After a name, the backslash must stand apart: a path or a comment may end in one.
bool StatementReader::continues(std::string_view line) const {
    line = trim(line);
    if (!line.ends_with('\\') || numbersOf(line).size() < line.size()) return false;
    return line.size() == 1 || isBlank(line[line.size() - 2]) || holdsNumbers(statement_.keyword);
}

void StatementReader::repair(std::string_view line) {
    statement_.keyword = keyword_ = lowerCase(statement_.keyword);
    repaired_.clear();
    while (continues(line)) {
        repaired_.append(line.substr(0, line.rfind('\\'))).append(" ");
        line = at_ < text_.size() ? readLine() : "";
    }
    repaired_.append(line);
    if (holdsNumbers(keyword_) || !isAscii(keyword_)) replaceLookalikes(repaired_);
    split(repaired_);
    statement_.keyword = keyword_ = lowerCase(statement_.keyword);
    statement_.raw = {};
}

const Statement* StatementReader::next() {
    while (at_ < text_.size()) {
        const std::string_view line = readLine();
        statement_.line = line_;
        split(line);
        if (isTidy_ && holdsNumbers(statement_.keyword)) return &statement_;
        if (statement_.keyword.starts_with('#')) continue;
        if (!holdsNumbers(statement_.keyword) || statement_.rest.ends_with('\\') || !isAscii(line)) repair(line);
        if (!statement_.keyword.empty() && !statement_.keyword.starts_with('#')) return &statement_;
    }
    return nullptr;
}

std::size_t nextStatementStart(std::string_view text, std::size_t from) {
    while (from < text.size()) {
        const std::size_t end = text.find_first_of("\r\n", from);
        if (end == npos) break;
        // `from` may be in the middle of a line, so look back past it.
        const std::size_t last = text.find_last_not_of(" \t\r\n\v\f", end);
        from = std::min(text.find_first_not_of("\r\n", end), text.size());
        if (last == npos || text[last] != '\\') return from;
        from = text.find_first_not_of(" \t\r\n\v\f", from);
    }
    return text.size();
}

std::string_view takeWord(std::string_view& text) {
    std::size_t start = 0;
    while (start < text.size() && isBlank(text[start])) ++start;
    std::size_t end = start;
    while (end < text.size() && !isBlank(text[end])) ++end;
    const std::string_view word = text.substr(start, end - start);
    text.remove_prefix(end);
    return word;
}

std::string_view numbersOf(std::string_view rest) {
    for (std::size_t at = rest.find('#'); at != npos; at = rest.find('#', at + 1)) {
        const bool isInNan = at >= 2 && rest[at - 2] == '1' && (rest[at - 1] == '.' || rest[at - 1] == ',');
        if (!isInNan) return trim(rest.substr(0, at));
    }
    return rest;
}

std::string_view nameOf(std::string_view rest) {
    for (std::size_t at = rest.find('#', 1); at != npos; at = rest.find('#', at + 1)) {
        const bool isNumbering = at + 1 < rest.size() && isDigit(rest[at + 1]);
        if (isBlank(rest[at - 1]) && !isNumbering) return trim(rest.substr(0, at));
    }
    return rest == "#" || rest.starts_with("# ") ? "" : rest;
}

std::optional<float> parseNumber(std::string_view word, bool& sawComma) {
    if (word.ends_with(',')) word.remove_suffix(1);  // as in "1.5, 2.5, 3.5"
    const float sign = takeSign(word) ? -1 : 1;
    const std::string_view unsignedWord = word;
    double digits = 0, exponent = 0, fractionDigits = 0;
    const double wholeDigits = takeDigits(word, digits, exponent);
    const bool hasComma = word.starts_with(',');
    if (hasComma || word.starts_with('.')) {
        word.remove_prefix(1);
        fractionDigits = takeDigits(word, digits, exponent);
    }
    bool valid = wholeDigits + fractionDigits > 0;
    if (valid && (word.starts_with('e') || word.starts_with('E'))) {
        word.remove_prefix(1);
        const double exponentSign = takeSign(word) ? -1 : 1;
        double written = 0, ignored = 0;
        valid = takeDigits(word, written, ignored) > 0;
        exponent += exponentSign * written;
    }
    if (!valid || !word.empty()) return parseSpecial(unsignedWord);
    sawComma = sawComma || hasComma;
    const double value = digits == 0 ? 0 : digits * std::pow(10.0, exponent - fractionDigits);
    return sign * (value > std::numeric_limits<float>::max() ? std::numeric_limits<float>::infinity()
                                                             : static_cast<float>(value));
}

}  // namespace easel::obj
