#include "transforms/content_bounds.h"

#include "layout/sizing.h"
#include "layout/svg/svg_content.h"
#include "layout/svg/svg_layout.h"
#include "transforms/ink.h"
#include "transforms/rules.h"

namespace askew::transforms {
namespace {

using layout::Fragment;

// None of this changes without a new layout.
bool may_leave_its_box(const Fragment& fragment) {
  const css::Style& style = fragment.style();
  return style.position == css::Positioning::Fixed || style.position == css::Positioning::Sticky ||
         transform_trigger(*fragment.node) || style.perspective ||
         style.transform_style == css::TransformStyle::Preserve3d || !style.backdrop_filter.empty();
}

bool keeps_svg_inside(const Fragment& fragment) {
  return fragment.svg->viewport && !layout::names_svg_element(fragment.style());
}

Rect bounds_of_folded_lines(const Fragment& block) {
  return block.from_lines(block.folded->boxes.spanning(block.folded->glyph_ink));
}

}  // namespace

struct ContentBounds::Extent {
  std::optional<Rect> rect;
  bool is_bounded = true;
  bool has_filter = false;
  bool awaits_containing_block = false;  // It has an absolute box that belongs further out.

  void add(const Rect& other) { rect = rect.value_or(other).spanning(other); }
  void add(const Extent& other) {
    if (other.rect) add(*other.rect);
    is_bounded &= other.is_bounded;
    has_filter |= other.has_filter;
    awaits_containing_block |= other.awaits_containing_block;
  }
};

ContentBounds::ContentBounds(const layout::FragmentTree& tree)
    : overflow_source_(tree.overflow_source) {
  measure_content(tree.root);
}

std::optional<Rect> ContentBounds::of(const Fragment& block) const {
  if (block.folded) return bounds_of_folded_lines(block);
  const auto found = bounds_.find(&block);
  return found == bounds_.end() ? std::nullopt : std::optional(found->second);
}

ContentBounds::Extent ContentBounds::measure_content(const Fragment& fragment) {
  if (fragment.folded) return {bounds_of_folded_lines(fragment)};
  Extent content;
  for (const Fragment& child : fragment.children) content.add(measure(child));
  if (fragment.kind != Fragment::Kind::Block) return content;
  if (content.awaits_containing_block && fragment.node) {
    content.awaits_containing_block = fragment.style().position == css::Positioning::Static &&
                                      !holds_fixed(*fragment.node, fragment.kind);
  }
  if (content.rect && content.is_bounded && !content.awaits_containing_block) {
    bounds_[&fragment] = *content.rect;
  }
  return content;
}

ContentBounds::Extent ContentBounds::measure(const Fragment& fragment) {
  if (fragment.kind == Fragment::Kind::Text) return {fragment.box.spanning(text_ink(fragment, 0))};
  Extent extent =
      fragment.svg ? Extent{.is_bounded = keeps_svg_inside(fragment)} : measure_content(fragment);
  const bool clips = fragment.kind == Fragment::Kind::Block && fragment.node != overflow_source_ &&
                     layout::is_scroll_container(fragment.style());
  if (clips && !extent.awaits_containing_block) extent.rect.reset();
  extent.add(fragment.box);
  if (const layout::TableContent* table = fragment.table()) {
    for (const layout::CollapsedBorder& border : table->borders) {
      extent.add(border.rect.moved(fragment.box.origin()));
    }
    for (const Rect& cell : table->cells) extent.add(cell.moved(fragment.box.origin()));
  }
  // The reach of one filter is allowed for, but not of one upon another.
  const bool has_filter = !fragment.style().filter.empty();
  if ((fragment.node && may_leave_its_box(fragment)) || (has_filter && extent.has_filter)) {
    extent.is_bounded = false;
  }
  extent.has_filter |= has_filter;
  extent.awaits_containing_block |= fragment.role == Fragment::Role::OutOfFlow;
  return extent;
}

}  // namespace askew::transforms
