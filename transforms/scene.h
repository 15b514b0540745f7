#pragma once

#include <cstdint>
#include <deque>
#include <memory>
#include <optional>
#include <unordered_map>
#include <variant>
#include <vector>

#include "geometry/path.h"
#include "geometry/polygon.h"
#include "layout/fragment.h"
#include "transforms/placement.h"

// The Scene: what to draw, in order, as a tree of planes. Painting, hit testing and every
// explanation read it, and none derives its own.
//
// Each plane has its own 2D coordinates, in CSS pixels. The outermost is the viewport.
namespace askew::transforms {

// How far, in device pixels, drawing may reach past a node's bounds: one for anti-aliasing and for
// rounding glyphs outwards, and two for the texels that filtering spreads an edge over. Whatever
// leaves a node out by its bounds allows this much.
inline constexpr double kAntialiasingMargin = 3;

// A region in the coordinates of the plane that it is used in, cut further by `outer`.
struct Clip {
  RoundedRect shape;
  std::optional<Path> path;  // Replaces `shape`.
  FillRule rule = FillRule::NonZero;
  const Clip* outer = nullptr;
  Rect bounds;            // Of the whole chain.
  std::uint64_t key = 0;  // Of the whole chain.
};

// One step of CSS painting order for one fragment.
struct Drawing {
  enum class Part : std::uint8_t {
    Canvas,  // The background of `style_source`, placed by the root's box, over all of `bounds`.
    Box,     // Shadows, background and border, or a control's native look.
    CollapsedBorders,
    ColumnRules,
    Content,  // Text with its shadows and decorations, a marker, an image or a frame.
    Outline,
    Mask,       // The layers of mask-image. Its children are those that are SVG <mask>s.
    SvgFill,    // With a pattern, the node's children are one tile, in the space of its content.
    SvgStroke,  // The same.
    SvgImage,
  };

  Part part = Part::Box;
  const layout::Fragment* fragment = nullptr;
  const css::StyledNode* style_source = nullptr;
  Point offset;  // Add it to the fragment's coordinates to get the plane's.
  // Where `background-attachment: fixed` is placed. Under a transform there is no such place, and
  // it acts as `scroll`.
  std::optional<Rect> fixed_area;
  Point scrolled;  // The box's own scroll offset, for `background-attachment: local`.
  const layout::ImageContent* frame_content = nullptr;  // See SceneOptions::frame_contents.
};

struct FilterGraph;

// A mirror image of an Effect's children, drawn behind them.
struct Reflection {
  Matrix mirror;
  std::optional<Drawing> masked_box;  // What the reflection's mask is laid over, if it has one.
  std::uint64_t key = 0;
};

// Its children are drawn together and then combined with what is behind them. In order: the
// backdrop is filtered, then the children are filtered, masked, faded and blended. Its clip applies
// after the filters.
struct Effect {
  const css::StyledNode* node = nullptr;  // Gives the filter lists and the current colour.
  bool filters = false;
  // Each replaces its list if that names an SVG filter.
  std::shared_ptr<const FilterGraph> graph;
  std::shared_ptr<const FilterGraph> backdrop_graph;
  std::shared_ptr<const Reflection> reflection;  // An Effect with one has no filter or mask.
  std::optional<RoundedRect> backdrop;  // Where the backdrop filter applies, if there is one.
  // If set, the last child is not drawn, but masks the others.
  std::optional<css::MaskType> mask;
  bool mask_is_clip = false;  // A clip also stops the pointer.
  double opacity = 1;
  css::BlendMode blend_mode = css::BlendMode::Normal;
};

// Its children are drawn flat in their own coordinates, which `matrix` maps to the parent's.
struct Plane {
  Matrix matrix;  // Invertible. In a Space, it also gives each point its depth.
  Rect content_bounds;
  std::uint64_t content_key = 0;  // The same while the children look the same.
  double opacity = 1;             // Of the children as a group.
  const css::StyledNode* node = nullptr;
};

// The part of a plane that lies between others.
struct Piece {
  std::size_t plane = 0;  // Which child of the Space.
  // The half-planes that it was cut to, in the Space's coordinates. The piece on the other side of
  // a cut has its exact negation, so `owns` gives each point to one of them. The plane's own edges
  // are not listed.
  std::vector<Linear> cuts;
  Polygon outline;
  Rect bounds;  // Of the outline.

