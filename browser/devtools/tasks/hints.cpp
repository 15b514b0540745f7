#include "browser/devtools/tasks/hints.h"

#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "browser/devtools/explain/traits.h"

namespace askew::browser {
namespace {

using Elements = std::vector<const dom::Element*>;

// Room for a value that was found by dragging, or rounded.
constexpr double kCornerTolerance = 3;
constexpr double kAngleTolerance = 2;
constexpr double kSizeTolerance = 0.03;
constexpr std::size_t kMostJudged = 200;

double norm_of(Point vector) { return std::hypot(vector.x, vector.y); }
bool are_near(Point a, Point b) { return norm_of(a - b) <= kCornerTolerance; }

// Empty if the element is not seen.
Polygon quad_of(Page& page, const dom::Element& element) {
  const auto placements = page.scene().placements_of(page.node_of(element));
  return placements.empty() || !is_shown(*placements.front()) ? Polygon()
                                                              : placements.front()->quad();
}

// A blank box looks the same whichever of its corners is where.
bool quads_agree(const Polygon& attempt, const Polygon& model, bool is_blank) {
  if (attempt.size() != model.size()) return false;
  if (!is_blank) return std::ranges::equal(attempt, model, are_near);
  return std::ranges::all_of(model, [&](Point wanted) {
    return std::ranges::any_of(attempt, [&](Point corner) { return are_near(corner, wanted); });
  });
}

// A quad as the affine map that comes nearest to it, and what is left over.
struct Shape {
  explicit Shape(const Polygon& quad)
      : middle((quad[0] + quad[1] + quad[2] + quad[3]) * 0.25),
        across((quad[1] - quad[0] + quad[2] - quad[3]) * 0.5),
        down((quad[3] - quad[0] + quad[2] - quad[1]) * 0.5),
        taper(quad[0] - quad[1] + quad[2] - quad[3]),
        is_mirrored(signed_area(quad) < 0) {}

