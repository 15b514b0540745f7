#pragma once

#include <memory>

#include "base/serial.h"
#include "css/property_id.h"
#include "css/values/easing.h"
#include "css/values/font_values.h"
#include "css/values/layout_values.h"
#include "css/values/media_state.h"
#include "css/values/motion_values.h"
#include "css/values/paint_values.h"
#include "css/values/text_values.h"
#include "css/values/transform_values.h"
#include "geometry/writing_mode.h"

namespace askew::css {

class CustomProperties;

// The content box of a query container, in its own CSS pixels, along the axes that it contains.
struct ContainerSize {
  NumberOrAuto width;
  NumberOrAuto height;
  bool operator==(const ContainerSize&) const = default;
};

// The computed values of one element. Elements that compute alike share one Style.
struct Style {
// NOLINTNEXTLINE(readability-redundant-member-init): the rows of plain types need the braces.
#define ASKEW_PROPERTY(member, name, Type, ...) Type member{};
#include "css/properties.def"
#undef ASKEW_PROPERTY

  std::shared_ptr<const CustomProperties> custom_properties;
  // Whether `display` was inline-level before floating or positioning made it a block.
  bool was_inline = false;
  bool changes_in_place = false;   // Whether an animation writes each frame's values into it.
  bool measures_viewport = false;  // Whether its own declarations have viewport or container units.
  // Layout sees a box from its parent's writing mode through a copy of its style. This is then the
  // mode that the box really has.
  std::optional<WritingMode> own_writing_mode;
  // The product of its own and its ancestors' `zoom`. Its lengths are already multiplied by it.
  double effective_zoom = 1;
  ContainerSize container_size;  // What the container units of its children measure.

  Serial serial;
  Serial inherited_serial;  // Styles that share it have equal inherited values.

  // Out of line, because they are large.
  Style();
  Style(const Style& other);
  Style& operator=(const Style& other);
  ~Style();

  static const Style& initial();
  // Inherited properties from `parent`, and initial values for the rest.
  static Style inheriting_from(const Style& parent);
  bool hands_down_same_as(const Style& other) const;

  const LengthOrAuto& inset(Side side) const;
  const LengthOrAuto& margin(Side side) const;
  const Length& padding(Side side) const;
  double border_width(Side side) const;  // 0 when that side's style is none or hidden.
  LineStyle border_style(Side side) const;
  const ColorValue& border_color(Side side) const;

  // The same and the sizes in flow-relative terms, by the style's own writing mode.
  const LengthOrAuto& inset(LogicalSide side) const { return inset(physical(side)); }
  const LengthOrAuto& margin(LogicalSide side) const { return margin(physical(side)); }
  const Length& padding(LogicalSide side) const { return padding(physical(side)); }
  double border_width(LogicalSide side) const { return border_width(physical(side)); }
  LineStyle border_style(LogicalSide side) const { return border_style(physical(side)); }
  Side physical(LogicalSide side) const { return physical_side(side, writing_mode); }
  const Sizing& inline_size() const { return is_vertical(writing_mode) ? height : width; }
  const Sizing& block_size() const { return is_vertical(writing_mode) ? width : height; }
  const Sizing& min_inline_size() const {
    return is_vertical(writing_mode) ? min_height : min_width;
  }
  const Sizing& min_block_size() const {
    return is_vertical(writing_mode) ? min_width : min_height;
  }
  const Sizing& max_inline_size() const {
    return is_vertical(writing_mode) ? max_height : max_width;
  }
  const Sizing& max_block_size() const {
    return is_vertical(writing_mode) ? max_width : max_height;
  }

  ColorScheme used_color_scheme() const { return color_scheme.used; }
  // The keyword of the `white-space` shorthand that is nearest to its two longhands.
  WhiteSpace white_space() const;
  void set_white_space(WhiteSpace keyword);

  Color resolve(const ColorValue& value) const { return value.resolve(color); }
  bool is_out_of_flow() const {
    return position == Positioning::Absolute || position == Positioning::Fixed;
  }
};

}  // namespace askew::css
