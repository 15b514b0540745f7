#include "css/values/transform_values.h"

#include <algorithm>
#include <cmath>

#include "base/overloaded.h"
#include "base/text.h"
#include "css/values/parse.h"
#include "css/values/transform_functions.h"

namespace askew::css {
namespace {

using Name = TransformFunction::Name;
using SharedMix = std::shared_ptr<const DeferredMix>;

// Whether leaving out the second of two arguments would mean the same.
bool second_argument_is_implied(Name name, const std::vector<Length>& arguments) {
  if (name == Name::Scale) return arguments[1] == arguments[0];
  return (name == Name::Translate || name == Name::Skew) && arguments[1] == Length();
}

std::string serialize_argument(char type, const Length& argument) {
  if (type == 'n' || type == 'f') return format_number(argument.px);
  return type == 'a' ? format_number(argument.px) + "deg" : serialize(argument);
}

std::string serialize_mix(const DeferredMix& mix) {
  const std::string lists = serialize(mix.from) + ", " + serialize(mix.to) + ")";
  if (!mix.progress) return "transform-accumulate(" + lists;
  return "transform-mix(" + format_number(*mix.progress * 100) + "%, " + lists;
}

}  // namespace

bool TransformFunction::is_3d() const {
  const SharedMix* mix = std::get_if<SharedMix>(&arguments);
  if (!mix) return syntax_of(name).is_3d;
  return std::ranges::any_of((*mix)->from, &TransformFunction::is_3d) ||
         std::ranges::any_of((*mix)->to, &TransformFunction::is_3d);
}

bool TransformFunction::operator==(const TransformFunction& other) const {
  if (name != other.name) return false;
  if (name != Name::Mix) return arguments == other.arguments;
  return *std::get<SharedMix>(arguments) == *std::get<SharedMix>(other.arguments);
}

Matrix to_matrix(const Translation& translation, Size box) {
  return Matrix::translation(translation.x.resolve(box.width), translation.y.resolve(box.height),
                             translation.z);
}

Matrix to_matrix(const Scaling& scaling) {
  return Matrix::scaling(scaling.factors.x, scaling.factors.y, scaling.factors.z);
}

Matrix to_matrix(const Rotation& rotation) {
  const Matrix turn = Matrix::rotation(rotation.axis, rotation.degrees);
  if (rotation.center == Point{}) return turn;
  return Matrix::translation(rotation.center) * turn * Matrix::translation(-rotation.center);
}

// https://drafts.csswg.org/css-transforms-2/#mathematical-description
Matrix to_matrix(const TransformFunction& function, Size box) {
  return std::visit(
      Overloaded{
          [](const Matrix& matrix) { return matrix; },
          [&](const Translation& translation) { return to_matrix(translation, box); },
          [](const Scaling& scaling) { return to_matrix(scaling); },
          [](const Rotation& rotation) { return to_matrix(rotation); },
          [](const Skew& skew) { return Matrix::skew(skew.x_degrees, skew.y_degrees); },
          [](const Perspective& perspective) {
            // Distances under 1px count as 1px, so that the matrix stays finite.
            return perspective.distance ? Matrix::perspective(std::max(*perspective.distance, 1.0))
                                        : Matrix();
          },
          [&](const SharedMix& mix) { return mix->resolve(box); },
      },
      function.arguments);
}

Matrix to_matrix(const TransformList& list, Size box) {
  if (list.empty()) return {};
  Matrix product = to_matrix(list.front(), box);
  for (const TransformFunction& function : std::span(list).subspan(1)) {
    product = product * to_matrix(function, box);
  }
  return product;
}

std::string serialize(const Matrix& matrix) {
  return serialize(TransformFunction{matrix.is_2d() ? Name::Matrix : Name::Matrix3d, matrix});
}

std::string serialize(const TransformFunction& function) {
  if (const SharedMix* mix = std::get_if<SharedMix>(&function.arguments)) {
    return serialize_mix(**mix);
  }
  const TransformSyntax& syntax = syntax_of(function.name);
  std::vector<Length> arguments = arguments_of(function);
  if (second_argument_is_implied(function.name, arguments)) arguments.pop_back();

  std::string text = std::string(syntax.spelling) + (arguments.empty() ? "(none" : "(");
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (i > 0) text += ", ";
    // The centre of an SVG rotation goes past the end of the syntax.
    text +=
        serialize_argument(i < syntax.arguments.size() ? syntax.arguments[i] : 'z', arguments[i]);
  }
  return text + ")";
}

std::string serialize(const TransformList& list) {
  std::string text;
  for (const TransformFunction& function : list) {
    text += (text.empty() ? "" : " ") + serialize(function);
  }
  return list.empty() ? "none" : text;
}

// https://drafts.csswg.org/css-transforms-2/#individual-transform-serialization
std::string serialize(const std::optional<Translation>& translate) {
  if (!translate) return "none";
  std::string text = serialize(translate->x);
  if (translate->y != Length() || translate->z != 0) text += " " + serialize(translate->y);
  if (translate->z != 0) text += " " + format_number(translate->z) + "px";
  return text;
}

std::string serialize(const std::optional<Rotation>& rotate) {
  if (!rotate) return "none";
  const auto [x, y, z] = rotate->axis;
  const auto angle = [&](double direction) {
    return format_number(direction < 0 ? -rotate->degrees : rotate->degrees) + "deg";
  };
  if (x == 0 && y == 0 && z != 0) return angle(z);
  if (x != 0 && y == 0 && z == 0) return "x " + angle(x);
  if (x == 0 && y != 0 && z == 0) return "y " + angle(y);
  return format_number(x) + " " + format_number(y) + " " + format_number(z) + " " + angle(1);
}

std::string serialize(const std::optional<Scaling>& scale) {
  if (!scale) return "none";
  const auto [x, y, z] = scale->factors;
  std::string text = format_number(x);
  if (y != x || z != 1) text += " " + format_number(y);
  if (z != 1) text += " " + format_number(z);
  return text;
}

}  // namespace askew::css
