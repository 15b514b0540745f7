#pragma once

#include "layout/svg/scope.h"

// The motion paths that SVG has a part in: those of its elements, and those that name one.
namespace askew::layout::svg {

// The outline of the shape in `offset-path: url(#id)`. Null for any other value, and if there is no
// such shape.
std::shared_ptr<const Path> referenced_offset_path(const Scope& scope, const css::Style& style);

// Where `offset-path` puts an SVG element whose bounding box has `size`. Null if it has no path.
std::shared_ptr<const css::OffsetPosition> svg_offset_position(const Scope& scope,
                                                               const css::Style& style, Size size);

// Maps the user space of a Kind::Svg fragment to its parent's.
Matrix svg_transformation_matrix(const Fragment& fragment);

}  // namespace askew::layout::svg
