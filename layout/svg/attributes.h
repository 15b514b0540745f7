#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "css/styled_node.h"
#include "geometry/matrix.h"

// The SVG attributes that are not CSS properties. An invalid one counts as absent.
namespace askew::layout::svg {

bool is_element(const css::StyledNode& node, std::string_view tag);

// Up to the first error.
std::vector<double> number_list(const css::StyledNode& node, std::string_view name);
std::optional<double> number_attribute(const css::StyledNode& node, std::string_view name);
std::vector<css::Length> length_list(const css::StyledNode& node, std::string_view name);
std::optional<css::Length> length_attribute(const css::StyledNode& node, std::string_view name);
// In degrees.
std::optional<double> angle_attribute(const css::StyledNode& node, std::string_view name);
std::optional<std::string_view> href_of(const css::StyledNode& node);

// What a percentage that is neither across nor down refers to.
double normalized_diagonal(Size viewport);

// Its width or height may be 0, which means that nothing is drawn.
std::optional<Rect> view_box_of(const css::StyledNode& node);

// Maps `view_box` into `viewport` as the preserveAspectRatio of `node` asks.
// https://svgwg.org/svg2-draft/coords.html#ComputingAViewportsTransform
Matrix fit_view_box(const css::StyledNode& node, const Rect& view_box, const Rect& viewport);

// Whether its systemLanguage and requiredExtensions let it be drawn.
bool passes_conditions(const css::StyledNode& node);

}  // namespace askew::layout::svg
