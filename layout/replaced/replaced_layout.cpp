#include "layout/replaced/replaced_layout.h"

#include "layout/sizing.h"

namespace askew::layout {
namespace {

constexpr Size kDefaultObjectSize{300, 150};

}  // namespace

LaidOut lay_out_replaced(Context& context, const Box& box, const Constraints& constraints) {
  const Sizer sizer(context, box, constraints);
  const double natural = snap(box.natural.height.value_or(kDefaultObjectSize.height));
  LaidOut result = sizer.start(sizer.used_height(natural + sizer.edges().vertical()));
  // A control stands on the baseline by its border edge, and other boxes by their margin edge.
  if (box.is_widget) result.first_baseline = result.last_baseline = result.size().height;
  result.holds_svg = box.kind == Box::Kind::Svg;
  return result;
}

// https://www.w3.org/TR/CSS22/visudet.html#inline-replaced-width
double natural_width(const Box& box, std::optional<double> ratio) {
  if (box.natural.width) return snap(*box.natural.width);
  if (!ratio) return kDefaultObjectSize.width;
  if (box.natural.height) return snap(*box.natural.height * *ratio);
  // With only a ratio, the box fills whatever room the rest of the content makes.
  return box.style->width.length.has_percentage() ? kDefaultObjectSize.width : 0;
}

}  // namespace askew::layout
