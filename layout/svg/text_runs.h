#pragma once

#include <vector>

#include "layout/svg/characters.h"

namespace askew::layout::svg {

// Glyphs that are placed as one, because nothing places the later ones. Their x runs along the
// line, so vertical text is yet to be turned.
struct Run {
  Character first;
  Path outline;  // From the start of the alphabetic baseline.
  double advance = 0;
  FontMetrics metrics;  // Its ascent, descent and x-height.
  Point origin;         // On a path, x is the distance along it.
  bool starts_chunk = false;
};

// From left to right within each text chunk. Kerning and joining reach across runs.
std::vector<Run> shape_runs(const Scope& scope, const std::vector<Character>& characters,
                            bool is_vertical);

}  // namespace askew::layout::svg
