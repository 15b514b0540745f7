#include "layout/align/stretch.h"

#include <algorithm>

#include "dom/document.h"
#include "layout/multicol/multicol.h"
#include "layout/orthogonal.h"
#include "layout/sizing.h"

namespace askew::layout {
namespace {

bool refers_to_containing_block_size(const css::Style& style) {
  const auto offset_refers = [](const css::LengthOrAuto& offset) {
    return offset && offset->has_percentage();
  };
  return block_size_depends_on_containing_block(style) ||
         offset_refers(style.inset(LogicalSide::BlockStart)) ||
         offset_refers(style.inset(LogicalSide::BlockEnd));
}

// Percentages look past inline and anonymous boxes, and in quirks mode past any automatic block
// size.
bool passes_block_size_on(const Context& context, const Box& box) {
  if (box.kind == Box::Kind::Inline || box.wraps_block_in_inline || !box.node) return true;
  return context.input().document.quirks == dom::QuirksMode::Quirks &&
         box.style->block_size().is_auto();
}

}  // namespace

bool depends_on_containing_block(const css::Sizing& sizing) {
  return sizing.kind == css::Sizing::Kind::Stretch ||
         (sizing.is_length() && sizing.length.has_percentage());
}

bool block_size_depends_on_containing_block(const css::Style& style) {
  return depends_on_containing_block(style.block_size()) ||
         depends_on_containing_block(style.min_block_size()) ||
         depends_on_containing_block(style.max_block_size());
}

bool has_percentage_block_size_content(const Context& context, const Box& box) {
  // Columns, and the lines of an orthogonal box, take their length from the block size.
  if (box.wraps_writing_mode || is_multicol(box)) return true;
  return std::any_of(box.children.begin(), box.children.end(), [&](const Box& child) {
    if (child.kind == Box::Kind::Text || child.is_out_of_flow()) return false;
    return refers_to_containing_block_size(*child.style) || is_orthogonal(child) ||
           (passes_block_size_on(context, child) &&
            has_percentage_block_size_content(context, child));
  });
}

IntrinsicSizes stretched_contribution(Context& context, const Box& box, double block_size) {
  const Sizer sizer = Sizer::indefinite(context, box);
  SizeLimits limits = sizer.inline_size_limits();
  // https://drafts.csswg.org/css-sizing-4/#aspect-ratio-minimum
  if (sizer.ratio() && !box.is_replaced() && box.style->min_inline_size().is_auto() &&
      !is_scroll_container(*box.style)) {
    limits.min = limits.clamp(context.content_inline_sizes(box).min_content);
  }
  const IntrinsicSizes inline_sizes = context.content_inline_sizes(box, block_size);
  const double margins = sizer.margin().inline_sum();
  return {limits.clamp(inline_sizes.min_content) + margins,
          limits.clamp(inline_sizes.max_content) + margins};
}

std::shared_ptr<const LaidOut> lay_out_at_block_size(Context& context, const Box& box,
                                                     const Constraints& constraints,
                                                     std::shared_ptr<const LaidOut> measured) {
  const bool content_stays_at_start = box.kind == Box::Kind::Flow && !box.is_widget &&
                                      box.style->align_content.value == css::Align::Normal;
  if (!measured || !content_stays_at_start ||
      constraints.inline_size != measured->size().inline_size ||
      has_percentage_block_size_content(context, box)) {
    return context.lay_out(box, constraints);
  }
  if (constraints.block_size == measured->size().block_size) return measured;
  auto stretched = std::make_shared<LaidOut>(*measured);
  stretched->box.block_size = *constraints.block_size;
  return stretched;
}

}  // namespace askew::layout
