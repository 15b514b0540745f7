#pragma once

#include <cstdint>

#include "css/values/keywords.h"

namespace askew::css {

ASKEW_KEYWORDS(ColorScheme, Light, Dark)
ASKEW_KEYWORDS(MediaType, Screen, Print)

// What media queries learn about the user and the device, besides the size of the viewport.
struct MediaState {
  ColorScheme color_scheme = ColorScheme::Light;  // The one that the user prefers.
  MediaType type = MediaType::Screen;  // Print picks the rules for print; it makes no pages.
  bool reduced_motion = false;

  bool operator==(const MediaState&) const = default;
};

// A value of `color-scheme`, or of the <meta> of that name.
// https://drafts.csswg.org/css-color-adjust-1/#color-scheme-prop
struct SupportedSchemes {
  bool is_normal = true;
  bool light = false;
  bool dark = false;
  ColorScheme used = ColorScheme::Light;  // The cascade fills this in.

  ColorScheme choose(ColorScheme preferred) const {
    return dark && (preferred == ColorScheme::Dark || !light) ? ColorScheme::Dark
                                                              : ColorScheme::Light;
  }
  bool operator==(const SupportedSchemes&) const = default;
};

}  // namespace askew::css
