#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "css/styled_node.h"
#include "layout/layout.h"
#include "layout/svg/svg_content.h"

// The SVG attributes that are not CSS properties. An invalid one counts as absent.
namespace askew::layout::svg {

bool is_element(const css::StyledNode& node, std::string_view tag);

std::vector<double> number_list(const css::StyledNode& node, std::string_view name);
std::optional<double> number_attribute(const css::StyledNode& node, std::string_view name);
// `input` has the viewport and the fonts, for units such as `vw` and `ch`.
std::vector<css::Length> length_list(const LayoutInput& input, const css::StyledNode& node,
                                     std::string_view name);
std::optional<css::Length> length_attribute(const LayoutInput& input, const css::StyledNode& node,
                                            std::string_view name);
// In degrees.
std::optional<double> angle_attribute(const css::StyledNode& node, std::string_view name);
std::optional<std::string_view> href_of(const css::StyledNode& node);

// What an image measures if nothing else says.
// https://drafts.csswg.org/css-images-3/#default-sizing
Size concrete_size(const dom::NaturalSize& natural);

// What a percentage that is neither across nor down refers to.
double normalized_diagonal(Size viewport);

// Its width or height may be 0, which means that nothing is drawn.
std::optional<Rect> view_box_of(const css::StyledNode& node);

AspectRule aspect_rule_of(const css::StyledNode& node);
// Maps `view_box` into `viewport` as the preserveAspectRatio of `node` asks.
Matrix fit_view_box(const css::StyledNode& node, const Rect& view_box, const Rect& viewport);

// Whether its systemLanguage and requiredExtensions let it be drawn.
bool passes_conditions(const css::StyledNode& node);

}  // namespace askew::layout::svg
