#include "layout/layout.h"

#include <algorithm>

#include "base/serial.h"
#include "layout/context.h"
#include "layout/positioned/page_placement.h"
#include "layout/tree/box_tree.h"

namespace askew::layout {
namespace {

// https://drafts.csswg.org/css-backgrounds-3/#special-backgrounds
bool has_background(const css::Style& style) {
  return style.resolve(style.background_color).alpha > 0 ||
         std::any_of(style.background_image.begin(), style.background_image.end(),
                     [](const css::Image& image) { return !image.is_none(); });
}

// https://drafts.csswg.org/css-overflow-3/#overflow-propagation
bool has_overflow(const css::Style& style) {
  return style.overflow_x != css::Overflow::Visible || style.overflow_y != css::Overflow::Visible;
}

}  // namespace

FragmentTree lay_out(const LayoutInput& input) {
  FragmentTree tree{.viewport = input.viewport, .serial = Serial().value()};
  const css::StyledNode* body = propagating_body(input.root);
  const css::StyledNode* overflow_source =
      body && !has_overflow(input.root.style()) ? body : &input.root;
  const Box viewport = build_box_tree(input, overflow_source);
  if (viewport.children.empty()) return tree;

  Context context(input);
  const auto laid_out =
      context.lay_out(viewport, {.width = input.viewport.width, .height = input.viewport.height});
  Fragment page = place_on_page(context, *laid_out, *viewport.style, {});
  tree.root = std::move(page.children.front());
  tree.canvas_source = body && !has_background(input.root.style()) ? body : &input.root;
  tree.overflow_source = overflow_source;
  return tree;
}

}  // namespace askew::layout
