#include "css/values/text_parse.h"

#include <algorithm>

#include "base/text.h"
#include "css/style.h"
#include "css/values/grammar.h"

namespace askew::css {
namespace {

// Chromium's bound, which keeps glyphs to a size that can be drawn.
constexpr double kLargestFontSize = 10'000;

const Style& or_initial(const Style* style) { return style ? *style : Style::initial(); }

// https://drafts.csswg.org/css-fonts-4/#relative-weights
double bolder_than(double weight) {
  return weight < 350 ? 400 : weight < 550 ? 700 : std::max(weight, 900.0);
}

double lighter_than(double weight) {
  return weight < 550 ? std::min(weight, 100.0) : weight < 750 ? 400 : 700;
}

// The parent's size times `factor`, which still follows the family if the parent's does.
FontSize scaled_from_parent(double factor, const ValueContext& context) {
  FontSize size = or_initial(context.parent).font_size;
  size.px = std::min(size.px * factor, kLargestFontSize);
  return size;
}

}  // namespace

std::optional<FontFamily> parse_font_family(TokenStream& in, const ValueContext& context) {
  if (std::optional<std::string> quoted = parse_string(in, context)) return FontFamily{*quoted};
  if (is_any_ident(in.peek(), "serif sans-serif monospace cursive fantasy system-ui math")) {
    return FontFamily{ascii_lower(in.next().text), true};
  }
  std::optional<std::string> name = parse_custom_ident(in, context);
  if (!name) return std::nullopt;
  while (in.peek().type == Token::Type::Ident) name->append(" ").append(in.next().text);
  return FontFamily{*name};
}

std::optional<FontSize> parse_font_size(TokenStream& in, const ValueContext& context) {
  constexpr Spelling<double> kAbsolute[] = {
      {"xx-small", 9}, {"x-small", 10}, {"small", 13},    {"medium", 16},
      {"large", 18},   {"x-large", 24}, {"xx-large", 32}, {"xxx-large -webkit-xxx-large", 48}};
  constexpr Spelling<double> kRelative[] = {{"larger", 1.2}, {"smaller", 1 / 1.2}};
  if (const std::optional<double> px = take_spelling(in, kAbsolute)) return FontSize{*px};
  if (const auto factor = take_spelling(in, kRelative)) return scaled_from_parent(*factor, context);

  // Here font units measure the parent's font.
  ValueContext of_parent = context;
  of_parent.own = context.parent;
  const Token& token = in.peek();
  const std::optional<Length> length = parse_non_negative_length(in, of_parent);
  if (!length) return std::nullopt;
  const double parent_size = or_initial(context.parent).font_size.px;
  const double px = length->resolve(parent_size);
  const bool is_relative =
      token.type == Token::Type::Percentage || equals_ignoring_case(token.text, "em");
  if (is_relative && parent_size > 0) return scaled_from_parent(px / parent_size, context);
  return FontSize{.px = std::min(px, kLargestFontSize), .from_keyword = false};
}

std::optional<double> parse_font_weight(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("normal")) return 400;
  if (in.take_ident("bold")) return 700;
  if (in.take_ident("bolder")) return bolder_than(or_initial(context.parent).font_weight);
  if (in.take_ident("lighter")) return lighter_than(or_initial(context.parent).font_weight);
  const Token& token = in.peek();
  if (token.type == Token::Type::Number && (token.number < 1 || token.number > 1000)) {
    return std::nullopt;
  }
  const std::optional<double> weight = parse_number(in, context);
  return weight ? std::clamp(*weight, 1.0, 1000.0) : weight;
}

std::optional<FontStyle> parse_font_style(TokenStream& in, const ValueContext& context) {
  const std::optional<FontStyle> style = parse_keyword<FontStyle>(in, context);
  if (style == FontStyle::Oblique && parse_angle(in, context) == 0.0) return FontStyle::Normal;
  return style;
}

std::optional<double> parse_font_stretch(TokenStream& in, const ValueContext& context) {
  constexpr Spelling<double> kWidths[] = {
      {"ultra-condensed", 50},  {"extra-condensed", 62.5}, {"condensed", 75},
      {"semi-condensed", 87.5}, {"normal", 100},           {"semi-expanded", 112.5},
      {"expanded", 125},        {"extra-expanded", 150},   {"ultra-expanded", 200}};
  if (const std::optional<double> width = take_spelling(in, kWidths)) return width;
  return in.peek().number < 0 ? std::nullopt : parse_percentage(in, context);
}

std::optional<std::string> parse_language(TokenStream& in, const ValueContext& context) {
  return in.take_ident("auto") ? "" : parse_string(in, context);
}

std::optional<LineHeight> parse_line_height(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("normal")) return LineHeight{};
  if (const std::optional<double> factor = parse_non_negative_number(in, context)) {
    return LineHeight{LineHeight::Kind::Factor, *factor};
  }
  const std::optional<Length> length = parse_non_negative_length(in, context);
  if (!length) return std::nullopt;
  return LineHeight{LineHeight::Kind::Pixels,
                    length->resolve(or_initial(context.own).font_size.px)};
}

std::optional<VerticalAlign> parse_vertical_align(TokenStream& in, const ValueContext& context) {
  if (const auto keyword = parse_keyword<InlineAlign>(in, context)) return VerticalAlign{*keyword};
  if (in.take_ident("-webkit-baseline-middle")) return VerticalAlign{InlineAlign::Middle};
  const std::optional<Length> shift = parse_length(in, context);
  if (!shift) return std::nullopt;
  return VerticalAlign{InlineAlign::Baseline, *shift};
}

std::optional<TextAlign> parse_text_align(TokenStream& in, const ValueContext& context) {
  constexpr Spelling<TextAlign> kPrefixed[] = {{"-webkit-left", TextAlign::LegacyLeft},
                                               {"-webkit-right", TextAlign::LegacyRight},
                                               {"-webkit-center", TextAlign::LegacyCenter}};
  if (const std::optional<TextAlign> legacy = take_spelling(in, kPrefixed)) return legacy;
  if (!take_any_ident(in, "match-parent -webkit-match-parent")) {
    const bool is_standard = is_any_ident(in.peek(), "start end left right center justify");
    return is_standard ? parse_keyword<TextAlign>(in, context) : std::nullopt;
  }
  const Style& parent = or_initial(context.parent);
  const bool starts_left = parent.direction == Direction::Ltr;
  if (parent.text_align == TextAlign::Start) {
    return starts_left ? TextAlign::Left : TextAlign::Right;
  }
  if (parent.text_align == TextAlign::End) return starts_left ? TextAlign::Right : TextAlign::Left;
  return parent.text_align;
}

std::optional<double> parse_spacing(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("normal")) return 0;
  const std::optional<Length> length = parse_length(in, context);
  if (!length) return std::nullopt;
  return length->resolve(or_initial(context.own).font_size.px);
}

std::optional<DecorationLines> parse_decoration_lines(TokenStream& in,
                                                      const ValueContext& /*context*/) {
  DecorationLines lines;
  if (in.take_ident("none")) return lines;
  bool blink = false;
  while (take_flag(lines.underline, in, "underline") || take_flag(lines.overline, in, "overline") ||
         take_flag(lines.line_through, in, "line-through") || take_flag(blink, in, "blink")) {
  }
  if (lines == DecorationLines{} && !blink) return std::nullopt;
  return lines;
}

std::optional<LengthOrAuto> parse_decoration_thickness(TokenStream& in,
                                                       const ValueContext& context) {
  return keyword_or(in.peek().is_ident("from-font") ? "from-font" : "auto", in, context,
                    parse_length);
}

}  // namespace askew::css
