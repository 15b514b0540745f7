// Cuts items into segments, shapes them, and decides what happens where two meet.

#include <algorithm>
#include <utility>

#include "dom/document.h"
#include "layout/inline/paragraph.h"
#include "layout/sizing.h"
#include "layout/text/unicode.h"

namespace askew::layout {
namespace {

// A longer word is shaped in parts, so that breaking it over many lines takes linear time.
constexpr std::size_t kMaxSegmentBytes = 256;

constexpr std::string_view kIdeographicSpaceBytes = "\u3000";

// Of the segment that would start with `text`.
Segment::Kind kind_of(std::string_view text) {
  if (text.front() == ' ') return Segment::Kind::Spaces;
  if (text.front() == '\t') return Segment::Kind::Tab;
  const bool is_wide =
      text.front() == kIdeographicSpaceBytes.front() && text.starts_with(kIdeographicSpaceBytes);
  return is_wide ? Segment::Kind::IdeographicSpaces : Segment::Kind::Word;
}

// https://drafts.csswg.org/css-text-4/#text-autospace-property
bool takes_autospace(char32_t before, char32_t after) {
  const auto is_narrow = [](char32_t c) {
    return is_letter_or_number(c) && !is_east_asian(c) && !stands_upright(c);
  };
  return (is_ideograph(before) && is_narrow(after)) || (is_narrow(before) && is_ideograph(after));
}

// Whether the text on either side of this item is shaped apart.
// https://drafts.csswg.org/css-text-3/#boundary-shaping
bool separates_letters(const Item& item) {
  if (item.kind == Item::Kind::Float || item.kind == Item::Kind::OutOfFlow) return false;
  if (item.kind != Item::Kind::Open && item.kind != Item::Kind::Close) return true;
  const css::Style& style = item.style();
  if (style.vertical_align != css::VerticalAlign{}) return true;
  if (!item.has_edges) return false;
  const LogicalSide side = (item.kind == Item::Kind::Open) != is_rtl(style)
                               ? LogicalSide::LineLeft
                               : LogicalSide::LineRight;
  constexpr double kAnyInlineSize = 100;
  return style.border_width(side) != 0 || padding_of(style, kAnyInlineSize)[side] != 0 ||
         margins_of(style, kAnyInlineSize)[side] != 0;
}

// In Chromium, a line breaks at one even where nothing else wraps.
bool is_word_break_element(const Item& item) {
  const css::StyledNode* node = item.box->node;
  return item.end - item.begin == std::string_view("\u200B").size() && node && !node->is_text() &&
         node->element->is_html("wbr");
}

class Cutter {
 public:
  Cutter(Paragraph& paragraph, const std::vector<BreakOpportunity>& opportunities,
         const TextLevels& levels)
      : paragraph_(paragraph),
        text_(paragraph.text),
        segments_(paragraph.segments),
        opportunities_(opportunities),
        levels_(levels) {}

  void cut() {
    constexpr std::size_t kUsualSegmentBytes = 3;
    segments_.reserve(paragraph_.items.size() + text_.size() / kUsualSegmentBytes);
    for (std::size_t index = 1; index < paragraph_.items.size(); ++index) {
      Item& item = paragraph_.items[index];
      item.first_segment = segments_.size();
      if (item.kind != Item::Kind::Text) {
        add_whole_item(index);
        continue;
      }
      for (std::size_t begin = item.begin, end = 0; begin < item.end; begin = end) {
        end = segment_end(item, begin);
        add_text(index, begin, end);
      }
    }
    segments_.shrink_to_fit();
  }

 private:
  std::size_t segment_end(const Item& item, std::size_t begin) const {
    if (is_combined(item.style())) return item.end;
    const Segment::Kind kind = kind_of(text_.substr(begin));
    std::size_t end = begin + 1;
    if (kind == Segment::Kind::Tab) return end;
    for (; end < item.end; ++end) {
      const bool starts_character = (text_[end] & 0xC0) != 0x80;
      if (!starts_character) continue;
      if (kind_of(text_.substr(end)) != kind || opportunities_[end] != BreakOpportunity::None) {
        break;
      }
      if (!levels_.own.empty() && levels_.own[end] != levels_.own[begin]) break;
      if (end - begin >= kMaxSegmentBytes) break;
    }
    return end;
  }

  // What has no character takes the level of the outer of its neighbours, so it splits no run.
  Segment start_segment(std::size_t index, std::size_t begin, std::size_t end) const {
    const auto container_level = static_cast<BidiLevel>(is_rtl(paragraph_.style()));
    Segment segment{.level = container_level,
                    .paragraph_level = container_level,
                    .item = index,
                    .begin = begin,
                    .position = position_};
    if (levels_.own.empty()) return segment;
    segment.level = segment.paragraph_level = levels_.paragraph[std::min(begin, text_.size() - 1)];
    segment.bounds_isolate = levels_.isolates[index].has_value();
    if (segment.bounds_isolate) {
      segment.level = *levels_.isolates[index];
    } else if (begin < end) {
      segment.level = levels_.own[begin];
    } else if (begin > 0 && begin < text_.size()) {
      segment.level = std::min(levels_.own[begin - 1], levels_.own[begin]);
    }
    return segment;
  }

