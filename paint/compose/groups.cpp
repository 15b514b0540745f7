#include "paint/compose/groups.h"

#include "paint/boxes/border_image.h"
#include "paint/compose/backdrop.h"
#include "paint/compose/filtered.h"
#include "paint/compose/offscreen.h"
#include "paint/effects/filters.h"
#include "paint/work.h"

namespace askew::paint {
namespace {

using transforms::Effect;
using transforms::SceneNode;
using Nodes = std::span<const SceneNode>;

Bitmap nodes_in(const Rect& window, const DrawContext& context, Nodes nodes) {
  Offscreen group(context, window);
  draw_nodes(group.context(), nodes);
  return group.finish();
}

// The mask, like the children, is laid over the box and then mirrored.
void draw_reflection(const DrawContext& context, const Effect& effect, Nodes content) {
  const transforms::Reflection& reflection = *effect.reflection;
  const SavedState saved(context.cairo);
  if (!transform(context.cairo, reflection.mirror)) return;
  if (!reflection.masked_box) return draw_nodes(context, content);

  Rect bounds;
  for (const SceneNode& node : content) bounds = bounds.united(node.bounds);
  const Rect window = pixels_of(context, bounds).intersected(clip_pixels(context));
  if (window.empty()) return;
  Offscreen image(context, window);
  draw_nodes(image.context(), content);
  Offscreen mask(image.context(), {0, 0, window.width, window.height});
  draw_nine_pieces(mask.context(), SnappedBox(*reflection.masked_box, context.device_scale),
                   effect.node->style().box_reflect.mirror->mask);
  composite(image.context(), mask.finish(), {}, 1, CAIRO_OPERATOR_DEST_IN);
  composite(context, image.finish(), window.origin());
}

}  // namespace

void draw_effect(const DrawContext& context, const SceneNode& node) {
  const Effect& effect = std::get<Effect>(node.what);
  const Nodes children = node.children;
  const Nodes content = effect.mask ? children.first(children.size() - 1) : children;
  const cairo_operator_t blending = to_cairo(effect.blend_mode);
  if (effect.reflection) {
    draw_reflection(context, effect, content);
    draw_nodes(context, content);
    return;
  }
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
  // Pixman has no vector code for blend modes.
  if (effect.blend_mode != css::BlendMode::Normal) charge(context, Work::Filter, window);
  composite(context, group.finish(), window.origin(), effect.opacity, blending);
}

}  // namespace askew::paint
