#pragma once

#include "css/values/paint_values.h"
#include "css/values/parse.h"

// The shapes that `clip-path` and `offset-path` share.
namespace askew::css {

std::optional<ClipPath::Shape> parse_basic_shape(TokenStream& in, const ValueContext& context);
// A url() that names an SVG element.
std::optional<ClipPath::Shape> parse_shape_reference(TokenStream& in, const ValueContext& context);
std::optional<VisualBox> parse_geometry_box(TokenStream& in, const ValueContext& context);

// What is inside shape().
std::optional<ClipPath::Shape> parse_shape_commands(TokenStream& in, const ValueContext& context);

}  // namespace askew::css
