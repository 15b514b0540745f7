#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/warnings.h"
#include "browser/shot/framing.h"
#include "browser/shot/page_setup.h"
#include "browser/regression/comparison.h"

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
  std::vector<std::string> times;  // As written. With none, the page is settled.
  SourceLocation where;
};

struct TestConfig {
  PageEnvironment environment;
  std::vector<std::string> excludes;  // Patterns.
  double timeout_seconds = 30;
  TestState default_state;
  std::vector<TestState> states;
};

// Reads the askew.toml in `folder`, if there is one. Throws an Error that gives the line of a
// fault.
TestConfig read_config(const std::string& folder);

}  // namespace askew::browser
