#include "layout/positioned/page_placement.h"

#include <deque>
#include <unordered_map>

#include "layout/positioned/absolute.h"
#include "layout/sizing.h"
#include "layout/svg/svg_layout.h"

namespace askew::layout {
namespace {

using Kind = Fragment::Kind;

// A box that is the containing block of out-of-flow descendants.
struct Holder {
  ContainingBlock block;
  const LaidOut* grid = nullptr;  // For a grid container, with the origin of its border box.
  Point grid_origin;
  bool has_first_line = false;  // For an inline box, whose rectangle grows line by line.
};

// What a fragment needs to know of its ancestors.
struct Surroundings {
  Point origin;  // Of its parent's border box.
  double percentage_width = 0;
  std::optional<double> percentage_height;
  bool is_rtl = false;
  const Holder* absolute_holder = nullptr;
  const Holder* fixed_holder = nullptr;
};

// An out-of-flow box waits until its containing block is complete.
struct WaitingBox {
  Fragment* fragment;
  const Placed* placed;
  const LaidOut* parent;
  Surroundings surroundings;
};

// Text takes its element's style, and a table's position belongs to its wrapper.
bool has_own_position(const Fragment& fragment) {
  return fragment.node && fragment.kind != Kind::Text && fragment.kind != Kind::Table;
}

bool is_part_of_inline(const Fragment& fragment) {
  return fragment.kind == Kind::Inline || fragment.kind == Kind::BlockInInline;
}

// https://drafts.csswg.org/css-position-3/#relpos-insets
Point relative_offset(const css::Style& style, const Placed& placed, const Surroundings& around) {
  if (style.position != css::Positioning::Relative) return {};
  const auto& area = placed.containing_block;
  const auto resolve = [](const css::LengthOrAuto& inset, std::optional<double> basis) {
    const bool is_auto = !inset || (inset->has_percentage() && !basis);
    return is_auto ? std::nullopt : std::optional(snap(inset->resolve(basis.value_or(0))));
  };
  const double width = area ? area->width : around.percentage_width;
  const std::optional<double> height = area ? area->height : around.percentage_height;
  const std::optional<double> left = resolve(style.left, width);
  const std::optional<double> right = resolve(style.right, width);
  return {right && (!left || around.is_rtl) ? -*right : left.value_or(0),
          resolve(style.top, height).value_or(-resolve(style.bottom, height).value_or(0))};
}

// An inline containing block runs from the start of its first line to the end of its last.
// https://drafts.csswg.org/css-position-3/#def-cb
void extend_inline_holder(Holder& holder, const Fragment& part) {
  const Rect box = part.padding_box();
  Rect& rect = holder.block.rect;
  if (!holder.has_first_line) {
    holder.has_first_line = true;
    rect = box;
  } else if (box.y == rect.y) {
    rect = rect.spanning(box);
  } else if (part.kind == Kind::BlockInInline || box.height > 0) {
    const bool rtl = is_rtl(part.style());
    const double left = rtl ? std::min(box.x, rect.right()) : rect.x;
    const double right = rtl ? rect.right() : std::max(box.right(), rect.x);
    rect = Rect::from_sides(left, rect.y, right, std::max(box.bottom(), rect.y));
  }
}

Rect containing_rect(const Fragment& fragment, const LaidOut& laid_out) {
  if (fragment.kind != Kind::TableWrapper) return fragment.padding_box();
  for (const Placed& child : laid_out.children) {
    if (child.laid_out && child.laid_out->fragment.kind == Kind::Table) {
      return fragment.box.inset(child.laid_out->fragment.border);
    }
  }
  return fragment.box;
}

class PagePlacer {
 public:
  explicit PagePlacer(Context& context) : context_(context) {}

  Fragment place_all(const LaidOut& outermost, const css::Style& style, Point origin);

 private:
  void place(Fragment& fragment, const Placed& placed, const Surroundings& around);
  void place_children(Fragment& fragment, const LaidOut& laid_out, const Surroundings& inside);
  void place_out_of_flow(const WaitingBox& waiting);
  Surroundings surroundings_inside(const Fragment& fragment, const LaidOut& laid_out,
                                   Surroundings around);
  const Holder& holder_for(const Fragment& fragment, const LaidOut& laid_out);

