#include "paint/images/color_ramp.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "base/hash.h"
#include "css/values/color_space.h"

namespace askew::paint {
namespace {

// A transition that is not a straight line in sRGB is followed by this many that are.
constexpr int kPiecesPerCurve = 32;
// A repeating gradient with a shorter period is one colour.
constexpr double kShortestPeriod = 1e-4;
constexpr float kEnd = std::numeric_limits<float>::max();

struct Stop {
  double position = 0;
  css::Color color;
};

// https://drafts.csswg.org/css-images-4/#color-stop-fixup
std::vector<double> fixed_positions(const std::vector<css::ColorStop>& stops, double length) {
  std::vector<double> positions(stops.size());
  std::size_t last_placed = 0;
  positions[0] = stops[0].position ? stops[0].position->resolve(length) : 0;
  for (std::size_t i = 1; i < stops.size(); ++i) {
    if (!stops[i].position && i + 1 < stops.size()) continue;
    const double from = positions[last_placed];
    positions[i] = std::max(from, stops[i].position ? stops[i].position->resolve(length) : length);
    const double spacing = (positions[i] - from) / static_cast<double>(i - last_placed);
    for (std::size_t between = last_placed + 1; between < i; ++between) {
      positions[between] = positions[between - 1] + spacing;
    }
    last_placed = i;
  }
  return positions;
}

css::Color mix_in_oklab(const css::Color& from, const css::Color& to, double progress) {
  return css::mix(css::WideColor::from(from), css::WideColor::from(to), progress,
                  {css::ColorSpace::Oklab})
      .clipped();
}

// Adds the stops that lie strictly inside the transition from the last stop to `to`.
// https://drafts.csswg.org/css-images-4/#coloring-gradient-line
void add_transition(std::vector<Stop>& stops, const Stop& to, std::optional<double> hint,
                    bool in_oklab) {
  const Stop from = stops.back();
  const double length = to.position - from.position;
  if (!(length > 0) || from.color == to.color || (!hint && !in_oklab)) return;
  const double midpoint = hint ? (*hint - from.position) / length : 0.5;
  if (midpoint <= 0 || midpoint >= 1) {
    stops.push_back({*hint, midpoint <= 0 ? to.color : from.color});
    return;
  }
  const double exponent = std::log(0.5) / std::log(midpoint);
  for (int i = 1; i < kPiecesPerCurve; ++i) {
    // Even steps in whichever of colour and position changes faster at the start.
    const double even = 1.0 * i / kPiecesPerCurve;
    const double along = exponent < 1 ? std::pow(even, 1 / exponent) : even;
    const double weight = std::pow(along, exponent);
    stops.push_back(
        {from.position + along * length, in_oklab ? mix_in_oklab(from.color, to.color, weight)
                                                  : css::mix(from.color, to.color, weight)});
  }
}

std::vector<Stop> resolve_stops(const css::Gradient& gradient, double length,
                                const css::Color& current_color) {
  if (gradient.stops.empty()) return {Stop{}};
  const std::vector<double> positions = fixed_positions(gradient.stops, length);
  std::vector<Stop> stops;
  for (std::size_t i = 0; i < positions.size(); ++i) {
    if (!gradient.stops[i].color) continue;
    const Stop stop{positions[i], gradient.stops[i].color->resolve(current_color)};
    if (!stops.empty()) {
      const bool hinted = !gradient.stops[i - 1].color;
      add_transition(stops, stop, hinted ? std::optional(positions[i - 1]) : std::nullopt,
                     gradient.in_oklab);
    }
    stops.push_back(stop);
  }
  return stops;
}

RampStretch::Channels premultiplied(const css::Color& color) {
  const float alpha = color.alpha * 255;
  return {color.blue * alpha, color.green * alpha, color.red * alpha, alpha};
}

}  // namespace

ColorRamp::ColorRamp(const css::Gradient& gradient, double length,
                     const css::Color& current_color) {
  const std::vector<Stop> stops = resolve_stops(gradient, length, current_color);
  const Stop& last = stops.back();
  const double start = stops.front().position;
  const auto has_last_color = [&](const Stop& stop) { return stop.color == last.color; };
  if ((gradient.repeating && !(last.position - start >= kShortestPeriod)) ||
      std::all_of(stops.begin(), stops.end(), has_last_color)) {
    flat_color_ = last.color;
    stretches_.push_back({-kEnd, kEnd, 0, 0, premultiplied(last.color), {}});
    return;
  }

  if (gradient.repeating) repetition_ = {start, last.position - start};
  const auto place = [&](const Stop& stop) {
    return static_cast<float>(
        std::clamp<double>(stop.position - repetition_.start, -kEnd / 2, kEnd / 2));
  };
  stretches_.push_back({-kEnd, place(stops.front()), 0, 0, premultiplied(stops.front().color), {}});
  for (std::size_t i = 1; i < stops.size(); ++i) {
    const float from = place(stops[i - 1]);
    const float to = place(stops[i]);
    if (!(to > from)) continue;
    const RampStretch::Channels color = premultiplied(stops[i - 1].color);
    RampStretch::Channels change = premultiplied(stops[i].color);
    for (std::size_t channel = 0; channel < 4; ++channel) change[channel] -= color[channel];
    stretches_.push_back({from, to, from, std::min(1 / (to - from), kEnd), color, change});
  }
  stretches_.push_back({place(last), kEnd, 0, 0, premultiplied(last.color), {}});
}

std::uint64_t ColorRamp::key() const {
  Hash hash;
  hash.add(repetition_.start, repetition_.period);
  for (const RampStretch& stretch : stretches_) {
    hash.add(stretch.to);
    for (std::size_t i = 0; i < 4; ++i) hash.add(stretch.color[i], stretch.change[i]);
  }
  return hash.value();
}

}  // namespace askew::paint
