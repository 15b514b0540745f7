#pragma once

#include <memory>

#include "css/style.h"

namespace askew::layout {

// What `style` comes to on a first line or letter, where it inherits from `changed`, not `parent`.
// Only what layout reads is changed. A value that equals the parent's is taken to be inherited.
// https://drafts.csswg.org/css-pseudo-4/#first-line-inheritance
std::unique_ptr<const css::Style> style_inheriting_through(const css::Style& style,
                                                           const css::Style& parent,
                                                           const css::Style& changed);

}  // namespace askew::layout
