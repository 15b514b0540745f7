#pragma once

#include <vector>

#include "browser/page/page.h"
#include "browser/ui/events.h"

namespace askew::browser {

class Sketch;

// The open list of a <select>. As in browsers it stands upright, however the control is turned.
// Points are in the viewport's CSS pixels.
class SelectMenu {
 public:
  SelectMenu(Page& page, const dom::Element& select);

  bool is_open() const { return is_open_; }
  void move(Point point);
  void press(Point point);
  void press_key(const KeyPressed& key);
  void scroll(double rows);
  void draw(Sketch& sketch) const;

 private:
  const dom::Element* option_at(Point point) const;
  void mark(const dom::Element* option);
  void mark_by_initial(char initial);
  void choose(const dom::Element* option);

  Page& page_;
  const dom::Element& select_;
  std::vector<const dom::Element*> options_;
  const dom::Element* marked_ = nullptr;
  Rect box_;
  std::ptrdiff_t rows_ = 0;
  std::ptrdiff_t first_row_ = 0;
  bool is_open_ = true;
};

}  // namespace askew::browser
