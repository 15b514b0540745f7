#pragma once

#include <string>
#include <vector>

#include "browser/regression/case_result.h"
#include "browser/regression/run_case.h"
#include "browser/regression/suite.h"

namespace askew::browser {

// All that a run found, for the reports.
struct TestRun {
  std::string folder;
  std::vector<TestCase> cases;
  std::vector<CaseResult> results;  // One for each case.
  std::vector<std::string> stale_baselines;
  bool pruned = false;  // Whether they were removed.

  std::size_t count(Verdict verdict) const;
  std::string summary() const;  // Such as "12 passed, 1 failed".
};

// Fills in the results of `run`, calling `finished` with each case's index, in order.
void run_cases(TestRun& run, const PageOpener& opener, const RunOptions& options,
               const PoolOptions& pool, const std::function<void(std::size_t)>& finished);

}  // namespace askew::browser
