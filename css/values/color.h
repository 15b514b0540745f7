#pragma once

#include <memory>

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

// A colour that is worked out from `currentcolor`, such as oklch(from currentcolor l c 120).
struct ColorFormula;

Color evaluate(const ColorFormula& formula, const Color& current);

// A computed <color>, which keeps `currentcolor` symbolic so that it can be inherited and animated.
struct ColorValue {
  Color absolute;
  float current_share = 0;  // 1 for `currentcolor` itself.
  // With one, the other two only approximate the colour, for interpolation.
  std::shared_ptr<const ColorFormula> formula;

  Color resolve(const Color& current) const {
    if (formula) return evaluate(*formula, current);
    return current_share == 0 ? absolute : mix(absolute, current, current_share);
  }
  bool operator==(const ColorValue& other) const;
};

}  // namespace askew::css
