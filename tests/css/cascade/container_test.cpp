#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "browser/page/page.h"
#include "tests/css/cascade/styled_page.h"
#include "tests/support/test_page.h"

namespace askew::css {
namespace {

using testing::load;

// The outer container is 300x200, and the inner one, which contains only its width, is 100 wide.
bool container_query_holds(const std::string& prelude) {
  const auto page = load("<style>@container " + prelude + R"( { p { order: 1 } }</style>
      <div style="container: outer / size; width: 300px; height: 200px; padding: 9px; font-size: 10px">
        <div style="container: inner card / inline-size; width: 100px; --wide: 100px"><p>)");
  return page.style("p").order == 1;
}

TEST(ContainerQuery, AsksTheNearestContainerThatCanAnswer) {
  for (const char* prelude : {"(width: 100px)", "(inline-size = 10em)", "(99px < width <= 100px)",
                              "card (max-width: 100px)", "outer (width: 300px)", "(height: 200px)",
                              "(width: 300px) and (block-size: 200px)", "(aspect-ratio: 3 / 2)",
                              "(orientation: landscape)", "not (width > 100px)", "outer",
                              "(width: var(--wide))", "other (width), inner (width)"}) {
    EXPECT_TRUE(container_query_holds(prelude)) << prelude;
  }
  for (const char* prelude : {"(width: 300px)", "inner (height)", "other (width)", "other",
                              "(hover)", "not (hover)", "none (width)", "", "(width) and"}) {
    EXPECT_FALSE(container_query_holds(prelude)) << prelude;
  }
}

TEST(ContainerQuery, ComparesCustomProperties) {
  expect_order({{".outer { --a: x } @container style(--a: x) { p { order: 1 } }", 1},
                {".outer { --a: y } @container style(--a: x) { p { order: 1 } }", 0},
                {"p { --a: x } @container style(--a: x) { p { order: 1 } }", 0},
                {".outer { --a: x } @container style((--a) and (not (--b))) { p { order: 1 } }", 1},
                {".outer { --a: x; --b: x } @container style(--a: var(--b)) { p { order: 1 } }", 1},
                {".outer { --a: 1in } @container style(95px < --a < 97px) { p { order: 1 } }", 1},
                {"@container style(--a: initial) { p { order: 1 } }", 1},
                {"@property --a { syntax: '<length>'; inherits: true; initial-value: 96px }"
                 "@container style(--a: 1in) { p { order: 1 } }",
                 1}});
}

TEST(ContainerQuery, SettlesThroughNestedContainers) {
  const auto page = load(R"(<style>
      div { container-type: inline-size }
      #b { @container (width: 400px) { width: 200px } }
      #c { @container (width: 200px) { width: 50cqi } }
      p { width: 10cqw; height: 10cqh; margin: 0 }</style>
      <div style="width: 400px"><div id=b><div id=c><p>)");
  EXPECT_EQ(page.bounding_rect("p"), (Rect{0, 0, 10, 60}));  // The height is the viewport's.
}

TEST(ContainerQuery, TakesNoSizeFromItsContent) {
  const auto page = load(R"(<div style="container-type: size; float: left; padding: 5px">text)");
  EXPECT_EQ(page.bounding_rect("div"), (Rect{0, 0, 10, 10}));
}

TEST(ContainerQuery, StartsTransitionsForEventsButNotForLoading) {
  const auto page = load(R"(<style>
      div { container-type: inline-size; width: 100px } div:hover { width: 300px }
      p { opacity: 1; transition: opacity 1s linear }
      @container (width > 0) { p { opacity: 0 } }
      @container (width > 200px) { p { opacity: .8 } }</style><div><p>)");
  EXPECT_EQ(page.style("p").opacity, 0);
  EXPECT_DOUBLE_EQ(page.at(2).hover("div").at(2.5).style("p").opacity, 0.4);
}

TEST(ContainerQuery, FollowsAnAnimatedSizeBothWaysInTime) {
  const auto page = load(R"(<style>
      @keyframes grow { from { width: 0 } to { width: 400px } }
      div { container-type: inline-size; animation: grow 4s linear }
      @container (width > 200px) { p { order: 1 } }</style><div><p>)");
  EXPECT_EQ(page.at(3).style("p").order, 1);
  EXPECT_EQ(page.at(1).style("p").order, 0);
}

TEST(ContainerQuery, FollowsTheViewportAndTheContainersStyle) {
  const auto page = load(R"(<style>
      div { container-type: inline-size } div:hover { --on: 1 }
      @container (width < 500px) { p { order: 1 } }
      @container style(--on) { p { z-index: 2 } }</style><div><p>)");
  EXPECT_EQ(page.style("p").order, 0);
  page.page().set_viewport({400, 300}, 1);
  EXPECT_EQ(page.style("p").order, 1);
  EXPECT_EQ(page.hover("div").style("p").z_index, 2);
}

TEST(ContainerQuery, StopsAfterABoundedNumberOfPasses) {
  std::string html = "<style>div { container-type: inline-size; width: calc(99cqw) }</style>";
  for (int i = 0; i < 60; ++i) html += "<div>";
  const auto page = load(html);
  page.picture();
  EXPECT_THAT(page.warnings(), ::testing::Contains(::testing::HasSubstr("did not settle")));
}

}  // namespace
}  // namespace askew::css
