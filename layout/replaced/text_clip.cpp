#include "layout/replaced/text_clip.h"

#include "dom/html/forms.h"

namespace askew::layout {

std::optional<Edges> text_clip_inset(const Fragment& fragment) {
  const auto* control = std::get_if<ControlContent>(&fragment.content);
  if (!control) return std::nullopt;
  const bool is_menu = control->kind == ControlContent::Kind::Select;
  const std::optional<dom::InputType> type = input_type(*fragment.node->element);
  if (!is_menu && (!type || *type >= dom::InputType::Date)) return std::nullopt;

  const css::Style& style = fragment.style();
  const Edges& padding = fragment.padding;
  if (is_vertical(style.writing_mode)) return Edges{.top = padding.top, .bottom = padding.bottom};
  Edges inset{.right = padding.right, .left = padding.left};
  if (is_menu && style.appearance != css::Appearance::None) {
    (style.direction == css::Direction::Rtl ? inset.left : inset.right) +=
        kMenuArrowWidth * style.effective_zoom;
  }
  return inset;
}

}  // namespace askew::layout
