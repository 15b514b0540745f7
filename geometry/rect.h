#pragma once

#include <algorithm>
#include <array>

// Plain geometry in doubles, with y pointing down. The namespace is inline because every stage
// speaks in these types.
namespace askew::inline geometry {

// A position, or the offset between two.
struct Point {
  double x = 0;
  double y = 0;

  bool operator==(const Point&) const = default;
  Point operator+(Point other) const { return {x + other.x, y + other.y}; }
  Point operator-(Point other) const { return {x - other.x, y - other.y}; }
  Point operator-() const { return {-x, -y}; }
  Point operator*(double factor) const { return {x * factor, y * factor}; }
  Point& operator+=(Point other) { return *this = *this + other; }
};

struct Size {
  double width = 0;
  double height = 0;

  bool operator==(const Size&) const = default;
};

enum class Side { Top, Right, Bottom, Left };
inline constexpr std::array kSides{Side::Top, Side::Right, Side::Bottom, Side::Left};

// A thickness on each side of a box.
struct Edges {
  double top = 0;
  double right = 0;
  double bottom = 0;
  double left = 0;

  static Edges all(double amount) { return {amount, amount, amount, amount}; }
  double horizontal() const { return left + right; }
  double vertical() const { return top + bottom; }
  double& operator[](Side side);
  double operator[](Side side) const;
  Edges operator+(const Edges& other) const;
  Edges operator*(double factor) const;
  bool operator==(const Edges&) const = default;
};

struct Rect {
  double x = 0;
  double y = 0;
  double width = 0;
  double height = 0;

  static Rect at(Point origin, Size size) { return {origin.x, origin.y, size.width, size.height}; }
  static Rect from_sides(double left, double top, double right, double bottom) {
    return {left, top, right - left, bottom - top};
  }
  // Larger than any page, yet small enough to keep fractions of a pixel.
  static Rect everything() { return {-1e9, -1e9, 2e9, 2e9}; }

  double right() const { return x + width; }
  double bottom() const { return y + height; }
  Point origin() const { return {x, y}; }
  Point center() const { return {x + width / 2, y + height / 2}; }
  Size size() const { return {width, height}; }
  std::array<Point, 4> corners() const;  // Clockwise from the top left.

  bool empty() const { return !(width > 0 && height > 0); }
  bool contains(Point p) const { return p.x >= x && p.x < right() && p.y >= y && p.y < bottom(); }
  bool contains(const Rect& other) const;
  bool intersects(const Rect& other) const { return !intersected(other).empty(); }

  Rect moved(Point offset) const { return {x + offset.x, y + offset.y, width, height}; }
  Rect scaled(double factor) const;
  Rect inset(const Edges& edges) const;  // The size stops at zero.
  Rect outset(const Edges& edges) const { return inset(edges * -1); }
  Rect outset(double amount) const { return outset(Edges::all(amount)); }
  Rect intersected(const Rect& other) const;
  Rect united(const Rect& other) const;    // Ignores an empty rectangle.
  Rect spanning(const Rect& other) const;  // Counts an empty rectangle too.
  Rect rounded_out() const;

  // Each side moved to the nearest line of a grid with `scale` lines per unit. A thin box keeps
  // one step, so that it does not vanish.
  Rect snapped(double scale) const;

  bool operator==(const Rect&) const = default;
};

// These run for every box in every frame, and a call would cost more than they do.

inline std::array<Point, 4> Rect::corners() const {
  return {{{x, y}, {right(), y}, {right(), bottom()}, {x, bottom()}}};
}

inline Rect Rect::intersected(const Rect& other) const {
  const Rect common =
      from_sides(std::max(x, other.x), std::max(y, other.y), std::min(right(), other.right()),
                 std::min(bottom(), other.bottom()));
  return common.empty() ? Rect{} : common;
}

inline Rect Rect::united(const Rect& other) const {
  if (other.empty()) return *this;
  return empty() ? other : spanning(other);
}

inline Rect Rect::spanning(const Rect& other) const {
  return from_sides(std::min(x, other.x), std::min(y, other.y), std::max(right(), other.right()),
                    std::max(bottom(), other.bottom()));
}

}  // namespace askew::inline geometry
