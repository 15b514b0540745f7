#include "css/animation/smil/smil_events.h"

#include "dom/document.h"

namespace askew::css {
namespace {

// From `target` up to, but not including, `stop`.
void bubble(SmilEvent::Type type, const dom::Element* target, const dom::Element* stop,
            double seconds, std::vector<SmilEvent>& events) {
  for (; target != stop; target = target->parent) events.push_back({type, target, seconds});
}

// An ancestor comes before its descendants in the document.
const dom::Element* common_ancestor(const dom::Element* a, const dom::Element* b) {
  while (a && b && a != b) {
    const dom::Element*& later = a->index > b->index ? a : b;
    later = later->parent;
  }
  return a == b ? a : nullptr;
}

}  // namespace

std::vector<SmilEvent> click_events(const dom::Element& element, double seconds) {
  std::vector<SmilEvent> events;
  bubble(SmilEvent::Type::Click, &element, nullptr, seconds, events);
  return events;
}

std::vector<SmilEvent> events_between(const dom::Interaction& before, const dom::Interaction& after,
                                      double seconds) {
  using enum SmilEvent::Type;
  std::vector<SmilEvent> events;
  if (before.hovered != after.hovered) {
    const dom::Element* const still_hovered = common_ancestor(before.hovered, after.hovered);
    bubble(MouseOut, before.hovered, nullptr, seconds, events);
    bubble(MouseLeave, before.hovered, still_hovered, seconds, events);
    bubble(MouseOver, after.hovered, nullptr, seconds, events);
    bubble(MouseEnter, after.hovered, still_hovered, seconds, events);
  }
  if (before.active != after.active) {
    bubble(MouseUp, before.active, nullptr, seconds, events);
    bubble(MouseDown, after.active, nullptr, seconds, events);
  }
  if (before.focused != after.focused) {
    if (before.focused) events.push_back({Blur, before.focused, seconds});
    bubble(FocusOut, before.focused, nullptr, seconds, events);
    if (after.focused) events.push_back({Focus, after.focused, seconds});
    bubble(FocusIn, after.focused, nullptr, seconds, events);
  }
  return events;
}

}  // namespace askew::css
