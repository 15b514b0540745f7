#pragma once

#include <optional>
#include <string>
#include <vector>

#include "browser/devtools/explain/explain.h"
#include "browser/devtools/inspector/edits.h"
#include "browser/devtools/inspector/marks.h"
#include "browser/devtools/inspector/panel.h"
#include "browser/ui/events.h"
#include "browser/ui/page_clock.h"
#include "browser/ui/text_editor.h"

namespace askew::browser {

// The inspector of one page: what is picked and edited, its marks on the page and its panel.
// Positions are in the window's coordinates unless they are said to be in the page's.
class Inspector {
 public:
  // Finds the picked element again once the page has been reloaded.
  struct Bookmark {
    std::size_t node_index = 0;
    std::string selector;
  };

  Inspector(Page& page, PageClock& clock, const Bookmark& bookmark);

  const Bookmark& bookmark() const { return bookmark_; }
  void restore_page();  // Takes back the edits, the camera and the clock's settings.

  // Each says whether the inspector took the event.
  bool press_key(const KeyPressed& key);
  bool press_page(Point position, Point in_page);
  void press_panel(Point position);
  void drag_to(Point position);
  void release() { drag_.reset(); }
  void scroll_panel(double notches);
  std::optional<std::string> take_copied_text();
  TextEditor* text_editor() { return nullptr; }  // The one that has the focus.

  bool is_orbiting() const { return orbit_.has_value(); }
  bool holds_pointer() const { return drag_ || orbit_; }  // If so, the page does not feel it.
  const dom::Element* pinned_hover() const { return pinned_; }
  std::optional<css::Cursor> page_cursor() const;
  css::Cursor panel_cursor(Point position) const;
  std::optional<Rect> find_control(std::string_view name) const;

  // A frame's steps, in order. The page is drawn after the first.
  void aim_camera();
  void draw_marks(Sketch& sketch, std::optional<Point> pointer_in_page);
  void draw_panel(Sketch& sketch, std::optional<Point> pointer);

 private:
  struct Drag {
    Control control;
    Point start;
  };

  const Control* control_at(Point position) const;
  const css::StyledNode* node_to_pick(Point in_page) const;
  void pick(const css::StyledNode* node);
  void pick_next(int direction);
  void toggle_pin();
  void toggle_orbit();
  void step(int direction);
  void note_edit();
  void undo_edits();
  void copy_css();
  double scrub_span() const;

  // The parts of the panel, in inspector_panel.cpp.
  void add_modes(Panel& panel);
  void add_time(Panel& panel);
  void add_element(Panel& panel);
  void add_term(Panel& panel, const css::StyledNode& node, const Term& term, std::size_t index);
  void add_ancestors_terms(Panel& panel);
  void add_edit_buttons(Panel& panel);
  void add_findings(Panel& panel);

  Page& page_;
  PageClock& clock_;
  Edits edits_;
  const css::StyledNode* picked_ = nullptr;
  Bookmark bookmark_;
  const dom::Element* pinned_ = nullptr;
  bool is_picking_ = true;
  std::optional<Orbit> orbit_;
  std::optional<Stage> stage_;
  std::optional<ElementReport> report_;
  std::optional<std::vector<Finding>> findings_;  // Nothing when they are out of date.
  std::optional<std::string> copied_text_;
  std::vector<Control> controls_;
  std::optional<Drag> drag_;
  double scroll_ = 0;
  double max_scroll_ = 0;
};

}  // namespace askew::browser
