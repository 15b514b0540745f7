#include "layout/layout.h"

#include <algorithm>
#include <utility>

#include "layout/context.h"
#include "layout/dump.h"
#include "layout/inline/folding.h"
#include "layout/inline/line_cache.h"
#include "layout/positioned/page_placement.h"
#include "layout/sizing.h"
#include "layout/tree/anonymous_boxes.h"
#include "layout/tree/box_parts.h"
#include "layout/tree/box_tree.h"
#include "layout/tree/flow_boxes.h"

namespace askew::layout {

struct KeptBoxes {
  KeptBoxes(const LayoutInput& layout_input, Box outermost)
      : input(layout_input), viewport(std::move(outermost)) {}

  LayoutInput input;
  Box viewport;
  std::optional<Context> unfolding;
};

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

const css::StyledNode* overflow_source_of(const css::StyledNode& root) {
  const css::StyledNode* body = propagating_body(root);
  return body && !has_overflow(root.style()) ? body : &root;
}

// https://drafts.csswg.org/css-writing-modes-4/#principal-flow
Box viewport_box(const LayoutInput& input) {
  Box viewport = build_box_tree(input, overflow_source_of(input.root));
  if (viewport.children.empty()) return viewport;
  const css::StyledNode* body = propagating_body(input.root);
  const WritingMode mode = (body ? *body : input.root).style().writing_mode;
  for (Box* box : {&viewport, &viewport.children.front()}) {
    if (box->style->writing_mode != mode) own_style(*box).writing_mode = mode;
  }
  add_flow_boxes(input, viewport);
  return viewport;
}

// The root's gutter is the viewport's, whose scrollbars are always at the right and the bottom.
LogicalEdges viewport_gutter(const css::Style& root) {
  LogicalEdges gutter = scrollbar_gutter_of(root);
  if (is_rtl(root)) std::swap(gutter.line_left, gutter.line_right);
  return gutter;
}

// The first few hundred, which is enough to learn the page's fonts. White space may collapse away,
// and its font is then never asked for.
void add_text_styles(const Box& box, std::vector<const css::Style*>& styles) {
  constexpr std::size_t kMostStyles = 256;
  const bool is_new = box.kind == Box::Kind::Text && !is_collapsible_space(box) &&
                      std::find(styles.rbegin(), styles.rend(), box.style.get()) == styles.rend();
  if (is_new) styles.push_back(box.style.get());
  for (const Box& child : box.children) {
    if (styles.size() < kMostStyles) add_text_styles(child, styles);
  }
}

FragmentTree lay_out_boxes(std::shared_ptr<KeptBoxes> boxes) {
  const LayoutInput& input = boxes->input;
  const Box& viewport = boxes->viewport;
  boxes->unfolding.reset();
  FragmentTree tree{.viewport = input.viewport, .boxes = std::move(boxes)};
  if (viewport.children.empty()) return tree;

  Context context(input);
  const LogicalSize size = to_logical(input.viewport, viewport.style->writing_mode);
  const auto laid_out =
      context.lay_out(viewport, {.inline_size = size.inline_size,
                                 .block_size = size.block_size,
                                 .border = viewport_gutter(*viewport.children.front().style)});
  Fragment page = place_on_page(context, *laid_out, *viewport.style, {});
  tree.root = std::move(page.children.front());
  std::move(page.children.begin() + 1, page.children.end(), std::back_inserter(tree.top_layer));
  const css::StyledNode* body = propagating_body(input.root);
  tree.canvas_source = body && !has_background(input.root.style()) ? body : &input.root;
  tree.overflow_source = overflow_source_of(input.root);
  tree.writing_mode = viewport.style->writing_mode;
  tree.direction = viewport.style->direction;
  return tree;
}

}  // namespace

FragmentTree lay_out(const LayoutInput& input, std::shared_ptr<KeptBoxes> before) {
  auto boxes = std::make_shared<KeptBoxes>(input, viewport_box(input));
  allow_folding(input, boxes->viewport);
  if (before) {
    reuse_line_caches(before->viewport, boxes->viewport);
    before.reset();
  } else if (input.fonts.has_web_faces()) {
    std::vector<const css::Style*> styles;
    add_text_styles(boxes->viewport, styles);
    input.fonts.unpack_faces_for(styles, input.threads);
  }
  return lay_out_boxes(std::move(boxes));
}

FragmentTree lay_out_resized(FragmentTree before, Size viewport) {
  std::shared_ptr<KeptBoxes> boxes = std::exchange(before, {}).boxes;
  boxes->input.viewport = viewport;
  return lay_out_boxes(std::move(boxes));
}

void unfold(const FragmentTree& tree, const Fragment& block) {
  if (!block.folded || !block.children.empty()) return;
  KeptBoxes& boxes = *tree.boxes;
  Context& context = boxes.unfolding ? *boxes.unfolding : boxes.unfolding.emplace(boxes.input);
  const LogicalOffset origin{block.lines_offset.x, block.lines_offset.y};
  block.children =
      place_lines_on_page(context, unfold_lines(context, *block.folded, origin), block.box);
}

void unfold_all(const FragmentTree& tree, const Fragment& fragment) {
  unfold(tree, fragment);
  for (const Fragment& child : fragment.children) unfold_all(tree, child);
}

std::string dump_boxes(const LayoutInput& input) { return dump(viewport_box(input)); }

}  // namespace askew::layout
