#include "geometry/rect.h"

#include <algorithm>
#include <cmath>

namespace askew::inline geometry {
namespace {

constexpr std::array kEdgeMembers{&Edges::top, &Edges::right, &Edges::bottom, &Edges::left};

// Chromium's threshold: anything thinner is taken for a rounding error.
constexpr double kThinnestVisible = 4.0 / 64;

double round_half_up(double value) { return std::floor(value + 0.5); }

double snapped_length(double start, double length) {
  const double steps = round_half_up(start + length) - round_half_up(start);
  return steps == 0 && length > kThinnestVisible ? 1 : steps;
}

}  // namespace

double& Edges::operator[](Side side) { return this->*kEdgeMembers[static_cast<int>(side)]; }
double Edges::operator[](Side side) const { return this->*kEdgeMembers[static_cast<int>(side)]; }

Edges Edges::operator+(const Edges& other) const {
  return {top + other.top, right + other.right, bottom + other.bottom, left + other.left};
}

Edges Edges::operator*(double factor) const {
  return {top * factor, right * factor, bottom * factor, left * factor};
}

bool Rect::contains(const Rect& other) const {
  return other.x >= x && other.y >= y && other.right() <= right() && other.bottom() <= bottom();
}

Rect Rect::scaled(double factor) const {
  return {x * factor, y * factor, width * factor, height * factor};
}

Rect Rect::inset(const Edges& edges) const {
  return {x + edges.left, y + edges.top, std::max(0.0, width - edges.horizontal()),
          std::max(0.0, height - edges.vertical())};
}

Rect Rect::rounded_out() const {
  return from_sides(std::floor(x), std::floor(y), std::ceil(right()), std::ceil(bottom()));
}

Rect Rect::snapped(double scale) const {
  const Rect fine = scaled(scale);
  return {round_half_up(fine.x) / scale, round_half_up(fine.y) / scale,
          snapped_length(fine.x, fine.width) / scale, snapped_length(fine.y, fine.height) / scale};
}

}  // namespace askew::inline geometry
