#include "dom/svg_size.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "base/text.h"

namespace askew::dom {
namespace {

struct Unit {
  std::string_view name;
  double pixels;
};
// Font units are those of the initial font, since no style has been computed.
constexpr std::array kUnits{Unit{"", 1},           Unit{"px", 1},         Unit{"in", 96},
                            Unit{"cm", 96 / 2.54}, Unit{"mm", 96 / 25.4}, Unit{"q", 96 / 101.6},
                            Unit{"pt", 96 / 72.0}, Unit{"pc", 16},        Unit{"em", 16},
                            Unit{"rem", 16},       Unit{"ex", 8},         Unit{"ch", 8}};

constexpr double kLargestSide = 1e7;  // Keeps products with it finite.

std::optional<double> absolute_length(const Element& root, std::string_view attribute) {
  std::string_view text = trim(root.attribute(attribute).value_or(""));
  const auto number = take_number(text);
  if (!number || *number < 0) return std::nullopt;
  for (const Unit& unit : kUnits) {
    if (equals_ignoring_case(text, unit.name)) return std::min(*number * unit.pixels, kLargestSide);
  }
  return std::nullopt;
}

std::optional<double> ratio_of(double width, double height) {
  if (!(width > 0 && height > 0)) return std::nullopt;
  return std::clamp(width / height, 1 / kLargestSide, kLargestSide);
}

std::optional<double> view_box_ratio(const Element& root) {
  std::string_view text = root.attribute("viewBox").value_or("");
  std::array<double, 4> box{};
  for (double& value : box) {
    text = trim(text);
    if (text.starts_with(',')) text = trim(text.substr(1));
    const auto number = take_number(text);
    if (!number) return std::nullopt;
    value = *number;
  }
  return ratio_of(box[2], box[3]);
}

}  // namespace

NaturalSize natural_size_of_svg(const Element& root) {
  NaturalSize size{absolute_length(root, "width"), absolute_length(root, "height")};
  size.ratio =
      size.width && size.height ? ratio_of(*size.width, *size.height) : view_box_ratio(root);
  return size;
}

}  // namespace askew::dom
