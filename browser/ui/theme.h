#pragma once

#include <cstdint>

#include "css/values/color.h"

// The colours of all that the viewer draws itself.
namespace askew::browser::theme {

constexpr css::Color rgb(std::uint32_t hex, float alpha = 1) {
  const auto channel = [&](int shift) { return static_cast<float>(hex >> shift & 0xFF) / 255; };
  return {channel(16), channel(8), channel(0), alpha};
}
constexpr css::Color faded(css::Color color, float opacity) {
  color.alpha *= opacity;
  return color;
}

inline constexpr css::Color kSurface = rgb(0x1D212B);
inline constexpr css::Color kRaised = rgb(0x2E3544);
inline constexpr css::Color kText = rgb(0xE6E9F0);
inline constexpr css::Color kQuietText = rgb(0x9AA3B5);
inline constexpr css::Color kAccent = rgb(0x7DB4FF);
inline constexpr css::Color kNumber = rgb(0xFFCF7A);
inline constexpr css::Color kSuccess = rgb(0x4ADE80);
inline constexpr css::Color kProblem = rgb(0xFF9A8B);

// Marks on the page, which have a white halo so that they show on any background.
inline constexpr css::Color kHalo = rgb(0xFFFFFF, 0.8F);
inline constexpr css::Color kQuad = rgb(0x1F6FEB);
inline constexpr css::Color kGuide = rgb(0x586174);
inline constexpr css::Color kEye = rgb(0xB85C00);
inline constexpr css::Color kSelection = rgb(0x1F6FEB, 0.35F);
inline constexpr css::Color kMatch = rgb(0xFFE000, 0.45F);
inline constexpr css::Color kCurrentMatch = rgb(0xFF6A00, 0.4F);  // Over kMatch.
inline constexpr css::Color kAxisX = rgb(0xD92D3A);
inline constexpr css::Color kAxisY = rgb(0x14893C);
inline constexpr css::Color kAxisZ = rgb(0x7A3FE0);

}  // namespace askew::browser::theme
