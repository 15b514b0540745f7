#pragma once

#include "tests/layout/cases.h"

// Cases whose markup is the content of a 400x200 <svg>.
namespace askew::layout {

inline constexpr const char* kSvgStartTag =
    "<svg width=400 height=200 font-family=Courier font-size=20 style='display: block'>";

inline void expect_svg_boxes(std::initializer_list<Case> cases) {
  constexpr double kTolerance = 0.1;  // Chromium rounds each character's advance up.
  expect_boxes(kSvgStartTag, cases, kTolerance);
}

inline void expect_same_svg(std::initializer_list<Reftest> cases) {
  expect_same(kSvgStartTag, cases);
}

}  // namespace askew::layout
