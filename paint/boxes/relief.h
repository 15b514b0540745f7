#pragma once

#include "css/values/color.h"

// The two shades of an inset, outset, groove or ridge line. CSS leaves them open; these are
// Chromium's.
namespace askew::paint {

css::Color shadowed(const css::Color& color);
css::Color lit(const css::Color& color);

// https://www.w3.org/TR/WCAG22/#dfn-relative-luminance
double relative_luminance(const css::Color& color);

}  // namespace askew::paint
