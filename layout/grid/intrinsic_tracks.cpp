#include "layout/grid/intrinsic_tracks.h"

#include <algorithm>
#include <span>

namespace askew::layout {
namespace {

using Kind = TrackFunction::Kind;

// The five passes over each group of items. The first three raise base sizes; the others, limits.
enum class Pass : std::uint8_t {
  IntrinsicMinimums,
  ContentBasedMinimums,
  MaxContentMinimums,
  IntrinsicMaximums,
  MaxContentMaximums
};

bool raises_limits(Pass pass) { return pass >= Pass::IntrinsicMaximums; }

bool has_max_content_maximum(const GridTrack& track) {
  return track.max.is_intrinsic() && track.max.kind != Kind::MinContent;
}

bool is_affected(const GridTrack& track, Pass pass) {
  switch (pass) {
    case Pass::IntrinsicMinimums: return track.min.is_intrinsic();
    case Pass::ContentBasedMinimums:
      return track.min.is_intrinsic() && track.min.kind != Kind::Auto;
    case Pass::MaxContentMinimums: return track.min.kind == Kind::MaxContent;
    case Pass::IntrinsicMaximums: return track.max.is_intrinsic();
    case Pass::MaxContentMaximums: return has_max_content_maximum(track);
  }
  return false;
}

bool may_pass_limit(const GridTrack& track, Pass pass) {
  return pass == Pass::MaxContentMinimums ? has_max_content_maximum(track)
                                          : track.max.is_intrinsic();
}

double contribution(const TrackDemand& demand, Pass pass) {
  if (pass == Pass::IntrinsicMinimums) return demand.minimum;
  const bool wants_most = pass == Pass::MaxContentMinimums || pass == Pass::MaxContentMaximums;
  return wants_most ? demand.max_content : demand.min_content;
}

double affected_size(const GridTrack& track, Pass pass) {
  return raises_limits(pass) && track.growth_limit != kUnbounded ? track.growth_limit : track.size;
}

// https://drafts.csswg.org/css-grid-2/#algo-content
class IntrinsicSizer {
 public:
  IntrinsicSizer(std::vector<GridTrack>& tracks, double gap)
      : tracks_(tracks), gap_(gap), notes_(tracks.size()) {}

  void accommodate(std::span<const TrackDemand> group) {
    for (const Pass pass :
         {Pass::IntrinsicMinimums, Pass::ContentBasedMinimums, Pass::MaxContentMinimums,
          Pass::IntrinsicMaximums, Pass::MaxContentMaximums}) {
      for (const TrackDemand& demand : group) plan(demand, pass);
      apply_plan(pass);
    }
  }

 private:
  struct Notes {
    std::optional<double> planned_increase;
    bool infinitely_growable = false;
  };

  // How much further fit-content() lets the track's limit go.
  double fit_content_room(int index, Pass pass) const {
    const GridTrack& track = tracks_[index];
    if (pass != Pass::MaxContentMaximums || track.max.kind != Kind::FitContent) return kUnbounded;
    return std::max(track.max.amount - affected_size(track, pass), 0.0);
  }

  double room_within_limit(int index, Pass pass) const {
    const GridTrack& track = tracks_[index];
    if (!raises_limits(pass)) return track.growth_limit - track.size;
    const bool growable = track.growth_limit == kUnbounded || notes_[index].infinitely_growable;
    return growable ? fit_content_room(index, pass) : 0;
  }

  // https://drafts.csswg.org/css-grid-2/#extra-space
  void plan(const TrackDemand& demand, Pass pass) {
    const bool flexible = spans_flexible_track(tracks_, demand.span);
    double space = contribution(demand, pass) - spanned_size(tracks_, demand.span, gap_);
    recipients_.clear();
    for (int i = demand.span.start; i < demand.span.end; ++i) {
      const GridTrack& track = tracks_[i];
      space -= affected_size(track, pass) - track.size;
      if (is_affected(track, pass) && track.max.is_flexible() == flexible) {
        recipients_.push_back({i, room_within_limit(i, pass)});
      }
    }
    space = std::max(space, 0.0);
    if (flexible) {
      share_by_flex_factors(space);
    } else if (const double left = share_equally(recipients_, space); left > 0) {
      share_beyond_limits(left, pass);
    }
    for (const Recipient& recipient : recipients_) {
      std::optional<double>& planned = notes_[recipient.track].planned_increase;
      planned = std::max(planned.value_or(0), recipient.received);
    }
  }

