// Writing JSON. The library that reads it is slow to compile, and an app never needs to.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace easel::json {

/// A string, with its quotes.
std::string text(std::string_view words);

/// A number. JSON has no NaN or infinity, so those become the strings "nan", "inf" and "-inf".
std::string number(double value);
/// The same, with only the digits that a float has.
std::string number(float value);

/// An array of them.
template <class Number>
std::string numbers(std::span<const Number> values) {
    std::string result = "[";
    for (const Number value : values) result += (result.size() > 1 ? ", " : "") + number(value);
    return result + "]";
}

}  // namespace easel::json
