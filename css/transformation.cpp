#include "css/transformation.h"

#include "css/motion_path.h"

namespace askew::css {
namespace {

Matrix individual_transforms(const Style& style, Size box) {
  Matrix matrix;
  if (style.translate) matrix = to_matrix(*style.translate, box);
  if (style.rotate) matrix = matrix * to_matrix(*style.rotate);
  if (style.scale) matrix = matrix * to_matrix(*style.scale);
  return matrix;
}

Matrix about_origin(const Matrix& matrix, const Style& style, const Rect& reference_box) {
  // The origin cancels out of a translation, and would only add rounding.
  if (matrix.is_translation()) return matrix;
  const Point3 origin = transform_origin_in(style, reference_box);
  return Matrix::translation(origin.x, origin.y, origin.z) * matrix *
         Matrix::translation(-origin.x, -origin.y, -origin.z);
}

}  // namespace

bool has_transform(const Style& style) {
  return !style.transform.empty() || style.translate || style.rotate || style.scale ||
         style.offset_path.route;
}

bool is_moved(const StyledNode& node) {
  return has_transform(node.style()) || node.supplemental_motion();
}

Point3 transform_origin_in(const Style& style, const Rect& reference_box) {
  const Point origin =
      reference_box.origin() + style.transform_origin.position.resolve(reference_box.size());
  return {origin.x, origin.y, style.transform_origin.z};
}

Matrix offset_transform(const Style& style, const Rect& reference_box,
                        const OffsetPosition& position) {
  const Point3 origin = transform_origin_in(style, reference_box);
  const Point pivot{origin.x, origin.y};
  return Matrix::translation(position.point - pivot) * Matrix::rotation(position.degrees) *
         Matrix::translation(pivot - offset_anchor_in(style, reference_box));
}

Matrix transformation_matrix(const Style& style, const Rect& reference_box,
                             const OffsetPosition* offset) {
  Matrix matrix = individual_transforms(style, reference_box.size());
  if (offset) matrix = matrix * offset_transform(style, reference_box, *offset);
  matrix = matrix * to_matrix(style.transform, reference_box.size());
  return about_origin(matrix, style, reference_box);
}

// https://svgwg.org/specs/animations/#AnimateMotionElement
Matrix transformation_matrix(const StyledNode& node, const Rect& reference_box,
                             const OffsetPosition* offset) {
  const Matrix matrix = transformation_matrix(node.style(), reference_box, offset);
  return node.supplemental_motion() ? to_matrix(*node.supplemental_motion()) * matrix : matrix;
}

Matrix offset_path_matrix(const StyledNode& node, const Rect& reference_box) {
  const Style& style = node.style();
  return to_matrix(node.supplemental_motion().value_or(SupplementalMotion{})) *
         about_origin(individual_transforms(style, reference_box.size()), style, reference_box);
}

Matrix to_matrix(const SupplementalMotion& motion) {
  return Matrix::translation(motion.offset) * Matrix::rotation(motion.degrees);
}

}  // namespace askew::css
