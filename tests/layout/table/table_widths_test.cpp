// The expected rectangles are Chromium's.
#include "tests/support/expected_boxes.h"

namespace askew::layout {
namespace {

using askew::testing::expect_boxes;

TEST(TableSlots, ACellThatSpansBothWaysHoldsEverySlot) {
  expect_boxes(R"(
    <table><tr><td colspan=2 rowspan=2><u></u><td><i></i><tr><td id=a><i></i></table>)",
               {{70, 10, 30, 10}});
}

TEST(TableSlots, ARowSpanEndsWithItsGroup) {
  expect_boxes(R"(
    <table><tbody><tr><td id=a rowspan=0><i></i><td><i></i><tr><td><i></i><tbody><tr>
      <td id=b><i></i></table>)",
               {{0, 0, 30, 20}, {0, 20, 30, 10}});
}

TEST(TableSlots, HeaderAndFooterGoToTheEnds) {
  expect_boxes(R"(
    <table><tfoot><td id=a><i></i></tfoot><tbody><td id=b><i></i></tbody><thead>
      <td id=c><i></i></thead></table>)",
               {{0, 20, 30, 10}, {0, 10, 30, 10}, {0, 0, 30, 10}});
}

TEST(TableSlots, ColumnsStartAtTheRightInRtl) {
  expect_boxes(R"(
    <table dir=rtl><td id=a><i></i><td id=b><u></u></table>)",
               {{70, 0, 30, 20}, {0, 0, 70, 20}});
}

TEST(TableWidths, SpacingSurroundsEveryColumn) {
  expect_boxes(R"(
    <table id=a style="border-spacing: 5px 3px; border: 2px solid; padding: 1px">
      <td id=b><i></i><td id=c><i></i></table>)",
               {{0, 0, 81, 22}, {8, 6, 30, 10}, {43, 6, 30, 10}});
}

TEST(TableWidths, ColumnsNarrowInProportionToTheirSlack) {
  expect_boxes(R"(
    <table style="width: 120px"><td id=a><i></i><i></i>
      <td id=b><i></i><i></i><i></i><i></i></table>)",
               {{0, 0, 45, 20}, {45, 0, 75, 20}});
}

TEST(TableWidths, ExcessIsSharedInProportionToContent) {
  expect_boxes(R"(
    <table style="width: 300px"><td id=a><i></i><td id=b><u></u>
      <td id=c style="width: 100px"></table>)",
               {{0, 0, 60, 20}, {60, 0, 140, 20}, {200, 0, 100, 20}});
}

TEST(TableWidths, ColumnsWithWidthsNarrowToFit) {
  expect_boxes(R"(
    <table style="width: 100px"><td id=a style="width: 100px">
      <td id=b style="width: 300px"></table>)",
               {{0, 0, 25, 0}, {25, 0, 75, 0}});
}

TEST(TableWidths, TheWidestCellWidthCounts) {
  expect_boxes(R"(
    <table><tr><td id=a style="width: 40px"><tr><td style="width: 80px"></table>)",
               {{0, 0, 80, 0}});
}

TEST(TableWidths, APercentageWidensAnAutomaticTable) {
  expect_boxes(R"(
    <table id=a><td id=b style="width: 25%"><i></i><td><i></i></table>)",
               {{0, 0, 120, 10}, {0, 0, 30, 10}});
}

TEST(TableWidths, APercentageFillsTheCellThatHoldsItsTable) {
  expect_boxes(R"(
    <table style="width: 200px"><td><table id=a><td style="width: 100%">
      <td><i></i></table></table>)",
               {{0, 0, 200, 10}});
}

TEST(TableWidths, ASpanningCellWidensColumnsInProportion) {
  expect_boxes(R"(
    <table><tr><td id=a><i></i><td id=b><u></u><tr><td colspan=2>
      <p style="width: 200px"></p></table>)",
               {{0, 0, 60, 20}, {60, 0, 140, 20}});
}

TEST(TableWidths, ColumnElementsGiveWidths) {
  expect_boxes(R"(
    <table><col span=2 style="width: 50px"><col style="visibility: collapse"><tr><td id=a>
      <td id=b><td><i></i><td id=c><i></i></table>)",
               {{0, 0, 50, 10}, {50, 0, 50, 10}, {100, 0, 30, 10}});
}

TEST(TableWidths, FixedLayoutReadsOnlyTheFirstRow) {
  expect_boxes(R"(
    <table style="table-layout: fixed; width: 200px">
      <tr><td id=a style="width: 20px"><td id=b style="width: 25%"><td id=c><tr>
      <td><u></u></table>)",
               {{0, 0, 20, 0}, {20, 0, 50, 0}, {70, 0, 130, 0}});
}

TEST(TableWidths, FixedLayoutScalesWidthsUpToFill) {
  expect_boxes(R"(
    <table style="table-layout: fixed; width: 200px"><td id=a style="width: 10px">
      <td id=b style="width: 30px"></table>)",
               {{0, 0, 50, 0}, {50, 0, 150, 0}});
}

TEST(TableCaptions, WidenTheTableAndTakeTheirSide) {
  expect_boxes(R"(
    <table id=a><caption id=b style="caption-side: bottom; margin: 5px"><u></u></caption>
      <td id=c><i></i></table>)",
               {{0, 0, 80, 40}, {5, 15, 70, 20}, {0, 0, 80, 10}});
}

}  // namespace
}  // namespace askew::layout
