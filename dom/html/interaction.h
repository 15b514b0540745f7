#pragma once

#include <vector>

namespace askew::dom {

struct Element;

// What the user has done to the page. The Document itself stays as it was parsed.
struct Interaction {
  const Element* hovered = nullptr;  // Its ancestors are hovered too.
  const Element* active = nullptr;   // Its ancestors are active too.
  const Element* focused = nullptr;
  const Element* target = nullptr;
  // Checkboxes, radios and <details> that are now the opposite of their `checked` or `open`.
  std::vector<const Element*> toggled;

  bool is_checked_or_open(const Element& element) const;
  void set_checked_or_open(const Element& element, bool is_on);
  bool operator==(const Interaction&) const = default;
};

}  // namespace askew::dom
