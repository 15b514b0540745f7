#pragma once

#include <optional>
#include <string>

#include "css/values/parse.h"
#include "css/values/transform_values.h"

// Parsers of the transform properties, in the shape that parse.h describes.
namespace askew::css {

// With ValueSyntax::SvgAttribute it also reads the attribute's own grammar, which may be empty.
std::optional<TransformList> parse_transform(TokenStream& in, const ValueContext& context);

// For these four, an empty inner optional is `none`.
std::optional<std::optional<Translation>> parse_translate(TokenStream& in,
                                                          const ValueContext& context);
std::optional<std::optional<Rotation>> parse_rotate(TokenStream& in, const ValueContext& context);
std::optional<std::optional<Scaling>> parse_scale(TokenStream& in, const ValueContext& context);
std::optional<NumberOrAuto> parse_perspective(TokenStream& in, const ValueContext& context);

std::optional<TransformOrigin> parse_transform_origin(TokenStream& in, const ValueContext& context);

// What makes a value of `transform` invalid.
struct TransformFault {
  std::string function;  // As written, such as "rotate(45)"; or whatever stands in its place.
  int argument = 0;      // From 1; 0 when no single argument is to blame.
  std::string cause;     // Such as "argument 1, `45`, is not an angle".
  std::string fix;       // Such as "give it a unit, as in `45deg`".
};

// The first fault, or nothing if `value` is valid.
std::optional<TransformFault> find_transform_fault(Tokens value, const ValueContext& context);

}  // namespace askew::css
