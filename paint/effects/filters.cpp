#include "paint/effects/filters.h"

#include <array>

#include "paint/effects/blur.h"
#include "paint/effects/recolor.h"

// https://drafts.fxtf.org/filter-effects/#ShorthandEquivalents
namespace askew::paint {
namespace {

using dom::Bitmap;
using Mixing = std::array<std::array<double, 3>, 3>;  // Rows give red, green and blue.

constexpr Mixing kUnchanged{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
constexpr std::array kLuminance{0.2126, 0.7152, 0.0722};
constexpr Mixing kGrey{kLuminance, kLuminance, kLuminance};
constexpr Mixing kSepia{{{0.393, 0.769, 0.189}, {0.349, 0.686, 0.168}, {0.272, 0.534, 0.131}}};
constexpr Mixing kHueQuarterTurn{
    {{-0.213, -0.715, 0.928}, {0.143, 0.140, -0.283}, {-0.787, 0.715, 0.072}}};
// Keeps products finite as floats; anything this large saturates anyway.
constexpr double kLargestAmount = 1e6;

Mixing weighted_sum(const Mixing& a, double a_weight, const Mixing& b, double b_weight) {
  Mixing sum{};
  for (int row = 0; row < 3; ++row) {
    for (int column = 0; column < 3; ++column) {
      sum[row][column] = a[row][column] * a_weight + b[row][column] * b_weight;
    }
  }
  return sum;
}

Mixing towards(const Mixing& target, double amount) {
  return weighted_sum(kUnchanged, 1 - amount, target, amount);
}

Mixing scaling(double factor) { return weighted_sum(kUnchanged, factor, {}, 0); }

Mixing hue_rotation(double degrees) {
  const Matrix turn = Matrix::rotation(degrees);
  return weighted_sum(towards(kGrey, 1 - turn.at(0, 0)), 1, kHueQuarterTurn, turn.at(1, 0));
}

// The mixing is linear, so it works on premultiplied channels if `offset` is premultiplied too.
void mix_channels(Bitmap& bitmap, const Mixing& mixing, double offset = 0) {
  map_pixels(bitmap, [&](std::uint32_t pixel) {
    const double alpha = alpha_of(pixel);
    const auto channel = [&](const std::array<double, 3>& weights) {
      const double level = weights[0] * red_of(pixel) + weights[1] * green_of(pixel) +
                           weights[2] * blue_of(pixel) + offset * alpha;
      return round_level(static_cast<float>(std::min(std::max(0.0, level), alpha)));
    };
    return make_pixel(channel(mixing[0]), channel(mixing[1]), channel(mixing[2]), alpha_of(pixel));
  });
}

void fade(Bitmap& bitmap, double opacity) {
  const std::uint32_t factor = round_level(static_cast<float>(opacity * 255));
  map_pixels(bitmap, [&](std::uint32_t pixel) { return scale_pixel(pixel, factor); });
}

Size sigma_in_pixels(double sigma, const Matrix& to_pixels) {
  return {sigma * std::hypot(to_pixels.at(0, 0), to_pixels.at(0, 1)),
          sigma * std::hypot(to_pixels.at(1, 0), to_pixels.at(1, 1))};
}

void add_drop_shadow(Bitmap& bitmap, const css::Shadow& shadow, const css::Color& color,
                     const Matrix& to_pixels) {
  const PixelArea whole{0, 0, bitmap.width, bitmap.height};
  Coverage silhouette(whole);
  for (int y = 0; y < bitmap.height; ++y) {
    std::transform(bitmap.row(y), bitmap.row(y) + bitmap.width, silhouette.at(0, y), alpha_of);
  }
  blur(silhouette, sigma_in_pixels(shadow.blur / 2, to_pixels));

  const Point offset = to_pixels.map(shadow.offset) - to_pixels.map(Point{});
  if (!(std::abs(offset.x) < bitmap.width && std::abs(offset.y) < bitmap.height)) return;
  const int dx = static_cast<int>(std::lround(offset.x));
  const int dy = static_cast<int>(std::lround(offset.y));
  const std::uint32_t ink = premultiplied_pixel(color);
  const PixelArea shaded = whole.intersected(whole.moved(dx, dy));
  for (int y = shaded.y; y < shaded.bottom(); ++y) {
    const std::uint8_t* levels = silhouette.at(shaded.x - dx, y - dy);
    std::uint32_t* pixels = bitmap.row(y) + shaded.x;
    for (int x = 0; x < shaded.width; ++x) {
      const std::uint32_t shows = 255 - alpha_of(pixels[x]);
      if (shows != 0 && levels[x] != 0) {
        pixels[x] += scale_pixel(scale_pixel(ink, levels[x]), shows);
      }
    }
  }
}

}  // namespace

void apply_filters(Bitmap& bitmap, std::span<const css::Filter> filters,
                   const css::Color& current_color, const Matrix& to_pixels, BlurEdge edge) {
  using enum css::FilterKind;
  for (const css::Filter& filter : filters) {
    const double amount = std::min(std::max(0.0, filter.amount), kLargestAmount);
    const double share = std::min(amount, 1.0);
    switch (filter.kind) {
      case Blur: blur(bitmap, sigma_in_pixels(amount, to_pixels), edge); break;
      case Brightness: mix_channels(bitmap, scaling(amount)); break;
      case Contrast: mix_channels(bitmap, scaling(amount), (1 - amount) / 2); break;
      case Grayscale: mix_channels(bitmap, towards(kGrey, share)); break;
      case HueRotate: mix_channels(bitmap, hue_rotation(filter.amount)); break;
      case Invert: mix_channels(bitmap, scaling(1 - 2 * share), share); break;
      case Opacity: fade(bitmap, share); break;
      case Saturate: mix_channels(bitmap, towards(kGrey, 1 - amount)); break;
      case Sepia: mix_channels(bitmap, towards(kSepia, share)); break;
      case Url: break;
      case DropShadow:
        add_drop_shadow(bitmap, filter.shadow, filter.shadow.color.resolve(current_color),
                        to_pixels);
        break;
    }
  }
}

double filter_reduction(std::span<const css::Filter> filters, const Matrix& to_pixels) {
  // A blur this many pixels wide is as smooth when it is stretched.
  constexpr double kSmoothSigma = 12;
  constexpr double kLargestReduction = 1024;
  double widest = kSmoothSigma;
  for (const css::Filter& filter : filters) {
    if (filter.kind != css::FilterKind::Blur) continue;
    const Size sigma = sigma_in_pixels(filter.amount, to_pixels);
    widest = std::max(widest, std::min(sigma.width, sigma.height));
  }
  return std::min(std::exp2(std::floor(std::log2(widest / kSmoothSigma))), kLargestReduction);
}

void luminance_to_alpha(Bitmap& bitmap) {
  map_pixels(bitmap, [](std::uint32_t pixel) {
    const double luminance = kLuminance[0] * red_of(pixel) + kLuminance[1] * green_of(pixel) +
                             kLuminance[2] * blue_of(pixel);
    return make_pixel(0, 0, 0, round_level(static_cast<float>(luminance)));
  });
}

}  // namespace askew::paint
