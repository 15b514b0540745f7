#pragma once

#include <initializer_list>
#include <string>

#include "tests/support/test_page.h"

namespace askew::testing {

// Red and lime above blue and yellow, one pixel each.
inline const std::string kQuartersPng =
    "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAIAAAACCAIAAAD91JpzAAAAFUlEQVR42gXBAQEAAACAEP9P"
    "F0JQGR7vBPwV2kkwAAAAAElFTkSuQmCC";
// One green pixel.
inline const std::string kGreenPng =
    "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR42mNgaGAAAAEEAIFO"
    "CxQJAAAAAElFTkSuQmCC";
// Three pixels square: red corners, lime above and below, blue at the sides, and a yellow centre.
inline const std::string kNinePatchPng =
    "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAMAAAADCAIAAADZSiLoAAAAGUlEQVR42kXHIQEAAADDIPqX"
    "3uVxCAnUlxiYhQn3HU4BcwAAAABJRU5ErkJggg==";
// A black pixel beside a white one.
inline const std::string kBlackWhitePng =
    "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAIAAAABCAIAAAB7QOjdAAAAD0lEQVR42mNgYGD4//8/AAYB"
    "Av67yYXpAAAAAElFTkSuQmCC";

// A page with one box, whose border box is 100px square at (100, 100) unless `style` says
// otherwise.
inline TestPage load_box(const std::string& style, const std::string& content = "") {
  return load(
      "<div style=\"position: absolute; left: 100px; top: 100px; width: 100px; height: 100px; "
      "box-sizing: border-box; " +
      style + "\">" + content + "</div>");
}

// A pixel, counted from the top left of that box, and the colour that it should have.
struct Probe {
  int x = 0;
  int y = 0;
  Rgb color;
};

inline ::testing::AssertionResult shows(const TestPage& page, std::initializer_list<Probe> probes,
                                        int tolerance = 0) {
  for (const Probe& probe : probes) {
    ::testing::AssertionResult result =
        near(page.pixel(100 + probe.x, 100 + probe.y), probe.color, tolerance);
    if (!result) return result << " at (" << probe.x << ", " << probe.y << ")";
  }
  return ::testing::AssertionSuccess();
}

inline Rgb grey(int level) { return {level, level, level}; }

}  // namespace askew::testing
