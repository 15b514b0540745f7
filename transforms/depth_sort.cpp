#include "transforms/depth_sort.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/limits.h"

namespace askew::transforms {
namespace {

// Planes this close, in pixels, are level with each other. It is Chromium's figure.
constexpr double kPlaneThickness = 0.05;
// Faces that only share an edge overlap by no more than rounding. In square pixels.
constexpr double kSmallestOverlap = 1e-4;
// Past this many overlapping pairs, comparing them costs more than the splits that it saves.
constexpr std::size_t kMostComparisons = 200'000;

using Indices = std::vector<std::size_t>;
using Graph = std::vector<Indices>;  // For each plane, those that must be drawn before it.

double slope_factor(const Linear& depth) {
  return std::sqrt(1 + depth.a * depth.a + depth.b * depth.b);
}

void order_pair(const std::vector<ProjectedPlane>& planes, std::size_t first, std::size_t second,
                Graph& behind) {
  const Polygon overlap = intersection(planes[first].outline, planes[second].outline);
  if (std::abs(signed_area(overlap)) < kSmallestOverlap) return;
  const DepthOrder order = compare_depth(planes[first].depth, planes[second].depth, overlap);
  if (order != DepthOrder::InFront) behind[second].push_back(first);
  if (order == DepthOrder::InFront || order == DepthOrder::Crossing) {
    behind[first].push_back(second);
  }
}

// Sweeps down the screen, so that only planes whose bounds meet are compared.
std::optional<Graph> find_occlusions(const std::vector<ProjectedPlane>& planes) {
  std::vector<Rect> bounds;
  for (const ProjectedPlane& plane : planes) bounds.push_back(bounds_of(plane.outline));
  Indices by_top(planes.size());
  std::iota(by_top.begin(), by_top.end(), 0);
  std::stable_sort(by_top.begin(), by_top.end(),
                   [&](std::size_t a, std::size_t b) { return bounds[a].y < bounds[b].y; });

  Graph behind(planes.size());
  std::size_t comparisons = 0;
  for (auto a = by_top.begin(); a != by_top.end(); ++a) {
    for (auto b = a + 1; b != by_top.end() && bounds[*b].y < bounds[*a].bottom(); ++b) {
      if (!bounds[*a].intersects(bounds[*b])) continue;
      if (++comparisons > kMostComparisons) return std::nullopt;
      order_pair(planes, std::min(*a, *b), std::max(*a, *b), behind);
    }
  }
  return behind;
}

// Tarjan's algorithm. It gives the groups of planes that hide each other, back to front.
class StronglyConnectedComponents {
 public:
  explicit StronglyConnectedComponents(const Graph& behind)
      : behind_(behind), low_(behind.size(), kUnvisited) {
    for (std::size_t plane = 0; plane < behind.size(); ++plane) {
      if (low_[plane] == kUnvisited) visit(plane);
    }
  }
  std::vector<Indices> take() { return std::move(groups_); }

 private:
  static constexpr std::size_t kUnvisited = 0;
  static constexpr std::size_t kGrouped = SIZE_MAX;

  void visit(std::size_t plane) {
    const std::size_t start = open_.size();
    open_.push_back(plane);
    low_[plane] = start + 1;
    for (const std::size_t other : behind_[plane]) {
      if (low_[other] == kUnvisited) visit(other);
      low_[plane] = std::min(low_[plane], low_[other]);
    }
    if (low_[plane] != start + 1) return;
    Indices& group = groups_.emplace_back(open_.begin() + static_cast<long>(start), open_.end());
    open_.resize(start);
    for (const std::size_t member : group) low_[member] = kGrouped;
    std::sort(group.begin(), group.end());
  }

