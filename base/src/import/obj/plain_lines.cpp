#include "import/obj/plain_lines.h"

namespace easel::obj {
namespace {

class Scanner {
public:
    explicit Scanner(std::string_view text) : at_(text.data()), end_(text.data() + text.size()) {}

    bool done() const { return at_ == end_; }

    // -1.25 or 3e-05
    bool number() {
        take('-');
        if (!digits(30) || (take('.') && !digits(60))) return false;
        if (!take('e') && !take('E')) return true;
        if (!take('-')) take('+');
        return digits(2);
    }

    // 1, 1/2, 1//3 or 1/2/3
    bool corner() {
        if (!index()) return false;
        if (!take('/')) return true;
        if (take('/')) return index();
        return index() && (!take('/') || index());
    }

    bool endOfWord() {
        const char* start = at_;
        while (!done() && isBlank(*at_)) ++at_;
        return at_ > start || done();
    }

private:
    bool take(char c) {
        const bool found = !done() && *at_ == c;
        at_ += found ? 1 : 0;
        return found;
    }

    bool digits(std::ptrdiff_t most) {
        const char* start = at_;
        while (!done() && static_cast<unsigned char>(*at_ - '0') < 10) ++at_;
        return at_ > start && at_ - start <= most;
    }

    bool index() {
        take('-');
        return !take('0') && digits(9);
    }

    const char* at_;
    const char* end_;
};

bool hasNumbers(std::string_view text, int least, int most) {
    int count = 0;
    for (Scanner scanner(text); !scanner.done(); ++count) {
        if (count == most || !scanner.number() || !scanner.endOfWord()) return false;
    }
    return count >= least;
}

bool hasCorners(std::string_view text) {
    for (Scanner scanner(text); !scanner.done();) {
        if (!scanner.corner() || !scanner.endOfWord()) return false;
    }
    return !text.empty();
}

}  // namespace

bool isPlain(const Statement& statement) {
    if (statement.keyword == "f") return hasCorners(statement.rest);
    if (statement.keyword == "v" || statement.keyword == "vn") return hasNumbers(statement.rest, 3, 3);
    return statement.keyword == "vt" && hasNumbers(statement.rest, 2, 3);
}

}  // namespace easel::obj
