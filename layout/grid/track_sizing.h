#pragma once

#include <limits>
#include <vector>

#include "layout/grid/explicit_grid.h"

// The track sizing algorithm, on plain numbers:
// https://drafts.csswg.org/css-grid-2/#algo-track-sizing
namespace askew::layout {

inline constexpr double kUnbounded = std::numeric_limits<double>::infinity();

// A minimum or maximum track sizing function, with its percentage resolved.
struct TrackFunction {
  using Kind = css::TrackBreadth::Kind;

  Kind kind = Kind::Auto;
  double amount = 0;  // Pixels for Length and FitContent, and the factor for Fraction.

  bool is_fixed() const { return kind == Kind::Length; }
  bool is_flexible() const { return kind == Kind::Fraction; }
  bool is_intrinsic() const { return !is_fixed() && !is_flexible(); }
  bool operator==(const TrackFunction&) const = default;
};

struct GridTrack {
  // A percentage of an unknown `basis` counts as auto.
  static GridTrack from(const css::TrackSize& size, std::optional<double> basis);
  // An empty auto-fit track, which has no size and no gutter of its own.
  static GridTrack collapsed_track();

  TrackFunction min;
  TrackFunction max;
  bool collapsed = false;
  double size = 0;  // The base size, and in the end the result.
  double growth_limit = kUnbounded;

  bool operator==(const GridTrack&) const = default;
};

// What an item asks of the tracks that it spans. Sizes are of its margin box.
struct TrackDemand {
  GridSpan span;  // Indices into the tracks.
  double minimum = 0;
  double min_content = 0;
  double max_content = 0;
};

struct TrackSpace {
  // When `room` has no size: whether the grid is to be as small or as large as its content allows.
  enum class Fit : std::uint8_t { MaxContent, MinContent };

  GridRoom room;
  double gap = 0;
  bool stretch_auto_tracks = false;
  Fit fit = Fit::MaxContent;
};

void size_tracks(std::vector<GridTrack>& tracks, std::vector<TrackDemand> demands,
                 const TrackSpace& space);

// The sizes of the tracks in `span`, and the gutters between them.
double spanned_size(const std::vector<GridTrack>& tracks, GridSpan span, double gap);
double total_size(const std::vector<GridTrack>& tracks, double gap);

}  // namespace askew::layout
