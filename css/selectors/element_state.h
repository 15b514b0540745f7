#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_set>

#include "dom/document.h"
#include "dom/html/interaction.h"
#include "dom/html/validity.h"

namespace askew::css {

// The pseudo-classes that take no selector and count no siblings.
enum class ElementState : std::uint8_t {
  // The user changes these.
  Hover,
  Active,
  Focus,
  FocusVisible,
  FocusWithin,
  Target,
  Checked,
  Open,
  Modal,
  PopoverOpen,
  Indeterminate,
  Valid,
  Invalid,
  UserValid,
  UserInvalid,
  // The document fixes these.
  Never,  // Such as :autofill and :fullscreen.
  Root,
  Empty,
  Link,
  Defined,
  Enabled,
  Disabled,
  Required,
  Optional,
  ReadOnly,
  ReadWrite,
  PlaceholderShown,
  Default,
  InRange,
  OutOfRange,
  LeftToRight,
  RightToLeft,
  FirstContent,  // Nothing that is shown comes before it in its parent. For a margin quirk.
};

constexpr bool is_interactive(ElementState state) { return state < ElementState::Never; }

// `name` is in lower case, without the colon.
std::optional<ElementState> element_state_named(std::string_view name);

// Which states a document's elements are in.
// https://html.spec.whatwg.org/multipage/semantics-other.html#pseudo-classes
class ElementStates {
 public:
  ElementStates(const dom::Document& document, dom::Interaction interaction);

  const dom::Interaction& interaction() const { return interaction_; }
  bool has(const dom::Element& element, ElementState state) const;
  std::vector<const dom::Element*> hovered_in_only_one(const ElementStates& other) const;

 private:
  using ElementSet = std::unordered_set<const dom::Element*>;

  ElementSet with_ancestors_and_controls(const dom::Element* element) const;
  bool is_default_button(const dom::Element& element) const;

  const dom::Document* document_;
  dom::Interaction interaction_;
  ElementSet hovered_;
  ElementSet active_;
  ElementSet holding_focus_;
  mutable dom::Validator validator_;
  mutable std::optional<ElementSet> default_buttons_;
};

}  // namespace askew::css
