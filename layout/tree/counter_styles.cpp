#include "layout/tree/counter_styles.h"

#include <algorithm>
#include <cstdlib>

#include "css/predefined_counter_styles.h"
#include "css/text_rules.h"
#include "layout/text/unicode.h"
#include "layout/tree/counter_algorithms.h"

namespace askew::layout {
namespace {

using css::CounterStyle;
using css::CounterSystem;
using Symbols = std::vector<std::string>;

// As in Chromium, a number that would take more symbols than this is left to the fallback style.
constexpr std::int64_t kMostCounterSymbols = 120;
// How far `extends` and `fallback` are followed before `decimal` is used.
constexpr std::size_t kLongestStyleChain = 32;

std::string repeated_symbol(const std::string& symbol, std::int64_t count) {
  std::string text;
  for (; count > 0; --count) text += symbol;
  return text;
}

std::string alphabetic_text(const Symbols& symbols, std::int64_t value) {
  std::string text;
  for (; value > 0; value = (value - 1) / std::ssize(symbols)) {
    text.insert(0, symbols[(value - 1) % std::ssize(symbols)]);
  }
  return text;
}

std::string numeric_text(const Symbols& symbols, std::int64_t value) {
  std::string text;
  do {
    text.insert(0, symbols[value % std::ssize(symbols)]);
    value /= std::ssize(symbols);
  } while (value > 0);
  return text;
}

std::optional<std::string> additive_text(const CounterStyle& style, std::int64_t value) {
  if (style.additive_symbols.empty()) return algorithmic_counter_text(style.name, value);
  if (value == 0) {
    const CounterStyle::WeightedSymbol& lightest = style.additive_symbols.back();
    return lightest.weight == 0 ? std::optional(lightest.symbol) : std::nullopt;
  }
  std::string text;
  std::int64_t symbol_count = 0;
  for (const auto& [weight, symbol] : style.additive_symbols) {
    if (weight == 0) break;
    symbol_count += value / weight;
    if (symbol_count > kMostCounterSymbols) return std::nullopt;
    text += repeated_symbol(symbol, value / weight);
    value %= weight;
    if (value == 0) return text;
  }
  return std::nullopt;
}

// https://drafts.csswg.org/css-counter-styles-3/#counter-style-system
std::optional<std::string> initial_representation(const CounterStyle& style, std::int64_t value) {
  const Symbols& symbols = style.symbols;
  const std::int64_t count = std::ssize(symbols);
  switch (style.system) {
    case CounterSystem::Cyclic: return symbols[((value - 1) % count + count) % count];
    case CounterSystem::Fixed:
      if (value < style.first_value || value - style.first_value >= count) return std::nullopt;
      return symbols[value - style.first_value];
    case CounterSystem::Symbolic:
      if (value == 0 || value > count * kMostCounterSymbols) return std::nullopt;
      return repeated_symbol(symbols[(value - 1) % count], (value + count - 1) / count);
    case CounterSystem::Alphabetic:
      if (value == 0) return std::nullopt;
      return alphabetic_text(symbols, value);
    case CounterSystem::Additive: return additive_text(style, value);
    default: return numeric_text(symbols, value);
  }
}

bool is_in_counter_range(const CounterStyle& style, int value) {
  if (style.ranges && !style.ranges->empty()) {
    return std::ranges::any_of(*style.ranges, [&](CounterStyle::Range range) {
      return value >= range.first && value <= range.last;
    });
  }
  if (style.system == CounterSystem::Additive) return value >= 0;
  return value >= 1 ||
         (style.system != CounterSystem::Alphabetic && style.system != CounterSystem::Symbolic);
}

std::int64_t count_graphemes(std::string_view text) {
  std::int64_t count = 0;
  for (std::size_t at = 0; at < text.size(); at = grapheme_end(text, at)) ++count;
  return count;
}

std::optional<std::string> counter_representation(const CounterStyle& style, int value) {
  if (!is_in_counter_range(style, value)) return std::nullopt;
  const bool has_sign =
      value < 0 && style.system != CounterSystem::Cyclic && style.system != CounterSystem::Fixed;
  std::optional<std::string> text =
      initial_representation(style, has_sign ? -std::int64_t{value} : value);
  if (!text || (style.pad && style.pad->weight > kMostCounterSymbols)) return std::nullopt;
  std::pair<std::string, std::string> sign;
  if (has_sign) sign = style.negative.value_or(std::pair("-", ""));
  if (style.pad) {
    const std::int64_t length = count_graphemes(sign.first + *text + sign.second);
    text->insert(0, repeated_symbol(style.pad->symbol, style.pad->weight - length));
  }
  return sign.first + *text + sign.second;
}

void override_descriptors(const CounterStyle& own, CounterStyle& base) {
  if (own.negative) base.negative = own.negative;
  if (own.prefix) base.prefix = own.prefix;
  if (own.suffix) base.suffix = own.suffix;
  if (own.ranges) base.ranges = own.ranges;
  if (own.pad) base.pad = own.pad;
  if (own.fallback) base.fallback = own.fallback;
}

}  // namespace

CounterStyles::CounterStyles(const std::vector<css::TextRule>* rules) {
  if (!rules) return;
  for (const css::TextRule& rule : *rules) {
    if (const auto* style = std::get_if<CounterStyle>(&rule.definition)) {
      rules_[style->name] = style;
    }
  }
}

CounterStyles::~CounterStyles() = default;

std::optional<CounterStyle> CounterStyles::defined(const std::string& name) const {
  const auto rule = rules_.find(name);
  return rule == rules_.end() ? css::predefined_counter_style(name) : *rule->second;
}

// https://drafts.csswg.org/css-counter-styles-3/#extends-system
const CounterStyle& CounterStyles::resolved(const std::string& name) {
  Shared& known = resolved_[name];
  if (known) return *known;
  std::vector<CounterStyle> chain;
  std::optional<CounterStyle> base = defined(name);
  while (base && base->system == CounterSystem::Extends) {
    const auto repeat = std::ranges::find(chain, base->name, &CounterStyle::name);
    if (repeat != chain.end() || chain.size() == kLongestStyleChain) {
      // Each style in a cycle extends `decimal`.
      if (repeat != chain.end()) chain.erase(repeat + 1, chain.end());
      base.reset();
    } else {
      base = defined(chain.emplace_back(std::move(*base)).extended);
    }
  }
  if (!base) base = defined("decimal");
  for (; !chain.empty(); chain.pop_back()) override_descriptors(chain.back(), *base);
  known = std::make_shared<const CounterStyle>(std::move(*base));
  return *known;
}

const CounterStyle& CounterStyles::resolved(const css::CounterStyleReference& reference) {
  return reference.anonymous ? *reference.anonymous : resolved(reference.name);
}

std::string CounterStyles::text(int value, const css::CounterStyleReference& reference) {
  if (reference.name == "none") return "";
  const CounterStyle* style = &resolved(reference);
  for (std::size_t tried = 0; tried < kLongestStyleChain; ++tried) {
    if (std::optional<std::string> text = counter_representation(*style, value)) return *text;
    style = &resolved(style->fallback.value_or("decimal"));
  }
  return std::to_string(value);
}

std::string CounterStyles::marker_text(int value, const css::CounterStyleReference& reference) {
  const CounterStyle& style = resolved(reference);
  return style.prefix.value_or("") + text(value, reference) + style.suffix.value_or(". ");
}

}  // namespace askew::layout
