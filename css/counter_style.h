#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "css/values/keywords.h"

namespace askew::css {

// An @counter-style rule, or a symbols() function. What it does not say is left empty.
// https://drafts.csswg.org/css-counter-styles-3/#the-counter-style-rule
struct CounterStyle {
  struct Range {
    int first = 0;
    int last = 0;
  };
  struct WeightedSymbol {
    int weight = 0;
    std::string symbol;
  };

  std::string name;
  CounterSystem system = CounterSystem::Symbolic;
  int first_value = 1;   // For a fixed system.
  std::string extended;  // The style that it extends.
  std::vector<std::string> symbols;
  std::vector<WeightedSymbol> additive_symbols;  // The heaviest first.
  std::optional<std::pair<std::string, std::string>> negative;
  std::optional<std::string> prefix;
  std::optional<std::string> suffix;
  std::optional<std::vector<Range>> ranges;  // None at all for `auto`.
  std::optional<WeightedSymbol> pad;         // Its weight is the least length.
  std::optional<std::string> fallback;

  bool has_enough_symbols() const {
    if (system == CounterSystem::Extends) return symbols.empty() && additive_symbols.empty();
    if (system == CounterSystem::Additive) return !additive_symbols.empty();
    const bool has_places = system == CounterSystem::Alphabetic || system == CounterSystem::Numeric;
    return symbols.size() >= (has_places ? 2U : 1U);
  }
};

}  // namespace askew::css
