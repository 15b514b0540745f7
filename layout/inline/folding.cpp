#include "layout/inline/folding.h"

#include <algorithm>

#include "layout/flow/block_rules.h"
#include "layout/inline/line_cache.h"
#include "layout/inline/paragraph.h"
#include "layout/sizing.h"
#include "layout/snap.h"
#include "layout/svg/svg_layout.h"
#include "layout/tree/anonymous_boxes.h"

namespace askew::layout {
namespace {

bool stays_in_place(const css::Style& style) {
  if (style.position == css::Positioning::Static) return true;
  return style.position == css::Positioning::Relative &&
         std::ranges::none_of(kSides, [&](Side side) { return style.inset(side).has_value(); });
}

// It is as large as its content, and draws that where it is.
bool is_simple_inline_block(const Box& box) {
  const css::Style& style = *box.style;
  const css::Style& initial = css::Style::initial();
  return box.may_fold_lines && box.node && !box.rare && !box.is_widget && style.width.is_auto() &&
         style.height.is_auto() && style.min_width == initial.min_width &&
         style.max_width == initial.max_width && style.min_height == initial.min_height &&
         style.max_height == initial.max_height && !style.aspect_ratio.ratio &&
         style.contain == initial.contain && style.container_type == css::ContainerType::Normal &&
         style.overflow_x == css::Overflow::Visible && style.overflow_y == css::Overflow::Visible;
}

// Whether `box` may be on a folded line, if all its children may.
bool is_plain_inline_level(const LayoutInput& input, const Box& box) {
  if (box.role != Fragment::Role::Inline) return false;
  if (box.kind == Box::Kind::Text) return box.style->text_emphasis_style.mark == 0;
  if (box.kind == Box::Kind::LineBreak) return true;
  const bool is_inline = box.kind == Box::Kind::Inline;
  if (!is_inline && !is_simple_inline_block(box)) return false;
  const Fragment::Kind kind = is_inline ? Fragment::Kind::Inline : Fragment::Kind::Block;
  return stays_in_place(*box.style) && !(box.node && input.holds_fixed(*box.node, kind)) &&
         !names_svg_element(*box.style) && !box.style->offset_path.route;
}

bool is_plain_container(const Box& box) {
  return box.kind == Box::Kind::Flow && box.style->writing_mode == WritingMode::HorizontalTb &&
         !box.style->own_writing_mode && !box.wraps_writing_mode && !box.first_line() &&
         !box.outside_marker() && !box.legend() && has_inline_children(box);
}

// Says whether `box` may itself be on a folded line.
bool mark_foldable(const LayoutInput& input, Box& box) {
  if (box.is_column_flow) return false;  // Columns are cut between lines.
  bool has_plain_children = true;
  for (Box& child : box.children) has_plain_children &= mark_foldable(input, child);
  box.may_fold_lines = has_plain_children && is_plain_container(box);
  return has_plain_children && is_plain_inline_level(input, box);
}

bool may_have_edges(const Item& item) { return item.has_edges || item.kind == Item::Kind::Atomic; }

bool has_percentage_edges(const css::Style& style) {
  return std::ranges::any_of(kSides, [&](Side side) {
    const css::LengthOrAuto& margin = style.margin(side);
    return (margin && margin->has_percentage()) || style.padding(side).has_percentage();
  });
}

// Whether a line can get shorter as more is put on it.
bool has_negative_advance(const Paragraph& paragraph) {
  const auto has_negative_margin = [](const Item& item) {
    if (!may_have_edges(item)) return false;
    const LogicalEdges margin = margins_of(item.style(), 0);
    return margin.line_left < 0 || margin.line_right < 0;
  };
  return std::ranges::any_of(paragraph.items, has_negative_margin) ||
         std::ranges::any_of(paragraph.segments,
                             [](const Segment& segment) { return segment.inline_size < 0; });
}

// For lines that have not wrapped in `room`, and of which none is longer than `longest`.
std::optional<double> least_room_for(Context& context, const Paragraph& paragraph, double room,
                                     double longest) {
  if (paragraph.style().text_indent.length.has_percentage()) return std::nullopt;
  double least = longest;
  for (const Item& item : paragraph.items) {
    if (may_have_edges(item) && has_percentage_edges(item.style())) return std::nullopt;
    if (item.kind != Item::Kind::Atomic) continue;
    // An inline block is squeezed in any less room than this.
    const double natural = context.content_inline_sizes(*item.box).max_content +
                           margins_of(item.style(), 0).inline_sum();
    if (natural > room) return std::nullopt;
    least = std::max(least, natural);
  }
  if (paragraph.is_rigid() && paragraph.style().text_overflow != css::TextOverflow::Ellipsis) {
    return 0;
  }
  return has_negative_advance(paragraph) ? std::nullopt : std::optional(least);
}

void visit_nodes(const Box& parent,
                 const std::function<void(const css::StyledNode&, bool)>& visit) {
  for (const Box& box : parent.children) {
    const bool draws = box.kind != Box::Kind::LineBreak && !is_collapsible_space(box);
    if (draws && box.node) visit(*box.node, box.kind == Box::Kind::Text);
    visit_nodes(box, visit);
  }
}

LineRoom whole_room(double inline_size) {
  return {.containing_inline_size = inline_size, .inline_size = inline_size};
}

}  // namespace

void FoldedLines::for_each_node(
    const std::function<void(const css::StyledNode&, bool is_text)>& visit) const {
  visit_nodes(*container, visit);
}

void allow_folding(const LayoutInput& input, Box& root) { mark_foldable(input, root); }

std::shared_ptr<const FoldedLines> measure_lines(Context& context, const InlineLayout& content,
                                                 double inline_size) {
  const Paragraph& paragraph = content.paragraph();
  FoldedLines lines{.container = paragraph.items[Paragraph::kContainer].box,
                    .inline_size = inline_size};
  std::optional<double> first_baseline;
  std::optional<Rect> boxes;
  double longest = 0;
  bool ignores_room = true;
  for (std::optional<LinePosition> start = LinePosition{}; start;) {
    const Line line = content.line(context, *start, whole_room(inline_size), LineDetail::Extent);
    if (line.extent.has_unfolded_atomic) return nullptr;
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
    lines.has_clearance |= line.clear != css::Clear::None;
    longest = std::max(longest, line.inline_size);
    ignores_room &= line.ignores_room;
    start = line.next;
  }
  if (!first_baseline || !boxes) return nullptr;
  lines.first_baseline = *first_baseline;
  lines.boxes = *boxes;
  if (ignores_room) lines.least_room = least_room_for(context, paragraph, inline_size, longest);
  return std::make_shared<const FoldedLines>(lines);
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
