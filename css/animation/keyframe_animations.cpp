#include "css/animation/keyframe_animations.h"

#include <algorithm>
#include <cmath>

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
                             [](const std::string& name) { return name != "none"; });
}

double KeyframeAnimations::Player::own_time(Moment moment) const {
  if (paused_at) return *paused_at;
  if (moment) return *moment - start;
  return std::isfinite(timing.end()) ? timing.end() : 0;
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
    player.set_play_state(cycled(style.animation_play_state, i), seconds);
    animations_.push_back(std::move(player));
  }
  std::ranges::reverse(animations_);
}

void KeyframeAnimations::compute_keyframes(const AnimationContext& context) {
  for (Player& player : animations_) {
    player.tracks = compute_tracks(*player.keyframes, player.index, context);
  }
}

std::size_t KeyframeAnimations::keyframe_count() const {
  std::size_t count = 0;
  for (const Player& player : animations_) count += player.keyframes->frames.size();
  return count;
}

std::vector<Animatable> KeyframeAnimations::targets_in_effect(Moment moment) const {
  std::vector<Animatable> targets;
  for (const Player& player : animations_) {
    if (!player.timing.progress_at(player.own_time(moment))) continue;
    for (const KeyframeTrack& track : player.tracks) targets.push_back(track.target);
  }
  return targets;
}

void KeyframeAnimations::apply(Moment moment, AnimatedValues& values) const {
  for (const Player& player : animations_) {
    const double time = player.own_time(moment);
    const std::optional<Timing::Progress> progress = player.timing.progress_at(time);
    for (const KeyframeTrack& track : player.tracks) {
      if (progress) {
        track.apply(*progress, values.claim(track.target));
      } else if (!player.timing.has_ended(time)) {
        values.expect(track.target);
      }
    }
  }
}

std::optional<double> KeyframeAnimations::next_change(double seconds) const {
  std::optional<double> next;
  for (const Player& player : animations_) {
    if (player.paused_at || player.tracks.empty()) continue;
    if (player.timing.has_ended(player.own_time(seconds))) continue;
    next = earlier(next, std::max(seconds, player.start + std::max(player.timing.delay, 0.0)));
  }
  return next;
}

}  // namespace askew::css
