#include "tests/layout/cases.h"

namespace askew::layout {
namespace {

TEST(WritingModes, BlocksStackFromTheBlockStartSide) {
  const std::string content =
      "; width: 100px; height: 50px'><p style='margin: 0; block-size: 10px'></p><div id=t "
      "style='block-size: 20px; inline-size: 30px; margin-inline-start: 5px'>";
  expect_boxes({
      {"rl", "<div style='writing-mode: vertical-rl" + content, {70, 5, 20, 30}},
      {"lr", "<div style='writing-mode: vertical-lr" + content, {10, 5, 20, 30}},
      {"sideways", "<div style='writing-mode: sideways-lr" + content, {10, 15, 20, 30}},
      {"rtl", "<div dir=rtl style='writing-mode: vertical-rl" + content, {70, 15, 20, 30}},
  });
}

TEST(WritingModes, TheBodyGivesItsModeToTheViewport) {
  expect_boxes({{"rl",
                 "<style>body { writing-mode: vertical-rl }</style><div id=t style='width: 10px'>",
                 {790, 0, 10, 600}}});
}

TEST(WritingModes, AnOrthogonalBoxFitsItsContentWithinTheRoomThatItHas) {
  const std::string turned =
      "<div id=t class=tight style='writing-mode: vertical-lr'><i></i><i></i><i></i>";
  expect_boxes({
      {"all the room", turned, {0, 0, 10, 30}},
      {"the parent's height", "<div style='height: 25px'>" + turned, {0, 0, 20, 25}},
      {"its maximum", "<div style='max-height: 25px'>" + turned, {0, 0, 20, 25}},
      {"a float round it", "<div style='float: right'>" + turned, {790, 0, 10, 30}},
      {"a flex item", "<div style='display: flex; height: 20px'>" + turned, {0, 0, 20, 20}},
      {"a grid item",
       "<div style='display: grid; grid: 20px / auto 1fr'>" + turned,
       {0, 0, 20, 20}},
      {"padding refers to the parent's lines",
       "<div id=t style='writing-mode: vertical-lr; padding: 10%'>",
       {0, 0, 160, 160}},
  });
}

TEST(WritingModes, ATurnedCellAlignsItsContentAcrossItsLines) {
  expect_boxes({{"middle",
                 R"(<table style="border-spacing: 0"><td class=tight
      style="padding: 0; width: 50px; height: 40px; writing-mode: vertical-rl"><i id=t></i>)",
                 {20, 0, 10, 10}}});
}

TEST(WritingModes, PositionedBoxesGoByTheirContainingBlock) {
  const std::string outer =
      "<div style='position: relative; writing-mode: vertical-rl; width: 100px; height: "
      "100px'><div id=t style='writing-mode: horizontal-tb; width: 10px; height: 10px;";
  expect_boxes({
      {"static", outer + "position: absolute'>", {90, 0, 10, 10}},
      {"right wins", outer + "position: absolute; inset: 5px'>", {85, 5, 10, 10}},
      {"justify", outer + "position: absolute; inset: 0; justify-self: end'>", {90, 90, 10, 10}},
      {"relative", outer + "position: relative; inset: 5px'>", {85, 5, 10, 10}},
  });
}

TEST(WritingModes, ReplacedBoxesKeepTheirShape) {
  expect_boxes({{"ratio",
                 "<div style='writing-mode: vertical-lr'><canvas id=t width=40 height=20 "
                 "style='display: block; height: 50px'>",
                 {0, 0, 100, 50}}});
}

TEST(WritingModes, FloatsCanNameTheirContainersSides) {
  expect_boxes(
      {{"rtl", "<div dir=rtl><l id=t dir=ltr style='float: inline-start'>", {700, 0, 100, 50}}});
}

TEST(Containment, ContainedContentHasTheSizeThatIsGivenForIt) {
  expect_boxes({
      {"size",
       "<div id=t style='float: left; contain: size; contain-intrinsic-size: 30px 40px'>text",
       {0, 0, 30, 40}},
      {"hidden",
       "<div id=t style='content-visibility: hidden; contain-intrinsic-height: auto 7px'>text",
       {0, 0, 800, 7}},
      {"replaced",
       "<canvas id=t style='display: block; contain: size; contain-intrinsic-size: 9px'>",
       {0, 0, 9, 9}},
  });
  const auto page = testing::load(
      "<div style='content-visibility: hidden; height: 50px'><div style='height: 50px; background: "
      "red'>");
  EXPECT_EQ(page.pixel(5, 5), testing::kWhite);
}

TEST(Containment, StyleContainmentKeepsCountersInside) {
  const auto page = [](std::string_view style, std::string_view content) {
    return testing::load(
        "<style>b { counter-increment: n } u::before { content: " + std::string(content) +
        " }</style><p style='counter-reset: n 4'><s style='" + std::string(style) +
        "'><b></b></s><u>");
  };
  EXPECT_TRUE(testing::looks_like(page("contain: style", "counter(n)"), page("", "'4'")));
}

// The widths are Chromium's.
TEST(ScrollbarGutter, TakesRoomFromTheContent) {
  const std::string scroller = "<div style='width: 100px; overflow: auto; scrollbar-gutter: stable";
  expect_boxes({
      {"stable", scroller + "'><div id=t>", {0, 0, 85, 0}},
      {"both", scroller + " both-edges; scrollbar-width: thin'><div id=t>", {10, 0, 80, 0}},
      {"viewport", "<style>html { scrollbar-gutter: stable }</style><div id=t>", {0, 0, 785, 0}},
  });
}

}  // namespace
}  // namespace askew::layout
