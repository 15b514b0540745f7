#include "transforms/element_matrix.h"

#include <algorithm>

#include "css/shape_outline.h"
#include "layout/svg/svg_content.h"

namespace askew::transforms {

using css::VisualBox;
using layout::Fragment;

Rect local_box(const Fragment& fragment) {
  return fragment.kind == Fragment::Kind::Svg ? fragment.box : Rect::at({}, fragment.box.size());
}

Rect named_box(const Fragment& fragment, VisualBox name) {
  const bool is_inner = name == VisualBox::ContentBox || name == VisualBox::FillBox;
  const Rect box = local_box(fragment);
  if (fragment.kind == Fragment::Kind::Svg) {
    if (!fragment.svg || is_inner || name == VisualBox::PaddingBox) return box;
    return name == VisualBox::ViewBox ? fragment.svg->view_box : fragment.svg->stroke_box;
  }
  if (is_inner) return box.inset(fragment.border + fragment.padding);
  if (name == VisualBox::PaddingBox) return box.inset(fragment.border);
  return name == VisualBox::MarginBox ? box.outset(fragment.margin) : box;
}

RoundedRect coordinate_box(const Fragment& block, VisualBox name) {
  const css::Style& style = block.style();
  const css::InsetShape corners{
      .radii = {style.border_top_left_radius, style.border_top_right_radius,
                style.border_bottom_right_radius, style.border_bottom_left_radius}};
  return css::inset_outline(corners, named_box(block, name).moved(block.box.origin()));
}

Rect reference_box(const Fragment& fragment) {
  const css::Style& style = fragment.style();
  switch (style.transform_box) {
    case css::TransformBox::ViewBox: return named_box(fragment, VisualBox::ViewBox);
    case css::TransformBox::ContentBox:
    case css::TransformBox::FillBox: return named_box(fragment, VisualBox::FillBox);
    case css::TransformBox::BorderBox:
    case css::TransformBox::StrokeBox: break;
  }
  // Such a stroke depends on the transform, so the transform cannot depend on it.
  const bool circular = fragment.kind == Fragment::Kind::Svg &&
                        style.vector_effect == css::VectorEffect::NonScalingStroke;
  return named_box(fragment, circular ? VisualBox::FillBox : VisualBox::StrokeBox);
}

Point perspective_origin_in(const css::Style& style, const Rect& box) {
  return box.origin() + style.perspective_origin.resolve(box.size());
}

Matrix perspective_matrix(const css::Style& style, const Rect& box) {
  if (!style.perspective) return Matrix::identity();
  const Point origin = perspective_origin_in(style, box);
  // Distances under 1px count as 1px, so that the matrix stays finite.
  const double distance = std::max(*style.perspective, 1.0);
  return Matrix::translation(origin) * Matrix::perspective(distance) * Matrix::translation(-origin);
}

}  // namespace askew::transforms
