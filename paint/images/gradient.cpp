#include "paint/images/gradient.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "base/hash.h"

namespace askew::paint {
namespace {

using Kind = css::Gradient::Kind;

// Stand-ins for the radii of a degenerate ellipse.
// https://drafts.csswg.org/css-images-3/#degenerate-radials
constexpr double kTinyRadius = 1e-4;
constexpr double kHugeRadius = 1e8;
constexpr double kDegreesPerTurn = 360;

// https://drafts.csswg.org/css-images-3/#linear-gradient-syntax
Point direction_of(const css::Gradient& gradient, Size size) {
  if (!gradient.corner) return Matrix::rotation(gradient.degrees).map(Point{0, -1});
  // At right angles to the diagonal that joins the two other corners.
  const Point normal{gradient.corner->x * size.height, gradient.corner->y * size.width};
  return normal * (1 / std::hypot(normal.x, normal.y));
}

// https://drafts.csswg.org/css-images-3/#valdef-radial-gradient-radial-size
Size ending_radii(const css::Gradient& gradient, Point center, Size size) {
  if (gradient.radii) {
    const Point radii = gradient.radii->resolve(size);
    return {radii.x, gradient.circle ? radii.x : radii.y};
  }
  using enum css::RadialExtent;
  const bool closest = gradient.extent == ClosestSide || gradient.extent == ClosestCorner;
  const bool corner = gradient.extent == ClosestCorner || gradient.extent == FarthestCorner;
  const auto pick = [&](double a, double b) {
    return closest ? std::min(std::abs(a), std::abs(b)) : std::max(std::abs(a), std::abs(b));
  };
  const double x = pick(center.x, size.width - center.x);
  const double y = pick(center.y, size.height - center.y);
  if (gradient.circle) {
    const double radius = corner ? std::hypot(x, y) : pick(x, y);
    return {radius, radius};
  }
  const double growth = corner ? std::numbers::sqrt2 : 1;
  return {x * growth, y * growth};
}

Size usable_radii(Size radii, bool circle) {
  if (radii.width <= 0) return {kTinyRadius, circle ? kTinyRadius : kHugeRadius};
  return radii.height <= 0 ? Size{kHugeRadius, kTinyRadius} : radii;
}

Point map_offset(const Matrix& affine, Point offset) {
  return {affine.at(0, 0) * offset.x + affine.at(0, 1) * offset.y,
          affine.at(1, 0) * offset.x + affine.at(1, 1) * offset.y};
}

double wrapped(double coordinate, double period) {
  return period > 0 ? coordinate - std::floor(coordinate / period) * period : coordinate;
}

// How many steps lead from `coordinate` out of its period.
double steps_to_leave(double coordinate, double step, double period) {
  if (period <= 0 || step == 0) return HUGE_VAL;
  return step > 0 ? std::ceil((period - coordinate) / step) : std::floor(coordinate / -step) + 1;
}

}  // namespace

SizedGradient::SizedGradient(const css::Gradient& gradient, Size size,
                             const css::Color& current_color)
    : kind_(gradient.kind),
      size_(size),
      geometry_(geometry_of(gradient, size)),
      ramp_(gradient, geometry_.length, current_color) {}

SizedGradient::Geometry SizedGradient::geometry_of(const css::Gradient& gradient, Size size) {
  if (gradient.line) {
    const Point start = gradient.line->front().resolve(size);
    const Point span = gradient.line->back().resolve(size) - start;
    const double length = std::max(std::hypot(span.x, span.y), kTinyRadius);
    const Point along = span * (1 / length);
    return {Matrix::affine(along.x, 0, along.y, 0, 0, 0) * Matrix::translation(-start), length};
  }
  if (gradient.kind == Kind::Linear) {
    const Point along = direction_of(gradient, size);
    const double length = std::abs(size.width * along.x) + std::abs(size.height * along.y);
    const double at_origin = (length - size.width * along.x - size.height * along.y) / 2;
    return {Matrix::affine(along.x, 0, along.y, 0, at_origin, 0), length};
  }
  const Point center = gradient.center.resolve(size);
  const Matrix centered = Matrix::translation(-center);
  if (gradient.kind == Kind::Conic) {
    return {Matrix::rotation(-gradient.degrees) * centered, kDegreesPerTurn};
  }
  const Size radii = usable_radii(ending_radii(gradient, center, size), gradient.circle);
  return {Matrix::scaling(1, radii.width / radii.height) * centered, radii.width};
}

// Finds the positions on the line of evenly spaced points of the box.
void SizedGradient::locate(Point first, Point step, Size period, std::span<float> positions) const {
  for (std::size_t done = 0; done < positions.size();) {
    const Point point = first + step * static_cast<double>(done);
    const Point inside{wrapped(point.x, period.width), wrapped(point.y, period.height)};
    const double steps = std::min({static_cast<double>(positions.size() - done),
                                   steps_to_leave(inside.x, step.x, period.width),
                                   steps_to_leave(inside.y, step.y, period.height)});
    const auto count = static_cast<std::size_t>(std::max(1.0, steps));
    find_positions(kind_, geometry_.from_box.map(inside), map_offset(geometry_.from_box, step),
                   ramp_.repetition(), positions.subspan(done, count));
    done += count;
  }
}

dom::Bitmap SizedGradient::render(int width, int height, const Matrix& to_box, Size period) const {
  // Most gradients run straight down or across, and need only one column or one row.
  const auto is_constant_along = [&](Point step) {
    return kind_ == Kind::Linear && geometry_.from_box.at(0, 0) * step.x == 0 &&
           geometry_.from_box.at(0, 1) * step.y == 0;
  };
  const Point across = map_offset(to_box, {1, 0});
  const bool rows_are_flat = is_constant_along(across);
  const bool rows_are_alike = is_constant_along(map_offset(to_box, {0, 1}));

  dom::Bitmap bitmap(width, height);
  const std::size_t count = rows_are_flat ? 1 : width;
  std::vector<float> padded_positions(count + kGradientPadding);
  const std::span<float> positions(padded_positions.data(), count);
  std::vector<std::uint32_t> shaded(count + kGradientPadding);
  for (int y = 0; y < height; ++y) {
    if (y == 0 || !rows_are_alike) {
      locate(to_box.map(Point{0.5, y + 0.5}), across, period, positions);
      shade_positions(ramp_.stretches(), positions, shaded.data());
    }
    if (rows_are_flat) {
      std::fill_n(bitmap.row(y), width, shaded[0]);
    } else {
      std::copy_n(shaded.begin(), width, bitmap.row(y));
    }
  }
  return bitmap;
}

std::uint64_t SizedGradient::key() const {
  Hash hash;
  hash.add(kind_, ramp_.key(), size_.width, size_.height);
  for (const double entry : geometry_.from_box.columns()) hash.add(entry);
  return hash.value();
}

}  // namespace askew::paint
