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
  return (!element.parent || is_body) && box.placement == Fragment::Placement::Block;
}

double vertical_edges(const css::Style& style, double containing_width) {
  return (borders_of(style) + padding_of(style, containing_width)).vertical();
}

}  // namespace

// Computed values do not say which sheet they came from, so a margin of the default size counts.
// https://html.spec.whatwg.org/multipage/rendering.html#margin-collapsing-quirks
bool has_quirky_margin(const Context& context, const Box& box, Side side) {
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
double quirky_least_height(const Context& context, const Box& box) {
  const dom::Element* element = quirky_element(context, box);
  if (!element || !fills_viewport(*element, box)) return 0;
  const Size viewport = context.input().viewport;
  double height = viewport.height - margins_of(*box.style, viewport.width).vertical();
  if (element->parent) {
    const css::Style& root = box.node->parent->style();
    const bool has_height = root.height.is_length();
    if (has_height) height += snap(root.height.length.resolve(viewport.height)) - viewport.height;
    if (!has_height) height -= margins_of(root, viewport.width).vertical();
    if (!has_height || root.box_sizing == css::BoxSizing::BorderBox) {
      height -= vertical_edges(root, viewport.width);
    }
  }
  return std::max(height, 0.0);
}

// https://quirks.spec.whatwg.org/#the-percentage-height-calculation-quirk
std::optional<double> quirky_percentage_height(const Context& context, const Box& box,
                                               std::optional<double> containing_height) {
  const dom::Element* element = quirky_element(context, box);
  if (!element || !containing_height || !box.style->height.is_auto() || box.is_out_of_flow() ||
      box.style->display == css::Display::TableCell) {
    return std::nullopt;
  }
  if (!fills_viewport(*element, box)) return containing_height;
  const double width = context.input().viewport.width;
  const double outside =
      margins_of(*box.style, width).vertical() + vertical_edges(*box.style, width);
  return std::max(*containing_height - outside, 0.0);
}

}  // namespace askew::layout
