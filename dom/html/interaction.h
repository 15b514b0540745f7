#pragma once

#include <cstdint>
#include <vector>

namespace askew::dom {

struct Element;

// A modal dialog or a popover that is showing.
struct TopLayerEntry {
  enum class Kind : std::uint8_t { ModalDialog, Popover };

  const Element* element = nullptr;
  Kind kind = Kind::Popover;
  const Element* invoker = nullptr;  // The button that opened it.
  const Element* previously_focused = nullptr;

  bool operator==(const TopLayerEntry&) const = default;
};

// What the user has done to the page. The Document itself stays as it was parsed.
struct Interaction {
  const Element* hovered = nullptr;  // Its ancestors are hovered too.
  const Element* active = nullptr;   // Its ancestors are active too.
  const Element* focused = nullptr;
  // Whether the pointer was used after the keyboard, so that only fields show their focus.
  bool is_using_pointer = false;
  const Element* target = nullptr;
  const Element* submitted_form = nullptr;  // The last whose submit button was clicked.
  // Checkboxes, radios, <details> and <dialog>s that are now the opposite of their `checked` or
  // `open`.
  std::vector<const Element*> toggled;
  // https://drafts.csswg.org/css-position-4/#document-top-layer
  std::vector<TopLayerEntry> top_layer;  // The topmost is last.

  bool is_checked_or_open(const Element& element) const;
  void set_checked_or_open(const Element& element, bool is_on);
  const TopLayerEntry* top_layer_entry(const Element& element) const;  // Null if it is not there.
  bool is_in_top_layer(const Element& element, TopLayerEntry::Kind kind) const;
  bool operator==(const Interaction&) const = default;
};

}  // namespace askew::dom
