#include "css/animation/keyframe_track.h"

#include <algorithm>

namespace askew::css {
namespace {

using Stop = KeyframeTrack::Stop;

bool is_longhand(const Declaration& declaration, PropertyId id) {
  return declaration.sets(id) && declaration.declarable->longhands.size() == 1;
}

// Custom properties and then the font size come first, because other values depend on them.
int computation_order(const Declaration* declaration) {
  if (!declaration->declarable) return 0;
  return declaration->sets(PropertyId::font_size) ? 1 : 2;
}

std::vector<const Declaration*> declarations_to_apply(const Keyframe& frame) {
  std::vector<const Declaration*> declarations;
  for (const Declaration& declaration : frame.declarations) {
    if (declaration.valid && !declaration.important) declarations.push_back(&declaration);
  }
  std::ranges::stable_sort(declarations, {}, computation_order);
  return declarations;
}

std::vector<Animatable> targets_of(const Declaration& declaration,
                                   const AnimationContext& context) {
  const Declarable* declarable = declaration.declarable;
  if (!declarable) return {Animatable(declaration.name, context.cascade)};
  declarable = &declarable->physical_for(context.underlying);
  std::vector<Animatable> targets;
  for (const PropertyId id : declarable->longhands) {
    if (property(id).animation != Animation::Never &&
        !context.cascade.has_important(context.matched, id)) {
      targets.emplace_back(id);
    }
  }
  return targets;
}

// Frames come in order of offset, and those with the same offset and easing merge.
void add_stop(const Animatable& target, const Stop& stop, std::vector<KeyframeTrack>& tracks) {
  const auto track = std::ranges::find(tracks, target, &KeyframeTrack::target);
  if (track == tracks.end()) {
    tracks.push_back({target, {stop}});
  } else if (track->stops.back().offset == stop.offset &&
             track->stops.back().easing == stop.easing) {
    track->stops.back() = stop;
  } else {
    track->stops.push_back(stop);
  }
}

// `stop` comes with its offset and the animation's easing and composition, and goes back with the
// frame's.
Stop add_frame(const Keyframe& frame, Stop stop, const AnimationContext& context,
               std::vector<KeyframeTrack>& tracks) {
  const auto values = std::make_shared<Style>(context.underlying);
  const std::vector<const Declaration*> declarations = declarations_to_apply(frame);
  for (const Declaration* declaration : declarations) {
    context.cascade.apply(*declaration, context.parent, context.root, *values);
    if (is_longhand(*declaration, PropertyId::animation_timing_function)) {
      stop.easing = values->animation_timing_function.front();
    } else if (is_longhand(*declaration, PropertyId::animation_composition)) {
      stop.composition = values->animation_composition.front();
    }
  }
  stop.values = values;
  for (const Declaration* declaration : declarations) {
    for (const Animatable& target : targets_of(*declaration, context)) {
      add_stop(target, stop, tracks);
    }
  }
  return stop;
}

// The style that holds the stop's value, which is `sum` if one has to be worked out.
const Style& value_at(const Stop& stop, const Animatable& target, const Style& underlying,
                      std::unique_ptr<Style>& sum) {
  if (!stop.values) return underlying;
  if (stop.composition == Composition::Replace) return *stop.values;
  sum = std::make_unique<Style>();
  target.blend(underlying, *stop.values,
               stop.composition == Composition::Add ? Blend::sum() : Blend::accumulation(), *sum);
  return *sum;
}

// As a fraction of the animation, which it may lie outside.
std::optional<double> offset_of(const Keyframe& frame,
                                const std::optional<AttachedRange>& attached) {
  if (!frame.range) return frame.offset;
  if (!attached || attached->range.length() <= 0) return {};
  const ScrollSpan named = attached->timeline.named_range(frame.range);
  const double position = named.start + frame.offset * named.length();
  return (position - attached->range.start) / attached->range.length();
}

}  // namespace

// https://drafts.csswg.org/web-animations-1/#the-effect-value-of-a-keyframe-animation-effect
void KeyframeTrack::apply(Timing::Progress progress, Style& style) const {
  const auto next = std::ranges::upper_bound(stops.begin() + 1, stops.end() - 1,
                                             progress.value + kTimeTolerance, {}, &Stop::offset);
  const Stop& previous = *(next - 1);
  const double length = next->offset - previous.offset;
  const double share = length > 0 ? (progress.value - previous.offset) / length : 1;
  const double eased = ease(previous.easing, std::clamp(share, 0.0, 1.0), progress.side);
  std::unique_ptr<Style> first_sum;
  std::unique_ptr<Style> second_sum;
  target.blend(value_at(previous, target, style, first_sum),
               value_at(*next, target, style, second_sum), Blend::at(eased), style);
}

std::vector<KeyframeTrack> compute_tracks(const Keyframes& keyframes, std::size_t index,
                                          const AnimationContext& context,
                                          const std::optional<AttachedRange>& attached) {
  using PlacedFrame = std::pair<double, const Keyframe*>;
  std::vector<PlacedFrame> frames;
  for (const Keyframe& frame : keyframes.frames) {
    if (const auto offset = offset_of(frame, attached)) frames.emplace_back(*offset, &frame);
  }
  std::ranges::stable_sort(frames, {}, &PlacedFrame::first);

  const Stop defaults{.easing = cycled(context.underlying.animation_timing_function, index),
                      .composition = cycled(context.underlying.animation_composition, index)};
  std::vector<KeyframeTrack> tracks;
  // As in Chromium, a `from` frame lends its easing to the properties that it leaves out.
  Stop missing_start = defaults;
  for (const auto& [offset, frame] : frames) {
    Stop stop = defaults;
    stop.offset = offset;
    stop = add_frame(*frame, stop, context, tracks);
    if (stop.offset == 0) missing_start.easing = stop.easing;
  }
  for (KeyframeTrack& track : tracks) {
    if (track.stops.front().offset > 0) track.stops.insert(track.stops.begin(), missing_start);
    if (track.stops.back().offset < 1) track.stops.push_back({.offset = 1});
  }
  return tracks;
}

}  // namespace askew::css
