#include "paint/text/glyph_weight.h"

#include <array>

namespace askew::paint {
namespace {

// Chromium corrects a glyph's coverage as Skia's SkMaskGamma does, so that dark and light text look
// equally heavy. It has one table for each of 8 levels of the text's luminance, and its build for
// Linux sets SK_GAMMA_EXPONENT and SK_GAMMA_CONTRAST to these values.
constexpr int kLuminanceClasses = 8;
constexpr double kGamma = 1.2;
constexpr double kContrast = 0.2;

using Curve = std::array<std::uint8_t, 256>;

// For each coverage, the one whose plain blend gives what a blend in linear light would.
Curve make_curve(int luminance_class) {
  const double ink = luminance_class / (kLuminanceClasses - 1.0);
  const double ground = 1 - ink;  // The background is not known, and is taken to be the opposite.
  const double ink_light = std::pow(ink, kGamma);
  const double ground_light = std::pow(ground, kGamma);
  Curve curve{};
  for (std::size_t level = 0; level < curve.size(); ++level) {
    const double plain = static_cast<double>(level) / 255;
    // 1. Add contrast, the more so the lighter the background.
    const double share = plain + (1 - plain) * plain * kContrast * ground_light;
    // 2. Blend in linear light.
    const double blend = std::pow(ink_light * share + ground_light * (1 - share), 1 / kGamma);
    // 3. Find the coverage with which a plain blend gives that colour.
    curve[level] = static_cast<std::uint8_t>(std::lround(255 * (blend - ground) / (ink - ground)));
  }
  return curve;
}

// Each is worked out when it is first needed.
template <int LuminanceClass>
const Curve& curve_for() {
  static const Curve curve = make_curve(LuminanceClass);
  return curve;
}

constexpr std::array kCurves{curve_for<0>, curve_for<1>, curve_for<2>, curve_for<3>,
                             curve_for<4>, curve_for<5>, curve_for<6>, curve_for<7>};

}  // namespace

int luminance_class(cairo_t* cairo) {
  // A source that is not one colour counts as middle grey.
  double red = 0.49;
  double green = 0.49;
  double blue = 0.49;
  cairo_pattern_get_rgba(cairo_get_source(cairo), &red, &green, &blue, nullptr);
  // The weights are those of ITU-R BT.709.
  const double brightness = 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  return std::min(static_cast<int>(brightness * kLuminanceClasses), kLuminanceClasses - 1);
}

void correct_weight(Coverage& glyph, int luminance_class) {
  const Curve& curve = kCurves[luminance_class]();
  for (std::uint8_t& level : glyph.levels()) level = curve[level];
}

}  // namespace askew::paint
