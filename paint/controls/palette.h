#pragma once

#include "layout/fragment.h"

namespace askew::paint {

// The colours of Chromium's controls.
struct Palette {
  css::Color border;
  css::Color field;  // Inside a checkbox or a radio button.
  css::Color button;
  css::Color button_border;
  css::Color track;
  css::Color track_border;
  css::Color accent;  // Of a checked box.
  css::Color on_accent;
  css::Color value;  // Of a thumb, and of the filled part of a track.
  css::Color icon;
};

// By the control's state, and the style's colour scheme and `accent-color`.
Palette palette_of(const layout::ControlContent& control, const css::Style& style);

constexpr css::Color hex_color(unsigned hex, float alpha = 1) {
  const auto channel = [&](int shift) { return static_cast<float>((hex >> shift) & 0xFF) / 255; };
  return {channel(16), channel(8), channel(0), alpha};
}

}  // namespace askew::paint
