#include "css/cascade/text_at_rules.h"

#include <algorithm>

#include "base/text.h"
#include "base/word_list.h"
#include "css/values/content_parse.h"
#include "css/values/grammar.h"
#include "css/values/text_parse.h"

namespace askew::css {
namespace {

// Empty if any is invalid or generic.
std::vector<std::string> parse_family_names(Tokens tokens) {
  TokenStream in(tokens);
  const auto families = parse_comma_list<parse_font_family>(in, {});
  if (!families || !in.at_end()) return {};
  std::vector<std::string> names;
  for (const FontFamily& family : *families) {
    if (family.generic) return {};
    names.push_back(family.name);
  }
  return names;
}

// https://drafts.csswg.org/css-fonts-4/#font-feature-values
std::optional<TextRule> parse_feature_values_rule(const RawRule& rule) {
  FontFeatureValues result{parse_family_names(rule.prelude)};
  if (result.families.empty()) return std::nullopt;
  for (const BlockItem& item : parse_block_contents(rule.block)) {
    const auto* block = std::get_if<RawRule>(&item);
    const auto index =
        block ? keyword_index(enumerator_names(AlternateKind{}), block->at_name) : std::nullopt;
    if (!index) continue;
    const auto kind = static_cast<AlternateKind>(*index);
    const std::size_t most = kind == AlternateKind::CharacterVariant ? 2 : 1;
    for (const RawDeclaration& declaration : parse_declarations(block->block)) {
      TokenStream in(declaration.value);
      const auto numbers = parse_sequence(in, {}, parse_integer);
      if (!numbers || !in.at_end() || std::ranges::min(*numbers) < 0) continue;
      if (kind != AlternateKind::Styleset && numbers->size() > most) continue;
      result.values[{kind, std::string(declaration.name)}] = *numbers;
    }
  }
  return TextRule{std::move(result)};
}

std::optional<std::pair<int, Color>> parse_color_override(TokenStream& in,
                                                          const ValueContext& context) {
  const std::optional<int> index = parse_integer(in, context);
  const std::optional<ColorValue> color = parse_color(in, context);
  if (!index || *index < 0 || !color || color->current_share != 0) return std::nullopt;
  return std::pair(*index, color->absolute);
}

// https://drafts.csswg.org/css-fonts-4/#font-palette-values
std::optional<TextRule> parse_palette_values_rule(const RawRule& rule) {
  using Base = FontPaletteValues::Base;
  if (rule.prelude.size() != 1 || !is_custom_property_name(rule.prelude.front().text)) {
    return std::nullopt;
  }
  FontPaletteValues palette{rule.prelude.front().text};
  for (const RawDeclaration& descriptor : parse_declarations(rule.block)) {
    const std::string name = ascii_lower(descriptor.name);
    TokenStream in(descriptor.value);
    if (name == "font-family") {
      palette.families = parse_family_names(descriptor.value);
    } else if (name == "override-colors") {
      const auto overrides = parse_comma_list<parse_color_override>(in, {});
      if (overrides && in.at_end()) palette.overrides = *overrides;
    } else if (name == "base-palette" && descriptor.value.size() == 1) {
      if (in.take_ident("light")) palette.base = Base::Light;
      if (in.take_ident("dark")) palette.base = Base::Dark;
      if (const std::optional<int> index = parse_integer(in, {}); index && *index >= 0) {
        palette.base = Base::Index;
        palette.base_index = *index;
      }
    }
  }
  return TextRule{std::move(palette)};
}

std::optional<TextRule> parse_counter_style_rule(const RawRule& rule) {
  constexpr WordList kFixedNames{
      "none decimal disc square circle disclosure-open disclosure-closed"};
  TokenStream in(rule.prelude);
  const std::optional<std::string> name = parse_counter_style_name(in, {});
  if (!name || !in.at_end() || kFixedNames.contains(*name)) return std::nullopt;
  std::optional<CounterStyle> style = parse_counter_descriptors(*name, rule.block);
  if (!style) return std::nullopt;
  return TextRule{std::move(*style)};
}

}  // namespace

std::optional<TextRule> parse_text_rule(const RawRule& rule) {
  if (rule.at_name == "font-feature-values") return parse_feature_values_rule(rule);
  if (rule.at_name == "font-palette-values") return parse_palette_values_rule(rule);
  if (rule.at_name == "counter-style") return parse_counter_style_rule(rule);
  return std::nullopt;
}

}  // namespace askew::css
