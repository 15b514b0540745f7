#include "dom/html/interaction.h"

#include <algorithm>

#include "dom/document.h"

namespace askew::dom {

bool Interaction::is_checked_or_open(const Element& element) const {
  const bool is_toggled = std::ranges::find(toggled, &element) != toggled.end();
  if (element.is_html("input")) return element.has_attribute("checked") != is_toggled;
  return (element.is_html("details") || element.is_html("dialog")) &&
         element.has_attribute("open") != is_toggled;
}

void Interaction::set_checked_or_open(const Element& element, bool is_on) {
  if (is_checked_or_open(element) == is_on) return;
  if (std::erase(toggled, &element) == 0) toggled.push_back(&element);
}

const TopLayerEntry* Interaction::top_layer_entry(const Element& element) const {
  const auto entry = std::ranges::find(top_layer, &element, &TopLayerEntry::element);
  return entry == top_layer.end() ? nullptr : &*entry;
}

bool Interaction::is_in_top_layer(const Element& element, TopLayerEntry::Kind kind) const {
  const TopLayerEntry* entry = top_layer_entry(element);
  return entry && entry->kind == kind;
}

}  // namespace askew::dom
