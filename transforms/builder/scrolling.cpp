#include "transforms/builder/scrolling.h"

#include <algorithm>

#include "geometry/projection.h"

namespace askew::transforms {
namespace {

using css::Overflow;
using layout::Fragment;

bool is_scrollable(Overflow overflow) {
  return overflow != Overflow::Visible && overflow != Overflow::Clip;
}

const css::Style& overflow_style(const Fragment* fragment, const layout::FragmentTree& tree) {
  if (fragment) return fragment->style();
  return tree.overflow_source ? tree.overflow_source->style() : css::Style::initial();
}

// The padding after the content can be scrolled to. It follows the layout, not the transforms.
Rect padded_content(const Fragment& scroller) {
  Rect content = scroller.content_box();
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

}  // namespace

bool takes_overflow(const Fragment& fragment, const Walk& walk) {
  const bool is_container = fragment.kind == Fragment::Kind::Block ||
                            fragment.kind == Fragment::Kind::TableCell ||
                            fragment.kind == Fragment::Kind::Table;
  return is_container && fragment.node && !fragment.children.empty() &&
         fragment.node != walk.build->tree.overflow_source;
}

bool is_scroll_container(const css::Style& style) {
  return is_scrollable(style.overflow_x) || is_scrollable(style.overflow_y);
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
  const css::Style& style = (scroller.fragment ? *scroller.fragment : build.tree.root).style();
  // Overflow before the start of the text cannot be reached.
  const bool leftwards = style.direction == css::Direction::Rtl;
  build.scene.scrollers[scroller.index].range =
      Rect::from_sides(leftwards ? content.x - port.x : 0, 0,
                       leftwards ? 0 : content.right() - port.right(),
                       content.bottom() - port.bottom())
          .snapped(build.options.device_scale);
}

void add_scrollable_overflow(const Fragment& fragment, const Walk& walk) {
  const ContainingBlockContext& context = walk.current;
  if (!context.scroller || !context.adds_overflow || fragment.kind == Fragment::Kind::Svg) return;
  const Rect box = fragment.box.moved(context.offset);
  const bool is_transformed = context.to_scroller != &context.scroller->to_content;
  const Rect reached = is_transformed ? project_bounds(*context.to_scroller, box)
                                      : box.moved(context.to_scroller->map(Point{}));
  if (reached.size() != Size{}) {
    context.scroller->overflow = context.scroller->overflow.spanning(reached);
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