  Context& context_;
  std::deque<Holder> holders_;
  std::unordered_map<const css::StyledNode*, Holder> inline_holders_;
  std::deque<WaitingBox> waiting_;
};

Fragment PagePlacer::place_all(const LaidOut& outermost, const css::Style& style, Point origin) {
  Fragment fragment = outermost.fragment;
  fragment.box = fragment.box.moved(origin);
  const Holder holder{{fragment.box, &style}};
  place_children(
      fragment, outermost,
      {origin, fragment.box.width, fragment.box.height, is_rtl(style), &holder, &holder});
  for (; !waiting_.empty(); waiting_.pop_front()) place_out_of_flow(waiting_.front());
  return fragment;
}

void PagePlacer::place(Fragment& fragment, const Placed& placed, const Surroundings& around) {
  const LaidOut& laid_out = *placed.laid_out;
  fragment = laid_out.fragment;
  fragment.margin = placed.margin;
  fragment.box = fragment.box.moved(around.origin + placed.offset);
  if (fragment.kind == Kind::Text) return;
  if (has_own_position(fragment)) {
    fragment.box = fragment.box.moved(relative_offset(fragment.style(), placed, around));
  }
  if (laid_out.holds_svg) {
    lay_out_svg_content(context_, fragment);
  } else {
    place_children(fragment, laid_out, surroundings_inside(fragment, laid_out, around));
  }
  if (has_own_position(fragment)) attach_svg_references(context_, fragment);
}

void PagePlacer::place_children(Fragment& fragment, const LaidOut& laid_out,
                                const Surroundings& inside) {
  fragment.children.resize(laid_out.children.size());
  for (std::size_t i = 0; i < laid_out.children.size(); ++i) {
    const Placed& child = laid_out.children[i];
    if (child.out_of_flow) {
      waiting_.push_back({&fragment.children[i], &child, &laid_out, inside});
    } else {
      place(fragment.children[i], child, inside);
    }
  }
}

void PagePlacer::place_out_of_flow(const WaitingBox& waiting) {
  const Box& box = *waiting.placed->out_of_flow;
  Surroundings around = waiting.surroundings;
  const Holder& holder = box.style->position == css::Positioning::Fixed ? *around.fixed_holder
                                                                        : *around.absolute_holder;
  ContainingBlock container = holder.block;
  if (holder.grid) {
    container.rect = grid_area_of(*holder.grid, *box.style).moved(holder.grid_origin);
  }
  StaticPosition static_position = waiting.placed->static_position;
  static_position.area = static_position.area.moved(around.origin);
  // A grid's own child aligns in its grid area.
  if (waiting.parent == holder.grid) static_position.area = container.rect;
  around.origin = {};
  place(*waiting.fragment, lay_out_absolute(context_, box, container, static_position), around);
}

Surroundings PagePlacer::surroundings_inside(const Fragment& fragment, const LaidOut& laid_out,
                                             Surroundings around) {
  around.origin = fragment.box.origin();
  if (!is_part_of_inline(fragment)) {
    const Rect content = fragment.content_box();
    around.percentage_width = content.width;
    const bool is_table_box = fragment.kind == Kind::Table || fragment.kind == Kind::TablePart;
    if (laid_out.has_definite_height || (is_table_box && fragment.style().height.is_length())) {
      around.percentage_height = content.height;
    } else if (fragment.node) {
      around.percentage_height.reset();
    }
    if (fragment.node) around.is_rtl = is_rtl(fragment.style());
  }
  if (!has_own_position(fragment)) return around;
  const bool holds_fixed = context_.input().holds_fixed(
      *fragment.node, is_part_of_inline(fragment) ? Kind::Inline : fragment.kind);
  if (holds_fixed || fragment.style().position != css::Positioning::Static) {
    around.absolute_holder = &holder_for(fragment, laid_out);
    if (holds_fixed) around.fixed_holder = around.absolute_holder;
  }
  return around;
}

const Holder& PagePlacer::holder_for(const Fragment& fragment, const LaidOut& laid_out) {
  if (is_part_of_inline(fragment)) {
    Holder& holder = inline_holders_[fragment.node];
    holder.block.style = &fragment.style();
    extend_inline_holder(holder, fragment);
    return holder;
  }
  holders_.push_back({{containing_rect(fragment, laid_out), &fragment.style()},
                      laid_out.grid ? &laid_out : nullptr,
                      fragment.box.origin()});
  return holders_.back();
}

}  // namespace

Fragment place_on_page(Context& context, const LaidOut& outermost, const css::Style& style,
                       Point origin) {
  return PagePlacer(context).place_all(outermost, style, origin);
}

}  // namespace askew::layout
