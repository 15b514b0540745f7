#pragma once

#include <memory>
#include <optional>
#include <variant>
#include <vector>

#include "geometry/path.h"
#include "layout/fragment.h"

namespace askew::css {
struct OffsetPosition;
}

// What layout resolves for SVG. All of it is in the user space of the element that has it: the
// space inside the element's own transform, which the transforms stage applies.
namespace askew::layout {

struct SvgFilter;

// A value of preserveAspectRatio.
struct AspectRule {
  bool stretch = false;
  Point alignment{0.5, 0.5};  // How much of the spare room goes before the content.
  bool slice = false;

  // https://svgwg.org/svg2-draft/coords.html#ComputingAViewportsTransform
  Matrix fit(const Rect& view_box, const Rect& viewport) const;
};

// The children of a <pattern>, <clipPath> or <mask>, laid out for one element that refers to it.
struct SvgResource {
  Fragment content;  // A group. Its own transform is already in `to_user`.
  Matrix to_user;    // From the space of `content`.
  // In the space of `content`: one tile of a pattern, or the region of a mask.
  Rect area;
  css::MaskType mask_type = css::MaskType::Alpha;  // Alpha for a clip.
  bool in_linear_rgb = false;                      // For the luminance of a mask.
  std::shared_ptr<const void> owner;               // Keeps another file's nodes alive.
};

struct SvgGradient {
  enum class Spread : std::uint8_t { Pad, Reflect, Repeat };
  struct Stop {
    double offset = 0;
    css::Color color;
  };

  bool radial = false;
  Point start;  // For a radial gradient, the focus.
  Point end;    // For a radial gradient, the centre.
  double start_radius = 0;
  double end_radius = 0;
  Spread spread = Spread::Pad;
  std::vector<Stop> stops;
  Matrix to_user;
};

// The colour that `fill` or `stroke` gives. Painting reads it, so that changing it needs no layout.
struct StyleColor {
  const css::StyledNode* source = nullptr;  // The shape's own node, but for `context-fill`.
  css::SvgPaint css::Style::*property = nullptr;
};

// Nothing, a colour, a gradient or a pattern.
using SvgBrush = std::variant<std::monostate, StyleColor, css::Color, SvgGradient,
                              std::shared_ptr<const SvgResource>>;

struct SvgShape {
  Path path;  // Text is a shape too.
  FillRule rule = FillRule::NonZero;
  SvgBrush fill;
  SvgBrush stroke;
  double stroke_width = 0;
  std::vector<double> dashes;
  double dash_offset = 0;
  bool is_text = false;  // Then the pointer hits all of its box.
  bool is_clip = false;  // Then its opacity does not count.
};

struct SvgImage {
  std::shared_ptr<const dom::Image> image;
  Rect destination;  // Clipped to the fragment's box.
};

// For a fragment of Kind::Svg, `box` is its object bounding box. A <foreignObject> has one child,
// an anonymous block.
struct SvgContent {
  Rect stroke_box;
  Rect view_box;  // The reference box for `transform-box: view-box`.
  Rect ink;       // Of its own shape or image.
  std::optional<SvgShape> shape;
  std::optional<SvgImage> image;

  // Children are clipped by `viewport`, and are in the space that `inner` maps from: a viewBox, or
  // the x and y of <use>. For a box with CSS layout, user space starts at its content box if it is
  // an outermost <svg>, and clips, masks and filters start at its border box.
  std::optional<Rect> viewport;
  Matrix inner;

  std::shared_ptr<const css::OffsetPosition> offset_position;  // For Kind::Svg with a motion path.
  std::shared_ptr<const Path> offset_path;  // For a CSS box with `offset-path: url()`.

  std::shared_ptr<const SvgResource> clip;  // Its shapes are filled opaque, with no stroke.
  // One for each layer of the mask, and null for a layer that is no <mask>. Empty if none is.
  std::vector<std::shared_ptr<const SvgResource>> masks;
  // One for each url() in the property, and null for one that names no <filter>.
  std::vector<std::shared_ptr<const SvgFilter>> filters;
  std::vector<std::shared_ptr<const SvgFilter>> backdrop_filters;
};

}  // namespace askew::layout
