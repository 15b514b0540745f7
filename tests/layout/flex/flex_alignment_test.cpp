// The expected rectangles are Chromium's.
#include "tests/support/expected_boxes.h"

namespace askew::layout {
namespace {

using askew::testing::expect_boxes;

TEST(FlexOrder, SortsItemsStably) {
  expect_boxes(R"(
    <div style="display: flex"><i id=a style="order: 1"></i><i id=b></i><i id=c></i>)",
               {{60, 0, 30, 10}, {0, 0, 30, 10}, {30, 0, 30, 10}});
}

TEST(FlexDirection, ReverseAndRtlCancelOut) {
  expect_boxes(R"(
    <div style="display: flex; flex-direction: row-reverse"><i id=a></i><i id=b></i></div>
    <div style="display: flex; direction: rtl"><i id=c></i></div>
    <div style="display: flex; flex-direction: row-reverse; direction: rtl"><i id=d></i></div>)",
               {{370, 0, 30, 10}, {340, 0, 30, 10}, {370, 10, 30, 10}, {0, 20, 30, 10}});
}

TEST(FlexWrap, BreaksLinesAndStretchesThem) {
  expect_boxes(R"(
    <div style="display: flex; flex-wrap: wrap; width: 70px; height: 65px; gap: 5px 10px">
      <i id=a></i><i id=b style="height: auto"></i><i id=c></i>)",
               {{0, 0, 30, 10}, {40, 0, 30, 30}, {0, 35, 30, 10}});
}

TEST(FlexWrap, ReverseStacksLinesUpwards) {
  expect_boxes(R"(
    <div style="display: flex; flex-wrap: wrap-reverse; align-content: flex-start; width: 50px; height: 100px">
      <i id=a></i><i id=b></i>)",
               {{0, 90, 30, 10}, {0, 80, 30, 10}});
}

TEST(FlexWrap, ColumnBreaksAtItsMaximumHeight) {
  expect_boxes(R"(
    <div style="display: flex; flex-flow: column wrap; max-height: 25px"><i id=a></i>
      <i id=b></i><i id=c></i>)",
               {{0, 0, 30, 10}, {0, 10, 30, 10}, {200, 0, 30, 10}});
}

TEST(FlexJustify, DistributesFreeSpace) {
  expect_boxes(R"(
    <div style="display: flex; justify-content: space-between"><i></i><i id=a></i></div>
    <div style="display: flex; justify-content: space-around"><i></i><i id=b></i></div>
    <div style="display: flex; justify-content: space-evenly"><i></i><i></i><i id=c></i></div>)",
               {{370, 0, 30, 10}, {285, 10, 30, 10}, {292.5, 20, 30, 10}});
}

TEST(FlexJustify, OnlySafeAlignmentAvoidsOverflowAtTheStart) {
  expect_boxes(R"(
    <div style="display: flex; width: 10px; justify-content: center"><p id=a><i></i></p></div>
    <div style="display: flex; width: 10px; justify-content: safe center">
      <p id=b><i></i></p></div>)",
               {{-10, 0, 30, 10}, {0, 10, 30, 10}});
}

TEST(FlexMargins, AutoTakesTheFreeSpaceFirst) {
  expect_boxes(R"(
    <div style="display: flex; height: 50px; justify-content: center">
      <i id=a></i><i id=b style="margin: auto 0 auto auto"></i>)",
               {{0, 0, 30, 10}, {370, 20, 30, 10}});
}

TEST(FlexAlign, PlacesItemsAcrossTheLine) {
  expect_boxes(R"(
    <div style="display: flex; height: 50px; align-items: center">
      <i id=a></i><i id=b style="align-self: end"></i>
      <p id=c style="align-self: stretch; max-height: 40px"></p>)",
               {{0, 20, 30, 10}, {30, 40, 30, 10}, {60, 0, 0, 40}});
}

TEST(FlexBaselines, AlignItemsAndGrowTheLine) {
  expect_boxes(R"(
    <div id=a style="display: flex; align-items: baseline">
      <p id=b style="padding-bottom: 30px"><i></i></p><p id=c><u></u></p>)",
               {{0, 0, 400, 50}, {0, 10, 30, 40}, {30, 0, 70, 20}});
}

TEST(FlexBaselines, LastBaselinesGatherAtTheEnd) {
  expect_boxes(R"(
    <div style="display: flex; height: 50px; align-items: last baseline">
      <p id=a><i></i><br><i></i></p><p id=b style="padding-bottom: 5px"><i></i></p>)",
               {{0, 25, 30, 20}, {30, 35, 30, 15}});
}

TEST(FlexBaselines, TheFirstItemGivesTheContainers) {
  expect_boxes(R"(
    <div style="display: inline-flex; flex-direction: column"><p><u></u></p><p><u></u></p></div>
      <i id=a></i>)",
               {{70, 10, 30, 10}});
}

TEST(FlexAbsolutes, AlignAsIfTheyWereTheOnlyItem) {
  expect_boxes(R"(
    <div style="display: flex; height: 100px; justify-content: center; align-items: end">
      <u></u><i id=a style="position: absolute"></i>)",
               {{185, 90, 30, 10}});
}

}  // namespace
}  // namespace askew::layout
