#include "css/values/gradient_stops.h"

namespace askew::css {
namespace {

// Enough for a whole turn of hue. It is even, so that one falls on a hint.
constexpr int kSamples = 24;

Length between(const Length& from, const Length& to, double progress) {
  return weighted_sum(from, 1 - progress, to, progress);
}

// https://drafts.csswg.org/css-images-4/#color-stop-fixup
void fill_in_positions(std::vector<ColorStop>& stops) {
  if (!stops.front().position) stops.front().position = Length::percentage(0);
  if (!stops.back().position) stops.back().position = Length::percentage(100);
  std::size_t known = 0;
  for (std::size_t next = 1; next < stops.size(); ++next) {
    if (!stops[next].position) continue;
    for (std::size_t i = known + 1; i < next; ++i) {
      const double progress = static_cast<double>(i - known) / static_cast<double>(next - known);
      stops[i].position = between(*stops[known].position, *stops[next].position, progress);
    }
    known = next;
  }
}

// The stretch between two stops.
struct Transition {
  WideColor from;
  WideColor to;
  Length start;
  Length middle;  // Where the two colours are mixed evenly.
  Length end;
};

// The ends are sampled too, since a channel that is `none` takes the value of the other end.
void add_samples(std::vector<ColorStop>& samples, const Transition& transition,
                 const ColorInterpolation& method) {
  const auto& [from, to, start, middle, end] = transition;
  for (int i = 0; i <= kSamples; ++i) {
    const double progress = static_cast<double>(i) / kSamples;
    samples.push_back({ColorValue{mix(from, to, progress, method).clipped()},
                       progress < 0.5 ? between(start, middle, 2 * progress)
                                      : between(middle, end, 2 * progress - 1)});
  }
}

}  // namespace

std::vector<ColorStop> sample_stops(std::vector<ColorStop> stops,
                                    std::span<const std::optional<WideColor>> colors,
                                    const ColorInterpolation& method) {
  fill_in_positions(stops);
  std::vector<ColorStop> samples{stops.front()};
  for (std::size_t i = 1; i < stops.size(); ++i) {
    if (!stops[i].color) continue;
    const bool has_hint = !stops[i - 1].color;
    const std::size_t previous = i - (has_hint ? 2 : 1);
    const Length& start = *stops[previous].position;
    const Length& end = *stops[i].position;
    const Length middle = has_hint ? *stops[i - 1].position : between(start, end, 0.5);
    add_samples(samples, {*colors[previous], *colors[i], start, middle, end}, method);
    samples.push_back(stops[i]);
  }
  return samples;
}

}  // namespace askew::css
