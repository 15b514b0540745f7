#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "geometry/rect.h"

namespace askew::paint {

// A rectangle of whole pixels.
struct PixelArea {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;

  // The pixels that `rect` touches, as far as any surface could reach.
  static PixelArea covering(const Rect& rect) {
    constexpr double kReach = 1 << 29;
    if (rect.empty() || std::isnan(rect.right() + rect.bottom())) return {};
    const Rect whole = rect.intersected({-kReach, -kReach, 2 * kReach, 2 * kReach}).rounded_out();
    return {static_cast<int>(whole.x), static_cast<int>(whole.y), static_cast<int>(whole.width),
            static_cast<int>(whole.height)};
  }

  int right() const { return x + width; }
  int bottom() const { return y + height; }
  bool empty() const { return width <= 0 || height <= 0; }
  Rect rect() const { return {1.0 * x, 1.0 * y, 1.0 * width, 1.0 * height}; }
  PixelArea moved(int dx, int dy) const { return {x + dx, y + dy, width, height}; }
  PixelArea outset(int dx, int dy) const {
    return {x - dx, y - dy, width + 2 * dx, height + 2 * dy};
  }
  PixelArea united(const PixelArea& other) const { return covering(rect().united(other.rect())); }
  bool operator==(const PixelArea&) const = default;
  PixelArea intersected(const PixelArea& other) const {
    const int left = std::max(x, other.x);
    const int top = std::max(y, other.y);
    const PixelArea common{left, top, std::min(right(), other.right()) - left,
                           std::min(bottom(), other.bottom()) - top};
    return common.empty() ? PixelArea{} : common;
  }
};

// The channels of a premultiplied pixel, from 0 to 255.
inline std::uint32_t alpha_of(std::uint32_t pixel) { return pixel >> 24; }
inline std::uint32_t red_of(std::uint32_t pixel) { return (pixel >> 16) & 0xFF; }
inline std::uint32_t green_of(std::uint32_t pixel) { return (pixel >> 8) & 0xFF; }
inline std::uint32_t blue_of(std::uint32_t pixel) { return pixel & 0xFF; }
inline std::uint32_t make_pixel(std::uint32_t red, std::uint32_t green, std::uint32_t blue,
                                std::uint32_t alpha) {
  return alpha << 24 | red << 16 | green << 8 | blue;
}

// The nearest whole level to one that is already between 0 and 255.
inline std::uint32_t round_level(float level) {
  const float raised = level + 0.5F;
  return static_cast<std::uint32_t>(static_cast<std::int32_t>(raised));
}

// Every channel times factor / 255, rounded.
inline std::uint32_t scale_pixel(std::uint32_t pixel, std::uint32_t factor) {
  constexpr std::uint32_t kPair = 0x00FF00FF;
  const auto scale_pair = [&](std::uint32_t pair) {
    const std::uint32_t product = pair * factor + 0x00800080;
    return ((product + ((product >> 8) & kPair)) >> 8) & kPair;
  };
  return scale_pair(pixel & kPair) | scale_pair((pixel >> 8) & kPair) << 8;
}

// The same colour with its channels divided by its alpha.
inline std::uint32_t unpremultiplied(std::uint32_t pixel) {
  const std::uint32_t alpha = alpha_of(pixel);
  if (alpha == 0 || alpha == 255) return pixel;
  const float factor = 255.0F / static_cast<float>(alpha);
  const auto divide = [&](std::uint32_t level) {
    return round_level(static_cast<float>(std::min(level, alpha)) * factor);
  };
  return make_pixel(divide(red_of(pixel)), divide(green_of(pixel)), divide(blue_of(pixel)), alpha);
}

}  // namespace askew::paint
