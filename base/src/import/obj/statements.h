// Splits OBJ and MTL text, as people save it, into statements, words and numbers.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace easel::obj {

/// One line, with its continuation lines joined on. Its views last until the next statement is read.
struct Statement {
    std::string_view keyword;  ///< In small letters.
    std::string_view rest;     ///< What follows, trimmed; a comment is still on it.
    std::string_view raw;      ///< The very bytes, line feed included, if they need no repair. Otherwise empty.
    std::size_t line = 0;
};

/// Whether text is all ASCII, with no comment, no backslash and no line that ends in CR alone. Most of a large file is.
bool isTidy(std::string_view text);

/// Reads statements one by one, and copies none that it does not have to.
class StatementReader {
public:
    /// Text that is known to be tidy is read with fewer looks at each line.
    explicit StatementReader(std::string_view text, std::size_t linesBefore = 0, bool tidy = false)
        : text_(text), line_(linesBefore), isTidy_(tidy) {}

    /// The next statement that is neither blank nor a comment; null at the end.
    const Statement* next();
    /// The number of the last line read.
    std::size_t line() const { return line_; }

private:
    std::string_view readLine();
    void split(std::string_view line);
    bool continues(std::string_view line) const;
    void repair(std::string_view line);

    std::string_view text_;
    std::size_t at_ = 0;
    std::size_t lineFeed_ = 0;  // the next one, remembered in case lines end with CR alone
    std::size_t line_;
    bool isTidy_;
    Statement statement_;
    std::string repaired_, keyword_;
};

/// A place at or after `from` where a statement starts.
std::size_t nextStatementStart(std::string_view text, std::size_t from);

/// Whether a character separates words.
inline bool isBlank(char c) { return c == ' ' || c == '\t'; }

/// Takes the first word off `text`. Empty at the end.
std::string_view takeWord(std::string_view& text);

/// Numbers without the comment after them.
std::string_view numbersOf(std::string_view rest);

/// A name without the comment after it. `Material #25` is all name.
std::string_view nameOf(std::string_view rest);

/// Reads a number as any program prints it, NaN and infinity included, in any locale. `sawComma` is set if it has a
/// decimal comma.
std::optional<float> parseNumber(std::string_view word, bool& sawComma);

}  // namespace easel::obj
