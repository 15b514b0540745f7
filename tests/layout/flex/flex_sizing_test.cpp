// The expected rectangles are Chromium's.
#include "tests/support/expected_boxes.h"

namespace askew::layout {
namespace {

using askew::testing::expect_boxes;

TEST(FlexLengths, GrowInProportionToTheirFactors) {
  expect_boxes(R"(
    <div style="display: flex; width: 300px; gap: 10px">
      <p id=a style="flex: 1 50px"></p><p id=b style="flex: 3 50px"></p>
      <p id=c style="width: 20px"><i></i></p>)",
               {{0, 0, 90, 10}, {100, 0, 170, 10}, {280, 0, 20, 10}});
}

TEST(FlexLengths, FactorsUnderOneLeaveSpace) {
  expect_boxes(R"(
    <div style="display: flex; height: 10px"><p id=a style="flex: .25"></p>
      <p id=b style="flex: .5"></p>)",
               {{0, 0, 100, 10}, {100, 0, 200, 10}});
}

TEST(FlexLengths, ShrinkInProportionToTheirContentBoxes) {
  expect_boxes(R"(
    <div style="display: flex; width: 200px; height: 10px">
      <p id=a style="width: 100px; padding: 0 20px"></p><p id=b style="width: 300px"></p>)",
               {{0, 0, 80, 10}, {80, 0, 120, 10}});
}

TEST(FlexLengths, ClampedItemsPassTheirShareOn) {
  expect_boxes(R"(
    <div style="display: flex; height: 10px">
      <p id=a style="flex: 1; max-width: 50px"></p>
      <p id=b style="flex: 1; min-width: 200px"></p>
      <p id=c style="flex: 1"></p>)",
               {{0, 0, 50, 10}, {50, 0, 200, 10}, {250, 0, 150, 10}});
}

TEST(FlexLengths, ColumnFlexesWithinItsMinimumHeight) {
  expect_boxes(R"(
    <div style="display: flex; flex-direction: column; min-height: 100px">
      <p id=a style="flex: 1"></p><p id=b><i></i></p>)",
               {{0, 0, 400, 90}, {0, 90, 400, 10}});
}

TEST(FlexMinimum, IsTheContentUnlessTheItemScrolls) {
  expect_boxes(R"(
    <div style="display: flex; width: 10px">
      <p id=a><i></i><i></i></p><p id=b style="overflow: hidden"><i></i></p>
      <p id=c style="width: 20px"><i></i></p>)",
               {{0, 0, 30, 20}, {30, 0, 0, 20}, {30, 0, 20, 20}});
}

TEST(FlexMinimum, IsTheContentHeightInAColumn) {
  expect_boxes(R"(
    <div style="display: flex; flex-direction: column; height: 5px">
      <p id=a><i></i></p><p id=b style="min-height: 0"><i></i></p>)",
               {{0, 0, 400, 10}, {0, 10, 400, 0}});
}

TEST(FlexRatio, StretchedHeightGivesTheBaseSize) {
  expect_boxes(R"(
    <div style="display: flex; height: 50px"><img id=a><p id=b style="aspect-ratio: 3"></p>)",
               {{0, 0, 100, 50}, {100, 0, 150, 50}});
}

TEST(FlexRatio, FlexedWidthGivesTheHeight) {
  expect_boxes(R"(
    <div style="display: flex; align-items: start; width: 100px"><img id=a style="flex: 1">)",
               {{0, 0, 100, 50}});
}

TEST(FlexRatio, StretchedWidthGivesTheHeightInAColumn) {
  expect_boxes(R"(
    <div style="display: flex; flex-direction: column; width: 100px"><img id=a>)",
               {{0, 0, 100, 50}});
}

TEST(FlexRatio, APictureWithOnlyARatioTakesTheRoomThatIsLeft) {
  expect_boxes(R"(
    <div style="display: flex; align-items: start"><svg id=a viewBox="0 0 2 1"></svg>
      <p><i></i></p>)",
               {{0, 0, 370, 185}});
}

TEST(FlexPercentages, ResolveAgainstAStretchedItem) {
  expect_boxes(R"(
    <div style="display: flex"><div><p id=a style="width: 10px; height: 50%"></p></div>
      <p style="height: 80px"></p>)",
               {{0, 0, 10, 40}});
}

TEST(FlexPercentages, NeedADefiniteColumnOrBasis) {
  expect_boxes(R"(
    <div style="display: flex; flex-direction: column; min-height: 100px">
      <div style="flex: 1"><p id=a style="height: 50%"></p></div>
      <div style="flex: 0 40px"><p id=b style="height: 50%"></p></div>)",
               {{0, 0, 400, 0}, {0, 60, 400, 20}});
}

TEST(FlexWidths, ARowAddsItsItemsAndGaps) {
  expect_boxes(R"(
    <div id=a style="display: flex; float: left; gap: 5px">
      <p><i></i><i></i></p><p style="flex: 0 0 100px"></p><p style="flex: 0 1 100px"></p>)",
               {{0, 0, 170, 20}});
}

TEST(FlexWidths, AWrappingRowNeedsOnlyItsWidestItem) {
  expect_boxes(R"(
    <div id=a style="display: flex; flex-wrap: wrap; width: min-content"><i></i><u></u>)",
               {{0, 0, 70, 30}});
}

TEST(FlexWidths, WrappedColumnsStandSideBySide) {
  expect_boxes(R"(
    <div id=a style="display: flex; flex-flow: column wrap; float: left; height: 25px"><i></i><i></i><u></u>)",
               {{0, 0, 100, 25}});
}

TEST(FlexTables, ACaptionAddsToTheBasis) {
  expect_boxes(R"(
    <div style="display: flex; flex-direction: column">
      <table id=a style="flex: 0 0 50px"><caption><i></i></caption><td id=b></table>)",
               {{0, 0, 400, 60}, {0, 10, 400, 50}});
}

}  // namespace
}  // namespace askew::layout
