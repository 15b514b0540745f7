#pragma once

#include <memory>
#include <vector>

#include "css/animation/animatable.h"
#include "css/animation/style_diff.h"
#include "css/animation/timing.h"

// https://drafts.csswg.org/css-transitions-1/
namespace askew::css {

// One node's part in a style change event.
struct StyleChange {
  double seconds = 0;
  std::shared_ptr<const Style> before;  // As it looked at that time, in mid-transition if it was.
  std::shared_ptr<const Style> after;   // With no transitions, of its own or inherited.
  std::vector<Animatable> changed;      // What may start a transition.
};

struct Transition {
  Animatable target;
  std::shared_ptr<const Style> from;
  std::shared_ptr<const Style> to;
  // Going back to this value is a reversal, which takes only as long as the way there did.
  std::shared_ptr<const Style> reversal_end;
  double shortening = 1;
  double start = 0;
  Timing timing;
  Easing easing;

  std::optional<double> eased_progress(double seconds) const;  // Nothing once it has ended.
};

// Whether a change to `style` could start any transition.
bool allows_transitions(const Style& style);

// In seconds; 0 if no item of transition-property names `target`.
double transition_duration_of(const Animatable& target, const Style& style);

// The changed longhands, and the custom properties that `after` asks to transition.
std::vector<Animatable> transition_candidates(const StyleDiff& diff, const Style& after,
                                              const Cascade& cascade);

// A node's transitions. One that has ended is kept until the next change, for time to go back to.
class Transitions {
 public:
  void update(const StyleChange& change);
  void cancel_started_at(double seconds, std::span<const Animatable> targets);
  void cancel_all() { transitions_.clear(); }
  bool is_empty() const { return transitions_.empty(); }
  bool has(const Animatable& target) const;

  // Leaves out the properties that keyframes are setting.
  void apply(double seconds, std::span<const Animatable> keyframed, AnimatedValues& values) const;
  std::optional<double> next_change(double seconds) const;

 private:
  std::vector<Transition> transitions_;
};

}  // namespace askew::css
