#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "base/warnings.h"
#include "browser/regression/comparison.h"
#include "browser/shot/framing.h"
#include "browser/shot/page_setup.h"

namespace askew::browser {

// How a page is drawn and judged.
struct CaseSettings {
  PageState page;
  Framing framing;
  Tolerance tolerance;
};

// The name of the state that every page is tested in, unless askew.toml redefines it for the page.
inline constexpr std::string_view kDefaultState = "default";

struct TestState {
  std::string name{kDefaultState};
  std::vector<std::string> pages;  // Patterns. With none, it is for every page.
  CaseSettings settings;
  std::vector<std::string> times;   // As written. With none, the page is settled.
  std::optional<std::string> each;  // A selector, of which every match is a case.
  bool skips_if_absent = false;     // Whether a page that lacks one of its elements has no case.
  SourceLocation where;
};

// Paths are from the current folder.
struct TestConfig {
  std::string folder;
  std::optional<std::string> baselines;  // The folder for them, if it is not the usual one.
  PageEnvironment environment;
  std::vector<std::string> includes;  // Patterns, as are the next. With none, every page is in.
  std::vector<std::string> excludes;
  std::set<WarningKind> allowed;
  double timeout_seconds = 30;
  bool needs_style_sheets = false;  // See RunOptions.
  bool has_chosen_framing =
      false;  // Whether the user knows that a picture may end before its page.
  TestState default_state;
  std::vector<TestState> states;
};

inline constexpr std::string_view kConfigName = "askew.toml";

// Reads `file`, or else the askew.toml in `folder`, if there is one. Throws an Error that gives the
// line of a fault.
TestConfig read_config(const std::string& folder, const std::optional<std::string>& file);

}  // namespace askew::browser
