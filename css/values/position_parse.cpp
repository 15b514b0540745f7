#include "css/values/position_parse.h"

#include "css/values/keywords.h"

// https://drafts.csswg.org/css-values-4/#position
namespace askew::css {
namespace {

ASKEW_KEYWORDS(Edge, Left, Right, Top, Bottom, Center)

// An edge, an offset, or an offset from an edge.
struct Component {
  std::optional<Edge> edge;
  std::optional<Length> offset;

  bool can_be_x() const { return edge != Edge::Top && edge != Edge::Bottom; }
  bool can_be_y() const { return edge != Edge::Left && edge != Edge::Right; }
  Length to_length() const {
    if (edge == Edge::Center) return Length::percentage(50);
    const Length distance = offset.value_or(Length::percentage(0));
    return edge == Edge::Right || edge == Edge::Bottom ? from_far_edge(distance) : distance;
  }
};

std::optional<Component> take_edge_or_offset(TokenStream& in, const ValueContext& context) {
  if (const std::optional<Edge> edge = parse_keyword<Edge>(in, context)) return Component{edge};
  if (std::optional<Length> offset = parse_length(in, context)) return Component{{}, offset};
  return std::nullopt;
}

std::optional<Component> take_edge_with_offset(TokenStream& in, const ValueContext& context) {
  const std::optional<Edge> edge = parse_keyword<Edge>(in, context);
  if (!edge) return std::nullopt;
  return Component{edge, edge == Edge::Center ? std::nullopt : parse_length(in, context)};
}

// Only keywords may come with y first.
std::optional<LengthPair> to_position(const Component& first, const Component& second) {
  if (first.can_be_x() && second.can_be_y()) {
    return LengthPair{first.to_length(), second.to_length()};
  }
  if (first.edge && second.edge && first.can_be_y() && second.can_be_x()) {
    return LengthPair{second.to_length(), first.to_length()};
  }
  return std::nullopt;
}

// Two edges, with at least `fewest_offsets` offsets among them.
std::optional<LengthPair> take_long_position(TokenStream& in, const ValueContext& context,
                                             int fewest_offsets) {
  TokenStream ahead = in;
  const std::optional<Component> first = take_edge_with_offset(ahead, context);
  const std::optional<Component> second = take_edge_with_offset(ahead, context);
  if (!first || !second) return std::nullopt;
  if ((first->offset ? 1 : 0) + (second->offset ? 1 : 0) < fewest_offsets) return std::nullopt;
  std::optional<LengthPair> position = to_position(*first, *second);
  if (position) in = ahead;
  return position;
}

std::optional<Length> take_one_axis(TokenStream& in, const ValueContext& context,
                                    bool (Component::*fits_axis)() const) {
  if (std::optional<Length> offset = parse_length(in, context)) return offset;
  TokenStream ahead = in;
  const std::optional<Component> component = take_edge_with_offset(ahead, context);
  if (!component || !(*component.*fits_axis)()) return std::nullopt;
  in = ahead;
  return component->to_length();
}

}  // namespace

Length from_far_edge(const Length& offset) {
  return weighted_sum(Length::percentage(100), 1, offset, -1);
}

std::optional<LengthPair> parse_short_position(TokenStream& in, const ValueContext& context) {
  TokenStream ahead = in;
  const std::optional<Component> first = take_edge_or_offset(ahead, context);
  if (!first) return std::nullopt;
  const Component second = take_edge_or_offset(ahead, context).value_or(Component{Edge::Center});
  std::optional<LengthPair> position = to_position(*first, second);
  if (position) in = ahead;
  return position;
}

std::optional<LengthPair> parse_position(TokenStream& in, const ValueContext& context) {
  if (std::optional<LengthPair> position = take_long_position(in, context, 2)) return position;
  return parse_short_position(in, context);
}

std::optional<LengthPair> parse_background_position(TokenStream& in, const ValueContext& context) {
  if (std::optional<LengthPair> position = take_long_position(in, context, 1)) return position;
  return parse_short_position(in, context);
}

std::optional<Length> parse_position_x(TokenStream& in, const ValueContext& context) {
  return take_one_axis(in, context, &Component::can_be_x);
}

std::optional<Length> parse_position_y(TokenStream& in, const ValueContext& context) {
  return take_one_axis(in, context, &Component::can_be_y);
}

}  // namespace askew::css
