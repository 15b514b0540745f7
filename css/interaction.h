#pragma once

#include <vector>

namespace askew::dom {
struct Document;
struct Element;
}  // namespace askew::dom

namespace askew::css {

// What the user has done to the page, as selectors see it.
struct Interaction {
  const dom::Element* hovered = nullptr;  // Its ancestors are hovered too.
  const dom::Element* active = nullptr;   // Its ancestors are active too.
  const dom::Element* focused = nullptr;
  const dom::Element* target = nullptr;
  // Checkboxes, radios and <details> that are now the opposite of their `checked` or `open`.
  std::vector<const dom::Element*> toggled;

  bool is_checked_or_open(const dom::Element& element) const;
  bool operator==(const Interaction&) const = default;
};

// The control that a <label> stands for, if any.
const dom::Element* labeled_control(const dom::Document& document, const dom::Element& label);

}  // namespace askew::css
