#include "browser/viewer/page_input.h"

#include <algorithm>

#include "dom/html/focus.h"
#include "dom/html/links.h"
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

// Nothing selects text here, so `auto` is never an I-beam.
css::Cursor cursor_over(const css::StyledNode& node) {
  if (node.style().cursor != css::Cursor::Auto) return node.style().cursor;
  return dom::enclosing_link(node.element) ? css::Cursor::Pointer : css::Cursor::Default;
}

const css::StyledNode* node_at(Page& page, std::optional<Point> point) {
  if (!point || is_over_scrollbar(page.scene(), *point)) return nullptr;
  const auto hit = transforms::hit_test(page.scene(), *point);
  return hit ? hit->fragment->node : nullptr;
}

}  // namespace

void PageInput::change(const dom::Interaction& interaction) {
  if (interaction == page_.interaction()) return;
  page_.set_interaction(interaction);
  clock_.note_change();
}

void PageInput::move(std::optional<Point> point) {
  pointer_ = point;
  if (drag_ && point) drag_->move_to(page_, *point);
}

void PageInput::press(Point point) {
  pointer_ = point;
  drag_ = ThumbDrag::start(page_, point);
  if (drag_) return;
  dom::Interaction interaction = page_.interaction();
  const css::StyledNode* node = node_at(page_, point);
  interaction.active = node ? node->element : nullptr;
  change(interaction);
}

const dom::Element* PageInput::release() {
  drag_.reset();
  dom::Interaction interaction = page_.interaction();
  const css::StyledNode* node = node_at(page_, pointer_);
  const dom::Element* clicked = common_ancestor(interaction.active, node ? node->element : nullptr);
  interaction.active = nullptr;
  change(interaction);
  return clicked;
}

void PageInput::scroll(Point pixels, double pages) {
  has_scrolled_ = true;
  scroll_by(page_, pointer_, pixels, pages);
}

void PageInput::turn_wheel(const WheelTurned& wheel) {
  const Point pixels = wheel.notches * kPixelsPerNotch;
  scroll(wheel.modifiers.shift ? Point{pixels.y, pixels.x} : pixels);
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
    if (!is_tab_stop(element) || page_.client_rects(element).empty()) continue;
    interaction.focused = &element;
    change(interaction);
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
  const css::StyledNode* node = node_at(page_, pointer_);
  cursor_ = node ? cursor_over(*node) : css::Cursor::Default;
  link_ = node ? dom::enclosing_link(node->element) : nullptr;
  dom::Interaction interaction = page_.interaction();
  interaction.hovered = node ? node->element : nullptr;
  if (pinned) interaction.hovered = pinned;
  change(interaction);
}

bool PageInput::shows_scrollbars() const {
  const auto& scrollers = page_.scene().scrollers;
  const auto overflows = [](const transforms::Scroller& scroller) {
    return scroller.range.size() != Size{};
  };
  return (pointer_ || has_scrolled_) && std::any_of(scrollers.begin(), scrollers.end(), overflows);
}

void PageInput::draw_scrollbars(Sketch& sketch) const {
  browser::draw_scrollbars(sketch, page_.scene(), drag_ ? drag_->start_point() : pointer_);
}

}  // namespace askew::browser
