#pragma once

#include "css/styled_node.h"

namespace askew::css {

struct OffsetPosition;

// Whether any of transform, translate, rotate, scale and offset-path is set.
bool has_transform(const Style& style);
// The same, or whether <animateMotion> has an effect on it.
bool is_moved(const StyledNode& node);

Point3 transform_origin_in(const Style& style, const Rect& reference_box);

// The part of the transformation matrix that puts the anchor on the path. Like the other parts, it
// acts about the origin.
// https://drafts.csswg.org/motion-1/#offset-transform
Matrix offset_transform(const Style& style, const Rect& reference_box,
                        const OffsetPosition& position);

// Those properties, applied about the origin; without `offset`, the motion path is left out. It is
// here rather than in the transforms stage because the bounding box of an SVG group depends on it.
// https://drafts.csswg.org/css-transforms-2/#ctm
Matrix transformation_matrix(const Style& style, const Rect& reference_box,
                             const OffsetPosition* offset = nullptr);
// The same, followed by the node's supplemental motion.
Matrix transformation_matrix(const StyledNode& node, const Rect& reference_box,
                             const OffsetPosition* offset);

// The part of that which also acts on the motion path, since it comes before it in the list.
Matrix offset_path_matrix(const StyledNode& node, const Rect& reference_box);

Matrix to_matrix(const SupplementalMotion& motion);

}  // namespace askew::css
