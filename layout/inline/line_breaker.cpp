#include "layout/inline/line_breaker.h"

#include <algorithm>
#include <cmath>

namespace askew::layout {
namespace {

// Adds up a line as its fragments will: each item's text is rounded up to a whole step.
class Ruler {
 public:
  explicit Ruler(double start) : settled_(start) {}

  double inline_size() const { return running_ == 0 ? settled_ : settled_ + snap_up(running_); }
  void add(std::size_t item, double inline_size) {
    if (item != item_) {
      settled_ = this->inline_size();
      running_ = 0;
      item_ = item;
    }
    running_ += inline_size;
  }

 private:
  double settled_;
  double running_ = 0;
  std::size_t item_ = 0;
};

// `count` glyphs of a segment, from the one that is `start` from its logical start.
std::span<const ShapedGlyph> logical_part(const Segment& segment,
                                          std::span<const ShapedGlyph> glyphs, std::size_t start,
                                          std::size_t count) {
  return glyphs.subspan(is_rtl(segment.level) ? glyphs.size() - start - count : start, count);
}

// Shortens a word to the whole characters that fit in `room`, keeping at least `min_characters`.
void shorten(const Item& item, Slice& slice, double room, std::size_t min_characters) {
  const std::span<const ShapedGlyph> all = slice.glyphs;
  const auto glyph = [&](std::size_t index) { return logical_part(*slice.segment, all, index, 1); };
  std::size_t kept = 0;
  std::size_t characters = 0;
  double inline_size = 0;
  slice.inline_size = slice.padding = 0;
  for (std::size_t count = 1; count <= all.size(); ++count) {
    inline_size += item.typesetter->width(glyph(count - 1), item.spacing());
    if (count < all.size() && glyph(count)[0].cluster == glyph(count - 1)[0].cluster) continue;
    if (inline_size > room + kFitTolerance && characters >= min_characters) break;
    kept = count;
    ++characters;
    slice.inline_size = inline_size;
  }
  slice.glyphs = logical_part(*slice.segment, all, 0, kept);
}

Slice hyphen_after(const Paragraph& paragraph, const Segment& segment) {
  const Item& item = paragraph.item_of(segment);
  Shaper& shaper = item.typesetter->shaper();
  const char* const usual = shaper.slot(0).face().has_glyph(U'\u2010') ? "\u2010" : "-";
  const ShapedWord& hyphen =
      shaper.shape(item.style().hyphenate_character.value_or(usual), css::Direction::Ltr);
  return {&segment, hyphen, item.typesetter->width(hyphen, item.spacing())};
}

// The edges that `box-decoration-break: clone` repeats at a break before this segment.
double cloned_edges(const Paragraph& paragraph, std::size_t segment,
                    LogicalSide (*side_of)(const css::Style&), const LineRoom& room) {
  if (!paragraph.clones_edges || segment >= paragraph.segments.size()) return 0;
  const Item& item = paragraph.item_of(paragraph.segments[segment]);
  double total = 0;
  for (std::size_t open = item.kind == Item::Kind::Close ? item.partner : item.parent;
       open != Paragraph::kContainer; open = paragraph.items[open].parent) {
    const Box& box = *paragraph.items[open].box;
    if (box.style->box_decoration_break != css::BoxDecorationBreak::Clone) continue;
    total += inline_edges(box, room.containing_inline_size)[side_of(*box.style)];
  }
  return total;
}

// Takes segments until one does not fit, then goes back to the last place where it could break.
class LineBreaker {
 public:
  LineBreaker(Context& context, const Paragraph& paragraph, const LineRoom& room,
              BreakPurpose purpose, double indent, std::vector<Slice> spare)
      : context_(context),
        paragraph_(paragraph),
        room_(room),
        purpose_(purpose),
        line_{.slices = std::move(spare), .indent = indent},
        state_{.full = Ruler(indent), .trimmed = Ruler(indent)} {}

