#include "paint/text/glyph_weight.h"

#include <array>

namespace askew::paint {
namespace {

constexpr int kInkClasses = 8;
constexpr double kGamma = 1.2;
constexpr double kContrast = 0.2;

using Curve = std::array<std::uint8_t, 256>;

// For each coverage, the one whose plain blend gives what a blend in linear light would.
Curve make_curve(int ink_class) {
  const double ink = ink_class / (kInkClasses - 1.0);
  const double ground = 1 - ink;
  const double ink_light = std::pow(ink, kGamma);
  const double ground_light = std::pow(ground, kGamma);
  Curve curve{};
  for (std::size_t level = 0; level < curve.size(); ++level) {
    const double plain = static_cast<double>(level) / 255;
    const double share = plain + (1 - plain) * plain * kContrast * ground_light;
    const double blend = std::pow(ink_light * share + ground_light * (1 - share), 1 / kGamma);
    curve[level] = static_cast<std::uint8_t>(std::lround(255 * (blend - ground) / (ink - ground)));
  }
  return curve;
}

// Each is worked out when it is first needed.
template <int InkClass>
const Curve& curve_for() {
  static const Curve curve = make_curve(InkClass);
  return curve;
}

constexpr std::array kCurves{curve_for<0>, curve_for<1>, curve_for<2>, curve_for<3>,
                             curve_for<4>, curve_for<5>, curve_for<6>, curve_for<7>};

}  // namespace

int ink_class(cairo_t* cairo) {
  // A source that is not one colour counts as middle grey.
  double red = 0.49;
  double green = 0.49;
  double blue = 0.49;
  cairo_pattern_get_rgba(cairo_get_source(cairo), &red, &green, &blue, nullptr);
  const double brightness = 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  return std::min(static_cast<int>(brightness * kInkClasses), kInkClasses - 1);
}

void correct_weight(Coverage& glyph, int ink_class) {
  const Curve& curve = kCurves[ink_class]();
  for (std::uint8_t& level : glyph.levels()) level = curve[level];
}

}  // namespace askew::paint
