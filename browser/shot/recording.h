#pragma once

#include <string>

#include "browser/shot/framing.h"

namespace askew::browser {

class Page;

struct TimeSpan {
  double from = 0;  // In seconds after load.
  double to = 1;
};

enum class AnimationFormat { Png, Gif };

struct Filmstrip {
  int frames = 1;  // Evenly spaced in time.
  int columns = 1;
  bool is_bare = false;  // Edge to edge, rather than with gutters and each frame's time under it.
};

// Each gives a file whose frames are screenshots from the start of the span to its end, both
// included. The framed area is wide enough for all of them. Each throws an Error past a limit.
std::string record_animation(Page& page, const Framing& framing, TimeSpan span,
                             int frames_per_second, AnimationFormat format);
std::string record_filmstrip(Page& page, const Framing& framing, TimeSpan span,
                             const Filmstrip& strip);  // A PNG.

}  // namespace askew::browser
