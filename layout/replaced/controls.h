#pragma once

#include "layout/box.h"
#include "layout/layout.h"

// Form controls, with Chromium's sizes.
// https://html.spec.whatwg.org/multipage/rendering.html#form-controls
namespace askew::layout {

bool is_childless_control(const dom::Element& element);

// Makes `box` a control, if its element is one. False if it still needs its element's children, as
// a <button> does.
bool fill_control(const LayoutInput& input, Box& box);

}  // namespace askew::layout
