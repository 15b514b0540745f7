#include "browser/viewer/forms/field_input.h"

#include "browser/ui/sketch.h"
#include "browser/viewer/forms/field_geometry.h"
#include "browser/viewer/scrolling.h"
#include "dom/html/attributes.h"
#include "dom/html/forms.h"
#include "geometry/projection.h"

namespace askew::browser {

FieldInput::FieldInput(Page& page, const dom::Element& field)
    : page_(page),
      field_(field),
      editor_(value_of(field),
              field.is_html("textarea") ? TextEditor::Lines::Many : TextEditor::Lines::One) {
  editor_.set_read_only(!is_editable(field));
  if (const auto most = integer_attribute(field, "maxlength"); most && *most >= 0) {
    editor_.set_max_length(*most);
  }
}

bool FieldInput::press_key(const KeyPressed& key) {
  if (field_.is_html("textarea") && (key.key == Key::Up || key.key == Key::Down)) {
    const FieldGeometry geometry(page_, field_);
    const Point step{0, key.key == Key::Up ? -geometry.line_height() : geometry.line_height()};
    editor_.move_caret(geometry.place_at(geometry.caret_at(editor_.caret()).center() + step),
                       key.modifiers.shift);
  } else if (!editor_.press_key(key)) {
    return false;
  }
  // A password never reaches the clipboard.
  if (input_type(field_) == dom::InputType::Password) editor_.take_copied_text();
  show_changes();
  return true;
}

void FieldInput::compose(const TextComposed& composed) {
  editor_.compose(composed);
  show_changes();
}

void FieldInput::press(Point point, int clicks, bool extends_selection) {
  const css::StyledNode& node = page_.node_of(field_);
  const Matrix to_viewport = content_to_viewport(scene_showing(page_, node), node);
  if (const std::optional<Point> local = unproject(to_viewport, point)) {
    editor_.press_at(FieldGeometry(page_, field_).place_at(*local), clicks, extends_selection);
  }
}

void FieldInput::show_changes() {
  if (editor_.text() != value_of(field_)) page_.set_value(field_, editor_.text());
  const Rect caret = FieldGeometry(page_, field_).caret_at(editor_.caret());
  scroll_into_sight(page_, page_.node_of(field_), caret, Reveal::Nearest);
}

std::optional<Rect> FieldInput::caret_in_viewport() const {
  if (!is_in_sight(page_.visible_scene(), page_.node_of(field_))) return std::nullopt;
  const Rect caret = FieldGeometry(page_, field_).caret_at(editor_.caret());
  return project_bounds(content_to_viewport(page_.visible_scene(), page_.node_of(field_)), caret);
}

void FieldInput::draw(Sketch& sketch) const {
  const css::StyledNode& node = page_.node_of(field_);
  if (!is_in_sight(page_.visible_scene(), node)) return;
  const Matrix to_viewport = content_to_viewport(page_.visible_scene(), node);
  const Polygon inside = page_.visible_scene().placements_of(node).front()->quad();
  // One path, so that no seams show between the characters.
  const auto fill = [&](const std::vector<Rect>& rects, const css::Color& color) {
    Path path;
    for (const Rect& rect : rects) {
      path.add(closed_path(intersection(project(to_viewport, rect), inside)));
    }
    sketch.fill(path, color);
  };

  const FieldGeometry geometry(page_, field_);
  fill(geometry.rects_of(editor_.selection()), theme::kSelection);
  std::vector<Rect> marks = geometry.rects_of(editor_.composition());
  for (Rect& mark : marks) mark = {mark.x, mark.bottom() - 1, mark.width, 1};
  if (editor_.selection().empty()) marks.push_back(geometry.caret_at(editor_.caret()).snapped(1));
  fill(marks, node.style().color);
}

}  // namespace askew::browser
