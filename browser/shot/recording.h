#pragma once

#include <string>

#include "browser/shot/framing.h"

namespace askew::browser {

class Page;

struct TimeSpan {
  double from = 0;  // In seconds after load.
  double to = 1;
};

// Each gives a PNG file whose frames are screenshots from the start of the span to its end, both
// included. The framed area is wide enough for all of them. Each throws an Error past a limit.
std::string record_animation(Page& page, const Framing& framing, TimeSpan span,
                             int frames_per_second);
// The frames are evenly spaced in time, and laid edge to edge in rows of `columns`.
std::string record_filmstrip(Page& page, const Framing& framing, TimeSpan span, int frames,
                             int columns);

}  // namespace askew::browser
