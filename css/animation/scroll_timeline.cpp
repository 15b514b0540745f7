#include "css/animation/scroll_timeline.h"

#include <algorithm>
#include <cmath>

#include "css/values/animation_parse.h"

namespace askew::css {

ScrollSpan TimelineState::named_range(std::optional<RangeName> name) const {
  if (!name || !subject_size) return whole;
  // The subject's far edge comes into view, and its near edge leaves. One that is larger than the
  // view does the second first.
  const double entered = whole.start + *subject_size;
  const double exiting = whole.end - *subject_size;
  const ScrollSpan contain{std::min(entered, exiting), std::max(entered, exiting)};
  switch (*name) {
    case RangeName::Contain: return contain;
    case RangeName::Entry: return {whole.start, contain.start};
    case RangeName::Exit: return {contain.end, whole.end};
    case RangeName::EntryCrossing: return {whole.start, entered};
    case RangeName::ExitCrossing: return {exiting, whole.end};
    case RangeName::Scroll: return {0, max_offset};
    default: return whole;
  }
}

ScrollSpan TimelineState::range(const RangeBoundary& start, const RangeBoundary& end) const {
  const auto resolve = [&](const RangeBoundary& boundary, double default_percent) {
    const ScrollSpan span = named_range(boundary.name);
    return span.start +
           boundary.offset.value_or(Length::percentage(default_percent)).resolve(span.length());
  };
  return {resolve(start, 0), resolve(end, 100)};
}

bool follows_scrolling(const AnimationTimeline& timeline) {
  return timeline.kind != AnimationTimeline::Kind::Auto &&
         timeline.kind != AnimationTimeline::Kind::None;
}

std::optional<Timing::Progress> scroll_progress(Timing timing, const TimelineState& timeline,
                                                ScrollSpan range) {
  if (timeline.is_missing) return timing.progress_at(0);
  if (is_auto_duration(timing.duration)) {  // Which leaves no room for a delay.
    timing.duration = 1;
    timing.delay = 0;
  }
  if (!std::isfinite(timing.end())) timing.duration = timing.delay = 0;
  const double distance = timeline.offset - range.start;
  double fraction = distance < 0 ? -1 : 1;
  if (range.length() > 0) fraction = distance / range.length();

  // Where the scroller can go no further, the end of the range is still part of it.
  // https://drafts.csswg.org/web-animations-2/#at-progress-timeline-boundary
  const bool is_at_limit = timeline.offset >= timeline.max_offset;
  if (is_at_limit && std::abs(fraction - 1) < kTimeTolerance) timing.fill = FillMode::Both;
  return timing.progress_at(timing.end() > 0 ? fraction * timing.end() : fraction);
}

}  // namespace askew::css
