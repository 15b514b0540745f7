#include "css/values/color_space.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace askew::css {
namespace {

using Matrix3 = std::array<Channels, 3>;

constexpr double kPowerlessHue = std::numeric_limits<double>::quiet_NaN();
constexpr double kRadiansPerDegree = std::numbers::pi / 180;
// With less chroma than this share of the usual range, a hue is only rounding noise.
constexpr double kGrey = 1e-5;

constexpr Matrix3 inverse(const Matrix3& m) {
  Matrix3 result{};
  for (std::size_t row = 0; row < 3; ++row) {
    for (std::size_t column = 0; column < 3; ++column) {
      const Channels& a = m[(column + 1) % 3];
      const Channels& b = m[(column + 2) % 3];
      result[row][column] =
          a[(row + 1) % 3] * b[(row + 2) % 3] - a[(row + 2) % 3] * b[(row + 1) % 3];
    }
  }
  const double determinant =
      m[0][0] * result[0][0] + m[0][1] * result[1][0] + m[0][2] * result[2][0];
  for (Channels& row : result) {
    for (double& entry : row) entry /= determinant;
  }
  return result;
}

Channels operator*(const Matrix3& m, const Channels& v) {
  const auto dot = [&v](const Channels& row) {
    return row[0] * v[0] + row[1] * v[1] + row[2] * v[2];
  };
  return {dot(m[0]), dot(m[1]), dot(m[2])};
}

// From linear light to XYZ, with a D65 white unless it says otherwise.
constexpr Matrix3 kSrgbToXyz{{{0.4123907993, 0.3575843394, 0.1804807884},
                              {0.2126390059, 0.7151686788, 0.0721923154},
                              {0.0193308187, 0.1191947798, 0.9505321522}}};
constexpr Matrix3 kP3ToXyz{{{0.4865709486, 0.2656676932, 0.1982172852},
                            {0.2289745641, 0.6917385218, 0.0792869141},
                            {0, 0.0451133819, 1.0439443689}}};
constexpr Matrix3 kA98ToXyz{{{0.5766690429, 0.1855582379, 0.1882286462},
                             {0.2973449753, 0.6273635663, 0.0752914585},
                             {0.0270313614, 0.0706888525, 0.9913375368}}};
constexpr Matrix3 kRec2020ToXyz{{{0.6369580483, 0.1446169036, 0.1688809752},
                                 {0.2627002120, 0.6779980715, 0.0593017165},
                                 {0, 0.0280726930, 1.0609850577}}};
constexpr Matrix3 kProphotoToXyzD50{{{0.7977666449, 0.1351812974, 0.0313477341},
                                     {0.2880748288, 0.7118352342, 0.0000899369},
                                     {0, 0, 0.8251046025}}};
constexpr Matrix3 kD65ToD50{{{1.0479297925, 0.0229468706, -0.0501922663},
                             {0.0296278088, 0.9904344268, -0.0170737991},
                             {-0.0092430406, 0.0150551915, 0.7518742814}}};
constexpr Matrix3 kSrgbToCones{{{0.4122214708, 0.5363325363, 0.0514459929},
                                {0.2119034982, 0.6806995451, 0.1073969566},
                                {0.0883024619, 0.2817188376, 0.6299787005}}};
constexpr Matrix3 kConesToOklab{{{0.2104542553, 0.7936177850, -0.0040720468},
                                 {1.9779984951, -2.4285922050, 0.4505937099},
                                 {0.0259040371, 0.7827717662, -0.8086757660}}};
constexpr Matrix3 kConesToSrgb = inverse(kSrgbToCones);
constexpr Matrix3 kOklabToCones = inverse(kConesToOklab);
constexpr Channels kD50White{0.9642956764, 1, 0.8251046025};

// A power curve with a straight start, mirrored below zero.
struct Transfer {
  double gamma = 1;
  double offset = 0;
  double slope = 1;
  double knee = 0;  // The linear value at which the straight part ends.

