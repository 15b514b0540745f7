// A transform applies to the text inside a box as well as to its shape.

#include <algorithm>
#include <cmath>

#include "browser/devtools/explain/checks.h"
#include "browser/devtools/explain/traits.h"

namespace askew::browser::checks {
namespace {

constexpr double kLeastSlant = 0.15;  // The cosine between the axes: about 9 degrees of skew.
constexpr double kLeastStretch = 1.3;

// What happens to the text, if it is more likely a side effect than the aim. Else it is empty.
std::string_view distortion_of(Inquiry& inquiry, const StyledNode& node,
                               const Placement& placement) {
  const Matrix& matrix = placement.system->to_viewport;
  const Point across{matrix.at(0, 0), matrix.at(1, 0)};
  const Point down{matrix.at(0, 1), matrix.at(1, 1)};
  const double width = std::hypot(across.x, across.y);
  const double height = std::hypot(down.x, down.y);
  if (std::abs(across.x * down.x + across.y * down.y) >= kLeastSlant * width * height) {
    return "slanted";
  }
  if (std::max(width, height) > kLeastStretch * std::min(width, height)) return "stretched";
  if (across.x * down.y < across.y * down.x) return "mirrored";
  const bool is_diamond = placement.box.width == placement.box.height &&
                          look_alike(Matrix::scaling(std::abs(across.x), 1),
                                     Matrix::scaling(std::abs(across.y), 1), placement.box);
  if (is_diamond) return "turned";
  const bool has_picture = std::ranges::any_of(
      node.style().background_image, [](const css::Image& image) { return !image.is_none(); });
  return has_picture && inquiry.poses(node).changed && width > 1.09 ? "enlarged" : "";
}

}  // namespace

void check_distorted_text(Inquiry& inquiry, const StyledNode& node) {
  const Placement& placement = *inquiry.placement(node);
  if (!placement.has_own_system() || !is_shown(placement) || is_svg_shape(placement) ||
      !placement.system->own.is_2d() || placement.system->own.is_translation() ||
      !placement.system->to_viewport.is_2d() || inquiry.poses(node).is_animated()) {
    return;
  }
  const std::string_view distortion = distortion_of(inquiry, node, placement);
  if (distortion.empty() || !carries_text(node)) return;
  inquiry.note({Kind::DistortsText, inquiry.cite_motion(node),
                "A transform applies to all that is inside a box, so the text of " +
                    label_of(node) + " is " + std::string(distortion) + " too.",
                "Give a child the opposite transform, or transform only a `::before` that draws "
                "the background."});
}

void check_between_pixels(Inquiry& inquiry, const StyledNode& node) {
  constexpr double kLeastFraction = 0.25;
  const Placement& placement = *inquiry.placement(node);
  const Matrix& own = placement.system->own;
  if (!placement.has_own_system() || !own.is_translation() || !is_shown(placement) ||
      is_svg_shape(placement) || inquiry.poses(node).is_animated()) {
    return;
  }
  const Point shift = own.map(Point()) * inquiry.page().options().device_scale;
  const double fraction =
      std::max(std::abs(std::remainder(shift.x, 1)), std::abs(std::remainder(shift.y, 1)));
  if (fraction < kLeastFraction || !carries_text(node)) return;
  inquiry.note(
      {Kind::BetweenPixels, inquiry.cite_motion(node),
       "Layout puts boxes on whole pixels, but a transform does not. This one moves " +
           label_of(node) + " by a fraction of one, which can blur its text and its edges.",
       "Centre it with flex, grid or `margin: auto`, or give it an even width and height."});
}

}  // namespace askew::browser::checks