  Point middle;
  Point across;
  Point down;
  Point taper;  // Zero for a parallelogram.
  bool is_mirrored;
};

// Clockwise, the short way round.
double degrees_between(Point from, Point to) {
  return to_degrees(std::atan2(from.x * to.y - from.y * to.x, from.x * to.x + from.y * to.y));
}

std::optional<std::string> compare_depth(const Shape& attempt, const Shape& model) {
  if (are_near(attempt.taper, model.taper)) return std::nullopt;
  if (are_near(attempt.taper, {})) {
    return "looks flat, but the target's near edge is larger than its far one. That takes a turn "
           "in 3D, and a perspective that reaches it.";
  }
  if (are_near(model.taper, {})) {
    return "is foreshortened, but the target's opposite edges are parallel.";
  }
  if (attempt.taper.x * model.taper.x + attempt.taper.y * model.taper.y <= 0) {
    return "leans the wrong way. Look at the axis of its rotation, and the sign of the angle.";
  }
  return norm_of(attempt.taper) > norm_of(model.taper)
             ? "is foreshortened too much. Move the eye back, or turn it less."
             : "is not foreshortened enough. Bring the eye nearer, or turn it more.";
}

std::optional<std::string> compare_axes(const Shape& attempt, const Shape& model) {
  const double turn_across = degrees_between(attempt.across, model.across);
  const double turn_down = degrees_between(attempt.down, model.down);
  if (std::abs(std::remainder(turn_across - turn_down, 360)) > kAngleTolerance) {
    return "does not slant as the target does: the angle between its edges is different.";
  }
  if (std::abs(turn_across) > kAngleTolerance) {
    return std::string("should be turned further ") +
           (turn_across > 0 ? "clockwise." : "anticlockwise.");
  }
  const double width = norm_of(attempt.across) / norm_of(model.across) - 1;
  const double height = norm_of(attempt.down) / norm_of(model.down) - 1;
  if (std::max(std::abs(width), std::abs(height)) <= kSizeTolerance) return std::nullopt;
  if (std::abs(width - height) <= kSizeTolerance) {
    return width > 0 ? "is too large." : "is too small.";
  }
  if (std::abs(width) > std::abs(height)) return width > 0 ? "is too wide." : "is too narrow.";
  return height > 0 ? "is too tall." : "is too short.";
}

std::string compare_places(const Shape& attempt, const Shape& model) {
  const Point way = model.middle - attempt.middle;
  std::string direction;
  if (std::abs(way.y) > kCornerTolerance / 2) direction = way.y > 0 ? "down" : "up";
  if (std::abs(way.x) > kCornerTolerance / 2) {
    direction += std::string(direction.empty() ? "" : " and ") +
                 (way.x > 0 ? "to the right" : "to the left");
  }
  if (direction.empty()) return "is very nearly there: one of its corners is still a little out.";
  const bool is_upright = std::abs(attempt.across.y) < 1 && attempt.across.x > 0;
  return "has the right shape, but belongs further " + direction + "." +
         (is_upright ? "" : " The origin and the order of the functions both move a turned box.");
}

std::string describe_difference(const Polygon& attempt, const Polygon& model) {
  if (attempt.empty()) return "cannot be seen, but should be.";
  if (model.empty()) return "can be seen, but should be hidden or face away.";
  if (attempt.size() != 4 || model.size() != 4) {
    return "does not pass the eye where the target does.";
  }
  const Shape ours(attempt);
  const Shape theirs(model);
  if (ours.is_mirrored != theirs.is_mirrored) {
    return ours.is_mirrored ? "is mirrored, or shows its back."
                            : "should be a mirror image, or show its back.";
  }
  if (auto hint = compare_depth(ours, theirs)) return *hint;
  if (auto hint = compare_axes(ours, theirs)) return *hint;
  return compare_places(ours, theirs);
}

// Which of `judged` is in front at a point. Their count, if none is.
std::size_t front_at(Page& page, const Elements& judged, Point point) {
  for (const css::StyledNode* node = node_under(page, point); node; node = node->parent) {
    const auto found = std::ranges::find(judged, node->element);
    if (found != judged.end()) return static_cast<std::size_t>(found - judged.begin());
  }
  return judged.size();
}

// Whether the model has that element in front of places where the attempt does not.
bool is_covered(Page& attempt, const Elements& ours, Page& model, const Elements& theirs,
                std::size_t index) {
  constexpr int kSamplesAcross = 7;
  constexpr int kMostMisses = 3;  // A sample may fall on an edge.
  const Polygon quad = quad_of(model, *theirs[index]);
  if (quad.size() != 4) return false;
  int misses = 0;
  for (int sample = 0; sample < kSamplesAcross * kSamplesAcross; ++sample) {
    const auto [row, column] = std::div(sample, kSamplesAcross);
    const double u = (column + 0.5) / kSamplesAcross;
    const double v = (row + 0.5) / kSamplesAcross;
    const Point point =
        (quad[0] * (1 - u) + quad[1] * u) * (1 - v) + (quad[3] * (1 - u) + quad[2] * u) * v;
    if (front_at(model, theirs, point) == index && front_at(attempt, ours, point) != index) {
      ++misses;
    }
  }
  return misses > kMostMisses;
}

}  // namespace

std::optional<std::string> find_difference(Page& attempt, Page& model,
                                           const std::string& selector) {
  const Elements ours = attempt.select(selector);
  const Elements theirs = model.select(selector);
  if (ours.size() != theirs.size()) {
    return code(selector) + " should match " + std::to_string(theirs.size()) +
           " of the page's elements, but matches " + std::to_string(ours.size()) + ".";
  }
  const std::size_t count = std::min(ours.size(), kMostJudged);
  for (std::size_t i = 0; i < count; ++i) {
    const Polygon quad = quad_of(attempt, *ours[i]);
    const Polygon target = quad_of(model, *theirs[i]);
    const bool is_blank = theirs[i]->ns == dom::Namespace::Html && theirs[i]->children.empty() &&
                          !theirs[i]->is_html("img");
    if (!quads_agree(quad, target, is_blank)) {
      return ours[i]->label() + " " + describe_difference(quad, target);
    }
  }
  for (std::size_t i = 0; i < count; ++i) {
    if (is_covered(attempt, ours, model, theirs, i)) {
      return ours[i]->label() +
             " is in the right place, but something covers a part that should be in front.";
    }
  }
  return std::nullopt;
}

}  // namespace askew::browser
