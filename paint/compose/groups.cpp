#include "paint/compose/groups.h"

#include <algorithm>

#include "base/hash.h"
#include "geometry/projection.h"
#include "paint/compose/backdrop.h"
#include "paint/compose/offscreen.h"
#include "paint/effects/filters.h"
#include "paint/work.h"
#include "transforms/ink.h"

namespace askew::paint {
namespace {

using transforms::Effect;
using transforms::SceneNode;
using Nodes = std::span<const SceneNode>;

// Content further off the picture than this is not brought back into it by a filter. In pixels.
constexpr double kLongestReach = 1024;

Bitmap nodes_in(const Rect& window, const DrawContext& context, Nodes nodes) {
  Offscreen group(context, window);
  draw_nodes(group.context(), nodes);
  return group.finish();
}

// A filter reads across bands, so it is run once for the whole picture and kept.
void draw_filtered(const DrawContext& context, const Effect& effect, Nodes content) {
  const css::Style& style = effect.node->style();
  const double reduction = filter_reduction(style.filter, current_matrix(context.cairo));
  const Matrix to_pixels =
      Matrix::scaling(1 / reduction, 1 / reduction) * current_matrix(context.cairo);
  const Edges reach = transforms::filter_reach(style.filter);
  Hash key;
  Rect bounds;
  for (const SceneNode& node : content) {
    if (!node.visible) continue;
    key.add(node.key);
    bounds = bounds.united(node.bounds);
  }
  const double longest = std::max({reach.top, reach.right, reach.bottom, reach.left});
  const Rect reach_in_pixels = project_bounds(to_pixels, {0, 0, longest, longest});
  const double margin =
      std::min(std::max(reach_in_pixels.width, reach_in_pixels.height), kLongestReach);
  const Rect area = project_bounds(to_pixels, bounds.outset(reach))
                        .outset(1)
                        .intersected(context.whole.scaled(1 / reduction).outset(margin))
                        .rounded_out();
  if (bounds.empty() || area.empty()) return;

  key.add(CacheKind::Filtered, effect.node->paint_key, area.width, area.height);
  const Matrix to_area = Matrix::translation(-area.origin()) * to_pixels;
  for (const double entry : to_area.columns()) key.add(entry);
  const auto filtered = cached_bitmap(context, key.add(context.device_scale).value(), [&] {
    Offscreen group(context, static_cast<int>(area.width), static_cast<int>(area.height), to_area);
    group.context().to_frame = context.to_frame * Matrix::scaling(reduction, reduction) *
                               Matrix::translation(area.origin());
    draw_nodes(group.context(), content);
    Bitmap bitmap = group.finish();
    for (std::size_t i = 0; i < style.filter.size(); ++i) charge(context, Work::Filter, area);
    apply_filters(bitmap, style.filter, style.color, to_pixels, BlurEdge::Transparent);
    return bitmap;
  });
  const SavedState saved(context.cairo);
  cairo_identity_matrix(context.cairo);
  cairo_scale(context.cairo, reduction, reduction);
  cairo_set_source_surface(context.cairo, surface_over(*filtered).get(), area.x, area.y);
  cairo_pattern_set_filter(cairo_get_source(context.cairo), CAIRO_FILTER_BILINEAR);
  cairo_paint(context.cairo);
}

}  // namespace

void draw_effect(const DrawContext& context, const SceneNode& node) {
  const Effect& effect = std::get<Effect>(node.what);
  const Nodes children = node.children;
  const Nodes content = effect.mask ? children.first(children.size() - 1) : children;
  const cairo_operator_t blending = to_cairo(effect.blend_mode);
  if (effect.filters && !effect.backdrop && !effect.mask && effect.opacity >= 1) {
    draw_filtered(context, effect, content);
    return;
  }
  const Rect window = pixels_of(context, node.bounds).intersected(clip_pixels(context));
  if (window.empty()) return;

  Offscreen group(context, window);
  if (effect.backdrop) draw_filtered_backdrop(context, group.context(), window, effect);
  if (effect.filters) {
    draw_filtered(group.context(), effect, content);
  } else {
    draw_nodes(group.context(), content);
  }
  if (effect.mask) {
    Bitmap mask = nodes_in(window, context, children.last(1));
    if (effect.mask == css::MaskType::Luminance) luminance_to_alpha(mask);
    composite(group.context(), mask, {}, 1, CAIRO_OPERATOR_DEST_IN);
  }
  composite(context, group.finish(), window.origin(), effect.opacity, blending);
}

}  // namespace askew::paint
