#pragma once

#include <string>

#include "layout/box.h"

// Small steps in making boxes.
namespace askew::layout {

// The box that `display`, `float` and `position` give a node, with no children yet.
Box box_for(const css::StyledNode& node);

// The style of an anonymous inline box inside `parent`.
std::shared_ptr<css::Style> inherited_style(const Box& parent);

Box text_box(const Box& owner, std::string text);
Box text_box(const Box& owner, const css::StyledNode& text_node);
Box image_box(std::shared_ptr<const css::Style> style, std::shared_ptr<const dom::Image> image);

// Makes an inline box an inline-block, and a table part an ordinary box. Others stay as they are.
void make_atomic(Box& box);

// Gives `box` a copy of its style, for layout alone to change and to read.
css::Style& own_style(Box& box);

// Makes the lines of an anonymous block end in an ellipsis if those of its parent would.
void share_ellipsis(const css::Style& parent, css::Style& anonymous);

// The pseudo-element of this kind, if it has a box.
const css::StyledNode* pseudo_element(const css::StyledNode& node, css::Pseudo pseudo);

}  // namespace askew::layout
