#include "css/values/font_parse.h"

#include <algorithm>

#include "base/text.h"
#include "css/syntax/rules.h"
#include "css/values/grammar.h"

// https://drafts.csswg.org/css-fonts-4/#font-rend-props
namespace askew::css {
namespace {

struct VariantKeyword {
  VariantProperty property;
  int group;  // A value has at most one keyword of each group.
  std::string_view name;
  std::string_view tags;
  bool is_on = true;
};

// The index of a row is its bit in FontVariant::keywords.
constexpr VariantKeyword kVariantKeywords[] = {
    {VariantProperty::Ligatures, 0, "common-ligatures", "liga clig"},
    {VariantProperty::Ligatures, 0, "no-common-ligatures", "liga clig", false},
    {VariantProperty::Ligatures, 1, "discretionary-ligatures", "dlig"},
    {VariantProperty::Ligatures, 1, "no-discretionary-ligatures", "dlig", false},
    {VariantProperty::Ligatures, 2, "historical-ligatures", "hlig"},
    {VariantProperty::Ligatures, 2, "no-historical-ligatures", "hlig", false},
    {VariantProperty::Ligatures, 3, "contextual", "calt"},
    {VariantProperty::Ligatures, 3, "no-contextual", "calt", false},
    {VariantProperty::Numeric, 0, "lining-nums", "lnum"},
    {VariantProperty::Numeric, 0, "oldstyle-nums", "onum"},
    {VariantProperty::Numeric, 1, "proportional-nums", "pnum"},
    {VariantProperty::Numeric, 1, "tabular-nums", "tnum"},
    {VariantProperty::Numeric, 2, "diagonal-fractions", "frac"},
    {VariantProperty::Numeric, 2, "stacked-fractions", "afrc"},
    {VariantProperty::Numeric, 3, "ordinal", "ordn"},
    {VariantProperty::Numeric, 4, "slashed-zero", "zero"},
    {VariantProperty::EastAsian, 0, "jis78", "jp78"},
    {VariantProperty::EastAsian, 0, "jis83", "jp83"},
    {VariantProperty::EastAsian, 0, "jis90", "jp90"},
    {VariantProperty::EastAsian, 0, "jis04", "jp04"},
    {VariantProperty::EastAsian, 0, "simplified", "smpl"},
    {VariantProperty::EastAsian, 0, "traditional", "trad"},
    {VariantProperty::EastAsian, 1, "full-width", "fwid"},
    {VariantProperty::EastAsian, 1, "proportional-width", "pwid"},
    {VariantProperty::EastAsian, 2, "ruby", "ruby"},
    {VariantProperty::Position, 0, "sub", "subs"},
    {VariantProperty::Position, 0, "super", "sups"},
};

std::uint32_t bit_of(const VariantKeyword& keyword) { return 1U << (&keyword - kVariantKeywords); }

std::optional<OpenTypeTag> take_open_type_tag(TokenStream& in, std::size_t least_length) {
  const std::string& name = in.peek().text;
  const bool is_printable = std::ranges::all_of(name, [](char c) { return c >= ' ' && c <= '~'; });
  if (in.peek().type != Token::Type::String || !is_printable) return std::nullopt;
  if (name.size() < least_length || name.size() > sizeof(OpenTypeTag)) return std::nullopt;
  return open_type_tag(in.next().text);
}

std::optional<FontSetting> parse_feature_setting(TokenStream& in, const ValueContext& context) {
  const std::optional<OpenTypeTag> tag = take_open_type_tag(in, sizeof(OpenTypeTag));
  if (!tag) return std::nullopt;
  if (in.take_ident("off")) return FontSetting{*tag, 0};
  const int value = in.take_ident("on") ? 1 : parse_integer(in, context).value_or(1);
  if (value < 0) return std::nullopt;
  return FontSetting{*tag, static_cast<float>(value)};
}

std::optional<FontSetting> parse_variation_setting(TokenStream& in, const ValueContext& context) {
  constexpr double kLargestCoordinate = 32'767;  // OpenType keeps them in 16.16 fixed point.
  const std::optional<OpenTypeTag> tag = take_open_type_tag(in, sizeof(OpenTypeTag));
  const std::optional<double> value = tag ? parse_number(in, context) : std::nullopt;
  if (!value) return std::nullopt;
  return FontSetting{
      *tag, static_cast<float>(std::clamp(*value, -kLargestCoordinate, kLargestCoordinate))};
}

// Sorted by tag, with only the last setting of each.
std::optional<FontSettings> without_repeats(std::optional<FontSettings> settings) {
  if (!settings) return settings;
  std::ranges::reverse(*settings);
  std::ranges::stable_sort(*settings, {}, &FontSetting::tag);
  const auto has_same_tag = [](FontSetting a, FontSetting b) { return a.tag == b.tag; };
  settings->erase(std::unique(settings->begin(), settings->end(), has_same_tag), settings->end());
  return settings;
}

std::optional<FontSizeAdjust> take_size_adjust(TokenStream& in, const ValueContext& context) {
  constexpr double kLargestAspect = 1e6;
  const auto metric = parse_keyword<FontSizeMetric>(in, context).value_or(FontSizeMetric::ExHeight);
  if (in.take_ident("from-font")) return FontSizeAdjust{metric};
  const std::optional<double> aspect = parse_non_negative_number(in, context);
  if (!aspect) return std::nullopt;
  return FontSizeAdjust{metric, static_cast<float>(std::min(*aspect, kLargestAspect))};
}

}  // namespace

void FontVariant::append_features(FontSettings& features) const {
  for (const VariantKeyword& keyword : kVariantKeywords) {
    if ((keywords & bit_of(keyword)) == 0) continue;
    for (const std::string_view tag : split_at_spaces(keyword.tags)) {
      features.push_back({open_type_tag(tag), keyword.is_on ? 1.0F : 0.0F});
    }
  }
}

std::optional<FontSettings> parse_font_features(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("normal")) return FontSettings{};
  return without_repeats(parse_comma_list<parse_feature_setting>(in, context));
}

