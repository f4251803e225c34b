#include "app/tests.h"

#include <easel/test.h>

#include "core/files.h"
#include "core/json_text.h"
#include "core/log.h"
#include "core/suggest.h"
#include "core/text.h"

#include <map>
#include <set>

namespace easel {
namespace {

std::map<std::string, void (*)(Report&)>& registeredTests() {
    static std::map<std::string, void (*)(Report&)> tests;
    return tests;
}

}  // namespace

struct ReportWriter {
    static std::string toJson(const Report& report) {
        std::vector<std::string> lines;
        std::set<std::string> names;
        for (const Report::Entry& entry : report.entries_) {
            if (!names.insert(entry.name).second)
                fail("a test reports \"{}\" twice; give each value a name of its own", entry.name);
            lines.push_back(
                fmt::format("  {}: {}", json::text(entry.name),
                            entry.text.empty() ? json::numbers<double>(entry.numbers) : json::text(entry.text)));
        }
        return fmt::format("{{\"format\": {}, \"values\": {{\n{}\n}}}}\n", testReportFormat, join(lines, ",\n"));
    }
};

bool registerTest(const char* name, void (*test)(Report&)) { return registeredTests().emplace(name, test).second; }

void runTest(const std::string& name, const std::filesystem::path& file) {
    const auto found = registeredTests().find(name);
    if (found == registeredTests().end()) {
        std::vector<std::string> names;
        for (const auto& test : registeredTests()) names.push_back(test.first);
        fail("this program has no test named \"{}\"{} `easel check` builds one that has the assignment's", name,
             didYouMean(name, names));
    }
    Report report;
    found->second(report);
    if (file.empty())
        fmt::print("{}", ReportWriter::toJson(report));
    else
        writeFile(file, ReportWriter::toJson(report));
}

}  // namespace easel
