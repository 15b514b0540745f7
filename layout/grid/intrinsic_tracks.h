#pragma once

#include <vector>

#include "layout/grid/track_sizing.h"

namespace askew::layout {

// Raises the base sizes and growth limits of content-sized tracks to hold `demands`, which it
// sorts. No growth limit is unbounded afterwards.
void resolve_intrinsic_tracks(std::vector<GridTrack>& tracks, std::vector<TrackDemand>& demands,
                              double gap);

bool spans_flexible_track(const std::vector<GridTrack>& tracks, GridSpan span);

struct Recipient {
  int track = 0;
  double room = 0;
  double received = 0;
};

// Shares `space` equally, but gives none more than its room. Returns what is left.
double share_equally(std::vector<Recipient>& recipients, double space);

}  // namespace askew::layout
