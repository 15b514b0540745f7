#include <algorithm>
#include <utility>

#include "base/error.h"
#include "base/text.h"
#include "browser/viewer/viewer_state.h"
#include "dom/html/links.h"

namespace askew::browser {
namespace {

constexpr double kZoomLevels[] = {0.25, 0.33, 0.5, 0.67, 0.75, 0.8, 0.9, 1,
                                  1.1,  1.25, 1.5, 1.75, 2,    2.5, 3,   4};
constexpr int kNoZoom = 7;
constexpr int kMostZoom = std::ssize(kZoomLevels) - 1;
constexpr double kDeviceWidths[] = {390, 320, 768};  // A phone, a small phone and a tablet.

}  // namespace

double Viewer::State::zoom() const { return kZoomLevels[kNoZoom + zoom_steps]; }

void Viewer::State::step_zoom(int steps) {
  zoom_steps = std::clamp(zoom_steps + steps, -kNoZoom, kMostZoom - kNoZoom);
  say("Zoom " + format_number(zoom() * 100) + "%");
}

void Viewer::State::step_width() {
  const double* next =
      fixed_width ? std::ranges::find(kDeviceWidths, *fixed_width) + 1 : std::begin(kDeviceWidths);
  fixed_width = next == std::end(kDeviceWidths) ? std::nullopt : std::optional(*next);
}

void Viewer::State::toggle_inspector() {
  is_inspecting = !is_inspecting;
  if (inspector) inspector->restore_page();
  inspector.reset();
}

void Viewer::State::click(const dom::Element* element) {
  if (!element) return;
  const std::optional<dom::Url> link =
      input->is_focus_in_frame() ? input->focused().click(*element) : tab.click(*element);
  if (!link) return;
  if (link->kind != dom::Url::Kind::File) {
    return say("Only local files can be opened, not " + link->location);
  }
  try {
    if (input->follow_in_frame(*dom::enclosing_link(element), *link)) return;
  } catch (const Error& error) {
    return say(error.what());
  }
  tab.open(link->location, link->fragment);
}

void Viewer::State::on(const PointerMoved& event) {
  pointer = event.position;
  if (inspector) inspector->drag_to(to_panel(event.position));
}

void Viewer::State::on(PointerLeft /*event*/) { pointer.reset(); }

void Viewer::State::on(const ButtonPressed& event) {
  pointer = event.position;
  if (event.button == Button::Back) return tab.go_back();
  if (event.button == Button::Forward) return tab.go_forward();
  if (std::exchange(shows_keys, false) || press_bar(event.position) || !input) return;
  if (find_bar.press(stage_area(), event.position)) return;
  if (is_over_panel()) {
    ButtonPressed in_panel = event;
    in_panel.position = to_panel(event.position);
    return inspector->press_panel(in_panel, lettering);
  }
  if (!page_area().contains(event.position)) return;
  const Point point = to_page(event.position);
  if (inspector && !is_over_scrollbar(tab.page()->visible_scene(), point) &&
      inspector->press_page(to_panel(event.position), point)) {
    return;
  }
  input->press(point, event);
}

bool Viewer::State::press_bar(Point position) {
  const std::optional<Bar::Part> part = Bar::part_at(position, bar_area());
  if (part == Bar::Part::Back) tab.go_back();
  if (part == Bar::Part::Forward) tab.go_forward();
  if (part == Bar::Part::Badge) bar.set_shows_problems(!bar.shows_problems());
  return bar_area().contains(position) || is_over_problems();
}

void Viewer::State::on(const ButtonReleased& event) {
  pointer = event.position;
  follow_page();
  if (inspector) inspector->release();
  if (input) click(input->release());
}

void Viewer::State::on(const WheelTurned& event) {
  if (event.modifiers.control && event.notches.y != 0) {
    const int steps = event.notches.y < 0 ? 1 : -1;
    if (is_over_panel()) return inspector->zoom_panel(steps);
    step_zoom(steps);
  } else if (is_over_problems()) {
    bar.scroll_problems(event.notches.y);
  } else if (is_over_panel()) {
    inspector->scroll_panel(event.notches.y);
  } else if (input && !(inspector && inspector->turn_wheel_over_page(event.notches.y))) {
    input->turn_wheel(event);
  }
}

TextEditor* Viewer::State::focused_editor() {
  if (TextEditor* query = find_bar.focused_editor()) return query;
  if (TextEditor* value = inspector ? inspector->text_editor() : nullptr) return value;
  FieldInput* field = input ? input->focused().focused_field() : nullptr;
  return field ? &field->editor() : nullptr;
}

// What has the focus comes before every shortcut.
bool Viewer::State::press_key_in_focus(const KeyPressed& event) {
  if (!input || shows_keys) return false;
  if (find_bar.press_key(*tab.page(), event)) return true;
  if (find_bar.focused_editor()) return false;
  if (inspector && inspector->text_editor()) return inspector->press_key(event);
  return input->focused().press_key_in_control(event);
}

void Viewer::State::on(const KeyPressed& event) {
  if (press_key_in_focus(event)) return;
  if (event.modifiers.control && inspector && inspector->press_key(event)) return;
  if (event.modifiers.control) return press_control_key(event.character);
  if (event.key == Key::F1 || event.character == '?') {
    shows_keys = !shows_keys;
  } else if (event.key == Key::Escape) {
    press_escape();
  } else if (event.key == Key::F12) {
    toggle_inspector();
  } else if (event.key == Key::F5) {
    tab.reload();
  } else if (event.key == Key::F3 && input) {
    find_bar.go_to_next(*tab.page(), event.modifiers.shift ? -1 : 1);
  } else if (event.key == Key::Backspace || (event.modifiers.alt && event.key == Key::Left)) {
    tab.go_back();
  } else if (event.modifiers.alt && event.key == Key::Right) {
    tab.go_forward();
  } else if (input && !(inspector && inspector->press_key(event))) {
    click(input->press_key(event));
  }
}

// It closes one thing, the nearest first.
void Viewer::State::press_escape() {
  if (std::exchange(shows_keys, false)) return;
  if (bar.shows_problems()) return bar.set_shows_problems(false);
  if (input && input->close_top_layer()) return;
  // Escape also leaves a field, and one press too many must not cost the edits.
  if (inspector && inspector->has_edits()) {
    return say("F12 closes the inspector, and undoes its edits");
  }
  if (is_inspecting) toggle_inspector();
}

void Viewer::State::press_control_key(char key) {
  using enum css::ColorScheme;
  if (key == '+' || key == '=') step_zoom(1);
  if (key == '-') step_zoom(-1);
  if (key == '0') step_zoom(-zoom_steps);
  if (key == 'b') shows_bar = !shows_bar;
  if (key == 'd') tab.set_color_scheme(tab.color_scheme() == Dark ? Light : Dark);
  if (key == 'j') bar.set_shows_problems(!bar.shows_problems());
  if (key == 'm') step_width();
  if (key == 'r') tab.reload();
  if (key == 'q' || key == 'w') wants_to_close = true;
  if (!input) return;
  Selection& selection = input->focused().selection();
  if (key == 'a') selection.select_all();
  if (key == 'c' && !selection.empty()) copied_text = selection.text();
  if (key == 'f') find_bar.open(*tab.page());
}

void Viewer::State::on(const TextComposed& event) {
  const bool is_for_page = !find_bar.focused_editor() && !(inspector && inspector->text_editor());
  if (is_for_page && input) {
    input->focused().compose(event);
  } else if (TextEditor* editor = focused_editor()) {
    editor->compose(event);
  }
}

void Viewer::State::on(const Resized& event) {
  size = {std::max(1.0, event.size.width), std::max(1.0, event.size.height)};
  scale = event.scale;
}

void Viewer::State::on(const FileDropped& event) { tab.open(event.path); }

void Viewer::State::on(FilesChanged /*event*/) { tab.reload(); }

}  // namespace askew::browser
