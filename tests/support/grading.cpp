#include "support/grading.h"

#include <nlohmann/json.hpp>

namespace easel::test {

Outcome easelCommand(Words words) {
    words.insert(words.begin(), BUILD_FOLDER "/bin/easel");
    return runProgram(words);
}

void unzip(const fs::path& zip, const fs::path& folder) {
    EXPECT_THAT(runProgram({"unzip", "-q", zip, "-d", folder}), FieldsAre(0, _, _));
}

Grades readGrades(const fs::path& folder) {
    const Outcome outcome = runProgram({"python3", "-c", R"(import csv, json, sys
rows = csv.DictReader(open(sys.argv[1], encoding="utf-8", newline=""))
print(json.dumps({row["submission"]: {k: float(v) for k, v in row.items() if k != "submission"} for row in rows})))",
                                        folder / "grades.csv"});
    EXPECT_EQ(outcome.exitCode, 0) << outcome;
    return nlohmann::json::parse(outcome.out).get<Grades>();
}

}  // namespace easel::test
