#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "css/animation/animatable.h"
#include "css/animation/scroll_timeline.h"
#include "css/animation/timing.h"

namespace askew::css {

// The keyframes of one property, computed for one node.
struct KeyframeTrack {
  struct Stop {
    double offset = 0;
    std::shared_ptr<const Style> values;  // Null for a missing end, which is the underlying value.
    Easing easing;                        // From here to the next stop.
    Composition composition = Composition::Replace;
  };

  Animatable target;
  std::vector<Stop> stops;  // In order, from offset 0 or less to offset 1 or more.

  // `style` holds the underlying value, and receives the result.
  void apply(Timing::Progress progress, Style& style) const;
};

// Where a scroll-driven animation lies on its timeline.
struct AttachedRange {
  TimelineState timeline;
  ScrollSpan range;
};

// The tracks for item `index` of animation-name. Properties that are !important get none, and
// keyframes that name a range count only on a scroll timeline.
// https://drafts.csswg.org/css-animations-2/#keyframes
std::vector<KeyframeTrack> compute_tracks(const Keyframes& keyframes, std::size_t index,
                                          const AnimationContext& context,
                                          const std::optional<AttachedRange>& attached);

}  // namespace askew::css
