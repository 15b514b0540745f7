#pragma once

#include <string>
#include <vector>

#include "browser/regression/case_result.h"
#include "browser/regression/run_case.h"
#include "browser/regression/suite.h"
#include "browser/shot/warning_tally.h"

namespace askew::browser {

// The failures whose likeliest cause is one and the same edit.
struct CauseGroup {
  const Cause* cause = nullptr;    // As the first of them has it.
  std::vector<std::size_t> cases;  // Indices.

  std::string heading() const;  // Such as "one change explains 20 failures".
};

// All that a run found, for the reports.
struct TestRun {
  std::string folder;
  std::vector<TestCase> cases;
  std::vector<CaseResult> results;  // One for each case.
  std::vector<std::string> stale_baselines;
  bool pruned = false;  // Whether they were removed.
  // The words of the command that accepts cases of this run, up to their names.
  std::vector<std::string> approval;

  std::size_t count(Verdict verdict) const;
  std::string summary() const;                   // Such as "12 passed, 1 failed".
  std::vector<CauseGroup> cause_groups() const;  // The largest first.
  std::vector<WarningTally::Entry> warnings() const;
  bool can_approve(std::size_t index) const;  // Whether a new baseline would make the case pass.
};

// Fills in the results of `run`, calling `finished` with each case's index, in order.
void run_cases(TestRun& run, const PageOpener& opener, const RunOptions& options,
               const PoolOptions& pool, const std::function<void(std::size_t)>& finished);

}  // namespace askew::browser