  BrokenLine take_line(const LinePosition& start) && {
    const std::vector<Segment>& segments = paragraph_.segments;
    state_.full = state_.trimmed =
        Ruler(line_.indent + cloned_edges(paragraph_, start.segment, start_side, room_));
    constexpr std::size_t kUsualSlices = 48;
    line_.slices.clear();
    line_.slices.reserve(std::min(segments.size() - start.segment, kUsualSlices));
    for (std::size_t index = start.segment; index < segments.size(); ++index) {
      const Segment& segment = segments[index];
      const std::size_t offset = index == start.segment ? start.offset : 0;
      if (ends_before(segment)) return finish(LinePosition{index, 0, false, true});
      const State before = state_;
      add(measure(segment, offset));

      if (segment.kind != Segment::Kind::WholeItem && is_solid(segment) &&
          !fits(state_.trimmed.inline_size())) {
        if (last_opportunity_) return break_at(*last_opportunity_);
        if (const auto next = break_within_word(before, index, offset)) return finish(next);
      }
      if (segment.can_break_after && state_.has_content) {
        const Segment* word = hyphenated_before(index + 1);
        const double hyphen = word ? hyphen_after(paragraph_, *word).inline_size : 0;
        const Opportunity here{state_, index + 1};
        if (!fits(state_.trimmed.inline_size() + hyphen)) {
          return break_at(last_opportunity_.value_or(here));
        }
        last_opportunity_ = here;
      }
      if (line_.is_last && is_too_long()) return break_at(*last_opportunity_);
    }
    if (is_too_long()) return break_at(*last_opportunity_);
    line_.is_last = true;
    return finish(std::nullopt);
  }

 private:
  struct State {
    Ruler full;
    Ruler trimmed;  // Without the spaces that would be removed, or hang, if the line ended here.
    std::size_t slice_count = 0;
    bool has_content = false;
  };
  struct Opportunity {
    State state;
    std::size_t next_segment;
  };

  bool fits(double inline_size) const { return inline_size <= room_.inline_size + kFitTolerance; }
  bool is_too_long() const { return last_opportunity_ && !fits(state_.trimmed.inline_size()); }

  // The text that takes a hyphen if the line breaks before this segment, or null.
  const Segment* hyphenated_before(std::size_t index) const {
    for (std::size_t count = 0; count < line_.slices.size(); ++count) {
      const Segment& segment = paragraph_.segments[index - 1 - count];
      if (segment.kind != Segment::Kind::WholeItem) {
        return segment.takes_hyphen ? &segment : nullptr;
      }
      const Item::Kind kind = paragraph_.item_of(segment).kind;
      if (kind == Item::Kind::Atomic || kind == Item::Kind::Break) break;
    }
    return nullptr;
  }

  // Boxes that end straight after a forced break end on its line.
  bool ends_before(const Segment& segment) const {
    return line_.is_last && paragraph_.item_of(segment).kind != Item::Kind::Close;
  }

  bool is_collapsible(const Segment& segment) const {
    return segment.kind == Segment::Kind::Spaces &&
           collapses_spaces(paragraph_.item_of(segment).style());
  }

  bool can_hang(const Segment& segment) const {
    if (segment.kind == Segment::Kind::Word || segment.kind == Segment::Kind::WholeItem) {
      return false;
    }
    const css::Style& style = paragraph_.item_of(segment).style();
    if (collapses_spaces(style)) {
      // Chromium counts them in intrinsic sizes.
      return segment.kind == Segment::Kind::IdeographicSpaces && wraps(style) &&
             purpose_ == BreakPurpose::Layout;
    }
    return style.white_space_collapse == css::WhiteSpaceCollapse::Preserve && wraps(style);
  }

  // Whether it keeps the spaces before it from being at the end of the line.
  bool is_solid(const Segment& segment) const {
    if (segment.kind != Segment::Kind::WholeItem) {
      return !is_collapsible(segment) && !can_hang(segment);
    }
    return paragraph_.item_of(segment).kind == Item::Kind::Atomic;
  }

  Slice measure(const Segment& segment, std::size_t offset) const {
    const Item& item = paragraph_.item_of(segment);
    Slice slice{&segment, segment.glyphs, segment.inline_size, 0, state_.trimmed.inline_size()};
    if (offset > 0) {
      slice.glyphs = logical_part(segment, segment.glyphs, offset, segment.glyphs.size() - offset);
      slice.inline_size = item.typesetter->width(slice.glyphs, item.spacing());
    } else if (segment.kind == Segment::Kind::Tab) {
      slice.inline_size = tab_inline_size(item.style().tab_size);
      slice.padding = slice.inline_size - segment.inline_size;
    } else if (item.kind == Item::Kind::Atomic) {
      slice.inline_size = atomic_inline_size(*item.box);
    } else if (item.has_edges) {
      const LogicalSide side =
          item.kind == Item::Kind::Open ? start_side(item.style()) : end_side(item.style());
      slice.inline_size = inline_edges(*item.box, room_.containing_inline_size)[side];
    }
    return slice;
  }

  // https://drafts.csswg.org/css-text-3/#white-space-phase-2
  double tab_inline_size(css::TabSize size) const {
    const Item& block = paragraph_.items[Paragraph::kContainer];
    const double space_inline_size = block.typesetter->width(
        block.typesetter->shaper().shape(" ", css::Direction::Ltr), block.spacing());
    const double interval = size.amount * (size.is_length ? 1 : space_inline_size);
    if (!(interval > 0)) return 0;
    const double position = room_.line_left + state_.full.inline_size();
    const double distance = (std::floor(position / interval) + 1) * interval - position;
    return std::min(distance < space_inline_size / 2 ? distance + interval : distance, kMaxLength);
  }

