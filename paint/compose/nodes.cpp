#include <algorithm>
#include <optional>

#include "base/overloaded.h"
#include "geometry/projection.h"
#include "paint/compose/groups.h"
#include "paint/compose/offscreen.h"
#include "paint/compose/planes.h"
#include "paint/work.h"

namespace askew::paint {
namespace {

using transforms::Clip;
using transforms::Drawing;
using transforms::SceneNode;

// Cairo is slow under a curved clip, so links that cannot cut `reach` are left out.
const Clip* first_cutting_link(const Clip* clip, const Rect& reach) {
  const auto corners = reach.corners();
  const auto holds = [&](const Clip& link) {
    return !link.path && std::all_of(corners.begin(), corners.end(),
                                     [&](Point corner) { return link.shape.contains(corner); });
  };
  while (clip && holds(*clip)) clip = clip->outer;
  return clip;
}

// Keeps a clip in force for as long as consecutive nodes share it.
class ClipScope {
 public:
  explicit ClipScope(cairo_t* cairo) : cairo_(cairo) {}
  ~ClipScope() { use(nullptr); }
  ClipScope(const ClipScope&) = delete;
  ClipScope& operator=(const ClipScope&) = delete;

  void use(const Clip* clip) {
    if (clip == current_) return;
    if (current_) cairo_restore(cairo_);
    current_ = clip;
    if (!clip) return;
    cairo_save(cairo_);
    for (; clip; clip = clip->outer) {
      if (clip->path) {
        add_path(cairo_, *clip->path);
      } else {
        add_path(cairo_, clip->shape);
      }
      cairo_set_fill_rule(cairo_, to_cairo(clip->rule));
      cairo_clip(cairo_);
    }
    cairo_set_fill_rule(cairo_, CAIRO_FILL_RULE_WINDING);
  }

 private:
  cairo_t* cairo_;
  const Clip* current_ = nullptr;
};

void draw_leaf(const DrawContext& context, const SceneNode& node, Drawing::Part part) {
  const bool is_svg = part == Drawing::Part::SvgFill || part == Drawing::Part::SvgStroke ||
                      part == Drawing::Part::SvgImage;
  is_svg ? draw_svg_part(context, node) : draw_css_part(context, node);
}

// The least that a node costs. Images, gradients, groups and filters add their own.
Work work_of(const SceneNode& node, const Clip* clip) {
  const bool has_curved_clip = clip && (clip->path || clip->shape.is_rounded());
  return has_curved_clip && std::holds_alternative<Drawing>(node.what) ? Work::Group : Work::Fill;
}

void draw_node(const DrawContext& context, const SceneNode& node) {
  std::visit(Overloaded{[&](const Drawing& drawing) { draw_leaf(context, node, drawing.part); },
                        [&](const transforms::Effect&) { draw_effect(context, node); },
                        [&](const transforms::Plane&) { draw_plane(context, node); },
                        [&](const transforms::Space&) { draw_space(context, node); }},
             node.what);
}

}  // namespace

void draw_nodes(const DrawContext& context, std::span<const SceneNode> nodes) {
  const Matrix to_pixels = current_matrix(context.cairo);
  const std::optional<Matrix> to_user = to_pixels.inverse();
  const Rect pixels = clip_pixels(context);
  if (!to_user || pixels.empty()) return;
  const Rect spill = project_bounds(
      *to_user, {0, 0, transforms::kAntialiasingMargin, transforms::kAntialiasingMargin});
  const Edges margin{spill.height, spill.width, spill.height, spill.width};
  const Rect wanted = project_bounds(*to_user, pixels).outset(margin);

  ClipScope clip(context.cairo);
  for (const SceneNode& node : nodes) {
    if (!node.visible || !node.bounds.intersects(wanted)) continue;
    const Clip* const link = first_cutting_link(node.clip, node.bounds.outset(margin));
    clip.use(link);
    charge(context, work_of(node, link),
           project_bounds(to_pixels, node.bounds).intersected(pixels));
    draw_node(context, node);
  }
}

}  // namespace askew::paint
