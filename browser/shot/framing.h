#pragma once

#include <optional>
#include <string>
#include <vector>

#include "browser/devtools/inspector/annotated_shot.h"

namespace askew::browser {

// Which part of a page a screenshot shows: the viewport, unless one of the first two is set.
struct Framing {
  bool full_page = false;
  std::optional<std::string> element;  // A selector, of which the first match counts.
  std::vector<std::string> masks;      // Selectors. Every match is covered by a magenta box.
  Annotations annotations;             // Not with the full page.

  bool is_annotated() const { return annotations.overlay || annotations.orbit; }
};

}  // namespace askew::browser
