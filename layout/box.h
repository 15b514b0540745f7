#pragma once

#include <memory>
#include <string>
#include <vector>

#include "layout/fragment.h"
#include "layout/logical_geometry.h"

namespace askew::layout {

struct Box;
class LineCache;

// What few boxes have. Most are text and inline boxes, which then pay for one pointer.
struct RareBoxData {
  Fragment::Content content;  // An image, a control or a marker, to pass on to the fragment.
  // Of the content box of a Replaced or Svg box. For a control, it replaces the content's size.
  dom::NaturalSize natural;
  // Boxes that hang outside the flow of a Flow box's children.
  std::shared_ptr<const Box> outside_marker;
  std::shared_ptr<const Box> legend;
  const css::StyledNode* first_line = nullptr;
};

// A node of the box tree: the styled tree with `display` applied, generated content filled in and
// anonymous boxes added, so that each box holds only what its formatting context expects.
struct Box {
  enum class Kind : std::uint8_t {
    Flow,  // A block container. Its in-flow children are all block-level or all inline-level.
    Inline,
    Text,
    LineBreak,
    Marker,    // A list marker that is a shape.
    Replaced,  // An image, a frame, or a control with no children.
    Svg,       // An outermost <svg>. It has no child boxes: SVG layout reads its node.
    Flex,      // Its children are items, or out of flow.
    Grid,
    Table,  // Its children are captions, column groups and row groups, each complete.
    TableColumnGroup,
    TableColumn,
    TableRowGroup,
    TableRow,  // Its children are cells, which like captions are Flow boxes.
  };

  Kind kind = Kind::Flow;
  Fragment::Role role = Fragment::Role::Block;
  bool is_widget = false;  // A form control or a legend, which never stretches to fill its line.
  // A block with its parent's writing mode, round one child that has another. See orthogonal.h.
  bool wraps_writing_mode = false;
  // For the anonymous block that holds all the content of a multi-column container.
  bool is_column_flow = false;
  bool is_spanner = false;  // Its `column-span: all` has an effect.
  // A block that stands for the inline box `node`, round the blocks that were inside it.
  bool wraps_block_in_inline = false;
  // For Inline: whether a block inside split it, so that it has a part before or after this one.
  bool continues_before = false;
  bool continues_after = false;
  // For a Flow box with lines: what it, or a block round it, asks of its first and last line.
  bool trims_first_line = false;
  bool trims_last_line = false;
  bool may_fold_lines = false;            // See inline/folding.h.
  const css::StyledNode* node = nullptr;  // Null if anonymous; for text, the element it is in.
  std::shared_ptr<const css::Style> style;
  std::string text;  // For Text, with white space as written.
  // The text node that `text` comes from, and how far into it that starts. Null if it is generated.
  const css::StyledNode* text_source = nullptr;
  std::size_t text_offset = 0;
  std::vector<Box> children;
  std::shared_ptr<RareBoxData> rare;  // Null for most.
  // For a Flow box with lines, from its first layout on. See inline/line_cache.h.
  mutable std::shared_ptr<LineCache> line_cache;

  const Fragment::Content& content() const { return rare_or_default().content; }
  const dom::NaturalSize& natural() const { return rare_or_default().natural; }
  const Box* outside_marker() const { return rare ? rare->outside_marker.get() : nullptr; }
  const Box* legend() const { return rare ? rare->legend.get() : nullptr; }
  const css::StyledNode* first_line() const { return rare ? rare->first_line : nullptr; }
  const RareBoxData& rare_or_default() const;
  RareBoxData& edit_rare();  // Copies of the box are left as they are.

  std::optional<double> natural_inline_size() const {
    return is_vertical(style->writing_mode) ? natural().height : natural().width;
  }
  std::optional<double> natural_block_size() const {
    return is_vertical(style->writing_mode) ? natural().width : natural().height;
  }
  bool is_replaced() const { return kind == Kind::Replaced || kind == Kind::Svg; }
  bool is_float() const { return role == Fragment::Role::Float; }
  bool is_out_of_flow() const { return role == Fragment::Role::OutOfFlow; }
};

}  // namespace askew::layout
