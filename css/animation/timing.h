#pragma once

#include <optional>

#include "css/values/easing.h"

namespace askew::css {

// On which side of a step an input that lands exactly on it falls.
enum class StepSide : std::uint8_t { After, Before };

// The output of an easing function. `input` may lie outside 0 to 1.
double ease(const Easing& easing, double input, StepSide side = StepSide::After);

// When an animation runs, in seconds since it started.
// https://drafts.csswg.org/web-animations-1/#timing-model
struct Timing {
  double delay = 0;
  double duration = 0;
  double iterations = 1;  // May be infinite.
  PlaybackDirection direction = PlaybackDirection::Normal;
  FillMode fill = FillMode::None;

  struct Progress {
    double value = 0;  // From 0 to 1, with the direction applied and no easing.
    StepSide side = StepSide::After;
  };

  double end() const;  // Infinite for an endless animation.
  bool has_ended(double time) const;
  // Nothing while the animation has no effect.
  std::optional<Progress> progress_at(double time) const;
};

// Times are decimal, so sums of them miss the boundaries that they were written to meet.
inline constexpr double kTimeTolerance = 1e-9;

// The earlier of two times, either of which may be never.
std::optional<double> earlier(std::optional<double> a, std::optional<double> b);

// The item for `index` in a transition-* or animation-* list, which repeats if it is too short.
template <typename T>
const T& cycled(const std::vector<T>& list, std::size_t index) {
  return list[index % list.size()];
}

}  // namespace askew::css
