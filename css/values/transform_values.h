#pragma once

#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "css/values/length.h"
#include "geometry/matrix.h"

// The computed values of the transform properties.
namespace askew::css {

struct Translation {
  Length x;
  Length y;
  double z = 0;
  bool operator==(const Translation&) const = default;
};

struct Scaling {
  Point3 factors{1, 1, 1};
  bool operator==(const Scaling&) const = default;
};

struct Rotation {
  Point3 axis{0, 0, 1};
  double degrees = 0;
  Point center;  // Only SVG's rotate(a, x, y) has one.
  bool operator==(const Rotation&) const = default;
};

struct Skew {
  double x_degrees = 0;
  double y_degrees = 0;
  bool operator==(const Skew&) const = default;
};

struct Perspective {
  NumberOrAuto distance;
  bool operator==(const Perspective&) const = default;
};

// Two lists that can be combined only as matrices, once percentages have a box to resolve against.
struct DeferredMix;

struct TransformFunction {
  // How it was spelt, which decides whether two functions interpolate number by number.
  enum class Name : std::uint8_t {
    Matrix,
    Matrix3d,
    Translate,
    TranslateX,
    TranslateY,
    TranslateZ,
    Translate3d,
    Scale,
    ScaleX,
    ScaleY,
    ScaleZ,
    Scale3d,
    Rotate,
    RotateX,
    RotateY,
    RotateZ,
    Rotate3d,
    Skew,
    SkewX,
    SkewY,
    Perspective,
    Mix,
  };
  using Arguments = std::variant<Matrix, Translation, Scaling, Rotation, Skew, Perspective,
                                 std::shared_ptr<const DeferredMix>>;

  Name name = Name::Matrix;
  Arguments arguments;

  bool is_3d() const;  // By its name: translateZ(0) is.
  bool operator==(const TransformFunction& other) const;
};

using TransformList = std::vector<TransformFunction>;  // Empty for `none`.

struct TransformOrigin {
  LengthPair position;
  double z = 0;
  bool operator==(const TransformOrigin&) const = default;
};

// `box` is the size of the reference box, for percentages.
Matrix to_matrix(const Translation& translation, Size box);
Matrix to_matrix(const Scaling& scaling);
Matrix to_matrix(const Rotation& rotation);
Matrix to_matrix(const TransformFunction& function, Size box);
Matrix to_matrix(const TransformList& list, Size box);

// As CSS spells them; a matrix as matrix() where that is enough.
std::string serialize(const Matrix& matrix);
std::string serialize(const TransformFunction& function);
std::string serialize(const TransformList& list);
std::string serialize(const std::optional<Translation>& translate);
std::string serialize(const std::optional<Rotation>& rotate);
std::string serialize(const std::optional<Scaling>& scale);

}  // namespace askew::css
