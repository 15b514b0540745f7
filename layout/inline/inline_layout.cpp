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
  cut_into_pieces(*paragraph, find_break_opportunities(*paragraph, input.fonts.line_break_finder()),
                  find_bidi_levels(*paragraph));
  return paragraph;
}

// The widths of the floats that would share a line of unlimited width.
struct FloatRow {
  double left = 0;
  double right = 0;

  double width() const { return left + right; }
  void clear(css::Clear side) {
    if (side == css::Clear::Left || side == css::Clear::Both) left = 0;
    if (side == css::Clear::Right || side == css::Clear::Both) right = 0;
  }
  void add(css::Float side, double width) {
    (side == css::Float::Left ? left : right) += std::max(0.0, width);
  }
};

// https://drafts.csswg.org/css-sizing-3/#intrinsic-sizes
double intrinsic_width(Context& context, const Paragraph& paragraph, std::optional<double> height,
                       BreakPurpose purpose) {
  const bool is_max = purpose == BreakPurpose::MaxContent;
  const LineRoom room{.containing_height = height,
                      .width = is_max ? std::numeric_limits<double>::infinity() : 0};
  double widest = 0;
  for (std::optional<LinePosition> start = LinePosition{}; start;) {
    const BrokenLine line = break_line(context, paragraph, *start, room, purpose);
    FloatRow floats;
    for (const Slice& slice : line.slices) {
      const Item& item = paragraph.item_of(*slice.piece);
      if (item.kind != Item::Kind::Float) continue;
      const IntrinsicWidths widths = context.contribution(*item.box, height);
      widest = std::max(widest, is_max ? line.width + floats.width() : widths.min_content);
      floats.clear(item.style().clear);
      if (is_max) floats.add(item.style().float_side, widths.max_content);
    }
    widest = std::max(widest, line.width + floats.width());
    start = line.next;
  }
  return std::min(widest, kMaxLength);
}