  double atomic_inline_size(const Box& box) const {
    if (purpose_ == BreakPurpose::Layout) {
      return lay_out_atomic(context_, box, room_)->size().inline_size +
             margins_of(*box.style, room_.containing_inline_size).inline_sum();
    }
    const IntrinsicSizes inline_sizes = context_.contribution(box, room_.containing_block_size);
    return purpose_ == BreakPurpose::MinContent ? inline_sizes.min_content
                                                : inline_sizes.max_content;
  }

  void add(Slice slice) {
    const Segment& segment = *slice.segment;
    if (!state_.has_content && is_collapsible(segment)) return;
    state_.full.add(segment.item, slice.inline_size);
    if (is_solid(segment)) {
      state_.trimmed = state_.full;
    } else if (segment.kind == Segment::Kind::WholeItem) {
      state_.trimmed.add(segment.item, slice.inline_size);
    }
    state_.full.add(segment.item, segment.kerning);
    slice.inline_size += segment.kerning;
    slice.padding += segment.kerning;

    state_.has_content |= is_solid(segment) || can_hang(segment);
    line_.is_last |= paragraph_.item_of(segment).kind == Item::Kind::Break;
    line_.slices.push_back(slice);
    ++state_.slice_count;
  }

  void rewind(const State& state) {
    state_ = state;
    line_.slices.resize(state.slice_count);
    line_.is_last = false;
  }

  BrokenLine break_at(const Opportunity& opportunity) {
    rewind(opportunity.state);
    if (const Segment* word = hyphenated_before(opportunity.next_segment)) {
      // It goes inside any boxes that end at the break.
      const auto place =
          line_.slices.size() - (&paragraph_.segments[opportunity.next_segment - 1] - word);
      add(hyphen_after(paragraph_, *word));
      std::rotate(line_.slices.begin() + place, line_.slices.end() - 1, line_.slices.end());
    }
    return finish(LinePosition{opportunity.next_segment, 0, false});
  }

  // https://drafts.csswg.org/css-text-3/#overflow-wrap-property
  bool may_break_anywhere(const css::Style& style) const {
    if (!wraps(style)) return false;
    if (style.overflow_wrap == css::OverflowWrap::BreakWord && purpose_ == BreakPurpose::Layout) {
      return true;
    }
    return style.overflow_wrap == css::OverflowWrap::Anywhere ||
           style.word_break == css::WordBreak::BreakWord;
  }

  // Whether the text before the last slice allows a break after any character.
  bool follows_breakable_text() const {
    const auto text = std::find_if(line_.slices.rbegin() + 1, line_.slices.rend(),
                                   [](const Slice& slice) { return !slice.glyphs.empty(); });
    return text != line_.slices.rend() &&
           may_break_anywhere(paragraph_.item_of(*text->segment).style());
  }

  // Cuts the word that was just added, if its style allows, and gives where the next line starts.
  std::optional<LinePosition> break_within_word(const State& before, std::size_t index,
                                                std::size_t offset) {
    Slice slice = line_.slices.back();
    const Item& item = paragraph_.item_of(*slice.segment);
    const bool may_break_before = before.has_content && follows_breakable_text();
    const std::size_t whole = slice.glyphs.size();
    if (may_break_anywhere(item.style())) {
      shorten(item, slice, room_.inline_size - before.full.inline_size(), may_break_before ? 0 : 1);
    } else if (may_break_before) {
      slice.glyphs = {};
    }
    if (slice.glyphs.size() == whole) return std::nullopt;

    rewind(before);
    if (!slice.glyphs.empty()) {
      add(slice);
      return LinePosition{index, offset + slice.glyphs.size(), false};
    }
    while (paragraph_.item_of(*line_.slices.back().segment).kind == Item::Kind::Open) {
      state_.trimmed = Ruler(line_.slices.back().inline_size_before);
      line_.slices.pop_back();
      --index;
    }
    return LinePosition{index, 0, false};
  }

