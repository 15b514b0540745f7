#include "paint/filters/placed_node.h"

#include <numbers>

#include "base/overloaded.h"
#include "geometry/projection.h"
#include "paint/effects/blur.h"
#include "paint/effects/sheet.h"
#include "transforms/ink.h"

namespace askew::paint {
namespace {

namespace primitive = layout::primitive;

// An edge that is this near to a pixel's is taken to be on it.
constexpr double kEdgeTolerance = 1e-3;
// In pixels. Chromium erodes and dilates no further.
constexpr double kLargestRadius = 256;
// In pixels: three times the widest blur, and more than any other primitive is let reach.
constexpr double kLongestSpread = 1600;

// Keeps sums of coordinates within an int.
int whole_pixels(double distance) {
  constexpr double kFarthest = 1 << 28;
  return std::isnan(distance)
             ? 0
             : static_cast<int>(std::lround(std::clamp(distance, -kFarthest, kFarthest)));
}

PixelArea spread_by(const PixelArea& area, double across, double down) {
  return area.outset(whole_pixels(std::min(std::ceil(across), kLongestSpread)),
                     whole_pixels(std::min(std::ceil(down), kLongestSpread)));
}

PixelArea blurred_from(const PixelArea& area, Size deviation) {
  return spread_by(area, blur_reach(deviation.width), blur_reach(deviation.height));
}

}  // namespace

PlacedNode::PlacedNode(const transforms::FilterNode& node, const Matrix& to_pixels)
    : node_(node),
      to_pixels_(to_pixels),
      from_units_(to_pixels * node.units),
      subregion_(node.subregion.empty()
                     ? PixelArea{}
                     : PixelArea::covering(
                           project_bounds(to_pixels, node.subregion).outset(-kEdgeTolerance))) {}

Point PlacedNode::vector(Point distance) const {
  return from_units_.map(distance) - from_units_.map(Point{});
}

Size PlacedNode::size(Size lengths) const {
  const Size scales = axis_scales(from_units_);
  return {lengths.width * scales.width, lengths.height * scales.height};
}

// In bounding box units, depth is a share of the box's normalized diagonal.
Point3 PlacedNode::point(Point3 position) const {
  const Point flat = from_units_.map(Point{position.x, position.y});
  const Size unit = axis_scales(node_.units);
  const Size pixels = axis_scales(to_pixels_);
  const double depth = position.z * std::hypot(unit.width, unit.height) / std::numbers::sqrt2;
  return {flat.x, flat.y, depth * (pixels.width + pixels.height) / 2};
}

PixelArea PlacedNode::moved_by(const PixelArea& area, Point distance) const {
  const Point offset = vector(distance);
  return area.moved(whole_pixels(offset.x), whole_pixels(offset.y));
}

int PlacedNode::x_radius() const {
  const Size radius = size(std::get<primitive::Morphology>(node_.operation).radius);
  return whole_pixels(std::min(radius.width, kLargestRadius));
}

int PlacedNode::y_radius() const {
  const Size radius = size(std::get<primitive::Morphology>(node_.operation).radius);
  return whole_pixels(std::min(radius.height, kLargestRadius));
}

// In bounding box units, Chromium takes it as a share of the width along both axes.
Point PlacedNode::displacement_scale() const {
  const double scale =
      std::get<primitive::DisplacementMap>(node_.operation).scale * node_.units.at(0, 0);
  const Size pixels = axis_scales(to_pixels_);
  return {scale * pixels.width, scale * pixels.height};
}

PixelArea PlacedNode::neighborhood(const PixelArea& area) const {
  return std::visit(
      Overloaded{
          [&](const primitive::Offset& offset) { return moved_by(area, -offset.distance); },
          [&](const primitive::Blur& blur) { return blurred_from(area, size(blur.deviation)); },
          [&](const primitive::DropShadow& shadow) {
            return blurred_from(moved_by(area, -shadow.distance), size(shadow.deviation));
          },
          [&](const primitive::Morphology&) { return area.outset(x_radius(), y_radius()); },
          [&](const primitive::ConvolveMatrix& matrix) {
            return PixelArea{area.x - matrix.target_x, area.y - matrix.target_y,
                             area.width + matrix.columns - 1, area.height + matrix.rows - 1};
          },
          [&](const primitive::DisplacementMap&) {
            const Point scale = displacement_scale();
            return spread_by(area, std::abs(scale.x) / 2, std::abs(scale.y) / 2);
          },
          [&](const primitive::Lighting&) { return area.outset(1, 1); },
          [&](const primitive::Tile&) {
            // Only whole pixels are repeated, as in Chromium.
            return PixelArea::covering(
                       project_bounds(to_pixels_, node_.tile).outset(kEdgeTolerance))
                .outset(-1, -1);
          },
          [&](const css::Filter& function) {
            const Edges reach = transforms::filter_reach({&function, 1});
            const double longest = std::max({reach.top, reach.right, reach.bottom, reach.left});
            const Size pixels = size({longest, longest});
            return spread_by(area, pixels.width, pixels.height);
          },
          [&](const auto&) { return area; }},
      node_.operation);
}

PixelArea PlacedNode::extent(const PixelArea& inputs) const {
  constexpr std::size_t kAlphaOffset = 19;  // Within a colour matrix.
  const auto unless_filling = [&](bool fills) { return fills ? subregion_ : inputs; };
  const auto spread = [&] { return inputs.empty() ? inputs : neighborhood(inputs); };
  const PixelArea reached = std::visit(
      Overloaded{
          [&](const primitive::Copy&) { return unless_filling(node_.inputs.empty()); },
          [&](const primitive::SourceAlpha&) { return inputs; },
          [&](const primitive::Blend&) { return inputs; },
          [&](const primitive::Composite& composite) { return unless_filling(composite.k[3] > 0); },
          [&](const primitive::ColorMatrix& matrix) {
            return unless_filling(matrix.values[kAlphaOffset] > 0);
          },
          [&](const primitive::ComponentTransfer& transfer) {
            return unless_filling(transfer.tables[3][0] > 0);
          },
          [&](const primitive::Offset& offset) { return moved_by(inputs, offset.distance); },
          [&](const primitive::DropShadow& shadow) {
            return blurred_from(moved_by(inputs, shadow.distance), size(shadow.deviation))
                .united(inputs);
          },
          [&](const primitive::Blur&) { return spread(); },
          [&](const primitive::Morphology&) { return spread(); },
          [&](const css::Filter&) { return spread(); }, [&](const auto&) { return subregion_; }},
      node_.operation);
  return reached.intersected(subregion_);
}

PixelArea PlacedNode::input_area(std::size_t index, const PixelArea& area) const {
  if (index > 0) return area;
  if (std::holds_alternative<primitive::DropShadow>(node_.operation)) {
    return neighborhood(area).united(area);
  }
  const auto* const matrix = std::get_if<primitive::ConvolveMatrix>(&node_.operation);
  const bool wraps = matrix && matrix->edge_mode == primitive::ConvolveMatrix::EdgeMode::Wrap;
  const PixelArea near = neighborhood(area);
  return wraps && near.intersected(subregion_) != near ? subregion_ : near;
}

}  // namespace askew::paint
