#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "css/pseudo.h"
#include "css/style.h"

namespace askew::dom {
struct Element;
}

namespace askew::css {

// Where SMIL's <animateMotion> has taken an element: a turn about the origin, then a move.
struct SupplementalMotion {
  Point offset;
  double degrees = 0;
  bool operator==(const SupplementalMotion&) const = default;
};

// What SMIL is doing to an element, besides animating its properties.
struct SmilState {
  std::vector<std::pair<std::string, std::string>> attributes;  // Their names and current values.
  std::optional<SupplementalMotion> motion;
};

// The document as later stages see it: elements, pseudo-elements and text, with their styles at the
// current time. An SVG <use> has a copy of its target as its child. On a page that styles
// ::details-content, that is the parent of all in a <details> but its summary.
//
// A node keeps its address for the life of the page. So a pseudo-element that any rule could make
// is there, as `display: none` while it has no content; and elements inside a
// `display: none` one are there too, with styles.
struct StyledNode {
  const dom::Element* element = nullptr;  // For a pseudo-element, its owner. Null for text.
  std::string_view text;
  const StyledNode* parent = nullptr;
  // Marker, placeholder, first letter, before, ..., after.
  std::vector<const StyledNode*> children;
  // Its place in tree order, for side tables. Changing an attribute may change it.
  std::size_t index = 0;

  std::shared_ptr<const Style> computed;  // Null for text, which has its parent's.
  Pseudo pseudo = Pseudo::None;
  bool checked = false;  // For a checkbox or radio; for <details>, open.
  // Whether it is or has been in the top layer. A transition of `overlay` can keep it there.
  bool has_entered_top_layer = false;
  // Whether an animation or transition of these is under way or to come, which acts as
  // `will-change` does.
  bool animates_transform = false;
  bool animates_opacity = false;
  // Equal keys, of any nodes at any times, mean equal properties among those whose Restart is
  // Paint or Layout.
  std::uint64_t paint_key = 0;
  std::unique_ptr<const SmilState> smil;  // Null for most.

  bool is_text() const { return element == nullptr; }
  const Style& style() const { return is_text() ? *parent->computed : *computed; }
  bool is_within(const StyledNode* ancestor) const;  // Or is that node itself.
  bool is_in_top_layer() const {
    return has_entered_top_layer && computed->overlay == Overlay::Auto;
  }
  std::optional<SupplementalMotion> supplemental_motion() const {
    return smil ? smil->motion : std::nullopt;
  }
  // The element's attribute at the current time. Text has none.
  std::optional<std::string_view> attribute(std::string_view name) const;
};

}  // namespace askew::css
