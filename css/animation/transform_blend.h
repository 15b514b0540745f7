#pragma once

#include <optional>

#include "css/animation/blend.h"
#include "css/values/transform_values.h"

// https://drafts.csswg.org/css-transforms-2/#interpolation-of-transforms
namespace askew::css {

// Nothing if a matrix that has to be decomposed is singular.
std::optional<TransformList> blend_transforms(const TransformList& a, const TransformList& b,
                                              Blend blend);

Translation blend_translations(const Translation& a, const Translation& b, Blend blend);
Scaling blend_scalings(const Scaling& a, const Scaling& b, Blend blend);
Rotation blend_rotations(const Rotation& a, const Rotation& b, Blend blend);

// The function of the same name that does nothing.
TransformFunction identity_like(const TransformFunction& function);

// How one list will move to another.
struct InterpolationPlan {
  enum class Method : std::uint8_t {
    ByFunction,  // Each function with its partner.
    ByMatrix,    // Those after `paired` are multiplied out and decomposed.
    Discrete,    // A singular matrix makes it jump at half way.
  };

  Method method = Method::ByFunction;
  std::size_t paired = 0;  // How many functions, from the first, have a partner.
  // The two lists. If they pair up all the way, the shorter is padded with identity functions.
  TransformList from;
  TransformList to;
  // Whether their angles differ by more than half a turn where only the shorter way round is kept.
  bool loses_turns = false;
};

// `box` is the size of the reference box, for percentages.
InterpolationPlan plan_interpolation(const TransformList& from, const TransformList& to, Size box);

}  // namespace askew::css
