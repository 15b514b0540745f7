#include <gtest/gtest.h>

#include "browser/page/page.h"
#include "tests/support/test_page.h"

namespace askew::css {
namespace {

InvalidationScope scope_of_adding_x(const std::string& selector) {
  const auto page =
      testing::load("<style>" + selector + " { color: red }</style><p class='old x'>");
  return page.page().styles().cascade().attribute_changed(
      {page.page().select_first("p"), "class", "old"});
}

TEST(Invalidation, AClassReachesAsFarAsItsSelectorsDo) {
  EXPECT_EQ(scope_of_adding_x(".old *"), InvalidationScope::Nothing);
  EXPECT_EQ(scope_of_adding_x("div .x"), InvalidationScope::Element);
  EXPECT_EQ(scope_of_adding_x(":not(.x) > b"), InvalidationScope::Children);
  EXPECT_EQ(scope_of_adding_x(".x > i > b"), InvalidationScope::Subtree);
  EXPECT_EQ(scope_of_adding_x("[class] b"), InvalidationScope::Subtree);
  EXPECT_EQ(scope_of_adding_x(".x + p b"), InvalidationScope::Siblings);
  EXPECT_EQ(scope_of_adding_x(":nth-child(1 of .x)"), InvalidationScope::Siblings);
  EXPECT_EQ(scope_of_adding_x("body:has(.x)"), InvalidationScope::Document);
}

}  // namespace
}  // namespace askew::css
