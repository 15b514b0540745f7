#include <gtest/gtest.h>

#include "browser/page/page.h"
#include "tests/css/cascade/styled_page.h"
#include "tests/support/test_page.h"

namespace askew::css {
namespace {

TEST(Scope, ReachesFromItsRootToItsLimits) {
  expect_order({{"@scope (.a) { p { order: 1 } }", 1},
                {"@scope (.none) { p { order: 1 } }", 0},
                {"@scope (p) { p { order: 1 } }", 0},
                {"@scope (p) { :scope { order: 1 } }", 1},
                {"@scope (p) { order: 1 }", 1},
                {"@scope (.a) { > p { order: 1 } }", 0},
                {"@scope (.b) { > p { order: 1 } }", 1},
                {"@scope (.b) { .a p { order: 1 } }", 0},
                {"@scope (.b) { .a :scope p { order: 1 } }", 1},
                {"@scope (.a) to (.b) { p { order: 1 } }", 0},
                {"@scope (.a) to (p) { p { order: 1 } }", 0},
                {"@scope (.a) to (:scope > p) { p { order: 1 } }", 1},
                {"@scope (.a) { @scope (.b) { p { order: 1 } } }", 1},
                {"@scope (.b) { @scope (.a) { p { order: 1 } } }", 0},
                {".a { @scope (& > .b) { & > p { order: 1 } } }", 1},
                {"@scope (.a::before) { p { order: 1 } }", 0}},
               "<div class=a><div class=b><p>");
}

TEST(Scope, RanksProximityBetweenSpecificityAndOrder) {
  expect_order({{"@scope (.b) { p { order: 1 } } @scope (.a) { p { order: 2 } }", 1},
                {"@scope (.a) { p { order: 1 } } p { order: 2 }", 1},
                {"@scope (.b) { p { order: 1 } } div p { order: 2 }", 2},
                {"@scope (.b) { & p { order: 1 } } div p { order: 2 }", 2}},
               "<div class=a><div class=b><p>");
}

TEST(Scope, WithNoRootStartsAtTheParentOfItsSheet) {
  const StyledPage page("<div><style>@scope { p { order: 1 } }</style><p id=in></div><p id=out>");
  EXPECT_EQ(page.style("#in").order, 1);
  EXPECT_EQ(page.style("#out").order, 0);
}

TEST(Scope, FollowsHoverAndClassesOfItsRoot) {
  const auto page = testing::load(R"(<style>
      @scope (div:hover) { p { order: 1 } } @scope (.on) { p { z-index: 2 } }</style><div><p>)");
  EXPECT_EQ(page.style("p").order, 0);
  EXPECT_EQ(page.hover("div").style("p").order, 1);
  page.page().add_class(page.page().select_first("div"), "on");
  EXPECT_EQ(page.style("p").z_index, 2);
}

TEST(Visited, ChangesOnlyTheColoursOfALinkWithNoAddress) {
  const StyledPage page(
      R"(<style>a:link { order: 1; color: red } a:visited { order: 2; color: blue }
      </style><a id=empty href=""></a><a id=other href="#"></a>)");
  EXPECT_EQ(page.style("#empty").color, (Color{0, 0, 1, 1}));
  EXPECT_EQ(page.style("#empty").order, 1);
  EXPECT_EQ(page.style("#other").color, (Color{1, 0, 0, 1}));
}

}  // namespace
}  // namespace askew::css