  bool owns(Point point) const;
};

// A 3D rendering context. Its children are Planes with no clip, drawn by `pieces`, back to front.
struct Space {
  std::vector<Piece> pieces;
  const css::StyledNode* node = nullptr;
};

struct SceneNode {
  std::variant<Drawing, Effect, Plane, Space> what;
  std::vector<SceneNode> children;
  const Clip* clip = nullptr;  // In the same coordinates as `bounds`.
  // Covers all that it draws or can be hit on, after `clip`, in the enclosing plane's coordinates.
  Rect bounds;
  bool visible = true;    // False if it is there only to be hit.
  std::uint64_t key = 0;  // The same while it looks the same.
};

// Where a scroller may come to rest along one axis.
// https://drafts.csswg.org/css-scroll-snap-1/#choosing
struct SnapPositions {
  // One offset; or all those at which a large box fills the view.
  struct Range {
    double low = 0;
    double high = 0;
  };

  std::vector<Range> ranges;
  double reach = 0;  // How far away a position still attracts.

  double nearest(double offset) const;
  // For a step of the wheel or a key: it never ends at or before `from`, if there is a way on.
  double after_step(double from, double to) const;
};

// The viewport, or a box whose overflow can be scrolled.
struct Scroller {
  const css::StyledNode* node = nullptr;  // Null for the viewport.
  Rect port;                              // Its padding box, in the space `to_viewport` maps from.
  Matrix to_viewport;
  Rect visible;  // What the clips around it leave of `port`, in the same space.
  Point offset;  // As it was asked for, which may be out of range.
  Rect range;    // The offsets it can take. Right-to-left content has negative ones.
  bool user_scrolls_x = false;
  bool user_scrolls_y = false;
  Edges
      scroll_padding;  // The rim of `port` that a box is kept out of when it is brought into view.
  SnapPositions snap_x;
  SnapPositions snap_y;
};

struct Scene {
  std::string file;  // For the message when a limit is passed.
  Size viewport;
  double device_scale = 1;
  bool has_backdrop_filter = false;
  std::vector<SceneNode> nodes;
  std::vector<Scroller> scrollers;    // The viewport first, then in tree order.
  std::vector<Placement> placements;  // For the fragments of elements, in tree order.

  std::vector<const Placement*> placements_by_node;  // The same, by StyledNode::index.

  // What the pointers above lead to. A Scene can be moved, but a copy would point into the
  // original.
  std::deque<Clip> clips;
  std::deque<CoordinateSystem> coordinate_systems;
  std::deque<Viewpoint> viewpoints;

  Scene() = default;
  Scene(Scene&&) = default;
  Scene& operator=(Scene&&) = default;

  std::vector<const Placement*> placements_of(const css::StyledNode& node) const;
};

using ScrollOffsets = std::unordered_map<const css::StyledNode*, Point>;  // Null is the viewport.

class ContentBounds;

struct SceneOptions {
  double device_scale = 1;
  ScrollOffsets scroll;
  // What will be drawn or hit, in the viewport's coordinates. Drawings elsewhere may be left out.
  Rect wanted = Rect::everything();
  // With these, boxes outside `wanted` may be passed over, and have no Placement or Scroller.
  const ContentBounds* content_bounds = nullptr;
  double ink_reach = 0;  // At least the largest_ink_reach() of the page.
  // What frames show in place of their own pages.
  std::unordered_map<const css::StyledNode*, layout::ImageContent> frame_contents;
  // To look at the page from outside: this replaces the `perspective` properties, and the page and
  // all its outermost planes share one Space.
  std::optional<Matrix> camera;
  std::string file;  // For the message when a limit is passed.
};

Scene build_scene(const layout::FragmentTree& tree, const SceneOptions& options);

}  // namespace askew::transforms
