#include "css/values/svg_parse.h"

#include <algorithm>

#include "css/values/grammar.h"

// https://svgwg.org/svg2-draft/painting.html
namespace askew::css {
namespace {

ValueContext with_unitless_lengths(ValueContext context) {
  context.syntax = ValueSyntax::SvgAttribute;
  return context;
}

std::optional<std::vector<Length>> take_dashes(TokenStream& in, const ValueContext& context) {
  std::vector<Length> dashes;
  do {
    const auto more = parse_sequence(in, context, parse_non_negative_svg_length);
    if (!more) return std::nullopt;
    dashes.insert(dashes.end(), more->begin(), more->end());
  } while (in.take_comma());
  return dashes;
}

}  // namespace

std::optional<Length> parse_svg_length(TokenStream& in, const ValueContext& context) {
  return parse_length(in, with_unitless_lengths(context));
}

std::optional<Length> parse_non_negative_svg_length(TokenStream& in, const ValueContext& context) {
  return parse_non_negative_length(in, with_unitless_lengths(context));
}

std::optional<LengthOrAuto> parse_svg_radius(TokenStream& in, const ValueContext& context) {
  return keyword_or("auto", in, context, parse_non_negative_svg_length);
}

std::optional<SvgPaint> parse_svg_paint(TokenStream& in, const ValueContext& context) {
  using From = SvgPaint::FromContext;
  if (in.take_ident("context-fill")) return SvgPaint{.from_context = From::Fill};
  if (in.take_ident("context-stroke")) return SvgPaint{.from_context = From::Stroke};
  const std::optional<std::string> id = parse_element_url(in, context);
  const auto color = keyword_or("none", in, context, parse_color);
  if (!id && !color) return std::nullopt;
  return SvgPaint{id.value_or(""), color.value_or(std::nullopt)};
}

std::optional<std::vector<Length>> parse_dash_array(TokenStream& in, const ValueContext& context) {
  return in.take_ident("none") ? std::vector<Length>() : attempt(in, context, take_dashes);
}

// The steps that are not named follow in their usual order.
std::optional<PaintOrder> parse_paint_order(TokenStream& in, const ValueContext& context) {
  PaintOrder order;
  if (in.take_ident("normal")) return order;
  TokenStream ahead = in;
  auto unnamed = order.steps.begin();
  while (const std::optional<PaintStep> step = parse_keyword<PaintStep>(ahead, context)) {
    const auto found = std::find(unnamed, order.steps.end(), *step);
    if (found == order.steps.end()) return std::nullopt;
    std::rotate(unnamed++, found, found + 1);
  }
  if (unnamed == order.steps.begin()) return std::nullopt;
  in = ahead;
  return order;
}

std::optional<DominantBaseline> parse_alignment_baseline(TokenStream& in,
                                                         const ValueContext& context) {
  constexpr Spelling<DominantBaseline> kOthers[] = {
      {"baseline", DominantBaseline::Auto},
      {"before-edge", DominantBaseline::TextBeforeEdge},
      {"after-edge", DominantBaseline::TextAfterEdge}};
  const std::optional<DominantBaseline> baseline = parse_keyword<DominantBaseline>(in, context);
  return baseline ? baseline : take_spelling(in, kOthers);
}

std::optional<Length> parse_baseline_shift(TokenStream& in, const ValueContext& context) {
  // Half of a typical font's height.
  constexpr Spelling<double> kPercentages[] = {{"baseline", 0}, {"sub", -55}, {"super", 55}};
  const std::optional<double> percent = take_spelling(in, kPercentages);
  return percent ? Length::percentage(*percent) : parse_svg_length(in, context);
}

std::optional<std::string> parse_element_reference(TokenStream& in, const ValueContext& context) {
  return in.take_ident("none") ? "" : parse_element_url(in, context);
}

std::optional<PathShape> parse_path_property(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("none")) return PathShape{};
  const std::optional<std::string> data = parse_function(in, context, "path", parse_string);
  return data ? std::optional(PathShape{.data = *data}) : std::nullopt;
}

}  // namespace askew::css
