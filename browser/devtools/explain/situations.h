#pragma once

#include <optional>
#include <string>
#include <vector>

#include "browser/devtools/editing/edit.h"
#include "css/style_engine.h"

namespace askew::browser {

class Page;

// One of the states that a page can be in.
struct Situation {
  enum class Kind : std::uint8_t {
    Rest,
    Hover,
    Press,
    Switch,     // The focus, the target, a checkbox or <details>.
    Attribute,  // A class or an attribute that a script would set.
    Moment,     // A time within the animations of the page at rest.
  };

  Kind kind = Kind::Rest;
  std::string description;  // Such as "while div.card is hovered".
  dom::Interaction interaction;
  std::optional<Edit> attribute;
  std::string selector_mark;  // For an attribute, what the selectors that need it hold: ".open".
  css::Moment moment;
};

// The states that the page's own rules and animations describe, with those that move a box first.
// The page is at rest. Where a rule reaches many elements, `preferred` ones are put into its state.
std::vector<Situation> find_situations(Page& page,
                                       const std::vector<const dom::Element*>& preferred);

}  // namespace askew::browser
