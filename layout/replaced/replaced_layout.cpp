#include "layout/replaced/replaced_layout.h"

#include "layout/replaced/image_properties.h"
#include "layout/sizing.h"

namespace askew::layout {
namespace {

LogicalSize default_object_size(const Box& box) {
  return to_logical(kDefaultObjectSize, box.style->writing_mode);
}

}  // namespace

LaidOut lay_out_replaced(Context& context, const Box& box, const Constraints& constraints) {
  const Sizer sizer(context, box, constraints);
  const double natural =
      snap(box.natural_block_size().value_or(default_object_size(box).block_size));
  LaidOut result = sizer.start(sizer.used_block_size(natural + sizer.edges().block_sum()));
  // A control stands on the baseline by its border edge, and other boxes by their margin edge.
  if (box.is_widget) result.first_baseline = result.last_baseline = result.size().block_size;
  result.holds_svg = box.kind == Box::Kind::Svg;
  return result;
}

// https://www.w3.org/TR/CSS22/visudet.html#inline-replaced-width
double natural_inline_size(const Box& box, std::optional<double> ratio) {
  if (box.natural_inline_size()) return snap(*box.natural_inline_size());
  if (!ratio) return default_object_size(box).inline_size;
  if (box.natural_block_size()) return snap(*box.natural_block_size() * *ratio);
  // With only a ratio, the box fills whatever room the rest of the content makes.
  return box.style->inline_size().length.has_percentage() ? default_object_size(box).inline_size
                                                          : 0;
}

}  // namespace askew::layout