  // https://drafts.csswg.org/css-text-3/#white-space-phase-2
  BrokenLine finish(std::optional<LinePosition> next) {
    std::vector<Slice>& slices = line_.slices;
    bool has_hanging_space = false;
    bool has_preserved_space = false;
    for (std::size_t index = slices.size(); index-- > 0;) {
      Slice& slice = slices[index];
      if (is_solid(*slice.segment)) {
        if (has_hanging_space) break;
        slice.inline_size -= slice.segment->kerning;
        slice.padding -= slice.segment->kerning;
        break;
      }
      const Segment& segment = *slice.segment;
      slice.hangs = can_hang(segment) || (has_hanging_space && is_collapsible(segment));
      has_hanging_space |= slice.hangs;
      has_preserved_space |= slice.hangs && !collapses_spaces(paragraph_.item_of(segment).style());
      if (is_collapsible(segment) && !slice.hangs) slices.erase(slices.begin() + index);
    }
    line_.inline_size = state_.trimmed.inline_size();
    // As in Chromium, these have had no say in where the line breaks.
    if (next) line_.inline_size += cloned_edges(paragraph_, next->segment, end_side, room_);
    // Before a forced break, spaces hang only as far as they overflow.
    if (has_preserved_space && line_.is_last) {
      line_.inline_size =
          std::max(line_.inline_size, std::min(state_.full.inline_size(), room_.inline_size));
    }
    line_.next = next;
    return std::move(line_);
  }

  Context& context_;
  const Paragraph& paragraph_;
  const LineRoom& room_;
  const BreakPurpose purpose_;
  BrokenLine line_;
  State state_;
  std::optional<Opportunity> last_opportunity_;
};

}  // namespace

BrokenLine break_line(Context& context, const Paragraph& paragraph, const LinePosition& start,
                      const LineRoom& room, BreakPurpose purpose, std::vector<Slice> spare) {
  // https://drafts.csswg.org/css-text-3/#text-indent-property
  const css::TextIndent& wanted = paragraph.style().text_indent;
  const bool is_first = start.is_first_line || (wanted.each_line && start.follows_forced_break);
  const double indent =
      is_first != wanted.hanging ? snap(wanted.length.resolve(room.containing_inline_size)) : 0;
  return LineBreaker(context, paragraph, room, purpose, indent, std::move(spare)).take_line(start);
}

std::span<const ShapedGlyph> ellipsis_glyphs(const Paragraph& paragraph) {
  Shaper& shaper = paragraph.items[Paragraph::kContainer].typesetter->shaper();
  return shaper.shape(shaper.slot(0).face().has_glyph(U'…') ? "…" : "...", css::Direction::Ltr);
}

void truncate_line(const Paragraph& paragraph, BrokenLine& line, double room) {
  const double ellipsis =
      paragraph.items[Paragraph::kContainer].typesetter->width(ellipsis_glyphs(paragraph), {});
  double left = room - snap_up(ellipsis) - line.indent;
  bool is_cut = false;
  // The first character or atomic inline stays, whatever its inline size.
  bool has_content = false;
  std::vector<Slice> kept;
  for (Slice slice : line.slices) {
    const Item& item = paragraph.item_of(*slice.segment);
    if (item.kind == Item::Kind::Float || item.kind == Item::Kind::OutOfFlow) {
      kept.push_back(slice);
      continue;
    }
    if (is_cut) continue;
    is_cut = slice.inline_size > left;
    if (is_cut && item.kind == Item::Kind::Text) {
      shorten(item, slice, left, has_content ? 0 : 1);
    } else if (is_cut && has_content) {
      continue;
    }
    has_content |= item.kind == Item::Kind::Text || item.kind == Item::Kind::Atomic;
    left -= slice.inline_size;
    kept.push_back(slice);
  }
  line.slices = std::move(kept);
  line.has_ellipsis = true;
}

LogicalSide start_side(const css::Style& style) {
  return is_rtl(style) ? LogicalSide::LineRight : LogicalSide::LineLeft;
}
LogicalSide end_side(const css::Style& style) {
  return is_rtl(style) ? LogicalSide::LineLeft : LogicalSide::LineRight;
}

InlineEdges inline_edges(const Box& box, double containing_inline_size) {
  const css::Style& style = *box.style;
  InlineEdges edges{margins_of(style, containing_inline_size), borders_of(style),
                    padding_of(style, containing_inline_size)};
  edges.margin.block_start = edges.margin.block_end = 0;
  if (style.box_decoration_break == css::BoxDecorationBreak::Clone) return edges;
  if (box.continues_before) edges.drop(start_side(style));
  if (box.continues_after) edges.drop(end_side(style));
  return edges;
}

std::shared_ptr<const LaidOut> lay_out_atomic(Context& context, const Box& box,
                                              const LineRoom& room) {
  return context.lay_out(box, {.containing_inline_size = room.containing_inline_size,
                               .containing_block_size = room.containing_block_size,
                               .available_inline_size = room.containing_inline_size,
                               .shrink_to_fit = true});
}

}  // namespace askew::layout
