#pragma once

#include <cstdint>
#include <vector>

#include "dom/html/interaction.h"

// The DOM events that a SMIL `begin` or `end` can wait for.
// https://svgwg.org/specs/animations/#EventValueSyntax
namespace askew::css {

struct SmilEvent {
  enum class Type : std::uint8_t {
    Click,
    MouseDown,
    MouseUp,
    MouseOver,
    MouseOut,
    MouseEnter,
    MouseLeave,
    FocusIn,
    FocusOut,
    Focus,
    Blur
  };

  Type type = Type::Click;
  const dom::Element* element = nullptr;  // Its target, or an ancestor that it has bubbled to.
  double seconds = 0;
};

std::vector<SmilEvent> click_events(const dom::Element& element, double seconds);
// Those that the pointer and the focus send on the way from `before` to `after`.
std::vector<SmilEvent> events_between(const dom::Interaction& before, const dom::Interaction& after,
                                      double seconds);

}  // namespace askew::css
