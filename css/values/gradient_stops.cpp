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

// `middle` is where the two colours are mixed evenly.
void add_samples(std::vector<ColorStop>& samples, const ColorStop& from, const Length& middle,
                 const ColorStop& to, const ColorInterpolation& method) {
  // The colour of `currentcolor` is not known yet.
  if (from.color->current_share != 0 || to.color->current_share != 0) return;
  for (int i = 1; i < kSamples; ++i) {
    const double progress = static_cast<double>(i) / kSamples;
    const WideColor color = mix(WideColor::from(from.color->absolute),
                                WideColor::from(to.color->absolute), progress, method);
    samples.push_back({ColorValue{color.clipped()},
                       progress < 0.5 ? between(*from.position, middle, 2 * progress)
                                      : between(middle, *to.position, 2 * progress - 1)});
  }
}

}  // namespace

std::vector<ColorStop> sample_stops(std::vector<ColorStop> stops,
                                    const ColorInterpolation& method) {
  fill_in_positions(stops);
  std::vector<ColorStop> samples{stops.front()};
  for (std::size_t i = 1; i < stops.size(); ++i) {
    if (!stops[i].color) continue;
    const bool has_hint = !stops[i - 1].color;
    const ColorStop& from = stops[i - (has_hint ? 2 : 1)];
    const Length middle =
        has_hint ? *stops[i - 1].position : between(*from.position, *stops[i].position, 0.5);
    add_samples(samples, from, middle, stops[i], method);
    samples.push_back(stops[i]);
  }
  return samples;
}

}  // namespace askew::css
