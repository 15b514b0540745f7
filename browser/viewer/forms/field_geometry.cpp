#include "browser/viewer/forms/field_geometry.h"

#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "browser/viewer/scrolling.h"
#include "dom/html/forms.h"

namespace askew::browser {
namespace {

constexpr double kCaretWidth = 1;
constexpr double kEmsInALine = 1.15;  // For a field with no text to measure.

}  // namespace

FieldGeometry::FieldGeometry(Page& page, const dom::Element& field) : value_(value_of(field)) {
  const css::StyledNode& node = page.node_of(field);
  const auto placements = scene_showing(page, node).placements_of(node);
  if (placements.empty()) return;
  const layout::Fragment& fragment = *placements.front()->fragment;
  if (!value_.empty()) add_characters(fragment);
  std::ranges::sort(characters_, {}, [](const Character& shown) { return shown.span.begin; });
  if (input_type(field) == dom::InputType::Password) unmask();

  const css::Style& style = fragment.style();
  const double height = characters_.empty() ? std::round(style.font_size.px * kEmsInALine)
                                            : characters_.front().rect.height;
  line_height_ = style.line_height.in_pixels(style.font_size.px).value_or(height);
  const Rect content = fragment.content_box();
  const double room = field.is_html("textarea") ? line_height_ : content.height;
  const bool is_rtl = style.direction == css::Direction::Rtl;
  first_caret_ = {is_rtl ? content.right() - kCaretWidth : content.x,
                  content.y + (room - height) / 2, kCaretWidth, height};
}

void FieldGeometry::add_characters(const layout::Fragment& fragment) {
  for (const layout::Fragment& child : fragment.children) add_characters(child);
  const auto* text = std::get_if<layout::TextContent>(&fragment.content);
  if (!text) return;
  const std::vector<layout::Cluster>& clusters = text->run->clusters;
  const Rect& box = fragment.box;
  for (std::size_t i = 0; i < clusters.size(); ++i) {
    const double right = i + 1 < clusters.size() ? clusters[i + 1].left : text->run->advance;
    characters_.push_back(
        {{clusters[i].begin, clusters[i].end},
         Rect::from_sides(box.x + clusters[i].left, box.y, box.x + right, box.bottom()),
         text->is_rtl});
  }
}

// A password shows one bullet for each code point.
void FieldGeometry::unmask() {
  std::size_t place = 0;
  for (Character& bullet : characters_) {
    bullet.span.begin = place;
    if (place < value_.size()) next_code_point(value_, place);
    bullet.span.end = place;
  }
}

Rect FieldGeometry::caret_at(std::size_t place) const {
  const auto edge_of = [](const Character& shown, bool is_start) {
    const double x = is_start == shown.is_rtl ? shown.rect.right() : shown.rect.x;
    return Rect{x, shown.rect.y, kCaretWidth, shown.rect.height};
  };
  const auto next = std::ranges::partition_point(
      characters_, [&](const Character& shown) { return shown.span.end <= place; });
  if (next != characters_.end() && next->span.begin <= place) return edge_of(*next, true);

  // Line feeds have no glyphs, so the lines since the last character are counted.
  const bool is_first = next == characters_.begin();
  const Rect after_last = is_first ? first_caret_ : edge_of(next[-1], false);
  const layout::TextSpan unseen{is_first ? 0 : next[-1].span.end, std::min(place, value_.size())};
  const auto lines = static_cast<double>(std::ranges::count(unseen.in(value_), '\n'));
  if (lines == 0) return after_last;
  return {first_caret_.x, after_last.y + lines * line_height_, kCaretWidth, after_last.height};
}

std::size_t FieldGeometry::place_at(Point point) const {
  std::vector<std::size_t> places{value_.size()};
  for (const Character& shown : characters_) places.push_back(shown.span.begin);
  for (auto at = value_.find('\n'); at != std::string::npos; at = value_.find('\n', at + 1)) {
    places.push_back(at);
  }
  return std::ranges::min(places, {}, [&](std::size_t place) {
    const Rect caret = caret_at(place);
    const double lines_away = std::abs(caret.center().y - point.y) / std::max(line_height_, 1.0);
    return std::pair(std::round(lines_away), std::abs(caret.x - point.x));
  });
}

std::vector<Rect> FieldGeometry::rects_of(layout::TextSpan span) const {
  std::vector<Rect> rects;
  for (const Character& shown : characters_) {
    if (shown.span.end > span.begin && shown.span.begin < span.end) rects.push_back(shown.rect);
  }
  return rects;
}

}  // namespace askew::browser
