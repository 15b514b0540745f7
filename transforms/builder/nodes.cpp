#include "transforms/builder/nodes.h"

#include <algorithm>

#include "base/hash.h"
#include "base/invariant.h"
#include "geometry/projection.h"
#include "transforms/builder/keys.h"
#include "transforms/depth_sort.h"
#include "transforms/filter_graph.h"
#include "transforms/ink.h"

namespace askew::transforms {
namespace {

Hash hash_of(const Nodes& nodes) {
  Hash hash;
  for (const SceneNode& node : nodes) {
    if (node.visible) hash.add(node.key);
  }
  return hash;
}

bool any_visible(const Nodes& nodes) {
  return std::any_of(nodes.begin(), nodes.end(), [](const SceneNode& n) { return n.visible; });
}

void finish(SceneNode& node, const Rect& bounds, Hash hash) {
  node.bounds = bounds.intersected(node.clip ? node.clip->bounds : Rect::everything());
  ASKEW_ASSERT(!node.clip || node.clip->key != 0);
  node.key = hash.add(node.what.index(), node.clip ? node.clip->key : 0).value();
  if (node.bounds.empty()) node.visible = false;
}

void place_plane(SceneNode& node) {
  const Plane& plane = std::get<Plane>(node.what);
  Hash hash;
  hash.add(plane.content_key, plane.opacity);
  add_to_key(hash, plane.matrix);
  const bool has_area = !plane.content_bounds.empty() && depth_of(plane.matrix);
  node.visible = plane.opacity > 0 && any_visible(node.children);
  finish(node, has_area ? project_bounds(plane.matrix, plane.content_bounds) : Rect{}, hash);
}

}  // namespace

const Clip* link_clip(Scene& scene, Clip clip, const Clip* outer) {
  Hash hash;
  hash.add(outer ? outer->key : 0, clip.rule);
  add_to_key(hash, clip.shape);
  if (clip.path) add_to_key(hash, *clip.path);
  clip.outer = outer;
  clip.key = hash.value();
  clip.bounds = (clip.path ? clip.path->bounds() : clip.shape.rect)
                    .intersected(outer ? outer->bounds : Rect::everything());
  return &scene.clips.emplace_back(std::move(clip));
}

SceneNode make_drawing(const Drawing& drawing, const Rect& bounds, const Clip* clip,
                       std::uint64_t key) {
  SceneNode node{.what = drawing, .clip = clip};
  finish(node, bounds, Hash().add(key));
  return node;
}

SceneNode make_effect(const Effect& effect, Nodes children, const Clip* clip) {
  SceneNode node{effect, std::move(children), clip};
  Hash hash = hash_of(node.children);
  hash.add(effect.opacity, effect.blend_mode, effect.mask.has_value(),
           effect.mask == css::MaskType::Luminance);
  Rect bounds = bounds_of_nodes(node.children);
  if (effect.filters || effect.backdrop) hash.add(effect.node->paint_key);
  if (effect.graph) {
    hash.add(effect.graph->key);
    bounds = bounds.united(effect.graph->bounds());
  } else if (effect.filters && !bounds.empty()) {
    bounds = bounds.outset(filter_reach(effect.node->style().filter));
  }
  if (effect.backdrop_graph) hash.add(effect.backdrop_graph->key);
  if (effect.reflection) {
    hash.add(effect.reflection->key);
    bounds = bounds.united(project_bounds(effect.reflection->mirror, bounds));
  }
  if (effect.backdrop) {
    bounds = bounds.united(effect.backdrop->rect);
    add_to_key(hash, *effect.backdrop);
  }
  node.visible =
      effect.opacity > 0 && (effect.backdrop || effect.graph || any_visible(node.children));
  finish(node, bounds, hash);
  return node;
}

SceneNode make_plane(const Plane& plane, Nodes children, const Clip* clip) {
  SceneNode node{plane, std::move(children), clip};
  Plane& own = std::get<Plane>(node.what);
  own.content_bounds = bounds_of_nodes(node.children);
  own.content_key = hash_of(node.children).value();
  place_plane(node);
  return node;
}

void premultiply_plane(SceneNode& plane, const Matrix& outer) {
  Matrix& matrix = std::get<Plane>(plane.what).matrix;
  matrix = outer * matrix;
  place_plane(plane);
}

SceneNode make_space(const css::StyledNode* root, Nodes planes, const Clip* clip,
                     std::string_view file) {
  std::vector<ProjectedPlane> projected;
  for (std::size_t index = 0; index < planes.size(); ++index) {
    if (!planes[index].visible) continue;
    const Plane& plane = std::get<Plane>(planes[index].what);
    projected.push_back(
        {index, project(plane.matrix, plane.content_bounds), *depth_of(plane.matrix)});
  }
  SceneNode node{Space{sort_by_depth(projected, file), root}, std::move(planes), clip};
  node.visible = !projected.empty();
  finish(node, bounds_of_nodes(node.children), hash_of(node.children));
  return node;
}

Rect bounds_of_nodes(const Nodes& nodes) {
  Rect bounds;
  for (const SceneNode& node : nodes) bounds = bounds.united(node.bounds);
  return bounds;
}

void append(Nodes& to, Nodes&& nodes) {
  if (to.empty()) {
    to = std::move(nodes);
  } else {
    to.insert(to.end(), std::make_move_iterator(nodes.begin()),
              std::make_move_iterator(nodes.end()));
  }
}

}  // namespace askew::transforms
