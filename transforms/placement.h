#pragma once

#include <optional>

#include "layout/fragment.h"

namespace askew::css {
struct OffsetPosition;
}

// Where the Scene put each box, and why.
namespace askew::transforms {

// An element and the property of it that decided something. The root decides with no property.
struct Cause {
  const css::StyledNode* node = nullptr;
  std::optional<css::PropertyId> property;

  explicit operator bool() const { return node != nullptr; }
};

// The local coordinates that a transformed element sets up. For a CSS box they start at its border
// box; for an SVG element they are its user space.
struct CoordinateSystem {
  const css::StyledNode* node = nullptr;  // Null for the viewport, and for a viewBox.
  const CoordinateSystem* parent = nullptr;
  Rect reference_box;
  Point3 origin;  // The transform-origin.
  Matrix own;     // The transformation matrix, with the origin applied.
  // To the viewport, with everything but `own`: where the box would be with no transform.
  Matrix untransformed;
  // To the plane into which it is flattened: the accumulated 3D transformation matrix.
  Matrix accumulated;
  Matrix to_viewport;  // Flattened wherever an ancestor flattens.
  std::shared_ptr<const css::OffsetPosition> offset_position;  // Set if it has a motion path.
};

struct Viewpoint {
  const css::StyledNode* node = nullptr;  // Whose `perspective` it is.
  double distance = 0;
  Point vanishing_point;  // In the viewport.
};

enum class Unseen : std::uint8_t { No, BackFace, Singular, BehindEye };

struct Placement {
  const layout::Fragment* fragment = nullptr;
  const CoordinateSystem* system = nullptr;  // Its own if it has a transform; never null.
  Rect box;                                  // Its border box or bounding box, in `system`.

  Cause own_stacking_context;  // Set if it establishes one.
  Cause stacking_context;      // The one that it is painted in.
  Cause containing_block;      // For an absolute or fixed box; unset for the viewport.
  // Establishes the 3D rendering context that it takes part in, which may be its own.
  const css::StyledNode* context_root = nullptr;
  Cause flattened_by;  // The property that overrides its own `preserve-3d`.
  // The `perspective` that reaches it: its parent's, or one above the root of its 3D context.
  const Viewpoint* viewpoint = nullptr;
  Unseen unseen = Unseen::No;
  const css::StyledNode* unseen_because_of = nullptr;  // Itself or an ancestor.

  bool has_own_system() const { return system->node == fragment->node; }
  // Its corners in the viewport, clockwise from its own top left, cut where it passes the eye.
  std::vector<Point> quad() const;
  Rect client_rect() const;
};

}  // namespace askew::transforms
