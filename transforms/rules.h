#pragma once

#include <optional>

#include "layout/fragment.h"

// What an element's properties make of its box. A rule gives the first property that sets it off,
// so that the Scene can keep the reason.
namespace askew::transforms {

using Trigger = std::optional<css::PropertyId>;

// https://drafts.csswg.org/css-transforms-1/#transformable-element
bool is_transformable(const css::StyledNode& node, layout::Fragment::Kind kind);

// A transform, or the promise of one by `will-change` or an animation.
Trigger transform_trigger(const css::StyledNode& node);

// Why the box is the containing block of its fixed and absolute descendants.
Trigger fixed_containment_trigger(const css::StyledNode& node, layout::Fragment::Kind kind);
bool holds_fixed(const css::StyledNode& node, layout::Fragment::Kind kind);  // For layout.

Trigger stacking_trigger(const layout::Fragment& fragment);
int stack_level(const layout::Fragment& fragment);  // Its z-index, where that applies.

// Why its descendants are drawn flat even if it says `preserve-3d`.
// https://drafts.csswg.org/css-transforms-2/#grouping-property-values
Trigger grouping_trigger(const css::StyledNode& node);

bool has_mask_image(const css::Style& style);

}  // namespace askew::transforms