std::optional<FontSettings> parse_font_variations(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("normal")) return FontSettings{};
  return without_repeats(parse_comma_list<parse_variation_setting>(in, context));
}

bool take_variant_keyword(TokenStream& in, VariantProperty property, FontVariant& variant) {
  const auto* keyword = std::ranges::find_if(kVariantKeywords, [&](const VariantKeyword& row) {
    return row.property == property && in.peek().is_ident(row.name);
  });
  if (keyword == std::end(kVariantKeywords)) return false;
  for (const VariantKeyword& other : kVariantKeywords) {
    if (other.group == keyword->group && (variant.keywords & bit_of(other)) != 0) return false;
  }
  variant.keywords |= bit_of(*keyword);
  in.next();
  return true;
}

FontVariant no_ligatures() {
  FontVariant variant;
  for (const VariantKeyword& keyword : kVariantKeywords) {
    if (!keyword.is_on) variant.keywords |= bit_of(keyword);
  }
  return variant;
}

std::optional<FontVariant> parse_variant_keywords(TokenStream& in, VariantProperty property) {
  FontVariant variant;
  if (in.take_ident("normal")) return variant;
  if (property == VariantProperty::Ligatures && in.take_ident("none")) return no_ligatures();
  while (take_variant_keyword(in, property, variant)) {
  }
  if (variant.keywords == 0) return std::nullopt;
  return variant;
}

// https://drafts.csswg.org/css-fonts-4/#font-variant-alternates-prop
bool take_font_alternate(TokenStream& in, std::vector<FontAlternate>& alternates) {
  const Token& token = in.peek();
  const std::optional<int> index = keyword_index(enumerator_names(AlternateKind{}), token.text);
  if (!index) return false;
  const auto kind = static_cast<AlternateKind>(*index);
  if (std::ranges::count(alternates, kind, &FontAlternate::kind) > 0) return false;
  if (kind == AlternateKind::HistoricalForms) {
    if (!in.take(Token::Type::Ident)) return false;
    alternates.push_back({kind});
    return true;
  }
  TokenStream arguments(token.contents);
  const auto names = parse_comma_list<parse_custom_ident>(arguments, {});
  const bool takes_list =
      kind == AlternateKind::Styleset || kind == AlternateKind::CharacterVariant;
  if (!names || !arguments.at_end() || (names->size() > 1 && !takes_list)) return false;
  for (const std::string& name : *names) alternates.push_back({kind, name});
  in.next();
  return true;
}

std::optional<std::vector<FontAlternate>> parse_font_alternates(TokenStream& in,
                                                                const ValueContext& /*context*/) {
  std::vector<FontAlternate> alternates;
  if (in.take_ident("normal")) return alternates;
  while (take_font_alternate(in, alternates)) {
  }
  if (alternates.empty()) return std::nullopt;
  return alternates;
}

// https://drafts.csswg.org/css-fonts-5/#font-size-adjust-prop
std::optional<std::optional<FontSizeAdjust>> parse_font_size_adjust(TokenStream& in,
                                                                    const ValueContext& context) {
  TokenStream ahead = in;
  const auto adjust = keyword_or("none", ahead, context, take_size_adjust);
  if (adjust) in = ahead;
  return adjust;
}

std::optional<OpenTypeTag> parse_language_override(TokenStream& in,
                                                   const ValueContext& /*context*/) {
  return in.take_ident("normal") ? 0 : take_open_type_tag(in, 1);
}

std::optional<std::string> parse_font_palette(TokenStream& in, const ValueContext& /*context*/) {
  if (in.take_ident("normal")) return "";
  if (is_any_ident(in.peek(), "light dark")) return ascii_lower(in.next().text);
  if (in.peek().type != Token::Type::Ident || !is_custom_property_name(in.peek().text)) {
    return std::nullopt;
  }
  return in.next().text;
}

}  // namespace askew::css
