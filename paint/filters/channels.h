#pragma once

#include "paint/effects/pixels.h"

namespace askew::paint {

// Keeps the products of a page's numbers and levels finite. Anything this large saturates anyway.
inline float finite_float(double number) {
  constexpr double kLargest = 1e12;
  return std::isnan(number) ? 0 : static_cast<float>(std::clamp(number, -kLargest, kLargest));
}

// Red, green, blue and alpha, where 255 is full. All four are worked on in one vector register.
struct Channels {
  using Floats = float __attribute__((vector_size(16)));
  using Integers = std::int32_t __attribute__((vector_size(16)));
  Floats levels{};

  static Channels all(float level) { return {Floats{level, level, level, level}}; }
  static Channels of(std::uint32_t pixel) {
    const auto bits = static_cast<std::int32_t>(pixel);
    return {__builtin_convertvector((Integers{bits >> 16, bits >> 8, bits, bits >> 24} & 0xFF),
                                    Floats)};
  }

  float alpha() const { return levels[3]; }
  Channels operator+(Channels other) const { return {levels + other.levels}; }
  Channels operator-(Channels other) const { return {levels - other.levels}; }
  Channels operator*(float factor) const { return {levels * factor}; }
  Channels magnitude() const { return {levels < 0 ? -levels : levels}; }
  // What is not a number becomes 0.
  Channels clamped(float most) const {
    const Floats raised = levels > 0 ? levels : Floats{};
    const Floats ceiling = all(most).levels;
    return {raised < ceiling ? raised : ceiling};
  }

  // For channels that are premultiplied already.
  std::uint32_t pixel() const { return clamped(clamped(255).alpha()).rounded(); }
  std::uint32_t premultiplied_pixel() const {
    const Channels plain = clamped(255);
    const float share = plain.alpha() / 255;
    return Channels{plain.levels * Floats{share, share, share, 1}}.rounded();
  }
  // For channels that are in range.
  std::uint32_t rounded() const {
    const Integers whole = __builtin_convertvector(levels + 0.5F, Integers);
    return make_pixel(whole[0], whole[1], whole[2], whole[3]);
  }
};

}  // namespace askew::paint
