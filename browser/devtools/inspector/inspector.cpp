#include "browser/devtools/inspector/inspector.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "css/transformation.h"
#include "transforms/hit_test.h"

namespace askew::browser {
namespace {

constexpr double kFrameSeconds = 1.0 / 60;
constexpr Orbit kFirstOrbit{55, 20};
constexpr double kDegreesPerPixel = 0.4;

bool is_worth_picking(const css::StyledNode& node) {
  return !node.is_text() && css::has_transform(node.style());
}

// The root of a 3D context counts too: it is often what a hover will turn.
bool is_worth_visiting(const css::StyledNode& node) {
  return is_worth_picking(node) || node.style().transform_style == css::TransformStyle::Preserve3d;
}

// The largest in sight, and the outermost of several that are much alike.
const css::StyledNode* most_prominent(const transforms::Scene& scene) {
  constexpr double kClearlyLarger = 1.5;
  const css::StyledNode* best = nullptr;
  double best_area = 0;
  for (const transforms::Placement& placement : scene.placements) {
    if (!is_worth_visiting(*placement.fragment->node)) continue;
    const Rect seen = placement.client_rect().intersected(Rect::at({}, scene.viewport));
    if (best && seen.width * seen.height <= best_area * kClearlyLarger) continue;
    best = placement.fragment->node;
    best_area = seen.width * seen.height;
  }
  return best;
}

// When the last of some transitions or animations ends. CSS repeats a list that is too short.
double longest(const std::vector<double>& durations, const std::vector<double>& delays) {
  double seconds = 0;
  for (std::size_t i = 0; i < durations.size() && !delays.empty(); ++i) {
    seconds = std::max(seconds, durations[i] + std::max(0.0, delays[i % delays.size()]));
  }
  return seconds;
}

}  // namespace

Inspector::Inspector(Page& page, PageClock& clock, const Bookmark& bookmark)
    : page_(page), clock_(clock), edits_(page) {
  const auto nodes = page_.styles().nodes();
  const css::StyledNode* marked =
      bookmark.node_index < nodes.size() ? nodes[bookmark.node_index].get() : nullptr;
  if (marked && !marked->is_text() && selector_of(*marked) == bookmark.selector) {
    pick(marked);
  } else {
    pick(most_prominent(page_.scene()));
  }
}

void Inspector::restore_page() {
  edits_.undo_all();
  page_.set_camera(std::nullopt);
  clock_.set_speed(1);
  clock_.set_paused(false);
}

void Inspector::pick(const css::StyledNode* node) {
  if (!node) return;
  picked_ = node;
  bookmark_ = {node->index, selector_of(*node)};
}

void Inspector::pick_next(int direction) {
  const transforms::Scene& scene = page_.scene();
  const auto nodes = page_.styles().nodes();
  std::vector<bool> is_candidate(nodes.size());
  for (const transforms::Placement& placement : scene.placements) {
    const css::StyledNode& node = *placement.fragment->node;
    is_candidate[node.index] = is_worth_visiting(node);
  }
  const std::size_t count = nodes.size();
  std::size_t index = picked_ ? picked_->index : count - 1;
  for (std::size_t tried = 0; tried < count; ++tried) {
    index = (direction > 0 ? index + 1 : index + count - 1) % count;
    if (is_candidate[index]) return pick(nodes[index].get());
  }
}

// The nearest transformed element round the point; but if that is picked already, the very one.
const css::StyledNode* Inspector::node_to_pick(Point in_page) const {
  const auto hit = transforms::hit_test(page_.scene(), in_page);
  if (!hit) return nullptr;
  const css::StyledNode* node = hit->fragment->node;
  while (node && !is_worth_picking(*node)) node = node->parent;
  return node && node != picked_ ? node : hit->fragment->node;
}

void Inspector::toggle_pin() {
  pinned_ = pinned_ || !picked_ ? nullptr : picked_->element;
  findings_.reset();
}

void Inspector::toggle_orbit() {
  orbit_ = orbit_ ? std::nullopt : std::optional(kFirstOrbit);
  page_.set_camera(std::nullopt);
}

void Inspector::step(int direction) {
  if (!picked_) return;
  const auto motion = clock_.is_paused() ? Edits::Motion::Jump : Edits::Motion::Glide;
  // Going on from the last step starts again from none.
  const std::size_t places = edits_.step_count(*picked_) + 1;
  const std::size_t shown = edits_.shown_steps(*picked_);
  edits_.show_steps(*picked_, (direction > 0 ? shown + 1 : shown + places - 1) % places, motion);
  note_edit();
}

void Inspector::note_edit() {
  clock_.note_change();
  findings_.reset();
}

void Inspector::undo_edits() {
  edits_.undo_all();
  note_edit();
}

void Inspector::copy_css() {
  if (picked_) copied_text_ = edits_.css(*picked_);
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
  switch (key.character) {
    case 'i': is_picking_ = !is_picking_; break;
    case 'n':
    case 'N': pick_next(key.character == 'n' ? 1 : -1); break;
    case 'u': pick(picked_ ? picked_->parent : nullptr); break;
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
    case 'r': undo_edits(); break;
    default: return false;
  }
  return true;
}

bool Inspector::press_page(Point position, Point in_page) {
  if (orbit_) {
    const auto turn = [this, before = *orbit_](Point start, Point pointer) {
      const Point moved = (pointer - start) * kDegreesPerPixel;
      if (orbit_) orbit_ = {before.yaw - moved.x, std::clamp(before.pitch + moved.y, -90.0, 90.0)};
    };
    drag_ = {{.on_drag = turn}, position};
    return true;
  }
  if (is_picking_) pick(node_to_pick(in_page));
  return is_picking_;
}

const Control* Inspector::control_at(Point position) const {
  const auto found = std::find_if(controls_.begin(), controls_.end(), [&](const Control& control) {
    return control.area.contains(position);
  });
  return found == controls_.end() ? nullptr : &*found;
}

void Inspector::press_panel(Point position) {
  const Control* control = control_at(position);
  if (!control) return;
  if (control->on_press) control->on_press();
  if (control->on_drag) drag_ = {*control, position};
  drag_to(position);
}

void Inspector::drag_to(Point position) {
  if (drag_) drag_->control.on_drag(drag_->start, position);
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

// All that is said about the page is read first, from the page as the user really sees it.
void Inspector::aim_camera() {
  if (orbit_) page_.set_camera(std::nullopt);
  if (picked_) report_ = explain_element(page_, *picked_);
  if (!findings_ && !drag_) findings_ = find_problems(page_);
  if (!orbit_) return;
  stage_.emplace(page_.scene(), picked_);
  page_.set_camera(stage_->camera(*orbit_));
}

void Inspector::draw_marks(Sketch& sketch, std::optional<Point> pointer_in_page) {
  if (orbit_) stage_->draw(sketch, *orbit_);
  if (is_picking_ && !holds_pointer() && pointer_in_page) {
    const css::StyledNode* candidate = node_to_pick(*pointer_in_page);
    if (candidate && candidate != picked_) mark_candidate(sketch, page_.scene(), *candidate);
  }
  if (picked_) mark_element(sketch, page_.scene(), *picked_);
}

}  // namespace askew::browser
