// Results as web pages, as CSV, and for Gradescope. Whatever a student can influence is written as text.
#pragma once

#include "grading/judge.h"

namespace easel::grading {

/// index.html and its pictures: yours, expected and the difference, side by side.
FileSet reportPage(const Assignment& assignment, const std::string& name, const Result& result);

/// What is kept of a graded submission, for the overview and for the next run.
struct Summary {
    std::string name, folder;  ///< The folder is that of its report, under reports/.
    std::string fingerprint;   ///< Of the submission and the assignment.
    std::vector<double> scores;
    std::string remark, picture;

    /// From a result.
    void fill(const Assignment& assignment, const Result& result);
    std::string toJson() const;
    /// Takes the rest from that JSON, if its fingerprint is the same.
    bool restore(const std::string& json, std::size_t taskCount);
};

/// grades.csv.
std::string gradesTable(const Assignment& assignment, const std::vector<Summary>& all);

/// The page for the whole class, with its gallery.
std::string overviewPage(const Assignment& assignment, const std::vector<Summary>& all);

/// results.json.
std::string gradescopeResults(const Assignment& assignment, const Result& result);

/// The sum of all tasks' points.
double totalPoints(const Assignment& assignment);

}  // namespace easel::grading