  Channels decode(Channels encoded) const {
    for (double& c : encoded) {
      const double curved = std::pow((std::abs(c) + offset) / (1 + offset), gamma);
      c = std::abs(c) <= knee * slope ? c / slope : std::copysign(curved, c);
    }
    return encoded;
  }
  Channels encode(Channels linear) const {
    for (double& c : linear) {
      const double curved = (1 + offset) * std::pow(std::abs(c), 1 / gamma) - offset;
      c = std::abs(c) <= knee ? c * slope : std::copysign(curved, c);
    }
    return linear;
  }
};

constexpr Transfer kSrgbCurve{2.4, 0.055, 12.92, 0.0031308};
constexpr Transfer kA98Curve{563.0 / 256};
constexpr Transfer kProphotoCurve{1.8, 0, 16, 1.0 / 512};
constexpr Transfer kRec2020Curve{1 / 0.45, 0.0992968268, 4.5, 0.0180539685};
constexpr Transfer kCube{3};
constexpr Transfer kLabCurve{3, 0.16, 24389.0 / 2700, 216.0 / 24389};

double normal_hue(double degrees) { return degrees - 360 * std::floor(degrees / 360); }

Channels from_polar(const Channels& lch) {
  const double angle = lch[2] * kRadiansPerDegree;
  return {lch[0], lch[1] * std::cos(angle), lch[1] * std::sin(angle)};
}

Channels to_polar(const Channels& lab, double chroma_range) {
  const double chroma = std::hypot(lab[1], lab[2]);
  const double hue = normal_hue(std::atan2(lab[2], lab[1]) / kRadiansPerDegree);
  return {lab[0], chroma, chroma < kGrey * chroma_range ? kPowerlessHue : hue};
}

// Lab compares the three lightnesses of X, Y and Z.
constexpr Matrix3 kLightnessesToLab{
    {{0, 100, 0}, {500 / 1.16, -500 / 1.16, 0}, {0, 200 / 1.16, -200 / 1.16}}};

Channels lab_to_xyz_d50(const Channels& lab) {
  Channels xyz = kLabCurve.decode(inverse(kLightnessesToLab) * lab);
  for (std::size_t i = 0; i < 3; ++i) xyz[i] *= kD50White[i];
  return xyz;
}

Channels xyz_d50_to_lab(Channels xyz) {
  for (std::size_t i = 0; i < 3; ++i) xyz[i] /= kD50White[i];
  return kLightnessesToLab * kLabCurve.encode(xyz);
}

// The colour of `hue` whose channels run from `low` to `high`.
Channels from_hue(double hue, double low, double high) {
  const auto channel = [&](double peak) {
    const double distance = std::abs(normal_hue(hue - peak + 180) - 180);
    return low + (high - low) * std::clamp(2 - distance / 60, 0.0, 1.0);
  };
  return {channel(0), channel(120), channel(240)};
}

Channels hsl_to_srgb(const Channels& hsl) {
  const double lightness = hsl[2] / 100;
  const double reach = hsl[1] / 100 * std::min(lightness, 1 - lightness);
  return from_hue(hsl[0], lightness - reach, lightness + reach);
}

Channels hwb_to_srgb(const Channels& hwb) {
  const double total = std::max(hwb[1] + hwb[2], 100.0);
  return from_hue(hwb[0], hwb[1] / total, 1 - hwb[2] / total);
}

Channels srgb_to_hwb(const Channels& rgb) {
  const std::size_t top = std::max_element(rgb.begin(), rgb.end()) - rgb.begin();
  const double low = *std::min_element(rgb.begin(), rgb.end());
  const double range = rgb[top] - low;
  const double lean = (rgb[(top + 1) % 3] - rgb[(top + 2) % 3]) / range;
  const double hue = normal_hue(120.0 * static_cast<double>(top) + 60 * lean);
  return {range < kGrey ? kPowerlessHue : hue, low * 100, (1 - rgb[top]) * 100};
}

Channels srgb_to_hsl(const Channels& rgb) {
  const Channels hwb = srgb_to_hwb(rgb);
  const double lightness = (hwb[1] + 100 - hwb[2]) / 2;
  const double reach = std::min(lightness, 100 - lightness);
  return {hwb[0], reach == 0 ? 0 : (lightness - hwb[1]) / reach * 100, lightness};
}

// The spaces form a tree with sRGB at its root. Each is defined from its parent.
ColorSpace parent_of(ColorSpace space) {
  switch (space) {
    case ColorSpace::XyzD65:
    case ColorSpace::Oklab: return ColorSpace::SrgbLinear;
    case ColorSpace::DisplayP3:
    case ColorSpace::DisplayP3Linear:
    case ColorSpace::A98Rgb:
    case ColorSpace::Rec2020:
    case ColorSpace::XyzD50: return ColorSpace::XyzD65;
    case ColorSpace::ProphotoRgb:
    case ColorSpace::Lab: return ColorSpace::XyzD50;
    case ColorSpace::Lch: return ColorSpace::Lab;
    case ColorSpace::Oklch: return ColorSpace::Oklab;
    default: return ColorSpace::Srgb;
  }
}

Channels to_parent(ColorSpace space, const Channels& c) {
  switch (space) {
    case ColorSpace::SrgbLinear: return kSrgbCurve.encode(c);
    case ColorSpace::DisplayP3: return kP3ToXyz * kSrgbCurve.decode(c);
    case ColorSpace::DisplayP3Linear: return kP3ToXyz * c;
    case ColorSpace::A98Rgb: return kA98ToXyz * kA98Curve.decode(c);
    case ColorSpace::ProphotoRgb: return kProphotoToXyzD50 * kProphotoCurve.decode(c);
    case ColorSpace::Rec2020: return kRec2020ToXyz * kRec2020Curve.decode(c);
    case ColorSpace::XyzD50: return inverse(kD65ToD50) * c;
    case ColorSpace::XyzD65: return inverse(kSrgbToXyz) * c;
    case ColorSpace::Hsl: return hsl_to_srgb(c);
    case ColorSpace::Hwb: return hwb_to_srgb(c);
    case ColorSpace::Lab: return lab_to_xyz_d50(c);
    case ColorSpace::Oklab: return kConesToSrgb * kCube.decode(kOklabToCones * c);
    case ColorSpace::Lch:
    case ColorSpace::Oklch: return from_polar(c);
    default: return c;
  }
}

Channels from_parent(ColorSpace space, const Channels& c) {
  switch (space) {
    case ColorSpace::SrgbLinear: return kSrgbCurve.decode(c);
    case ColorSpace::DisplayP3: return kSrgbCurve.encode(inverse(kP3ToXyz) * c);
    case ColorSpace::DisplayP3Linear: return inverse(kP3ToXyz) * c;
    case ColorSpace::A98Rgb: return kA98Curve.encode(inverse(kA98ToXyz) * c);
    case ColorSpace::ProphotoRgb: return kProphotoCurve.encode(inverse(kProphotoToXyzD50) * c);
    case ColorSpace::Rec2020: return kRec2020Curve.encode(inverse(kRec2020ToXyz) * c);
    case ColorSpace::XyzD50: return kD65ToD50 * c;
    case ColorSpace::XyzD65: return kSrgbToXyz * c;
    case ColorSpace::Hsl: return srgb_to_hsl(c);
    case ColorSpace::Hwb: return srgb_to_hwb(c);
    case ColorSpace::Lab: return xyz_d50_to_lab(c);
    case ColorSpace::Oklab: return kConesToOklab * kCube.encode(kSrgbToCones * c);
    case ColorSpace::Lch: return to_polar(c, 150);
    case ColorSpace::Oklch: return to_polar(c, 0.4);
    default: return c;
  }
}

Channels to_srgb(ColorSpace space, const Channels& c) {
  return space == ColorSpace::Srgb ? c : to_srgb(parent_of(space), to_parent(space, c));
}

Channels from_srgb(ColorSpace space, const Channels& c) {
  return space == ColorSpace::Srgb ? c : from_parent(space, from_srgb(parent_of(space), c));
}

double or_else(double channel, double fallback) { return std::isnan(channel) ? fallback : channel; }

// A letter for what each channel means. Channels with the same letter are analogous.
// https://drafts.csswg.org/css-color-4/#interpolation-missing
std::string_view meanings_of(ColorSpace space) {
  switch (space) {
    case ColorSpace::Hsl: return "HCL";
    case ColorSpace::Hwb: return "HWK";
    case ColorSpace::Lab:
    case ColorSpace::Oklab: return "Lab";
    case ColorSpace::Lch:
    case ColorSpace::Oklch: return "LCH";
    default: return "RGB";
  }
}

WideColor for_interpolation(const WideColor& color, ColorSpace space) {
  WideColor converted = color.in(space);
  for (std::size_t i = 0; i < 3; ++i) {
    const std::size_t analogous = meanings_of(space).find(meanings_of(color.space)[i]);
    if (std::isnan(color.channels[i]) && analogous != std::string_view::npos) {
      converted.channels[analogous] = color.channels[i];
    }
  }
  return converted;
}

// https://drafts.csswg.org/css-color-4/#hue-interpolation
double hue_travel(double from, double to, HueMethod method) {
  const double direct = normal_hue(to) - normal_hue(from);
  const double other_way = direct > 0 ? direct - 360 : direct + 360;
  switch (method) {
    case HueMethod::Longer: return std::abs(direct) < 180 ? other_way : direct;
    case HueMethod::Increasing: return direct < 0 ? other_way : direct;
    case HueMethod::Decreasing: return direct > 0 ? other_way : direct;
    default: return std::abs(direct) > 180 ? other_way : direct;
  }
}

}  // namespace

