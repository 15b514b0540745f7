#include <gtest/gtest.h>

#include "browser/page/page.h"
#include "tests/css/cascade/styled_page.h"
#include "tests/support/test_page.h"

namespace askew::css {
namespace {

TEST(Attr, ReadsAnAttributeAsItsType) {
  expect_order(
      {{"p { order: attr(data-n type(<integer>)) }", 3},
       {"p { order: attr(data-n number) }", 3},
       {"p { order: calc(attr(data-n in) / 96px) }", 3},
       {"p { order: attr(data-word type(<integer>), 5) }", 5},
       {"p { order: attr(data-none type(<integer>), 5) }", 5},
       {"p { order: 1; order: attr(data-n raw-string) }", 0},
       {"p { --n: attr(data-n type(*)); order: var(--n) }", 3},
       {"p { order: 1; order: attr(data-loop type(*)) }", 0}},
      "<p data-n=3 data-word=x data-loop='attr(data-loop type(*)) attr(data-loop type(*))'>");
}

TEST(Attr, DiffersBetweenElementsAndFollowsChanges) {
  const auto page = testing::load(
      "<style>p { order: attr(data-n number) }</style><p id=a data-n=1><p id=b data-n=2>");
  EXPECT_EQ(page.style("#b").order, 2);
  page.page().set_attribute(page.page().select_first("#a"), "data-n", "7");
  EXPECT_EQ(page.style("#a").order, 7);
}

TEST(SiblingFunctions, CountElements) {
  expect_order({{"p { order: calc(10 * sibling-index() + sibling-count()) }", 23}},
               "<div><i></i>text<p></p><i></i>text</div>");
}

TEST(If, TakesTheFirstBranchThatHolds) {
  expect_order({{"p { --a: x; order: if(style(--a: y): 1; style(--a: x): 2; else: 3) }", 2},
                {"p { order: if(media(width > 900px): 1; media(width = 800px): 2) }", 2},
                {"p { order: if(not supports(color: red): 1; else: 3) }", 3},
                {"p { order: 1; order: if(style(--a): 2) }", 0},
                {"p { --a: if(style(--a): 1; else: 2); order: var(--a, 5) }", 5}});
}

TEST(Revert, RollsBackRulesAndCustomProperties) {
  expect_order(
      {{"p { order: 1 } p { order: 2; order: revert-rule }", 1},
       {"@layer { p { --n: 1 } } p { --n: 2 } p { --n: revert-layer; order: var(--n) }", 1},
       {"@layer { p { order: 1 } } p { order: var(--none, revert-layer) }", 1}});
}

TEST(Progress, IsClampedToItsRange) {
  expect_order({{"p { order: calc(100 * progress(1in, 0px, 384px)) }", 25},
                {"p { order: calc(100 * progress(9, 1, 2)) }", 100},
                {"p { order: 1; order: progress(1px, 0s, 2s) }", 1}});
}

TEST(Supports, ForgivesNothing) {
  expect_order({{"@supports selector(:is(:foo, p)) { p { order: 1 } }", 0},
                {"@supports selector(::-webkit-foo) { p { order: 1 } }", 0},
                {"@supports (margin: 0;) { p { order: 1 } }", 0},
                {"@supports (color: var(--a, !)) { p { order: 1 } }", 0},
                {"@supports at-rule(@scope) and font-format(woff2) { p { order: 1 } }", 1}});
}

}  // namespace
}  // namespace askew::css
