#include <gtest/gtest.h>

#include "browser/page/page.h"
#include "dom/html/focus.h"
#include "tests/support/test_page.h"

namespace askew::dom {
namespace {

using testing::load;

TEST(Disabled, AFieldsetDisablesItsControlsInEveryWay) {
  const auto page = load(
      "<fieldset disabled><legend><input id=free></legend><fieldset><input type=checkbox id=a>");
  const Element& checkbox = page.page().select_first("#a:disabled");
  EXPECT_FALSE(is_tab_stop(checkbox));
  EXPECT_TRUE(page.click("#a").page().select(":checked").empty());
  EXPECT_TRUE(is_tab_stop(page.page().select_first("#free:enabled")));
  EXPECT_TRUE(looks_like(load("<fieldset disabled><input type=checkbox checked>"),
                         load("<fieldset><input type=checkbox checked disabled>")));
}

}  // namespace
}  // namespace askew::dom
