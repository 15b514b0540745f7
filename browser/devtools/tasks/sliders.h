#pragma once

namespace askew::browser {

class Page;

// What a lesson would need a script for. If the focus is on an <input> with `data-variable`, its
// value and `data-unit` become that custom property of the root, and the `data-value` of each
// <output> that is for it.
void follow_slider(Page& page);

}  // namespace askew::browser
