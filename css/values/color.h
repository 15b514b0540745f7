#pragma once

namespace askew::css {

// sRGB, not premultiplied, each from 0 to 1.
struct Color {
  float red = 0;
  float green = 0;
  float blue = 0;
  float alpha = 0;

  bool is_transparent() const { return alpha <= 0; }
  bool is_opaque() const { return alpha >= 1; }
  bool operator==(const Color&) const = default;
};

// Mixes with premultiplied alpha, and clamps. `progress` may lie outside 0 to 1.
Color mix(const Color& from, const Color& to, double progress);

// A computed <color>, which keeps `currentcolor` symbolic so that it can be inherited and animated.
struct ColorValue {
  Color absolute;
  float current_share = 0;  // 1 for `currentcolor` itself.

  Color resolve(const Color& current) const {
    return current_share == 0 ? absolute : mix(absolute, current, current_share);
  }
  bool operator==(const ColorValue&) const = default;
};

}  // namespace askew::css
