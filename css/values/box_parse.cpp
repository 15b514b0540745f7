#include "css/values/box_parse.h"

#include "css/values/flow_parse.h"
#include "css/values/grammar.h"
#include "css/values/math_expression.h"

namespace askew::css {
namespace {

ASKEW_KEYWORDS(OuterDisplay, Block, Inline)
ASKEW_KEYWORDS(InnerDisplay, Flow, FlowRoot, Table, Flex, Grid)

// https://drafts.csswg.org/css-display-3/#display-value-summary
std::optional<Display> take_display_parts(TokenStream& in, const ValueContext& context) {
  std::optional<OuterDisplay> outer;
  std::optional<InnerDisplay> inner;
  bool list_item = false;
  while (take_once(outer, in, context, parse_keyword<OuterDisplay>) ||
         take_once(inner, in, context, parse_keyword<InnerDisplay>) ||
         take_flag(list_item, in, "list-item")) {
  }
  if (!outer && !inner && !list_item) return std::nullopt;
  const bool is_inline = outer == OuterDisplay::Inline;
  if (list_item && inner > InnerDisplay::FlowRoot) return std::nullopt;
  if (list_item && !is_inline) return Display::ListItem;
  switch (inner.value_or(InnerDisplay::Flow)) {
    case InnerDisplay::FlowRoot: return is_inline ? Display::InlineBlock : Display::FlowRoot;
    case InnerDisplay::Table: return is_inline ? Display::InlineTable : Display::Table;
    case InnerDisplay::Flex: return is_inline ? Display::InlineFlex : Display::Flex;
    case InnerDisplay::Grid: return is_inline ? Display::InlineGrid : Display::Grid;
    default: return is_inline ? Display::Inline : Display::Block;
  }
}

std::optional<Sizing> parse_size(TokenStream& in, const ValueContext& context) {
  constexpr Spelling<Sizing::Kind> kKeywords[] = {
      {"min-content", Sizing::Kind::MinContent}, {"-webkit-min-content", Sizing::Kind::MinContent},
      {"max-content", Sizing::Kind::MaxContent}, {"-webkit-max-content", Sizing::Kind::MaxContent},
      {"fit-content", Sizing::Kind::FitContent}, {"-webkit-fit-content", Sizing::Kind::FitContent},
      {"stretch", Sizing::Kind::Stretch},        {"-webkit-fill-available", Sizing::Kind::Stretch},
  };
  if (const auto kind = take_spelling(in, kKeywords)) return Sizing{*kind};
  const std::optional<Length> length = parse_non_negative_length(in, context);
  if (!length) return std::nullopt;
  return Sizing{Sizing::Kind::Length, *length};
}

// A ratio with a zero in it comes out as 0.
std::optional<double> take_ratio(TokenStream& in, const ValueContext& context) {
  const std::optional<double> width = parse_non_negative_number(in, context);
  if (!width || !in.take_delimiter('/')) return width;
  const std::optional<double> height = parse_non_negative_number(in, context);
  if (!height) return std::nullopt;
  return *height == 0 ? 0 : to_finite(*width / *height);
}

std::optional<Cursor> take_cursor(TokenStream& in, const ValueContext& context) {
  while (parse_url(in, context)) {
    if (parse_number(in, context) && !parse_number(in, context)) return std::nullopt;
    if (!in.take_comma()) return std::nullopt;
  }
  constexpr Spelling<Cursor> kNearest[] = {
      {"e-resize w-resize", Cursor::EwResize},
      {"n-resize s-resize", Cursor::NsResize},
      {"ne-resize sw-resize", Cursor::NeswResize},
      {"nw-resize se-resize", Cursor::NwseResize},
      {"context-menu alias copy", Cursor::Default},
      {"cell", Cursor::Crosshair},
      {"vertical-text", Cursor::Text},
      {"no-drop", Cursor::NotAllowed},
      {"all-scroll", Cursor::Move},
      {"-webkit-grab", Cursor::Grab},
      {"-webkit-grabbing", Cursor::Grabbing},
  };
  const std::optional<Cursor> cursor = parse_keyword<Cursor>(in, context);
  return cursor ? cursor : take_spelling(in, kNearest);
}

// The keywords that a property takes beyond those which all alignment properties share.
struct AlignmentGrammar {
  std::string_view positions;  // These may follow `safe` or `unsafe`.
  std::string_view others;
};

// https://drafts.csswg.org/css-align-3/#alignment-values
std::optional<Alignment> parse_alignment(TokenStream& in, const ValueContext& context,
                                         const AlignmentGrammar& grammar) {
  TokenStream ahead = in;
  const bool safe = ahead.take_ident("safe");
  const bool must_be_position = safe || ahead.take_ident("unsafe");
  const bool last = !must_be_position && ahead.take_ident("last");
  const bool must_be_baseline = last || (!must_be_position && ahead.take_ident("first"));
  const Token& keyword = ahead.peek();
  const bool is_position = is_any_ident(keyword, "center start end flex-start flex-end") ||
                           is_any_ident(keyword, grammar.positions);
  const bool is_other =
      is_any_ident(keyword, "normal stretch") || is_any_ident(keyword, grammar.others);
  if (!is_position && (must_be_position || !is_other)) return std::nullopt;
  if (must_be_baseline && !keyword.is_ident("baseline")) return std::nullopt;
  const std::optional<Align> value = parse_keyword<Align>(ahead, context);
  in = ahead;
  return Alignment{last ? Align::LastBaseline : *value, safe};
}

}  // namespace

std::optional<Display> parse_display(TokenStream& in, const ValueContext& context) {
  constexpr Spelling<Display> kOldSpellings[] = {
      {"-webkit-box -webkit-flex", Display::Flex},
      {"-webkit-inline-box -webkit-inline-flex", Display::InlineFlex},
  };
  if (const auto display = attempt(in, context, take_display_parts)) return display;
  if (const auto display = parse_keyword<Display>(in, context)) return display;
  return take_spelling(in, kOldSpellings);
}

std::optional<LengthOrAuto> parse_length_or_auto(TokenStream& in, const ValueContext& context) {
  return keyword_or("auto", in, context, parse_length);
}

std::optional<std::optional<int>> parse_z_index(TokenStream& in, const ValueContext& context) {
  return keyword_or("auto", in, context, parse_integer);
}

std::optional<std::optional<int>> parse_line_clamp(TokenStream& in, const ValueContext& context) {
  return keyword_or("none", in, context, parse_positive_integer);
}

std::optional<Sizing> parse_sizing(TokenStream& in, const ValueContext& context) {
  return in.take_ident("auto") ? Sizing{Sizing::Kind::Auto} : parse_size(in, context);
}

std::optional<Sizing> parse_max_sizing(TokenStream& in, const ValueContext& context) {
  return in.take_ident("none") ? Sizing{Sizing::Kind::None} : parse_size(in, context);
}

std::optional<Sizing> parse_flex_basis(TokenStream& in, const ValueContext& context) {
  return in.take_ident("content") ? Sizing{Sizing::Kind::Content} : parse_sizing(in, context);
}

std::optional<AspectRatio> parse_aspect_ratio(TokenStream& in, const ValueContext& context) {
  bool has_auto = in.take_ident("auto");
  const std::optional<double> ratio = attempt(in, context, take_ratio);
  take_flag(has_auto, in, "auto");
  if (!ratio && !has_auto) return std::nullopt;
  return ratio > 0.0 ? AspectRatio{ratio, has_auto} : AspectRatio{};
}

std::optional<Overflow> parse_overflow(TokenStream& in, const ValueContext& context) {
  return in.take_ident("overlay") ? Overflow::Auto : parse_keyword<Overflow>(in, context);
}

std::optional<Containment> parse_containment(TokenStream& in, const ValueContext& /*context*/) {
  if (in.take_ident("none")) return Containment{};
  if (in.take_ident("strict")) {
    return Containment{.size = true, .layout = true, .paint = true, .style = true};
  }
  if (in.take_ident("content")) return Containment{.layout = true, .paint = true, .style = true};
  Containment parts;
  while ((!parts.inline_size && take_flag(parts.size, in, "size")) ||
         (!parts.size && take_flag(parts.inline_size, in, "inline-size")) ||
         take_flag(parts.layout, in, "layout") || take_flag(parts.paint, in, "paint") ||
         take_flag(parts.style, in, "style")) {
  }
  if (parts == Containment{}) return std::nullopt;
  return parts;
}

std::optional<Appearance> parse_appearance(TokenStream& in, const ValueContext& context) {
  const bool names_a_control = take_any_ident(
      in,
      "button checkbox listbox menulist menulist-button meter progress-bar radio searchfield "
      "textarea textfield");
  return names_a_control ? Appearance::Auto : parse_keyword<Appearance>(in, context);
}

std::optional<LengthPair> parse_border_spacing(TokenStream& in, const ValueContext& context) {
  const std::optional<double> across = parse_non_negative_pixels(in, context);
  if (!across) return std::nullopt;
  const double down = parse_non_negative_pixels(in, context).value_or(*across);
  return LengthPair{Length::pixels(*across), Length::pixels(down)};
}

std::optional<Cursor> parse_cursor(TokenStream& in, const ValueContext& context) {
  return attempt(in, context, take_cursor);
}

std::optional<LengthOrAuto> parse_gap(TokenStream& in, const ValueContext& context) {
  return keyword_or("normal", in, context, parse_non_negative_length);
}

std::optional<Alignment> parse_align_content(TokenStream& in, const ValueContext& context) {
  return parse_alignment(in, context, {"", "baseline space-between space-around space-evenly"});
}

std::optional<Alignment> parse_align_items(TokenStream& in, const ValueContext& context) {
  return parse_alignment(in, context, {"self-start self-end", "baseline"});
}

std::optional<Alignment> parse_align_self(TokenStream& in, const ValueContext& context) {
  return parse_alignment(in, context, {"self-start self-end", "auto baseline"});
}

std::optional<Alignment> parse_justify_content(TokenStream& in, const ValueContext& context) {
  return parse_alignment(in, context, {"left right", "space-between space-around space-evenly"});
}

// `legacy` is accepted, but does not make the value inherit.
std::optional<Alignment> parse_justify_items(TokenStream& in, const ValueContext& context) {
  bool legacy = in.take_ident("legacy");
  const bool suits_legacy = is_any_ident(in.peek(), "left right center");
  if (legacy && !suits_legacy) return Alignment{};
  const std::optional<Alignment> alignment =
      parse_alignment(in, context, {"self-start self-end left right", "baseline"});
  if (suits_legacy) take_flag(legacy, in, "legacy");
  return alignment;
}

std::optional<Alignment> parse_justify_self(TokenStream& in, const ValueContext& context) {
  return parse_alignment(in, context, {"self-start self-end left right", "auto baseline"});
}

}  // namespace askew::css
