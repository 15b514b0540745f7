#pragma once

#include "layout/box.h"

namespace askew::layout {

// Moves the first letter of a block container, with its punctuation, into a box for `pseudo`.
// https://drafts.csswg.org/css-pseudo-4/#first-letter-pattern
void split_first_letter(Box& container, const css::StyledNode& pseudo);

}  // namespace askew::layout
