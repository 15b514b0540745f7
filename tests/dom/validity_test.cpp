#include <gtest/gtest.h>

#include "browser/page/page.h"
#include "tests/support/test_page.h"

namespace askew::dom {
namespace {

// The last control of each page is the one in question.
void expect_last_matches(std::string_view selector, std::initializer_list<std::string> pages) {
  for (const std::string& html : pages) {
    const auto page = testing::load(html);
    const auto matching = page.page().select(selector);
    EXPECT_EQ(std::ranges::count(matching, page.page().select("input, select").back()), 1) << html;
  }
}

TEST(Validity, Faults) {
  expect_last_matches(":invalid", {
                                      "<input pattern='[a-z]+' value=ab1>",
                                      "<input pattern='a|b' value=ab>",
                                      "<input type=email value=a@b..c>",
                                      "<input type=email multiple value='a@b, c'>",
                                      "<input type=url value=http://>",
                                      "<input type=number min=0 step=2 value=3>",
                                      "<input type=number required value=abc>",
                                      "<input type=date required value=2023-02-29>",
                                      "<input type=week required value=2021-W53>",
                                      "<input type=date min=2024-03-01 value=2024-02-29>",
                                      "<input type=time min=22:00 max=06:00 value=12:00>",
                                      "<input type=file required>",
                                      "<input type=radio name=a required><input type=radio name=a>",
                                      "<select required><option value=''>Choose<option>A</select>",
                                  });
}

TEST(Validity, NoFaults) {
  expect_last_matches(":valid",
                      {
                          "<input pattern='[a-z]+'>",
                          R"(<input pattern='\p{L}{2}\u00e9' value=Жaé>)",
                          "<input pattern='(' value=a>",
                          "<input pattern='[a-z-]' value=1>",
                          "<input type=email multiple value='a@b, c.d@e.f'>",
                          "<input type=number min=0 step=0.1 value=0.3>",
                          "<input type=week required value=2020-W53>",
                          "<input type=time min=22:00 max=06:00 value=23:00>",
                          "<input minlength=5 value=a>",
                          "<input type=radio name=a checked><input type=radio name=a required>",
                          "<select required><option value=''>Choose<option selected>A</select>",
                      });
}

TEST(Validity, APatternThatBacktracksWithoutEndFails) {
  expect_last_matches(":invalid",
                      {"<input pattern='(a+)+[bc]' value=" + std::string(99, 'a') + ">"});
}

TEST(Validity, TheUserIsBlamedOnlyAfterSubmitting) {
  const auto page = testing::load("<form><input required><button></button></form>");
  EXPECT_TRUE(page.page().select(":user-invalid").empty());
  EXPECT_EQ(page.click("button").page().select("input:user-invalid").size(), 1U);
}

TEST(Indeterminate, IsARadioGroupWithNothingChecked) {
  const auto page = testing::load("<input id=a type=radio name=x><input type=radio name=x>");
  EXPECT_EQ(page.page().select(":indeterminate").size(), 2U);
  EXPECT_TRUE(page.click("#a").page().select(":indeterminate").empty());
}

}  // namespace
}  // namespace askew::dom
