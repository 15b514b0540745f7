#pragma once

#include "css/values/motion_values.h"
#include "css/values/parse.h"

// The values of the `offset` properties and of the timeline properties.
namespace askew::css {

std::optional<OffsetPath> parse_offset_path(TokenStream& in, const ValueContext& context);
std::optional<OffsetPoint> parse_offset_position(TokenStream& in, const ValueContext& context);
std::optional<OffsetPoint> parse_offset_anchor(TokenStream& in, const ValueContext& context);
std::optional<OffsetRotate> parse_offset_rotate(TokenStream& in, const ValueContext& context);

// A <dashed-ident>; `none` gives an empty name.
std::optional<std::string> parse_timeline_name(TokenStream& in, const ValueContext& context);
std::optional<TimelineInset> parse_timeline_inset(TokenStream& in, const ValueContext& context);
std::optional<AnimationTimeline> parse_timeline(TokenStream& in, const ValueContext& context);
std::optional<RangeBoundary> parse_range_boundary(TokenStream& in, const ValueContext& context);
// Names, or the one item "all".
std::optional<std::vector<std::string>> parse_timeline_scope(TokenStream& in,
                                                             const ValueContext& context);

// Empties a list that holds only the default item.
template <typename Item>
void drop_default_item(std::vector<Item>& list) {
  if (list.size() == 1 && list.front() == Item{}) list.clear();
}

template <auto ParseItem>
auto parse_sparse_list(TokenStream& in, const ValueContext& context) {
  auto list = parse_comma_list<ParseItem>(in, context);
  if (list) drop_default_item(*list);
  return list;
}

}  // namespace askew::css
