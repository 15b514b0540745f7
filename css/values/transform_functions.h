#pragma once

#include <span>
#include <string_view>

#include "css/values/transform_values.h"

// What the parser, the serializer and interpolation all need to know of each transform function.
namespace askew::css {

struct TransformSyntax {
  TransformFunction::Name name;
  std::string_view spelling;
  // A letter for each argument: n is a number, f a number or percentage, a an angle, l a length or
  // percentage, z a length, and d a length that is not negative or `none`.
  std::string_view arguments;
  std::size_t required;  // How many of them must be written.
  int first_axis;        // Where the first goes: 0 for x, 1 for y and 2 for z.
  bool is_3d;
};

std::span<const TransformSyntax> transform_syntaxes();
const TransformSyntax& syntax_of(TransformFunction::Name name);

// The function of that name, from arguments that fit its syntax. Numbers and angles are held as
// pixels, and `none` is no argument.
TransformFunction make_transform_function(TransformFunction::Name name,
                                          std::span<const Length> arguments);

// The inverse: every argument that the function takes, with those that were left out filled in.
std::vector<Length> arguments_of(const TransformFunction& function);

struct DeferredMix {
  TransformList from;
  TransformList to;
  std::optional<double> progress;  // Nothing to accumulate them.
  int depth = 1;                   // One more than that of the deepest mix in the two lists.

  // A singular end makes it jump at half way, or makes `to` replace `from`.
  Matrix resolve(Size box) const;
  bool operator==(const DeferredMix&) const = default;
};

}  // namespace askew::css
