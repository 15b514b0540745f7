#include "css/values/flow_parse.h"

#include <algorithm>

#include "css/values/grammar.h"

namespace askew::css {

// https://drafts.csswg.org/css-writing-modes-4/#svg-writing-mode has the old spellings.
std::optional<WritingMode> parse_writing_mode(TokenStream& in, const ValueContext& /*context*/) {
  constexpr Spelling<WritingMode> kModes[] = {
      {"horizontal-tb lr lr-tb rl rl-tb", WritingMode::HorizontalTb},
      {"vertical-rl tb tb-rl", WritingMode::VerticalRl},
      {"vertical-lr", WritingMode::VerticalLr},
      {"sideways-rl", WritingMode::SidewaysRl},
      {"sideways-lr", WritingMode::SidewaysLr},
  };
  return take_spelling(in, kModes);
}

std::optional<int> parse_positive_integer(TokenStream& in, const ValueContext& context) {
  // A number written out is invalid below 1, whereas a calculation stops there.
  if (in.peek().type == Token::Type::Number && in.peek().number < 1) return std::nullopt;
  const std::optional<int> value = parse_integer(in, context);
  return value ? std::max(*value, 1) : value;
}

std::optional<std::optional<int>> parse_column_count(TokenStream& in, const ValueContext& context) {
  return keyword_or("auto", in, context, parse_positive_integer);
}

std::optional<NumberOrAuto> parse_column_size(TokenStream& in, const ValueContext& context) {
  return keyword_or("auto", in, context, parse_non_negative_pixels);
}

// https://drafts.csswg.org/css-break-3/#break-between
std::optional<BreakRule> parse_break_between(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("column")) return BreakRule::Column;
  if (take_any_ident(in, "page left right recto verso")) return BreakRule::Auto;
  return parse_break_inside(in, context);
}

std::optional<BreakRule> parse_break_inside(TokenStream& in, const ValueContext& /*context*/) {
  constexpr Spelling<BreakRule> kRules[] = {{"auto avoid-page", BreakRule::Auto},
                                            {"avoid avoid-column", BreakRule::Avoid}};
  return take_spelling(in, kRules);
}

// `auto` asks for the size that the box last had. A picture never depends on earlier frames, so
// there is none. https://drafts.csswg.org/css-sizing-4/#intrinsic-size-override
std::optional<NumberOrAuto> parse_contained_size(TokenStream& in, const ValueContext& context) {
  TokenStream ahead = in;
  ahead.take_ident("auto");
  const auto size = keyword_or("none", ahead, context, parse_non_negative_pixels);
  if (size) in = ahead;
  return size;
}

// https://drafts.csswg.org/css-overflow-3/#overflow-clip-margin
std::optional<ClipMargin> parse_clip_margin(TokenStream& in, const ValueContext& context) {
  constexpr Spelling<VisualBox> kBoxes[] = {{"content-box", VisualBox::ContentBox},
                                            {"padding-box", VisualBox::PaddingBox},
                                            {"border-box", VisualBox::BorderBox}};
  std::optional<VisualBox> box = take_spelling(in, kBoxes);
  const std::optional<double> outset = parse_non_negative_pixels(in, context);
  if (!box) box = take_spelling(in, kBoxes);
  if (!box && !outset) return std::nullopt;
  return ClipMargin{box.value_or(VisualBox::PaddingBox), outset.value_or(0)};
}

std::optional<LengthOrAuto> parse_scroll_padding(TokenStream& in, const ValueContext& context) {
  return keyword_or("auto", in, context, parse_non_negative_length);
}

// https://drafts.csswg.org/css-scroll-snap-1/#scroll-snap-type
std::optional<SnapType> parse_snap_type(TokenStream& in, const ValueContext& context) {
  const std::optional<SnapAxis> axis = parse_keyword<SnapAxis>(in, context);
  if (!axis) return std::nullopt;
  SnapType type{*axis};
  if (*axis != SnapAxis::None && !in.take_ident("proximity")) {
    type.is_mandatory = in.take_ident("mandatory");
  }
  return type;
}

std::optional<SnapAlignment> parse_snap_alignment(TokenStream& in, const ValueContext& context) {
  const std::optional<SnapEdge> block = parse_keyword<SnapEdge>(in, context);
  if (!block) return std::nullopt;
  return SnapAlignment{*block, parse_keyword<SnapEdge>(in, context).value_or(*block)};
}

// https://drafts.csswg.org/css-overflow-3/#scrollbar-gutter-property
std::optional<ScrollbarGutter> parse_scrollbar_gutter(TokenStream& in,
                                                      const ValueContext& /*context*/) {
  if (in.take_ident("auto")) return ScrollbarGutter::Auto;
  TokenStream ahead = in;
  bool both_edges = ahead.take_ident("both-edges");
  if (!ahead.take_ident("stable")) return std::nullopt;
  take_flag(both_edges, ahead, "both-edges");
  in = ahead;
  return both_edges ? ScrollbarGutter::BothEdges : ScrollbarGutter::Stable;
}

}  // namespace askew::css
