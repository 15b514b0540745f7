#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "tests/support/test_page.h"

namespace askew::testing {

// `html` in a 400px column where fonts play no part. <i> is a 30x10 word, <u> a 70x20 word and
// <img> a 40x20 picture. Paragraphs and tables have no margin, spacing or padding.
inline TestPage load_boxes(std::string html) {
  constexpr std::string_view kPicture =
      " src='data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAACgAAAAUAQAAAADXPUIWAAAADE"
      "lEQVR42mNgGBgAAAB4AAE1M26kAAAAAElFTkSuQmCC'";
  for (auto at = html.find("<img"); at != std::string::npos; at = html.find("<img", at + 1)) {
    html.insert(at + 4, kPicture);
  }
  return load(R"(<style>
    body { width: 400px; font-size: 0; line-height: 0 }
    p { margin: 0 } table { border-spacing: 0 } td { padding: 0 }
    i { display: inline-block; width: 30px; height: 10px }
    u { display: inline-block; width: 70px; height: 20px }
    </style>)" +
              html);
}

// Checks the border boxes of #a, #b, #c and so on.
inline void expect_boxes(const std::string& html, const std::vector<Rect>& expected) {
  constexpr double kTolerance = 0.03;  // A step of 1/64 px, and the expected values' rounding.
  const TestPage page = load_boxes(html);
  std::string selector = "#a";
  for (const Rect& rect : expected) {
    EXPECT_TRUE(near(page.bounding_rect(selector), rect, kTolerance)) << selector;
    ++selector.back();
  }
}

}  // namespace askew::testing
