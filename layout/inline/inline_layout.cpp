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

std::unique_ptr<const Paragraph> make_paragraph(const Box& container, const LayoutInput& input) {
  auto paragraph = std::make_unique<Paragraph>();
  paragraph->has_line_height_quirk = input.document.quirks != dom::QuirksMode::Standard;
  collect_items(container, input.fonts, *paragraph);
  cut_into_segments(*paragraph,
                    find_break_opportunities(*paragraph, input.fonts.line_break_finder()),
                    find_bidi_levels(*paragraph));
  return paragraph;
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
double intrinsic_inline_size(Context& context, const Paragraph& paragraph,
                             std::optional<double> block_size, BreakPurpose purpose) {
  const bool is_max = purpose == BreakPurpose::MaxContent;
  const LineRoom room{.containing_block_size = block_size,
                      .inline_size = is_max ? std::numeric_limits<double>::infinity() : 0};
  double widest = 0;
  for (std::optional<LinePosition> start = LinePosition{}; start;) {
    const BrokenLine line = break_line(context, paragraph, *start, room, purpose);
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
  BrokenLine line = break_line(context, paragraph, start, room, BreakPurpose::Layout);
  if (line.next) {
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
                         style.overflow_x != css::Overflow::Visible &&
                         line.inline_size > room.inline_size + kFitTolerance;
  if ((is_clamped || overflows) && !line.slices.empty())
    truncate_line(paragraph, line, room.inline_size);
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

// What to add to each space.
// https://drafts.csswg.org/css-text-3/#justification
double justification_of(const css::Style& style, const BrokenLine& line, double room) {
  if (alignment_of(style, line) != css::TextAlign::Justify || line.inline_size >= room) return 0;
  double spaces = 0;
  for (const Slice& slice : line.slices) {
    for (const ShapedGlyph& glyph : slice.glyphs) spaces += glyph.is_space && !slice.hangs ? 1 : 0;
  }
  return spaces > 0 ? (room - line.inline_size) / spaces : 0;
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

// https://drafts.csswg.org/css-inline-3/#invisible-line-boxes
bool keeps_line_alive(const LineNode& node, const Paragraph& paragraph) {
  if (node.kind != LineNode::Kind::InlineBox) {
    return node.kind == LineNode::Kind::Text || node.kind == LineNode::Kind::Atomic ||
           node.kind == LineNode::Kind::Break;
  }
  const bool has_margin = node.edges.margin != LogicalEdges{} && !paragraph.has_line_height_quirk;
  return has_margin || (node.edges.border + node.edges.padding).inline_sum() > 0;
}

// Turns the aligned nodes of a line into its entries.
class EntryWriter {
 public:
  EntryWriter(const Paragraph& paragraph, const BrokenLine& broken, const LineRoom& room,
              Line& line)
      : paragraph_(paragraph), broken_(broken), room_(room), line_(line) {}

  void write(LineTree& tree, double left) {
    std::vector<std::optional<std::size_t>> entry_of(tree.size());
    std::vector<std::pair<const LineNode*, std::size_t>> floats;
    line_.entries.reserve(tree.size());
    for (std::size_t index = 1; index < tree.size(); ++index) {
      LineNode& node = tree[index];
      node.line_left += left;
      parent_ = entry_of[node.parent];
      entry_of[index] = line_.entries.size();
      if (node.kind == LineNode::Kind::Float) floats.emplace_back(&node, line_.entries.size());
      write_node(node);
    }
    std::sort(floats.begin(), floats.end(),
              [](auto a, auto b) { return a.first->logical_index < b.first->logical_index; });
    for (const auto& [node, entry] : floats) {
      line_.entries[entry].float_index = line_.floats.size();
      line_.floats.push_back(
          {node->item->box, node->follows_content ? node->inline_size_before : 0});
    }
  }

 private:
  LineEntry& add(Placed placed) {
    if (parent_) {
      placed.containing_block =
          LogicalSize{room_.containing_inline_size, room_.containing_block_size.value_or(0)};
    }
    line_.entries.push_back({.placed = std::move(placed), .parent = parent_});
    return line_.entries.back();
  }

  void write_node(LineNode& node) {
    const Box& box = *node.item->box;
    if (node.kind == LineNode::Kind::InlineBox) {
      write_inline_box(node);
    } else if (node.kind == LineNode::Kind::Text) {
      write_text(node);
    } else if (node.kind == LineNode::Kind::Atomic) {
      add({{node.line_left, node.baseline - atomic_baseline(node)},
           node.laid_out,
           node.edges.margin});
    } else if (node.kind == LineNode::Kind::Float) {
      add({});
    } else if (node.kind == LineNode::Kind::OutOfFlow) {
      add({.out_of_flow = &box, .static_position = static_position_of(node)});
    } else if (node.kind == LineNode::Kind::Break && box.kind == Box::Kind::LineBreak) {
      line_.clear = box.style->clear;
    }
  }

  void write_inline_box(const LineNode& node) {
    const Item& item = *node.item;
    const FontMetrics& font = item.typesetter->primary_font().metrics();
    const LogicalEdges around = node.edges.border + node.edges.padding;
    auto laid_out = std::make_shared<LaidOut>();
    Fragment& fragment = laid_out->fragment = fragment_for(*item.box);
    laid_out->writing_mode = paragraph_.style().writing_mode;
    laid_out->border = node.edges.border;
    laid_out->padding = node.edges.padding;
    const double text_block_size = line_.is_phantom ? 0 : font.ascent + font.descent;
    laid_out->box = {0, 0, node.inline_size, text_block_size + around.block_sum()};
    set_continuations(item, fragment);

    const double top = (line_.is_phantom ? 0 : node.baseline - font.ascent) - around.block_start;
    add({{node.line_left, top}, laid_out, node.edges.margin}).inline_box = laid_out;
  }

  // Lines are made one at a time, so the box's other parts are reckoned from its unbroken text.
  void set_continuations(const Item& open, Fragment& fragment) const {
    const Segment& first = paragraph_.segments[open.first_segment];
    const Segment& last = paragraph_.segments[paragraph_.items[open.partner].first_segment];
    const Segment& line_first = *broken_.slices.front().segment;
    const Segment& line_last = *broken_.slices.back().segment;
    if (&first >= &line_first && &last <= &line_last) return;
    const InlineEdges edges = inline_edges(*open.box, room_.containing_inline_size);
    const LogicalEdges around = edges.border + edges.padding;
    if (&first < &line_first) {
      fragment.continued_left =
          line_first.position - first.position + around[start_side(open.style())];
    }
    if (&last > &line_last) {
      fragment.continued_right = last.position - line_last.position - line_last.inline_size +
                                 around[end_side(open.style())];
    }
    if (is_rtl(open.style())) std::swap(fragment.continued_left, fragment.continued_right);
  }

  void write_text(LineNode& node) {
    const FontMetrics& font = node.item->typesetter->primary_font().metrics();
    double x = 0;
    for (GlyphRun& run : node.runs) {
      const double end = &run == &node.runs.back() ? node.inline_size : x + run.advance;
      auto laid_out = std::make_shared<LaidOut>();
      Fragment& fragment = laid_out->fragment;
      fragment.kind = Fragment::Kind::Text;
      fragment.role = Fragment::Role::Inline;
      fragment.node = node.item->box->node;
      laid_out->writing_mode = paragraph_.style().writing_mode;
      laid_out->box = {0, 0, std::max(0.0, end - x), font.ascent + font.descent};
      fragment.content = TextContent{std::make_shared<const GlyphRun>(std::move(run)), font.ascent,
                                     node.item->box->text_source, node.is_rtl};
      add({{node.line_left + x, node.baseline - font.ascent}, std::move(laid_out)});
      x = end;
    }
  }

  // A box that was a block would have started a line of its own.
  // https://drafts.csswg.org/css-position-3/#staticpos-rect
  StaticPosition static_position_of(const LineNode& node) const {
    const bool rtl = is_rtl(paragraph_.style());
    LogicalOffset point{node.line_left, 0};
    if (!node.item->style().was_inline) {
      point = {rtl ? room_.containing_inline_size : 0, node.follows_content ? line_.block_size : 0};
    }
    return {LogicalRect::at(point, {}),
            rtl ? StaticPosition::Edge::End : StaticPosition::Edge::Start};
  }

  const Paragraph& paragraph_;
  const BrokenLine& broken_;
  const LineRoom& room_;
  Line& line_;
  std::optional<std::size_t> parent_;
};

}  // namespace

InlineLayout::InlineLayout(Context& context, const Box& container)
    : context_(context), paragraph_(make_paragraph(container, context.input())) {}

InlineLayout::~InlineLayout() = default;

IntrinsicSizes InlineLayout::intrinsic_inline_sizes(std::optional<double> block_size) const {
  const double min =
      intrinsic_inline_size(context_, *paragraph_, block_size, BreakPurpose::MinContent);
  const double max =
      intrinsic_inline_size(context_, *paragraph_, block_size, BreakPurpose::MaxContent);
  return {min, std::max(min, max)};
}

Line InlineLayout::line(const LinePosition& start, const LineRoom& room) const {
  const Paragraph& paragraph = *paragraph_;
  BrokenLine broken = next_line(context_, paragraph, start, room);
  cut_short(paragraph, broken, room);
  LineTree tree = arrange_line(context_, paragraph, broken, room,
                               justification_of(paragraph.style(), broken, room.inline_size));

  Line line{.inline_size = broken.inline_size, .next = broken.next};
  line.is_phantom = std::none_of(tree.begin(), tree.end(), [&](const LineNode& node) {
    return keeps_line_alive(node, paragraph);
  });
  if (!line.is_phantom) {
    line.block_size = align_in_block_axis(paragraph, tree);
    line.baseline = tree.front().baseline;
  } else if (line.next) {
    line.next->is_first_line = start.is_first_line;
  }
  const double left = aligned_left(paragraph, broken, room, tree.front().inline_size);
  EntryWriter(paragraph, broken, room, line).write(tree, left);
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
