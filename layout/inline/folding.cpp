#include "layout/inline/folding.h"

#include <algorithm>

#include "layout/flow/block_rules.h"
#include "layout/inline/line_cache.h"
#include "layout/inline/paragraph.h"
#include "layout/snap.h"
#include "layout/svg/svg_layout.h"

namespace askew::layout {
namespace {

bool stays_in_place(const css::Style& style) {
  if (style.position == css::Positioning::Static) return true;
  return style.position == css::Positioning::Relative &&
         std::ranges::none_of(kSides, [&](Side side) { return style.inset(side).has_value(); });
}

bool is_plain_inline_content(const Box& box) {
  if (box.role != Fragment::Role::Inline) return false;
  if (box.kind == Box::Kind::Text) return box.style->text_emphasis_style.mark == 0;
  if (box.kind == Box::Kind::LineBreak) return true;
  return box.kind == Box::Kind::Inline && stays_in_place(*box.style) &&
         !names_svg_element(*box.style) && !box.style->offset_path.route &&
         std::ranges::all_of(box.children, is_plain_inline_content);
}

bool has_plain_lines(const Box& box) {
  return box.kind == Box::Kind::Flow && box.style->writing_mode == WritingMode::HorizontalTb &&
         !box.style->own_writing_mode && !box.wraps_writing_mode && !box.first_line() &&
         !box.outside_marker() && !box.legend() && has_inline_children(box) &&
         std::ranges::all_of(box.children, is_plain_inline_content);
}

bool has_percentage_edges(const css::Style& style) {
  return std::ranges::any_of(kSides, [&](Side side) {
    const css::LengthOrAuto& margin = style.margin(side);
    return (margin && margin->has_percentage()) || style.padding(side).has_percentage();
  });
}

// For lines that have not wrapped, and of which none is longer than `longest`.
std::optional<double> least_room_for(const Paragraph& paragraph, double longest) {
  if (paragraph.style().text_indent.length.has_percentage()) return std::nullopt;
  bool must_fit = paragraph.style().text_overflow == css::TextOverflow::Ellipsis;
  for (const Item& item : paragraph.items) {
    if (item.has_edges && has_percentage_edges(item.style())) return std::nullopt;
    must_fit |= wraps(item.style());
  }
  must_fit = must_fit || std::ranges::any_of(paragraph.segments, &Segment::can_break_after);
  return must_fit ? longest : 0;
}

std::vector<FoldedLines::Node> nodes_of(const Paragraph& paragraph) {
  std::vector<FoldedLines::Node> nodes;
  for (const Item& item : paragraph.items) {
    const bool is_text = item.kind == Item::Kind::Text;
    if (!item.box->node || (!is_text && item.kind != Item::Kind::Open)) continue;
    if (nodes.empty() || nodes.back().node != item.box->node) nodes.push_back({item.box->node});
    nodes.back().has_text |= is_text;
  }
  nodes.shrink_to_fit();
  return nodes;
}

LineRoom whole_room(double inline_size) {
  return {.containing_inline_size = inline_size, .inline_size = inline_size};
}

}  // namespace

void allow_folding(Box& root) {
  if (root.is_column_flow) return;  // Columns are cut between lines.
  root.may_fold_lines = has_plain_lines(root);
  if (root.may_fold_lines) return;
  for (Box& child : root.children) allow_folding(child);
}

MeasuredLines measure_lines(Context& context, const InlineLayout& content, double inline_size) {
  const Paragraph& paragraph = content.paragraph();
  FoldedLines lines{.container = paragraph.items[Paragraph::kContainer].box,
                    .inline_size = inline_size};
  std::optional<double> first_baseline;
  std::optional<Rect> boxes;
  double longest = 0;
  bool ignores_room = true;
  for (std::optional<LinePosition> start = LinePosition{}; start;) {
    const Line line = content.line(context, *start, whole_room(inline_size), LineDetail::Extent);
    const Point top{0, lines.block_size};
    if (const std::optional<Rect>& own = line.extent.boxes) {
      boxes = boxes.value_or(own->moved(top)).spanning(own->moved(top));
    }
    lines.margin_boxes = lines.margin_boxes.united(line.extent.margin_boxes.moved(top));
    lines.glyph_ink = lines.glyph_ink.united(line.extent.glyph_ink.moved(top));
    if (!line.is_phantom) {
      lines.last_baseline = top.y + line.baseline;
      first_baseline = first_baseline.value_or(lines.last_baseline);
      lines.block_size = snap(top.y + snap(line.block_size));
    }
    longest = std::max(longest, line.inline_size);
    ignores_room &= line.ignores_room;
    start = line.next;
  }
  if (!first_baseline || !boxes) return {};
  lines.first_baseline = *first_baseline;
  lines.boxes = *boxes;
  lines.nodes = nodes_of(paragraph);
  return {std::make_shared<const FoldedLines>(std::move(lines)),
          ignores_room ? least_room_for(paragraph, longest) : std::nullopt};
}

std::vector<Placed> unfold_lines(Context& context, const FoldedLines& lines, LogicalOffset origin) {
  LineCache& cache = LineCache::of(*lines.container);
  std::vector<Placed> children;
  double top = 0;
  for (std::optional<LinePosition> start = LinePosition{}; start;) {
    Line line = cache.content(context).line(context, *start, whole_room(lines.inline_size));
    start = line.next;
    const double block_size = snap(line.block_size);
    append_line(std::move(line), origin + LogicalOffset{0, top}, children);
    top = snap(top + block_size);
  }
  cache.trim();
  return children;
}

}  // namespace askew::layout
