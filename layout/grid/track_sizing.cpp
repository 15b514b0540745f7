#include "layout/grid/track_sizing.h"

#include <algorithm>

#include "layout/grid/intrinsic_tracks.h"

namespace askew::layout {
namespace {

using Kind = TrackFunction::Kind;

TrackFunction resolve(const css::TrackBreadth& breadth, std::optional<double> basis) {
  if (breadth.kind == Kind::Fraction) return {Kind::Fraction, breadth.fraction};
  if (breadth.kind != Kind::Length && breadth.kind != Kind::FitContent) return {breadth.kind};
  if (breadth.length.has_percentage() && !basis) {
    return {breadth.kind == Kind::FitContent ? Kind::MaxContent : Kind::Auto};
  }
  return {breadth.kind, std::max(breadth.length.resolve(basis.value_or(0)), 0.0)};
}

GridSpan all_of(const std::vector<GridTrack>& tracks) {
  return {0, static_cast<int>(tracks.size())};
}

// https://drafts.csswg.org/css-grid-2/#algo-init
void initialize(std::vector<GridTrack>& tracks) {
  for (GridTrack& track : tracks) {
    track.size = track.min.is_fixed() ? track.min.amount : 0;
    track.growth_limit = track.max.is_fixed() ? std::max(track.max.amount, track.size) : kUnbounded;
  }
}

// https://drafts.csswg.org/css-grid-2/#algo-grow-tracks
void maximize(std::vector<GridTrack>& tracks, const TrackSpace& space) {
  if (!space.room.size) {
    for (GridTrack& track : tracks) track.size = track.growth_limit;
    return;
  }
  const double free_space = *space.room.size - total_size(tracks, space.gap);
  if (free_space <= 0) return;
  std::vector<Recipient> recipients;
  for (int i = 0; i < all_of(tracks).end; ++i) {
    recipients.push_back({i, tracks[i].growth_limit - tracks[i].size});
  }
  share_equally(recipients, free_space);
  for (const Recipient& recipient : recipients) tracks[recipient.track].size += recipient.received;
}

// https://drafts.csswg.org/css-grid-2/#algo-find-fr-size
double find_fr_size(const std::vector<GridTrack>& tracks, GridSpan span, double space_to_fill,
                    double gap) {
  double leftover = space_to_fill - spanned_size(tracks, span, gap);
  double factors = 0;
  std::vector<const GridTrack*> flexible;
  for (int i = span.start; i < span.end; ++i) {
    if (!tracks[i].max.is_flexible() || tracks[i].max.amount <= 0) continue;
    flexible.push_back(&tracks[i]);
    leftover += tracks[i].size;
    factors += tracks[i].max.amount;
  }
  // Tracks whose base size is more than their share become inflexible, the greediest first.
  std::stable_sort(flexible.begin(), flexible.end(), [](const GridTrack* a, const GridTrack* b) {
    return a->size / a->max.amount > b->size / b->max.amount;
  });
  for (const GridTrack* track : flexible) {
    const double fr_size = leftover / std::max(factors, 1.0);
    if (fr_size * track->max.amount >= track->size) return fr_size;
    leftover -= track->size;
    factors -= track->max.amount;
  }
  return 0;
}

// https://drafts.csswg.org/css-grid-2/#algo-flex-tracks
void expand_flexible(std::vector<GridTrack>& tracks, const std::vector<TrackDemand>& demands,
                     const TrackSpace& space) {
  double fr_size = 0;
  if (space.room.size) {
    fr_size = find_fr_size(tracks, all_of(tracks), *space.room.size, space.gap);
  } else {
    for (const GridTrack& track : tracks) {
      if (!track.max.is_flexible()) continue;
      fr_size = std::max(fr_size, track.size / std::max(track.max.amount, 1.0));
    }
    for (const TrackDemand& demand : demands) {
      fr_size = std::max(fr_size, find_fr_size(tracks, demand.span, demand.max_content, space.gap));
    }
  }
  for (GridTrack& track : tracks) {
    if (track.max.is_flexible()) track.size = std::max(track.size, fr_size * track.max.amount);
  }
}

// https://drafts.csswg.org/css-grid-2/#algo-stretch
void stretch_auto(std::vector<GridTrack>& tracks, const TrackSpace& space) {
  const auto is_auto = [](const GridTrack& track) { return track.max.kind == Kind::Auto; };
  const double free_space =
      space.room.size.value_or(space.room.minimum) - total_size(tracks, space.gap);
  if (free_space <= 0) return;
  const auto count = static_cast<double>(std::count_if(tracks.begin(), tracks.end(), is_auto));
  for (GridTrack& track : tracks) {
    if (is_auto(track)) track.size += free_space / count;
  }
}

}  // namespace

GridTrack GridTrack::from(const css::TrackSize& size, std::optional<double> basis) {
  GridTrack track{resolve(size.min, basis), resolve(size.max, basis)};
  if (track.min.is_flexible() || track.min.kind == Kind::FitContent) track.min = {};
  return track;
}

GridTrack GridTrack::collapsed_track() { return {{Kind::Length}, {Kind::Length}, true}; }

double spanned_size(const std::vector<GridTrack>& tracks, GridSpan span, double gap) {
  double size = 0;
  int count = 0;
  for (int i = span.start; i < span.end; ++i) {
    size += tracks[i].size;
    if (!tracks[i].collapsed) ++count;
  }
  return size + gap * std::max(count - 1, 0);
}

double total_size(const std::vector<GridTrack>& tracks, double gap) {
  return spanned_size(tracks, all_of(tracks), gap);
}

void size_tracks(std::vector<GridTrack>& tracks, std::vector<TrackDemand> demands,
                 const TrackSpace& space) {
  initialize(tracks);
  resolve_intrinsic_tracks(tracks, demands, space.gap);
  if (!space.room.size && space.fit == TrackSpace::Fit::MinContent) return;
  maximize(tracks, space);
  expand_flexible(tracks, demands, space);
  if (space.stretch_auto_tracks) stretch_auto(tracks, space);
}

}  // namespace askew::layout
