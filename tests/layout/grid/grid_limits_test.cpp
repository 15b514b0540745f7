#include "base/error.h"
#include "tests/support/expected_boxes.h"

namespace askew::layout {
namespace {

using namespace askew::testing;

std::string repeated(const std::string& text, int count) {
  std::string all;
  for (int i = 0; i < count; ++i) all += text;
  return all;
}

TEST(GridLimits, FarLinesAreClampedToTheTrackLimit) {
  expect_boxes(R"(
    <div style="display: grid; grid-auto-rows: 1px"><p id=a style="grid-row: 2000000000"></p>)",
               {{0, 9'999, 400, 1}});
}

TEST(GridLimits, AutomaticRepetitionsStopAtTheTrackLimit) {
  expect_boxes(R"(
    <div style="display: grid; width: 1e6px; grid: 1px / repeat(auto-fill, 1px);">
      <p id=a style="grid-column: 1 / -1"></p>)",
               {{0, 0, 10'000, 1}});
}

TEST(GridLimits, AutoPlacedRowsAreNotLimited) {
  expect_boxes("<div style='display: grid; grid: auto-flow dense 1px / auto'>" +
                   repeated("<p></p>", 10'500) + "<p id=a></p>",
               {{0, 10'500, 400, 1}});
}

TEST(GridLimits, TooManySpannedTracksAreRefused) {
  const std::string html =
      "<div style='display: grid'>" + repeated("<p style='grid-row: span 10000'></p>", 1'001);
  EXPECT_THROW(load(html).bounding_rect("div"), Error);
}

TEST(GridLimits, HugeFactorsStayFinite) {
  expect_boxes("<div style='display: grid; grid: 1px / 1e38fr 1e38fr'><p></p><p id=a></p>",
               {{200, 0, 200, 1}});
}

// Without remembered layouts these would take 2^40 of them.
TEST(Nesting, DeepGridsAndFlexContainersFinish) {
  for (const char* style : {"display: grid", "display: flex", "display: flex; flex-flow: column"}) {
    expect_boxes(
        repeated(std::string("<div style='padding: 1px; ") + style + "'>", 40) + "<i id=a></i>",
        {{40, 40, 30, 10}});
  }
}

}  // namespace
}  // namespace askew::layout
