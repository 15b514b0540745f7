#pragma once

#include "browser/page/page.h"
#include "browser/ui/text_editor.h"
#include "browser/viewer/reading/page_text.h"

namespace askew::browser {

class Sketch;

// Finds text in the page as it is typed. Case and accents make no difference.
class FindBar {
 public:
  bool is_open() const { return is_open_; }
  void open(Page& page);
  TextEditor* focused_editor() { return has_focus_ ? &editor_ : nullptr; }

  // `area` is the page's, in the window.
  bool covers(const Rect& area, Point position) const;
  // These two say whether the bar took the event.
  bool press_key(Page& page, const KeyPressed& key);
  bool press(const Rect& area, Point position);
  void go_to_next(Page& page, int direction);
  // For a new page, or for null. The view stays where it is.
  void search_again(Page* page);

  std::string tally() const;  // Such as "2 of 7".
  void draw_matches(Sketch& over_page, const transforms::Scene& scene) const;
  void draw(Sketch& sketch) const;
  static Rect field_in(const Rect& area);

 private:
  void close();
  void reveal_current(Page& page) const;

  bool is_open_ = false;
  bool has_focus_ = false;
  TextEditor editor_;
  std::vector<TextRange> matches_;
  std::size_t current_ = 0;
};

}  // namespace askew::browser
