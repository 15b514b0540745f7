#include "layout/inline/inline_layout.h"

#include <algorithm>
#include <limits>

#include "base/limits.h"
#include "dom/document.h"
#include "layout/inline/balance.h"
#include "layout/inline/line_tree.h"
#include "layout/sizing.h"

namespace askew::layout {
namespace {

std::unique_ptr<const Paragraph> make_paragraph(const Box& container, Context& context,
                                                const css::StyledNode* first_line = nullptr) {
  const LayoutInput& input = context.input();
  auto paragraph = std::make_unique<Paragraph>();
  paragraph->has_line_height_quirk = input.document.quirks != dom::QuirksMode::Standard;
  paragraph->first_line = first_line;
  collect_items(container, context, *paragraph);
  cut_into_segments(*paragraph, find_break_opportunities(*paragraph, input.fonts),
                    find_bidi_levels(*paragraph));
  return paragraph;
}

// The place in `rest` that matches `position` in the first line's version of the same content.
// They have the same items, but `text-transform` may have changed how those are cut and shaped.
LinePosition after_first_line(const Paragraph& first, const Paragraph& rest,
                              LinePosition position) {
  if (position.segment >= first.segments.size()) {
    position.segment = rest.segments.size();
    return position;
  }
  const std::size_t item = first.segments[position.segment].item;
  const std::size_t end =
      item + 1 < rest.items.size() ? rest.items[item + 1].first_segment : rest.segments.size();
  position.segment = std::min(
      rest.items[item].first_segment + position.segment - first.items[item].first_segment, end - 1);
  if (position.offset >= rest.segments[position.segment].glyphs.size()) position.offset = 0;
  return position;
}

// The inline sizes of the floats that would share a line of unlimited inline size.
struct FloatRow {
  double left = 0;
  double right = 0;

