#include "layout/flow/quirks.h"

#include "dom/document.h"
#include "layout/sizing.h"

namespace askew::layout {
namespace {

struct DefaultMargin {
  std::string_view tag;
  double ems;
};

constexpr DefaultMargin kDefaultMargins[] = {
    {"p", 1},       {"blockquote", 1}, {"dl", 1},    {"ol", 1},    {"ul", 1},    {"menu", 1},
    {"dir", 1},     {"pre", 1},        {"xmp", 1},   {"form", 1},  {"h1", 0.67}, {"h2", 0.83},
    {"listing", 1}, {"h3", 1},         {"h4", 1.33}, {"h5", 1.67}, {"h6", 2.33}};

// The element of a box, on a page in quirks mode.
const dom::Element* quirky_element(const Context& context, const Box& box) {
  const bool applies = context.input().document.quirks == dom::QuirksMode::Quirks && box.node &&
                       box.node->pseudo == css::Pseudo::None && !box.wraps_block_in_inline;
  return applies ? box.node->element : nullptr;
}

bool fills_viewport(const dom::Element& element, const Box& box) {
  const bool is_body = element.is_html("body") && element.parent && !element.parent->parent;
  return (!element.parent || is_body) && box.role == Fragment::Role::Block;
}

double block_edges(const css::Style& style, double containing_inline_size) {
  return (borders_of(style) + padding_of(style, containing_inline_size)).block_sum();
}

}  // namespace

// Computed values do not say which sheet they came from, so a margin of the default size counts.
// https://html.spec.whatwg.org/multipage/rendering.html#margin-collapsing-quirks
bool has_quirky_margin(const Context& context, const Box& box, LogicalSide side) {
  const dom::Element* element = quirky_element(context, box);
  const css::LengthOrAuto& margin = box.style->margin(side);
  if (!element || !margin || margin->has_percentage()) return false;
  return std::any_of(std::begin(kDefaultMargins), std::end(kDefaultMargins),
                     [&](const DefaultMargin& known) {
                       return element->is_html(known.tag) &&
                              snap(margin->px - known.ems * box.style->font_size.px) == 0;
                     });
}

bool drops_quirky_margins(const Context& context, const Box& box) {
  const dom::Element* element = quirky_element(context, box);
  return element && (element->is_html("body") || box.style->display == css::Display::TableCell);
}

// https://quirks.spec.whatwg.org/#the-body-element-fills-the-html-element-quirk
double quirky_least_block_size(const Context& context, const Box& box) {
  const dom::Element* element = quirky_element(context, box);
  if (!element || !fills_viewport(*element, box)) return 0;
  const LogicalSize viewport = to_logical(context.input().viewport, box.style->writing_mode);
  double block_size =
      viewport.block_size - margins_of(*box.style, viewport.inline_size).block_sum();
  if (element->parent) {
    const css::Style& root = box.node->parent->style();
    const bool has_block_size = root.block_size().is_length();
    if (has_block_size) {
      block_size +=
          snap(root.block_size().length.resolve(viewport.block_size)) - viewport.block_size;
    }
    if (!has_block_size) block_size -= margins_of(root, viewport.inline_size).block_sum();
    if (!has_block_size || root.box_sizing == css::BoxSizing::BorderBox) {
      block_size -= block_edges(root, viewport.inline_size);
    }
  }
  return std::max(block_size, 0.0);
}

// https://quirks.spec.whatwg.org/#the-percentage-height-calculation-quirk
std::optional<double> quirky_percentage_block_size(const Context& context, const Box& box,
                                                   std::optional<double> containing_block_size) {
  const dom::Element* element = quirky_element(context, box);
  if (!element || !containing_block_size || !box.style->block_size().is_auto() ||
      box.is_out_of_flow() || box.style->display == css::Display::TableCell) {
    return std::nullopt;
  }
  if (!fills_viewport(*element, box)) return containing_block_size;
  const double inline_size =
      to_logical(context.input().viewport, box.style->writing_mode).inline_size;
  const double outside =
      margins_of(*box.style, inline_size).block_sum() + block_edges(*box.style, inline_size);
  return std::max(*containing_block_size - outside, 0.0);
}

}  // namespace askew::layout
