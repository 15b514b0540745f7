#pragma once

#include "css/style_engine.h"
#include "layout/fragment.h"

namespace askew::browser {

// Warns of what is in force on the boxes of a laid-out page but is not drawn: what Chromium knows
// as Unsupported, and what it would drop too as Invalid. A rule that matches no box, loses the
// cascade or asks for what is drawn anyway gives no warning.
void audit_page(const dom::Document& document, const css::StyleEngine& styles,
                const layout::FragmentTree& fragments, Warnings& warnings);

}  // namespace askew::browser
