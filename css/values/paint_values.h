#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "css/values/color.h"
#include "css/values/keywords.h"
#include "css/values/length.h"
#include "dom/url.h"

namespace askew::dom {
struct Image;
}

// The computed values of images, shadows, filters and clip shapes.
namespace askew::css {

struct ColorStop {
  std::optional<ColorValue> color;  // Nothing for a transition hint.
  LengthOrAuto position;            // In a conic gradient, a percentage of one turn.
  bool operator==(const ColorStop&) const = default;
};

struct Gradient {
  enum class Kind : std::uint8_t { Linear, Radial, Conic };

  Kind kind = Kind::Linear;
  bool repeating = false;
  bool in_oklab = false;        // Whether to interpolate in Oklab rather than sRGB.
  double degrees = 180;         // The direction, or where a conic gradient starts. 0 is up.
  std::optional<Point> corner;  // `to right top` is {1, -1}, and replaces `degrees`.
  std::optional<std::array<LengthPair, 2>> line;  // Its two ends, which replace both of those.
  LengthPair center;
  bool circle = false;
  RadialExtent extent = RadialExtent::FarthestCorner;
  std::optional<LengthPair> radii;  // Replaces `extent`.
  std::vector<ColorStop> stops;
  bool operator==(const Gradient&) const = default;
};

// An <image>, or `none`.
struct Image {
  dom::Url url;
  std::shared_ptr<const dom::Image> loaded;  // Null when `url` gave nothing.
  std::shared_ptr<const Gradient> gradient;
  double resolution = 1;  // From image-set(): the image's pixels for each CSS pixel.

  bool is_none() const { return !gradient && url.kind == dom::Url::Kind::None; }
  bool operator==(const Image& other) const;
};

struct TileSize {
  enum class Kind : std::uint8_t { Explicit, Cover, Contain };

  Kind kind = Kind::Explicit;
  LengthOrAuto width;
  LengthOrAuto height;
  bool operator==(const TileSize&) const = default;
};

struct TileRepeat {
  Repeat x = Repeat::Repeat;
  Repeat y = Repeat::Repeat;
  bool operator==(const TileRepeat&) const = default;
};

// One side of border-image-slice, -width or -outset. With neither member set, it is `auto`.
struct BorderImageSide {
  NumberOrAuto number;
  LengthOrAuto length;
  bool operator==(const BorderImageSide&) const = default;
};

struct BorderImageSides {
  std::array<BorderImageSide, 4> sides;  // In the order of Side.
  bool fill = false;
  bool operator==(const BorderImageSides&) const = default;
};

struct Shadow {
  Point offset;
  double blur = 0;  // The blur radius: twice the standard deviation.
  double spread = 0;
  ColorValue color;
  bool inset = false;
  bool operator==(const Shadow&) const = default;
};

struct Filter {
  FilterKind kind = FilterKind::Blur;
  double amount = 0;  // A standard deviation in pixels, degrees, or a factor where 100% is 1.
  Shadow shadow;      // For drop-shadow(); its blur is twice the length written.
  dom::Url url;
  bool operator==(const Filter&) const = default;
};

// An image that is cut into nine parts and laid round a box, as border-image is.
struct NinePieceImage {
  Image source;
  BorderImageSides slice;
  BorderImageSides width;
  BorderImageSides outset;
  TileRepeat repeat;
  bool operator==(const NinePieceImage&) const = default;
};

struct BoxReflection {
  struct Mirror {
    Side side = Side::Bottom;
    Length gap;
    NinePieceImage mask;
    bool operator==(const Mirror&) const = default;
  };

  std::shared_ptr<const Mirror> mirror;  // Null for `none`.
  bool operator==(const BoxReflection& other) const {
    return mirror && other.mirror ? *mirror == *other.mirror : mirror == other.mirror;
  }
};

struct InsetShape {
  std::array<Length, 4> insets;     // In the order of Side. rect() and xywh() compute to this too.
  std::array<LengthPair, 4> radii;  // Clockwise from the top left.
  bool operator==(const InsetShape&) const = default;
};

struct ShapeRadius {
  LengthOrAuto length;
  RadialExtent extent = RadialExtent::ClosestSide;  // Used when there is no length.
  bool operator==(const ShapeRadius&) const = default;
};

struct EllipseShape {
  bool circle = false;  // A circle has only `radius_x`.
  ShapeRadius radius_x;
  ShapeRadius radius_y;
  LengthPair center;
  bool has_center = false;  // Otherwise `center` is the middle, or a motion path's start.
  bool operator==(const EllipseShape&) const = default;
};

struct PolygonShape {
  WindingRule rule = WindingRule::Nonzero;
  std::vector<LengthPair> points;
  double corner_radius = 0;
  bool operator==(const PolygonShape&) const = default;
};

struct PathShape {
  WindingRule rule = WindingRule::Nonzero;
  std::string data;
  bool operator==(const PathShape&) const = default;
};

ASKEW_KEYWORDS(ShapeVerb, Move, Line, Hline, Vline, Curve, Smooth, Arc, Close)
ASKEW_KEYWORDS(ControlAnchor, Start, End, Origin)

// One command of shape().
struct ShapeCommand {
  struct Control {
    LengthPair offset;
    ControlAnchor anchor = ControlAnchor::Origin;
    bool operator==(const Control&) const = default;
  };
  struct Arc {
    LengthPair radii;
    Length single_radius;  // Adds to both. A percentage is of the box's normalised diagonal.
    double degrees = 0;
    bool clockwise = false;
    bool large = false;
    bool operator==(const Arc&) const = default;
  };

  ShapeVerb verb = ShapeVerb::Close;
  bool is_relative = false;  // `by`, rather than `to`.
  LengthPair end;
  std::vector<Control> controls;
  Arc arc;
  bool operator==(const ShapeCommand&) const = default;
};

struct CommandShape {
  WindingRule rule = WindingRule::Nonzero;
  std::vector<ShapeCommand> commands;  // The first is a move to the starting point.
  bool operator==(const CommandShape&) const = default;
};

struct BoxShape {  // The reference box itself.
  bool operator==(const BoxShape&) const = default;
};

struct ClipPath {
  using Shape = std::variant<BoxShape, InsetShape, EllipseShape, PolygonShape, PathShape,
                             CommandShape, dom::Url>;

  std::shared_ptr<const Shape> shape;  // Null for `none`.
  VisualBox box = VisualBox::BorderBox;
  bool operator==(const ClipPath& other) const;
};

// The `clip` property: offsets from the border box's top left, in the order of Side.
using ClipRect = std::optional<std::array<NumberOrAuto, 4>>;

// A value of `fill` or `stroke`.
struct SvgPaint {
  enum class FromContext : std::uint8_t { No, Fill, Stroke };

  std::string server_id;                       // From url(#id).
  std::optional<ColorValue> color;             // The colour, or the fallback; nothing for `none`.
  FromContext from_context = FromContext::No;  // For `context-fill` and `context-stroke`.
  bool operator==(const SvgPaint&) const = default;
};

struct PaintOrder {
  std::array<PaintStep, 3> steps{PaintStep::Fill, PaintStep::Stroke, PaintStep::Markers};

  bool strokes_before_filling() const {
    return steps[0] == PaintStep::Stroke || steps[2] == PaintStep::Fill;
  }
  bool operator==(const PaintOrder&) const = default;
};

}  // namespace askew::css
