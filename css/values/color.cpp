#include "css/values/color.h"

#include <algorithm>

namespace askew::css {

Color mix(const Color& from, const Color& to, double progress) {
  const double from_weight = from.alpha * (1 - progress);
  const double to_weight = to.alpha * progress;
  const double alpha = std::min(from_weight + to_weight, 1.0);
  if (!(alpha > 0)) return {};
  const auto channel = [&](double a, double b) {
    return static_cast<float>(std::clamp((a * from_weight + b * to_weight) / alpha, 0.0, 1.0));
  };
  return {channel(from.red, to.red), channel(from.green, to.green), channel(from.blue, to.blue),
          static_cast<float>(alpha)};
}

}  // namespace askew::css
