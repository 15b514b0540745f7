#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "css/animation/animatable.h"
#include "css/animation/smil/smil_timeline.h"

namespace askew::css {

// What the SMIL animations that target one node do to its properties and attributes.
// https://www.w3.org/TR/SMIL3/smil-animation.html#animationNS-AnimationSandwichModel
class SmilEffects {
 public:
  // The timeline must outlive this, and be the same in every call.
  void add(SmilTimeline& timeline, std::size_t index);
  // Must follow add(), and any change of the underlying style.
  void compute_values(const AnimationContext& context);
  bool is_empty() const { return effects_.empty(); }

  void apply(double seconds, AnimatedValues& values) const;
  std::optional<double> next_change(double seconds) const;

 private:
  struct Effect {
    std::size_t index = 0;  // In the timeline.
    // For a presentation attribute: what it sets, and a Style for each of the animation's texts.
    std::vector<PropertyId> longhands;
    std::vector<std::shared_ptr<const Style>> styles;
    bool is_property = false;
    bool subtracts = false;  // A negative `by` is held as its opposite, which every property takes.
  };

  static Effect compute_effect(const SmilAnimation& animation, const AnimationContext& context);
  void apply_effect(const Effect& effect, const SmilTimeline::Progress& progress,
                    AnimatedValues& values) const;

  SmilTimeline* timeline_ = nullptr;
  std::vector<Effect> effects_;
};

}  // namespace askew::css
