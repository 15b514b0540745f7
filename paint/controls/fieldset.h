#pragma once

#include "paint/boxes/snapped_box.h"

// A fieldset's top border runs through the middle of its legend, and stops short of it.
// https://html.spec.whatwg.org/multipage/rendering.html#the-fieldset-and-legend-elements
namespace askew::paint {

// Null unless `fragment` is a fieldset with a legend in its border.
const layout::Fragment* legend_of(const layout::Fragment& fragment);

// The box that the fieldset's background and border are drawn on. It has no children.
layout::Fragment fieldset_frame(const layout::Fragment& fieldset, const layout::Fragment& legend);

// The part of the border that is left out, in the fragments' coordinates.
Rect legend_gap(const layout::Fragment& fieldset, const layout::Fragment& legend);

}  // namespace askew::paint
