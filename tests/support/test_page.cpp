#include "tests/support/test_page.h"

#include <algorithm>
#include <cmath>

#include "browser/page/page.h"
#include "transforms/hit_test.h"

namespace askew::inline geometry {

std::ostream& operator<<(std::ostream& out, const Point& point) {
  return out << "(" << point.x << ", " << point.y << ")";
}

std::ostream& operator<<(std::ostream& out, const Rect& rect) {
  return out << rect.width << "x" << rect.height << " at " << rect.origin();
}

std::ostream& operator<<(std::ostream& out, const Matrix& matrix) {
  for (const char* separator = "matrix3d("; const double entry : matrix.columns()) {
    out << separator << entry;
    separator = ", ";
  }
  return out << ")";
}

}  // namespace askew::inline geometry

namespace askew::testing {
namespace {

using ::testing::AssertionFailure;
using ::testing::AssertionResult;
using ::testing::AssertionSuccess;

Rgb to_rgb(std::uint32_t pixel) {
  const auto channel = [&](int shift) { return static_cast<int>(pixel >> shift & 255); };
  return {channel(16), channel(8), channel(0)};
}

int difference(Rgb a, Rgb b) {
  return std::max(
      {std::abs(a.red - b.red), std::abs(a.green - b.green), std::abs(a.blue - b.blue)});
}

template <typename Value>
AssertionResult verdict(bool is_near, const Value& actual, const Value& expected) {
  return is_near ? AssertionSuccess() : AssertionFailure() << actual << " is not " << expected;
}

}  // namespace

std::ostream& operator<<(std::ostream& out, const Rgb& color) {
  return out << "rgb(" << color.red << " " << color.green << " " << color.blue << ")";
}

const TestPage& TestPage::hover(std::string_view selector) const {
  page_->hover(selector.empty() ? nullptr : &page_->select_first(selector));
  return *this;
}

const TestPage& TestPage::click(std::string_view selector) const {
  page_->click(page_->select_first(selector));
  return *this;
}

const TestPage& TestPage::at(double seconds) const {
  page_->set_time(seconds);
  return *this;
}

const css::Style& TestPage::style(std::string_view selector) const {
  return page_->node_of(page_->select_first(selector)).style();
}

Rect TestPage::bounding_rect(std::string_view selector) const {
  return page_->bounding_client_rect(page_->select_first(selector));
}

std::vector<Rect> TestPage::client_rects(std::string_view selector) const {
  return page_->client_rects(page_->select_first(selector));
}

const dom::Bitmap& TestPage::picture() const { return page_->render(); }

Rgb TestPage::pixel(int x, int y) const { return to_rgb(picture().row(y)[x]); }

std::string TestPage::id_at(double x, double y) const {
  const std::optional<transforms::Hit> hit = transforms::hit_test(page_->scene(), {x, y});
  if (!hit) return "";
  const dom::Element& element = *hit->fragment->node->element;
  return element.id.empty() ? element.tag : element.id;
}

std::vector<std::string> TestPage::warnings() const {
  page_->render();
  std::vector<std::string> messages;
  for (const Warning& warning : page_->warnings()) messages.push_back(warning.message);
  return messages;
}

TestPage load(std::string_view html) {
  return load_as("<!DOCTYPE html><style>body { margin: 0 }</style>" + std::string(html));
}

TestPage load_as(std::string_view bytes, const std::string& path) {
  return TestPage(browser::Page::from_bytes(bytes, path));
}

AssertionResult near(const Rect& actual, const Rect& expected, double tolerance) {
  const auto close = [&](double Rect::*member) {
    return std::abs(actual.*member - expected.*member) <= tolerance;
  };
  return verdict(close(&Rect::x) && close(&Rect::y) && close(&Rect::width) && close(&Rect::height),
                 actual, expected);
}

AssertionResult near(const Matrix& actual, const Matrix& expected, double tolerance) {
  const bool is_near =
      std::equal(actual.columns().begin(), actual.columns().end(), expected.columns().begin(),
                 [&](double a, double b) { return std::abs(a - b) <= tolerance; });
  return verdict(is_near, actual, expected);
}

AssertionResult near(Rgb actual, Rgb expected, int tolerance) {
  return verdict(difference(actual, expected) <= tolerance, actual, expected);
}

AssertionResult looks_like(const TestPage& page, const TestPage& reference, int tolerance) {
  const dom::Bitmap& actual = page.picture();
  const dom::Bitmap& expected = reference.picture();
  if (actual.width != expected.width || actual.height != expected.height) {
    return AssertionFailure() << "the sizes differ";
  }
  for (std::size_t i = 0; i < actual.pixels.size(); ++i) {
    if (actual.pixels[i] == expected.pixels[i]) continue;
    const AssertionResult same =
        near(to_rgb(actual.pixels[i]), to_rgb(expected.pixels[i]), tolerance);
    if (same) continue;
    return AssertionFailure() << "at " << i % actual.width << ", " << i / actual.width << ": "
                              << same.message();
  }
  const bool blank = std::all_of(actual.pixels.begin(), actual.pixels.end(),
                                 [](std::uint32_t pixel) { return pixel == 0xFFFFFFFF; });
  return blank ? AssertionFailure() << "both pages are blank" : AssertionSuccess();
}

}  // namespace askew::testing
