// Puts the content of a line in visual order, and splits inline boxes round it.
// https://drafts.csswg.org/css-writing-modes-4/#bidi-box-model

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "layout/inline/line_tree.h"
#include "layout/sizing.h"

namespace askew::layout {
namespace {

// The nodes that have no children, in logical order. Each `parent` is still an index of an item.
struct Leaves {
  std::vector<LineNode> nodes;
  std::vector<BidiLevel> levels;

  LineNode& add(LineNode::Kind kind, const Item& item, std::size_t parent, BidiLevel level) {
    levels.push_back(level);
    nodes.push_back({.kind = kind, .item = &item, .parent = parent});
    return nodes.back();
  }
};

BidiLevel level_of(const Slice& slice) {
  return slice.hangs ? slice.segment->paragraph_level : slice.segment->level;
}

void set_text(const Paragraph& paragraph, LineNode& node, std::span<const Slice> slices,
              LineDetail detail) {
  const Item& item = *node.item;
  std::size_t glyph_count = 0;
  for (const Slice& slice : slices) glyph_count += slice.glyphs.size();

  const bool is_reversed = is_rtl(level_of(slices.front()));
  for (std::size_t index = 0; index < slices.size(); ++index) {
    const Slice& slice = slices[is_reversed ? slices.size() - 1 - index : index];
    const Spacing own = item.spacing();
    const Spacing spacing{own.letter + slice.expansion.letter, own.word + slice.expansion.word,
                          slice.expansion.east_asian};
    if (detail == LineDetail::Entries) {
      item.typesetter->append(slice.glyphs, spacing, node.runs, slice.segment->begin, glyph_count);
    } else {
      item.typesetter->append_extent(slice.glyphs, spacing, node.runs);
    }
    if (!node.runs.empty()) node.runs.back().advance += slice.padding;
  }
  node.is_rtl = is_reversed;
  for (GlyphRun& run : node.runs) {
    node.inline_size += run.advance;
    if (item.style().text_emphasis_style.mark != 0) {
      node.emphasis.push_back(item.typesetter->emphasis_marks(run, paragraph.text, item.style()));
    }
    paragraph.map_to_source(run.clusters);
  }
  node.inline_size = snap_up(node.inline_size);
}

void add_ellipsis(const Paragraph& paragraph, BidiLevel level, Leaves& leaves) {
  const Item& container = paragraph.items[Paragraph::kContainer];
  LineNode& node = leaves.add(LineNode::Kind::Text, container, Paragraph::kContainer, level);
  container.typesetter->append(ellipsis_glyphs(paragraph), {}, node.runs);
  node.inline_size = snap_up(node.runs.front().advance);
}

LineNode::Kind leaf_kind(Item::Kind kind) {
  switch (kind) {
    case Item::Kind::Text: return LineNode::Kind::Text;
    case Item::Kind::Atomic: return LineNode::Kind::Atomic;
    case Item::Kind::Break: return LineNode::Kind::Break;
    case Item::Kind::Float: return LineNode::Kind::Float;
    default: return LineNode::Kind::OutOfFlow;
  }
}

Leaves find_leaves(Context& context, const Paragraph& paragraph, const BrokenLine& line,
                   const LineRoom& room, LineDetail detail) {
  constexpr std::size_t kUsualLeaves = 16;
  Leaves leaves;
  leaves.nodes.reserve(std::min(line.slices.size(), kUsualLeaves));
  leaves.levels.reserve(kUsualLeaves);
  bool is_box_empty = true;
  bool has_content = false;
  for (auto slice = line.slices.begin(), next = slice; slice != line.slices.end(); slice = next) {
    const std::size_t index = slice->segment->item;
    const Item& item = paragraph.items[index];
    next = std::find_if(slice, line.slices.end(), [&](const Slice& other) {
      return other.segment->item != index || level_of(other) != level_of(*slice);
    });
    if (item.kind == Item::Kind::Open || item.kind == Item::Kind::Close) {
      const bool opens = item.kind == Item::Kind::Open;
      const bool is_bound = slice->segment->bounds_isolate;
      if (is_bound && opens) {
        leaves.add(LineNode::Kind::Nothing, item, item.parent, level_of(*slice));
      }
      if (opens ? next == line.slices.end() : is_box_empty) {
        leaves.add(LineNode::Kind::Nothing, item, opens ? index : item.partner, level_of(*slice));
      }
      if (is_bound && !opens) {
        leaves.add(LineNode::Kind::Nothing, item, item.parent, level_of(*slice));
      }
      is_box_empty = opens;
      has_content |= slice->inline_size != 0;
      continue;
    }
    is_box_empty = false;
    LineNode& node = leaves.add(leaf_kind(item.kind), item, item.parent, level_of(*slice));
    node.logical_index = leaves.nodes.size() - 1;
    node.inline_size_before = slice->inline_size_before;
    node.follows_content = has_content;
    if (item.kind == Item::Kind::Text) set_text(paragraph, node, {slice, next}, detail);
    if (item.kind == Item::Kind::Atomic) {
      node.laid_out = lay_out_atomic(context, *item.box, room);
      node.edges.margin = margins_of(item.style(), room.containing_inline_size);
      node.inline_size = node.laid_out->size().inline_size;
    }
    has_content |= item.kind == Item::Kind::Text || item.kind == Item::Kind::Atomic;
  }
  if (line.has_ellipsis) {
    add_ellipsis(paragraph, line.slices.front().segment->paragraph_level, leaves);
  }
  return leaves;
}

// Neighbouring leaves of one inline box share a node for it.
LineTree nest(const Paragraph& paragraph, Leaves leaves) {
  LineTree tree;
  tree.reserve(leaves.nodes.size() * 2 + 1);
  tree.push_back({.item = &paragraph.items[Paragraph::kContainer]});
  std::size_t innermost = 0;
  std::vector<const Item*> to_open;
  for (const std::size_t index : visual_order(leaves.levels)) {
    LineNode& leaf = leaves.nodes[index];
    // An item comes after the boxes that hold it, so the later of two is never the shared one.
    for (const Item* box = &paragraph.items[leaf.parent]; box != tree[innermost].item;) {
      if (box > tree[innermost].item) {
        to_open.push_back(box);
        box = &paragraph.items[box->parent];
      } else {
        innermost = tree[innermost].parent;
      }
    }
    for (; !to_open.empty(); to_open.pop_back()) {
      tree.push_back(
          {.kind = LineNode::Kind::InlineBox, .item = to_open.back(), .parent = innermost});
      innermost = tree.size() - 1;
    }
    leaf.parent = innermost;
    tree.push_back(std::move(leaf));
  }
  return tree;
}

// A box has its left edge on its leftmost node and its right edge on its rightmost, and then only
// on the line where it starts or ends.
void give_edges(const Paragraph& paragraph, const BrokenLine& line, double containing_inline_size,
                LineTree& tree) {
  std::unordered_map<const Item*, LineNode*> latest_part;
  for (LineNode& node : tree) {
    if (node.kind != LineNode::Kind::InlineBox || !node.item->has_edges) continue;
    const Item& open = *node.item;
    node.edges = inline_edges(*open.box, containing_inline_size);
    if (node.edges[LogicalSide::LineLeft] == 0 && node.edges[LogicalSide::LineRight] == 0 &&
        node.edges.margin == LogicalEdges{}) {
      continue;
    }
    if (open.style().box_decoration_break == css::BoxDecorationBreak::Clone) continue;
    const Segment* first = &paragraph.segments[open.first_segment];
    const Segment* last = &paragraph.segments[paragraph.items[open.partner].first_segment];
    if (first < line.slices.front().segment) node.edges.drop(start_side(open.style()));
    if (last > line.slices.back().segment) node.edges.drop(end_side(open.style()));
    if (LineNode* earlier = std::exchange(latest_part[&open], &node)) {
      earlier->edges.drop(LogicalSide::LineRight);
      node.edges.drop(LogicalSide::LineLeft);
    }
  }
}

void place_in_inline_axis(LineTree& tree) {
  double x = 0;
  std::size_t innermost = 0;
  const auto close_boxes_within = [&](std::size_t parent) {
    for (; innermost != parent; innermost = tree[innermost].parent) {
      LineNode& box = tree[innermost];
      x += box.edges[LogicalSide::LineRight];
      box.inline_size = std::max(0.0, x - box.edges.margin.line_right - box.line_left);
    }
  };
  for (std::size_t index = 1; index < tree.size(); ++index) {
    LineNode& node = tree[index];
    close_boxes_within(node.parent);
    node.line_left = x + node.edges.margin.line_left;
    x += node.edges[LogicalSide::LineLeft];
    if (node.kind == LineNode::Kind::InlineBox) {
      innermost = index;
    } else {
      x += node.inline_size + node.edges.margin.line_right;
    }
  }
  close_boxes_within(0);
  tree.front().inline_size = x;
}

}  // namespace

LineTree arrange_line(Context& context, const Paragraph& paragraph, const BrokenLine& line,
                      const LineRoom& room, LineDetail detail) {
  LineTree tree = nest(paragraph, find_leaves(context, paragraph, line, room, detail));
  give_edges(paragraph, line, room.containing_inline_size, tree);
  place_in_inline_axis(tree);
  return tree;
}

}  // namespace askew::layout
