#pragma once

#include "transforms/builder/painting_order.h"

// The state of the one walk over the fragment tree that builds the Scene.
namespace askew::transforms {

// What is the same for the whole walk.
struct Build {
  const layout::FragmentTree& tree;
  const SceneOptions& options;
  Scene& scene;
  Nodes orbiting_planes;  // With a camera: the outermost planes, taken out of the page.
  std::size_t motion_path_segments = 0;
  // The bounds of all the lines of the inline boxes that have SVG filters, once one is met.
  std::unordered_map<const css::StyledNode*, Rect> inline_boxes;
};

// A scroll container while its content is being walked. Its coordinates are the page's.
struct OpenScroller {
  const layout::Fragment* fragment = nullptr;  // Null for the viewport.
  std::size_t index = 0;                       // In Scene::scrollers.
  Rect port;
  Rect view;          // What it shows at present, inside its padding.
  Rect overflow;      // Grows to hold its content.
  Matrix to_content;  // From the coordinate system that it is in.
};

// What a box takes from its containing block rather than from its parent. That is why an absolute
// box escapes the clips and the scrolling of the boxes in between.
struct ContainingBlockContext {
  Point offset;  // From the fragments' coordinates to those of the coordinate system.
  const Clip* clip = nullptr;
  OpenScroller* scroller = nullptr;  // Null for a box that is fixed to the viewport.
  bool adds_overflow = true;
  // From the coordinate system to the scroller's content. Never null.
  const Matrix* to_scroller = nullptr;
  Point sticky_shift;  // Of the ancestors within the scroller.
  Cause cause;
  const layout::Fragment* block = nullptr;  // The nearest block; null for the viewport.
};

// What an element passes to its child elements only: any element in between flattens.
struct ParentSpace {
  // Its perspective and viewBox, to multiply each child's matrix by. The painted one differs by the
  // snapping of boxes to pixels.
  Matrix exact;
  Matrix painted;
  bool maps_all_children = false;  // Whether those with no transform of their own need it too.
  const css::StyledNode* context_root = nullptr;  // Set if it preserves 3D.
  const Viewpoint* viewpoint = nullptr;
};

struct Walk {
  Build* build = nullptr;
  const CoordinateSystem* system = nullptr;
  Point
      subpixel_offset;  // The fraction of a pixel by which the painted plane is off from `system`.
  ContainingBlockContext current;
  ContainingBlockContext for_absolute;
  ContainingBlockContext for_fixed;
  const ParentSpace* parent_space = nullptr;
  const layout::Fragment* container = nullptr;  // What a sticky box stays inside.

  // Drawings outside this cannot show. A transform or a filter could bring any into view.
  Rect wanted = Rect::everything();
  Phases* phases = nullptr;
  StackingContext* stacking_context = nullptr;

  Unseen unseen = Unseen::No;
  const css::StyledNode* unseen_because_of = nullptr;
  // Whether the plane is turned away and hidden, though its children in 3D may still show.
  bool back_is_hidden = false;
  bool under_transform = false;
  bool in_resource = false;  // Inside a pattern, clip or mask, where elements have no place.
  // Of the ancestors whose text decorations reach here.
  double decoration_reach = 0;
  std::uint64_t decoration_key = 0;

  // From the fragments' coordinates to those of the plane that is being painted.
  Point paint_offset() const { return current.offset + subpixel_offset; }
  // Where the local coordinates of `fragment` start in that plane.
  Point paint_origin(const layout::Fragment& fragment) const {
    const bool has_css_box = fragment.kind != layout::Fragment::Kind::Svg;
    return paint_offset() + (has_css_box ? fragment.box.origin() : Point{});
  }
  double device_scale() const { return build->options.device_scale; }
};

// Adds `fragment` and all inside it to the walk's lists.
void visit(const layout::Fragment& fragment, Walk walk);

// The children of `parent` as a stacking context of their own.
Nodes visit_children_apart(const layout::Fragment& parent, Walk walk);

}  // namespace askew::transforms
