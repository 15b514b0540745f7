// Elements that share a lineage share their matches, so those that differ must not share one.

#include "tests/support/test_page.h"

namespace askew::css {
namespace {

double width_of(const testing::TestPage& page, std::string_view selector) {
  return page.bounding_rect(selector).width;
}

TEST(Lineage, TellsNamesApartByCaseAndByAncestor) {
  const auto page =
      testing::load(R"(<style>p { width: 1px } .a p { width: 2px } #x > p { width: 3px }</style>
    <div class=a><p id=p1></div><div class=A><p id=p2></div><div id=y><p id=p3></div><div id=x><p id=p4></div>)");
  EXPECT_EQ(width_of(page, "#p1"), 2);
  EXPECT_EQ(width_of(page, "#p2"), 1);
  EXPECT_EQ(width_of(page, "#p3"), 1);
  EXPECT_EQ(width_of(page, "#p4"), 3);
}

TEST(Lineage, LeavesOtherTestsToEachElement) {
  const auto page =
      testing::load(R"(<style>p { width: 1px } p + p { width: 2px } [title=b] { width: 3px }
    :is(#p4, #other) { width: 4px }</style><p id=p1 title=a><p id=p2 title=a><p id=p3 title=b><p id=p4 title=a>)");
  EXPECT_EQ(width_of(page, "#p1"), 1);
  EXPECT_EQ(width_of(page, "#p2"), 2);
  EXPECT_EQ(width_of(page, "#p3"), 3);
  EXPECT_EQ(width_of(page, "#p4"), 4);
}

TEST(Lineage, AParentsHoverReachesItsChildrenAndTheirPseudoElements) {
  const auto page = testing::load(
      R"(<style>p { float: left; margin: 0 } :hover > p::before { content: ""; display: block; width: 9px }
    section:hover > div > i { display: block; width: 7px }</style><section><div><p></p><i></i></div></section>)");
  EXPECT_EQ(width_of(page, "p"), 0);
  EXPECT_EQ(width_of(page.hover("div"), "p"), 9);
  EXPECT_EQ(width_of(page, "i"), 7);
}

}  // namespace
}  // namespace askew::css
