#include "browser/viewer/forms/select_menu.h"

#include <algorithm>
#include <cmath>
#include <span>

#include "base/text.h"
#include "browser/ui/sketch.h"
#include "browser/viewer/forms/choices.h"
#include "browser/viewer/scrolling.h"
#include "dom/html/forms.h"

namespace askew::browser {
namespace {

constexpr double kOptionHeight = 24;
constexpr double kLeastMenuWidth = 160;
constexpr double kOptionInset = 8;
constexpr std::ptrdiff_t kMostRows = 20;

}  // namespace

// It opens downwards, unless there is more room above.
SelectMenu::SelectMenu(Page& page, const dom::Element& select)
    : page_(page), select_(select), options_(options_of(page, select)) {
  const css::StyledNode& node = page.node_of(select);
  const auto placements = scene_showing(page, node).placements_of(node);
  const Rect control = placements.empty() ? Rect{} : placements.front()->client_rect();
  const Size viewport = page.options().viewport;
  const double below = viewport.height - control.bottom();
  const auto wanted = std::min(std::ssize(options_), kMostRows);
  const bool opens_up = below < static_cast<double>(wanted) * kOptionHeight && control.y > below;
  const double room = std::clamp(opens_up ? control.y : below, kOptionHeight, 1e4);
  rows_ = std::min(wanted, static_cast<std::ptrdiff_t>(room / kOptionHeight));
  const Size size{std::max(control.width, kLeastMenuWidth),
                  static_cast<double>(rows_) * kOptionHeight};
  const double left = std::max(0.0, std::min(control.x, viewport.width - size.width));
  box_ = Rect::at({left, opens_up ? control.y - size.height : control.bottom()}, size).snapped(1);
  mark(chosen_option(select));
}

const dom::Element* SelectMenu::option_at(Point point) const {
  if (!box_.contains(point)) return nullptr;
  const auto row = first_row_ + static_cast<std::ptrdiff_t>((point.y - box_.y) / kOptionHeight);
  return row < std::ssize(options_) ? options_[row] : nullptr;
}

void SelectMenu::mark(const dom::Element* option) {
  const auto found = std::ranges::find(options_, option);
  if (found == options_.end()) return;
  marked_ = option;
  const std::ptrdiff_t row = found - options_.begin();
  first_row_ = std::clamp(first_row_, row - rows_ + 1, row);
}

void SelectMenu::mark_by_initial(char initial) {
  const auto start = std::ranges::find(options_, marked_) - options_.begin();
  for (std::ptrdiff_t distance = 1; distance <= std::ssize(options_); ++distance) {
    const dom::Element* option = options_[(start + distance) % std::ssize(options_)];
    if (ascii_lower(label_of_option(*option)).starts_with(ascii_lower(initial))) {
      return mark(option);
    }
  }
}

void SelectMenu::choose(const dom::Element* option) {
  if (option && is_disabled(*option)) return;
  if (option) choose_option(page_, select_, *option);
  is_open_ = false;
}

void SelectMenu::move(Point point) { mark(option_at(point)); }

void SelectMenu::press(Point point) { choose(option_at(point)); }

void SelectMenu::press_key(const KeyPressed& key) {
  if (key.key == Key::Up || key.key == Key::Down) {
    mark(option_beside(options_, marked_, key.key == Key::Up ? -1 : 1));
  } else if (key.key == Key::Enter || key.key == Key::Tab || key.character == ' ') {
    choose(marked_);
  } else if (key.key == Key::Escape) {
    choose(nullptr);
  } else if (key.key == Key::Character) {
    mark_by_initial(key.character);
  }
}

void SelectMenu::scroll(double rows) {
  first_row_ =
      std::clamp<std::ptrdiff_t>(first_row_ + std::lround(rows), 0, std::ssize(options_) - rows_);
}

void SelectMenu::draw(Sketch& sketch) const {
  sketch.fill(box_.outset(1), theme::kGuide, 3);
  sketch.fill(box_, theme::kSurface, 2);
  Rect row{box_.x, box_.y, box_.width, kOptionHeight};
  for (const dom::Element* option : std::span(options_).subspan(first_row_, rows_)) {
    if (option == marked_) sketch.fill(row, theme::kQuad);
    const TextLook look{is_disabled(*option) ? theme::kQuietText : theme::kText};
    sketch.write(
        sketch.lettering().fit(label_of_option(*option), look, row.width - 2 * kOptionInset),
        {row.x + kOptionInset, row.center().y}, look);
    row.y += kOptionHeight;
  }
}

}  // namespace askew::browser
