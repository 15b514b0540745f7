#include "paint/boxes/dashes.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace askew::paint {
namespace {

// A line with more dashes than this in view is drawn solid.
constexpr double kMostDashes = 20'000;
// Thinner dots are squares.
constexpr double kThickestSquareDot = 3;

enum class Ends { Open, Joined };

struct Dashes {
  double dash = 0;
  double gap = 0;  // Zero for a solid line.
  bool round = false;

  double period() const { return dash + gap; }
};

// The gap nearest to `gap` with which a whole number of dashes fills `length`.
double fitted_gap(double length, double dash, double gap, Ends ends) {
  const double missing_gaps = ends == Ends::Open ? 1 : 0;
  const double fewer = std::floor((length + missing_gaps * gap) / (dash + gap));
  const auto gap_for = [&](double count) {
    return (length - count * dash) / (count - missing_gaps);
  };
  const double wide = gap_for(fewer);
  const double narrow = gap_for(fewer + 1);
  const bool is_wide = narrow <= 0 || std::abs(wide - gap) < std::abs(narrow - gap);
  return std::min(is_wide ? wide : narrow, length);
}

Dashes dashes_for(css::LineStyle style, double thickness, double length, Ends ends) {
  if (style == css::LineStyle::Dotted && thickness > kThickestSquareDot) {
    const bool single = length < 2 * thickness;
    return {thickness, single ? thickness : fitted_gap(length, thickness, thickness, ends), true};
  }
  const bool dashed = style == css::LineStyle::Dashed;
  const bool thin = thickness < 3;
  const double dash = thickness * (!dashed ? 1 : thin ? 3 : 2);
  const double gap = thickness * (dashed && thin ? 2 : 1);
  if (length <= 2 * dash) return {length, 0};
  const double shortest = 2 * dash + gap * (ends == Ends::Joined ? 2 : 1);
  if (length <= shortest) return {dash * length / shortest, gap * length / shortest};
  return {dash, dashed ? fitted_gap(length, dash, gap, ends) : gap};
}

Rect transposed(const Rect& rect) { return {rect.y, rect.x, rect.height, rect.width}; }

}  // namespace

void add_dashes(cairo_t* cairo, const Rect& rect, Axis axis, css::LineStyle style) {
  const auto turned = [&](const Rect& r) { return axis == Axis::Vertical ? transposed(r) : r; };
  const Rect line = turned(rect);
  const Rect visible = turned(rect.intersected(clip_bounds(cairo)));
  if (visible.empty()) return;
  const Dashes dashes = dashes_for(style, line.height, line.width, Ends::Open);
  const double first = std::floor((visible.x - line.x) / dashes.period());
  const double count = std::ceil((visible.right() - line.x) / dashes.period()) - first;
  if (dashes.gap <= 0 || !(count <= kMostDashes)) {
    add_path(cairo, rect);
    return;
  }
  for (int i = 0; i < count; ++i) {
    const Rect dash{line.x + (first + i) * dashes.period(), line.y, dashes.dash, line.height};
    if (dashes.round) {
      const Size radius{dashes.dash / 2, dashes.dash / 2};
      add_path(cairo, RoundedRect{turned(dash), {radius, radius, radius, radius}});
    } else {
      add_path(cairo, turned(dash.intersected(line)));
    }
  }
}

void stroke_dashes(cairo_t* cairo, const RoundedRect& shape, css::LineStyle style, double thickness,
                   double stroke_width) {
  Path path;
  path.add(shape);
  const double length = std::floor(path.length());
  const Dashes dashes = dashes_for(style, thickness, length, Ends::Joined);
  const SavedState saved(cairo);
  if (dashes.gap > 0 && length / dashes.period() <= kMostDashes) {
    // A round dot is the two caps of a dash with no length.
    const std::array lengths{dashes.round ? 0 : dashes.dash,
                             dashes.round ? dashes.period() : dashes.gap};
    if (is_cut_down(cairo, path)) {
      path = path.dashed(lengths, 0);
    } else {
      cairo_set_dash(cairo, lengths.data(), lengths.size(), 0);
    }
  }
  cairo_set_line_cap(cairo, dashes.round ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT);
  cairo_set_line_width(cairo, dashes.round ? thickness : stroke_width);
  add_path(cairo, path);
  cairo_stroke(cairo);
}

}  // namespace askew::paint
