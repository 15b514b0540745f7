#pragma once

#include <optional>
#include <string>
#include <vector>

#include "browser/cli/command.h"
#include "browser/cli/console.h"
#include "browser/regression/comparison.h"
#include "browser/shot/framing.h"
#include "browser/shot/page_setup.h"

// The arguments that several commands take. Each stores its value in what it is given.
namespace askew::browser {

// For Argument::take.
using Taker = decltype(Argument::take);
Taker set_true(bool& target);
Taker store(std::string& target);
Taker store(std::optional<std::string>& target);
Taker append_to(std::vector<std::string>& target);

struct PageArguments {
  PageEnvironment environment;
  PageState state;
  WarningPolicy warnings;
};

Argument page_argument(std::string& path);
Argument time_argument(PageState& state);
void add_size_arguments(Usage& usage, PageState& state);
void add_media_arguments(Usage& usage, PageState& state);
void add_environment_arguments(Usage& usage, PageEnvironment& environment, WarningPolicy& warnings);
// The last three, and what the user or a script has done, such as --hover and --add-class.
void add_page_arguments(Usage& usage, PageArguments& page);
void add_framing_arguments(Usage& usage, Framing& framing, PageState& state);

// The tolerances that were given, which outrank those of askew.toml.
struct ToleranceArguments {
  std::optional<int> color;
  std::optional<int> pixels;

  Tolerance over(Tolerance fallback) const;
};
void add_tolerance_arguments(Usage& usage, ToleranceArguments& tolerance);

// Throws an Error if the flags of `framing` contradict each other, or a mask matches nothing.
void check_framing(const Framing& framing, const Page& page);

}  // namespace askew::browser
