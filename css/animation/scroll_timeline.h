#pragma once

#include <optional>
#include <vector>

#include "css/animation/timing.h"
#include "css/values/motion_values.h"

// From a scroll offset to an animation's progress.
// https://drafts.csswg.org/scroll-animations-1/
namespace askew::css {

// Scroll offsets along a timeline's axis, measured from the scroll origin.
struct ScrollSpan {
  double start = 0;
  double end = 0;

  double length() const { return end - start; }
  bool operator==(const ScrollSpan&) const = default;
};

// What layout and scrolling say of an active timeline.
struct TimelineState {
  double offset = 0;
  double max_offset = 0;
  ScrollSpan whole;                    // For a view timeline, its `cover` range.
  std::optional<double> subject_size;  // Only a view timeline has one.
  bool is_missing = false;             // For a name that leads nowhere, which acts as `none`.

  // https://drafts.csswg.org/scroll-animations-1/#view-timelines-ranges
  ScrollSpan named_range(std::optional<RangeName> name) const;
  // The part of it to which an animation is attached.
  ScrollSpan range(const RangeBoundary& start, const RangeBoundary& end) const;
  bool operator==(const TimelineState&) const = default;
};

// One for each item of animation-name. Nothing for a timeline that is inactive or follows the
// clock.
using TimelineStates = std::vector<std::optional<TimelineState>>;

bool follows_scrolling(const AnimationTimeline& timeline);

// `timing` is stretched so that its delay and all its iterations fill `range`.
// https://drafts.csswg.org/web-animations-2/#time-based-animation-to-a-proportional-animation
std::optional<Timing::Progress> scroll_progress(Timing timing, const TimelineState& timeline,
                                                ScrollSpan range);

// cycled(), for the lists in which no items stand for one default item.
template <typename T>
T cycled_or_default(const std::vector<T>& list, std::size_t index) {
  return list.empty() ? T{} : cycled(list, index);
}

}  // namespace askew::css
