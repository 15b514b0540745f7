#include "paint/controls/palette.h"

#include <array>

#include "paint/boxes/relief.h"

namespace askew::paint {
namespace {

constexpr Palette kLightPalette{.border = hex_color(0x767676),
                                .field = hex_color(0xFFFFFF),
                                .button = hex_color(0xEFEFEF),
                                .button_border = hex_color(0x767676),
                                .track = hex_color(0xEFEFEF),
                                .track_border = hex_color(0x767676, 0.5F),
                                .accent = hex_color(0x0075FF),
                                .on_accent = hex_color(0xFFFFFF),
                                .value = hex_color(0x0075FF),
                                .icon = hex_color(0x000000)};
constexpr Palette kLightDisabledPalette{.border = hex_color(0x767676, 0.3F),
                                        .field = hex_color(0xFFFFFF, 0.6F),
                                        .button = hex_color(0xEFEFEF, 0.3F),
                                        .button_border = hex_color(0x767676, 0.3F),
                                        .track = hex_color(0xEFEFEF, 0.3F),
                                        .track_border = hex_color(0x767676, 0.15F),
                                        .accent = hex_color(0x767676, 0.3F),
                                        .on_accent = hex_color(0xFFFFFF, 0.6F),
                                        .value = hex_color(0xCBCBCB),
                                        .icon = hex_color(0x000000)};
constexpr Palette kDarkPalette{.border = hex_color(0x858585),
                               .field = hex_color(0x3B3B3B),
                               .button = hex_color(0x6B6B6B),
                               .button_border = hex_color(0x6B6B6B),
                               .track = hex_color(0x3B3B3B),
                               .track_border = hex_color(0x858585),
                               .accent = hex_color(0x99C8FF),
                               .on_accent = hex_color(0x3B3B3B),
                               .value = hex_color(0x99C8FF),
                               .icon = hex_color(0xFFFFFF)};
constexpr Palette kDarkDisabledPalette{.border = hex_color(0x626262),
                                       .field = hex_color(0x3B3B3B),
                                       .button = hex_color(0x363636),
                                       .button_border = hex_color(0x363636),
                                       .track = hex_color(0x363636),
                                       .track_border = hex_color(0x626262),
                                       .accent = hex_color(0x757575),
                                       .on_accent = hex_color(0x3B3B3B),
                                       .value = hex_color(0x757575),
                                       .icon = hex_color(0xFFFFFF)};

// In the order of MeterRegion.
constexpr std::array kLightMeterColors{0x107C10U, 0xFFB900U, 0xD83B01U};
constexpr std::array kDarkMeterColors{0x74B374U, 0xF2C812U, 0xE98F6DU};

// Above this luminance, white no longer stands out against the accent.
constexpr double kLightAccent = 0.4;

}  // namespace

Palette palette_of(const layout::ControlContent& control, const css::Style& style) {
  const bool is_dark = style.used_color_scheme() == css::ColorScheme::Dark;
  if (control.is_disabled) return is_dark ? kDarkDisabledPalette : kLightDisabledPalette;
  Palette palette = is_dark ? kDarkPalette : kLightPalette;
  if (control.kind == layout::ControlContent::Kind::Meter) {
    const auto region = static_cast<std::size_t>(control.region);
    palette.value = hex_color((is_dark ? kDarkMeterColors : kLightMeterColors)[region]);
    if (!is_dark) palette.track_border = kLightDisabledPalette.border;
  } else if (style.accent_color) {
    palette.accent = palette.value = style.resolve(*style.accent_color);
    // What lies beside the accent takes whichever scheme contrasts with it.
    const Palette& beside =
        relative_luminance(palette.accent) > kLightAccent ? kDarkPalette : kLightPalette;
    palette.on_accent = beside.on_accent;
    palette.track = beside.track;
    palette.track_border = beside.track_border;
  }
  return palette;
}

}  // namespace askew::paint
