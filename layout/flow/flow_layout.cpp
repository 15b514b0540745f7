#include "layout/flow/flow_layout.h"

#include "layout/align/alignment.h"
#include "layout/flow/block_rules.h"
#include "layout/litehtml/block_element.h"

namespace askew::layout {
namespace {

// https://drafts.csswg.org/css-align-3/#distribution-block
void align_content(const Box& box, double content_height, LaidOut& result) {
  if (box.style->display == css::Display::TableCell) return;
  const css::Alignment alignment = box.style->align_content;
  const double free = result.fragment.content_box().height - content_height;
  const double shift =
      snap(AlignmentAxis(Axis::Vertical, *box.style).distribute(alignment, free, 1).before);
  // Only a field's text stays centred when it is too tall.
  if (shift == 0 || (free < 0 && !box.natural.width)) return;
  for (Placed& child : result.children) move_down(child, shift);
  if (result.first_baseline) *result.first_baseline += shift;
  if (result.last_baseline) *result.last_baseline += shift;
}

// Other boxes with no line stand on the baseline by their margin edge.
std::optional<double> baseline_of_empty_control(const Box& box, const Fragment& fragment) {
  const auto* control = std::get_if<ControlContent>(&box.content);
  if (!control) return std::nullopt;
  if (control->kind == ControlContent::Kind::Button) return fragment.content_box().bottom();
  return box.style->appearance == css::Appearance::Auto ? std::optional(fragment.box.height)
                                                        : std::nullopt;
}

LaidOut lay_out_on_litehtml(Context& context, const Box& box, const Constraints& constraints) {
  BlockFormattingContext flow{context};
  const auto root = context.host().make<BlockElement>(flow, nullptr, box, constraints);
  root->render(0, 0, 0, false);
  LaidOut result = root->read_out();
  align_content(box, root->content_height(), result);
  if (!result.last_baseline) {
    result.last_baseline = baseline_of_empty_control(box, result.fragment);
    if (!result.first_baseline) result.first_baseline = result.last_baseline;
  }
  return result;
}

// The legend sits in the top border, and the rest of the content starts below both.
// https://html.spec.whatwg.org/multipage/rendering.html#the-fieldset-and-legend-elements
LaidOut lay_out_fieldset(Context& context, const Box& box, Constraints constraints) {
  const Sizer sizer(context, box, constraints);
  const double room = std::max(sizer.used_width() - sizer.edges().horizontal(), 0.0);
  Placed legend;
  legend.laid_out =
      context.lay_out(*box.legend, {room, sizer.definite_content_height(), room, true});
  legend.margin = margins_of(*box.legend->style, room);
  const Size size = legend.laid_out->size();
  const double border = sizer.border().top;
  legend.offset = {
      sizer.edges().left + align_in_room(*box.legend, *box.style, size.width, room, legend.margin),
      std::max(snap((border - size.height) / 2), 0.0)};

  const double extra = std::max(legend.offset.y + size.height + legend.margin.bottom - border, 0.0);
  constraints.height = sizer.definite_height() ? sizer.definite_height() : constraints.height;
  constraints.border = sizer.border() + Edges{.top = extra};
  LaidOut result = lay_out_on_litehtml(context, box, constraints);
  result.fragment.border.top -= extra;
  result.fragment.padding.top += extra;
  result.children.insert(result.children.begin(), std::move(legend));
  return result;
}

// Floats sit side by side until something clears them or a block starts below them.
class BlockMeasurer {
 public:
  void add(const Box& child, IntrinsicWidths widths) {
    const css::Style& style = *child.style;
    const bool avoids_floats = child.is_float() || is_independent(child);
    if (avoids_floats && style.clear != css::Clear::None) {
      if (style.clear != css::Clear::Right) left_floats_ = 0;
      if (style.clear != css::Clear::Left) right_floats_ = 0;
    }
    double widest = widths.max_content;
    if (child.is_float()) {
      (style.float_side == css::Float::Left ? left_floats_ : right_floats_) +=
          std::max(widest, 0.0);
      widest = left_floats_ + right_floats_;
    } else {
      if (avoids_floats) {
        const Edges margin = margins_of(style, 0);
        widest += std::max(left_floats_ - std::max(margin.left, 0.0), 0.0) +
                  std::max(right_floats_ - std::max(margin.right, 0.0), 0.0);
      }
      left_floats_ = right_floats_ = 0;
    }
    widths_.min_content = std::max(widths_.min_content, widths.min_content);
    widths_.max_content = std::max({widths_.max_content, widths_.min_content, widest});
  }

  IntrinsicWidths widths() const { return widths_; }

 private:
  IntrinsicWidths widths_;
  double left_floats_ = 0;
  double right_floats_ = 0;
};

}  // namespace

LaidOut lay_out_flow(Context& context, const Box& box, const Constraints& constraints) {
  return box.legend ? lay_out_fieldset(context, box, constraints)
                    : lay_out_on_litehtml(context, box, constraints);
}

// litehtml can only measure by laying out, at the wrong widths for percentages and shrink-to-fit.
// https://drafts.csswg.org/css-sizing-3/#block-intrinsic
IntrinsicWidths flow_content_widths(Context& context, const Box& box,
                                    std::optional<double> height) {
  BlockMeasurer measurer;
  if (box.legend) measurer.add(*box.legend, context.contribution(*box.legend, std::nullopt));
  if (has_inline_children(box)) {
    const IntrinsicWidths lines = context.inline_layout(box).intrinsic_widths(height);
    return {std::max(lines.min_content, measurer.widths().min_content),
            std::max(lines.max_content, measurer.widths().max_content)};
  }
  for (const Box& child : box.children) {
    if (!child.is_out_of_flow()) measurer.add(child, context.contribution(child, height));
  }
  return measurer.widths();
}

}  // namespace askew::layout
