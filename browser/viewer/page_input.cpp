#include "browser/viewer/page_input.h"

#include <algorithm>
#include <utility>

#include "dom/html/focus.h"
#include "dom/html/forms.h"
#include "dom/html/links.h"
#include "dom/html/top_layer.h"
#include "transforms/hit_test.h"

namespace askew::browser {
namespace {

constexpr double kPixelsPerNotch = 60;
constexpr double kPixelsPerArrowKey = 40;
constexpr double kPageFraction = 0.875;  // Leaves a few lines in sight.
constexpr double kAllTheWay = 1e9;

const dom::Element* common_ancestor(const dom::Element* a, const dom::Element* b) {
  while (a && b && a != b) {
    if (a->index > b->index) {
      a = a->parent;
    } else {
      b = b->parent;
    }
  }
  return a == b ? a : nullptr;
}

// A drag that starts on one of these is meant as a click.
bool is_for_clicking(const dom::Element* element) {
  for (; element; element = element->parent) {
    if (is_link(*element) || is_control(*element)) return true;
  }
  return false;
}

css::Cursor cursor_over(const layout::Fragment& fragment) {
  const css::StyledNode& node = *fragment.node;
  if (node.style().cursor != css::Cursor::Auto) return node.style().cursor;
  if (dom::enclosing_link(node.element)) return css::Cursor::Pointer;
  const bool is_text =
      fragment.kind == layout::Fragment::Kind::Text && !is_for_clicking(node.element);
  return is_text || takes_text(*node.element) ? css::Cursor::Text : css::Cursor::Default;
}

}  // namespace

const layout::Fragment* PageInput::fragment_under(std::optional<Point> point) {
  if (!point || forms_.has_open_menu()) return nullptr;
  if (is_over_scrollbar(page_.visible_scene(), *point)) return nullptr;
  const auto hit = transforms::hit_test(page_.visible_scene(), *point);
  return hit ? hit->fragment : nullptr;
}

void PageInput::change(const dom::Interaction& interaction) {
  if (interaction == page_.interaction()) return;
  page_.set_interaction(interaction);
  clock_.note_change();
}

void PageInput::move(std::optional<Point> point) {
  if (std::exchange(pointer_, point) == point || !point) return;
  if (drag_) drag_->move_to(page_, *point);
  if (forms_.is_dragging()) clock_.note_change();
  forms_.move(*point);
  if (selection_.is_dragging()) drag_selection(*point);
}

// Past the top or the bottom of the viewport, the page follows the pointer.
void PageInput::drag_selection(Point point) {
  const double inside = std::clamp(point.y, 0.0, page_.options().viewport.height);
  if (inside != point.y) scroll_by(page_, std::nullopt, {0, point.y - inside});
  selection_.drag_to({point.x, inside});
}

void PageInput::press(Point point, const ButtonPressed& press) {
  pointer_ = point;
  if (!forms_.has_open_menu()) drag_ = ThumbDrag::start(page_, point);
  if (drag_) return;
  const layout::Fragment* under = fragment_under(point);
  const dom::Element* target = under ? under->node->element : nullptr;
  if (forms_.press(target, point, press)) {
    selection_.clear();
    clock_.note_change();
    return;
  }
  if (is_for_clicking(target)) {
    selection_.clear();
  } else {
    selection_.press(point, press);
  }
  dom::Interaction interaction = page_.interaction();
  interaction.active = target;
  interaction.is_using_pointer = true;
  if (forms_.focused_field()) interaction.focused = nullptr;
  change(interaction);
}

const dom::Element* PageInput::release() {
  drag_.reset();
  forms_.release();
  selection_.release();
  dom::Interaction interaction = page_.interaction();
  const layout::Fragment* under = fragment_under(pointer_);
  const dom::Element* clicked =
      under ? common_ancestor(interaction.active, under->node->element) : nullptr;
  interaction.active = nullptr;
  const bool is_on_backdrop = clicked && under->node->pseudo == css::Pseudo::Backdrop;
  if (is_on_backdrop) light_dismiss(page_.document(), *clicked, is_on_backdrop, interaction);
  change(interaction);
  return is_on_backdrop ? nullptr : clicked;
}

std::optional<dom::Url> PageInput::click(const dom::Element& element) {
  clock_.note_change();
  return page_.click(element);
}

bool PageInput::scroll(Point pixels, double pages) {
  has_scrolled_ = true;
  return scroll_by(page_, pointer_, pixels, pages);
}

bool PageInput::turn_wheel(const WheelTurned& wheel) {
  if (forms_.turn_wheel(wheel)) return true;
  const Point pixels = wheel.notches * kPixelsPerNotch;
  return scroll(wheel.modifiers.shift ? Point{pixels.y, pixels.x} : pixels);
}

bool PageInput::scroll_by_key(const KeyPressed& key) {
  switch (key.key) {
    case Key::Left: return scroll({-kPixelsPerArrowKey, 0});
    case Key::Right: return scroll({kPixelsPerArrowKey, 0});
    case Key::Up: return scroll({0, -kPixelsPerArrowKey});
    case Key::Down: return scroll({0, kPixelsPerArrowKey});
    case Key::PageUp: return scroll({}, -kPageFraction);
    case Key::PageDown: return scroll({}, kPageFraction);
    case Key::Home: return scroll({0, -kAllTheWay});
    case Key::End: return scroll({0, kAllTheWay});
    case Key::Character:
      return key.character == ' ' &&
             scroll({}, key.modifiers.shift ? -kPageFraction : kPageFraction);
    default: return false;
  }
}

bool PageInput::press_key_in_control(const KeyPressed& key) {
  if (!forms_.press_key(key)) return false;
  clock_.note_change();
  return true;
}

void PageInput::compose(const TextComposed& composed) {
  FieldInput* field = forms_.focused_field();
  if (!field) return;
  field->compose(composed);
  clock_.note_change();
}

bool PageInput::close_top_layer() {
  dom::Interaction interaction = page_.interaction();
  request_close(interaction);
  const bool has_closed = interaction != page_.interaction();
  change(interaction);
  return has_closed;
}

const dom::Element* PageInput::element_clicked_by(const KeyPressed& key) const {
  const dom::Element* focused = page_.interaction().focused;
  const bool takes_space = focused && is_tab_stop(*focused) && !is_link(*focused);
  return key.key == Key::Enter || (key.character == ' ' && takes_space) ? focused : nullptr;
}

void PageInput::focus_by_key(const dom::Element& element) {
  page_.focus(&element);
  clock_.note_change();
  FieldInput* field = forms_.focused_field();
  if (field && element.is_html("input")) field->editor().select_all();
  scroll_into_sight(page_, element);
}

void PageInput::blur() {
  forms_.close_menu();
  selection_.clear();
  dom::Interaction interaction = page_.interaction();
  interaction.focused = nullptr;
  change(interaction);
}

void PageInput::update_hover(const dom::Element* pinned) {
  if (drag_) return;
  const layout::Fragment* fragment = fragment_under(pointer_);
  const css::StyledNode* node = fragment ? fragment->node : nullptr;
  cursor_ = fragment ? cursor_over(*fragment) : css::Cursor::Default;
  link_ = node ? dom::enclosing_link(node->element) : nullptr;
  dom::Interaction interaction = page_.interaction();
  interaction.hovered = node ? node->element : nullptr;
  if (pinned) interaction.hovered = pinned;
  change(interaction);
}

void PageInput::draw_marks(Sketch& sketch) {
  selection_.draw(sketch);
  forms_.draw(sketch);
}

bool PageInput::shows_scrollbars() const {
  const auto& scrollers = page_.visible_scene().scrollers;
  const auto overflows = [](const transforms::Scroller& scroller) {
    return scroller.range.size() != Size{};
  };
  return (pointer_ || has_scrolled_) && std::any_of(scrollers.begin(), scrollers.end(), overflows);
}

void PageInput::draw_scrollbars(Sketch& sketch) const {
  browser::draw_scrollbars(sketch, page_.visible_scene(), drag_ ? drag_->start_point() : pointer_);
}

}  // namespace askew::browser
