#pragma once

#include <array>
#include <optional>

#include "css/values/color.h"
#include "css/values/keywords.h"

// https://drafts.csswg.org/css-color-4/
namespace askew::css {

enum class ColorSpace : std::uint8_t {
  Srgb,
  SrgbLinear,
  DisplayP3,
  DisplayP3Linear,
  A98Rgb,
  ProphotoRgb,
  Rec2020,
  XyzD50,
  XyzD65,
  Hsl,
  Hwb,
  Lab,
  Lch,
  Oklab,
  Oklch,
};

ASKEW_KEYWORDS(HueMethod, Shorter, Longer, Increasing, Decreasing)

// RGB and XYZ run from 0 to 1. The others are as CSS writes them without units.
using Channels = std::array<double, 3>;

// A colour that may lie outside sRGB. A channel written as `none` is NaN.
struct WideColor {
  ColorSpace space = ColorSpace::Srgb;
  Channels channels{};
  double alpha = 1;

  static WideColor from(const Color& color);
  WideColor in(ColorSpace target) const;  // The hue of a grey comes out as `none`.
  Color clipped() const;
  // Whether clipped() loses nothing: it lies within sRGB, and has no `none`.
  bool survives_clipping() const;
};

// Which channel is a hue.
std::optional<std::size_t> hue_channel(ColorSpace space);

struct ColorInterpolation {
  ColorSpace space = ColorSpace::Oklab;
  HueMethod hue = HueMethod::Shorter;
};

WideColor mix(const WideColor& from, const WideColor& to, double progress,
              const ColorInterpolation& method);

}  // namespace askew::css
