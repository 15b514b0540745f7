#pragma once

#include "browser/devtools/explain/inquiry.h"

// Small questions that several checks ask about styles and boxes.
namespace askew::browser {

// Of styles and matrices.
bool tilts(const Matrix& matrix);  // Out of the plane of the screen.
bool has_perspective_function(const css::Style& style);
// By its angles rather than its matrix, since a half turn ends flat but passes through depth.
bool has_3d_rotation(const css::Style& style);
bool has_rotation(const css::Style& style);
bool preserves_3d(const css::StyledNode& node);
// A shift by -50% is nearly always there to centre the element.
bool is_centring(const css::TransformFunction& function);
// Whether the two put a box in the same place, as far as an eye can tell.
bool look_alike(const Matrix& a, const Matrix& b, const Rect& box);
double transition_seconds(css::PropertyId id, const css::Style& style);
std::string name_of(css::PropertyId id);
// The functions of a cited `transform` as they were written, or else as they were computed.
std::vector<std::string> function_texts(const Citation& citation, const css::TransformList& list);
std::string joined(const std::vector<std::string>& words);  // With spaces.

// A pose in which the node is turned out of its parent's plane, or passes through such a one.
const Pose* find_turned_pose(Inquiry& inquiry, const css::StyledNode& node);
// A pose that means something only in a 3D scene: turned, lifted, or the back of a card.
const Pose* find_deep_pose(Inquiry& inquiry, const css::StyledNode& node);

// Of the tree.

bool carries_text(const css::StyledNode& node);  // Other than in a box with its own transform.

// Of placed boxes.
bool is_shown(const transforms::Placement& placement);
bool is_svg_shape(const transforms::Placement& placement);
bool overlap(const Rect& a, const Rect& b);                       // By more than rounding.
Rect untransformed_rect(const transforms::Placement& placement);  // In the viewport.
// Whether a transform, perspective or the promise of one is what `cause` names.
bool is_by_transform(const transforms::Cause& cause);
const css::StyledNode* node_under(Page& page, Point point);  // Null outside the viewport.

}  // namespace askew::browser
