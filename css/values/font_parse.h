#pragma once

#include "css/values/font_values.h"
#include "css/values/parse.h"

// The values of the properties for font features, variations and palettes.
namespace askew::css {

std::optional<FontSettings> parse_font_features(TokenStream& in, const ValueContext& context);
std::optional<FontSettings> parse_font_variations(TokenStream& in, const ValueContext& context);

enum class VariantProperty : std::uint8_t { Ligatures, Numeric, EastAsian, Position };

// Each adds one keyword or function to a value, unless the value has another that excludes it.
bool take_variant_keyword(TokenStream& in, VariantProperty property, FontVariant& variant);
bool take_font_alternate(TokenStream& in, std::vector<FontAlternate>& alternates);
FontVariant no_ligatures();

std::optional<FontVariant> parse_variant_keywords(TokenStream& in, VariantProperty property);
template <VariantProperty kProperty>
std::optional<FontVariant> parse_font_variant(TokenStream& in, const ValueContext& /*context*/) {
  return parse_variant_keywords(in, kProperty);
}

std::optional<std::vector<FontAlternate>> parse_font_alternates(TokenStream& in,
                                                                const ValueContext& context);
std::optional<std::optional<FontSizeAdjust>> parse_font_size_adjust(TokenStream& in,
                                                                    const ValueContext& context);
// `normal` is 0.
std::optional<OpenTypeTag> parse_language_override(TokenStream& in, const ValueContext& context);
// "light", "dark" or a dashed name. `normal` is empty.
std::optional<std::string> parse_font_palette(TokenStream& in, const ValueContext& context);

}  // namespace askew::css
