#include "layout/tree/box_tree.h"

#include <algorithm>
#include <utility>

#include "base/limits.h"
#include "css/property.h"
#include "dom/document.h"
#include "layout/replaced/controls.h"
#include "layout/replaced/embedded_content.h"
#include "layout/replaced/image_properties.h"
#include "layout/tree/anonymous_boxes.h"
#include "layout/tree/box_parts.h"
#include "layout/tree/edge_lines.h"
#include "layout/tree/first_letter.h"
#include "layout/tree/generated_content.h"
#include "layout/tree/top_layer.h"

namespace askew::layout {
namespace {

using css::Display;
using css::Pseudo;
using Kind = Box::Kind;
using Role = Fragment::Role;

bool is_html(const css::StyledNode& node, std::string_view tag) {
  return !node.is_text() && node.pseudo == Pseudo::None && node.element->is_html(tag);
}

bool has_containment(const css::Style& style) { return style.contain != css::Containment{}; }

// https://drafts.csswg.org/css-display-3/#box-generation
class BoxTreeBuilder {
 public:
  BoxTreeBuilder(const LayoutInput& input, const css::StyledNode* overflow_source)
      : input_(input), overflow_source_(overflow_source), generated_(input) {}

  void append_node(const css::StyledNode& node, std::vector<Box>& siblings);
  void append_children(const Box& parent, std::vector<Box>& boxes);
  void append_top_layer_node(const css::StyledNode& node, std::vector<Box>& siblings);
  void complete(Box& box) { anonymous_.complete(box); }

 private:
  bool fill_special_element(Box& box);
  void fill_box(Box box, std::vector<Box>& siblings);
  void append_details_children(const Box& details, std::vector<Box>& boxes);
  void take_legend(Box& fieldset);
  void move_items_inside(Box& fieldset);

