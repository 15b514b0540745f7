#include "css/animation/timing.h"

#include <algorithm>
#include <cmath>

#include "base/overloaded.h"

namespace askew::css {
namespace {

// One coordinate of the curve from 0 to 1 with these control values.
double bezier(double first, double second, double t) {
  const double rest = 1 - t;
  return 3 * rest * t * (rest * first + t * second) + t * t * t;
}

double bezier_slope(double first, double second, double t) {
  const double rest = 1 - t;
  return 3 * (rest * rest * first + 2 * rest * t * (second - first) + t * t * (1 - second));
}

// Newton's method, falling back on halving whenever a step would leave the bracket.
double parameter_at(const CubicBezier& curve, double x) {
  constexpr int kMaxSteps = 60;
  constexpr double kPrecision = 1e-12;
  double low = 0;
  double high = 1;
  double t = x;
  for (int step = 0; step < kMaxSteps; ++step) {
    const double error = bezier(curve.control1.x, curve.control2.x, t) - x;
    if (std::abs(error) < kPrecision) break;
    (error < 0 ? low : high) = t;
    const double slope = bezier_slope(curve.control1.x, curve.control2.x, t);
    const double next = slope > 0 ? t - error / slope : low;
    t = next > low && next < high ? next : (low + high) / 2;
  }
  return t;
}

// https://drafts.csswg.org/css-easing-2/#cubic-bezier-algo
double ease_curve(const CubicBezier& curve, double input) {
  if (input > 0 && input < 1) {
    return bezier(curve.control1.y, curve.control2.y, parameter_at(curve, input));
  }
  // Past its ends, the curve goes on along its tangents.
  const bool before = input <= 0;
  const Point end = before ? Point{0, 0} : Point{1, 1};
  Point toward = before ? curve.control1 : curve.control2;
  if (toward.x == end.x) toward = before ? curve.control2 : curve.control1;
  if (toward.x == end.x) return end.y;
  return end.y + (input - end.x) * (toward.y - end.y) / (toward.x - end.x);
}

// https://drafts.csswg.org/css-easing-2/#step-easing-algo
double ease_steps(const Steps& steps, double input, StepSide side) {
  const bool jumps_at_start =
      steps.position == StepPosition::JumpStart || steps.position == StepPosition::JumpBoth;
  double jumps = steps.count;
  if (steps.position == StepPosition::JumpNone) jumps -= 1;
  if (steps.position == StepPosition::JumpBoth) jumps += 1;

  const double scaled = input * steps.count;
  double step = std::floor(scaled + (side == StepSide::Before ? -kTimeTolerance : kTimeTolerance));
  if (jumps_at_start) step += 1;
  if (input >= 0) step = std::max(step, 0.0);
  if (input <= 1) step = std::min(step, jumps);
  return step / jumps;
}

// https://drafts.csswg.org/css-easing-2/#linear-easing-function-output
double ease_linear(const std::vector<Point>& points, double input) {
  if (points.empty()) return input;
  const auto next = std::upper_bound(points.begin() + 1, points.end() - 1, input,
                                     [](double x, Point point) { return x < point.x; });
  const Point previous = *(next - 1);
  if (previous.x == next->x) return input < previous.x ? previous.y : next->y;
  return std::lerp(previous.y, next->y, (input - previous.x) / (next->x - previous.x));
}

bool plays_forwards(PlaybackDirection direction, double iteration) {
  if (direction == PlaybackDirection::Normal) return true;
  if (direction == PlaybackDirection::Reverse) return false;
  const bool odd = std::isfinite(iteration) && std::fmod(iteration, 2) != 0;
  return odd == (direction == PlaybackDirection::AlternateReverse);
}

}  // namespace

double ease(const Easing& easing, double input, StepSide side) {
  return std::visit(
      Overloaded{
          [&](const LinearEasing& linear) { return ease_linear(linear.points, input); },
          [&](const CubicBezier& curve) { return ease_curve(curve, input); },
          [&](const Steps& steps) { return ease_steps(steps, input, side); },
      },
      easing);
}

double Timing::end() const {
  return std::max(delay + (duration > 0 ? duration * iterations : 0), 0.0);
}

bool Timing::has_ended(double time) const { return time + kTimeTolerance >= end(); }

// https://drafts.csswg.org/web-animations-1/#core-animation-effect-calculations
std::optional<Timing::Progress> Timing::progress_at(double time) const {
  const bool after = has_ended(time);
  const bool before = !after && time + kTimeTolerance < std::max(delay, 0.0);
  if (before && fill != FillMode::Backwards && fill != FillMode::Both) return std::nullopt;
  if (after && fill != FillMode::Forwards && fill != FillMode::Both) return std::nullopt;

  double overall = iterations;
  if (!after) overall = duration > 0 ? std::max(time - delay, 0.0) / duration : 0;
  // An animation that stops at the end of an iteration stays there.
  const double iteration =
      after ? std::max(std::ceil(overall) - 1, 0.0) : std::floor(overall + kTimeTolerance);
  const double simple = std::isfinite(overall) ? std::max(overall - iteration, 0.0) : 1;

  const bool forwards = plays_forwards(direction, iteration);
  return Progress{forwards ? simple : 1 - simple,
                  (forwards ? before : after) ? StepSide::Before : StepSide::After};
}

std::optional<double> earlier(std::optional<double> a, std::optional<double> b) {
  if (!a || !b) return a ? a : b;
  return std::min(*a, *b);
}

}  // namespace askew::css
