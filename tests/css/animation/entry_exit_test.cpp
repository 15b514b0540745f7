#include <gtest/gtest.h>

#include "browser/page/page.h"
#include "tests/support/test_page.h"

namespace askew::css {
namespace {

using testing::load;

constexpr std::string_view kPanel = R"(<style>
  #panel, #child { height: 10px; transition: translate 1s linear, display 1s allow-discrete }
  #panel { display: none; translate: 300px }
  #panel.open { display: block; translate: 100px; @starting-style { translate: 0px } }
  #panel:not(.open) #child { translate: 0 40px }
  </style><div id=panel><div id=child></div></div>)";

void set_open(const testing::TestPage& page, bool is_open) {
  page.page().set_attribute(page.page().select_first("#panel"), "class", is_open ? "open" : "");
}

TEST(StartingStyle, StartsATransitionAtLoad) {
  const auto page = load(R"(<style>@starting-style { p { opacity: 0 !important } }
    p { transition: opacity 2s linear }</style><p>)");
  EXPECT_EQ(page.at(0.5).style("p").opacity, 0.25);
  page.page().set_time(std::nullopt);
  EXPECT_EQ(page.style("p").opacity, 1);
}

TEST(StartingStyle, TakesPartInTheCascade) {
  const auto page = load(R"(<style>@starting-style { p { opacity: 0 } }
    p { opacity: 0.5; transition: opacity 2s linear }</style><p>)");
  EXPECT_EQ(page.style("p").opacity, 0.5);
}

TEST(StartingStyle, AppliesEachTimeABoxAppears) {
  const auto page = load(kPanel);
  for (const double start : {1.0, 11.0}) {
    set_open(page.at(start), true);
    EXPECT_EQ(page.at(start + 0.5).bounding_rect("#panel").x, 50);
    set_open(page.at(start + 2), false);
  }
}

TEST(ExitTransition, KeepsTheBoxAndItsChildrenMovingUntilItEnds) {
  const auto page = load(kPanel);
  set_open(page, true);
  set_open(page.at(2), false);
  EXPECT_EQ(page.at(2.75).bounding_rect("#child").origin(), (Point{250, 30}));
  EXPECT_TRUE(page.at(3).client_rects("#panel").empty());
}

TEST(ExitTransition, TurnsBackFromWhereItIsRatherThanFromTheStartingStyle) {
  const auto page = load(kPanel);
  set_open(page, true);
  set_open(page.at(2), false);
  set_open(page.at(2.5), true);
  EXPECT_EQ(page.bounding_rect("#panel").x, 200);
}

TEST(ExitAnimation, KeyframesCanHoldDisplayButCannotBringABoxIn) {
  const auto page = load(R"(<style>@keyframes leave { from { display: block } }
    div { height: 10px } .gone, #box:hover { display: none; animation: leave 1s }</style>
    <div id=box></div><div class=gone></div>)");
  page.hover("#box").at(0.9);
  EXPECT_EQ(page.client_rects("#box").size(), 1);
  EXPECT_TRUE(page.client_rects(".gone").empty());
  EXPECT_TRUE(page.at(1).client_rects("#box").empty());
}

TEST(ExitTransition, OverlayKeepsAPopoverOnTop) {
  const auto page = load(R"(<style>
    [popover] { inset: 0; width: auto; height: auto; margin: 0; background: lime;
                transition: display 2s allow-discrete, overlay 1s allow-discrete }</style>
    <button popovertarget=tip></button><div id=tip popover></div>
    <div style="position: fixed; inset: 0; z-index: 1; background: blue"></div>)");
  page.click("button").at(5).click("button");
  EXPECT_EQ(page.at(5.9).pixel(400, 300), testing::kLime);
  EXPECT_EQ(page.at(6.1).pixel(400, 300), testing::kBlue);
}

testing::TestPage load_drawer(const std::string& style) {
  return load(R"(<style>#drawer { height: 20px; padding: 5px; transition: height 1s linear; )" +
              style +
              R"( } #drawer:hover { height: auto }</style>
    <div id=drawer><div style="height: 100px"></div></div><div id=next></div>)");
}

TEST(InterpolateSize, MovesBetweenALengthAndAuto) {
  const auto page = load_drawer("interpolate-size: allow-keywords");
  page.hover("#drawer");
  EXPECT_EQ(page.at(0.75).bounding_rect("#next").y, 90);
  EXPECT_EQ(page.at(0.25).bounding_rect("#next").y, 50);
  EXPECT_EQ(page.at(1).bounding_rect("#next").y, 110);
  page.hover("");
  EXPECT_EQ(page.at(1.25).bounding_rect("#next").y, 90);
}

TEST(InterpolateSize, MeasuresTheBoxThatBoxSizingNames) {
  const auto page = load_drawer("interpolate-size: allow-keywords; box-sizing: border-box");
  EXPECT_EQ(page.hover("#drawer").at(0.5).bounding_rect("#next").y, 65);
}

TEST(InterpolateSize, IsOffUnlessAskedFor) {
  EXPECT_EQ(load_drawer("").hover("#drawer").at(0.25).bounding_rect("#next").y, 110);
}

// The box, 20px square, half way between two values of a registered property.
Rect half_way(const std::string& syntax, const std::string& from, const std::string& to,
              const std::string& use) {
  return load("<style>@property --v { syntax: '" + syntax +
              "'; inherits: false; initial-value: " + from + " } @keyframes go { to { --v: " + to +
              " } }</style><div id=box style='font-size: 10px; "
              "width: 20px; height: 20px; animation: go 2s -1s linear; " +
              use + "'>")
      .bounding_rect("#box");
}

TEST(RegisteredProperty, TransformsInterpolate) {
  EXPECT_EQ(half_way("<transform-list>", "translateX(0px)", "translateX(10em) scale(3)",
                     "transform: var(--v)"),
            (Rect{40, -10, 40, 40}));
  EXPECT_EQ(half_way("<transform-function>", "translateX(10px)", "scale(3)", "transform: var(--v)"),
            (Rect{-5, -10, 40, 40}));
}

TEST(RegisteredProperty, ListsOfOneLengthInterpolate) {
  EXPECT_EQ(half_way("<length>+", "0px 10px", "4em   30px", "translate: var(--v)").origin(),
            (Point{20, 20}));
  EXPECT_EQ(
      half_way("<length-percentage>#", "0px,0px", "100%, 8px", "transform: translate(var(--v))")
          .origin(),
      (Point{10, 4}));
  EXPECT_EQ(half_way("<length>+", "0px", "40px 30px", "translate: var(--v)").origin(),
            (Point{40, 30}));
}

TEST(AnimationName, OnlyTheKeywordNoneMeansNone) {
  const auto page = load(
      R"(<style>@keyframes "none" { to { opacity: 0 } } @keyframes default { to { opacity: 0 } }
    p { animation: 0s both }</style><p id=quoted style="animation-name: 'none'; animation-name: ''">
    <p id=keyword><p id=reserved style="animation-name: 'default'">)");
  EXPECT_EQ(page.style("#quoted").opacity, 0);
  EXPECT_EQ(page.style("#keyword").opacity, 1);
  EXPECT_EQ(page.style("#reserved").opacity, 1);
}

}  // namespace
}  // namespace askew::css
