// The expected rectangles are Chromium's.
#include "tests/support/expected_boxes.h"

namespace askew::layout {
namespace {

using askew::testing::expect_boxes;

TEST(TableHeights, ExtraIsSharedInProportion) {
  expect_boxes(R"(
    <table style="height: 100px"><tr><td id=a><i></i><tr><td id=b><u></u>
      <tr style="height: 10px"><td id=c></table>)",
               {{0, 0, 70, 30}, {0, 30, 70, 60}, {0, 90, 70, 10}});
}

TEST(TableHeights, BodiesTakeTheExtraBeforeHeaders) {
  expect_boxes(R"(
    <table style="height: 100px"><thead><td id=a><i></i></thead><tbody>
      <td id=b><i></i></tbody></table>)",
               {{0, 0, 30, 10}, {0, 10, 30, 90}});
}

TEST(TableHeights, PercentageRowsComeFirst) {
  expect_boxes(R"(
    <table style="height: 100px"><tr style="height: 75%"><td id=a><i></i><tr>
      <td id=b><i></i></table>)",
               {{0, 0, 30, 75}, {0, 75, 30, 25}});
}

TEST(TableHeights, ASpanningCellGrowsAllItsRows) {
  expect_boxes(R"(
    <table><tr><td rowspan=2 style="height: 90px"><td id=a><i></i><tr><td id=b><u></u></table>)",
               {{0, 0, 70, 30}, {0, 30, 70, 60}});
}

TEST(TableHeights, ACollapsedRowTakesNoRoom) {
  expect_boxes(R"(
    <table id=a><tr style="visibility: collapse"><td><u></u><tr><td id=b><i></i></table>)",
               {{0, 0, 70, 10}, {0, 0, 70, 10}});
}

TEST(TableCells, AlignTheirContent) {
  expect_boxes(R"(
    <table><td style="height: 50px"><i id=a></i><td style="vertical-align: bottom"><i id=b></i>
      <td style="vertical-align: top"><i id=c></i></table>)",
               {{0, 20, 30, 10}, {30, 40, 30, 10}, {60, 0, 30, 10}});
}

TEST(TableCells, ShareABaseline) {
  expect_boxes(R"(
    <style>td { vertical-align: baseline }</style>
    <table id=a><td style="padding-bottom: 20px"><i id=b></i><td><u></u></table>)",
               {{0, 0, 100, 40}, {0, 10, 30, 10}});
}

TEST(TableCells, GivePercentagesAHeightIfTheyHaveOne) {
  expect_boxes(R"(
    <table><td style="height: 10px"><p id=a style="height: 50%"></p><td>
      <p style="height: 80px"></p></table>)",
               {{0, 20, 0, 40}});
}

TEST(TableBaselines, TheFirstRowGivesAnInlineTables) {
  expect_boxes(R"(
    <table style="display: inline-table"><tr><td><u></u><tr><td><u></u></table><i id=a></i>)",
               {{70, 10, 30, 10}});
}

TEST(CollapsedBorders, GiveHalfToEachSide) {
  expect_boxes(R"(
    <table id=a style="border-collapse: collapse; border: 10px solid; padding: 9px">
      <td id=b style="border: 4px solid"><i></i>
      <td id=c style="border: 2px solid"><i></i></table>)",
               {{0, 0, 84, 30}, {5, 5, 37, 20}, {42, 5, 37, 20}});
}

TEST(CollapsedBorders, HiddenBeatsAll) {
  expect_boxes(R"(
    <table style="border-collapse: collapse; border: hidden">
      <td id=a style="border: 4px solid"><i></i></table>)",
               {{0, 0, 30, 10}});
}

TEST(TableHeights, RowsWithoutCellsHaveNoSpacing) {
  expect_boxes(R"(
    <table id=a style="border-spacing: 5px"><tr style="height: 20px"></table>)",
               {{0, 0, 0, 20}});
}

}  // namespace
}  // namespace askew::layout
