#include "layout/positioned/page_placement.h"

#include <cmath>
#include <deque>
#include <unordered_map>

#include "base/invariant.h"
#include "layout/positioned/absolute.h"
#include "layout/sizing.h"
#include "layout/svg/svg_layout.h"

namespace askew::layout {
namespace {

using Kind = Fragment::Kind;

// A box that is the containing block of out-of-flow descendants.
struct PlacedContainingBlock {
  Rect rect;
  const css::Style* style = nullptr;
  const LaidOut* grid = nullptr;  // For a grid container, with its border box.
  Rect grid_box;
  bool has_first_line = false;  // For an inline box, whose rectangle grows line by line.
};

// What a fragment needs to know of its ancestors.
struct Surroundings {
  Rect parent_box;                                       // The border box.
  WritingMode writing_mode = WritingMode::HorizontalTb;  // In which the parent placed it.
  double percentage_inline_size = 0;
  std::optional<double> percentage_block_size;
  bool is_rtl = false;
  const PlacedContainingBlock* for_absolute = nullptr;
  const PlacedContainingBlock* for_fixed = nullptr;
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
  const auto resolve = [](const css::LengthOrAuto& inset, std::optional<double> basis) {
    const bool is_auto = !inset || (inset->has_percentage() && !basis);
    return is_auto ? std::nullopt : std::optional(snap(inset->resolve(basis.value_or(0))));
  };
  const auto along = [&](LogicalSide start, LogicalSide end, std::optional<double> basis,
                         bool end_wins) {
    const auto forwards = resolve(style.inset(physical_side(start, around.writing_mode)), basis);
    const auto backwards = resolve(style.inset(physical_side(end, around.writing_mode)), basis);
    return backwards && (!forwards || end_wins) ? -*backwards : forwards.value_or(0);
  };
  const std::optional<LogicalSize>& area = placed.containing_block;
  const LogicalOffset offset{
      along(LogicalSide::LineLeft, LogicalSide::LineRight,
            area ? area->inline_size : around.percentage_inline_size, around.is_rtl),
      along(LogicalSide::BlockStart, LogicalSide::BlockEnd,
            area ? area->block_size : around.percentage_block_size, false)};
  return to_physical(LogicalRect::at(offset, {}), around.writing_mode, {}).origin();
}

// An inline containing block runs from the start of its first line to the end of its last.
// https://drafts.csswg.org/css-position-3/#def-cb
void extend_inline_containing_block(PlacedContainingBlock& ancestor, const Fragment& part,
                                    WritingMode mode) {
  const LogicalRect box = to_logical(part.padding_box(), mode, {});
  const LogicalRect rect = to_logical(ancestor.rect, mode, {});
  if (!ancestor.has_first_line) {
    ancestor.has_first_line = true;
    ancestor.rect = part.padding_box();
  } else if (box.block_offset == rect.block_offset) {
    ancestor.rect = ancestor.rect.spanning(part.padding_box());
  } else if (part.kind == Kind::BlockInInline || box.block_size > 0) {
    const bool rtl = is_rtl(part.style());
    const double left = rtl ? std::min(box.inline_offset, rect.line_right()) : rect.inline_offset;
    const double right = rtl ? rect.line_right() : std::max(box.line_right(), rect.inline_offset);
    const double end = std::max(box.block_end(), rect.block_offset);
    ancestor.rect =
        to_physical(LogicalRect::from_sides(left, rect.block_offset, right, end), mode, {});
  }
}

Rect containing_rect(const Fragment& fragment, const LaidOut& laid_out) {
  if (fragment.kind != Kind::TableWrapper) return fragment.padding_box();
  for (const Placed& child : laid_out.children) {
    if (child.laid_out && child.laid_out->fragment.kind == Kind::Table) {
      return fragment.box.inset(to_physical(child.laid_out->border, laid_out.writing_mode));
    }
  }
  return fragment.box;
}

// This and the next are where layout's flow-relative results become physical.
Rect on_page(const LogicalRect& rect, WritingMode mode, const Rect& outer) {
  return to_physical(rect, mode, outer.size()).moved(outer.origin());
}

Fragment physical_fragment(const LaidOut& laid_out) {
  Fragment fragment{laid_out.fragment};
  fragment.box = Rect::at({}, to_physical(laid_out.size(), laid_out.writing_mode));
  fragment.border = to_physical(laid_out.border, laid_out.writing_mode);
  fragment.padding = to_physical(laid_out.padding, laid_out.writing_mode);
  if (!is_vertical(laid_out.writing_mode)) return fragment;
  // Until now, `top` has stood for block-start and `left` for line-left.
  const Edges continued =
      to_physical(LogicalEdges{fragment.continued_top, fragment.continued_right,
                               fragment.continued_bottom, fragment.continued_left},
                  laid_out.writing_mode);
  fragment.continued_top = continued.top;
  fragment.continued_right = continued.right;
  fragment.continued_bottom = continued.bottom;
  fragment.continued_left = continued.left;
  if (auto* text = std::get_if<TextContent>(&fragment.content)) {
    text->writing_mode = laid_out.writing_mode;
  }
  return fragment;
}

class PagePlacer {
 public:
  explicit PagePlacer(Context& context) : context_(context) {}

  Fragment place_all(const LaidOut& outermost, const css::Style& style, Point origin);
  void place(Fragment& fragment, const Placed& placed, const Surroundings& around);

 private:
  void place_children(Fragment& fragment, const LaidOut& laid_out, const Surroundings& inside);
  void place_out_of_flow(const WaitingBox& waiting);
  Surroundings surroundings_inside(const Fragment& fragment, const LaidOut& laid_out,
                                   Surroundings around);
  const PlacedContainingBlock& containing_block_for(const Fragment& fragment,
                                                    const LaidOut& laid_out);

