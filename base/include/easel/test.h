// Tests of a student's own functions, for an assignment's tests/ folder.
//
//   EASEL_TEST(area) { report.add("of the unit triangle", area({0, 0}, {1, 0}, {0, 1})); }
//
// A test only reports what it gets. That is compared, outside the student's program, with what the solution gets.
#pragma once

#include <easel/maths.h>

#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace easel {

/// The values that a test has got.
class Report {
public:
    /// Notes text, a number, a GLM vector or matrix, or a vector or array of those, under a name of its own.
    template <class Value>
    void add(std::string_view name, const Value& value) {
        Entry& entry = entries_.emplace_back(Entry{std::string(name), {}, {}});
        if constexpr (std::is_convertible_v<Value, std::string_view>)
            entry.text = std::string_view(value);
        else
            flatten(value, entry.numbers);
    }

private:
    friend struct ReportWriter;
    struct Entry {
        std::string name, text;
        std::vector<double> numbers;
    };

    template <class Value>
    static void flatten(const Value& value, std::vector<double>& numbers) {
        if constexpr (std::is_arithmetic_v<Value> || std::is_enum_v<Value>) {
            numbers.push_back(static_cast<double>(value));
        } else if constexpr (requires { Value::length(); }) {
            for (glm::length_t i = 0; i < Value::length(); ++i) flatten(value[i], numbers);
        } else {
            for (const auto& element : value) flatten(element, numbers);
        }
    }

    std::vector<Entry> entries_;
};

/// What `EASEL_TEST` calls.
bool registerTest(const char* name, void (*test)(Report&));

}  // namespace easel

/// Starts a test. Its body has a `Report` named `report`.
#define EASEL_TEST(name)                                                                                      \
    static void easelTest_##name(easel::Report& report);                                                      \
    [[maybe_unused]] static const bool easelRegistered_##name = easel::registerTest(#name, easelTest_##name); \
    static void easelTest_##name(easel::Report& report)
