#include "transforms/builder/scrolling.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "geometry/projection.h"
#include "layout/sizing.h"

namespace askew::transforms {
namespace {

using css::Overflow;
using layout::Fragment;

const css::Style& overflow_style(const Fragment* fragment, const layout::FragmentTree& tree) {
  if (fragment) return fragment->style();
  return tree.overflow_source ? tree.overflow_source->style() : css::Style::initial();
}

// The padding after the content can be scrolled to. It follows the layout, not the transforms.
Rect padded_content(const Fragment& scroller) {
  Rect content = scroller.content_box();
  if (scroller.folded) content = content.united(scroller.from_lines(scroller.folded->margin_boxes));
  for (const Fragment& child : scroller.children) {
    if (child.role != Fragment::Role::OutOfFlow) {
      content = content.united(child.margin_box());
    }
  }
  return content.outset(scroller.padding);
}

// A box along one axis.
struct Extent {
  double start;
  double end;
};

double sticky_shift_along(Extent box, Extent view, Extent room, std::optional<double> start_inset,
                          std::optional<double> end_inset) {
  double shift = 0;
  if (end_inset) {
    shift = std::max(std::min(0.0, view.end - *end_inset - box.end),
                     std::min(0.0, room.start - box.start));
  }
  if (start_inset) {
    shift += std::min(std::max(0.0, view.start + *start_inset - (box.start + shift)),
                      std::max(0.0, room.end - (box.end + shift)));
  }
  return shift;
}

// The viewport takes its snapping from the root element, wherever its overflow comes from.
const css::Style& snapping_style(const Fragment* fragment, const layout::FragmentTree& tree) {
  return (fragment ? *fragment : tree.root).style();
}

// The corner that a scroller's content starts from. Overflow beyond it cannot be reached.
struct ScrollOrigin {
  bool is_at_right = false;
  bool is_at_bottom = false;
};

// https://drafts.csswg.org/css-overflow-3/#scroll-origin
ScrollOrigin scroll_origin(const Fragment* fragment, const layout::FragmentTree& tree) {
  const css::Style& style = snapping_style(fragment, tree);
  const WritingMode mode = fragment ? style.writing_mode : tree.writing_mode;
  bool reverses_inline = (fragment ? style.direction : tree.direction) == css::Direction::Rtl;
  bool reverses_block = false;
  if (fragment &&
      (style.display == css::Display::Flex || style.display == css::Display::InlineFlex)) {
    using enum css::FlexDirection;
    const bool is_row = style.flex_direction == Row || style.flex_direction == RowReverse;
    const bool reverses_main =
        style.flex_direction == RowReverse || style.flex_direction == ColumnReverse;
    const bool reverses_cross = style.flex_wrap == css::FlexWrap::WrapReverse;
    reverses_inline = reverses_inline != (is_row ? reverses_main : reverses_cross);
    reverses_block = is_row ? reverses_cross : reverses_main;
  }
  const Side inline_side =
      physical_side(reverses_inline ? LogicalSide::LineRight : LogicalSide::LineLeft, mode);
  const Side block_side =
      physical_side(reverses_block ? LogicalSide::BlockEnd : LogicalSide::BlockStart, mode);
  return {inline_side == Side::Right || block_side == Side::Right,
          inline_side == Side::Bottom || block_side == Side::Bottom};
}

// https://drafts.csswg.org/css-scroll-snap-1/#scroll-padding
Edges scroll_padding_of(const css::Style& style, Size port) {
  const auto resolve = [](const css::LengthOrAuto& padding, double basis) {
    return padding ? padding->resolve(basis) : 0;
  };
  return {resolve(style.scroll_padding_top, port.height),
          resolve(style.scroll_padding_right, port.width),
          resolve(style.scroll_padding_bottom, port.height),
          resolve(style.scroll_padding_left, port.width)};
}

// `runs_backwards` says whether the text starts at the axis' right or bottom end.
// https://drafts.csswg.org/css-scroll-snap-1/#scroll-snap-align
void add_snap_range(SnapPositions& positions, css::SnapEdge edge, Extent area, Extent port,
                    bool runs_backwards) {
  if (edge == css::SnapEdge::None) return;
  const double at_start = area.start - port.start;
  const double at_end = area.end - port.end;
  double offset = (edge == css::SnapEdge::Start) != runs_backwards ? at_start : at_end;
  if (edge == css::SnapEdge::Center) offset = (at_start + at_end) / 2;
  positions.ranges.push_back(at_start < at_end ? SnapPositions::Range{at_start, at_end}
                                               : SnapPositions::Range{offset, offset});
}

// `box` is the fragment's, in the scroller's content.
void add_snap_area(const Fragment& fragment, const Rect& box, const OpenScroller& scroller,
                   Build& build) {
  const css::Style& style = fragment.style();
  const css::Style& container = snapping_style(scroller.fragment, build.tree);
  const css::SnapAxis axis = container.scroll_snap_type.axis;
  if (axis == css::SnapAxis::None || fragment.kind == Fragment::Kind::Text) return;
  Scroller& record = build.scene.scrollers[scroller.index];
  const Rect port = scroller.port.inset(record.scroll_padding);
  const Rect area = box.outset(scroll_margin_of(style));
  const bool vertical = is_vertical(container.writing_mode);
  const bool rtl = container.direction == css::Direction::Rtl;
  const css::SnapAlignment align = style.scroll_snap_align;
  using enum css::SnapAxis;
  if (axis == Both || axis == X || axis == (vertical ? Block : Inline)) {
    add_snap_range(record.snap_x, vertical ? align.block_axis : align.inline_axis,
                   {area.x, area.right()}, {port.x, port.right()},
                   vertical ? container.physical(LogicalSide::BlockStart) == Side::Right : rtl);
  }
  if (axis == Both || axis == Y || axis == (vertical ? Inline : Block)) {
    add_snap_range(record.snap_y, vertical ? align.inline_axis : align.block_axis,
                   {area.y, area.bottom()}, {port.y, port.bottom()}, vertical && rtl);
  }
}

// Keeps the positions to whole pixels that can be scrolled to.
void settle_snap_positions(SnapPositions& positions, Extent range, double reach, double scale) {
  const auto settled = [&](double offset) {
    return std::clamp(std::round(offset * scale) / scale, range.start, range.end);
  };
  for (SnapPositions::Range& each : positions.ranges) {
    each = {settled(each.low), settled(each.high)};
  }
  if (!positions.ranges.empty()) positions.reach = reach;
}

// Nothing if it is no part of any scroller's overflow.
std::optional<Rect> in_scrolled_content(const Rect& rect, const Walk& walk) {
  const ContainingBlockContext& context = walk.current;
  if (!context.scroller || !context.adds_overflow) return std::nullopt;
  const Rect box = rect.moved(context.offset);
  const bool is_transformed = context.to_scroller != &context.scroller->to_content;
  return is_transformed ? project_bounds(*context.to_scroller, box)
                        : box.moved(context.to_scroller->map(Point{}));
}

}  // namespace

Edges scroll_margin_of(const css::Style& style) {
  return {style.scroll_margin_top, style.scroll_margin_right, style.scroll_margin_bottom,
          style.scroll_margin_left};
}

bool takes_overflow(const Fragment& fragment, const Walk& walk) {
  const bool clips_captions = fragment.kind == Fragment::Kind::TableWrapper &&
                              fragment.style().contain.paint &&
                              !layout::is_scroll_container(fragment.style());
  const bool is_container = fragment.kind == Fragment::Kind::Block ||
                            fragment.kind == Fragment::Kind::TableCell ||
                            fragment.kind == Fragment::Kind::Table || clips_captions;
  return is_container && fragment.node && fragment.has_children() &&
         fragment.node != walk.build->tree.overflow_source;
}

Point scroll_offset_of(const css::StyledNode* node, const SceneOptions& options) {
  const auto found = options.scroll.find(node);
  return found == options.scroll.end() ? Point{} : found->second;
}

void open_scroller(const Fragment* fragment, Walk& walk, OpenScroller& scroller) {
  Build& build = *walk.build;
  const css::Style& style = overflow_style(fragment, build.tree);
  const auto user_scrolls = [&](Overflow overflow) {
    return overflow == Overflow::Auto || overflow == Overflow::Scroll ||
           (!fragment && overflow == Overflow::Visible);
  };
  scroller.fragment = fragment;
  scroller.index = build.scene.scrollers.size();
  scroller.port = fragment ? fragment->padding_box() : Rect::at({}, build.tree.viewport);

  Scroller& record = build.scene.scrollers.emplace_back();
  record.node = fragment ? fragment->node : nullptr;
  record.port = scroller.port.moved(walk.current.offset);
  record.visible =
      walk.current.clip ? record.port.intersected(walk.current.clip->bounds) : record.port;
  if (walk.unseen != Unseen::No) record.visible = {};
  record.to_viewport = walk.system->to_viewport;
  record.offset = scroll_offset_of(record.node, build.options);
  record.scroll_padding =
      scroll_padding_of(snapping_style(fragment, build.tree), scroller.port.size());
  record.user_scrolls_x = user_scrolls(style.overflow_x);
  record.user_scrolls_y = user_scrolls(style.overflow_y);

  scroller.view = (fragment ? fragment->content_box() : scroller.port).moved(record.offset);
  scroller.overflow = fragment ? padded_content(*fragment) : build.tree.root.margin_box();
  walk.current.offset += -record.offset;
  scroller.to_content = Matrix::translation(-walk.current.offset);
  walk.current.scroller = &scroller;
  walk.current.to_scroller = &scroller.to_content;
  walk.current.adds_overflow = true;
  walk.current.sticky_shift = {};
}

void close_scroller(const OpenScroller& scroller, Build& build) {
  const Rect& port = scroller.port;
  const Rect content = scroller.overflow.spanning(port);
  const ScrollOrigin origin = scroll_origin(scroller.fragment, build.tree);
  const double scale = build.options.device_scale;
  Scroller& record = build.scene.scrollers[scroller.index];
  record.range = Rect::from_sides(origin.is_at_right ? content.x - port.x : 0,
                                  origin.is_at_bottom ? content.y - port.y : 0,
                                  origin.is_at_right ? 0 : content.right() - port.right(),
                                  origin.is_at_bottom ? 0 : content.bottom() - port.bottom())
                     .snapped(scale);

  // `proximity` snaps within this share of the view, as in Chromium.
  constexpr double kProximity = 1.0 / 3;
  const bool is_mandatory =
      snapping_style(scroller.fragment, build.tree).scroll_snap_type.is_mandatory;
  const auto reach = [&](double size) {
    return is_mandatory ? std::numeric_limits<double>::infinity() : size * kProximity;
  };
  const Rect& range = record.range;
  settle_snap_positions(record.snap_x, {range.x, range.right()}, reach(port.width), scale);
  settle_snap_positions(record.snap_y, {range.y, range.bottom()}, reach(port.height), scale);
}

std::optional<Rect> add_scrollable_overflow(const Rect& rect, const Walk& walk) {
  const std::optional<Rect> reached = in_scrolled_content(rect, walk);
  if (reached && reached->size() != Size{}) {
    walk.current.scroller->overflow = walk.current.scroller->overflow.spanning(*reached);
  }
  return reached;
}

bool could_add_scrollable_overflow(const Rect& rect, const Walk& walk) {
  const std::optional<Rect> reached = in_scrolled_content(rect, walk);
  return reached && !walk.current.scroller->overflow.contains(*reached);
}

void add_scrollable_overflow(const Fragment& fragment, const Walk& walk) {
  if (fragment.kind == Fragment::Kind::Svg) return;
  const std::optional<Rect> reached = add_scrollable_overflow(fragment.box, walk);
  if (reached && fragment.node && fragment.style().scroll_snap_align != css::SnapAlignment{}) {
    add_snap_area(fragment, *reached, *walk.current.scroller, *walk.build);
  }
}

Point sticky_shift(const Fragment& fragment, const Walk& walk) {
  const OpenScroller* scroller = walk.current.scroller;
  if (!walk.container) return {};
  const Rect view = (scroller ? scroller->view : Rect::at({}, walk.build->tree.viewport))
                        .moved(-walk.current.sticky_shift);
  const bool is_scroller_child = scroller && scroller->fragment == walk.container;
  const Rect container = is_scroller_child ? scroller->overflow.inset(walk.container->padding)
                                           : walk.container->content_box();
  const Rect room = container.inset(fragment.margin);
  const Rect& box = fragment.box;
  const auto inset = [&](Side side, double basis) {
    const css::LengthOrAuto& value = fragment.style().inset(side);
    return value ? std::optional(value->resolve(basis)) : std::nullopt;
  };
  return {
      sticky_shift_along({box.x, box.right()}, {view.x, view.right()}, {room.x, room.right()},
                         inset(Side::Left, view.width), inset(Side::Right, view.width)),
      sticky_shift_along({box.y, box.bottom()}, {view.y, view.bottom()}, {room.y, room.bottom()},
                         inset(Side::Top, view.height), inset(Side::Bottom, view.height))};
}

}  // namespace askew::transforms
