#include "css/animation/keyframe_animations.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace askew::css {
namespace {

Timing timing_of(const Style& style, std::size_t index) {
  return {.delay = cycled(style.animation_delay, index),
          .duration = cycled(style.animation_duration, index),
          .iterations = cycled(style.animation_iteration_count, index),
          .direction = cycled(style.animation_direction, index),
          .fill = cycled(style.animation_fill_mode, index)};
}

}  // namespace

bool names_animations(const Style& style) {
  return std::ranges::any_of(style.animation_name,
                             [](const std::string& name) { return !name.empty(); });
}

double KeyframeAnimations::Player::own_time(Moment moment) const {
  if (paused_at) return *paused_at;
  if (moment) return *moment - start;
  return std::isfinite(timing.end()) ? timing.end() : 0;
}

std::optional<AttachedRange> KeyframeAnimations::Player::attached_range() const {
  if (!timeline) return std::nullopt;
  return AttachedRange{*timeline, timeline->range(range_start, range_end)};
}

std::optional<Timing::Progress> KeyframeAnimations::Player::progress_at(Moment moment) const {
  if (!is_scroll_driven) return timing.progress_at(own_time(moment));
  if (!timeline) return std::nullopt;
  return scroll_progress(timing, *timeline, timeline->range(range_start, range_end));
}

bool KeyframeAnimations::Player::is_to_come(Moment moment) const {
  return is_scroll_driven ? timeline.has_value() : !timing.has_ended(own_time(moment));
}

void KeyframeAnimations::Player::set_play_state(PlayState state, double seconds) {
  if (state == PlayState::Paused) {
    paused_at = own_time(seconds);
  } else if (paused_at) {
    start = seconds - *paused_at;
    paused_at.reset();
  }
}

// Names are matched from the end, so that `a` becoming `a, a` starts the first one.
void KeyframeAnimations::update(const Style& style, double seconds, const Cascade& cascade) {
  std::vector<Player> previous = std::move(animations_);
  animations_.clear();
  for (std::size_t i = style.animation_name.size(); i-- > 0;) {
    const std::string& name = style.animation_name[i];
    const Keyframes* keyframes = cascade.keyframes(name);
    if (!keyframes) continue;
    Player player{.name = name, .start = seconds};
    const auto kept = std::ranges::find(previous.rbegin(), previous.rend(), name, &Player::name);
    if (kept != previous.rend()) {
      player = std::move(*kept);
      previous.erase(std::next(kept).base());
    }
    player.index = i;
    player.keyframes = keyframes;
    player.timing = timing_of(style, i);
    const AnimationTimeline timeline = cycled_or_default(style.animation_timeline, i);
    player.is_scroll_driven = css::follows_scrolling(timeline);
    if (!player.is_scroll_driven) player.timeline.reset();
    player.range_start = cycled_or_default(style.animation_range_start, i);
    player.range_end = cycled_or_default(style.animation_range_end, i);
    const bool has_clock = timeline.kind != AnimationTimeline::Kind::None;
    player.set_play_state(has_clock ? cycled(style.animation_play_state, i) : PlayState::Paused,
                          seconds);
    animations_.push_back(std::move(player));
  }
  std::ranges::reverse(animations_);
}

void KeyframeAnimations::compute_keyframes(const AnimationContext& context) {
  for (Player& player : animations_) {
    player.tracks =
        compute_tracks(*player.keyframes, player.index, context, player.attached_range());
  }
}

std::size_t KeyframeAnimations::keyframe_count() const {
  std::size_t count = 0;
  for (const Player& player : animations_) count += player.keyframes->frames.size();
  return count;
}

bool KeyframeAnimations::sets(PropertyId id) const {
  const auto in_frame = [&](const Keyframe& frame) {
    return std::ranges::any_of(
        frame.declarations, [&](const Declaration& declaration) { return declaration.sets(id); });
  };
  return std::ranges::any_of(animations_, [&](const Player& player) {
    return std::ranges::any_of(player.keyframes->frames, in_frame);
  });
}

bool KeyframeAnimations::follows_scrolling() const {
  return std::ranges::any_of(animations_, &Player::is_scroll_driven);
}

TimelineChange KeyframeAnimations::set_timelines(const TimelineStates& timelines) {
  TimelineChange change = TimelineChange::None;
  for (Player& player : animations_) {
    if (!player.is_scroll_driven || (player.paused_at && player.timeline)) continue;
    const std::optional<TimelineState>& next = timelines[player.index];
    std::optional<TimelineState> previous = std::exchange(player.timeline, next);
    if (previous == next) continue;
    if (previous && next) previous->offset = next->offset;
    const auto names_range = [](const Keyframe& frame) { return frame.range.has_value(); };
    const bool moves_keyframes =
        previous != next && std::ranges::any_of(player.keyframes->frames, names_range);
    change =
        std::max(change, moves_keyframes ? TimelineChange::Keyframes : TimelineChange::Progress);
  }
  return change;
}

std::vector<Animatable> KeyframeAnimations::targets_in_effect(Moment moment) const {
  std::vector<Animatable> targets;
  for (const Player& player : animations_) {
    if (!player.progress_at(moment)) continue;
    for (const KeyframeTrack& track : player.tracks) targets.push_back(track.target);
  }
  return targets;
}

void KeyframeAnimations::apply(Moment moment, AnimatedValues& values) const {
  for (const Player& player : animations_) {
    const std::optional<Timing::Progress> progress = player.progress_at(moment);
    for (const KeyframeTrack& track : player.tracks) {
      if (progress) {
        track.apply(*progress, values.claim(track.target));
      } else if (player.is_to_come(moment)) {
        values.expect(track.target);
      }
    }
  }
}

std::optional<double> KeyframeAnimations::next_change(double seconds) const {
  std::optional<double> next;
  for (const Player& player : animations_) {
    if (player.is_scroll_driven || player.paused_at || player.tracks.empty()) continue;
    if (player.timing.has_ended(player.own_time(seconds))) continue;
    next = earlier(next, std::max(seconds, player.start + std::max(player.timing.delay, 0.0)));
  }
  return next;
}

}  // namespace askew::css
