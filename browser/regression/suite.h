#pragma once

#include <optional>
#include <string>
#include <vector>

#include "browser/regression/config.h"
#include "browser/regression/worker_pool.h"

namespace askew::browser {

// One page in one state at one time.
struct TestCase {
  std::string name;  // Such as "cards/flip.html@hover@200ms".
  std::string page;  // From the suite's folder.
  // As reports name it: from the suite's folder, unless the baselines are elsewhere. Empty for a
  // reftest.
  std::string baseline;
  std::string baseline_file;  // The same from the current folder.
  const TestState* state = nullptr;
  std::optional<double> seconds;
  std::optional<std::size_t> subject;  // With `each`, the index of the element that it shows.

  bool is_reftest() const { return baseline.empty(); }
  PageState page_state() const;
};

// Every case of the suite, in the order of the pages' names. They point into `config`. Pages are
// read by workers, to tell reftests and their references from the rest, and to find what a state's
// selectors match. Throws an Error.
std::vector<TestCase> find_cases(const TestConfig& config, const PageOpener& opener,
                                 const PoolOptions& pool);

// The baselines that none of `cases` uses, named as TestCase::baseline is.
std::vector<std::string> stale_baselines(const TestConfig& config,
                                         const std::vector<TestCase>& cases);
// Also removes the folders that this leaves empty.
void remove_baselines(const TestConfig& config, const std::vector<std::string>& baselines);

struct Shard {
  int number = 1;  // From 1.
  int count = 1;
};

// Those whose names hold one of the `filters` or match it as a pattern. All, if there is none.
std::vector<TestCase> filter_cases(std::vector<TestCase> cases,
                                   const std::vector<std::string>& filters);
std::vector<TestCase> cases_of_shard(const std::vector<TestCase>& cases, Shard shard);

}  // namespace askew::browser
