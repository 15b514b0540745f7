#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/parallel.h"
#include "browser/cli/shared_arguments.h"
#include "browser/regression/run_case.h"

namespace askew::browser {

std::string without_final_slashes(std::string folder);

// `flags` outrank the file, or add to its lists.
void apply_flags(const PageEnvironment& flags, const WarningPolicy& warnings, TestConfig& config);

// The arguments that say which cases a folder has and how they are drawn, for `test` and `approve`.
class SuiteArguments {
 public:
  Argument folder_argument();
  void add_to(Usage& usage);  // All the others.

  TestConfig config() const;  // Throws an Error.
  PoolOptions pool(const TestConfig& config) const { return {jobs_, config.timeout_seconds}; }
  RunOptions run_options(const TestConfig& config) const;
  bool is_quiet() const { return warnings_.quiet; }
  // `askew approve`, with the folder and all the flags that would change a baseline.
  std::vector<std::string> approval_command() const;

 private:
  std::string folder_;
  std::optional<std::string> config_file_;
  std::optional<std::string> baselines_;
  PageEnvironment environment_;
  WarningPolicy warnings_;
  ToleranceArguments tolerance_;
  int jobs_ = core_count();
  std::optional<double> timeout_seconds_;
};

}  // namespace askew::browser
