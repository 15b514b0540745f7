#pragma once

#include <vector>

#include "browser/page/page.h"
#include "layout/text/words.h"

namespace askew::browser {

// Where the characters of a field's value are, in layout's coordinates.
class FieldGeometry {
 public:
  FieldGeometry(Page& page, const dom::Element& field);

  Rect caret_at(std::size_t place) const;
  std::size_t place_at(Point point) const;
  std::vector<Rect> rects_of(layout::TextSpan span) const;
  double line_height() const { return line_height_; }

 private:
  struct Character {
    layout::TextSpan span;
    Rect rect;
    bool is_rtl = false;
  };

  void add_characters(const layout::Fragment& fragment);
  void unmask();

  std::string value_;
  std::vector<Character> characters_;  // In the order of the value.
  Rect first_caret_;                   // Where it is with no text before it.
  double line_height_ = 0;
};

}  // namespace askew::browser
