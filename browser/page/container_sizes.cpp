#include "browser/page/container_sizes.h"

namespace askew::browser {
namespace {

// Size containment does not apply to inline boxes, to tables and their parts, or inside SVG.
// https://drafts.csswg.org/css-conditional-5/#size-container
void add_container_sizes(const layout::Fragment& fragment, css::ContainerSizes& sizes) {
  const css::Style& style = fragment.style();
  if (fragment.kind == layout::Fragment::Kind::Block &&
      style.container_type != css::ContainerType::Normal) {
    const Rect box = fragment.content_box();
    const bool has_both_axes = style.container_type == css::ContainerType::Size;
    const bool vertical = is_vertical(style.writing_mode);
    css::ContainerSize size;
    if (has_both_axes || !vertical) size.width = box.width / style.effective_zoom;
    if (has_both_axes || vertical) size.height = box.height / style.effective_zoom;
    sizes.try_emplace(fragment.node, size);
  }
  for (const layout::Fragment& child : fragment.children) add_container_sizes(child, sizes);
}

}  // namespace

css::ContainerSizes measure_containers(const layout::FragmentTree& tree) {
  css::ContainerSizes sizes;
  add_container_sizes(tree.root, sizes);
  return sizes;
}

}  // namespace askew::browser
