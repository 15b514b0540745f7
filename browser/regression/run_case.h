#pragma once

#include <optional>
#include <string>

#include "browser/regression/case_result.h"
#include "browser/regression/suite.h"

namespace askew::browser {

struct RunOptions {
  std::string folder;
  std::optional<std::string> root;
  bool update = false;         // Write the baselines that are missing or differ.
  bool strict = false;         // A warning, or a reftest that cannot run, is an error.
  bool keep_pictures = false;  // Of failures.
};

// Draws a case and judges it against its baseline or its references. Throws an Error if it cannot.
CaseResult run_case(const TestCase& test, const PageOpener& opener, const RunOptions& options);

}  // namespace askew::browser
