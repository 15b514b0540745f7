#include "paint/compose/filtered.h"

#include <algorithm>

#include "base/hash.h"
#include "geometry/projection.h"
#include "paint/effects/filters.h"
#include "paint/effects/sheet.h"
#include "paint/filters/run_graph.h"
#include "paint/work.h"
#include "transforms/ink.h"

namespace askew::paint {
namespace {

using transforms::Effect;
using transforms::SceneNode;

// Content further off the picture than this is not brought back into it by a filter function.
constexpr double kLongestReach = 1024;
// Under a steep skew, far more of a filter's pixels than of the picture's can show. Past this
// many times as many, the filter runs on fewer.
constexpr double kMostPixelsPerPixel = 4;

// The pixels that a filter runs on. Filters work along the axes of the element, so unless they
// come out the same in any direction, turning and skewing are left until afterwards.
struct FilterSpace {
  Matrix to_pixels;   // From the plane.
  Matrix to_surface;  // From those pixels.

  FilterSpace reduced(double factor) const {
    return {Matrix::scaling(1 / factor, 1 / factor) * to_pixels,
            to_surface * Matrix::scaling(factor, factor)};
  }

  // The part of the picture that `bounds` covers, in its pixels.
  Rect visible(const DrawContext& context, const Rect& bounds, double margin) const {
    const std::optional<Matrix> from_surface = to_surface.inverse();
    if (!from_surface || bounds.empty()) return {};
    return project_bounds(to_pixels, bounds)
        .outset(1)
        .intersected(project_bounds(*from_surface, context.whole).outset(margin))
        .rounded_out();
  }
};

bool keeps_angles(const Matrix& m) {
  constexpr double kTolerance = 1e-6;
  const double scale = std::abs(m.at(0, 0)) + std::abs(m.at(1, 0));
  const double sign = m.at(0, 0) * m.at(1, 1) < m.at(0, 1) * m.at(1, 0) ? -1 : 1;
  return std::abs(m.at(0, 0) - sign * m.at(1, 1)) + std::abs(m.at(0, 1) + sign * m.at(1, 0)) <=
         kTolerance * scale;
}

FilterSpace space_for(const Matrix& to_surface, const Effect& effect) {
  const Matrix& m = to_surface;
  const bool is_upright = m.at(0, 1) == 0 && m.at(1, 0) == 0;
  if (!effect.graph && (is_upright || keeps_angles(m))) return {m, {}};
  const Size scale{std::hypot(m.at(0, 0), m.at(1, 0)), std::hypot(m.at(0, 1), m.at(1, 1))};
  const Matrix turn = Matrix::affine(m.at(0, 0) / scale.width, m.at(1, 0) / scale.width,
                                     m.at(0, 1) / scale.height, m.at(1, 1) / scale.height, 0, 0);
  const Matrix scaling = Matrix::scaling(scale.width, scale.height);
  const Point shift = m.map(Point{});
  const bool keeps_grid = is_upright || (m.at(0, 0) == 0 && m.at(1, 1) == 0);
  if (!keeps_grid) return {scaling, Matrix::translation(shift) * turn};
  // Flips and quarter turns only shuffle the pixels, if these lie on the surface's.
  return {Matrix::translation(turn.inverse().value_or(Matrix()).map(shift)) * scaling, turn};
}

Bitmap draw_source(const DrawContext& context, const FilterSpace& space, const Rect& area,
                   std::span<const SceneNode> content) {
  Offscreen group(context, static_cast<int>(area.width), static_cast<int>(area.height),
                  Matrix::translation(-area.origin()) * space.to_pixels);
  group.context().to_frame =
      context.to_frame * space.to_surface * Matrix::translation(area.origin());
  draw_nodes(group.context(), content);
  return group.finish();
}

Bitmap run_filters(const DrawContext& context, const Effect& effect, const FilterSpace& space,
                   const Rect& area, std::span<const SceneNode> content) {
  if (effect.graph) {
    return run_filter_graph(context, *effect.graph, space.to_pixels, PixelArea::covering(area),
                            [&](const DrawContext& holding, const PixelArea& needed) {
                              return draw_source(holding, space, needed.rect(), content);
                            });
  }
  const css::Style& style = effect.node->style();
  Bitmap bitmap = draw_source(context, space, area, content);
  for (std::size_t i = 0; i < style.filter.size(); ++i) charge(context, Work::Filter, area);
  apply_filters(bitmap, style.filter, style.color, space.to_pixels, BlurEdge::Transparent);
  return bitmap;
}

// The pixels to keep. Filter functions work in place, so theirs take in all that they read.
Rect filtered_area(const DrawContext& context, const Effect& effect, const FilterSpace& space,
                   const Rect& content_bounds) {
  if (effect.graph) {
    return space.visible(context, effect.graph->bounds(), 1)
        .intersected(filter_graph_extent(*effect.graph, space.to_pixels).rect());
  }
  if (content_bounds.empty()) return {};
  const Edges reach = transforms::filter_reach(effect.node->style().filter);
  const double longest = std::max({reach.top, reach.right, reach.bottom, reach.left});
  const Rect in_pixels = project_bounds(space.to_pixels, {0, 0, longest, longest});
  return space.visible(context, content_bounds.outset(reach),
                       std::min(std::max(in_pixels.width, in_pixels.height), kLongestReach));
}

}  // namespace

void draw_filtered(const DrawContext& context, const Effect& effect,
                   std::span<const SceneNode> content) {
  Hash key;
  Rect bounds;
  for (const SceneNode& node : content) {
    if (!node.visible) continue;
    key.add(node.key);
    bounds = bounds.united(node.bounds);
  }
  FilterSpace space = space_for(current_matrix(context.cairo), effect);
  if (!effect.graph) {
    space = space.reduced(filter_reduction(effect.node->style().filter, space.to_pixels));
  }
  Rect area = filtered_area(context, effect, space, bounds);
  const Rect reachable = context.whole.outset(kLongestReach);
  const double most = kMostPixelsPerPixel * reachable.width * reachable.height;
  if (const double excess = area.width * area.height / most; excess > 1) {
    space = space.reduced(std::sqrt(excess));
    area = filtered_area(context, effect, space, bounds);
  }
  if (area.empty()) return;

  key.add(CacheKind::Filtered, effect.graph ? effect.graph->key : effect.node->paint_key,
          area.width, area.height, context.device_scale);
  const Matrix to_area = Matrix::translation(-area.origin()) * space.to_pixels;
  for (const double entry : to_area.columns()) key.add(entry);
  const Matrix& rest = space.to_surface;  // A non-scaling stroke depends on this too.
  key.add(rest.at(0, 0), rest.at(0, 1), rest.at(1, 0), rest.at(1, 1));
  const auto filtered = cached_bitmap(
      context, key.value(), [&] { return run_filters(context, effect, space, area, content); });

  const SavedState saved(context.cairo);
  cairo_identity_matrix(context.cairo);
  if (!transform(context.cairo, space.to_surface * Matrix::translation(area.origin()))) return;
  const Rect shown = Rect::at({}, area.size()).intersected(clip_bounds(context.cairo));
  if (!space.to_surface.is_identity() && !can_sample(context.cairo, {}, shown)) return;
  cairo_set_source_surface(context.cairo, surface_over(*filtered).get(), 0, 0);
  cairo_pattern_set_filter(cairo_get_source(context.cairo), CAIRO_FILTER_BILINEAR);
  cairo_paint(context.cairo);
}

}  // namespace askew::paint
