// The descriptors of @counter-style.
// https://drafts.csswg.org/css-counter-styles-3/#the-counter-style-rule

#include <algorithm>
#include <climits>

#include "base/text.h"
#include "css/cascade/text_at_rules.h"
#include "css/values/content_parse.h"
#include "css/values/grammar.h"

namespace askew::css {
namespace {

std::optional<std::string> parse_counter_symbol(TokenStream& in, const ValueContext& context) {
  const std::optional<std::string> text = parse_string(in, context);
  return text ? text : parse_custom_ident(in, context);
}

std::optional<CounterStyle::WeightedSymbol> parse_weighted_symbol(TokenStream& in,
                                                                  const ValueContext& context) {
  std::optional<int> weight = parse_integer(in, context);
  const std::optional<std::string> symbol = parse_counter_symbol(in, context);
  if (!weight) weight = parse_integer(in, context);
  if (!weight || *weight < 0 || !symbol) return std::nullopt;
  return CounterStyle::WeightedSymbol{*weight, *symbol};
}

std::optional<CounterStyle::Range> parse_counter_range(TokenStream& in,
                                                       const ValueContext& context) {
  const std::optional<int> first = in.take_ident("infinite") ? INT_MIN : parse_integer(in, context);
  const std::optional<int> last = in.take_ident("infinite") ? INT_MAX : parse_integer(in, context);
  if (!first || !last || *first > *last) return std::nullopt;
  return CounterStyle::Range{*first, *last};
}

void read_counter_system(TokenStream in, CounterStyle& style) {
  const std::optional<CounterSystem> system = parse_keyword<CounterSystem>(in, {});
  const int first = system == CounterSystem::Fixed ? parse_integer(in, {}).value_or(1) : 1;
  const std::optional<std::string> extended =
      system == CounterSystem::Extends ? parse_counter_style_name(in, {}) : "";
  if (!system || !extended || !in.at_end()) return;
  style.system = *system;
  style.first_value = first;
  style.extended = *extended;
}

void read_additive_symbols(TokenStream in, CounterStyle& style) {
  const auto symbols = parse_comma_list<parse_weighted_symbol>(in, {});
  if (!symbols || !in.at_end()) return;
  const auto is_out_of_order = [](const auto& a, const auto& b) { return a.weight <= b.weight; };
  if (std::ranges::adjacent_find(*symbols, is_out_of_order) == symbols->end()) {
    style.additive_symbols = *symbols;
  }
}

// An invalid value leaves the descriptor as it was.
void read_counter_descriptor(const std::string& name, TokenStream in, CounterStyle& style) {
  const auto set = [&](auto& descriptor, const auto& value) {
    if (value && in.at_end()) descriptor = *value;
  };
  if (name == "system") {
    read_counter_system(in, style);
  } else if (name == "symbols") {
    set(style.symbols, parse_sequence(in, {}, parse_counter_symbol));
  } else if (name == "additive-symbols") {
    read_additive_symbols(in, style);
  } else if (name == "negative") {
    const std::optional<std::string> before = parse_counter_symbol(in, {});
    const std::string after = parse_counter_symbol(in, {}).value_or("");
    if (before && in.at_end()) style.negative = {*before, after};
  } else if (name == "prefix" || name == "suffix") {
    set(name == "prefix" ? style.prefix : style.suffix, parse_counter_symbol(in, {}));
  } else if (name == "range") {
    set(style.ranges, in.take_ident("auto") ? std::vector<CounterStyle::Range>()
                                            : parse_comma_list<parse_counter_range>(in, {}));
  } else if (name == "pad") {
    set(style.pad, parse_weighted_symbol(in, {}));
  } else if (name == "fallback" && !in.peek().is_ident("none")) {
    set(style.fallback, parse_counter_style_name(in, {}));
  }
}

}  // namespace

std::optional<CounterStyle> parse_counter_descriptors(std::string name, Tokens block) {
  CounterStyle style{std::move(name)};
  for (const RawDeclaration& descriptor : parse_declarations(block)) {
    read_counter_descriptor(ascii_lower(descriptor.name), TokenStream(descriptor.value), style);
  }
  if (!style.has_enough_symbols()) return std::nullopt;
  return style;
}

}  // namespace askew::css
