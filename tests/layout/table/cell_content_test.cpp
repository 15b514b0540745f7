#include "tests/layout/cases.h"

namespace askew::layout {
namespace {

TEST(CellContent, AScrollerWithAPercentageHeightDoesNotHoldItsCellOpen) {
  expect_boxes({{"scrolls",
                 R"(<table style="border-spacing: 0; height: 50px"><td style="padding: 0">
      <div id=t style="width: 10px; height: 100%; overflow: auto"><div style="height: 200px">)",
                 {0, 0, 10, 50}}});
}

TEST(CellContent, APositionedCellLeavesCollapsedBordersShowing) {
  const auto page = testing::load(R"(<table style="border-collapse: collapse">
      <td style="position: relative; border: 10px solid blue; background: red; padding: 10px">)");
  EXPECT_EQ(page.pixel(8, 20), testing::kBlue);
  EXPECT_EQ(page.pixel(12, 20), testing::kRed);
}

}  // namespace
}  // namespace askew::layout
