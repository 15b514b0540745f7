#include "browser/viewer/reading/selection.h"

#include <algorithm>

#include "browser/ui/theme.h"
#include "browser/viewer/reading/shown_text.h"

namespace askew::browser {

void Selection::press(Point point, const ButtonPressed& press) {
  if (!press.modifiers.shift || !anchor_) {
    anchor_ = text_position_near(page_.visible_scene(), point);
    clicks_ = press.clicks;
  }
  clear();
  if (!anchor_) return;
  text_.emplace(page_);
  drag_to(point);
}

void Selection::drag_to(Point point) {
  const auto focus = text_ ? text_position_near(page_.visible_scene(), point) : std::nullopt;
  if (!focus) return;
  const layout::TextSpan from = unit_at(*anchor_);
  const layout::TextSpan to = unit_at(*focus);
  const layout::TextSpan span{std::min(from.begin, to.begin), std::max(from.end, to.end)};
  range_ = span.empty() ? std::nullopt : std::optional(text_->range_of(span));
}

layout::TextSpan Selection::unit_at(const layout::TextPosition& position) const {
  const std::string& text = text_->text();
  const std::size_t place = text_->place_of(position);
  if (clicks_ <= 1) return {place, place};
  const layout::TextSpan line = layout::line_around(text, place);
  if (clicks_ > 2 || line.empty()) return line;
  // On the right half of a word's last letter, the nearest boundary is already past the word.
  const bool is_past_word = place == line.end || (place > line.begin && text[place] == ' ');
  return layout::word_around(text, is_past_word ? place - 1 : place);
}

void Selection::select_all() {
  const PageText all(page_);
  if (!all.text().empty()) range_ = all.range_of({0, all.text().size()});
}

std::string Selection::text() const {
  if (!range_) return "";
  const PageText all(page_);
  const layout::TextSpan span{all.place_of(range_->start), all.place_of(range_->end)};
  return std::string(span.in(all.text()));
}

void Selection::draw(Sketch& sketch) const {
  if (range_) highlight_text(sketch, page_.visible_scene(), {&*range_, 1}, theme::kSelection);
}

}  // namespace askew::browser