  void share_by_flex_factors(double space) {
    double factors = 0;
    for (const Recipient& recipient : recipients_) factors += tracks_[recipient.track].max.amount;
    if (factors == 0) {
      share_equally(recipients_, space);
      return;
    }
    for (Recipient& recipient : recipients_) {
      recipient.received = space * (tracks_[recipient.track].max.amount / factors);
    }
  }

  void share_beyond_limits(double space, Pass pass) {
    const auto preferred = [&](const Recipient& recipient) {
      return may_pass_limit(tracks_[recipient.track], pass);
    };
    const bool any_preferred = std::any_of(recipients_.begin(), recipients_.end(), preferred);
    for (Recipient& recipient : recipients_) {
      const bool takes = !any_preferred || preferred(recipient);
      recipient.room = takes ? fit_content_room(recipient.track, pass) - recipient.received : 0;
    }
    share_equally(recipients_, space);
  }

  void apply_plan(Pass pass) {
    for (std::size_t i = 0; i < tracks_.size(); ++i) {
      GridTrack& track = tracks_[i];
      const std::optional<double> increase = notes_[i].planned_increase;
      notes_[i] = {};
      if (!increase) continue;
      if (raises_limits(pass)) {
        notes_[i].infinitely_growable =
            pass == Pass::IntrinsicMaximums && track.growth_limit == kUnbounded;
        track.growth_limit = affected_size(track, pass) + *increase;
      } else {
        track.size += *increase;
        track.growth_limit = std::max(track.growth_limit, track.size);
      }
    }
  }

  std::vector<GridTrack>& tracks_;
  double gap_;
  std::vector<Notes> notes_;
  std::vector<Recipient> recipients_;
};

}  // namespace

bool spans_flexible_track(const std::vector<GridTrack>& tracks, GridSpan span) {
  return std::any_of(tracks.begin() + span.start, tracks.begin() + span.end,
                     [](const GridTrack& track) { return track.max.is_flexible(); });
}

double share_equally(std::vector<Recipient>& recipients, double space) {
  std::sort(recipients.begin(), recipients.end(), [](const Recipient& a, const Recipient& b) {
    return a.room != b.room ? a.room < b.room : a.track < b.track;
  });
  auto waiting = static_cast<double>(recipients.size());
  for (Recipient& recipient : recipients) {
    const double share = std::min(space / waiting--, std::max(recipient.room, 0.0));
    recipient.received += share;
    space -= share;
  }
  return space;
}

void resolve_intrinsic_tracks(std::vector<GridTrack>& tracks, std::vector<TrackDemand>& demands,
                              double gap) {
  // Items go in groups of growing span, and then all those that span a flexible track together.
  const auto flexible = std::partition(demands.begin(), demands.end(), [&](const TrackDemand& d) {
    return !spans_flexible_track(tracks, d.span);
  });
  const auto narrower = [](const TrackDemand& a, const TrackDemand& b) {
    return a.span.size() < b.span.size();
  };
  std::sort(demands.begin(), flexible, narrower);

  IntrinsicSizer sizer(tracks, gap);
  for (auto first = demands.begin(); first != flexible;) {
    const auto last = std::upper_bound(first, flexible, *first, narrower);
    sizer.accommodate({first, last});
    first = last;
  }
  sizer.accommodate({flexible, demands.end()});

  for (GridTrack& track : tracks) {
    if (track.growth_limit == kUnbounded) track.growth_limit = track.size;
  }
}

}  // namespace askew::layout
