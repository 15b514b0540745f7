#include "layout/fragment.h"

namespace askew::layout {

RoundedRect Fragment::border_shape() const {
  const TableContent* table_content = table();
  if (kind == Kind::TablePart || (table_content && table_content->collapsed)) return {box};
  const css::Style& own = style();
  const Size whole = box.outset(continued()).size();
  const auto radius = [&](const css::LengthPair& value, double continued) {
    const Point resolved = continued > 0 ? Point{} : value.resolve(whole);
    return Size{resolved.x, resolved.y};
  };
  return RoundedRect::fitted(
      box, {radius(own.border_top_left_radius, continued_left + continued_top),
            radius(own.border_top_right_radius, continued_right + continued_top),
            radius(own.border_bottom_right_radius, continued_right + continued_bottom),
            radius(own.border_bottom_left_radius, continued_left + continued_bottom)});
}

const TableContent* UnplacedFragment::table() const {
  const auto* pointer = std::get_if<std::shared_ptr<const TableContent>>(&content);
  return pointer ? pointer->get() : nullptr;
}

}  // namespace askew::layout
