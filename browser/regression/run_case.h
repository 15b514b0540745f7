#pragma once

#include <optional>
#include <set>
#include <string>

#include "browser/regression/case_result.h"
#include "browser/regression/suite.h"

namespace askew::browser {

struct RunOptions {
  std::string folder;
  bool update = false;                   // Write the baselines that are missing or would fail.
  bool strict = false;                   // A warning, or a reftest that cannot run, is an error.
  std::set<WarningKind> allowed;         // These are not reported, and are no errors.
  bool needs_style_sheets = false;       // Whether no baseline is written of a page that lacks one.
  bool keep_pictures = false;            // Of failures.
  std::optional<std::string> artifacts;  // A folder for the same pictures.
};

// Draws a case and judges it against its baseline or its references. Throws an Error if it cannot.
CaseResult run_case(const TestCase& test, const PageOpener& opener, const RunOptions& options);

}  // namespace askew::browser
