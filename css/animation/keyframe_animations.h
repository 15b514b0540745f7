#pragma once

#include <optional>
#include <string>
#include <vector>

#include "css/animation/keyframe_track.h"
#include "css/style_engine.h"

// https://drafts.csswg.org/css-animations-1/
namespace askew::css {

// Whether any item of animation-name is not `none`.
bool names_animations(const Style& style);

// What must be worked out again after a node's timelines have been set.
enum class TimelineChange : std::uint8_t { None, Progress, Keyframes };

// The animations that a node's animation-* properties ask for.
class KeyframeAnimations {
 public:
  // Follows a change of style. An animation whose name stays in the list keeps its clock.
  void update(const Style& style, double seconds, const Cascade& cascade);
  // Must follow update(), and any change of the underlying style.
  void compute_keyframes(const AnimationContext& context);
  void cancel_all() { animations_.clear(); }
  bool is_empty() const { return animations_.empty(); }
  std::size_t keyframe_count() const;
  bool sets(PropertyId id) const;  // Whether any of their keyframes does.

  bool follows_scrolling() const;
  TimelineChange set_timelines(const TimelineStates& timelines);

  std::vector<Animatable> targets_in_effect(Moment moment) const;
  void apply(Moment moment, AnimatedValues& values) const;
  std::optional<double> next_change(double seconds) const;

 private:
  struct Player {
    std::string name;
    std::size_t index = 0;  // In animation-name.
    const Keyframes* keyframes = nullptr;
    Timing timing;
    double start = 0;
    std::optional<double> paused_at;  // By its own clock.
    std::vector<KeyframeTrack> tracks;

    // For one that follows scrolling rather than the clock.
    bool is_scroll_driven = false;
    RangeBoundary range_start;
    RangeBoundary range_end;
    std::optional<TimelineState> timeline;  // Nothing while that is inactive.

    std::optional<AttachedRange> attached_range() const;
    std::optional<Timing::Progress> progress_at(Moment moment) const;
    bool is_to_come(Moment moment) const;  // Whether it may yet have an effect.
    double own_time(Moment moment) const;
    void set_play_state(PlayState state, double seconds);
  };

  std::vector<Player> animations_;
};

}  // namespace askew::css
