#include "transforms/hit_test.h"

#include <array>

#include "base/overloaded.h"
#include "css/use_copies.h"
#include "dom/document.h"
#include "geometry/projection.h"
#include "layout/svg/svg_content.h"
#include "transforms/depth_sort.h"

namespace askew::transforms {
namespace {

using css::PointerEvents;
using layout::Fragment;

std::optional<Hit> hit_nodes(std::span<const SceneNode> nodes, Point point);

bool is_inside(const Clip* clip, Point point) {
  for (; clip; clip = clip->outer) {
    if (clip->path ? !clip->path->contains(point, clip->rule) : !clip->shape.contains(point)) {
      return false;
    }
  }
  return true;
}

// https://svgwg.org/svg2-draft/interact.html#PointerEventsProp
bool hits_shape(const Fragment& fragment, Drawing::Part part, Point point) {
  using enum PointerEvents;
  const layout::SvgShape& shape = *fragment.svg->shape;
  const PointerEvents events = fragment.style().pointer_events;
  if (events == BoundingBox) return fragment.box.contains(point);
  const bool needs_visibility = events == Auto || events == Visiblepainted || events == Visible ||
                                events == Visiblefill || events == Visiblestroke;
  if (needs_visibility && fragment.style().visibility != css::Visibility::Visible) return false;

  const bool is_fill = part == Drawing::Part::SvgFill;
  const bool needs_paint = events == Auto || events == Visiblepainted || events == Painted;
  if (needs_paint && std::holds_alternative<std::monostate>(is_fill ? shape.fill : shape.stroke)) {
    return false;
  }
  if (is_fill) {
    return events != Stroke && events != Visiblestroke &&
           (shape.is_text ? fragment.box.contains(point) : shape.path.contains(point, shape.rule));
  }
  return events != Fill && events != Visiblefill &&
         shape.path.distance_to(point) <= shape.stroke_width / 2;
}

bool hits_drawing(const Drawing& drawing, Point point) {
  const Fragment& fragment = *drawing.fragment;
  if (fragment.style().pointer_events == PointerEvents::None) return false;
  switch (drawing.part) {
    case Drawing::Part::Canvas: return true;
    // Rows and columns are reached through their cells.
    case Drawing::Part::Box:
      return fragment.kind != Fragment::Kind::TablePart && fragment.border_shape().contains(point);
    case Drawing::Part::Content:
      return fragment.kind == Fragment::Kind::Text ? fragment.box.contains(point)
                                                   : fragment.border_shape().contains(point);
    case Drawing::Part::SvgImage: return fragment.box.contains(point);
    case Drawing::Part::SvgFill:
    case Drawing::Part::SvgStroke: return hits_shape(fragment, drawing.part, point);
    default: return false;
  }
}

// https://html.spec.whatwg.org/multipage/interaction.html#the-inert-attribute
bool is_inside_inert_element(const css::StyledNode& node) {
  for (const css::StyledNode* ancestor = &node; ancestor; ancestor = ancestor->parent) {
    if (ancestor->attribute("inert")) return true;
    if (ancestor->is_in_top_layer() && ancestor->element->is_html("dialog")) break;
  }
  return false;
}

std::optional<Hit> hit_drawing(const Drawing& drawing, Point point) {
  const Point local = point - drawing.offset;
  if (!drawing.fragment->node || !hits_drawing(drawing, local)) return std::nullopt;
  if (is_inside_inert_element(*drawing.fragment->node)) return std::nullopt;
  return Hit{drawing.fragment, local - drawing.fragment->box.origin()};
}

std::optional<Hit> hit_effect(const SceneNode& node, const Effect& effect, Point point) {
  const std::span<const SceneNode> children = node.children;
  if (!effect.mask) return hit_nodes(children, point);
  if (effect.mask_is_clip && !hit_nodes(children.last(1), point)) return std::nullopt;
  return hit_nodes(children.first(children.size() - 1), point);
}

std::optional<Hit> hit_plane(const SceneNode& node, Point point) {
  if (!node.bounds.contains(point)) return std::nullopt;
  const std::optional<Point> local = unproject(std::get<Plane>(node.what).matrix, point);
  return local ? hit_nodes(node.children, *local) : std::nullopt;
}

bool is_nearer(const SceneNode& space, std::size_t plane, std::size_t other, Point point) {
  const auto depth = [&](std::size_t index) {
    return depth_of(std::get<Plane>(space.children[index].what).matrix).value_or(Linear{});
  };
  const DepthOrder order = compare_depth(depth(plane), depth(other), std::array{point});
  return order == DepthOrder::Level ? plane > other : order == DepthOrder::InFront;
}

std::optional<Hit> hit_space(const SceneNode& node, const Space& space, Point point) {
  std::optional<Hit> front;
  std::size_t front_plane = 0;
  for (auto piece = space.pieces.rbegin(); piece != space.pieces.rend() && !front; ++piece) {
    front_plane = piece->plane;
    if (piece->owns(point)) front = hit_plane(node.children[front_plane], point);
  }
  // Planes that draw nothing are not sorted, since they would split the others for no gain.
  for (std::size_t plane = 0; plane < node.children.size(); ++plane) {
    if (node.children[plane].visible) continue;
    const std::optional<Hit> hit = hit_plane(node.children[plane], point);
    if (hit && (!front || is_nearer(node, plane, front_plane, point))) {
      front = hit;
      front_plane = plane;
    }
  }
  return front;
}

std::optional<Hit> hit_nodes(std::span<const SceneNode> nodes, Point point) {
  for (auto node = nodes.rbegin(); node != nodes.rend(); ++node) {
    if (!node->bounds.contains(point) || !is_inside(node->clip, point)) continue;
    const std::optional<Hit> hit = std::visit(
        Overloaded{[&](const Drawing& drawing) { return hit_drawing(drawing, point); },
                   [&](const Effect& effect) { return hit_effect(*node, effect, point); },
                   [&](const Plane&) { return hit_plane(*node, point); },
                   [&](const Space& space) { return hit_space(*node, space, point); }},
        node->what);
    if (hit) return hit;
  }
  return std::nullopt;
}

}  // namespace

std::optional<Hit> hit_test(const Scene& scene, Point point) {
  const std::optional<Hit> hit = hit_nodes(scene.nodes, point);
  // https://svgwg.org/svg2-draft/struct.html#UseEventHandling
  const css::StyledNode* const use = hit ? css::use_holding(*hit->fragment->node) : nullptr;
  if (!use) return hit;
  const std::vector<const Placement*> placements = scene.placements_of(*use);
  if (placements.empty()) return std::nullopt;
  return Hit{placements.front()->fragment, {}};
}

}  // namespace askew::transforms
