#include "browser/viewer/reading/find_bar.h"

#include <algorithm>

#include "base/text.h"
#include "browser/ui/text_field.h"
#include "browser/viewer/reading/shown_text.h"
#include "browser/viewer/scrolling.h"
#include "layout/text/unicode.h"

namespace askew::browser {
namespace {

constexpr Size kFindBarSize{320, 40};
constexpr double kFindBarInset = 7;
constexpr double kTallyWidth = 96;

// Text as a search sees it, and where each of its characters starts in the original.
struct FoldedText {
  std::u32string characters;
  std::vector<std::size_t> starts;  // Ends with the original's length.
};

FoldedText fold(std::string_view text) {
  FoldedText folded;
  for (std::size_t place = 0; place < text.size();) {
    const std::size_t start = place;
    const char32_t c = next_code_point(text, place);
    const bool is_accent = c >= U'\u0300' && c <= U'\u036F';
    if (is_accent || layout::is_invisible(c)) continue;
    folded.characters += layout::folded_for_search(c);
    folded.starts.push_back(start);
  }
  folded.starts.push_back(text.size());
  return folded;
}

std::vector<TextRange> find_all(const PageText& page, std::string_view query) {
  const std::u32string wanted = fold(query).characters;
  if (wanted.empty()) return {};
  const FoldedText text = fold(page.text());
  std::vector<TextRange> matches;
  for (std::size_t at = text.characters.find(wanted); at != std::u32string::npos;
       at = text.characters.find(wanted, at + wanted.size())) {
    matches.push_back(page.range_of({text.starts[at], text.starts[at + wanted.size()]}));
  }
  return matches;
}

Rect find_bar_in(const Rect& area) {
  const double left = area.right() - kFindBarSize.width - 2 * kFindBarInset;
  return Rect::at({std::max(area.x, left), area.y + kFindBarInset}, kFindBarSize);
}

}  // namespace

void FindBar::open(Page& page) {
  is_open_ = has_focus_ = true;
  editor_.select_all();
  search_again(&page);
}

void FindBar::close() {
  is_open_ = has_focus_ = false;
  matches_.clear();
}

bool FindBar::press_key(Page& page, const KeyPressed& key) {
  if (is_open_ && key.key == Key::Escape) {
    close();
  } else if (has_focus_ && key.key == Key::Enter) {
    go_to_next(page, key.modifiers.shift ? -1 : 1);
  } else {
    const std::string before = editor_.text();
    if (!has_focus_ || !editor_.press_key(key)) return false;
    if (editor_.text() == before && !matches_.empty()) return true;
    // A longer query carries on from the match that the reader is at.
    const auto from = matches_.empty() ? std::nullopt : std::optional(matches_[current_].start);
    search_again(&page);
    if (from) {
      const auto next = std::ranges::lower_bound(matches_, *from, comes_before, &TextRange::start);
      current_ = next == matches_.end() ? 0 : next - matches_.begin();
    }
    reveal_current(page);
  }
  return true;
}

bool FindBar::covers(const Rect& area, Point position) const {
  return is_open_ && find_bar_in(area).contains(position);
}

bool FindBar::press(const Rect& area, Point position) {
  has_focus_ = covers(area, position);
  if (has_focus_) editor_.select_all();
  return has_focus_;
}

void FindBar::go_to_next(Page& page, int direction) {
  if (!is_open_) {
    open(page);
  } else if (!matches_.empty()) {
    current_ = (current_ + matches_.size() + direction) % matches_.size();
  }
  reveal_current(page);
}

void FindBar::search_again(Page* page) {
  matches_.clear();
  if (page && is_open_) matches_ = find_all(PageText(*page), editor_.text());
  if (current_ >= matches_.size()) current_ = 0;
}

void FindBar::reveal_current(Page& page) const {
  if (matches_.empty()) return;
  const layout::TextPosition& start = matches_[current_].start;
  for (const layout::Fragment* line :
       layout::fragments_of_text(page.fragments().root, *start.node)) {
    if (const auto rect = layout::rect_of_text(*line, start.offset, start.offset + 1)) {
      return scroll_into_sight(page, *start.node, *rect, Reveal::Centered);
    }
  }
}

std::string FindBar::tally() const {
  if (matches_.empty()) return editor_.text().empty() ? "Find in page" : "No matches";
  return std::to_string(current_ + 1) + " of " + std::to_string(matches_.size());
}

void FindBar::draw_matches(Sketch& over_page, const transforms::Scene& scene) const {
  if (matches_.empty()) return;
  highlight_text(over_page, scene, matches_, theme::kMatch);
  highlight_text(over_page, scene, {&matches_[current_], 1}, theme::kCurrentMatch);
}

Rect FindBar::field_in(const Rect& area) {
  Rect field = find_bar_in(area).outset(-kFindBarInset);
  field.width -= kTallyWidth;
  return field;
}

void FindBar::draw(Sketch& sketch) const {
  if (!is_open_) return;
  const Rect field = field_in(sketch.area());
  sketch.fill(find_bar_in(sketch.area()), theme::kRaised, 8);
  draw_text_field(sketch, field, editor_, {}, has_focus_);
  const bool has_failed = matches_.empty() && !editor_.text().empty();
  sketch.write(tally(), {field.right() + kFindBarInset, field.center().y},
               {has_failed ? theme::kProblem : theme::kQuietText});
}

}  // namespace askew::browser
