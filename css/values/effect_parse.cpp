#include "css/values/effect_parse.h"

#include <algorithm>

#include "css/values/background_parse.h"
#include "css/values/grammar.h"

namespace askew::css {
namespace {

enum class ShadowKind { Box, Text };

// https://drafts.csswg.org/css-backgrounds-3/#typedef-shadow
template <ShadowKind kKind>
std::optional<Shadow> take_shadow(TokenStream& in, const ValueContext& context) {
  constexpr bool kIsBox = kKind == ShadowKind::Box;
  Shadow shadow;
  std::optional<ColorValue> color;
  const auto take_color_and_inset = [&] {
    while (take_once(color, in, context, parse_color) ||
           (kIsBox && take_flag(shadow.inset, in, "inset"))) {
    }
  };
  take_color_and_inset();
  const std::optional<double> x = parse_pixels(in, context);
  const std::optional<double> y = parse_pixels(in, context);
  if (!x || !y) return std::nullopt;
  shadow.offset = {*x, *y};
  if (const std::optional<double> blur = parse_non_negative_pixels(in, context)) {
    shadow.blur = *blur;
    if (kIsBox) shadow.spread = parse_pixels(in, context).value_or(0);
  }
  take_color_and_inset();
  shadow.color = color.value_or(ColorValue{.current_share = 1});
  return shadow;
}

std::optional<double> parse_filter_factor(TokenStream& in, const ValueContext& context) {
  const std::optional<double> factor =
      in.peek().number < 0 ? std::nullopt : parse_factor(in, context);
  return factor ? std::max(*factor, 0.0) : factor;
}

// https://drafts.fxtf.org/filter-effects-1/#filter-functions
std::optional<Filter> parse_filter_arguments(FilterKind kind, TokenStream& in,
                                             const ValueContext& context) {
  switch (kind) {
    case FilterKind::Blur: return Filter{kind, parse_non_negative_pixels(in, context).value_or(0)};
    case FilterKind::HueRotate: {
      ValueContext with_units = context;  // Even in an SVG attribute.
      with_units.syntax = ValueSyntax::Css;
      return Filter{kind, parse_angle_or_zero(in, with_units).value_or(0)};
    }
    case FilterKind::Brightness:
    case FilterKind::Contrast:
    case FilterKind::Saturate: return Filter{kind, parse_filter_factor(in, context).value_or(1)};
    case FilterKind::Url: return std::nullopt;
    case FilterKind::DropShadow: {
      std::optional<Shadow> shadow = take_shadow<ShadowKind::Text>(in, context);
      if (!shadow) return std::nullopt;
      shadow->blur *= 2;
      return Filter{.kind = kind, .shadow = *shadow};
    }
    default: return Filter{kind, std::min(parse_filter_factor(in, context).value_or(1), 1.0)};
  }
}

std::optional<Filter> parse_filter(TokenStream& in, const ValueContext& context) {
  if (std::optional<dom::Url> url = parse_url(in, context)) {
    return Filter{.kind = FilterKind::Url, .url = std::move(*url)};
  }
  const Token& function = in.peek();
  if (function.type != Token::Type::Function) return std::nullopt;
  const std::optional<int> kind = keyword_index(enumerator_names(FilterKind{}), function.text);
  if (!kind) return std::nullopt;
  TokenStream arguments(function.contents);
  const auto filter = parse_filter_arguments(static_cast<FilterKind>(*kind), arguments, context);
  if (!filter || !arguments.at_end()) return std::nullopt;
  in.next();
  return filter;
}

// Unlike a border's image, a mask is by default all middle, and that is always drawn.
NinePieceImage take_reflection_mask(TokenStream& in, const ValueContext& context) {
  NinePieceImage mask{.repeat = {Repeat::Stretch, Repeat::Stretch}};
  take_nine_piece_image(mask, in, context);
  mask.slice.fill = true;
  return mask;
}

}  // namespace

std::optional<double> parse_opacity(TokenStream& in, const ValueContext& context) {
  const std::optional<double> opacity = parse_factor(in, context);
  return opacity ? std::clamp(*opacity, 0.0, 1.0) : opacity;
}

std::optional<std::vector<Shadow>> parse_box_shadows(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("none")) return std::vector<Shadow>();
  return parse_comma_list<take_shadow<ShadowKind::Box>>(in, context);
}

std::optional<std::vector<Shadow>> parse_text_shadows(TokenStream& in,
                                                      const ValueContext& context) {
  if (in.take_ident("none")) return std::vector<Shadow>();
  return parse_comma_list<take_shadow<ShadowKind::Text>>(in, context);
}

std::optional<std::vector<Filter>> parse_filters(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("none")) return std::vector<Filter>();
  return parse_sequence(in, context, parse_filter);
}

// [ above | below | left | right ] <length-percentage>? <border-image>?
std::optional<BoxReflection> parse_box_reflection(TokenStream& in, const ValueContext& context) {
  constexpr Spelling<Side> kSideNames[] = {
      {"above", Side::Top}, {"below", Side::Bottom}, {"left", Side::Left}, {"right", Side::Right}};
  if (in.take_ident("none")) return BoxReflection{};
  const std::optional<Side> side = take_spelling(in, kSideNames);
  if (!side) return std::nullopt;
  const std::optional<Length> gap = parse_length(in, context);
  BoxReflection::Mirror mirror{*side, gap.value_or(Length{})};
  if (gap) mirror.mask = take_reflection_mask(in, context);
  return BoxReflection{std::make_shared<const BoxReflection::Mirror>(std::move(mirror))};
}

}  // namespace askew::css
