#include "css/values/transform_functions.h"

#include <algorithm>
#include <array>

#include "base/overloaded.h"
#include "geometry/decomposition.h"

namespace askew::css {
namespace {

using Name = TransformFunction::Name;

// In the order of Name. https://drafts.csswg.org/css-transforms-2/#transform-functions
constexpr auto kSyntaxes = std::to_array<TransformSyntax>({
    {Name::Matrix, "matrix", "nnnnnn", 6, 0, false},
    {Name::Matrix3d, "matrix3d", "nnnnnnnnnnnnnnnn", 16, 0, true},
    {Name::Translate, "translate", "ll", 1, 0, false},
    {Name::TranslateX, "translateX", "l", 1, 0, false},
    {Name::TranslateY, "translateY", "l", 1, 1, false},
    {Name::TranslateZ, "translateZ", "z", 1, 2, true},
    {Name::Translate3d, "translate3d", "llz", 3, 0, true},
    {Name::Scale, "scale", "ff", 1, 0, false},
    {Name::ScaleX, "scaleX", "f", 1, 0, false},
    {Name::ScaleY, "scaleY", "f", 1, 1, false},
    {Name::ScaleZ, "scaleZ", "f", 1, 2, true},
    {Name::Scale3d, "scale3d", "fff", 3, 0, true},
    {Name::Rotate, "rotate", "a", 1, 2, false},
    {Name::RotateX, "rotateX", "a", 1, 0, true},
    {Name::RotateY, "rotateY", "a", 1, 1, true},
    {Name::RotateZ, "rotateZ", "a", 1, 2, true},
    {Name::Rotate3d, "rotate3d", "nnna", 4, 0, true},
    {Name::Skew, "skew", "aa", 1, 0, false},
    {Name::SkewX, "skewX", "a", 1, 0, false},
    {Name::SkewY, "skewY", "a", 1, 1, false},
    {Name::Perspective, "perspective", "d", 1, 0, true},
    {Name::Mix, "transform-mix", "", 0, 0, false},
});

// The arguments, each on its axis, with `identity` on the others.
std::array<Length, 3> spread_over_axes(Name name, std::span<const Length> arguments,
                                       double identity) {
  std::array<Length, 3> axes;
  axes.fill(Length::pixels(identity));
  std::copy(arguments.begin(), arguments.end(), axes.begin() + syntax_of(name).first_axis);
  return axes;
}

Matrix make_matrix(std::span<const Length> arguments) {
  std::array<double, 16> m{};
  std::transform(arguments.begin(), arguments.end(), m.begin(),
                 [](const Length& number) { return number.px; });
  return arguments.size() == m.size() ? Matrix::from_columns(m)
                                      : Matrix::affine(m[0], m[1], m[2], m[3], m[4], m[5]);
}

Rotation make_rotation(Name name, std::span<const Length> arguments) {
  if (name == Name::Rotate3d) {
    return {{arguments[0].px, arguments[1].px, arguments[2].px}, arguments[3].px};
  }
  const auto [x, y, z] = spread_over_axes(name, std::array{Length::pixels(1)}, 0);
  const Point center = arguments.size() == 3 ? Point{arguments[1].px, arguments[2].px} : Point{};
  return {{x.px, y.px, z.px}, arguments[0].px, center};
}

std::vector<Length> as_arguments(const std::vector<double>& numbers) {
  std::vector<Length> arguments;
  for (const double number : numbers) arguments.push_back(Length::pixels(number));
  return arguments;
}

std::vector<double> numbers_of(Name name, const Matrix& m) {
  if (name == Name::Matrix3d) return {m.columns().begin(), m.columns().end()};
  return {m.at(0, 0), m.at(1, 0), m.at(0, 1), m.at(1, 1), m.at(0, 3), m.at(1, 3)};
}

std::vector<double> numbers_of(Name name, const Rotation& r) {
  if (name == Name::Rotate3d) return {r.axis.x, r.axis.y, r.axis.z, r.degrees};
  if (r.center != Point{}) return {r.degrees, r.center.x, r.center.y};
  return {r.degrees};
}

}  // namespace

std::span<const TransformSyntax> transform_syntaxes() {
  return std::span(kSyntaxes).first(static_cast<std::size_t>(Name::Mix));
}

const TransformSyntax& syntax_of(Name name) { return kSyntaxes[static_cast<std::size_t>(name)]; }

TransformFunction make_transform_function(Name name, std::span<const Length> arguments) {
  if (name <= Name::Matrix3d) return {name, make_matrix(arguments)};
  if (name <= Name::Translate3d) {
    const auto [x, y, z] = spread_over_axes(name, arguments, 0);
    return {name, Translation{x, y, z.px}};
  }
  if (name <= Name::Scale3d) {
    const auto [x, y, z] = spread_over_axes(name, arguments, 1);
    const bool uniform = name == Name::Scale && arguments.size() == 1;
    return {name, Scaling{{x.px, uniform ? x.px : y.px, z.px}}};
  }
  if (name <= Name::Rotate3d) return {name, make_rotation(name, arguments)};
  if (name <= Name::SkewY) {
    const std::array<Length, 3> angles = spread_over_axes(name, arguments, 0);
    return {name, Skew{angles[0].px, angles[1].px}};
  }
  return {name, arguments.empty() ? Perspective{} : Perspective{arguments[0].px}};
}

std::vector<Length> arguments_of(const TransformFunction& function) {
  const TransformSyntax& syntax = syntax_of(function.name);
  const auto own_axes = [&](const std::vector<Length>& axes) {
    const auto own = std::span(axes).subspan(syntax.first_axis, syntax.arguments.size());
    return std::vector<Length>(own.begin(), own.end());
  };
  return std::visit(
      Overloaded{
          [&](const Matrix& matrix) { return as_arguments(numbers_of(function.name, matrix)); },
          [&](const Translation& t) {
            return own_axes({t.x, t.y, Length::pixels(t.z)});
          },
          [&](const Scaling& s) {
            return own_axes(as_arguments({s.factors.x, s.factors.y, s.factors.z}));
          },
          [&](const Rotation& turn) { return as_arguments(numbers_of(function.name, turn)); },
          [&](const Skew& s) {
            return own_axes(as_arguments({s.x_degrees, s.y_degrees}));
          },
          [](const Perspective& p) {
            return p.distance ? as_arguments({*p.distance}) : std::vector<Length>();
          },
          [](const std::shared_ptr<const DeferredMix>&) { return std::vector<Length>(); },
      },
      function.arguments);
}

Matrix DeferredMix::resolve(Size box) const {
  const Matrix a = to_matrix(from, box);
  const Matrix b = to_matrix(to, box);
  if (!progress) return accumulate(a, b).value_or(b);
  return interpolate(a, b, *progress).value_or(*progress < 0.5 ? a : b);
}

}  // namespace askew::css
