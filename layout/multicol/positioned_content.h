#pragma once

#include "layout/context.h"

namespace askew::layout {

// `flow`, in which each out-of-flow box whose containing block is inside it has been laid out.
// It is then cut into columns like the rest.
// https://drafts.csswg.org/css-position-3/#abspos-breaking
std::shared_ptr<const LaidOut> with_positioned_content(Context& context,
                                                       const std::shared_ptr<const LaidOut>& flow);

}  // namespace askew::layout
