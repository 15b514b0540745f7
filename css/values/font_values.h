#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "css/values/keywords.h"

// The computed values that choose among a font's features and variations.
namespace askew::css {

// The slope of `italic`, and of `oblique` with no angle, in degrees.
inline constexpr double kItalicSlope = 14;

// Four ASCII characters, with the first in the highest byte.
using OpenTypeTag = std::uint32_t;

// A name of fewer than four characters is filled up with spaces.
constexpr OpenTypeTag open_type_tag(std::string_view name) {
  OpenTypeTag tag = 0;
  for (std::size_t i = 0; i < 4; ++i) {
    tag = tag << 8 | static_cast<unsigned char>(i < name.size() ? name[i] : ' ');
  }
  return tag;
}

// The value of a feature, or a place on a variation axis.
struct FontSetting {
  OpenTypeTag tag = 0;
  float value = 0;
  bool operator==(const FontSetting&) const = default;
};

using FontSettings = std::vector<FontSetting>;  // Of two with one tag, the later counts.

// A value of font-variant-ligatures, -numeric, -east-asian or -position: a set of keywords, each of
// which stands for fixed features.
struct FontVariant {
  std::uint32_t keywords = 0;

  void append_features(FontSettings& features) const;
  bool operator==(const FontVariant&) const = default;
};

struct FontAlternate {
  AlternateKind kind = AlternateKind::HistoricalForms;
  std::string name;  // One that @font-feature-values defines.
  bool operator==(const FontAlternate&) const = default;
};

struct FontSizeAdjust {
  FontSizeMetric metric = FontSizeMetric::ExHeight;
  std::optional<float> aspect;  // Nothing for `from-font`.
  bool operator==(const FontSizeAdjust&) const = default;
};

}  // namespace askew::css
