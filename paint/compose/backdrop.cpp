#include "paint/compose/backdrop.h"

#include <cmath>
#include <numbers>

#include "geometry/projection.h"
#include "paint/compose/offscreen.h"
#include "paint/effects/filters.h"
#include "paint/filters/run_graph.h"
#include "paint/work.h"

namespace askew::paint {
namespace {

using transforms::Effect;
using transforms::Plane;
using transforms::SceneNode;

// `to_pixels` is from the plane of the effect.
Bitmap filtered_copy(const DrawContext& behind, const Rect& area, const Effect& effect,
                     const Matrix& to_pixels) {
  Offscreen copy(behind, area);
  cairo_t* copier = copy.context().cairo;
  cairo_identity_matrix(copier);
  cairo_set_source_surface(copier, cairo_get_target(behind.cairo), -area.x, -area.y);
  cairo_paint(copier);
  Bitmap backdrop = copy.finish();
  if (effect.backdrop_graph) {
    const FilterImage source{PixelArea::covering(area), std::move(backdrop)};
    return run_filter_graph(behind, *effect.backdrop_graph, to_pixels, source.area,
                            [&](const DrawContext& /*holding*/, const PixelArea& needed) {
                              return source.extended(needed, FilterImage::Edge::Mirror).bitmap;
                            });
  }
  const css::Style& style = effect.node->style();
  for (std::size_t i = 0; i < style.backdrop_filter.size(); ++i) charge(behind, Work::Filter, area);
  apply_filters(backdrop, style.backdrop_filter, style.color, current_matrix(behind.cairo),
                BlurEdge::Mirror);
  return backdrop;
}

// Cairo cannot project a curve, so each corner becomes a few chords.
Polygon chords_of(const RoundedRect& shape) {
  constexpr int kChords = 12;
  constexpr Point kOutward[] = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
  Polygon outline;
  for (std::size_t corner = 0; const Point& tip : shape.rect.corners()) {
    const Size radius = shape.radii[corner];
    const Point center =
        tip - Point{kOutward[corner].x * radius.width, kOutward[corner].y * radius.height};
    for (int step = 0; step <= kChords; ++step) {
      const double quarters = static_cast<double>(corner) + 2 + step * (1.0 / kChords);
      const double angle = quarters * std::numbers::pi / 2;
      outline.push_back(center +
                        Point{radius.width * std::cos(angle), radius.height * std::sin(angle)});
    }
    ++corner;
  }
  return outline;
}

// Where `shape` lands within `part`.
Polygon projected_shape(const RoundedRect& shape, const Matrix& to_user, const Polygon& part) {
  Polygon outline =
      intersection(chords_of(shape), visible_part(to_user, shape.rect, bounds_of(part)));
  for (Point& corner : outline) corner = to_user.map(corner);
  return intersection(outline, part);
}

void filter_in_place(const DrawContext& context, const Effect& effect, const Matrix& to_user,
                     const Polygon& outline) {
  // Every piece of the box filters all of its area, so that a blur shows no seam at a cut.
  const Rect area = pixels_of(context, project_bounds(to_user, effect.backdrop->rect))
                        .intersected(clip_pixels(context));
  if (area.empty()) return;
  const Bitmap backdrop =
      filtered_copy(context, area, effect, current_matrix(context.cairo) * to_user);
  Path path;
  path.move_to(outline.front());
  for (const Point& corner : outline) path.line_to(corner);
  const SavedState saved(context.cairo);
  add_path(context.cairo, path);
  cairo_clip(context.cairo);
  composite(context, backdrop, area.origin(), effect.opacity);
}

// An opacity or an effect in between ends the backdrop, so only opaque planes are looked into.
void filter_behind(const DrawContext& context, const SceneNode& node, const Matrix& to_user,
                   Polygon part) {
  if (!node.visible) return;
  const auto* plane = std::get_if<Plane>(&node.what);
  const auto* effect = std::get_if<Effect>(&node.what);
  if (plane ? plane->opacity < 1 : !effect || !effect->backdrop) return;
  for (const transforms::Clip* clip = node.clip; clip && !part.empty(); clip = clip->outer) {
    part = projected_shape(clip->path ? RoundedRect{clip->bounds} : clip->shape, to_user, part);
  }
  if (part.empty()) return;
  if (plane) {
    const Matrix from_plane = to_user * plane->matrix.flattened();
    for (const SceneNode& child : node.children) filter_behind(context, child, from_plane, part);
  } else if (part = projected_shape(*effect->backdrop, to_user, part); !part.empty()) {
    filter_in_place(context, *effect, to_user, part);
  }
}

}  // namespace

void draw_filtered_backdrop(const DrawContext& behind, const DrawContext& group, const Rect& window,
                            const Effect& effect) {
  const Rect shape = project_bounds(current_matrix(behind.cairo), effect.backdrop->rect);
  const Rect area = shape.rounded_out().intersected(window);
  if (area.empty()) return;
  const Bitmap backdrop = filtered_copy(behind, area, effect, current_matrix(behind.cairo));
  const SavedState saved(group.cairo);
  add_path(group.cairo, *effect.backdrop);
  cairo_clip(group.cairo);
  composite(group, backdrop, area.origin() - window.origin());
}

void filter_behind_plane(const DrawContext& context, const SceneNode& plane, const Polygon& part) {
  filter_behind(context, plane, Matrix::identity(), part);
}

}  // namespace askew::paint