WideColor WideColor::from(const Color& color) {
  return {ColorSpace::Srgb, {color.red, color.green, color.blue}, color.alpha};
}

WideColor WideColor::in(ColorSpace target) const {
  if (target == space) return *this;
  const Channels known{or_else(channels[0], 0), or_else(channels[1], 0), or_else(channels[2], 0)};
  return {target, from_srgb(target, to_srgb(space, known)), alpha};
}

Color WideColor::clipped() const {
  const Channels rgb = in(ColorSpace::Srgb).channels;
  const auto clip = [](double c) {
    return static_cast<float>(std::clamp(or_else(c, 0), 0.0, 1.0));
  };
  return {clip(rgb[0]), clip(rgb[1]), clip(rgb[2]), clip(alpha)};
}

bool WideColor::survives_clipping() const {
  constexpr double kHalfALevel = 0.5 / 255;
  const auto is_missing = [](double c) { return std::isnan(c); };
  const auto is_outside = [](double c) { return c < -kHalfALevel || c > 1 + kHalfALevel; };
  return !is_missing(alpha) && std::ranges::none_of(channels, is_missing) &&
         std::ranges::none_of(in(ColorSpace::Srgb).channels, is_outside);
}

std::optional<std::size_t> hue_channel(ColorSpace space) {
  if (space == ColorSpace::Hsl || space == ColorSpace::Hwb) return 0;
  if (space == ColorSpace::Lch || space == ColorSpace::Oklch) return 2;
  return std::nullopt;
}

// https://drafts.csswg.org/css-color-4/#interpolation
WideColor mix(const WideColor& from, const WideColor& to, double progress,
              const ColorInterpolation& method) {
  const WideColor a = for_interpolation(from, method.space);
  const WideColor b = for_interpolation(to, method.space);
  const double a_weight = or_else(a.alpha, or_else(b.alpha, 0)) * (1 - progress);
  const double b_weight = or_else(b.alpha, or_else(a.alpha, 0)) * progress;
  WideColor result{.space = method.space, .alpha = a_weight + b_weight};
  const double share = result.alpha > 0 ? b_weight / result.alpha : progress;
  for (std::size_t i = 0; i < 3; ++i) {
    const double start = or_else(a.channels[i], b.channels[i]);
    const double end = or_else(b.channels[i], start);
    const bool is_hue = hue_channel(method.space) == i;
    result.channels[i] =
        start + (is_hue ? hue_travel(start, end, method.hue) * progress : (end - start) * share);
  }
  return result;
}

}  // namespace askew::css
