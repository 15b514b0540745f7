#include "layout/align/stretch.h"

#include <algorithm>

#include "dom/document.h"
#include "layout/sizing.h"

namespace askew::layout {
namespace {

bool refers_to_containing_height(const css::Style& style) {
  const auto size_refers = [](const css::Sizing& sizing) {
    return sizing.kind == css::Sizing::Kind::Stretch ||
           (sizing.is_length() && sizing.length.has_percentage());
  };
  const auto offset_refers = [](const css::LengthOrAuto& offset) {
    return offset && offset->has_percentage();
  };
  return size_refers(style.height) || size_refers(style.min_height) ||
         size_refers(style.max_height) || offset_refers(style.top) || offset_refers(style.bottom);
}

// Percentages look past inline and anonymous boxes, and in quirks mode past any automatic height.
bool passes_height_on(const Context& context, const Box& box) {
  if (box.kind == Box::Kind::Inline || box.wraps_block_in_inline || !box.node) return true;
  return context.input().document.quirks == dom::QuirksMode::Quirks && box.style->height.is_auto();
}

}  // namespace

bool has_percentage_height_content(const Context& context, const Box& box) {
  return std::any_of(box.children.begin(), box.children.end(), [&](const Box& child) {
    if (child.kind == Box::Kind::Text || child.is_out_of_flow()) return false;
    return refers_to_containing_height(*child.style) ||
           (passes_height_on(context, child) && has_percentage_height_content(context, child));
  });
}

IntrinsicWidths stretched_contribution(Context& context, const Box& box, double height) {
  const Sizer sizer = Sizer::indefinite(context, box);
  SizeLimits limits = sizer.width_limits();
  // https://drafts.csswg.org/css-sizing-4/#aspect-ratio-minimum
  if (sizer.ratio() && !box.is_replaced() && box.style->min_width.is_auto() &&
      !is_scroll_container(*box.style)) {
    limits.min = limits.clamp(context.content_widths(box).min_content);
  }
  const IntrinsicWidths widths = context.content_widths(box, height);
  const double margins = sizer.margin().horizontal();
  return {limits.clamp(widths.min_content) + margins, limits.clamp(widths.max_content) + margins};
}

std::shared_ptr<const LaidOut> lay_out_at_height(Context& context, const Box& box,
                                                 const Constraints& constraints,
                                                 std::shared_ptr<const LaidOut> measured) {
  const bool content_stays_at_top = box.kind == Box::Kind::Flow && !box.is_widget &&
                                    box.style->align_content.value == css::Align::Normal;
  if (!measured || !content_stays_at_top || constraints.width != measured->size().width ||
      has_percentage_height_content(context, box)) {
    return context.lay_out(box, constraints);
  }
  if (constraints.height == measured->size().height) return measured;
  auto stretched = std::make_shared<LaidOut>(*measured);
  stretched->fragment.box.height = *constraints.height;
  return stretched;
}

}  // namespace askew::layout
