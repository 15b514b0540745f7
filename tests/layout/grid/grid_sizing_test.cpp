// The expected rectangles are Chromium's.
#include "tests/support/expected_boxes.h"

namespace askew::layout {
namespace {

using askew::testing::expect_boxes;

TEST(GridTracks, FractionsShareWhatIsLeft) {
  expect_boxes(R"(
    <div style="display: grid; gap: 10px; grid: 10px / 20% 1fr 2fr"><p id=a></p><p id=b></p>
      <p id=c></p>)",
               {{0, 0, 80, 10}, {90, 0, 100, 10}, {200, 0, 200, 10}});
}

TEST(GridTracks, AFractionIsNoSmallerThanItsContent) {
  expect_boxes(R"(
    <div style="display: grid; width: 100px; grid: 10px / 1fr 1fr"><p id=a><u></u></p>
      <p id=b></p>)",
               {{0, 0, 70, 10}, {70, 0, 30, 10}});
}

TEST(GridTracks, FractionsKeepTheirRatioWhenShrinkWrapped) {
  expect_boxes(R"(
    <div id=a style="display: inline-grid; grid: 10px / 1fr 2fr"><i></i><i></i>)",
               {{0, 0, 90, 10}});
}

TEST(GridTracks, FollowTheirContent) {
  expect_boxes(R"(
    <div style="display: grid; grid: auto / min-content max-content fit-content(50px) auto">
      <p id=a><i></i><i></i></p><p id=b><i></i><i></i></p><p id=c><i></i><i></i></p><p id=d></p>)",
               {{0, 0, 30, 20}, {30, 0, 60, 20}, {90, 0, 50, 20}, {140, 0, 260, 20}});
}

TEST(GridTracks, GrowEquallyToTheirLimits) {
  expect_boxes(R"(
    <div style="display: grid; width: 100px; grid: 10px / minmax(0, 20px) minmax(0, 200px);">
      <p id=a></p><p id=b></p>)",
               {{0, 0, 20, 10}, {20, 0, 80, 10}});
}

TEST(GridTracks, ASpanningItemGrowsThoseWithoutALimit) {
  expect_boxes(R"(
    <div style="display: grid; justify-content: start; grid: auto / auto auto">
      <p id=a><i></i></p><p id=b style="grid-area: 3 / 2"></p>
      <p style="grid-area: 2 / span 2; width: 100px"></p>)",
               {{0, 0, 65, 10}, {65, 10, 35, 0}});
}

TEST(GridTracks, PercentageRowsResolveAgainstTheFoundHeight) {
  expect_boxes(R"(
    <div style="display: grid; grid: 50% / auto"><div id=a><p style="height: 80px"></p></div>)",
               {{0, 0, 400, 40}});
}

TEST(GridTracks, RowHeightsReachColumnsThroughARatio) {
  expect_boxes(R"(
    <div id=a style="display: inline-grid; height: 50px; grid: 1fr / auto">
      <img style="height: 100%">)",
               {{0, 0, 100, 50}});
}

TEST(GridTracks, AStretchedItemsRatioSizesItsColumn) {
  expect_boxes(R"(
    <div id=a style="display: inline-grid; grid: 50px / auto"><p style="aspect-ratio: 2"></p>)",
               {{0, 0, 100, 50}});
}

TEST(GridContent, AlignsWithinAHeightThatOutgrewItsRatio) {
  expect_boxes(R"(
    <div style="display: grid; aspect-ratio: 100; align-content: center"><u id=a></u>)",
               {{0, 0, 70, 20}});
}

TEST(GridMinimum, IsClampedByAFixedMaximum) {
  expect_boxes(R"(
    <div style="display: grid; width: 10px; grid: 10px / minmax(auto, 50px);">
      <p id=a><u></u></p>)",
               {{0, 0, 50, 10}});
}

TEST(GridContent, IsDistributedLikeGaps) {
  expect_boxes(R"(
    <div style="display: grid; height: 50px; place-content: end space-between; grid: 10px / repeat(3, 50px);">
      <p id=a style="grid-column: span 2"></p><p id=b></p>)",
               {{0, 40, 225, 10}, {350, 40, 50, 10}});
}

TEST(GridItems, AlignWithinTheirAreas) {
  expect_boxes(R"(
    <div style="display: grid; grid: 50px / repeat(3, 100px);">
      <i id=a style="place-self: center"></i><i id=b style="place-self: end right"></i>
      <i id=c style="margin: auto 0 0 auto"></i>)",
               {{35, 20, 30, 10}, {170, 40, 30, 10}, {270, 40, 30, 10}});
}

TEST(GridItems, ImagesStretchOnlyWhenAsked) {
  expect_boxes(R"(
    <div style="display: grid; grid: 30px / 100px 100px"><img id=a>
      <img id=b style="align-self: stretch">)",
               {{0, 0, 40, 20}, {100, 0, 60, 30}});
}

TEST(GridItems, PercentagesReferToTheArea) {
  expect_boxes(R"(
    <div style="display: grid; grid: 40px / 200px">
      <p id=a style="width: 50%; height: 50%; margin: 5%; position: relative; left: 10%"></p>)",
               {{30, 10, 100, 20}});
}

TEST(GridBaselines, AlignItemsAndGrowTheRow) {
  expect_boxes(R"(
    <div id=a style="display: grid; grid: auto / auto auto; align-items: baseline">
      <p id=b style="padding-bottom: 30px"><i></i></p><p id=c><u></u></p>)",
               {{0, 0, 400, 50}, {0, 10, 180, 40}, {180, 0, 220, 20}});
}

TEST(GridBaselines, TheFirstRowGivesTheContainers) {
  expect_boxes(R"(
    <div style="display: inline-grid"><p><u></u></p><p><u></u></p></div><i id=a></i>)",
               {{70, 10, 30, 10}});
}

}  // namespace
}  // namespace askew::layout
