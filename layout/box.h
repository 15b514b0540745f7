#pragma once

#include <memory>
#include <string>
#include <vector>

#include "layout/fragment.h"

namespace askew::layout {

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
  Fragment::Placement placement = Fragment::Placement::Block;
  const css::StyledNode* node = nullptr;  // Null if anonymous; for text, the element it is in.
  std::shared_ptr<const css::Style> style;
  std::string text;           // For Text, with white space as written.
  Fragment::Content content;  // An image, a control or a marker, to pass on to the fragment.
  std::vector<Box> children;
};

}  // namespace askew::layout
