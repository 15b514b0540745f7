#include "css/values/motion_parse.h"

#include "css/values/box_parse.h"
#include "css/values/grammar.h"
#include "css/values/shape_parse.h"

namespace askew::css {
namespace {

std::optional<LengthPair> take_ray_start(TokenStream& in, const ValueContext& context) {
  return in.take_ident("at") ? parse_position(in, context) : std::nullopt;
}

std::optional<LengthPair> parse_ray_start(TokenStream& in, const ValueContext& context) {
  return attempt(in, context, take_ray_start);
}

std::optional<Ray> parse_ray_arguments(TokenStream& in, const ValueContext& context) {
  Ray ray;
  std::optional<double> degrees;
  std::optional<RaySize> size;
  while (take_once(degrees, in, context, parse_angle) ||
         take_once(size, in, context, parse_keyword<RaySize>) ||
         take_flag(ray.contain, in, "contain") ||
         take_once(ray.start, in, context, parse_ray_start)) {
  }
  if (!degrees) return std::nullopt;
  ray.degrees = *degrees;
  ray.size = size.value_or(RaySize::ClosestSide);
  return ray;
}

std::optional<OffsetPath::Route> parse_route(TokenStream& in, const ValueContext& context) {
  if (std::optional<Ray> ray = parse_function(in, context, "ray", parse_ray_arguments)) return *ray;
  if (std::optional<ClipPath::Shape> shape = parse_shape_reference(in, context)) return *shape;
  if (std::optional<ClipPath::Shape> shape = parse_basic_shape(in, context)) return *shape;
  return std::nullopt;
}

std::optional<VisualBox> parse_coordinate_box(TokenStream& in, const ValueContext& context) {
  return in.peek().is_ident("margin-box") ? std::nullopt : parse_geometry_box(in, context);
}

std::optional<AnimationTimeline> parse_scroll_arguments(TokenStream& in,
                                                        const ValueContext& context) {
  std::optional<Scroller> scroller;
  std::optional<ScrollAxis> axis;
  while (take_once(scroller, in, context, parse_keyword<Scroller>) ||
         take_once(axis, in, context, parse_keyword<ScrollAxis>)) {
  }
  return AnimationTimeline{.kind = AnimationTimeline::Kind::Scroll,
                           .scroller = scroller.value_or(Scroller::Nearest),
                           .axis = axis.value_or(ScrollAxis::Block)};
}

std::optional<AnimationTimeline> parse_view_arguments(TokenStream& in,
                                                      const ValueContext& context) {
  std::optional<TimelineInset> inset;
  std::optional<ScrollAxis> axis;
  while (take_once(axis, in, context, parse_keyword<ScrollAxis>) ||
         take_once(inset, in, context, parse_timeline_inset)) {
  }
  return AnimationTimeline{.kind = AnimationTimeline::Kind::View,
                           .axis = axis.value_or(ScrollAxis::Block),
                           .inset = inset.value_or(TimelineInset{})};
}

std::optional<std::string> parse_dashed_name(TokenStream& in, const ValueContext& /*context*/) {
  const Token& token = in.peek();
  if (token.type != Token::Type::Ident || !token.text.starts_with("--")) return std::nullopt;
  return in.next().text;
}

}  // namespace

bool OffsetPath::operator==(const OffsetPath& other) const {
  return box == other.box && (route && other.route ? *route == *other.route : route == other.route);
}

bool OffsetPoint::operator==(const OffsetPoint& other) const {
  return is_auto == other.is_auto &&
         (position && other.position ? *position == *other.position : position == other.position);
}

// https://drafts.csswg.org/motion-1/#offset-path-property
std::optional<OffsetPath> parse_offset_path(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("none")) return OffsetPath{};
  std::optional<VisualBox> box = parse_coordinate_box(in, context);
  const std::optional<OffsetPath::Route> route = parse_route(in, context);
  take_once(box, in, context, parse_coordinate_box);
  if (!route && !box) return std::nullopt;
  return OffsetPath{
      std::make_shared<const OffsetPath::Route>(route.value_or(ClipPath::Shape(BoxShape{}))),
      box.value_or(VisualBox::BorderBox)};
}

std::optional<OffsetPoint> parse_offset_anchor(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("auto")) return OffsetPoint{.is_auto = true};
  const std::optional<LengthPair> position = parse_position(in, context);
  if (!position) return std::nullopt;
  return OffsetPoint{std::make_shared<const LengthPair>(*position)};
}

std::optional<OffsetPoint> parse_offset_position(TokenStream& in, const ValueContext& context) {
  return in.take_ident("normal") ? OffsetPoint{} : parse_offset_anchor(in, context);
}

std::optional<OffsetRotate> parse_offset_rotate(TokenStream& in, const ValueContext& context) {
  constexpr Spelling<double> kTurns[] = {{"auto", 0}, {"reverse", 180}};
  std::optional<double> degrees = parse_angle(in, context);
  const std::optional<double> turn = take_spelling(in, kTurns);
  take_once(degrees, in, context, parse_angle);
  if (!turn && !degrees) return std::nullopt;
  return OffsetRotate{turn.has_value(), turn.value_or(0) + degrees.value_or(0)};
}

std::optional<std::string> parse_timeline_name(TokenStream& in, const ValueContext& context) {
  return in.take_ident("none") ? std::string() : parse_dashed_name(in, context);
}

std::optional<TimelineInset> parse_timeline_inset(TokenStream& in, const ValueContext& context) {
  const std::optional<LengthOrAuto> start = parse_length_or_auto(in, context);
  if (!start) return std::nullopt;
  return TimelineInset{*start, parse_length_or_auto(in, context).value_or(*start)};
}

// https://drafts.csswg.org/css-animations-2/#animation-timeline
std::optional<AnimationTimeline> parse_timeline(TokenStream& in, const ValueContext& context) {
  using Kind = AnimationTimeline::Kind;
  if (in.take_ident("auto")) return AnimationTimeline{};
  if (in.take_ident("none")) return AnimationTimeline{Kind::None};
  if (const auto name = parse_dashed_name(in, context)) {
    return AnimationTimeline{Kind::Named, *name};
  }
  if (auto scroll = parse_function(in, context, "scroll", parse_scroll_arguments)) return scroll;
  return parse_function(in, context, "view", parse_view_arguments);
}

// https://drafts.csswg.org/scroll-animations-1/#animation-range-start
std::optional<RangeBoundary> parse_range_boundary(TokenStream& in, const ValueContext& context) {
  if (in.take_ident("normal")) return RangeBoundary{};
  const std::optional<RangeName> name = parse_keyword<RangeName>(in, context);
  const std::optional<Length> offset = parse_length(in, context);
  if (!name && !offset) return std::nullopt;
  return RangeBoundary{name, offset};
}

std::optional<std::vector<std::string>> parse_timeline_scope(TokenStream& in,
                                                             const ValueContext& context) {
  if (in.take_ident("none")) return std::vector<std::string>();
  if (in.take_ident("all")) return std::vector<std::string>{"all"};
  return parse_comma_list<parse_dashed_name>(in, context);
}

}  // namespace askew::css
