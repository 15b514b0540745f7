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

const layout::Fragment* fragment_at(Page& page, std::optional<Point> point) {
  if (!point || is_over_scrollbar(page.visible_scene(), *point)) return nullptr;
  const auto hit = transforms::hit_test(page.visible_scene(), *point);
  return hit ? hit->fragment : nullptr;
}

const dom::Element* element_at(Page& page, std::optional<Point> point) {
  const layout::Fragment* fragment = fragment_at(page, point);
  return fragment ? fragment->node->element : nullptr;
}

}  // namespace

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
  const dom::Element* target = element_at(page_, point);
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
  const dom::Element* clicked = common_ancestor(interaction.active, element_at(page_, pointer_));
  interaction.active = nullptr;
  const layout::Fragment* under = fragment_at(page_, pointer_);
  const bool is_on_backdrop = clicked && under->node->pseudo == css::Pseudo::Backdrop;
  if (is_on_backdrop) light_dismiss(page_.document(), *clicked, is_on_backdrop, interaction);
  change(interaction);
  return is_on_backdrop ? nullptr : clicked;
}

void PageInput::scroll(Point pixels, double pages) {
  has_scrolled_ = true;
  scroll_by(page_, pointer_, pixels, pages);
}

void PageInput::turn_wheel(const WheelTurned& wheel) {
  if (forms_.turn_wheel(wheel)) return;
  const Point pixels = wheel.notches * kPixelsPerNotch;
  scroll(wheel.modifiers.shift ? Point{pixels.y, pixels.x} : pixels);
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

const dom::Element* PageInput::press_key(const KeyPressed& key) {
  const dom::Element* focused = page_.interaction().focused;
  const int direction = key.modifiers.shift ? -1 : 1;
  switch (key.key) {
    case Key::Enter: return focused;
    case Key::Character:
      if (key.character != ' ') break;
      if (focused && is_tab_stop(*focused) && !is_link(*focused)) return focused;
      scroll({}, direction * kPageFraction);
      break;
    case Key::Tab: move_focus(direction); break;
    case Key::Left:
    case Key::Right:
      scroll({key.key == Key::Left ? -kPixelsPerArrowKey : kPixelsPerArrowKey, 0});
      break;
    case Key::Up:
    case Key::Down:
      scroll({0, key.key == Key::Up ? -kPixelsPerArrowKey : kPixelsPerArrowKey});
      break;
    case Key::PageUp:
    case Key::PageDown: scroll({}, key.key == Key::PageUp ? -kPageFraction : kPageFraction); break;
    case Key::Home:
    case Key::End: scroll({0, key.key == Key::Home ? -kAllTheWay : kAllTheWay}); break;
    default: break;
  }
  return nullptr;
}

void PageInput::move_focus(int step) {
  const auto& elements = page_.document().elements;
  const auto count = std::ssize(elements);
  dom::Interaction interaction = page_.interaction();
  const auto start =
      static_cast<std::ptrdiff_t>(interaction.focused ? interaction.focused->index : 0);
  for (std::ptrdiff_t distance = 1; distance <= count; ++distance) {
    const dom::Element& element = *elements[(start + count + distance * step) % count];
    if (!is_tab_stop(element) || is_inert(element, interaction)) continue;
    if (page_.client_rects(element).empty()) continue;
    interaction.focused = &element;
    interaction.is_using_pointer = false;
    change(interaction);
    FieldInput* field = forms_.focused_field();
    if (field && element.is_html("input")) field->editor().select_all();
    scroll_into_view(element);
    return;
  }
}

void PageInput::scroll_into_view(const dom::Element& element) {
  const Rect rect = page_.bounding_client_rect(element);
  const double height = page_.options().viewport.height;
  if (rect.y < 0 || rect.bottom() > height) {
    scroll_by(page_, std::nullopt, {0, rect.center().y - height / 2});
  }
}

void PageInput::update_hover(const dom::Element* pinned) {
  if (drag_) return;
  const layout::Fragment* fragment =
      forms_.has_open_menu() ? nullptr : fragment_at(page_, pointer_);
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
