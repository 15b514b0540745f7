#include "paint/boxes/relief.h"

#include <algorithm>
#include <cmath>

#include "css/values/color_space.h"

namespace askew::paint {
namespace {

constexpr float kStep = 0.33F;
// Colours up to #202020 cannot get visibly darker, nor those past #ebebeb lighter.
constexpr double kDarkest = 0.01445;
constexpr double kLightest = 0.83078;

// The same hue, with its strongest channel moved by `step`.
css::Color stepped(const css::Color& color, float step) {
  const float peak = std::max({color.red, color.green, color.blue});
  const float new_peak = std::clamp(peak + step, 0.0F, 1.0F);
  const auto channel = [&](float value) {
    const float share = peak > 0 ? value / peak : 1;
    return std::min(std::floor(share * new_peak * 256), 255.0F) / 255;
  };
  return {channel(color.red), channel(color.green), channel(color.blue), color.alpha};
}

}  // namespace

css::Color shadowed(const css::Color& color) {
  return stepped(color, relative_luminance(color) <= kDarkest ? kStep : -kStep);
}

css::Color lit(const css::Color& color) {
  const double luminance = relative_luminance(color);
  if (luminance > kLightest) return color;
  return stepped(luminance <= kDarkest ? shadowed(color) : color, kStep);
}

double relative_luminance(const css::Color& color) {
  return css::WideColor::from(color).in(css::ColorSpace::XyzD65).channels[1];
}

}  // namespace askew::paint
