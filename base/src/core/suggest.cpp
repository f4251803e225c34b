#include "core/suggest.h"

#include "core/log.h"
#include "core/text.h"

#include <algorithm>
#include <numeric>

namespace easel {
namespace {

// How many letters must be added, dropped, changed or swapped to turn `a` into `b`.
std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> twoAbove(b.size() + 1), above(b.size() + 1), row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (std::size_t i = 1; i <= a.size(); ++i) {
        twoAbove.swap(above);
        above.swap(row);
        row[0] = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            const bool swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
            if (swapped) row[j] = std::min(row[j], twoAbove[j - 2] + 1);
        }
    }
    return row[b.size()];
}

// Below 1 if `known` could be what was meant. Exporters make long names, so a part of one counts too.
double unlikeness(const std::string& name, const std::string& known) {
    const double allowed = 1.5 + static_cast<double>(name.size()) / 4;
    const double bySpelling = static_cast<double>(editDistance(name, known)) / allowed;
    const bool isPart = std::min(name.size(), known.size()) >= 3 &&
                        (known.find(name) != std::string::npos || name.find(known) != std::string::npos);
    return isPart ? std::min(bySpelling, 0.9) : bySpelling;
}

}  // namespace

std::string didYouMean(std::string_view name, const std::vector<std::string>& known) {
    constexpr std::size_t longestCompared = 200;
    const std::string wanted = lowerCase(name.substr(0, longestCompared));
    const std::string* best = nullptr;
    double bestScore = 1;
    for (const std::string& candidate : known) {
        const double score = unlikeness(wanted, lowerCase(candidate.substr(0, longestCompared)));
        if (score < bestScore) {
            best = &candidate;
            bestScore = score;
        }
    }
    return best ? fmt::format("; did you mean \"{}\"?", *best) : ".";
}

std::string listNames(const std::vector<std::string>& names) {
    constexpr std::size_t mostShown = 30;
    if (names.empty()) return "nothing";
    if (names.size() <= mostShown) return join(names, ", ");
    return fmt::format("{} and {} more", join({names.begin(), names.begin() + mostShown}, ", "),
                       names.size() - mostShown);
}

}  // namespace easel
