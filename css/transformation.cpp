#include "css/transformation.h"

namespace askew::css {

bool has_transform(const Style& style) {
  return !style.transform.empty() || style.translate || style.rotate || style.scale;
}

Point3 transform_origin_in(const Style& style, const Rect& reference_box) {
  const Point origin =
      reference_box.origin() + style.transform_origin.position.resolve(reference_box.size());
  return {origin.x, origin.y, style.transform_origin.z};
}

Matrix transformation_matrix(const Style& style, const Rect& reference_box) {
  Matrix matrix;
  if (style.translate) matrix = to_matrix(*style.translate, reference_box.size());
  if (style.rotate) matrix = matrix * to_matrix(*style.rotate);
  if (style.scale) matrix = matrix * to_matrix(*style.scale);
  matrix = matrix * to_matrix(style.transform, reference_box.size());
  // The origin cancels out of a translation, and would only add rounding.
  if (matrix.is_translation()) return matrix;
  const Point3 origin = transform_origin_in(style, reference_box);
  return Matrix::translation(origin.x, origin.y, origin.z) * matrix *
         Matrix::translation(-origin.x, -origin.y, -origin.z);
}

}  // namespace askew::css