BrokenLine next_line(Context& context, const Paragraph& paragraph, const LinePosition& start,
                     LineRoom room) {
  limits::kLines.enforce(start.lines_before, context.input().document.file);
  std::optional<double> balanced = start.balanced_width;
  if (start.lines_before == 0 && paragraph.style().text_wrap_style == css::TextWrapStyle::Balance &&
      room.width == room.containing_width) {
    balanced = balanced_width(context, paragraph, room);
  }
  room.width = std::min(room.width, balanced.value_or(room.width));
  BrokenLine line = break_line(context, paragraph, start, room, BreakPurpose::Layout);
  if (line.next) {
    line.next->lines_before = start.lines_before + 1;
    line.next->balanced_width = balanced;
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
                         line.width > room.width + kFitTolerance;
  if ((is_clamped || overflows) && !line.slices.empty()) truncate_line(paragraph, line, room.width);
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
  if (alignment_of(style, line) != css::TextAlign::Justify || line.width >= room) return 0;
  double spaces = 0;
  for (const Slice& slice : line.slices) {
    for (const ShapedGlyph& glyph : slice.glyphs) spaces += glyph.is_space && !slice.hangs ? 1 : 0;
  }
  return spaces > 0 ? (room - line.width) / spaces : 0;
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
                    double content_width) {
  const bool rtl = line.slices.empty() ? is_rtl(paragraph.style())
                                       : is_rtl(line.slices.front().piece->paragraph_level);
  const double free = std::max(0.0, room.width - line.width);
  const double before =
      line.indent + snap(free * share_before(alignment_of(paragraph.style(), line), rtl));
  return room.left + (rtl ? room.width - before - content_width : before);
}

// https://drafts.csswg.org/css-inline-3/#invisible-line-boxes
bool keeps_line_alive(const LineNode& node, const Paragraph& paragraph) {
  if (node.kind != LineNode::Kind::InlineBox) {
    return node.kind == LineNode::Kind::Text || node.kind == LineNode::Kind::Atomic ||
           node.kind == LineNode::Kind::Break;
  }
  const bool has_margin = node.edges.margin != Edges{} && !paragraph.has_line_height_quirk;
  return has_margin || (node.edges.border + node.edges.padding).horizontal() > 0;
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
      node.left += left;
      parent_ = entry_of[node.parent];
      entry_of[index] = line_.entries.size();
      if (node.kind == LineNode::Kind::Float) floats.emplace_back(&node, line_.entries.size());
      write_node(node);
    }
    std::sort(floats.begin(), floats.end(),
              [](auto a, auto b) { return a.first->logical_index < b.first->logical_index; });
    for (const auto& [node, entry] : floats) {
      line_.entries[entry].float_index = line_.floats.size();
      line_.floats.push_back({node->item->box, node->follows_content ? node->width_before : 0});
    }
  }

 private:
  LineEntry& add(Placed placed) {
    if (parent_) {
      placed.containing_block = Size{room_.containing_width, room_.containing_height.value_or(0)};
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
      add({{node.left, node.baseline - atomic_baseline(node)}, node.laid_out, node.edges.margin});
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
    const Edges around = node.edges.border + node.edges.padding;
    auto laid_out = std::make_shared<LaidOut>();
    Fragment& fragment = laid_out->fragment = fragment_for(*item.box);
    fragment.border = node.edges.border;
    fragment.padding = node.edges.padding;
    const double text_height = line_.is_phantom ? 0 : font.ascent + font.descent;
    fragment.box = {0, 0, node.width, text_height + around.vertical()};
    set_continuations(item, fragment);

    const double top = (line_.is_phantom ? 0 : node.baseline - font.ascent) - around.top;
    add({{node.left, top}, laid_out, node.edges.margin}).inline_box = laid_out;
  }

  // Lines are made one at a time, so the box's other parts are reckoned from its unbroken text.
  void set_continuations(const Item& open, Fragment& fragment) const {
    const Piece& first = paragraph_.pieces[open.first_piece];
    const Piece& last = paragraph_.pieces[paragraph_.items[open.partner].first_piece];
    const Piece& line_first = *broken_.slices.front().piece;
    const Piece& line_last = *broken_.slices.back().piece;
    if (&first >= &line_first && &last <= &line_last) return;
    const InlineEdges edges = inline_edges(*open.box, room_.containing_width);
    const Edges around = edges.border + edges.padding;
    if (&first < &line_first) {
      fragment.continued_left =
          line_first.position - first.position + around[start_side(open.style())];
    }
    if (&last > &line_last) {
      fragment.continued_right =
          last.position - line_last.position - line_last.width + around[end_side(open.style())];
    }
    if (is_rtl(open.style())) std::swap(fragment.continued_left, fragment.continued_right);
  }

  void write_text(LineNode& node) {
    const FontMetrics& font = node.item->typesetter->primary_font().metrics();
    double x = 0;
    for (GlyphRun& run : node.runs) {
      const double end = &run == &node.runs.back() ? node.width : x + run.advance;
      auto laid_out = std::make_shared<LaidOut>();
      Fragment& fragment = laid_out->fragment;
      fragment.kind = Fragment::Kind::Text;
      fragment.placement = Fragment::Placement::Inline;
      fragment.node = node.item->box->node;
      fragment.box = {0, 0, std::max(0.0, end - x), font.ascent + font.descent};
      fragment.content = TextContent{std::make_shared<const GlyphRun>(std::move(run)), font.ascent};
      add({{node.left + x, node.baseline - font.ascent}, std::move(laid_out)});
      x = end;
    }
  }

  // A box that was a block would have started a line of its own.
  // https://drafts.csswg.org/css-position-3/#staticpos-rect
  StaticPosition static_position_of(const LineNode& node) const {
    const bool rtl = is_rtl(paragraph_.style());
    Point point{node.left, 0};
    if (!node.item->style().was_inline) {
      point = {rtl ? room_.containing_width : 0, node.follows_content ? line_.height : 0};
    }
    return {Rect::at(point, {}), rtl ? StaticPosition::Edge::End : StaticPosition::Edge::Start};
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

IntrinsicWidths InlineLayout::intrinsic_widths(std::optional<double> height) const {
  const double min = intrinsic_width(context_, *paragraph_, height, BreakPurpose::MinContent);
  const double max = intrinsic_width(context_, *paragraph_, height, BreakPurpose::MaxContent);
  return {min, std::max(min, max)};
}

Line InlineLayout::line(const LinePosition& start, const LineRoom& room) const {
  const Paragraph& paragraph = *paragraph_;
  BrokenLine broken = next_line(context_, paragraph, start, room);
  cut_short(paragraph, broken, room);
  LineTree tree = arrange_line(context_, paragraph, broken, room,
                               justification_of(paragraph.style(), broken, room.width));

  Line line{.width = broken.width, .next = broken.next};
  line.is_phantom = std::none_of(tree.begin(), tree.end(), [&](const LineNode& node) {
    return keeps_line_alive(node, paragraph);
  });
  if (!line.is_phantom) {
    line.height = align_vertically(paragraph, tree);
    line.baseline = tree.front().baseline;
  } else if (line.next) {
    line.next->is_first_line = start.is_first_line;
  }
  const double left = aligned_left(paragraph, broken, room, tree.front().width);
  EntryWriter(paragraph, broken, room, line).write(tree, left);
  return line;
}

void append_line(Line line, Point origin, std::vector<Placed>& children) {
  for (const LineEntry& entry : line.entries) {
    Placed placed = entry.placed;
    Point shift = entry.parent ? -line.entries[*entry.parent].placed.offset : origin;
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
