#include "css/animation/smil/smil_timeline.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>

#include "css/animation/timing.h"
#include "dom/document.h"

namespace askew::css {
namespace {

// Animations stop starting each other after this many times: over a day, at ten a second.
constexpr std::size_t kMaxStarts = 1'000'000;

}  // namespace

SmilTimeline::SmilTimeline(const dom::Document& document, Warnings& warnings)
    : animations_(read_smil_animations(document, warnings)), followers_(animations_.size()) {
  std::unordered_map<std::string_view, std::size_t> by_id;
  for (std::size_t i = 0; i < animations_.size(); ++i) by_id.emplace(animations_[i].element->id, i);
  for (std::size_t i = 0; i < animations_.size(); ++i) {
    const auto listen = [&](const SmilBegin& time, bool ends) {
      const dom::Element* base =
          time.id.empty() ? animations_[i].target : document.element_by_id(time.id);
      if (base) listeners_.emplace(EventKey{base, time.event}, Listener{i, time.offset, ends});
    };
    for (const SmilBegin& end : animations_[i].timing.end_events) listen(end, true);
    for (const SmilBegin& begin : animations_[i].timing.begins) {
      const auto leader = by_id.find(begin.id);
      if (begin.anchor == SmilBegin::Anchor::Event) {
        listen(begin, false);
      } else if (begin.anchor != SmilBegin::Anchor::Load && leader != by_id.end()) {
        followers_[leader->second].push_back({i, begin.anchor, begin.offset, begin.iteration});
      }
    }
  }
  schedule({});
}

bool SmilTimeline::waits_for(const SmilEvent& event) const {
  return listeners_.contains({event.element, event.type});
}

void SmilTimeline::schedule(std::span<const SmilEvent> events) {
  intervals_.assign(animations_.size(), {});
  pending_ = {};
  reached_ = -kIndefinite;
  starts_ = 0;
  timings_.clear();
  for (std::size_t i = 0; i < animations_.size(); ++i) {
    for (const SmilBegin& begin : timings_.emplace_back(animations_[i].timing).begins) {
      if (begin.anchor == SmilBegin::Anchor::Load) pending_.push({begin.offset, i});
    }
  }
  for (const SmilEvent& event : events) {
    auto [next, last] = listeners_.equal_range({event.element, event.type});
    for (; next != last && ++starts_ <= kMaxStarts; ++next) {
      const Listener& listener = next->second;
      if (listener.ends) {
        timings_[listener.index].ends.push_back(event.seconds + listener.offset);
      } else {
        pending_.push({event.seconds + listener.offset, listener.index});
      }
    }
  }
  for (SmilTiming& timing : timings_) std::ranges::sort(timing.ends);
}

void SmilTimeline::start(const Start& next) {
  reached_ = std::max(reached_, next.time);
  const SmilTiming& timing = timings_[next.index];
  std::vector<Interval>& intervals = intervals_[next.index];
  if (!intervals.empty()) {
    const Interval& last = intervals.back();
    const bool active = next.time + kTimeTolerance < last.end;
    if (next.time <= last.begin + kTimeTolerance ||
        timing.restarts == SmilTiming::Restarts::Never ||
        (active && timing.restarts == SmilTiming::Restarts::WhenNotActive)) {
      return;
    }
  }
  // An interval that is over before the page loads never happens.
  const std::optional<double> end = timing.end_after(next.time);
  if (!end || *end <= 0) return;
  intervals.push_back({next.time, *end, reached_});
  for (const Follower& follower : followers_[next.index]) {
    if (starts_ > kMaxStarts) break;
    double anchor = follower.anchor == SmilBegin::Anchor::End ? *end : next.time;
    if (follower.anchor == SmilBegin::Anchor::Repeat) {
      anchor += follower.iteration * timing.duration;
      if (follower.iteration < 1 || anchor + kTimeTolerance >= *end) continue;
    }
    if (std::isfinite(anchor + follower.offset) && ++starts_ <= kMaxStarts) {
      pending_.push({anchor + follower.offset, follower.index});
    }
  }
}

std::size_t SmilTimeline::count_begun(std::size_t index, double seconds) {
  const double now = seconds + kTimeTolerance;
  while (!pending_.empty() && pending_.top().time <= now) {
    const Start next = pending_.top();
    pending_.pop();
    start(next);
  }
  const std::vector<Interval>& intervals = intervals_[index];
  const auto later = std::ranges::upper_bound(intervals, now, {}, &Interval::known_from);
  return static_cast<std::size_t>(later - intervals.begin());
}

std::optional<SmilTimeline::Progress> SmilTimeline::progress_at(std::size_t index, double seconds) {
  const std::size_t begun = count_begun(index, seconds);
  if (begun == 0) return std::nullopt;
  const Interval& interval = intervals_[index][begun - 1];
  const SmilTiming& timing = animations_[index].timing;
  const double length = std::min(interval.end - interval.begin, timing.repeat_duration);
  const bool ended = seconds - interval.begin + kTimeTolerance >= length;
  if (ended && !timing.freezes) return std::nullopt;

  // One that freezes at the end of an iteration stays there.
  const double overall = (ended ? length : seconds - interval.begin) / timing.duration;
  if (!std::isfinite(overall)) return Progress{interval.begin};
  const double iteration =
      std::max(std::floor(overall + (ended ? -kTimeTolerance : kTimeTolerance)), 0.0);
  return Progress{interval.begin, iteration, std::clamp(overall - iteration, 0.0, 1.0)};
}

std::optional<double> SmilTimeline::next_change(std::size_t index, double seconds) {
  const std::size_t begun = count_begun(index, seconds);
  const std::vector<Interval>& intervals = intervals_[index];
  std::optional<double> next;
  if (begun < intervals.size()) {
    next = intervals[begun].known_from;
  } else if (!pending_.empty()) {
    next = pending_.top().time;
  }
  if (begun == 0) return next;

  const SmilAnimation& animation = animations_[index];
  const Interval& interval = intervals[begun - 1];
  const double end = std::min(interval.end, interval.begin + animation.timing.repeat_duration);
  if (seconds + kTimeTolerance >= end) return next;
  if (animation.element->tag != "set" && std::isfinite(animation.timing.duration)) return seconds;
  return std::isfinite(end) ? earlier(next, end) : next;
}

}  // namespace askew::css
