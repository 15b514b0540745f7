#include "browser/devtools/inspector/inspector.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/error.h"
#include "browser/devtools/editing/page_copy.h"
#include "browser/devtools/explain/citation.h"
#include "browser/devtools/explain/traits.h"
#include "browser/devtools/inspector/picking.h"
#include "browser/devtools/tasks/progress.h"
#include "browser/ui/text_field.h"
#include "dom/html/links.h"

namespace askew::browser {
namespace {

constexpr double kFrameSeconds = 1.0 / 60;
constexpr Orbit kFirstOrbit{55, 20};
constexpr double kDegreesPerPixel = 0.4;

// When the last of some transitions or animations ends. CSS repeats a list that is too short.
double longest(const std::vector<double>& durations, const std::vector<double>& delays) {
  double seconds = 0;
  for (std::size_t i = 0; i < durations.size() && !delays.empty(); ++i) {
    seconds = std::max(seconds, durations[i] + std::max(0.0, delays[i % delays.size()]));
  }
  return seconds;
}

}  // namespace

Inspector::Inspector(Page& page, PageClock& clock, Bookmark bookmark)
    : page_(page),
      clock_(clock),
      session_(page, clock),
      stepper_(page),
      bookmark_(std::move(bookmark)) {
  load_task();
  const auto nodes = page_.styles().nodes();
  const css::StyledNode* marked =
      bookmark_.node_index < nodes.size() ? nodes[bookmark_.node_index].get() : nullptr;
  if (marked && !marked->is_text() && label_of(*marked) == bookmark_.selector) {
    pick(marked);
    return;
  }
  const auto judged =
      task_ ? page_.select(task_->judged_selector()) : std::vector<const dom::Element*>();
  pick(judged.empty() ? most_prominent(page_) : &page_.node_of(*judged.front()));
  if (!picked_) pick(&page_.styles().root());
}

void Inspector::load_task() {
  if (!Task::is_set_by(page_.document())) return;
  try {
    task_.emplace(page_.document().file, page_.options());
  } catch (const Error& error) {
    task_error_ = error.what();
  }
}

void Inspector::restore_page() {
  stepper_.stop();
  session_.undo_all();
  page_.set_camera(std::nullopt);
  clock_.set_speed(1);
  clock_.set_paused(false);
}

void Inspector::pick(const css::StyledNode* node) {
  if (!node) return;
  node = &node_in_page(*node);
  if (node != picked_) stepper_.stop();
  field_.reset();
  picked_ = node;
  classes_ = classes_to_offer(session_.editor(), *node->element);
  bookmark_.node_index = node->index;
  bookmark_.selector = label_of(*node);
}

void Inspector::toggle_pin() { pinned_ = pinned_ ? nullptr : picked_->element; }

void Inspector::toggle_orbit() {
  orbit_ = orbit_ ? std::nullopt : std::optional(kFirstOrbit);
  page_.set_camera(std::nullopt);
}

void Inspector::step(int direction) {
  stepper_.step(*picked_, direction,
                clock_.is_paused() ? Stepper::Motion::Jump : Stepper::Motion::Glide);
  if (!clock_.is_paused()) clock_.note_change();
}

// Long enough for any one transition, or one round of any animation.
double Inspector::scrub_span() const {
  constexpr double kMaxSeconds = 600;
  double seconds = 0;
  for (const auto& node : page_.styles().nodes()) {
    const css::Style& style = node->style();
    seconds = std::max({seconds, longest(style.transition_duration, style.transition_delay),
                        longest(style.animation_duration, style.animation_delay)});
  }
  constexpr double kDefaultSeconds = 4;  // For SVG's own animations, which styles do not list.
  return seconds > 0 ? std::min(seconds, kMaxSeconds) : kDefaultSeconds;
}

bool Inspector::press_key(const KeyPressed& key) {
  if (field_) return press_key_in_field(key);
  if (key.modifiers.control) return press_shortcut(key.character);
  switch (key.character) {
    case 'i': is_picking_ = !is_picking_; break;
    case 'n':
    case 'N': pick(next_transformed(page_, picked_, key.character == 'n' ? 1 : -1)); break;
    case 'u': pick(picked_->parent); break;
    case '[':
    case ']': step(key.character == ']' ? 1 : -1); break;
    case 'h': toggle_pin(); break;
    case 'p': clock_.set_paused(!clock_.is_paused()); break;
    case 's': clock_.set_speed(clock_.speed() == 1 ? 0.25 : 1); break;
    case ',':
    case '.':
      clock_.set_paused(true);
      clock_.seek(clock_.time() + (key.character == '.' ? kFrameSeconds : -kFrameSeconds));
      break;
    case 'o': toggle_orbit(); break;
    case 'c': copy_css(); break;
    case 'r': undo_all(); break;
    default: return false;
  }
  return true;
}

// A lesson's sliders, and the links out of a task, work even while clicks pick.
bool Inspector::is_part_of_lesson(const css::StyledNode* node) const {
  return node && (node->element->has_attribute("data-variable") ||
                  (task_ && dom::enclosing_link(node->element)));
}

bool Inspector::press_page(Point position, Point in_page) {
  commit_field();
  field_.reset();
  if (orbit_) {
    const auto turn = [this, before = *orbit_](Point start, Point pointer) {
      const Point moved = (pointer - start) * kDegreesPerPixel;
      if (orbit_) {
        orbit_ = {before.yaw - moved.x, std::clamp(before.pitch + moved.y, -90.0, 90.0),
                  before.zoom};
      }
    };
    drag_ = {{.on_drag = turn}, position};
    return true;
  }
  if (!is_picking_ || is_part_of_lesson(node_under(page_, in_page))) return false;
  pick(node_to_pick(page_, in_page, picked_));
  return true;
}

bool Inspector::turn_wheel_over_page(double notches) {
  constexpr double kZoomPerNotch = 1.15;
  if (orbit_) orbit_->zoom = std::clamp(orbit_->zoom / std::pow(kZoomPerNotch, notches), 0.1, 10.0);
  return is_orbiting();
}

void Inspector::zoom_panel(int steps) {
  constexpr double kZoomStep = 0.25;
  bookmark_.panel_zoom = std::clamp(bookmark_.panel_zoom + steps * kZoomStep, 0.75, 2.5);
}

const Control* Inspector::control_at(Point position) const {
  const auto found = std::find_if(controls_.begin(), controls_.end(), [&](const Control& control) {
    return control.area.contains(position);
  });
  return found == controls_.end() ? nullptr : &*found;
}

void Inspector::press_panel(const ButtonPressed& press, Lettering& lettering) {
  if (field_ && field_->box.contains(press.position)) {
    TextEditor& editor = field_->editor;
    editor.press_at(
        place_in_text_field(lettering, field_->box, editor, Panel::kCodeLook, press.position.x),
        press.clicks, press.modifiers.shift);
    return;
  }
  // The controls were drawn for the page as it was before the field's edit.
  if (field_) {
    const EditList before = session_.edits();
    commit_field();
    field_.reset();
    if (session_.edits() != before) return;
  }
  const Control* control = control_at(press.position);
  if (!control) return;
  if (control->on_press) control->on_press();
  if (control->on_drag) drag_ = {*control, press.position};
  drag_to(press.position);
}

void Inspector::drag_to(Point position) {
  if (!drag_) return;
  drag_->has_moved |= position != drag_->start;
  drag_->control.on_drag(drag_->start, position);
}

void Inspector::release() {
  const std::optional<Drag> drag = std::exchange(drag_, std::nullopt);
  if (drag && !drag->has_moved && drag->control.on_click) drag->control.on_click();
}

void Inspector::scroll_panel(double notches) {
  constexpr double kPixelsPerNotch = 48;
  scroll_ = std::clamp(std::round(scroll_ + notches * kPixelsPerNotch), 0.0, max_scroll_);
}

std::optional<std::string> Inspector::take_copied_text() {
  return std::exchange(copied_text_, std::nullopt);
}

std::optional<css::Cursor> Inspector::page_cursor() const {
  if (orbit_) return css::Cursor::Move;
  if (drag_) return css::Cursor::EwResize;
  return is_picking_ ? std::optional(css::Cursor::Crosshair) : std::nullopt;
}

css::Cursor Inspector::panel_cursor(Point position) const {
  if (field_ && field_->box.contains(position)) return css::Cursor::Text;
  const Control* control = drag_ ? &drag_->control : control_at(position);
  if (!control) return css::Cursor::Default;
  return control->on_drag ? css::Cursor::EwResize : css::Cursor::Pointer;
}

std::optional<Rect> Inspector::find_control(std::string_view name) const {
  for (const Control& control : controls_) {
    if (control.name == name) return control.area;
  }
  return std::nullopt;
}

void Inspector::review() {
  const dom::Interaction& interaction = page_.interaction();
  ReviewInputs inputs{session_.edits(),
                      interaction.toggled,
                      interaction.target,
                      pinned_,
                      std::string(page_.document().root().attribute("style").value_or("")),
                      page_.options().viewport};
  if (inputs == reviewed_) return;
  reviewed_ = std::move(inputs);
  findings_ = find_problems_in_copy(page_, session_.edits());
  const std::unique_ptr<PageCopy> attempt = task_ ? PageCopy::of(page_, session_.edits()) : nullptr;
  if (!task_ || !attempt) return;
  verdict_ = task_->judge(attempt->page());
  try {
    if (verdict_.has_passed) remember_passed(task_->id());
  } catch (const Error& error) {
    task_error_ = error.what();
  }
  mark_passed_tasks(page_);
}

// All that is said about the page is read first, from the page as the user really sees it.
void Inspector::prepare_frame(bool is_page_busy) {
  if (orbit_) page_.set_camera(std::nullopt);
  if (!drag_ && !is_page_busy) review();
  report_.reset();
  if (bookmark_.shows_matrices) report_ = explain_element(page_, *picked_);
  if (!orbit_) return;
  stage_.emplace(page_.scene(), picked_, scene_area_of(page_.scene(), *picked_),
                 Rect::at({}, page_.scene().viewport));
  page_.set_camera(stage_->camera(*orbit_));
}

void Inspector::draw_marks(Sketch& sketch, std::optional<Point> pointer_in_page) {
  if (orbit_) stage_->draw(sketch, *orbit_);
  if (is_picking_ && !holds_pointer() && pointer_in_page) {
    const css::StyledNode* candidate = node_to_pick(page_, *pointer_in_page, picked_);
    if (candidate && candidate != picked_) mark_candidate(sketch, page_.scene(), *candidate);
  }
  if (picked_->parent) mark_element(sketch, page_.scene(), *picked_);
  if (task_ && !orbit_) mark_targets(sketch, task_->targets_for(page_), verdict_.has_passed);
}

}  // namespace askew::browser