  Context& context_;
  std::deque<PlacedContainingBlock> containing_blocks_;
  std::unordered_map<const css::StyledNode*, PlacedContainingBlock> inline_containing_blocks_;
  std::deque<WaitingBox> waiting_;
};

Fragment PagePlacer::place_all(const LaidOut& outermost, const css::Style& style, Point origin) {
  Fragment fragment = physical_fragment(outermost);
  fragment.box = fragment.box.moved(origin);
  const PlacedContainingBlock ancestor{fragment.padding_box(), &style};
  const LogicalSize size = outermost.content_box().size();
  place_children(fragment, outermost,
                 {fragment.box, outermost.writing_mode, size.inline_size, size.block_size,
                  is_rtl(style), &ancestor, &ancestor});
  for (; !waiting_.empty(); waiting_.pop_front()) place_out_of_flow(waiting_.front());
  return fragment;
}

void PagePlacer::place(Fragment& fragment, const Placed& placed, const Surroundings& around) {
  const LaidOut& laid_out = placed.laid_out->turned ? *placed.laid_out->turned : *placed.laid_out;
  fragment = physical_fragment(laid_out);
  fragment.margin = to_physical(placed.margin, around.writing_mode);
  const LogicalSize size = to_logical(fragment.box.size(), around.writing_mode);
  fragment.box =
      on_page(LogicalRect::at(placed.offset, size), around.writing_mode, around.parent_box);
  ASKEW_ASSERT(std::isfinite(fragment.box.x + fragment.box.y) && fragment.box.width >= 0);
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
  if (const Placed* lines = laid_out.folded_lines()) {
    fragment.folded = lines->folded;
    fragment.lines_offset = {lines->offset.inline_offset, lines->offset.block_offset};
    return;
  }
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
  const PlacedContainingBlock& ancestor =
      box.style->position == css::Positioning::Fixed ? *around.for_fixed : *around.for_absolute;
  const Rect containing_rect = ancestor.grid
                                   ? on_page(grid_area_of(*ancestor.grid, *box.style),
                                             ancestor.grid->writing_mode, ancestor.grid_box)
                                   : ancestor.rect;
  StaticPosition static_position =
      with_edges_in(box.style->writing_mode, waiting.placed->static_position, around.writing_mode);
  // A grid's own child aligns in its grid area.
  const Rect static_area =
      waiting.parent == ancestor.grid
          ? containing_rect
          : on_page(static_position.area, around.writing_mode, around.parent_box);

  // The box is laid out in its own writing mode, from the page's origin.
  around.writing_mode = box.style->writing_mode;
  around.parent_box = {};
  static_position.area = to_logical(static_area, around.writing_mode, {});
  const ContainingBlock container{to_logical(containing_rect, around.writing_mode, {}),
                                  ancestor.style};
  const std::size_t waiting_before = waiting_.size();
  place(*waiting.fragment, lay_out_absolute(context_, box, container, static_position), around);
  // Boxes that have begun to wait point into its result.
  if (waiting_.size() == waiting_before) context_.forget(box);
}

Surroundings PagePlacer::surroundings_inside(const Fragment& fragment, const LaidOut& laid_out,
                                             Surroundings around) {
  around.parent_box = fragment.box;
  around.writing_mode = laid_out.writing_mode;
  if (!is_part_of_inline(fragment)) {
    const LogicalRect content = laid_out.content_box();
    around.percentage_inline_size = content.inline_size;
    const bool is_table_box = fragment.kind == Kind::Table || fragment.kind == Kind::TablePart;
    const css::Sizing& specified = fragment.style().block_size();
    if (laid_out.has_definite_block_size) {
      around.percentage_block_size = content.block_size;
    } else if (is_table_box && specified.is_length()) {
      around.percentage_block_size = specified.length.resolve(content.block_size);
    } else if (fragment.node) {
      around.percentage_block_size.reset();
    }
    if (fragment.node) around.is_rtl = is_rtl(fragment.style());
  }
  if (!has_own_position(fragment)) return around;
  const bool holds_fixed = context_.input().holds_fixed(
      *fragment.node, is_part_of_inline(fragment) ? Kind::Inline : fragment.kind);
  if (holds_fixed || fragment.style().position != css::Positioning::Static) {
    around.for_absolute = &containing_block_for(fragment, laid_out);
    if (holds_fixed) around.for_fixed = around.for_absolute;
  }
  return around;
}

const PlacedContainingBlock& PagePlacer::containing_block_for(const Fragment& fragment,
                                                              const LaidOut& laid_out) {
  if (is_part_of_inline(fragment)) {
    PlacedContainingBlock& ancestor = inline_containing_blocks_[fragment.node];
    ancestor.style = &fragment.style();
    extend_inline_containing_block(ancestor, fragment, laid_out.writing_mode);
    return ancestor;
  }
  containing_blocks_.push_back({containing_rect(fragment, laid_out),
                                laid_out.source ? laid_out.source->style.get() : &fragment.style(),
                                laid_out.grid ? &laid_out : nullptr, fragment.box});
  return containing_blocks_.back();
}

}  // namespace

Fragment place_on_page(Context& context, const LaidOut& outermost, const css::Style& style,
                       Point origin) {
  return PagePlacer(context).place_all(outermost, style, origin);
}

std::vector<Fragment> place_lines_on_page(Context& context, std::span<const Placed> content,
                                          const Rect& block) {
  PagePlacer placer(context);
  std::vector<Fragment> fragments(content.size());
  for (std::size_t i = 0; i < content.size(); ++i) placer.place(fragments[i], content[i], {block});
  return fragments;
}

}  // namespace askew::layout
