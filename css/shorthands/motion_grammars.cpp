#include "css/shorthands/grammars.h"
#include "css/values/grammar.h"
#include "css/values/motion_parse.h"

// The shorthands of motion paths and scroll-driven animations.
namespace askew::css {

// https://drafts.csswg.org/motion-1/#offset-shorthand
bool read_offset(DeclarationReader& reader) {
  const bool has_position = reader.take(PropertyId::offset_position);
  const bool has_path = reader.take(PropertyId::offset_path);
  if (has_path) {
    const bool has_distance = reader.take(PropertyId::offset_distance);
    if (reader.take(PropertyId::offset_rotate) && !has_distance) {
      reader.take(PropertyId::offset_distance);
    }
  }
  if (!has_position && !has_path) return false;
  return !reader.in.take_delimiter('/') || reader.take(PropertyId::offset_anchor);
}

// https://drafts.csswg.org/scroll-animations-1/#animation-range
bool read_animation_range(DeclarationReader& reader) {
  Style& style = reader.style;
  do {
    const std::optional<RangeBoundary> start = parse_range_boundary(reader.in, reader.context);
    if (!start) return false;
    style.animation_range_start.push_back(*start);
    style.animation_range_end.push_back(
        parse_range_boundary(reader.in, reader.context).value_or(RangeBoundary{start->name}));
  } while (reader.in.take_comma());
  drop_default_item(style.animation_range_start);
  drop_default_item(style.animation_range_end);
  return true;
}

bool read_scroll_timeline(DeclarationReader& reader) {
  Style& style = reader.style;
  do {
    const std::optional<std::string> name = parse_timeline_name(reader.in, reader.context);
    if (!name) return false;
    style.scroll_timeline_name.push_back(*name);
    style.scroll_timeline_axis.push_back(
        parse_keyword<ScrollAxis>(reader.in, reader.context).value_or(ScrollAxis::Block));
  } while (reader.in.take_comma());
  drop_default_item(style.scroll_timeline_name);
  drop_default_item(style.scroll_timeline_axis);
  return true;
}

bool read_view_timeline(DeclarationReader& reader) {
  Style& style = reader.style;
  do {
    const std::optional<std::string> name = parse_timeline_name(reader.in, reader.context);
    if (!name) return false;
    std::optional<ScrollAxis> axis;
    std::optional<TimelineInset> inset;
    while (take_once(axis, reader.in, reader.context, parse_keyword<ScrollAxis>) ||
           take_once(inset, reader.in, reader.context, parse_timeline_inset)) {
    }
    style.view_timeline_name.push_back(*name);
    style.view_timeline_axis.push_back(axis.value_or(ScrollAxis::Block));
    style.view_timeline_inset.push_back(inset.value_or(TimelineInset{}));
  } while (reader.in.take_comma());
  drop_default_item(style.view_timeline_name);
  drop_default_item(style.view_timeline_axis);
  drop_default_item(style.view_timeline_inset);
  return true;
}

}  // namespace askew::css
