#include "paint/compose/tiles.h"

#include <algorithm>
#include <cmath>

#include "geometry/projection.h"

namespace askew::paint {
namespace {

// In texels. At this size a tile is 256 KiB, and stays in the processor's cache while it is
// sampled.
constexpr double kTileSide = 256;
// Three halvings take in the anisotropy below, given the density that is allowed.
constexpr int kMostMipLevels = 3;
// Texels to a pixel. With fewer a tile would look soft; with more, bilinear sampling would skip so
// many that it shimmers. Halving any sooner leaves text softer than a supersampled picture.
constexpr double kLeastDensity = 0.9;
constexpr double kMostDensity = 3;
// Where the plane slopes away more steeply than this, halving cannot keep up, and it blurs instead.
constexpr double kMostAnisotropy = 12;
// One scale cannot suit a tile whose near and far ends differ by more than this, so it is
// quartered: a few times at most, and only while it spans this many pixels.
constexpr double kMostMinificationRatio = 2;
constexpr int kMostExtraLevels = 4;
constexpr double kSmallestSubdivided = 24;
// These bound the work on planes that touch the eye or the horizon.
constexpr int kCoarsestLevel = -24;
constexpr int kFinestLevel = 12;

// How many units of the plane pass per pixel, across lines of constant x and of constant y.
struct Minification {
  double x = 0;
  double y = 0;
};

struct MinificationRange {
  Minification least{HUGE_VAL, HUGE_VAL};
  Minification most;

  bool is_uniform() const {
    return most.x <= least.x * kMostMinificationRatio && most.y <= least.y * kMostMinificationRatio;
  }
};

class TilePlanner {
 public:
  TilePlanner(const TileRequest& request, const Matrix& to_plane)
      : request_(request),
        u_{to_plane.at(0, 0), to_plane.at(0, 1), to_plane.at(0, 3)},
        v_{to_plane.at(1, 0), to_plane.at(1, 1), to_plane.at(1, 3)},
        q_{to_plane.at(3, 0), to_plane.at(3, 1), to_plane.at(3, 3)},
        grid_origin_(request.content.scaled(request.device_scale).rounded_out().origin() *
                     (1 / request.device_scale)) {}

  std::vector<Tile> plan() {
    const Rect& content = request_.content;
    const double side =
        std::max(content.right() - grid_origin_.x, content.bottom() - grid_origin_.y);
    const double covering = std::floor(std::log2(kTileSide / (side * request_.device_scale)));
    add_cell(static_cast<int>(std::clamp<double>(covering, kCoarsestLevel, kFinestLevel)), {0, 0});
    return std::move(tiles_);
  }

 private:
  double scale_at(int level) const { return std::ldexp(request_.device_scale, level); }

  // The derivatives of u/q and v/q, as a graphics card finds a level of detail.
  Minification minification_at(Point local) const {
    const double w = request_.to_pixels.map(Homogeneous{local.x, local.y, 0, 1}).w;
    const auto gradient = [&](const Linear& row, double coordinate) {
      const double dx = row.a - coordinate * q_.a;
      const double dy = row.b - coordinate * q_.b;
      return w * std::sqrt(dx * dx + dy * dy);
    };
    return {gradient(u_, local.x), gradient(v_, local.y)};
  }

  MinificationRange minification_over(const Polygon& part) const {
    MinificationRange range;
    for (const Point& corner : part) {
      const Minification at = minification_at(corner);
      range.least = {std::min(range.least.x, at.x), std::min(range.least.y, at.y)};
      range.most = {std::max(range.most.x, at.x), std::max(range.most.y, at.y)};
    }
    return range;
  }

  // The coarsest level that is sharp enough.
  int level_for(Minification least) const {
    const auto [along, across] = std::minmax(least.x, least.y);
    const double units_per_pixel = std::max(along, across / kMostAnisotropy);
    const double level =
        std::ceil(std::log2(kLeastDensity / (units_per_pixel * request_.device_scale)));
    return level > kCoarsestLevel ? static_cast<int>(std::min<double>(level, kFinestLevel))
                                  : kCoarsestLevel;
  }

