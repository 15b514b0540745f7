#include "layout/svg/svg_content.h"

#include "css/values/math_expression.h"

namespace askew::layout {

Matrix AspectRule::fit(const Rect& view_box, const Rect& viewport) const {
  if (view_box.empty()) return Matrix::scaling(0, 0);
  double scale_x = css::to_finite(viewport.width / view_box.width);
  double scale_y = css::to_finite(viewport.height / view_box.height);
  if (!stretch) {
    scale_x = scale_y = slice ? std::max(scale_x, scale_y) : std::min(scale_x, scale_y);
  }
  const Point spare{viewport.width - view_box.width * scale_x,
                    viewport.height - view_box.height * scale_y};
  return Matrix::affine(scale_x, 0, 0, scale_y,
                        viewport.x + spare.x * alignment.x - view_box.x * scale_x,
                        viewport.y + spare.y * alignment.y - view_box.y * scale_y);
}

}  // namespace askew::layout
