#include "css/animation/transform_blend.h"

#include <algorithm>
#include <cmath>
#include <span>

#include "base/overloaded.h"
#include "css/values/transform_functions.h"
#include "geometry/decomposition.h"

namespace askew::css {
namespace {

using Name = TransformFunction::Name;
using SharedMix = std::shared_ptr<const DeferredMix>;
using Functions = std::span<const TransformFunction>;

// Chromium's tolerance, both for an angle that counts as none and for axes that count as one.
constexpr double kRotationTolerance = 1e-4;
// Each interruption of a transition nests the last mix in a new one. Past this, it jumps.
constexpr int kMaxMixDepth = 16;

template <typename Kind>
bool holds(const TransformFunction& function) {
  return std::holds_alternative<Kind>(function.arguments);
}

// https://drafts.csswg.org/css-transforms-2/#transform-primitives
std::optional<Name> common_primitive(const TransformFunction& a, const TransformFunction& b) {
  if (a.arguments.index() != b.arguments.index() || holds<SharedMix>(a)) return std::nullopt;
  const bool is_3d = a.is_3d() || b.is_3d();
  if (holds<Rotation>(a)) {
    // Only rotate() can spell a centre.
    const bool centered = std::get<Rotation>(a.arguments).center != Point{} ||
                          std::get<Rotation>(b.arguments).center != Point{};
    if (centered && is_3d) return std::nullopt;
    return a.name == b.name ? a.name : Name::Rotate3d;
  }
  if (a.name == b.name) return a.name;
  if (holds<Translation>(a)) return is_3d ? Name::Translate3d : Name::Translate;
  if (holds<Scaling>(a)) return is_3d ? Name::Scale3d : Name::Scale;
  return std::nullopt;
}

// The length of the longer list if they pair up for all of the shorter, and can be padded.
std::size_t count_pairs(const TransformList& a, const TransformList& b) {
  const TransformList& longer = a.size() > b.size() ? a : b;
  for (std::size_t i = 0; i < longer.size(); ++i) {
    const bool padded = i >= a.size() || i >= b.size();
    if (padded ? holds<SharedMix>(longer[i]) : !common_primitive(a[i], b[i])) return i;
  }
  return longer.size();
}

Functions after(const TransformList& list, std::size_t count) {
  return Functions(list).subspan(std::min(count, list.size()));
}

bool is_no_turn(const Rotation& rotation) {
  return rotation.axis == Point3{} || std::abs(rotation.degrees) < kRotationTolerance;
}

Point3 unit_axis(const Rotation& rotation) {
  const double length = rotation.axis.length();
  return {rotation.axis.x / length, rotation.axis.y / length, rotation.axis.z / length};
}

// https://drafts.csswg.org/css-transforms-2/#interpolation-of-transform-functions
std::optional<Point3> common_axis(const Rotation& a, const Rotation& b) {
  if (is_no_turn(a)) return is_no_turn(b) ? Point3{0, 0, 1} : unit_axis(b);
  if (is_no_turn(b)) return unit_axis(a);
  const double cosine = unit_axis(a).dot(unit_axis(b));
  if (cosine < 0 || 1 - cosine * cosine > kRotationTolerance) return std::nullopt;
  return unit_axis(a);
}

// It is the reciprocal of the distance that moves steadily, and `none` is infinitely far.
Perspective blend_perspectives(const Perspective& a, const Perspective& b, Blend blend) {
  const auto strength = [](const Perspective& perspective) {
    return perspective.distance ? 1 / std::max(*perspective.distance, 1.0) : 0;
  };
  const double result = blend(strength(a), strength(b));
  return result > 0 && std::isnormal(result) ? Perspective{1 / result} : Perspective{};
}

std::optional<TransformFunction> blend_matrices(const Matrix& a, const Matrix& b, Blend blend) {
  const std::optional<Matrix> result =
      blend.interpolates() ? interpolate(a, b, blend.b_weight) : accumulate(a, b);
  if (!result) return std::nullopt;
  return TransformFunction{result->is_2d() ? Name::Matrix : Name::Matrix3d, *result};
}

std::optional<TransformFunction> blend_pair(const TransformFunction& a, const TransformFunction& b,
                                            Blend blend) {
  using Result = std::optional<TransformFunction>;
  const Name name = common_primitive(a, b).value();
  const TransformFunction::Arguments& to = b.arguments;
  return std::visit(
      Overloaded{
          [&](const Matrix& from) { return blend_matrices(from, std::get<Matrix>(to), blend); },
          [&](const Translation& from) -> Result {
            return {{name, blend_translations(from, std::get<Translation>(to), blend)}};
          },
          [&](const Scaling& from) -> Result {
            return {{name, blend_scalings(from, std::get<Scaling>(to), blend)}};
          },
          [&](const Rotation& from) -> Result {
            Rotation turn = blend_rotations(from, std::get<Rotation>(to), blend);
            if (name != Name::Rotate3d) turn.axis = from.axis;  // The name implies it.
            return {{name, turn}};
          },
          [&](const Skew& from) -> Result {
            return {{name, Skew{blend(from.x_degrees, std::get<Skew>(to).x_degrees),
                                blend(from.y_degrees, std::get<Skew>(to).y_degrees)}}};
          },
          [&](const Perspective& from) -> Result {
            return {{name, blend_perspectives(from, std::get<Perspective>(to), blend)}};
          },
          [](const SharedMix&) -> Result { return std::nullopt; },
      },
      a.arguments);
}

// How deeply a mix of `list` would have to nest to wait for the reference box; 0 if it need not.
int deferral_depth(const TransformList& list) {
  int depth = 0;
  for (const TransformFunction& function : list) {
    if (const auto* mix = std::get_if<SharedMix>(&function.arguments)) {
      depth = std::max(depth, (*mix)->depth + 1);
    } else if (const auto* shift = std::get_if<Translation>(&function.arguments)) {
      if (shift->x.has_percentage() || shift->y.has_percentage()) depth = std::max(depth, 1);
    }
  }
  return depth;
}

std::optional<TransformFunction> blend_as_matrices(Functions a, Functions b, Blend blend) {
  DeferredMix mix{{a.begin(), a.end()}, {b.begin(), b.end()}};
  mix.depth = std::max(deferral_depth(mix.from), deferral_depth(mix.to));
  if (mix.depth == 0) return blend_matrices(to_matrix(mix.from, {}), to_matrix(mix.to, {}), blend);
  if (mix.depth > kMaxMixDepth) return std::nullopt;
  if (blend.interpolates()) mix.progress = blend.b_weight;
  return TransformFunction{Name::Mix, std::make_shared<const DeferredMix>(std::move(mix))};
}

// All the angles in `functions`, as one vector along their axes.
Point3 total_turn(Functions functions) {
  Point3 total;
  for (const TransformFunction& function : functions) {
    const auto* turn = std::get_if<Rotation>(&function.arguments);
    if (turn && !is_no_turn(*turn)) total = total + unit_axis(*turn) * turn->degrees;
  }
  return total;
}

bool differ_by_over_half_a_turn(Functions a, Functions b) {
  const Point3 difference = total_turn(b) - total_turn(a);
  return std::max({std::abs(difference.x), std::abs(difference.y), std::abs(difference.z)}) >
         180 + kRotationTolerance;
}

}  // namespace

Translation blend_translations(const Translation& a, const Translation& b, Blend blend) {
  return {blend(a.x, b.x), blend(a.y, b.y), blend(a.z, b.z)};
}

Scaling blend_scalings(const Scaling& a, const Scaling& b, Blend blend) {
  return {{blend(a.factors.x, b.factors.x, 1), blend(a.factors.y, b.factors.y, 1),
           blend(a.factors.z, b.factors.z, 1)}};
}

Rotation blend_rotations(const Rotation& a, const Rotation& b, Blend blend) {
  const Point center{blend(a.center.x, b.center.x), blend(a.center.y, b.center.y)};
  if (const std::optional<Point3> axis = common_axis(a, b)) {
    return {*axis, blend(is_no_turn(a) ? 0 : a.degrees, is_no_turn(b) ? 0 : b.degrees), center};
  }
  const Quaternion first = Quaternion::rotation(a.axis, a.degrees);
  const Quaternion second = Quaternion::rotation(b.axis, b.degrees);
  Quaternion result = blend.interpolates() ? slerp(first, second, blend.b_weight) : first * second;
  if (!blend.interpolates() && result.w < 0) result = -result;
  return {result.axis(), result.degrees(), center};
}

TransformFunction identity_like(const TransformFunction& function) {
  return std::visit(
      Overloaded{
          [&](const Rotation& turn) {
            return TransformFunction{function.name, Rotation{turn.axis, 0, turn.center}};
          },
          [](const SharedMix&) { return TransformFunction{}; },
          [&]<typename Kind>(const Kind&) {
            return TransformFunction{function.name, Kind{}};
          },
      },
      function.arguments);
}

std::optional<TransformList> blend_transforms(const TransformList& a, const TransformList& b,
                                              Blend blend) {
  if (blend.operation == Blend::Operation::Add) {
    TransformList joined = a;
    joined.insert(joined.end(), b.begin(), b.end());
    return joined;
  }
  if (blend.interpolates() && a == b) return a;

  const std::size_t pairs = count_pairs(a, b);
  TransformList result;
  for (std::size_t i = 0; i < pairs; ++i) {
    std::optional<TransformFunction> function;
    if (i < a.size() && i < b.size()) {
      function = blend_pair(a[i], b[i], blend);
    } else if (!blend.interpolates()) {
      function = i < a.size() ? a[i] : b[i];
    } else {
      function = i < a.size() ? blend_pair(a[i], identity_like(a[i]), blend)
                              : blend_pair(identity_like(b[i]), b[i], blend);
    }
    if (!function) return std::nullopt;
    result.push_back(std::move(*function));
  }
  if (pairs < std::max(a.size(), b.size())) {
    std::optional<TransformFunction> rest =
        blend_as_matrices(after(a, pairs), after(b, pairs), blend);
    if (!rest) return std::nullopt;
    result.push_back(std::move(*rest));
  }
  return result;
}

InterpolationPlan plan_interpolation(const TransformList& from, const TransformList& to, Size box) {
  using Method = InterpolationPlan::Method;
  InterpolationPlan plan{.paired = count_pairs(from, to), .from = from, .to = to};
  while (plan.from.size() < plan.paired) plan.from.push_back(identity_like(to[plan.from.size()]));
  while (plan.to.size() < plan.paired) plan.to.push_back(identity_like(from[plan.to.size()]));

  for (std::size_t i = 0; i < plan.paired; ++i) {
    const auto* a = std::get_if<Rotation>(&plan.from[i].arguments);
    const auto* b = std::get_if<Rotation>(&plan.to[i].arguments);
    if (a && b && !common_axis(*a, *b)) {
      plan.loses_turns |= differ_by_over_half_a_turn({&plan.from[i], 1}, {&plan.to[i], 1});
    }
  }
  const Functions a = after(from, plan.paired);
  const Functions b = after(to, plan.paired);
  if (!a.empty() || !b.empty()) {
    const bool invertible = decompose(to_matrix(TransformList(a.begin(), a.end()), box)) &&
                            decompose(to_matrix(TransformList(b.begin(), b.end()), box));
    plan.method = invertible ? Method::ByMatrix : Method::Discrete;
    plan.loses_turns |= differ_by_over_half_a_turn(a, b);
  }
  if (!blend_transforms(from, to, Blend::at(0.5))) plan.method = Method::Discrete;
  return plan;
}

}  // namespace askew::css