  double inline_size() const { return left + right; }
  void clear(css::Clear side) {
    if (side == css::Clear::Left || side == css::Clear::Both) left = 0;
    if (side == css::Clear::Right || side == css::Clear::Both) right = 0;
  }
  void add(css::Float side, double inline_size) {
    (side == css::Float::Left ? left : right) += std::max(0.0, inline_size);
  }
};

// https://drafts.csswg.org/css-sizing-3/#intrinsic-sizes
double intrinsic_inline_size(Context& context, const Paragraph& first, const Paragraph& rest,
                             std::optional<double> block_size, BreakPurpose purpose) {
  const bool is_max = purpose == BreakPurpose::MaxContent;
  const LineRoom room{.containing_block_size = block_size,
                      .inline_size = is_max ? std::numeric_limits<double>::infinity() : 0};
  double widest = 0;
  BrokenLine line;
  for (std::optional<LinePosition> start = LinePosition{}; start;) {
    const Paragraph& paragraph = start->is_first_line ? first : rest;
    line = break_line(context, paragraph, *start, room, purpose, std::move(line.slices));
    FloatRow floats;
    for (const Slice& slice : line.slices) {
      const Item& item = paragraph.item_of(*slice.segment);
      if (item.kind != Item::Kind::Float) continue;
      const IntrinsicSizes inline_sizes = context.contribution(*item.box, block_size);
      widest = std::max(
          widest, is_max ? line.inline_size + floats.inline_size() : inline_sizes.min_content);
      floats.clear(item.style().clear);
      if (is_max) floats.add(item.style().float_side, inline_sizes.max_content);
    }
    widest = std::max(widest, line.inline_size + floats.inline_size());
    start = line.next;
    if (start && paragraph.first_line) start = after_first_line(first, rest, *start);
  }
  return std::min(widest, kMaxLength);
}

BrokenLine next_line(Context& context, const Paragraph& paragraph, const LinePosition& start,
                     LineRoom room) {
  limits::kLines.enforce(start.lines_before, context.input().document.file);
  std::optional<double> balanced = start.balanced_inline_size;
  if (start.lines_before == 0 && paragraph.style().text_wrap_style == css::TextWrapStyle::Balance &&
      room.inline_size == room.containing_inline_size) {
    balanced = balanced_inline_size(context, paragraph, room);
  }
  room.inline_size = std::min(room.inline_size, balanced.value_or(room.inline_size));
  std::optional<double> pretty;
  if (paragraph.style().text_wrap_style == css::TextWrapStyle::Pretty) {
    pretty = pretty_inline_size(context, paragraph, start, room);
  }
  room.inline_size = pretty.value_or(room.inline_size);
  BrokenLine line = break_line(context, paragraph, start, room, BreakPurpose::Layout);
  if (line.next) {
    line.next->avoids_orphan = pretty.has_value();
    line.next->lines_before = start.lines_before + 1;
    line.next->balanced_inline_size = balanced;
  }
  return line;
}

// For `text-overflow` and `-webkit-line-clamp`.
void cut_short(const Paragraph& paragraph, BrokenLine& line, const LineRoom& room) {
  const css::Style& style = paragraph.style();
  const bool is_clamped = line.next && line.next->lines_before == style.line_clamp;
  if (is_clamped) line.next.reset();
  const bool overflows = style.text_overflow == css::TextOverflow::Ellipsis &&
                         (is_vertical(style.writing_mode) ? style.overflow_y : style.overflow_x) !=
                             css::Overflow::Visible &&
                         line.inline_size > room.inline_size + kFitTolerance;
  if ((is_clamped || overflows) && !line.slices.empty()) {
    truncate_line(paragraph, line, room.inline_size);
  }
}

// https://drafts.csswg.org/css-text-3/#text-align-last-property
css::TextAlign alignment_of(const css::Style& style, const BrokenLine& line) {
  if (!line.is_last) return style.text_align;
  switch (style.text_align_last) {
    case css::TextAlignLast::Start: return css::TextAlign::Start;
    case css::TextAlignLast::End: return css::TextAlign::End;
    case css::TextAlignLast::Left: return css::TextAlign::Left;
    case css::TextAlignLast::Right: return css::TextAlign::Right;
    case css::TextAlignLast::Center: return css::TextAlign::Center;
    case css::TextAlignLast::Justify: return css::TextAlign::Justify;
    case css::TextAlignLast::Auto: break;
  }
  return style.text_align == css::TextAlign::Justify ? css::TextAlign::Start : style.text_align;
}

// How much of the free room goes before the start of the line.
// https://drafts.csswg.org/css-text-3/#text-align-property
double share_before(css::TextAlign align, bool rtl) {
  switch (align) {
    case css::TextAlign::Start:
    case css::TextAlign::Justify: return 0;
    case css::TextAlign::End: return 1;
    case css::TextAlign::Left:
    case css::TextAlign::LegacyLeft: return rtl ? 1 : 0;
    case css::TextAlign::Right:
    case css::TextAlign::LegacyRight: return rtl ? 0 : 1;
    case css::TextAlign::Center:
    case css::TextAlign::LegacyCenter: break;
  }
  return 0.5;
}

// Where the left end of the content is, from the content box's left edge.
double aligned_left(const Paragraph& paragraph, const BrokenLine& line, const LineRoom& room,
                    double content_inline_size) {
  const bool rtl = line.slices.empty() ? is_rtl(paragraph.style())
                                       : is_rtl(line.slices.front().segment->paragraph_level);
  const double free = std::max(0.0, room.inline_size - line.inline_size);
  const double before =
      line.indent + snap(free * share_before(alignment_of(paragraph.style(), line), rtl));
  return room.line_left + (rtl ? room.inline_size - before - content_inline_size : before);
}

// It has not wrapped, and stands at the left.
bool ignores_room(const Paragraph& paragraph, const BrokenLine& line) {
  const bool rtl = is_rtl(paragraph.style()) ||
                   (!line.slices.empty() && is_rtl(line.slices.front().segment->paragraph_level));
  const css::TextAlign align = alignment_of(paragraph.style(), line);
  return line.is_last && !line.has_ellipsis && !rtl && align != css::TextAlign::Justify &&
         share_before(align, rtl) == 0;
}

// https://drafts.csswg.org/css-inline-3/#invisible-line-boxes
bool keeps_line_alive(const LineNode& node, const Paragraph& paragraph) {
  if (node.kind != LineNode::Kind::InlineBox) {
    return node.kind == LineNode::Kind::Text || node.kind == LineNode::Kind::Atomic ||
           node.kind == LineNode::Kind::Break;
  }
  const bool has_margin = node.edges.margin != LogicalEdges{} && !paragraph.has_line_height_quirk;
  return has_margin || (node.edges.border + node.edges.padding).inline_sum() > 0;
}

// Takes the leading, and perhaps more, from the outer sides of a block's first and last lines.
// https://drafts.csswg.org/css-inline-3/#text-box-trim
void trim_line(const Paragraph& paragraph, bool is_first, LineTree& tree, Line& line) {
  const Item& container = paragraph.items[Paragraph::kContainer];
  const bool at_start = is_first && container.box->trims_first_line;
  const bool at_end = !line.next && container.box->trims_last_line;
  if (!at_start && !at_end) return;
  const TextEdges text = text_edges(paragraph, container.typesetter->primary_font().metrics(),
                                    container.style().text_box_edge);
  const double baseline = tree.front().baseline;
  if (has_flipped_lines(paragraph) ? at_start : at_end) line.block_size = baseline + text.under;
  if (has_flipped_lines(paragraph) ? at_end : at_start) {
    for (LineNode& node : tree) node.baseline -= baseline - text.over;
    line.block_size -= baseline - text.over;
  }
  line.block_size = std::max(line.block_size, 0.0);
}

}  // namespace

InlineLayout::InlineLayout(Context& context, const Box& container)
    : paragraph_(make_paragraph(container, context)) {
  if (container.first_line()) {
    first_line_paragraph_ = make_paragraph(container, context, container.first_line());
  }
}

InlineLayout::~InlineLayout() = default;

IntrinsicSizes InlineLayout::intrinsic_inline_sizes(Context& context,
                                                    std::optional<double> block_size) const {
  const Paragraph& first = first_line_paragraph_ ? *first_line_paragraph_ : *paragraph_;
  const double max =
      intrinsic_inline_size(context, first, *paragraph_, block_size, BreakPurpose::MaxContent);
  if (first.is_rigid() && paragraph_->is_rigid()) return {max, max};
  const double min =
      intrinsic_inline_size(context, first, *paragraph_, block_size, BreakPurpose::MinContent);
  return {min, std::max(min, max)};
}

Line InlineLayout::line(Context& context, const LinePosition& start, const LineRoom& room,
                        LineDetail detail) const {
  const Paragraph& paragraph =
      first_line_paragraph_ && start.lines_before == 0 ? *first_line_paragraph_ : *paragraph_;
  BrokenLine broken = next_line(context, paragraph, start, room);
  cut_short(paragraph, broken, room);
  if (alignment_of(paragraph.style(), broken) == css::TextAlign::Justify) {
    justify_line(paragraph, broken, room.inline_size);
  }
  LineTree tree = arrange_line(context, paragraph, broken, room, detail);

  Line line{.inline_size = broken.inline_size, .next = broken.next};
  if (line.next && paragraph.first_line) {
    line.next = after_first_line(paragraph, *paragraph_, *line.next);
  }
  line.is_phantom = std::none_of(tree.begin(), tree.end(), [&](const LineNode& node) {
    return keeps_line_alive(node, paragraph);
  });
  if (!line.is_phantom) {
    line.block_size = align_in_block_axis(paragraph, tree);
    trim_line(paragraph, start.is_first_line, tree, line);
    const double from_over = tree.front().baseline;
    line.baseline = has_flipped_lines(paragraph) ? line.block_size - from_over : from_over;
  } else if (line.next) {
    line.next->is_first_line = start.is_first_line;
  }
  const double left = aligned_left(paragraph, broken, room, tree.front().inline_size);
  if (detail == LineDetail::Entries) {
    write_entries(paragraph, broken, room, tree, left, line);
  } else {
    line.extent = measure_entries(paragraph, tree, left, line);
    line.ignores_room = ignores_room(paragraph, broken);
  }
  return line;
}

void append_line(Line line, LogicalOffset origin, std::vector<Placed>& children) {
  for (const LineEntry& entry : line.entries) {
    Placed placed = entry.placed;
    LogicalOffset shift = entry.parent ? -line.entries[*entry.parent].placed.offset : origin;
    if (entry.float_index) {
      placed = line.floats[*entry.float_index].placed;
      if (entry.parent) placed.containing_block = entry.placed.containing_block;
      shift += -origin;
    }
    placed.offset += shift;
    placed.static_position.area = placed.static_position.area.moved(shift);
    auto& siblings = entry.parent ? line.entries[*entry.parent].inline_box->children : children;
    siblings.push_back(std::move(placed));
  }
}

}  // namespace askew::layout
