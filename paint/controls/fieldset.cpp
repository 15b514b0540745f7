#include "paint/controls/fieldset.h"

#include <algorithm>

#include "dom/document.h"

namespace askew::paint {
namespace {

bool is_box_of(const layout::Fragment& fragment, std::string_view tag) {
  const css::StyledNode* node = fragment.node;
  return node != nullptr && !node->is_text() && node->pseudo == css::Pseudo::None &&
         node->element->is_html(tag);
}

}  // namespace

const layout::Fragment* legend_of(const layout::Fragment& fragment) {
  if (fragment.children.empty() || !is_box_of(fragment, "fieldset")) return nullptr;
  const layout::Fragment& first = fragment.children.front();
  const css::Style& style = first.style();
  const bool in_flow = !style.is_out_of_flow() && style.float_side == css::Float::None;
  return is_box_of(first, "legend") && in_flow ? &first : nullptr;
}

layout::Fragment fieldset_frame(const layout::Fragment& fieldset, const layout::Fragment& legend) {
  const double drop = std::max(0.0, (legend.box.height - fieldset.border.top) / 2);
  return {.node = fieldset.node,
          .box = fieldset.box.inset({.top = drop}),
          .border = fieldset.border,
          .padding = fieldset.padding + Edges{.top = -drop}};
}

Rect legend_gap(const layout::Fragment& fieldset, const layout::Fragment& legend) {
  return {legend.box.x, fieldset.box.y, legend.box.width,
          std::max(legend.box.height, fieldset.border.top)};
}

}  // namespace askew::paint
