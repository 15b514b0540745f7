#pragma once

#include <array>
#include <memory>
#include <optional>
#include <variant>
#include <vector>

#include "layout/svg/svg_content.h"

// A <filter> as a typed graph, with its defaults filled in and its errors resolved. Lengths are in
// the filter's primitive units. https://drafts.fxtf.org/filter-effects-1/#FilterPrimitivesOverview
namespace askew::layout {
namespace primitive {

// Its input, unchanged. With no input, or for a primitive in error, it is transparent.
struct Copy {};
struct SourceAlpha {};

struct Flood {
  css::Color color;
};

struct Offset {
  Point distance;
};

struct Blur {
  Size deviation;
};

struct DropShadow {
  Point distance;
  Size deviation;
  css::Color color;
};

// Each input is blended over those before it. <feMerge> is one of these too.
struct Blend {
  css::BlendMode mode = css::BlendMode::Normal;
};

// The second input is composited onto the first.
struct Composite {
  enum class Operator : std::uint8_t { Over, In, Out, Atop, Xor, Lighter, Arithmetic };
  Operator op = Operator::Over;
  std::array<double, 4> k{};
};

struct ColorMatrix {
  // Rows give red, green, blue and alpha; the fifth column is an offset.
  std::array<double, 20> values{};
};

struct ComponentTransfer {
  using Table = std::array<std::uint8_t, 256>;
  std::array<Table, 4> tables{};  // For red, green, blue and alpha.
};

struct Morphology {
  bool dilates = false;
  Size radius;
};

struct ConvolveMatrix {
  enum class EdgeMode : std::uint8_t { Duplicate, Wrap, None };
  int columns = 0;
  int rows = 0;
  int target_x = 0;
  int target_y = 0;
  std::vector<double> weights;  // In the order of the pixels that they weigh, and divided.
  double bias = 0;
  EdgeMode edge_mode = EdgeMode::Duplicate;
  bool preserves_alpha = false;
};

// The second input moves the pixels of the first.
struct DisplacementMap {
  enum class Channel : std::uint8_t { Red, Green, Blue, Alpha };
  double scale = 0;
  Channel x_channel = Channel::Alpha;
  Channel y_channel = Channel::Alpha;
};

struct Tile {};

struct Turbulence {
  Size frequency;  // Per user unit, whatever the primitive units are.
  int octaves = 1;
  int seed = 0;
  bool is_fractal_noise = false;
  bool stitches = false;
};

struct Lighting {
  enum class Source : std::uint8_t { Distant, Point, Spot };
  Source source = Source::Distant;
  Point3 position;  // Of a distant light, the unit vector towards it.
  Point3 points_at;
  double spot_exponent = 1;
  double cone_cosine = 0;
  css::Color color;
  double surface_scale = 1;
  double reflectance = 1;
  std::optional<double> specular_exponent;  // Nothing for diffuse light.
};

// Either a file, fitted into the subregion, or an element, moved to the subregion's corner.
struct Image {
  std::shared_ptr<const dom::Image> file;
  Size file_size;
  AspectRule aspect;
  css::ImageRendering rendering = css::ImageRendering::Auto;
  std::shared_ptr<const Fragment> element;
  // If the element has percentages, this much of its user space is stretched over the subregion.
  std::optional<Size> viewport;
};

}  // namespace primitive

using FilterOperation =
    std::variant<primitive::Copy, primitive::SourceAlpha, primitive::Flood, primitive::Offset,
                 primitive::Blur, primitive::DropShadow, primitive::Blend, primitive::Composite,
                 primitive::ColorMatrix, primitive::ComponentTransfer, primitive::Morphology,
                 primitive::ConvolveMatrix, primitive::DisplacementMap, primitive::Tile,
                 primitive::Turbulence, primitive::Lighting, primitive::Image, css::Filter>;

struct FilterPrimitive {
  FilterOperation operation;
  // 0 is the source graphic, and n the result of the nth primitive.
  std::vector<std::size_t> inputs;
  bool in_linear_rgb = false;
  // Its subregion. What is not given comes from its inputs.
  css::LengthOrAuto x;
  css::LengthOrAuto y;
  css::LengthOrAuto width;
  css::LengthOrAuto height;
};

// The bounding box is left open, because a CSS box's takes in its overflow, and that can change
// with no layout.
struct SvgFilter {
  css::LengthPair position;
  css::LengthPair size;
  bool region_in_box_units = true;
  bool primitives_in_box_units = false;
  Size viewport;  // What percentages in user space refer to.
  std::vector<FilterPrimitive> primitives;
  std::shared_ptr<const void> owner;  // Keeps another file's nodes alive.
};

}  // namespace askew::layout
