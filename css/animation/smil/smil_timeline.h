#pragma once

#include <map>
#include <optional>
#include <queue>
#include <span>
#include <vector>

#include "css/animation/smil/smil_animation.h"

namespace askew::css {

// When each SMIL animation of a document is active. Animations can start each other without end, so
// their intervals are worked out only as far as has been asked; the answers do not depend on that.
// https://www.w3.org/TR/SMIL3/smil-timing.html#Timing-BeginEnd-LifeCycle
class SmilTimeline {
 public:
  struct Progress {
    double begin = 0;  // One that began later is laid over one that began earlier.
    double iteration = 0;
    double value = 0;  // From 0 to 1.
  };

  SmilTimeline(const dom::Document& document, Warnings& warnings);

  bool waits_for(const SmilEvent& event) const;
  // Works out the intervals afresh, for a page on which these events happen.
  void schedule(std::span<const SmilEvent> events);

  const std::vector<SmilAnimation>& animations() const { return animations_; }
  // Nothing while animation `index` has no effect.
  std::optional<Progress> progress_at(std::size_t index, double seconds);
  // It may be early, but is never late.
  std::optional<double> next_change(std::size_t index, double seconds);

 private:
  struct Interval {
    double begin = 0;
    double end = 0;
    // Later than `begin` if it is timed back from something that had not yet happened by then.
    double known_from = 0;
  };
  struct Start {
    double time = 0;
    std::size_t index = 0;
    auto operator<=>(const Start&) const = default;  // NOLINT(modernize-use-nullptr)
  };
  struct Follower {
    std::size_t index = 0;
    SmilBegin::Anchor anchor = SmilBegin::Anchor::Begin;
    double offset = 0;
    double iteration = 0;
  };
  struct Listener {
    std::size_t index = 0;
    double offset = 0;
    bool ends = false;
  };
  using EventKey = std::pair<const dom::Element*, SmilEvent::Type>;

  // How many of the animation's intervals have begun by then.
  std::size_t count_begun(std::size_t index, double seconds);
  void start(const Start& next);

  std::vector<SmilAnimation> animations_;
  std::vector<std::vector<Interval>> intervals_;  // By animation, as the next is.
  std::vector<std::vector<Follower>> followers_;
  std::vector<SmilTiming> timings_;  // With the times of events among their ends.
  std::multimap<EventKey, Listener> listeners_;
  std::priority_queue<Start, std::vector<Start>, std::greater<>> pending_;
  double reached_ = -kIndefinite;
  std::size_t starts_ = 0;
};

}  // namespace askew::css
