// Turns the aligned nodes of a line into its entries.

#include <algorithm>

#include "layout/inline/line_tree.h"

namespace askew::layout {
namespace {

// Of a box whose over edge is this far from the line's.
double block_offset(const Paragraph& paragraph, const Line& line, double over, double block_size) {
  return has_flipped_lines(paragraph) ? line.block_size - over - block_size : over;
}

// https://drafts.csswg.org/css-inline-3/#text-box-trim
TextEdges content_edges(const Paragraph& paragraph, const Item& inline_box) {
  const css::Style& style = inline_box.style();
  css::TextBoxEdge edge;
  if (trims_start(style.text_box_trim)) edge.over = style.text_box_edge.over;
  if (trims_end(style.text_box_trim)) edge.under = style.text_box_edge.under;
  return text_edges(paragraph, inline_box.typesetter->primary_font().metrics(), edge);
}

LogicalRect inline_box_rect(const Paragraph& paragraph, const Line& line, const LineNode& node) {
  const TextEdges text = line.is_phantom ? TextEdges{} : content_edges(paragraph, *node.item);
  const LogicalEdges around = node.edges.border + node.edges.padding;
  const double over = node.baseline - text.over - around[over_side(paragraph)];
  const double block_size = text.over + text.under + around.block_sum();
  return {node.line_left, block_offset(paragraph, line, over, block_size), node.inline_size,
          block_size};
}

// Of all the node's runs.
LogicalRect text_rect(const Paragraph& paragraph, const Line& line, const LineNode& node) {
  const FontMetrics& font = node.item->typesetter->primary_font().metrics();
  const double over = node.baseline - text_edges(paragraph, font).over;
  const double block_size = font.ascent + font.descent;
  return {node.line_left, block_offset(paragraph, line, over, block_size), node.inline_size,
          block_size};
}

LogicalRect atomic_rect(const Paragraph& paragraph, const Line& line, const LineNode& node) {
  const LogicalSize size = node.laid_out->size();
  const double over = node.baseline - atomic_baseline(paragraph, node);
  return LogicalRect::at({node.line_left, block_offset(paragraph, line, over, size.block_size)},
                         size);
}

std::optional<LogicalRect> rect_on_line(const Paragraph& paragraph, const Line& line,
                                        const LineNode& node) {
  if (node.kind == LineNode::Kind::InlineBox) return inline_box_rect(paragraph, line, node);
  if (node.kind == LineNode::Kind::Atomic) return atomic_rect(paragraph, line, node);
  return node.runs.empty() ? std::nullopt : std::optional(text_rect(paragraph, line, node));
}

void add_box(LineExtent& extent, const Rect& box) {
  if (box.size() != Size{}) extent.boxes = extent.boxes.value_or(box).spanning(box);
}

void add_atomic_content(LineExtent& extent, const LaidOut& atomic, Point origin) {
  const Placed* lines = atomic.folded_lines();
  extent.has_unfolded_atomic |= !lines;
  if (!lines) return;
  origin += Point{lines->offset.inline_offset, lines->offset.block_offset};
  add_box(extent, lines->folded->boxes.moved(origin));
  extent.glyph_ink = extent.glyph_ink.united(lines->folded->glyph_ink.moved(origin));
}

class EntryWriter {
 public:
  EntryWriter(const Paragraph& paragraph, const BrokenLine& broken, const LineRoom& room,
              Line& line)
      : paragraph_(paragraph), broken_(broken), room_(room), line_(line) {}

