#include "layout/svg/units.h"

#include <algorithm>

#include "css/transformation.h"
#include "geometry/projection.h"

namespace askew::layout::svg {
namespace {

// On a gradient, a pattern or a clip, a list with a 3D function is ignored whole.
Matrix flat_transform(const css::Style& style, const Rect& reference_box) {
  const bool is_3d =
      std::any_of(style.transform.begin(), style.transform.end(),
                  [](const css::TransformFunction& function) { return function.is_3d(); });
  return is_3d ? Matrix() : css::transformation_matrix(style, reference_box).flattened();
}

}  // namespace

Units::Units(std::optional<std::string_view> attribute, Kind fallback, const Rect& bounding_box,
             Size viewport)
    : kind_(fallback), bounding_box_(bounding_box), viewport_(viewport) {
  if (attribute == "userSpaceOnUse") kind_ = Kind::UserSpace;
  if (attribute == "objectBoundingBox") kind_ = Kind::BoundingBox;
}

Matrix Units::to_user() const {
  if (kind_ == Kind::UserSpace) return {};
  const Rect& box = bounding_box_;
  return Matrix::affine(box.width, 0, 0, box.height, box.x, box.y);
}

Rect Units::user_rect(const css::LengthPair& position, const css::LengthPair& size) const {
  const Point extent = size.resolve(hundred_percent());
  const Rect rect = Rect::at(position.resolve(hundred_percent()), {extent.x, extent.y});
  return rect.empty() ? Rect{} : project_bounds(to_user(), rect);
}

Matrix Units::transform_in_units(const css::Style& style) const {
  return flat_transform(style, Rect::at({}, hundred_percent()));
}

Matrix Units::transform_in_user_space(const css::Style& style) const {
  if (style.transform_box != css::TransformBox::ViewBox) {
    return flat_transform(style, bounding_box_);
  }
  // Percentages in the functions are of the bounding box if the units are; the origin never is.
  const Rect viewport = Rect::at({}, viewport_);
  const Rect box = kind_ == Kind::UserSpace ? viewport : Rect::at({}, bounding_box_.size());
  const Point3 shift =
      css::transform_origin_in(style, viewport) - css::transform_origin_in(style, box);
  return Matrix::translation(shift.x, shift.y) * flat_transform(style, box) *
         Matrix::translation(-shift.x, -shift.y);
}

}  // namespace askew::layout::svg
