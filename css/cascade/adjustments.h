#pragma once

#include "css/cascade/matched_declarations.h"
#include "css/styled_node.h"

namespace askew::css {

// The kinds of node whose computed values CSS and HTML adjust in a way of their own.
enum class NodeKind : std::uint8_t {
  Ordinary,
  Generated,  // ::before and ::after.
  Marker,
  FirstLetter,
  Replaced,
  Button,  // And text fields: they lose their native look once the author restyles them.
  Select,
  Toggle,  // A checkbox or radio.
  Table,
  HeaderCell,
  InnerSvg,
};

// All that the adjustments need to know of a node. Equal ones may share a Style.
struct NodeTraits {
  NodeKind kind = NodeKind::Ordinary;
  bool is_flex_or_grid_item = false;

  bool operator==(const NodeTraits&) const = default;
};

// `parent` is null for the root, here and below.
NodeTraits traits_of(const StyledNode& node, const Style* parent);

// Applies the rules by which one computed value depends on others, such as blockification.
void adjust_style(const NodeTraits& traits, const MatchedDeclarations& matched, const Style* parent,
                  Style& style);

}  // namespace askew::css
