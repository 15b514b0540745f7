#pragma once

#include <variant>

#include "css/counter_style.h"
#include "css/font_face.h"

namespace askew::css {

// An at-rule that defines a name which layout, not the cascade, looks up.
struct TextRule {
  std::variant<FontFeatureValues, FontPaletteValues, CounterStyle> definition;
};

}  // namespace askew::css
