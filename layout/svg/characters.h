#pragma once

#include <optional>
#include <vector>

#include "layout/svg/scope.h"

namespace askew::layout::svg {

// A character of a <text> element, with what the attributes of the elements round it say of it.
struct Character {
  char32_t code_point = 0;
  const css::StyledNode* owner = nullptr;      // The innermost element.
  const css::StyledNode* text_path = nullptr;  // The <textPath> that it is in.
  const css::StyledNode* fitted_by = nullptr;  // The outermost element with a textLength.
  std::optional<double> x;
  std::optional<double> y;
  std::optional<double> dx;
  std::optional<double> dy;
  std::optional<double> degrees;
};

// With white space collapsed. https://svgwg.org/svg2-draft/text.html#TextLayoutAlgorithm
std::vector<Character> characters_of(const Scope& scope, const css::StyledNode& text);

}  // namespace askew::layout::svg
