#include "layout/svg/filter_primitives.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "css/values/parse.h"
#include "dom/document.h"
#include "layout/svg/attributes.h"
#include "layout/svg/elements.h"

// Reads each primitive's attributes. Where the draft leaves an error open, this does as Chromium.
// https://drafts.fxtf.org/filter-effects-1/#FilterPrimitivesOverview
namespace askew::layout::svg {
namespace {

using Node = css::StyledNode;
using ColorRows = std::array<double, 20>;

constexpr ColorRows kSameColors{1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0};
constexpr double kLargestExponent = 128;

double number_or(const Node& node, std::string_view name, double fallback) {
  const std::vector<double> numbers = number_list(node, name);
  return numbers.size() == 1 ? numbers.front() : fallback;
}

// One number stands for both.
Size pair_or(const Node& node, std::string_view name, double fallback) {
  const std::vector<double> numbers = number_list(node, name);
  if (numbers.empty() || numbers.size() > 2) return {fallback, fallback};
  return {numbers.front(), numbers.back()};
}

Size not_negative(Size size) { return {std::max(size.width, 0.0), std::max(size.height, 0.0)}; }

int truncated(double number) {
  constexpr double kLargest = 1 << 30;
  return static_cast<int>(std::clamp(number, -kLargest, kLargest));
}

// `keywords` are in the order of the enumerators.
template <typename Enum>
Enum choice_or(const Node& node, std::string_view name,
               std::initializer_list<std::string_view> keywords, Enum fallback) {
  const auto found = std::ranges::find(keywords, node.attribute(name).value_or(""));
  return found == keywords.end() ? fallback : static_cast<Enum>(found - keywords.begin());
}

css::Color flood_color_of(const Node& node) {
  css::Color color = node.style().resolve(node.style().flood_color);
  color.alpha *= static_cast<float>(node.style().flood_opacity);
  return color;
}

primitive::Blend read_blend(const Node& node) {
  const std::optional<int> index =
      css::keyword_index(enumerator_names(css::BlendMode{}), node.attribute("mode").value_or(""));
  const auto mode = static_cast<css::BlendMode>(index.value_or(0));
  return {mode == css::BlendMode::PlusLighter ? css::BlendMode::Normal : mode};
}

primitive::Composite read_composite(const Node& node) {
  return {choice_or(node, "operator", {"over", "in", "out", "atop", "xor", "lighter", "arithmetic"},
                    primitive::Composite::Operator::Over),
          {number_or(node, "k1", 0), number_or(node, "k2", 0), number_or(node, "k3", 0),
           number_or(node, "k4", 0)}};
}

// Keeps the luminance, and scales and turns the rest of the colour by (cosine, sine).
ColorRows chroma_matrix(double cosine, double sine) {
  constexpr std::array kLuminance{0.213, 0.715, 0.072};
  constexpr std::array kQuarterTurn{-0.213, -0.715, 0.928, 0.143, 0.140,
                                    -0.283, -0.787, 0.715, 0.072};
  ColorRows rows = kSameColors;
  for (std::size_t row = 0; row < 3; ++row) {
    for (std::size_t column = 0; column < 3; ++column) {
      double& entry = rows[row * 5 + column];
      entry = std::lerp(kLuminance[column], entry, cosine) + sine * kQuarterTurn[row * 3 + column];
    }
  }
  return rows;
}

primitive::ColorMatrix read_color_matrix(const Node& node) {
  const std::vector<double> values = number_list(node, "values");
  const std::optional<std::string_view> type = node.attribute("type");
  if (type == "saturate") return {chroma_matrix(values.size() == 1 ? values[0] : 1, 0)};
  if (type == "hueRotate") {
    const double angle = values.size() == 1 ? to_radians(values[0]) : 0;
    return {chroma_matrix(std::cos(angle), std::sin(angle))};
  }
  if (type == "luminanceToAlpha") {
    return {{0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.2125, 0.7154, 0.0721, 0, 0}};
  }
  primitive::ColorMatrix matrix{kSameColors};
  if (values.size() == matrix.values.size()) std::ranges::copy(values, matrix.values.begin());
  return matrix;
}

template <typename Function>
primitive::ComponentTransfer::Table tabulated(const Function& function) {
  primitive::ComponentTransfer::Table table{};
  for (std::size_t level = 0; level < table.size(); ++level) {
    const double value = function(static_cast<double>(level) / 255);
    table[level] =
        static_cast<std::uint8_t>(value > 0 ? std::lround(std::min(value, 1.0) * 255) : 0);
  }
  return table;
}

primitive::ComponentTransfer::Table transfer_table(const Node& node) {
  const std::optional<std::string_view> type = node.attribute("type");
  const std::vector<double> values = number_list(node, "tableValues");
  const auto count = static_cast<double>(values.size());
  const auto value_at = [&](double place) {
    return values[static_cast<std::size_t>(std::min(place, count - 1))];
  };
  if (type == "table" && !values.empty()) {
    return tabulated([&](double level) {
      const double place = level * (count - 1);
      return std::lerp(value_at(place), value_at(place + 1), place - std::floor(place));
    });
  }
  if (type == "discrete" && !values.empty()) {
    return tabulated([&](double level) { return value_at(level * count); });
  }
  if (type == "gamma") {
    const double amplitude = number_or(node, "amplitude", 1);
    const double exponent = number_or(node, "exponent", 1);
    const double offset = number_or(node, "offset", 0);
    return tabulated([=](double level) { return amplitude * std::pow(level, exponent) + offset; });
  }
  const double slope = type == "linear" ? number_or(node, "slope", 1) : 1;
  const double intercept = type == "linear" ? number_or(node, "intercept", 0) : 0;
  return tabulated([=](double level) { return slope * level + intercept; });
}

primitive::ComponentTransfer read_component_transfer(const Node& node) {
  constexpr std::array kTags{"feFuncR", "feFuncG", "feFuncB", "feFuncA"};
  primitive::ComponentTransfer transfer;
  for (std::size_t channel = 0; channel < kTags.size(); ++channel) {
    const auto last =
        std::find_if(node.children.rbegin(), node.children.rend(),
                     [&](const Node* child) { return is_element(*child, kTags[channel]); });
    transfer.tables[channel] = last == node.children.rend()
                                   ? tabulated([](double level) { return level; })
                                   : transfer_table(**last);
  }
  return transfer;
}

FilterOperation read_convolve_matrix(const Node& node) {
  Size order = pair_or(node, "order", 3);
  if (order.width < 1 || order.height < 1) order = {3, 3};
  primitive::ConvolveMatrix matrix{
      .columns = truncated(order.width),
      .rows = truncated(order.height),
      .weights = number_list(node, "kernelMatrix"),
      .bias = number_or(node, "bias", 0),
      .edge_mode = choice_or(node, "edgeMode", {"duplicate", "wrap", "none"},
                             primitive::ConvolveMatrix::EdgeMode::Duplicate),
      .preserves_alpha = node.attribute("preserveAlpha") == "true"};
  matrix.target_x = truncated(number_or(node, "targetX", matrix.columns / 2.0));
  matrix.target_y = truncated(number_or(node, "targetY", matrix.rows / 2.0));
  const bool is_valid = matrix.target_x >= 0 && matrix.target_x < matrix.columns &&
                        matrix.target_y >= 0 && matrix.target_y < matrix.rows &&
                        std::ssize(matrix.weights) == std::int64_t{matrix.columns} * matrix.rows;
  if (!is_valid) return primitive::Copy{};

  // Weights such as 0.1, 0.2 and -0.3 do not quite cancel.
  constexpr double kRoundingError = 1e-9;
  const double sum = std::accumulate(matrix.weights.begin(), matrix.weights.end(), 0.0);
  double divisor = number_or(node, "divisor", 0);
  if (divisor == 0) divisor = std::abs(sum) < kRoundingError ? 1 : sum;
  std::ranges::reverse(matrix.weights);
  for (double& weight : matrix.weights) weight /= divisor;
  return matrix;
}

primitive::DisplacementMap read_displacement_map(const Node& node) {
  const auto channel = [&](std::string_view name) {
    return choice_or(node, name, {"R", "G", "B", "A"}, primitive::DisplacementMap::Channel::Alpha);
  };
  return {number_or(node, "scale", 0), channel("xChannelSelector"), channel("yChannelSelector")};
}

FilterOperation read_turbulence(const Node& node) {
  constexpr int kMostOctaves = 9;  // Further ones add less than a level.
  const Size frequency = pair_or(node, "baseFrequency", 0);
  const int octaves = truncated(number_or(node, "numOctaves", 1));
  if (octaves < 0) return primitive::Copy{};
  return primitive::Turbulence{
      .frequency = frequency == not_negative(frequency) ? frequency : Size{},
      .octaves = std::min(octaves, kMostOctaves),
      .seed = truncated(number_or(node, "seed", 0)),
      .is_fractal_noise = node.attribute("type") == "fractalNoise",
      .stitches = node.attribute("stitchTiles") == "stitch"};
}

primitive::Lighting read_light_source(const Node& light) {
  using Source = primitive::Lighting::Source;
  if (is_element(light, "feDistantLight")) {
    const double azimuth = to_radians(number_or(light, "azimuth", 0));
    const double elevation = to_radians(number_or(light, "elevation", 0));
    return {.position = {std::cos(azimuth) * std::cos(elevation),
                         std::sin(azimuth) * std::cos(elevation), std::sin(elevation)}};
  }
  const double cone = std::abs(number_or(light, "limitingConeAngle", 0));
  return {
      .source = is_element(light, "feSpotLight") ? Source::Spot : Source::Point,
      .position = {number_or(light, "x", 0), number_or(light, "y", 0), number_or(light, "z", 0)},
      .points_at = {number_or(light, "pointsAtX", 0), number_or(light, "pointsAtY", 0),
                    number_or(light, "pointsAtZ", 0)},
      .spot_exponent = std::clamp(number_or(light, "specularExponent", 1), 1.0, kLargestExponent),
      .cone_cosine = cone > 0 && cone < 90 ? std::cos(to_radians(cone)) : 0};
}

FilterOperation read_lighting(const Node& node) {
  const auto light = std::ranges::find_if(node.children, [](const Node* child) {
    return is_element(*child, "feDistantLight") || is_element(*child, "fePointLight") ||
           is_element(*child, "feSpotLight");
  });
  if (light == node.children.end()) return primitive::Copy{};
  const bool is_specular = is_element(node, "feSpecularLighting");
  primitive::Lighting lighting = read_light_source(**light);
  lighting.color = node.style().resolve(node.style().lighting_color);
  lighting.surface_scale = number_or(node, "surfaceScale", 1);
  lighting.reflectance =
      std::max(number_or(node, is_specular ? "specularConstant" : "diffuseConstant", 1), 0.0);
  if (is_specular) {
    lighting.specular_exponent =
        std::clamp(number_or(node, "specularExponent", 1), 1.0, kLargestExponent);
  }
  return lighting;
}

bool has_percentages(const Scope& scope, const Node& node) {
  constexpr std::array kGeometry{"x", "y",  "width", "height", "cx", "cy",
                                 "r", "x1", "y1",    "x2",     "y2"};
  return std::ranges::any_of(kGeometry, [&](std::string_view name) {
    return scope.length(node, name).value_or(css::Length{}).has_percentage();
  });
}

primitive::Image read_image(const Scope& scope, const Node& node) {
  primitive::Image image{.aspect = aspect_rule_of(node), .rendering = node.style().image_rendering};
  if (!href_of(node).value_or("").starts_with('#')) {
    image.file = scope.image_of(node);
    if (image.file) image.file_size = concrete_size(image.file->natural);
  } else if (const Node* const target = scope.target_of(node)) {
    if (std::optional<Fragment> fragment = lay_out_element(scope, *target)) {
      if (has_percentages(scope, *target)) image.viewport = scope.viewport;
      std::vector<Fragment> children;
      children.push_back(std::move(*fragment));
      image.element =
          std::make_shared<const Fragment>(group_of(nullptr, std::move(children)).finish());
    }
  }
  return image;
}

}  // namespace

std::optional<FilterOperation> operation_of(const Scope& scope, const Node& node) {
  const auto is = [&](std::string_view tag) { return is_element(node, tag); };
  const auto distance = [&](double fallback) {
    return Point{number_or(node, "dx", fallback), number_or(node, "dy", fallback)};
  };
  if (is("feFlood")) return primitive::Flood{flood_color_of(node)};
  if (is("feOffset")) return primitive::Offset{distance(0)};
  if (is("feGaussianBlur")) return primitive::Blur{not_negative(pair_or(node, "stdDeviation", 0))};
  if (is("feDropShadow")) {
    return primitive::DropShadow{distance(2), not_negative(pair_or(node, "stdDeviation", 2)),
                                 flood_color_of(node)};
  }
  if (is("feMerge")) return primitive::Blend{};
  if (is("feBlend")) return read_blend(node);
  if (is("feComposite")) return read_composite(node);
  if (is("feColorMatrix")) return read_color_matrix(node);
  if (is("feComponentTransfer")) return read_component_transfer(node);
  if (is("feMorphology")) {
    return primitive::Morphology{node.attribute("operator") == "dilate",
                                 not_negative(pair_or(node, "radius", 0))};
  }
  if (is("feConvolveMatrix")) return read_convolve_matrix(node);
  if (is("feDisplacementMap")) return read_displacement_map(node);
  if (is("feTile")) return primitive::Tile{};
  if (is("feTurbulence")) return read_turbulence(node);
  if (is("feDiffuseLighting") || is("feSpecularLighting")) return read_lighting(node);
  if (is("feImage")) return read_image(scope, node);
  return std::nullopt;
}

}  // namespace askew::layout::svg
