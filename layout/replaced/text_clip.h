#pragma once

#include "layout/fragment.h"

namespace askew::layout {

inline constexpr double kMenuArrowWidth = 16;

// For a one-line text field or a menu: how far inside the padding box its text is cut off. The text
// may reach into the padding above and below, but not into that at its ends.
std::optional<Edges> text_clip_inset(const Fragment& fragment);

}  // namespace askew::layout
