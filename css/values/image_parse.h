#pragma once

#include "css/values/paint_values.h"
#include "css/values/parse.h"

namespace askew::css {

// An <image> or `none`. A url() is loaded at once, if the context has resources.
std::optional<Image> parse_image(TokenStream& in, const ValueContext& context);
std::optional<Gradient> parse_gradient(TokenStream& in, const ValueContext& context);
// -webkit-gradient(), the form that came before the standard.
std::optional<Gradient> parse_legacy_gradient(TokenStream& in, const ValueContext& context);
std::optional<double> parse_resolution(TokenStream& in, const ValueContext& context);  // In dppx.
std::optional<ClipPath> parse_object_view_box(TokenStream& in, const ValueContext& context);

}  // namespace askew::css
