#include "css/shorthands/flow_relative.h"

#include <array>

namespace askew::css {
namespace {

using enum PropertyId;

// Each is in the order of Side.
constexpr std::array<PropertyId, 4> kSideGroups[] = {
    {top, right, bottom, left},
    {margin_top, margin_right, margin_bottom, margin_left},
    {padding_top, padding_right, padding_bottom, padding_left},
    {border_top_width, border_right_width, border_bottom_width, border_left_width},
    {border_top_style, border_right_style, border_bottom_style, border_left_style},
    {border_top_color, border_right_color, border_bottom_color, border_left_color},
    {scroll_margin_top, scroll_margin_right, scroll_margin_bottom, scroll_margin_left},
    {scroll_padding_top, scroll_padding_right, scroll_padding_bottom, scroll_padding_left},
};

constexpr std::pair<PropertyId, PropertyId> kAxisPairs[] = {
    {width, height},
    {min_width, min_height},
    {max_width, max_height},
    {overflow_x, overflow_y},
    {contain_intrinsic_width, contain_intrinsic_height},
};

// Each lies between the Side of its own index and the one before that.
constexpr std::array kCornerRadii{border_top_left_radius, border_top_right_radius,
                                  border_bottom_right_radius, border_bottom_left_radius};

WritingMode mode_of_flow(std::size_t flow) { return static_cast<WritingMode>(flow / 2); }

std::size_t side_in_flow(std::size_t side, std::size_t flow) {
  const bool is_mirrored = flow % 2 == 1 && side % 2 == 1;
  const LogicalSide logical = kLogicalSides[is_mirrored ? (side + 2) % 4 : side];
  return static_cast<std::size_t>(physical_side(logical, mode_of_flow(flow)));
}

}  // namespace

PropertyId counterpart_in_flow(PropertyId id, std::size_t flow) {
  for (const auto& group : kSideGroups) {
    for (std::size_t side = 0; side < group.size(); ++side) {
      if (group[side] == id) return group[side_in_flow(side, flow)];
    }
  }
  for (std::size_t corner = 0; corner < kCornerRadii.size(); ++corner) {
    if (kCornerRadii[corner] != id) continue;
    const std::size_t after = side_in_flow(corner, flow);
    const std::size_t before = side_in_flow((corner + 3) % 4, flow);
    return kCornerRadii[(before + 1) % 4 == after ? after : before];
  }
  if (!is_vertical(mode_of_flow(flow))) return id;
  for (const auto& [across, down] : kAxisPairs) {
    if (id == across) return down;
    if (id == down) return across;
  }
  return id;
}

}  // namespace askew::css
