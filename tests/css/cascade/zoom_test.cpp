#include <gtest/gtest.h>

#include "css/style.h"
#include "tests/support/test_page.h"

namespace askew::css {
namespace {

using testing::load;

TEST(Zoom, MultipliesLengthsButNotPercentages) {
  const auto page = load(R"(<div style="zoom: 2; width: 50%; font-size: 10px">
      <p style="zoom: 150%; margin: 0 1vw; width: 2em; height: 1rem; border: solid">)");
  EXPECT_EQ(page.bounding_rect("div").width, 400);
  // The zoom is 3, and the border is 3px before it.
  EXPECT_EQ(page.bounding_rect("p"), (Rect{24, 0, 60 + 18, 48 + 18}));
}

TEST(Zoom, AppliesToWhatIsInherited) {
  const auto page = load(R"(<div style="height: 5px; font: 10px/12px serif; letter-spacing: 1px">
      <p style="zoom: 2; height: inherit"><b style="font-size: 50%">)");
  EXPECT_EQ(page.style("p").height.length.px, 10);
  EXPECT_EQ(page.style("p").line_height.amount, 24);
  EXPECT_EQ(page.style("b").letter_spacing, 2);
  EXPECT_EQ(page.style("b").font_size.px, 10);
}

TEST(Zoom, ScalesTheOffsetsOfAMatrixAndTheDefaultSize) {
  const auto page = load(
      "<iframe style='zoom: 2; display: block; border: 0; transform: matrix(1, 0, 0, 1, 5, "
      "7)'></iframe>");
  EXPECT_EQ(page.bounding_rect("iframe"), (Rect{10, 14, 600, 300}));
}

TEST(Zoom, IsNotSeenByContainerQueries) {
  const auto page = load(R"(<style>@container (width: 100px) { p { width: 50cqw } }</style>
      <div style="zoom: 3; container-type: inline-size; width: 100px"><p>)");
  EXPECT_EQ(page.bounding_rect("p").width, 150);
}

TEST(Zoom, ScalesSvgContentOnceAndNaturalSizes) {
  const auto page = load(R"(<body style="zoom: 2"><svg width=50 height=50 style="display: block">
      <rect x=10 y=5 width=20 height=50% /></svg><canvas width=30 height=10></canvas>)");
  EXPECT_EQ(page.bounding_rect("rect"), (Rect{20, 10, 40, 50}));
  EXPECT_EQ(page.bounding_rect("canvas").width, 60);
}

}  // namespace
}  // namespace askew::css