  // Covers one cell of the quadtree: by a tile if one scale suits all of it, or else by its
  // quarters. `index` counts cells from the grid's origin.
  void add_cell(int level, Point index) {
    const double side = kTileSide / scale_at(level);
    const Point start = grid_origin_ + index * side;
    const Point end = grid_origin_ + (index + Point{1, 1}) * side;
    const Rect cell = Rect::from_sides(start.x, start.y, end.x, end.y);
    const Rect content = cell.intersected(request_.content);
    if (content.empty()) return;
    const Polygon part = visible_part(request_.to_pixels, content, request_.whole.outset(2));
    Polygon landed = part;
    for (Point& corner : landed) corner = request_.to_pixels.map(corner);
    const Rect pixels = bounds_of(landed);
    if (part.empty() || !pixels.outset(2).intersects(request_.window)) return;

    const MinificationRange range = minification_over(part);
    const int needed = level_for(range.least);
    const bool may_subdivide = level < std::min(needed + kMostExtraLevels, kFinestLevel) &&
                               std::max(pixels.width, pixels.height) > kSmallestSubdivided;
    if (needed <= level && (range.is_uniform() || !may_subdivide)) {
      add_tile(image_for(needed, content, range), start, end);
      return;
    }
    for (const Point quarter : {Point{0, 0}, Point{1, 0}, Point{0, 1}, Point{1, 1}}) {
      add_cell(level + 1, index * 2 + quarter);
    }
  }

  static int mip_level_for(double density) {
    int mip_level = 0;
    for (; mip_level < kMostMipLevels && density >= kMostDensity; density /= 2) ++mip_level;
    return mip_level;
  }

  TileImage image_for(int level, const Rect& content, const MinificationRange& range) const {
    TileImage image{.scale = scale_at(level)};
    const auto typical = [](double least, double most) {
      return std::sqrt(least * std::min(most, least * kMostMinificationRatio));
    };
    image.x_mip_level = mip_level_for(typical(range.least.x, range.most.x) * image.scale);
    image.y_mip_level = mip_level_for(typical(range.least.y, range.most.y) * image.scale);
    // The border is one texel after any halving, and every halving lands on the same grid.
    constexpr double kBlock = 1 << kMostMipLevels;
    const Point origin = grid_origin_ * image.scale;
    const Rect blocks = content.scaled(image.scale).moved(-origin).scaled(1 / kBlock);
    image.texels = blocks.rounded_out().outset(1).scaled(kBlock).moved(origin);
    return image;
  }

  void add_tile(const TileImage& image, Point start, Point end) {
    const Rect& content = request_.content;
    Tile tile{.image = image, .q = q_};
    const Size texel{std::ldexp(1 / image.scale, image.x_mip_level),
                     std::ldexp(1 / image.scale, image.y_mip_level)};
    // At the plane's own edges it reaches a texel further, to take in the smoothing.
    const double left = start.x <= content.x ? content.x - texel.width : start.x;
    const double top = start.y <= content.y ? content.y - texel.height : start.y;
    const double right = end.x >= content.right() ? content.right() + texel.width : end.x;
    const double bottom = end.y >= content.bottom() ? content.bottom() + texel.height : end.y;
    tile.sides = {past(u_, left), -past(u_, right), past(v_, top), -past(v_, bottom)};
    const Polygon outline =
        project(request_.to_pixels, Rect::from_sides(left, top, right, bottom), request_.window);
    tile.pixels = bounds_of(outline).rounded_out().intersected(request_.window);
    if (tile.pixels.empty()) return;

    tile.u = in_steps(past(u_, image.texels.x / image.scale + texel.width / 2), texel.width);
    tile.v = in_steps(past(v_, image.texels.y / image.scale + texel.height / 2), texel.height);
    tiles_.push_back(tile);
  }

  // How far a coordinate of the plane is past `limit`, times q.
  Linear past(const Linear& row, double limit) const {
    return row - Linear{q_.a * limit, q_.b * limit, q_.c * limit};
  }
  static Linear in_steps(const Linear& distance, double step) {
    return {distance.a / step, distance.b / step, distance.c / step};
  }

  const TileRequest& request_;
  // From a pixel to the plane: x is u/q, and y is v/q.
  Linear u_;
  Linear v_;
  Linear q_;
  Point grid_origin_;
  std::vector<Tile> tiles_;
};

}  // namespace

std::vector<Tile> plan_tiles(const TileRequest& request) {
  const std::optional<Matrix> to_plane = request.to_pixels.inverse();
  if (!to_plane || request.content.empty() || request.window.empty()) return {};
  return TilePlanner(request, *to_plane).plan();
}

}  // namespace askew::paint