  void write(LineTree& tree, double left) {
    std::vector<std::optional<std::size_t>> entry_of(tree.size());
    std::vector<std::pair<const LineNode*, std::size_t>> floats;
    line_.entries.reserve(tree.size());
    if (paragraph_.first_line && !line_.is_phantom) write_first_line_box(tree.front(), left);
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
  // It is only there to draw its background: the text does not need it for a parent.
  void write_first_line_box(const LineNode& root, double left) {
    const TextEdges text = text_edges(paragraph_, root.item->typesetter->primary_font().metrics());
    auto laid_out = std::make_shared<LaidOut>();
    laid_out->fragment.kind = Fragment::Kind::Inline;
    laid_out->fragment.role = Fragment::Role::Inline;
    laid_out->fragment.node = paragraph_.first_line;
    laid_out->writing_mode = paragraph_.style().writing_mode;
    laid_out->box = {0, 0, root.inline_size, text.over + text.under};
    add({{left, block_offset(paragraph_, line_, root.baseline - text.over, text.over + text.under)},
         std::move(laid_out)});
  }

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
      add({atomic_rect(paragraph_, line_, node).origin(), node.laid_out, node.edges.margin});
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
    const LogicalRect rect = inline_box_rect(paragraph_, line_, node);
    auto laid_out = std::make_shared<LaidOut>();
    UnplacedFragment& fragment = laid_out->fragment = fragment_for(*item.box);
    laid_out->writing_mode = paragraph_.style().writing_mode;
    laid_out->border = node.edges.border;
    laid_out->padding = node.edges.padding;
    laid_out->box = LogicalRect::at({}, rect.size());
    if (item.style().box_decoration_break == css::BoxDecorationBreak::Slice) {
      set_continuations(item, fragment);
    }
    add({rect.origin(), laid_out, node.edges.margin}).inline_box = laid_out;
  }

  // Lines are made one at a time, so the box's other parts are reckoned from its unbroken text.
  void set_continuations(const Item& open, UnplacedFragment& fragment) const {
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
    const LogicalRect rect = text_rect(paragraph_, line_, node);
    double x = 0;
    for (GlyphRun& run : node.runs) {
      const double end = &run == &node.runs.back() ? node.inline_size : x + run.advance;
      auto laid_out = std::make_shared<LaidOut>();
      UnplacedFragment& fragment = laid_out->fragment;
      fragment.kind = Fragment::Kind::Text;
      fragment.role = Fragment::Role::Inline;
      fragment.node = node.item->box->node;
      laid_out->writing_mode = paragraph_.style().writing_mode;
      laid_out->box = {0, 0, std::max(0.0, end - x), rect.block_size};
      std::shared_ptr<const GlyphRun> emphasis;
      if (!node.emphasis.empty()) {
        emphasis =
            std::make_shared<const GlyphRun>(std::move(node.emphasis[&run - node.runs.data()]));
      }
      fragment.content =
          TextContent{.run = std::make_shared<const GlyphRun>(std::move(run)),
                      .baseline = font.ascent,
                      .source = node.item->box->text_source,
                      .is_rtl = node.is_rtl,
                      .first_line = is_in_marker(*node.item->box) ? nullptr : paragraph_.first_line,
                      .emphasis = std::move(emphasis)};
      add({{node.line_left + x, rect.block_offset}, std::move(laid_out)});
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

void write_entries(const Paragraph& paragraph, const BrokenLine& broken, const LineRoom& room,
                   LineTree& tree, double left, Line& line) {
  EntryWriter(paragraph, broken, room, line).write(tree, left);
}

LineExtent measure_entries(const Paragraph& paragraph, const LineTree& tree, double left,
                           const Line& line) {
  constexpr WritingMode kMode = WritingMode::HorizontalTb;
  LineExtent extent;
  for (const LineNode& node : tree) {
    const std::optional<LogicalRect> rect = rect_on_line(paragraph, line, node);
    if (!rect) continue;
    const Rect box = to_physical(*rect, kMode, {}).moved({left, 0});
    add_box(extent, box);
    if (node.laid_out) add_atomic_content(extent, *node.laid_out, box.origin());
    if (node.parent == 0) {
      extent.margin_boxes =
          extent.margin_boxes.united(box.outset(to_physical(node.edges.margin, kMode)));
    }
    Point pen{box.x, box.y + node.item->typesetter->primary_font().metrics().ascent};
    for (const GlyphRun& run : node.runs) {
      extent.glyph_ink = extent.glyph_ink.united(run.ink.moved(pen));
      pen.x += run.advance;
    }
  }
  return extent;
}

}  // namespace askew::layout
