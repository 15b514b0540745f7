#include "css/cascade/flow_adjustments.h"

namespace askew::css {
namespace {

// https://drafts.csswg.org/css-logical-1/#float-clear
template <typename Keyword>
Keyword line_relative(Keyword side, Direction container) {
  if (side != Keyword::InlineStart && side != Keyword::InlineEnd) return side;
  const bool is_left = (side == Keyword::InlineStart) == (container == Direction::Ltr);
  return is_left ? Keyword::Left : Keyword::Right;
}

// https://drafts.csswg.org/css-writing-modes-4/#block-flow
void adjust_for_writing_mode(const Style& parent, Style& style) {
  if (style.writing_mode == parent.writing_mode) return;
  if (style.display == Display::Inline) style.display = Display::InlineBlock;
  if (style.display >= Display::TableRowGroup && style.display <= Display::TableColumn) {
    style.writing_mode = parent.writing_mode;
  }
}

// Content that is `auto` is always laid out, as it is in a browser once it has come into view.
// https://drafts.csswg.org/css-contain-2/#content-visibility
void adjust_for_content_visibility(Style& style) {
  if (style.content_visibility == ContentVisibility::Visible) return;
  style.contain.layout = style.contain.paint = style.contain.style = true;
  if (style.content_visibility == ContentVisibility::Hidden) style.contain.size = true;
}

// https://drafts.csswg.org/css-conditional-5/#container-type
void adjust_for_container_type(Style& style) {
  if (style.container_type == ContainerType::Normal) return;
  style.contain.style = true;
  (style.container_type == ContainerType::Size ? style.contain.size : style.contain.inline_size) =
      true;
}

}  // namespace

void adjust_for_flow(const Style* parent, Style& style) {
  const Direction container = (parent ? *parent : style).direction;
  style.float_side = line_relative(style.float_side, container);
  style.clear = line_relative(style.clear, container);
  if (parent) adjust_for_writing_mode(*parent, style);
  adjust_for_content_visibility(style);
  adjust_for_container_type(style);
}

}  // namespace askew::css
