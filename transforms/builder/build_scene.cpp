#include <algorithm>

#include "transforms/builder/drawings.h"
#include "transforms/builder/effects.h"
#include "transforms/builder/scrolling.h"
#include "transforms/scene.h"

namespace askew::transforms {
namespace {

// The canvas is not transformed with the root element, but is under its effects.
// https://drafts.csswg.org/css-transforms-1/#transform-rendering
Nodes paint_page(Walk walk) {
  const layout::Fragment& root = walk.build->tree.root;
  Phases phases;
  StackingContext context;
  walk.phases = &phases;
  walk.stacking_context = &context;
  add_canvas(walk, phases.own_background);
  if (root.node) visit(root, walk);

  const bool has_blending = context.has_blending;
  Nodes nodes = joined(in_painting_order(std::move(phases), std::move(context)));
  if (has_blending) nodes = as_group(std::move(nodes), css::BlendMode::Normal);
  return with_effects(root, walk, std::move(nodes), nullptr, root.style().opacity);
}

// Each box is painted whole over all that came before, whatever its `z-index`.
// https://drafts.csswg.org/css-position-4/#painting-order
void paint_top_layer(Walk walk, Nodes& nodes) {
  for (const layout::Fragment& fragment : walk.build->tree.top_layer) {
    Phases phases;
    StackingContext context;
    walk.phases = &phases;
    walk.stacking_context = &context;
    visit(fragment, walk);
    append(nodes, joined(in_painting_order(std::move(phases), std::move(context))));
  }
}

Nodes seen_by_camera(Nodes page, Build& build) {
  const Clip* screen = link_clip(build.scene, {{Rect::at({}, build.tree.viewport)}}, nullptr);
  Nodes on_screen;
  on_screen.push_back(make_plane({}, std::move(page), screen));
  Nodes planes;
  planes.push_back(make_plane({}, std::move(on_screen), nullptr));
  append(planes, std::move(build.orbiting_planes));
  for (SceneNode& plane : planes) premultiply_plane(plane, *build.options.camera);
  Nodes nodes;
  nodes.push_back(make_space(nullptr, std::move(planes), nullptr, build.options.file));
  return nodes;
}

void index_placements(Scene& scene) {
  std::vector<const Placement*>& index = scene.placements_by_node;
  index.reserve(scene.placements.size());
  for (const Placement& placement : scene.placements) index.push_back(&placement);
  std::stable_sort(index.begin(), index.end(), [](const Placement* a, const Placement* b) {
    return a->fragment->node->index < b->fragment->node->index;
  });
}

}  // namespace

Scene build_scene(const layout::FragmentTree& tree, const SceneOptions& options) {
  Scene scene;
  scene.file = options.file;
  scene.viewport = tree.viewport;
  scene.device_scale = options.device_scale;
  CoordinateSystem& viewport = scene.coordinate_systems.emplace_back();
  viewport.accumulated = viewport.to_viewport = options.camera.value_or(Matrix::identity());

  Build build{tree, options, scene};
  const ParentSpace flat;
  Walk walk{.build = &build, .system = &viewport, .parent_space = &flat};
  walk.wanted = options.wanted.outset(kAntialiasingMargin / options.device_scale);
  walk.for_fixed.to_scroller = &viewport.own;
  OpenScroller scroller;
  open_scroller(nullptr, walk, scroller);
  walk.for_absolute = walk.current;

  scene.nodes = paint_page(walk);
  paint_top_layer(walk, scene.nodes);
  if (options.camera) scene.nodes = seen_by_camera(std::move(scene.nodes), build);
  close_scroller(scroller, build);
  index_placements(scene);
  return scene;
}

}  // namespace askew::transforms
