#pragma once

#include <string>
#include <vector>

#include "layout/text/words.h"
#include "layout/text_position.h"

namespace askew::browser {

class Page;

bool comes_before(const layout::TextPosition& a, const layout::TextPosition& b);

struct TextRange {
  layout::TextPosition start;
  layout::TextPosition end;
};

// The text that a page shows, as one string: white space is collapsed as it is on the lines, blocks
// end in line feeds, and cells are parted by tabs.
// https://html.spec.whatwg.org/multipage/dom.html#rendered-text-collection-steps
class PageText {
 public:
  explicit PageText(Page& page);

  const std::string& text() const { return text_; }
  std::size_t place_of(const layout::TextPosition& position) const;
  TextRange range_of(layout::TextSpan span) const;  // `span` is not empty.

 private:
  void append_node(const css::StyledNode& node, const std::vector<bool>& is_shown);
  void append_text(const css::StyledNode& node);
  void part_with(char separator);

  std::string text_;
  std::vector<layout::TextPosition> sources_;  // Where each byte of it came from.
  std::string separator_;                      // What goes before the next character, if one comes.
};

}  // namespace askew::browser
