// The expected rectangles are Chromium's.
#include "tests/support/expected_boxes.h"

namespace askew::layout {
namespace {

using askew::testing::expect_boxes;

TEST(GridLines, CountFromEitherEnd) {
  expect_boxes(R"(
    <div style="display: grid; grid: 10px 20px / 10px 20px 40px">
      <p id=a style="grid-area: 2 / 2 / 3 / -1"></p>
      <p id=b style="grid-area: 1 / 3 / 2 / 1"></p>)",
               {{10, 10, 60, 20}, {0, 0, 30, 10}});
}

TEST(GridLines, AreFoundByName) {
  expect_boxes(R"(
    <div style="display: grid; grid: 10px / [x] 10px [x] 20px [y] 40px [x]">
      <p id=a style="grid-area: 1 / x 2 / 2 / span x"></p>
      <p id=b style="grid-area: 1 / span y / 2 / x -1"></p>)",
               {{10, 0, 60, 10}, {30, 0, 40, 10}});
}

TEST(GridLines, ImplicitOnesStandInForMissingNames) {
  expect_boxes(R"(
    <div style="display: grid; grid: 10px / 10px; grid-auto-columns: 20px 40px">
      <p id=a style="grid-area: 1 / z 2"></p><p id=b style="grid-area: 1 / z -1"></p>)",
               {{110, 0, 20, 10}, {0, 0, 40, 10}});
}

TEST(GridAreas, NameTheirLines) {
  expect_boxes(R"(
    <div style='display: grid; grid: "top top" 10px "side main" 20px / 30px 1fr'>
      <p id=a style="grid-area: main"></p><p id=b style="grid-area: top"></p>)",
               {{30, 10, 370, 20}, {0, 0, 400, 10}});
}

TEST(GridAutoPlacement, NeverGoesBackUnlessDense) {
  expect_boxes(R"(
    <style>div { display: grid; grid: auto-flow 10px / repeat(3, 10px) } .wide { grid-column: span 2 }</style>
    <div><p class=wide></p><p class=wide></p><p id=a></p></div>
    <div style="grid-auto-flow: dense"><p class=wide></p><p class=wide></p><p id=b></p></div>)",
               {{20, 10, 10, 10}, {20, 20, 10, 10}});
}

TEST(GridAutoPlacement, GoesRoundPlacedItems) {
  expect_boxes(R"(
    <div style="display: grid; grid: 10px 10px / auto-flow 20px">
      <p id=a></p><p style="grid-area: 1 / 1"></p><p id=b style="grid-column: 2"></p>
      <p id=c></p>)",
               {{0, 10, 20, 10}, {20, 0, 20, 10}, {20, 10, 20, 10}});
}

TEST(GridRepeat, AutoFillKeepsEmptyTracks) {
  expect_boxes(R"(
    <div style="display: grid; gap: 20px; grid: 10px / repeat(auto-fill, minmax(100px, 1fr));">
      <p id=a></p>)",
               {{0, 0, 120, 10}});
}

TEST(GridRepeat, AutoFitCollapsesThem) {
  expect_boxes(R"(
    <div style="display: grid; gap: 20px; grid: 10px / repeat(auto-fit, minmax(100px, 1fr));">
      <p id=a></p><p id=b style="grid-column: 3"></p>)",
               {{0, 0, 190, 10}, {210, 0, 190, 10}});
}

TEST(GridRepeat, ReachesAMinimumSize) {
  expect_boxes(R"(
    <div id=a style="display: inline-grid; min-width: 110px; grid: 10px / repeat(auto-fill, 50px);">)",
               {{0, 0, 150, 10}});
}

TEST(GridDirection, ColumnsStartAtTheRightInRtl) {
  expect_boxes(R"(
    <div style="display: grid; direction: rtl; grid: 10px / 50px 100px"><p id=a></p><i id=b></i>)",
               {{350, 0, 50, 10}, {320, 0, 30, 10}});
}

TEST(GridAbsolutes, TakeTheirAreaAsContainingBlock) {
  expect_boxes(R"(
    <style>p { position: absolute; inset: 0 }</style>
    <div style="display: grid; position: relative; padding: 5px; gap: 10px; grid: 20px 20px / 30px 30px">
      <p id=a style="grid-area: 2 / 2 / 3 / 3"></p>
      <p id=b style="grid-area: auto / 2 / 2 / 9"></p>)",
               {{45, 35, 30, 20}, {45, 0, 355, 25}});
}

}  // namespace
}  // namespace askew::layout
