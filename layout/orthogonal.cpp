#include "layout/orthogonal.h"

#include "layout/sizing.h"

namespace askew::layout {
namespace {

// The room for an orthogonal box's lines when its containing block has no definite block size.
// https://drafts.csswg.org/css-writing-modes-4/#orthogonal-auto
double fallback_line_length(const Context& context, const Box& box) {
  const double viewport = to_logical(context.input().viewport, box.style->writing_mode).block_size;
  if (!box.node || !box.node->parent) return viewport;
  const css::Style& parent = box.node->parent->style();
  const auto fixed = [](const css::Sizing& sizing, double otherwise) {
    return sizing.is_length() && !sizing.length.has_percentage() ? sizing.length.px : otherwise;
  };
  const SizeLimits limits{fixed(parent.min_block_size(), 0),
                          fixed(parent.max_block_size(), kMaxLength)};
  double length = limits.clamp(fixed(parent.block_size(), kMaxLength));
  if (parent.box_sizing == css::BoxSizing::BorderBox) {
    length -= (borders_of(parent) + padding_of(parent, 0)).block_sum();
  }
  return std::min(viewport, std::max(snap(length), 0.0));
}

LogicalEdges seen_from(WritingMode to, const LogicalEdges& edges, WritingMode from) {
  return to_logical(to_physical(edges, from), to);
}

Constraints constraints_inside(const Context& context, const Box& box, Constraints outer) {
  if (outer.border) {
    outer.border = seen_from(*box.style->own_writing_mode, *outer.border, box.style->writing_mode);
  }
  if (!is_orthogonal(box)) return outer;
  const double room = outer.containing_block_size ? *outer.containing_block_size
                                                  : fallback_line_length(context, box);
  return {.containing_inline_size = room,
          .containing_block_size = outer.containing_inline_size,
          .available_inline_size = room,
          .shrink_to_fit = true,
          .inline_size = outer.block_size,
          .block_size = outer.inline_size,
          .border = outer.border,
          .containing_line_length = outer.containing_inline_size,
          .subgrid = outer.subgrid};
}

}  // namespace

LaidOut lay_out_turned(Context& context, const Box& box, const Constraints& constraints) {
  const auto inner = context.lay_out(unwrapped(box), constraints_inside(context, box, constraints));
  const WritingMode mode = box.style->writing_mode;
  LaidOut result{inner->fragment, mode};
  result.box =
      LogicalRect::at({}, to_logical(to_physical(inner->size(), inner->writing_mode), mode));
  result.border = seen_from(mode, inner->border, inner->writing_mode);
  result.padding = seen_from(mode, inner->padding, inner->writing_mode);
  result.source = &box;
  result.turned = inner;
  return result;
}

IntrinsicSizes turned_content_inline_sizes(Context& context, const Box& box,
                                           std::optional<double> block_size) {
  if (!is_orthogonal(box)) return context.content_inline_sizes(unwrapped(box), block_size);
  Constraints inside = constraints_inside(context, box, {.block_size = block_size});
  inside.containing_block_size.reset();
  inside.content_block_size_only = true;
  const double size = context.lay_out(unwrapped(box), inside)->size().block_size;
  return {size, size};
}

IntrinsicSizes turned_contribution(Context& context, const Box& box,
                                   std::optional<double> containing_block_size) {
  if (!is_orthogonal(box)) return context.contribution(unwrapped(box), containing_block_size);
  Constraints inside =
      constraints_inside(context, box, {.containing_block_size = containing_block_size});
  inside.containing_block_size.reset();
  const double size = context.lay_out(unwrapped(box), inside)->size().block_size +
                      margins_of(*box.style, 0).inline_sum();
  return {size, size};
}

double orthogonal_block_size(Context& context, const Box& box, const Constraints& constraints) {
  return Sizer(context, unwrapped(box), constraints_inside(context, box, constraints))
      .used_inline_size();
}

IntrinsicSizes orthogonal_content_block_sizes(Context& context, const Box& box,
                                              const Constraints& constraints) {
  const Sizer sizer(context, unwrapped(box), constraints_inside(context, box, constraints));
  return {*sizer.resolve_inline_size({css::Sizing::Kind::MinContent}),
          *sizer.resolve_inline_size({css::Sizing::Kind::MaxContent})};
}

}  // namespace askew::layout
