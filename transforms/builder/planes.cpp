#include "transforms/builder/planes.h"

#include <algorithm>

#include "base/invariant.h"
#include "base/limits.h"
#include "css/motion_path.h"
#include "css/transformation.h"
#include "layout/svg/svg_content.h"
#include "transforms/builder/containing_blocks.h"
#include "transforms/element_matrix.h"
#include "transforms/rules.h"

namespace askew::transforms {
namespace {

using layout::Fragment;

Point snapped(Point point, double scale) { return Rect::at(point, {}).snapped(scale).origin(); }

bool says_preserve_3d(const Fragment& fragment) {
  return fragment.style().transform_style == css::TransformStyle::Preserve3d;
}

bool hides_back_face(const Fragment& fragment) {
  return fragment.style().backface_visibility == css::BackfaceVisibility::Hidden;
}

// The fraction of a pixel in a box's position can be carried only through a translation. Chromium
// also drops it for a box that is about to move, so that the box does not jump.
bool carries_subpixel_offset(const Fragment& fragment, const Matrix& own) {
  return own.is_translation() && fragment.node && !fragment.node->animates_transform &&
         fragment.style().will_change.empty();
}

// https://drafts.csswg.org/css-transforms-2/#3d-rendering-contexts
PlaneEntry entry_for(const Fragment& fragment, const Walk& walk) {
  const css::StyledNode* const parents_context = walk.parent_space->context_root;
  const bool preserves_3d = says_preserve_3d(fragment) && !grouping_trigger(*fragment.node);
  const bool is_outermost =
      !walk.system->parent && !walk.in_resource && fragment.kind != Fragment::Kind::Svg;
  return {.outer_clip = walk.current.clip,
          .context_root = preserves_3d && !parents_context ? fragment.node : parents_context,
          .joins_parent = parents_context != nullptr,
          .preserves_3d = preserves_3d,
          .orbits = walk.build->options.camera && is_outermost};
}

// Flattening happens on the way from a plane into a parent that does not share its 3D context.
Matrix chained(const Matrix& outer, const Matrix& relative, const PlaneEntry& entry) {
  return (entry.joins_parent || entry.orbits ? outer : outer.flattened()) * relative;
}

// Layout has already put an SVG element on its path, since its parent's bounding box depends on it.
std::shared_ptr<const css::OffsetPosition> offset_position_of(const Fragment& fragment,
                                                              const Walk& walk) {
  const css::Style& style = fragment.style();
  if (!style.offset_path.route) return nullptr;
  if (fragment.kind == Fragment::Kind::Svg) return fragment.svg->offset_position;
  Build& build = *walk.build;
  const RoundedRect box = walk.current.block
                              ? coordinate_box(*walk.current.block, style.offset_path.box)
                              : RoundedRect{Rect::at({}, build.tree.viewport)};
  auto position = std::make_shared<const css::OffsetPosition>(
      css::offset_position(style, {box.moved(-fragment.box.origin()), fragment.box.size(),
                                   fragment.svg ? fragment.svg->offset_path.get() : nullptr}));
  build.motion_path_segments += position->path.segments().size();
  limits::kMotionPathSegments.enforce(build.motion_path_segments, build.options.file);
  return position;
}

// https://drafts.csswg.org/css-transforms-2/#accumulated-3d-transformation-matrix-computation
CoordinateSystem make_system(const Fragment& fragment, const Walk& walk, const PlaneEntry& entry,
                             const Matrix& untransformed) {
  const css::Style& style = fragment.style();
  const CoordinateSystem& parent = *walk.system;
  CoordinateSystem system{fragment.node, &parent, reference_box(fragment)};
  system.origin = css::transform_origin_in(style, system.reference_box);
  system.offset_position = offset_position_of(fragment, walk);
  if (fragment.node) {
    system.own = css::transformation_matrix(*fragment.node, system.reference_box,
                                            system.offset_position.get());
  }
  const Matrix relative = untransformed * system.own;
  system.accumulated =
      entry.joins_parent || entry.orbits ? parent.accumulated * relative : relative;
  system.untransformed = chained(parent.to_viewport, untransformed, entry);
  system.to_viewport = system.untransformed * system.own;
  return system;
}

// https://drafts.csswg.org/css-transforms-2/#backface-visibility-property
void decide_visibility(const Fragment& fragment, Walk& walk, const PlaneEntry& entry) {
  if (walk.unseen != Unseen::No) return;
  const Matrix& accumulated = walk.system->accumulated;
  if (walk.back_is_hidden && !entry.joins_parent) {
    walk.unseen = Unseen::BackFace;
    walk.unseen_because_of = walk.system->parent->node;
    return;
  }
  walk.back_is_hidden = hides_back_face(fragment) && accumulated.shows_back_face();
  if (!accumulated.inverse()) {
    walk.unseen = Unseen::Singular;
  } else if (walk.back_is_hidden && !entry.preserves_3d) {
    walk.unseen = Unseen::BackFace;
  }
  if (walk.unseen != Unseen::No) walk.unseen_because_of = fragment.node;
}

// https://drafts.csswg.org/css-transforms-2/#perspective-matrix-computation
void add_perspective(const Fragment& fragment, const Walk& walk, ParentSpace& space) {
  const css::Style& style = fragment.style();
  const Rect local =
      fragment.kind == Fragment::Kind::Svg ? reference_box(fragment) : local_box(fragment);
  const Rect painted = local.moved(walk.paint_origin(fragment));
  const Rect exact = painted.moved(-walk.subpixel_offset);
  space.exact = perspective_matrix(style, exact);
  space.painted = perspective_matrix(style, painted);
  const Point vanishing_point = walk.system->to_viewport.map(perspective_origin_in(style, exact));
  space.viewpoint = &walk.build->scene.viewpoints.emplace_back(
      Viewpoint{fragment.node, std::max(*style.perspective, 1.0), vanishing_point});
}

// https://svgwg.org/svg2-draft/coords.html#ComputingAViewportsTransform
void add_svg_user_space(const Fragment& fragment, const Walk& walk, ParentSpace& space) {
  Point exact;
  Point painted;
  if (fragment.kind != Fragment::Kind::Svg) {
    exact = fragment.content_box().origin() + walk.current.offset;
    painted = snapped(exact + walk.subpixel_offset, walk.device_scale());
  }
  const Matrix& inner = fragment.svg->inner;
  space.exact = space.exact * Matrix::translation(exact) * inner;
  space.painted = space.painted * Matrix::translation(painted) * inner;
  space.maps_all_children = fragment.kind != Fragment::Kind::Svg || !inner.is_identity();
}

// Hands planes to the parent, or to the camera if that sees them apart from the page.
Layer place(const Walk& walk, const PlaneEntry& entry, Nodes planes) {
  if (!entry.orbits) return {.nodes = std::move(planes), .joins_3d_context = entry.joins_parent};
  append(walk.build->orbiting_planes, std::move(planes));
  return {};
}

}  // namespace

bool needs_plane(const Fragment& fragment, const Walk& walk) {
  if (walk.parent_space->maps_all_children) return true;
  if (!is_transformable(*fragment.node, fragment.kind)) return false;
  return transform_trigger(*fragment.node) || says_preserve_3d(fragment) ||
         (hides_back_face(fragment) && walk.parent_space->context_root);
}

void enter_plane(const Fragment& fragment, Walk& walk, PlaneEntry& entry) {
  const ParentSpace& parent = *walk.parent_space;
  // 1. Find the 3D rendering context that the element takes part in.
  entry = entry_for(fragment, walk);

  // 2. Compute its matrices. The exact ones are what `inspect` reports. The painted one starts at a
  // whole pixel, as boxes do.
  const bool has_css_box = fragment.kind != Fragment::Kind::Svg;
  const Point position = has_css_box ? walk.paint_origin(fragment) : Point{};
  const Point whole_pixels = snapped(position, walk.device_scale());
  const Matrix untransformed =
      parent.exact * Matrix::translation(has_css_box ? position - walk.subpixel_offset : Point{});
  walk.system = &walk.build->scene.coordinate_systems.emplace_back(
      make_system(fragment, walk, entry, untransformed));
  const Matrix& own = walk.system->own;
  entry.painted = parent.painted * Matrix::translation(whole_pixels) * own;
  entry.to_scroller = chained(*walk.current.to_scroller, untransformed * own, entry);

  // 3. Move the walk into the local coordinates. The clips so far apply to the plane as a whole,
  // and the element contains all its descendants.
  walk.current.to_scroller = &entry.to_scroller;
  walk.current.offset = has_css_box ? -fragment.box.origin() : Point{};
  walk.current.clip = nullptr;
  walk.for_absolute = walk.for_fixed = walk.current;
  walk.wanted = Rect::everything();
  walk.subpixel_offset = carries_subpixel_offset(fragment, own) ? position - whole_pixels : Point{};
  walk.under_transform |= css::has_transform(fragment.style());

  // 4. It is not drawn if its matrix is singular, or if it shows a hidden back.
  decide_visibility(fragment, walk, entry);
}

ParentSpace space_for_children(const Fragment& fragment, const Walk& walk,
                               const PlaneEntry* entry) {
  ParentSpace space;
  if (entry && entry->preserves_3d) {
    space.context_root = entry->context_root;
    space.viewpoint = walk.parent_space->viewpoint;
  }
  if (fragment.style().perspective && is_transformable(*fragment.node, fragment.kind) &&
      !walk.build->options.camera) {
    add_perspective(fragment, walk, space);
  }
  const bool has_user_space = fragment.kind == Fragment::Kind::Svg || is_outermost_svg(fragment);
  if (fragment.svg && has_user_space) add_svg_user_space(fragment, walk, space);
  return space;
}

Layer leave_flat_plane(const Fragment& fragment, const Walk& walk, const PlaneEntry& entry,
                       Nodes content, double opacity) {
  if (content.empty()) return {};
  const Plane plane{.matrix = entry.painted, .opacity = opacity, .node = fragment.node};
  Nodes planes;
  planes.push_back(
      make_plane(plane, std::move(content), entry.orbits ? nullptr : entry.outer_clip));
  return place(walk, entry, std::move(planes));
}

// https://drafts.csswg.org/css-transforms-2/#3d-transform-rendering
Layer leave_3d_plane(const Fragment& fragment, const Walk& walk, const PlaneEntry& entry,
                     std::vector<Layer> content) {
  // What is painted between two children's planes is a plane of its own, so that planes which are
  // level with each other keep their painting order.
  Nodes planes;
  Nodes flat;
  const auto end_flat_run = [&] {
    if (!flat.empty() && !walk.back_is_hidden) {
      planes.push_back(
          make_plane({.matrix = entry.painted, .node = fragment.node}, std::move(flat), nullptr));
    }
    flat = {};
  };
  for (Layer& layer : content) {
    if (layer.joins_3d_context) {
      end_flat_run();
      for (SceneNode& plane : layer.nodes) premultiply_plane(plane, entry.painted);
    }
    append(layer.joins_3d_context ? planes : flat, std::move(layer.nodes));
  }
  end_flat_run();

  // Only the element that establishes the context sorts its planes by depth.
  ASKEW_ASSERT(entry.joins_parent || entry.context_root == fragment.node);
  if (entry.joins_parent || entry.orbits || planes.empty()) {
    return place(walk, entry, std::move(planes));
  }
  Layer layer;
  layer.nodes.push_back(
      make_space(fragment.node, std::move(planes), entry.outer_clip, walk.build->options.file));
  return layer;
}

}  // namespace askew::transforms
