#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "base/error.h"
#include "css/values/media_state.h"
#include "geometry/rect.h"

namespace askew::browser {

class Page;

// What a script would have done to every element that `selector` matches.
struct ElementEdit {
  enum class Kind { AddClass, RemoveClass, SetAttribute, RemoveAttribute };

  Kind kind = Kind::AddClass;
  std::string selector;
  std::string name;
  std::string value;
  bool must_match = true;
};

// `operand` is a name, or NAME=VALUE for SetAttribute. Throws an Error if it is malformed.
ElementEdit parse_edit(ElementEdit::Kind kind, std::string_view selector, std::string_view operand);
void apply_edit(Page& page, const ElementEdit& edit);

// How far down the viewport is scrolled, or a selector for what is scrolled into view.
using ScrollTarget = std::variant<double, std::string>;
ScrollTarget parse_scroll_target(std::string_view text);

// The state into which one page is brought.
struct PageState {
  Size viewport{800, 600};
  double scale = 1;
  bool transparent = false;
  css::MediaState media;
  std::vector<std::string> style_files;  // Added after those of the environment.

  // These happen at time zero, in this order. The strings are selectors.
  std::vector<ElementEdit> edits;
  std::vector<std::string> opened;  // Dialogs, popovers and <details>.
  std::vector<std::string> clicks;
  std::optional<std::string> focus;
  std::optional<std::string> hover;
  std::optional<ScrollTarget> scroll;

  // The index of an element. A selector picks its first match in that element, if there is one.
  std::optional<std::size_t> subject;
  std::optional<double> seconds;  // Nothing for the settled page.
};

// A selector of a state matches nothing on the page.
class AbsentElement : public Error {
 public:
  using Error::Error;
};

// Does all of `state` that comes after loading. Throws an Error.
void bring_into_state(Page& page, const PageState& state);

}  // namespace askew::browser
