#include "css/animation/transitions.h"

#include <algorithm>
#include <cmath>

namespace askew::css {
namespace {

bool names(const std::string& name, const Animatable& target, const Style& style) {
  if (name == "all") return true;
  if (!target.id()) return name == target.custom_name();
  const Declarable* declarable = find_declarable(name);
  if (!declarable) return false;
  declarable = &declarable->physical_for(style);
  return std::ranges::count(declarable->longhands, *target.id()) > 0;
}

// The last item of transition-property that names `target`.
std::optional<std::size_t> matching_item(const Animatable& target, const Style& style) {
  for (std::size_t i = style.transition_property.size(); i-- > 0;) {
    if (names(style.transition_property[i], target, style)) return i;
  }
  return std::nullopt;
}

std::optional<Transition> start_transition(const Animatable& target, const StyleChange& change) {
  const Style& after = *change.after;
  const std::optional<std::size_t> item = matching_item(target, after);
  if (!item || target.equal(*change.before, after)) return std::nullopt;
  const Timing timing{.delay = cycled(after.transition_delay, *item),
                      .duration = cycled(after.transition_duration, *item),
                      .fill = FillMode::Backwards};
  if (timing.end() <= 0) return std::nullopt;
  if (cycled(after.transition_behavior, *item) != TransitionBehavior::AllowDiscrete &&
      !target.can_interpolate(*change.before, after)) {
    return std::nullopt;
  }
  return Transition{.target = target,
                    .from = change.before,
                    .to = change.after,
                    .reversal_end = change.before,
                    .start = change.seconds,
                    .timing = timing,
                    .easing = cycled(after.transition_timing_function, *item)};
}

// https://drafts.csswg.org/css-transitions-1/#reversing
void shorten_to_reverse(const Transition& old, Transition& reversal) {
  const double progress = old.eased_progress(reversal.start).value_or(1);
  reversal.shortening = std::min(std::abs(progress * old.shortening + 1 - old.shortening), 1.0);
  reversal.reversal_end = old.to;
  reversal.timing.duration *= reversal.shortening;
  if (reversal.timing.delay < 0) reversal.timing.delay *= reversal.shortening;
}

// What becomes of a running transition: it goes on, is replaced or is cancelled.
std::optional<Transition> follow_up(const Transition& running, const StyleChange& change) {
  const Animatable& target = running.target;
  if (!matching_item(target, *change.after)) return std::nullopt;
  if (target.equal(*running.to, *change.after)) return running;
  std::optional<Transition> next = start_transition(target, change);
  if (next && target.equal(*running.reversal_end, *change.after)) {
    shorten_to_reverse(running, *next);
  }
  return next;
}

}  // namespace

std::optional<double> Transition::eased_progress(double seconds) const {
  // Before its start, to which time can be taken back, it is as if its delay were longer.
  const double time = seconds - start;
  if (time < 0) return 0;
  const std::optional<Timing::Progress> progress = timing.progress_at(time);
  if (!progress) return std::nullopt;
  return ease(easing, progress->value, progress->side);
}

bool allows_transitions(const Style& style) {
  const auto positive = [](double seconds) { return seconds > 0; };
  return std::ranges::any_of(style.transition_duration, positive) ||
         std::ranges::any_of(style.transition_delay, positive);
}

double transition_duration_of(const Animatable& target, const Style& style) {
  const std::optional<std::size_t> item = matching_item(target, style);
  return item ? cycled(style.transition_duration, *item) : 0;
}

std::vector<Animatable> transition_candidates(const StyleDiff& diff, const Style& after,
                                              const Cascade& cascade) {
  std::vector<Animatable> candidates;
  for (const PropertyId id : diff.longhands()) {
    if (property(id).animation != Animation::Never) candidates.emplace_back(id);
  }
  if (!diff.has_custom_properties()) return candidates;
  for (const auto& [name, registration] : cascade.registered_properties()) {
    candidates.emplace_back(name, cascade);
  }
  for (const std::string& name : after.transition_property) {
    if (name.starts_with("--")) candidates.emplace_back(name, cascade);
  }
  return candidates;
}

// https://drafts.csswg.org/css-transitions-1/#starting
void Transitions::update(const StyleChange& change) {
  std::vector<Transition> previous = std::move(transitions_);
  transitions_.clear();
  for (const Transition& old : previous) {
    if (!old.eased_progress(change.seconds)) continue;
    if (std::optional<Transition> next = follow_up(old, change)) {
      transitions_.push_back(std::move(*next));
    }
  }
  for (const Animatable& target : change.changed) {
    if (has(target)) continue;
    if (std::optional<Transition> started = start_transition(target, change)) {
      transitions_.push_back(std::move(*started));
    }
  }
}

void Transitions::cancel_started_at(double seconds, std::span<const Animatable> targets) {
  std::erase_if(transitions_, [&](const Transition& transition) {
    return transition.start == seconds && std::ranges::count(targets, transition.target) > 0;
  });
}

bool Transitions::has(const Animatable& target) const {
  return std::ranges::count(transitions_, target, &Transition::target) > 0;
}

void Transitions::apply(double seconds, std::span<const Animatable> keyframed,
                        AnimatedValues& values) const {
  for (const Transition& transition : transitions_) {
    const std::optional<double> progress = transition.eased_progress(seconds);
    if (!progress || std::ranges::count(keyframed, transition.target) > 0) continue;
    transition.target.blend(*transition.from, *transition.to, Blend::at(*progress),
                            values.claim(transition.target));
  }
}

std::optional<double> Transitions::next_change(double seconds) const {
  std::optional<double> next;
  for (const Transition& transition : transitions_) {
    if (!transition.eased_progress(seconds)) continue;
    const double begins = transition.start + std::max(transition.timing.delay, 0.0);
    next = earlier(next, std::max(seconds, begins));
  }
  return next;
}

}  // namespace askew::css