  const Graph& behind_;
  Indices low_;
  Indices open_;
  std::vector<Indices> groups_;
};

struct BspPolygon {
  Piece piece;
  const Linear* depth = nullptr;
};
using BspPolygons = std::vector<BspPolygon>;

// Most cuts made higher up the partition end up far from a piece, and need not be kept.
bool comes_near(const Linear& cut, const Polygon& outline) {
  const double margin = kAntialiasingMargin * (std::abs(cut.a) + std::abs(cut.b));
  return std::ranges::any_of(outline, [&](Point corner) { return cut.at(corner) <= margin; });
}

void add_cut(const BspPolygon& polygon, const Linear& cut, BspPolygons& side) {
  Piece piece{.plane = polygon.piece.plane, .outline = clipped(polygon.piece.outline, cut)};
  if (piece.outline.empty()) return;
  piece.cuts.reserve(polygon.piece.cuts.size() + 1);
  for (const Linear& earlier : polygon.piece.cuts) {
    if (comes_near(earlier, piece.outline)) piece.cuts.push_back(earlier);
  }
  piece.cuts.push_back(cut);
  side.push_back({std::move(piece), polygon.depth});
}

struct Partition {
  BspPolygons behind;
  BspPolygons level;
  BspPolygons in_front;
};

Partition partition(BspPolygons polygons) {
  // The middle one halves a stack of parallel planes that are written in order of depth.
  const Linear* splitter = polygons[polygons.size() / 2].depth;
  Partition sides;
  for (BspPolygon& polygon : polygons) {
    switch (polygon.depth == splitter
                ? DepthOrder::Level
                : compare_depth(*polygon.depth, *splitter, polygon.piece.outline)) {
      case DepthOrder::Behind: sides.behind.push_back(std::move(polygon)); break;
      case DepthOrder::Level: sides.level.push_back(std::move(polygon)); break;
      case DepthOrder::InFront: sides.in_front.push_back(std::move(polygon)); break;
      case DepthOrder::Crossing:
        const Linear nearer = *polygon.depth - *splitter;
        add_cut(polygon, nearer, sides.in_front);
        add_cut(polygon, -nearer, sides.behind);
        break;
    }
  }
  return sides;
}

// Walks a binary space partition from back to front, without keeping the tree.
void split_and_sort(BspPolygons polygons, std::string_view file, std::vector<Piece>& sorted) {
  struct Task {
    BspPolygons polygons;
    bool in_order = false;
  };
  std::size_t piece_count = sorted.size() + polygons.size();
  std::vector<Task> tasks;
  tasks.push_back({std::move(polygons)});
  while (!tasks.empty()) {
    Task task = std::move(tasks.back());
    tasks.pop_back();
    if (task.in_order || task.polygons.size() < 2) {
      for (BspPolygon& polygon : task.polygons) sorted.push_back(std::move(polygon.piece));
      continue;
    }
    piece_count -= task.polygons.size();
    Partition sides = partition(std::move(task.polygons));
    piece_count += sides.behind.size() + sides.level.size() + sides.in_front.size();
    limits::kPieces.enforce(piece_count, file);
    tasks.push_back({std::move(sides.in_front)});
    tasks.push_back({std::move(sides.level), true});
    tasks.push_back({std::move(sides.behind)});
  }
}

}  // namespace

// Solves x = X/W and y = Y/W for the plane's own point, and puts that into Z/W.
std::optional<Linear> depth_of(const Matrix& matrix) {
  const auto row = [&](int r) { return Point3{matrix.at(r, 0), matrix.at(r, 1), matrix.at(r, 3)}; };
  const Point3 x = row(0);
  const Point3 y = row(1);
  const Point3 z = row(2);
  const Point3 w = row(3);
  const double divisor = x.dot(y.cross(w));
  const Linear depth{z.dot(y.cross(w)) / divisor, z.dot(w.cross(x)) / divisor,
                     z.dot(x.cross(y)) / divisor};
  if (!std::isfinite(slope_factor(depth) + depth.c)) return std::nullopt;
  return depth;
}

DepthOrder compare_depth(const Linear& subject, const Linear& other,
                         std::span<const Point> region) {
  const Linear nearer = subject - other;
  const double tolerance = kPlaneThickness * std::min(slope_factor(subject), slope_factor(other));
  bool some_in_front = false;
  bool some_behind = false;
  for (const Point& corner : region) {
    some_in_front |= nearer.at(corner) > tolerance;
    some_behind |= nearer.at(corner) < -tolerance;
  }
  if (some_in_front) return some_behind ? DepthOrder::Crossing : DepthOrder::InFront;
  return some_behind ? DepthOrder::Behind : DepthOrder::Level;
}

std::vector<Piece> sort_by_depth(const std::vector<ProjectedPlane>& planes, std::string_view file) {
  limits::kPlanes.enforce(planes.size(), file);
  std::vector<Indices> groups;
  if (const std::optional<Graph> behind = find_occlusions(planes)) {
    groups = StronglyConnectedComponents(*behind).take();
  } else {
    Indices& all = groups.emplace_back(planes.size());
    std::iota(all.begin(), all.end(), 0);
  }

  std::vector<Piece> sorted;
  for (const Indices& group : groups) {
    BspPolygons polygons;
    for (const std::size_t i : group) {
      polygons.push_back({{planes[i].index, {}, planes[i].outline}, &planes[i].depth});
    }
    split_and_sort(std::move(polygons), file, sorted);
  }
  for (Piece& piece : sorted) piece.bounds = bounds_of(piece.outline);
  return sorted;
}

}  // namespace askew::transforms
