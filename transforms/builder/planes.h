#pragma once

#include "transforms/builder/walk.h"

// Coordinate systems and 3D rendering contexts.
// https://drafts.csswg.org/css-transforms-2/#3d-transform-rendering
namespace askew::transforms {

// How an element's plane sits in its parent's, kept while its content is walked.
struct PlaneEntry {
  Matrix painted;
  Matrix to_scroller;
  const Clip* outer_clip = nullptr;
  const css::StyledNode* context_root = nullptr;  // Of the 3D context that it takes part in.
  bool joins_parent = false;                      // Whether that context is its parent's.
  bool preserves_3d = false;
  bool orbits = false;  // Whether the camera sees it apart from the page.
};

bool needs_plane(const layout::Fragment& fragment, const Walk& walk);

// Moves `walk` into the element's coordinate system. The walk points into `entry` afterwards.
void enter_plane(const layout::Fragment& fragment, Walk& walk, PlaneEntry& entry);

// What the element passes to its children. `entry` is null if it has no plane.
ParentSpace space_for_children(const layout::Fragment& fragment, const Walk& walk,
                               const PlaneEntry* entry);

// Each puts the element's content into the parent's coordinates.
Layer leave_flat_plane(const layout::Fragment& fragment, const Walk& walk, const PlaneEntry& entry,
                       Nodes content, double opacity);
Layer leave_3d_plane(const layout::Fragment& fragment, const Walk& walk, const PlaneEntry& entry,
                     std::vector<Layer> content);

}  // namespace askew::transforms