  const LayoutInput& input_;
  const css::StyledNode* overflow_source_;
  AnonymousBoxes anonymous_;
  GeneratedContent generated_;
  std::size_t box_count_ = 0;
};

void BoxTreeBuilder::append_node(const css::StyledNode& node, std::vector<Box>& siblings) {
  const Display display = node.style().display;
  // SVG elements have no CSS box, but for an outermost <svg>.
  const bool is_inner_svg = node.element->ns == dom::Namespace::Svg && node.element->tag != "svg";
  if (display == Display::None || is_inner_svg || node.is_in_top_layer()) return;
  const std::size_t count_before = siblings.size();
  if (display != Display::Contents) {
    generated_.counters().enter(node);
    const std::size_t quote_depth = generated_.quote_depth();
    fill_box(box_for(node), siblings);
    if (node.style().contain.style) generated_.quote_depth() = quote_depth;
    generated_.counters().leave();
  } else if (!is_embedded_content(*node.element) && !is_childless_control(*node.element)) {
    append_children(box_for(node), siblings);
  }
  // Each inline box round a block is split by it, so a few elements can make very many boxes.
  if (display != Display::Contents) box_count_ += siblings.size() - count_before;
  limits::kBoxes.enforce(box_count_, input_.document.file);
}

// https://drafts.csswg.org/css-position-4/#top-styling
void BoxTreeBuilder::append_top_layer_node(const css::StyledNode& node,
                                           std::vector<Box>& siblings) {
  if (!node.is_in_top_layer() || !is_rendered(node)) return;
  for (const css::StyledNode* part : {pseudo_element(node, Pseudo::Backdrop), &node}) {
    if (!part) continue;
    generated_.counters().enter(*part);
    fill_box(top_layer_box(*part), siblings);
    generated_.counters().leave();
  }
}

// Whether the element's own kind decides its content, so that its children count for nothing.
bool BoxTreeBuilder::fill_special_element(Box& box) {
  const dom::Element& element = *box.node->element;
  if (element.is_html("br")) {
    box.kind = Kind::LineBreak;
    box.role = Role::Inline;
    return true;
  }
  if (element.is_html("wbr")) {
    box = text_box(box, "\u200B");
    return true;
  }
  if (!fill_embedded_content(input_, box)) return fill_control(input_, box);
  apply_image_properties(input_, box);
  return true;
}

void BoxTreeBuilder::fill_box(Box box, std::vector<Box>& siblings) {
  const css::StyledNode& node = *box.node;
  if (&node == overflow_source_ && (box.style->overflow_x != css::Overflow::Visible ||
                                    box.style->overflow_y != css::Overflow::Visible)) {
    css::Style& style = own_style(box);
    style.overflow_x = style.overflow_y = css::Overflow::Visible;
  }
  if (node.pseudo == Pseudo::None && fill_special_element(box)) {
    siblings.push_back(std::move(box));
    return;
  }
  if (box.style->display == Display::ListItem) generated_.add_marker(box);
  append_children(box, box.children);
  if (box.kind == Kind::Inline) return anonymous_.append_inline(std::move(box), siblings);

  if (is_html(node, "fieldset")) take_legend(box);
  anonymous_.complete(box);
  box.children.shrink_to_fit();  // Room was kept for the white space between blocks.
  const css::StyledNode* first_letter = pseudo_element(node, Pseudo::FirstLetter);
  if (first_letter && box.kind == Kind::Flow) split_first_letter(box, *first_letter);
  if (box.kind == Kind::Flow) mark_edge_lines(box);
  siblings.push_back(std::move(box));
}

void BoxTreeBuilder::append_children(const Box& parent, std::vector<Box>& boxes) {
  const css::StyledNode& node = *parent.node;
  if (node.pseudo == Pseudo::Backdrop) return;
  const bool is_details_content = node.pseudo == Pseudo::DetailsContent;
  if (is_details_content && node.style().content_visibility == css::ContentVisibility::Hidden) {
    return;
  }
  if (node.pseudo != Pseudo::None && !is_details_content) return generated_.append(parent, boxes);
  if (is_html(node, "details")) return append_details_children(parent, boxes);
  if (boxes.empty()) boxes.reserve(node.children.size());
  for (const css::StyledNode* child : node.children) {
    if (child->is_text()) {
      Box text = text_box(parent, *child);
      // Most white space in a file lies between blocks, where it would only be dropped later.
      const bool follows_block = !boxes.empty() && boxes.back().role == Role::Block &&
                                 boxes.back().style->display == Display::Block;
      if (!follows_block || !is_collapsible_space(text)) boxes.push_back(std::move(text));
    } else if (child->pseudo == Pseudo::None || child->pseudo == Pseudo::Before ||
               child->pseudo == Pseudo::After) {
      append_node(*child, boxes);
    }
  }
}

// https://html.spec.whatwg.org/multipage/rendering.html#the-details-and-summary-elements
void BoxTreeBuilder::append_details_children(const Box& details, std::vector<Box>& boxes) {
  const std::vector<const css::StyledNode*>& children = details.node->children;
  const auto append_pseudo = [&](Pseudo pseudo) {
    for (const css::StyledNode* child : children) {
      if (child->pseudo == pseudo) append_node(*child, boxes);
    }
  };
  append_pseudo(Pseudo::Before);
  const auto summary = std::find_if(children.begin(), children.end(),
                                    [](const auto* child) { return is_html(*child, "summary"); });
  if (summary != children.end()) {
    append_node(**summary, boxes);
  } else {
    boxes.push_back(text_box(details, details.node->checked ? "▾ Details" : "▸ Details"));
  }
  if (std::ranges::count(children, Pseudo::DetailsContent, &css::StyledNode::pseudo) > 0) {
    append_pseudo(Pseudo::DetailsContent);
  } else if (details.node->checked) {
    Box content = anonymous_.make(details, Kind::Flow, Display::Block);
    for (auto child = children.begin(); child != children.end(); ++child) {
      if ((*child)->is_text()) {
        content.children.push_back(text_box(details, **child));
      } else if (child != summary && (*child)->pseudo == Pseudo::None) {
        append_node(**child, content.children);
      }
    }
    anonymous_.complete(content);
    boxes.push_back(std::move(content));
  }
  append_pseudo(Pseudo::After);
}

void BoxTreeBuilder::take_legend(Box& fieldset) {
  if (fieldset.style->display == Display::Block) own_style(fieldset).display = Display::FlowRoot;
  std::vector<Box>& children = fieldset.children;
  const auto legend = std::find_if(children.begin(), children.end(), [](const Box& child) {
    return child.role == Role::Block && child.node && is_html(*child.node, "legend");
  });
  const bool has_items = fieldset.kind == Kind::Flex || fieldset.kind == Kind::Grid;
  if (legend == children.end() || (fieldset.kind != Kind::Flow && !has_items)) return;
  fieldset.edit_rare().legend = std::make_shared<Box>(std::move(*legend));
  children.erase(legend);
  if (has_items) move_items_inside(fieldset);
}

// The legend is no flex or grid item, so the others get a container of their own below it.
// https://html.spec.whatwg.org/multipage/rendering.html#anonymous-fieldset-content-box
void BoxTreeBuilder::move_items_inside(Box& fieldset) {
  Box inner = anonymous_.make(fieldset, fieldset.kind,
                              fieldset.kind == Kind::Flex ? Display::Flex : Display::Grid);
  css::Style& style = own_style(inner);
  using enum css::PropertyId;
  for (const css::PropertyId id :
       {flex_direction, flex_wrap, justify_content, justify_items, align_content, align_items,
        row_gap, column_gap, grid_template_rows, grid_template_columns, grid_template_areas,
        grid_auto_rows, grid_auto_columns, grid_auto_flow}) {
    css::property(id).copy(*fieldset.style, style);
  }
  style.height = {css::Sizing::Kind::Length, css::Length::percentage(100)};
  inner.children = std::exchange(fieldset.children, {});
  anonymous_.complete(inner);
  fieldset.children.push_back(std::move(inner));
  fieldset.kind = Kind::Flow;
  own_style(fieldset).align_content = {};
}

Box outermost_block(const css::Style& inherited) {
  Box block;
  auto style = std::make_shared<css::Style>(css::Style::inheriting_from(inherited));
  style->display = Display::FlowRoot;
  block.style = std::move(style);
  return block;
}

// https://drafts.csswg.org/css-writing-modes-4/#principal-flow
void adjust_root(const LayoutInput& input, Box& root) {
  css::Style& style = own_style(root);
  if (style.display == Display::Block) style.display = Display::FlowRoot;
  if (const css::StyledNode* body = propagating_body(input.root)) {
    style.direction = body->style().direction;
  }
  if (root.kind != Kind::Svg) return;
  // An SVG document's sizes default to the viewport's.
  const css::Sizing whole{css::Sizing::Kind::Length, css::Length::percentage(100)};
  if (input.is_image || (style.width.is_auto() && !root.natural().width)) style.width = whole;
  if (input.is_image || (style.height.is_auto() && !root.natural().height)) style.height = whole;
}

}  // namespace

// https://drafts.csswg.org/css-contain-2/#contain-property
const css::StyledNode* propagating_body(const css::StyledNode& root) {
  if (!is_html(root, "html") || has_containment(root.style())) return nullptr;
  for (const css::StyledNode* child : root.children) {
    if (!is_html(*child, "body")) continue;
    const css::Style& style = child->style();
    const bool has_box = style.display != Display::None && style.display != Display::Contents;
    return has_box && !has_containment(style) ? child : nullptr;
  }
  return nullptr;
}

Box build_box_tree(const LayoutInput& input, const css::StyledNode* overflow_source) {
  Box viewport = outermost_block(css::Style::initial());
  BoxTreeBuilder builder(input, overflow_source);
  builder.append_node(input.root, viewport.children);
  if (viewport.children.empty()) return viewport;
  Box& root = viewport.children.front();
  if (root.role == Role::Inline) root.role = Role::Block;
  adjust_root(input, root);
  own_style(viewport).direction = root.style->direction;
  for (const css::StyledNode* node : input.top_layer) {
    builder.append_top_layer_node(*node, viewport.children);
  }
  return viewport;
}

Box build_foreign_box_tree(const LayoutInput& input, const css::StyledNode& node) {
  Box block = outermost_block(node.style());
  BoxTreeBuilder builder(input, nullptr);
  builder.append_children(box_for(node), block.children);
  builder.complete(block);
  return block;
}

}  // namespace askew::layout
