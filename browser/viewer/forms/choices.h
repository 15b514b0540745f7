#pragma once

#include <vector>

#include "browser/page/page.h"

// Changing the controls that offer a choice: sliders, radio buttons and menus.
namespace askew::browser {

// `point` is in the viewport's CSS pixels.
void move_slider_to(Page& page, const dom::Element& slider, Point point);
// For a number field too. An infinite count goes to that end of the range.
void step_value(Page& page, const dom::Element& input, double steps);

// Checks and focuses the next radio button of the group, or the one before.
void step_radio(Page& page, const dom::Element& radio, int direction);

// Those that are not hidden, in order.
std::vector<const dom::Element*> options_of(Page& page, const dom::Element& select);
// The next that can be chosen, or `from` itself if there is none.
const dom::Element* option_beside(const std::vector<const dom::Element*>& options,
                                  const dom::Element* from, int direction);
void choose_option(Page& page, const dom::Element& select, const dom::Element& option);

}  // namespace askew::browser
