#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "browser/regression/config.h"
#include "browser/regression/worker_pool.h"

namespace askew::browser {

// One page in one state at one time.
struct TestCase {
  std::string name;      // Such as "cards/flip.html@hover@200ms".
  std::string page;      // From the suite's folder, as is the next.
  std::string baseline;  // Empty for a reftest.
  const TestState* state = nullptr;
  std::optional<double> seconds;

  bool is_reftest() const { return baseline.empty(); }
};

// Every case under `folder`, in the order of the pages' names. They point into `config`. Pages are
// read by workers, to tell reftests and their references from the rest. Throws an Error.
std::vector<TestCase> find_cases(const std::string& folder, const TestConfig& config,
                                 const PoolOptions& pool);

// The baselines under `folder` that none of `cases` uses.
std::vector<std::string> stale_baselines(const std::string& folder,
                                         const std::vector<TestCase>& cases);
// Also removes the folders that this leaves empty.
void remove_baselines(const std::string& folder, const std::vector<std::string>& baselines);

struct Shard {
  int number = 1;  // From 1.
  int count = 1;
};

// Those whose names hold one of the `filters` or match it as a pattern. All, if there is none.
std::vector<TestCase> filter_cases(std::vector<TestCase> cases,
                                   const std::vector<std::string>& filters);
std::vector<TestCase> cases_of_shard(const std::vector<TestCase>& cases, Shard shard);

// A shell pattern in which * also matches slashes. One that matches a folder matches all in it.
bool matches_pattern(const std::string& path, std::string_view pattern);

}  // namespace askew::browser
