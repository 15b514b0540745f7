#include "css/values/text_parse.h"

#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "css/style.h"
#include "css/values/grammar.h"

namespace askew::css {
namespace {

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
  if (std::optional<std::string> quoted = parse_string(in, context)) {
    // Chromium finds this one by its name, so quotes make no difference.
    return FontFamily{*quoted, *quoted == "system-ui"};
  }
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

std::optional<double> parse_font_style(TokenStream& in, const ValueContext& context) {
  constexpr double kSteepestSlope = 90;
  if (in.take_ident("normal")) return 0;
  if (in.take_ident("italic")) return kItalicSlope;
  TokenStream ahead = in;
  if (!ahead.take_ident("oblique")) return std::nullopt;
  const bool is_literal = ahead.peek().type == Token::Type::Dimension;
  const double slope = parse_angle(ahead, context).value_or(kItalicSlope);
  if (is_literal && std::abs(slope) > kSteepestSlope) return std::nullopt;
  in = ahead;
  return std::clamp(slope, -kSteepestSlope, kSteepestSlope);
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

std::optional<DecorationThickness> parse_decoration_thickness(TokenStream& in,
                                                              const ValueContext& context) {
  if (in.take_ident("from-font")) return DecorationThickness{.from_font = true};
  const std::optional<LengthOrAuto> length = keyword_or("auto", in, context, parse_length);
  if (!length) return std::nullopt;
  return DecorationThickness{*length};
}

std::optional<UnderlinePosition> parse_underline_position(TokenStream& in,
                                                          const ValueContext& /*context*/) {
  UnderlinePosition position;
  if (in.take_ident("auto")) return position;
  while ((!position.under && take_flag(position.from_font, in, "from-font")) ||
         (!position.from_font && take_flag(position.under, in, "under")) ||
         (!position.right && take_flag(position.left, in, "left")) ||
         (!position.left && take_flag(position.right, in, "right"))) {
  }
  if (position == UnderlinePosition{}) return std::nullopt;
  return position;
}

// https://drafts.csswg.org/css-text-decor-3/#text-emphasis-style-property
std::optional<EmphasisStyle> parse_emphasis_style(TokenStream& in, const ValueContext& context) {
  // Filled, and then open.
  constexpr std::u32string_view kCircle = U"●○";
  constexpr std::u32string_view kSesame = U"﹅﹆";
  constexpr Spelling<std::u32string_view> kShapes[] = {{"dot", U"•◦"},
                                                       {"circle", kCircle},
                                                       {"double-circle", U"◉◎"},
                                                       {"triangle", U"▲△"},
                                                       {"sesame", kSesame}};
  constexpr Spelling<std::size_t> kFills[] = {{"filled", 0}, {"open", 1}};
  if (in.take_ident("none")) return EmphasisStyle{};
  if (const std::optional<std::string> text = parse_string(in, context)) {
    std::size_t position = 0;
    const char32_t mark = text->empty() ? 0 : next_code_point(*text, position);
    return EmphasisStyle{mark, mark};
  }
  std::optional<std::size_t> fill = take_spelling(in, kFills);
  const std::optional<std::u32string_view> shape = take_spelling(in, kShapes);
  if (!fill) fill = take_spelling(in, kFills);
  if (!fill && !shape) return std::nullopt;
  return EmphasisStyle{shape.value_or(kCircle)[fill.value_or(0)],
                       shape.value_or(kSesame)[fill.value_or(0)]};
}

std::optional<EmphasisPosition> parse_emphasis_position(TokenStream& in,
                                                        const ValueContext& /*context*/) {
  constexpr Spelling<bool> kIsUnder[] = {{"over", false}, {"under", true}};
  constexpr Spelling<bool> kIsLeft[] = {{"right", false}, {"left", true}};
  TokenStream ahead = in;
  std::optional<bool> left = take_spelling(ahead, kIsLeft);
  const std::optional<bool> under = take_spelling(ahead, kIsUnder);
  if (!under) return std::nullopt;
  if (!left) left = take_spelling(ahead, kIsLeft);
  in = ahead;
  return EmphasisPosition{*under, left.value_or(false)};
}

std::optional<TextIndent> parse_text_indent(TokenStream& in, const ValueContext& context) {
  TokenStream ahead = in;
  TextIndent indent;
  std::optional<Length> length;
  while (take_once(length, ahead, context, parse_length) ||
         take_flag(indent.hanging, ahead, "hanging") ||
         take_flag(indent.each_line, ahead, "each-line")) {
  }
  if (!length) return std::nullopt;
  in = ahead;
  indent.length = *length;
  return indent;
}

std::optional<TextJustify> parse_text_justify(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("distribute")) return TextJustify::InterCharacter;
  return parse_keyword<TextJustify>(in, context);
}

std::optional<TextOrientation> parse_text_orientation(TokenStream& in,
                                                      const ValueContext& context) {
  if (in.take_ident("sideways-right")) return TextOrientation::Sideways;
  return parse_keyword<TextOrientation>(in, context);
}

std::optional<TabSize> parse_tab_size(TokenStream& in, const ValueContext& context) {
  if (const auto spaces = parse_non_negative_number(in, context)) return TabSize{*spaces};
  const std::optional<double> pixels = parse_non_negative_pixels(in, context);
  if (!pixels) return std::nullopt;
  return TabSize{.amount = *pixels, .is_length = true};
}

std::optional<std::optional<std::string>> parse_hyphenate_character(TokenStream& in,
                                                                    const ValueContext& context) {
  return keyword_or("auto", in, context, parse_string);
}

// https://drafts.csswg.org/css-text-4/#hyphenate-char-limits
std::optional<HyphenationLimits> parse_hyphenation_limits(TokenStream& in,
                                                          const ValueContext& context) {
  const auto take_limit = [&]() -> std::optional<std::uint8_t> {
    if (in.take_ident("auto")) return 0;
    const std::optional<int> count =
        in.peek().number < 0 ? std::nullopt : parse_integer(in, context);
    if (!count) return std::nullopt;
    return static_cast<std::uint8_t>(std::clamp(*count, 1, UINT8_MAX));
  };
  const std::optional<std::uint8_t> word = take_limit();
  if (!word) return std::nullopt;
  const std::uint8_t before = take_limit().value_or(0);
  return HyphenationLimits{*word, before, take_limit().value_or(before)};
}

// https://drafts.csswg.org/css-inline-3/#text-box-edge
std::optional<TextBoxEdge> parse_text_box_edge(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("auto")) return TextBoxEdge{};
  TokenStream ahead = in;
  if (!is_any_ident(ahead.peek(), "text cap ex")) return std::nullopt;
  TextBoxEdge edge{*parse_keyword<TextEdge>(ahead, context)};
  if (is_any_ident(ahead.peek(), "text alphabetic")) {
    edge.under = *parse_keyword<TextEdge>(ahead, context);
  } else if (edge.over != TextEdge::Text) {
    return std::nullopt;
  }
  in = ahead;
  return edge;
}

}  // namespace askew::css
