#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "browser/devtools/explain/explain.h"
#include "browser/devtools/inspector/edit_session.h"
#include "browser/devtools/inspector/marks.h"
#include "browser/devtools/inspector/panel.h"
#include "browser/devtools/inspector/stepper.h"
#include "browser/devtools/inspector/style_listing.h"
#include "browser/devtools/inspector/terms.h"
#include "browser/devtools/tasks/task.h"
#include "browser/ui/events.h"
#include "browser/ui/text_editor.h"

namespace askew::browser {

// The inspector of one page: what is picked and edited, its marks on the page and its panel.
// Positions are in the panel's coordinates unless they are said to be in the page's.
class Inspector {
 public:
  // What outlives the page when it is loaded again.
  struct Bookmark {
    std::size_t node_index = 0;
    std::string selector;
    double panel_zoom = 1;
    bool shows_tree = true;
    bool shows_matrices = false;
  };

  Inspector(Page& page, PageClock& clock, Bookmark bookmark);

  const Bookmark& bookmark() const { return bookmark_; }
  void restore_page();  // Takes back the edits, the camera and the clock's settings.
  bool has_edits() const { return !session_.edits().empty(); }

  // Each says whether the inspector took the event.
  bool press_key(const KeyPressed& key);
  bool press_page(Point position, Point in_page);
  bool turn_wheel_over_page(double notches);
  void press_panel(const ButtonPressed& press, Lettering& lettering);
  void drag_to(Point position);
  void release();
  void scroll_panel(double notches);
  void zoom_panel(int steps);

  TextEditor* text_editor() { return field_ ? &field_->editor : nullptr; }  // If one has the focus.
  std::optional<std::string> take_copied_text();
  // Whether it has just saved its edits, so that the page should be loaded again.
  bool take_saved() { return std::exchange(has_saved_, false); }

  bool is_orbiting() const { return orbit_.has_value(); }
  bool holds_pointer() const { return drag_ || orbit_; }  // If so, the page does not feel it.
  const dom::Element* pinned_hover() const { return pinned_; }
  std::optional<css::Cursor> page_cursor() const;
  css::Cursor panel_cursor(Point position) const;
  std::optional<Rect> find_control(std::string_view name) const;
  const std::string& panel_text() const { return panel_text_; }  // All that it last wrote.

  // A frame's steps, in order. The page is drawn after the first. While the user is dragging
  // something in the page, the findings wait.
  void prepare_frame(bool is_page_busy);
  void draw_marks(Sketch& sketch, std::optional<Point> pointer_in_page);
  void draw_panel(Sketch& sketch, std::optional<Point> pointer);

 private:
  struct Drag {
    Control control;
    Point start;
    bool has_moved = false;
    bool has_edited = false;
  };
  // What is being typed. With no name it is a whole new declaration, or for attributes a class.
  struct Field {
    EditTarget target;
    std::string name;
    std::string original;
    TextEditor editor;
    std::string error;
    Rect box;
  };
  // All that the findings and a task's verdict depend on.
  struct ReviewInputs {
    EditList edits;
    std::vector<const dom::Element*> toggled;
    const dom::Element* target = nullptr;
    const dom::Element* pinned = nullptr;
    std::string root_style;  // Sliders set it.
    Size viewport;

    bool operator==(const ReviewInputs&) const = default;
  };

  const Control* control_at(Point position) const;
  bool is_part_of_lesson(const css::StyledNode* node) const;
  void pick(const css::StyledNode* node);
  void toggle_pin();
  void toggle_orbit();
  void step(int direction);
  void load_task();
  void review();
  double scrub_span() const;

  // Editing, in inspector_editing.cpp.
  void apply(const EditList& edits);
  void set_terms(const ListedDeclaration& declaration, const std::vector<Term>& terms);
  void add_function(std::string_view function);
  void add_declaration(const std::string& name, const std::string& value);
  void toggle_class(const std::string& name);
  void open_field(const EditTarget& target, const std::string& name, const std::string& text);
  void commit_field();
  bool press_key_in_field(const KeyPressed& key);
  bool press_shortcut(char key);
  void undo();
  void undo_all();
  void save();
  void copy_css();

  // The parts of the panel, in inspector_panel.cpp and inspector_styles.cpp.
  void add_modes(Panel& panel);
  void add_task(Panel& panel);
  void add_time(Panel& panel);
  void add_tree(Panel& panel);
  void add_tree_row(Panel& panel, const css::StyledNode& node, int depth);
  void add_findings(Panel& panel);
  void add_warnings(Panel& panel);
  void add_element(Panel& panel);
  void add_classes(Panel& panel);
  void add_block(Panel& panel, const ListedBlock& block);
  void add_term(Panel& panel, const ListedDeclaration& declaration, const std::vector<Term>& terms,
                std::size_t index);
  void add_field(Panel& panel);
  void add_ancestors_styles(Panel& panel);
  void add_adders(Panel& panel);
  void add_edits(Panel& panel);

  Page& page_;
  PageClock& clock_;
  EditSession session_;
  Stepper stepper_;
  Bookmark bookmark_;
  const css::StyledNode* picked_ = nullptr;
  std::vector<std::string> classes_;  // Offered for the picked element.
  const dom::Element* pinned_ = nullptr;
  bool is_picking_ = true;
  std::optional<Orbit> orbit_;
  std::optional<Stage> stage_;

  std::optional<ElementReport> report_;
  std::optional<ReviewInputs> reviewed_;
  std::vector<Finding> findings_;
  std::optional<Task> task_;
  TaskVerdict verdict_;
  std::string task_error_;

  std::optional<Field> field_;
  std::string save_error_;
  bool has_saved_ = false;
  std::optional<std::string> copied_text_;
  std::vector<Control> controls_;
  std::string panel_text_;
  std::optional<Drag> drag_;
  double scroll_ = 0;
  double max_scroll_ = 0;
};

}  // namespace askew::browser
