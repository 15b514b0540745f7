#pragma once

#include <optional>
#include <string_view>

#include "css/style.h"

namespace askew::layout::svg {

// The choice that gradientUnits, clipPathUnits and their like make, for one referring element.
class Units {
 public:
  enum class Kind { UserSpace, BoundingBox };

  Units(std::optional<std::string_view> attribute, Kind fallback, const Rect& bounding_box,
        Size viewport);

  // A line has no area to take fractions of.
  bool is_usable() const { return kind_ == Kind::UserSpace || !bounding_box_.empty(); }
  Size hundred_percent() const { return kind_ == Kind::UserSpace ? viewport_ : Size{1, 1}; }
  Matrix to_user() const;
  Rect user_rect(const css::LengthPair& position, const css::LengthPair& size) const;

  // The transform of a gradient, which acts in these units, or of a pattern or clip, which acts in
  // user space. Either way, its percentages are of the viewport or of the bounding box.
  Matrix transform_in_units(const css::Style& style) const;
  Matrix transform_in_user_space(const css::Style& style) const;

 private:
  Kind kind_;
  Rect bounding_box_;
  Size viewport_;
};

}  // namespace askew::layout::svg