  void add_whole_item(std::size_t index) {
    const Item& item = paragraph_.items[index];
    if (item.begin < item.end) allow_break_before(item.begin);
    if (separates_letters(item)) last_text_.reset();
    segments_.push_back(start_segment(index, item.begin, item.end));
  }

  void add_text(std::size_t index, std::size_t begin, std::size_t end) {
    const Item& item = paragraph_.items[index];
    Segment segment = start_segment(index, begin, end);
    const bool is_combination =
        is_combined(item.style()) && text_.substr(begin, end - begin) != " ";
    segment.kind = is_combination ? Segment::Kind::Word : kind_of(text_.substr(begin));
    const std::string_view text =
        segment.kind == Segment::Kind::Tab ? " " : text_.substr(begin, end - begin);
    segment.glyphs = item.typesetter->shaper().shape(
        text, is_rtl(segment.level) ? css::Direction::Rtl : css::Direction::Ltr,
        segment.kind == Segment::Kind::Word ? joining_around(text_, begin, end) : Joining{});
    segment.inline_size = item.typesetter->width(segment.glyphs, item.spacing());
    position_ += segment.inline_size;

    allow_break_before(begin);
    kern_with_last_text(segment, begin);
    if (item.style().text_autospace == css::TextAutospace::Normal) add_autospace(item, begin);
    last_text_ = segments_.size();
    segments_.push_back(segment);
  }

  void kern_with_last_text(const Segment& segment, std::size_t begin) {
    if (!last_text_) return;
    Segment& last = segments_[*last_text_];
    Typesetter* typesetter = paragraph_.item_of(segment).typesetter;
    if (paragraph_.item_of(last).typesetter != typesetter || last.level != segment.level ||
        is_rtl(segment.level) || last.kind == Segment::Kind::Tab ||
        segment.kind == Segment::Kind::Tab) {
      return;
    }
    last.kerning = typesetter->kerning(last_code_point(text_.substr(0, begin)),
                                       first_code_point(text_.substr(begin)));
  }

  void add_autospace(const Item& item, std::size_t begin) {
    constexpr double kAutospace = 1.0 / 8;  // Of an ideograph's advance.
    if (last_text_ && takes_autospace(last_code_point(text_.substr(0, begin)),
                                      first_code_point(text_.substr(begin)))) {
      segments_[*last_text_].kerning += item.typesetter->primary_font().size() * kAutospace;
    }
  }

  // Segments with no characters may lie at `offset`. The break goes after the boxes that end there
  // and before those that start. The space before it, or else the innermost box round it, says
  // whether lines wrap.
  void allow_break_before(std::size_t offset) {
    const std::optional<std::size_t> previous = std::exchange(last_content_, segments_.size());
    if (!previous || opportunities_[offset] == BreakOpportunity::None) return;
    std::size_t place = *previous;
    int depth = 0;
    int least_depth = 0;
    for (std::size_t index = place + 1; index < segments_.size(); ++index) {
      const Item::Kind kind = paragraph_.item_of(segments_[index]).kind;
      if (kind == Item::Kind::Open) ++depth;
      if (kind == Item::Kind::Close) --depth;
      // Chromium keeps an out-of-flow box, and any box that starts before it, on the earlier line.
      if (depth > least_depth && kind != Item::Kind::OutOfFlow) continue;
      least_depth = depth;
      place = index;
    }
    const Item& before = paragraph_.item_of(segments_[*previous]);
    const Item& around = paragraph_.items[paragraph_.item_of(segments_[place]).parent];
    const bool ends_in_space =
        before.end == offset && (text_[offset - 1] == ' ' || text_[offset - 1] == '\t');
    segments_[place].can_break_after =
        is_word_break_element(before) ||
        (ends_in_space ? before.wraps_at_last_space : wraps(around.style()));
    segments_[*previous].takes_hyphen = opportunities_[offset] == BreakOpportunity::Hyphenated;
  }

  Paragraph& paragraph_;
  std::string_view text_;
  std::vector<Segment>& segments_;
  const std::vector<BreakOpportunity>& opportunities_;
  const TextLevels& levels_;
  double position_ = 0;
  std::optional<std::size_t> last_content_;  // The latest segment with characters.
  std::optional<std::size_t> last_text_;     // The segment that the next text may kern with.
};

}  // namespace

bool Paragraph::is_rigid() const {
  const auto may_give_way = [](const Item& item) {
    return wraps(item.style()) || item.kind == Item::Kind::Atomic || item.kind == Item::Kind::Float;
  };
  return std::ranges::none_of(items, may_give_way) &&
         std::ranges::none_of(segments, &Segment::can_break_after);
}

void cut_into_segments(Paragraph& paragraph, const std::vector<BreakOpportunity>& opportunities,
                       const TextLevels& levels) {
  Cutter(paragraph, opportunities, levels).cut();
}

}  // namespace askew::layout
