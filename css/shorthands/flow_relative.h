#pragma once

#include <cstddef>

#include "css/style.h"

// Which physical property a flow-relative one stands for.
// https://drafts.csswg.org/css-logical-1/#box
namespace askew::css {

// A flow is a writing mode and a direction. Flow 0 is horizontal, and left to right.
inline constexpr std::size_t kFlowCount = 10;

inline std::size_t flow_of(const Style& style) {
  return static_cast<std::size_t>(style.writing_mode) * 2 + static_cast<int>(style.direction);
}

// The property that has, in `flow`, the role that `id` has in flow 0.
PropertyId counterpart_in_flow(PropertyId id, std::size_t flow);

}  // namespace askew::css
