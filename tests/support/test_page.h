#pragma once

#include <gtest/gtest.h>

#include <memory>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

#include "geometry/matrix.h"

namespace askew::browser {
class Page;
}
namespace askew::css {
struct Style;
}
namespace askew::dom {
struct Bitmap;
}

namespace askew::inline geometry {
std::ostream& operator<<(std::ostream& out, const Point& point);
std::ostream& operator<<(std::ostream& out, const Rect& rect);
std::ostream& operator<<(std::ostream& out, const Matrix& matrix);
}  // namespace askew::inline geometry

namespace askew::testing {

// A pixel over white, from 0 to 255.
struct Rgb {
  int red = 0;
  int green = 0;
  int blue = 0;
  bool operator==(const Rgb&) const = default;
};
std::ostream& operator<<(std::ostream& out, const Rgb& color);

// The CSS colours of these names.
inline constexpr Rgb kWhite{255, 255, 255};
inline constexpr Rgb kBlack{0, 0, 0};
inline constexpr Rgb kRed{255, 0, 0};
inline constexpr Rgb kGreen{0, 128, 0};
inline constexpr Rgb kLime{0, 255, 0};
inline constexpr Rgb kBlue{0, 0, 255};
inline constexpr Rgb kYellow{255, 255, 0};

// A page, asked in the words of its author: selectors and pixels. It is 800x600, at time zero.
class TestPage {
 public:
  explicit TestPage(std::shared_ptr<browser::Page> page) : page_(std::move(page)) {}

  browser::Page& page() const { return *page_; }
  const TestPage& hover(std::string_view selector) const;  // An empty selector ends the hover.
  const TestPage& click(std::string_view selector) const;
  const TestPage& at(double seconds) const;

  const css::Style& style(std::string_view selector) const;
  Rect bounding_rect(std::string_view selector) const;
  std::vector<Rect> client_rects(std::string_view selector) const;
  const dom::Bitmap& picture() const;
  Rgb pixel(int x, int y) const;
  std::string id_at(double x, double y) const;  // Of the element hit; its tag if it has none.
  std::vector<std::string> warnings() const;

 private:
  std::shared_ptr<browser::Page> page_;
};

// `html` in standards mode, with no margin on <body>.
TestPage load(std::string_view html);
// `bytes` exactly as given, taken for the file at `path`.
TestPage load_as(std::string_view bytes, const std::string& path = "test.html");

::testing::AssertionResult near(const Rect& actual, const Rect& expected, double tolerance = 0.02);
::testing::AssertionResult near(const Matrix& actual, const Matrix& expected,
                                double tolerance = 1e-6);
::testing::AssertionResult near(Rgb actual, Rgb expected, int tolerance = 2);
// A reftest: whether no channel of any pixel differs by more than `tolerance`, and the page is not
// blank.
::testing::AssertionResult looks_like(const TestPage& page, const TestPage& reference,
                                      int tolerance = 0);

}  // namespace askew::testing
