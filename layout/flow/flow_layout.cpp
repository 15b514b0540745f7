#include "layout/flow/flow_layout.h"

#include "layout/align/alignment.h"
#include "layout/flow/block_container.h"
#include "layout/flow/block_rules.h"
#include "layout/inline/line_cache.h"
#include "layout/multicol/multicol.h"

namespace askew::layout {
namespace {

// https://drafts.csswg.org/css-align-3/#distribution-block
void align_content(const Box& box, double content_block_size, LaidOut& result) {
  if (box.style->display == css::Display::TableCell) return;
  const css::Alignment alignment = box.style->align_content;
  const double free = result.content_box().block_size - content_block_size;
  const double shift =
      snap(AlignmentAxis(Axis::Block, *box.style).distribute(alignment, free, 1).before);
  // Only a field's text stays centred when it is too tall.
  if (shift == 0 || (free < 0 && !box.natural_inline_size())) return;
  move_content(result, shift);
}

// Other boxes with no line stand on the baseline by their margin edge.
std::optional<double> baseline_of_empty_control(const Box& box, const LaidOut& result) {
  const auto* control = std::get_if<ControlContent>(&box.content());
  if (!control) return std::nullopt;
  if (control->kind == ControlContent::Kind::Button) return result.content_box().block_end();
  if (control->kind == ControlContent::Kind::Range) return result.box.block_size;
  return box.style->appearance == css::Appearance::Auto ? std::optional(result.box.block_size)
                                                        : std::nullopt;
}

LaidOut lay_out_formatting_root(Context& context, const Box& box, const Constraints& constraints) {
  if (is_multicol(box)) {
    LaidOut result = lay_out_multicol(context, box, constraints);
    align_content(box, *result.natural_block_size - (result.border + result.padding).block_sum(),
                  result);
    return result;
  }
  BlockFormattingContext flow{context};
  BlockContainer root(flow, nullptr, box, constraints);
  root.lay_out();
  LaidOut result = root.read_out();
  align_content(box, root.content_block_size(), result);
  if (!result.last_baseline) {
    result.last_baseline = baseline_of_empty_control(box, result);
    if (!result.first_baseline) result.first_baseline = result.last_baseline;
  }
  return result;
}

// The legend sits in the top border, and the rest of the content starts below both.
// https://html.spec.whatwg.org/multipage/rendering.html#the-fieldset-and-legend-elements
LaidOut lay_out_fieldset(Context& context, const Box& box, Constraints constraints) {
  const Sizer sizer(context, box, constraints);
  const double room = std::max(sizer.used_inline_size() - sizer.edges().inline_sum(), 0.0);
  Placed legend;
  legend.laid_out =
      context.lay_out(*box.legend(), {room, sizer.definite_content_block_size(), room, true});
  legend.margin = margins_of(*box.legend()->style, room);
  const LogicalSize size = legend.laid_out->size();
  const double border = sizer.border().block_start;
  legend.offset = {sizer.edges().line_left + align_in_room(*box.legend(), *box.style,
                                                           size.inline_size, room, legend.margin),
                   std::max(snap((border - size.block_size) / 2), 0.0)};

  const double extra = std::max(
      legend.offset.block_offset + size.block_size + legend.margin.block_end - border, 0.0);
  constraints.block_size =
      sizer.definite_block_size() ? sizer.definite_block_size() : constraints.block_size;
  if (box.style->contain.size) constraints.block_size = sizer.used_block_size(0);
  constraints.border = sizer.border() + LogicalEdges{.block_start = extra};
  LaidOut result = lay_out_formatting_root(context, box, constraints);
  result.border.block_start -= extra;
  result.padding.block_start += extra;
  result.children.insert(result.children.begin(), std::move(legend));
  ++result.attached_children;
  return result;
}

// Floats sit side by side until something clears them or a block starts below them.
class BlockMeasurer {
 public:
  void add(const Box& child, IntrinsicSizes inline_sizes) {
    const css::Style& style = *child.style;
    const bool avoids_floats = child.is_float() || is_independent(child);
    if (avoids_floats && style.clear != css::Clear::None) {
      if (style.clear != css::Clear::Right) left_floats_ = 0;
      if (style.clear != css::Clear::Left) right_floats_ = 0;
    }
    double widest = inline_sizes.max_content;
    if (child.is_float()) {
      (style.float_side == css::Float::Left ? left_floats_ : right_floats_) +=
          std::max(widest, 0.0);
      widest = left_floats_ + right_floats_;
    } else {
      if (avoids_floats) {
        const LogicalEdges margin = margins_of(style, 0);
        widest += std::max(left_floats_ - std::max(margin.line_left, 0.0), 0.0) +
                  std::max(right_floats_ - std::max(margin.line_right, 0.0), 0.0);
      }
      left_floats_ = right_floats_ = 0;
    }
    inline_sizes_.min_content = std::max(inline_sizes_.min_content, inline_sizes.min_content);
    inline_sizes_.max_content =
        std::max({inline_sizes_.max_content, inline_sizes_.min_content, widest});
  }

  IntrinsicSizes inline_sizes() const { return inline_sizes_; }

 private:
  IntrinsicSizes inline_sizes_;
  double left_floats_ = 0;
  double right_floats_ = 0;
};

}  // namespace

LaidOut lay_out_flow(Context& context, const Box& box, const Constraints& constraints) {
  return box.legend() ? lay_out_fieldset(context, box, constraints)
                      : lay_out_formatting_root(context, box, constraints);
}

// https://drafts.csswg.org/css-sizing-3/#block-intrinsic
IntrinsicSizes flow_content_inline_sizes(Context& context, const Box& box,
                                         std::optional<double> block_size) {
  BlockMeasurer measurer;
  if (box.legend()) measurer.add(*box.legend(), context.contribution(*box.legend(), std::nullopt));
  if (has_inline_children(box)) {
    const IntrinsicSizes lines = LineCache::of(box).intrinsic_inline_sizes(context, block_size);
    return {std::max(lines.min_content, measurer.inline_sizes().min_content),
            std::max(lines.max_content, measurer.inline_sizes().max_content)};
  }
  for (const Box& child : box.children) {
    if (child.is_out_of_flow() || child.is_spanner) continue;
    measurer.add(child, context.contribution(child, block_size));
  }
  return measurer.inline_sizes();
}

}  // namespace askew::layout
