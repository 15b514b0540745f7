#include "css/cascade/adjustments.h"

#include <algorithm>

#include "base/word_list.h"
#include "css/cascade/attribute_hints.h"
#include "css/cascade/flow_adjustments.h"
#include "dom/html/forms.h"

namespace askew::css {
namespace {

NodeKind kind_of(const dom::Element& element) {
  if (element.ns == dom::Namespace::Svg) {
    return is_inside_svg(element) ? NodeKind::InnerSvg : NodeKind::Replaced;
  }
  if (element.is_html("input")) {
    const dom::InputType type = *input_type(element);
    if (is_checkable(element)) return NodeKind::Toggle;
    return type == dom::InputType::Range || type == dom::InputType::Image ? NodeKind::Replaced
                                                                          : NodeKind::Button;
  }
  if (element.is_html("progress") || element.is_html("meter")) return NodeKind::Button;
  if (element.is_html("button") || element.is_html("textarea")) return NodeKind::Button;
  if (element.is_html("select")) return NodeKind::Select;
  if (element.is_html("table")) return NodeKind::Table;
  if (element.is_html("th")) return NodeKind::HeaderCell;
  constexpr WordList kReplaced{"img br wbr video audio canvas iframe embed object"};
  return kReplaced.contains(element.tag) ? NodeKind::Replaced : NodeKind::Ordinary;
}

NodeKind kind_of(const StyledNode& node) {
  switch (node.pseudo) {
    case Pseudo::None: return kind_of(*node.element);
    case Pseudo::Before:
    case Pseudo::After: return NodeKind::Generated;
    case Pseudo::Marker: return NodeKind::Marker;
    case Pseudo::FirstLine:
    case Pseudo::FirstLetter: return NodeKind::FirstLetter;
    case Pseudo::MeterBar:
    case Pseudo::MeterOptimum:
    case Pseudo::MeterSuboptimum:
    case Pseudo::MeterEvenLessGood:
    case Pseudo::PickerIndicator:
    case Pseudo::FileButton: return NodeKind::Button;
    default: break;
  }
  return NodeKind::Ordinary;
}

bool is_flex_or_grid(Display display) {
  return display == Display::Flex || display == Display::InlineFlex || display == Display::Grid ||
         display == Display::InlineGrid;
}

bool is_inline_level(Display display) {
  return display == Display::Inline || display == Display::InlineBlock ||
         display == Display::InlineFlex || display == Display::InlineGrid ||
         display == Display::InlineTable;
}

// https://drafts.csswg.org/css-display-3/#transformations
Display blockified(Display display) {
  switch (display) {
    case Display::InlineFlex: return Display::Flex;
    case Display::InlineGrid: return Display::Grid;
    case Display::InlineTable: return Display::Table;
    case Display::ListItem:
    case Display::FlowRoot:
    case Display::Flex:
    case Display::Grid:
    case Display::Table:
    case Display::Contents:
    case Display::None: return display;
    default: return Display::Block;
  }
}

// https://drafts.csswg.org/css-ui-4/#appearance-disabling-properties
bool author_restyles_box(const MatchedDeclarations& matched) {
  return std::ranges::any_of(all_properties(), [&](const Property& property) {
    return matched.author_sets(property.id) &&
           (property.name.starts_with("background-") || property.name.starts_with("border-")) &&
           !WordList{"background-repeat background-blend-mode border-collapse border-spacing"}
                .contains(property.name);
  });
}

void adjust_control(NodeKind kind, const MatchedDeclarations& matched, Style& style) {
  if (style.display == Display::Inline) style.display = Display::InlineBlock;
  if (kind == NodeKind::Button && author_restyles_box(matched)) style.appearance = Appearance::None;
  if (kind == NodeKind::Select && style.appearance == Appearance::Auto &&
      author_restyles_box(matched)) {
    style.appearance = Appearance::MenulistButton;
  }
  if (kind == NodeKind::Toggle && style.appearance == Appearance::Auto) {
    style.padding_top = style.padding_right = style.padding_bottom = style.padding_left = {};
    style.border_top_style = style.border_right_style = LineStyle::None;
    style.border_bottom_style = style.border_left_style = LineStyle::None;
  }
}

void take_into_flow(Style& style) {
  style.position = Positioning::Static;
  style.float_side = Float::None;
}

void adjust_for_kind(NodeKind kind, const MatchedDeclarations& matched, const Style* parent,
                     Style& style) {
  switch (kind) {
    case NodeKind::Ordinary: break;
    case NodeKind::Generated:
      if (style.content.items.empty()) style.display = Display::None;
      break;
    case NodeKind::Marker:
      take_into_flow(style);
      style.display = parent && parent->display == Display::ListItem && !style.content.none
                          ? Display::Inline
                          : Display::None;
      break;
    case NodeKind::FirstLetter:
      style.position = Positioning::Static;
      style.display = matched.ordinary.empty() ? Display::None : Display::Inline;
      break;
    case NodeKind::Replaced:
      if (style.display == Display::Contents) style.display = Display::None;
      break;
    case NodeKind::Button:
    case NodeKind::Select:
    case NodeKind::Toggle: adjust_control(kind, matched, style); break;
    case NodeKind::Table:
      // <center> centres a table, and not the text in it.
      if (style.text_align >= TextAlign::LegacyLeft) style.text_align = TextAlign::Start;
      break;
    case NodeKind::HeaderCell:
      if (style.text_align == TextAlign::Start && !matched.author_sets(PropertyId::text_align)) {
        style.text_align = TextAlign::Center;
      }
      break;
    case NodeKind::InnerSvg: take_into_flow(style); break;
  }
}

// A box cannot scroll along one axis and spill along the other.
// https://drafts.csswg.org/css-overflow-3/#overflow-control
void pair_overflow(Overflow& axis, Overflow other) {
  if (other == Overflow::Visible || other == Overflow::Clip) return;
  if (axis == Overflow::Visible) axis = Overflow::Auto;
  if (axis == Overflow::Clip) axis = Overflow::Hidden;
}

// A clamp needs a vertical -webkit-box, which is then laid out as a block.
// https://drafts.csswg.org/css-overflow-4/#webkit-line-clamp
void adjust_for_line_clamp(Style& style) {
  if (!style.line_clamp) return;
  const bool is_box = style.display == Display::Flex || style.display == Display::InlineFlex;
  if (is_box && style.flex_direction == FlexDirection::Column) {
    style.display = style.display == Display::Flex ? Display::FlowRoot : Display::InlineBlock;
  } else {
    style.line_clamp.reset();
  }
}

}  // namespace

NodeTraits traits_of(const StyledNode& node, const Style* parent) {
  const Style* container = parent;
  for (const StyledNode* ancestor = node.parent;
       ancestor && container && container->display == Display::Contents;) {
    ancestor = ancestor->parent;
    container = ancestor ? ancestor->computed.get() : nullptr;
  }
  const NodeKind kind = kind_of(node);
  return {kind, kind != NodeKind::InnerSvg && container && is_flex_or_grid(container->display)};
}

void adjust_style(const NodeTraits& traits, const MatchedDeclarations& matched, const Style* parent,
                  Style& style) {
  adjust_for_kind(traits.kind, matched, parent, style);
  adjust_for_line_clamp(style);
  if (!parent && style.display == Display::Contents) style.display = Display::Block;
  if (style.display == Display::Contents) take_into_flow(style);
  // https://drafts.csswg.org/css2/#dis-pos-flo
  if (style.is_out_of_flow()) style.float_side = Float::None;
  const bool is_block_by_place = !parent || traits.is_flex_or_grid_item;
  if (is_block_by_place || style.is_out_of_flow() || style.float_side != Float::None) {
    style.was_inline = !is_block_by_place && is_inline_level(style.display);
    style.display = blockified(style.display);
  }
  adjust_for_flow(parent, style);
  pair_overflow(style.overflow_x, style.overflow_y);
  pair_overflow(style.overflow_y, style.overflow_x);
}

}  // namespace askew::css
