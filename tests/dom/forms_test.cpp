#include <gtest/gtest.h>

#include "browser/page/page.h"
#include "dom/html/attributes.h"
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

// The ids of the elements of `page` that match, with a space between each two.
std::string ids_matching(const testing::TestPage& page, std::string_view selector) {
  std::string ids;
  for (const Element* element : page.page().select(selector)) {
    ids += (ids.empty() ? "" : " ") + element->id;
  }
  return ids;
}

TEST(Selectedness, OnlyTheLastSelectedOptionCountsWithoutMultiple) {
  const std::string options = "<optgroup><option id=a selected></optgroup><option id=b selected>";
  EXPECT_EQ(ids_matching(load("<select>" + options), ":checked"), "b");
  EXPECT_EQ(ids_matching(load("<select size=3>" + options), ":checked"), "b");
  EXPECT_EQ(ids_matching(load("<select multiple>" + options), ":checked"), "a b");
}

TEST(Selectedness, AMenuFallsBackOnItsFirstEnabledOption) {
  EXPECT_EQ(ids_matching(load("<select><hr><option id=a><option id=b>"), ":checked"), "a");
  EXPECT_EQ(ids_matching(load("<select><option id=a disabled selected><option id=b>"), ":checked"),
            "a");
  EXPECT_EQ(ids_matching(load("<select size=2><option id=a>"), ":checked"), "");

  // Searching the whole list for each of these would take minutes.
  std::string html = "<select>";
  for (int i = 0; i < 50'000; ++i) html += "<option disabled>";
  EXPECT_EQ(ids_matching(load(html + "<optgroup><option id=last>"), ":checked"), "last");
}

TEST(RadioGroup, IncludesButtonsThatNameTheForm) {
  const auto page = load(R"(<form id=f><input id=inside type=radio name=g checked></form>
    <input id=joined type=radio name=g form=f><input id=apart type=radio name=g checked>)");
  EXPECT_EQ(ids_matching(page.click("#joined"), ":checked"), "joined apart");
}

TEST(Summary, OnlyTheFirstOneControlsItsDetails) {
  const auto page =
      load("<details id=d open><summary id=first>A</summary><summary id=second>B</summary>");
  EXPECT_TRUE(is_tab_stop(page.page().select_first("#first")));
  EXPECT_FALSE(is_tab_stop(page.page().select_first("#second")));
  EXPECT_EQ(ids_matching(page.click("#second"), ":open"), "d");
  EXPECT_EQ(ids_matching(page.click("#first"), ":open"), "");
}

TEST(Editability, AnUnknownStateIsInherited) {
  const auto page = load(R"(<p id=outside contenteditable=yes></p>
    <div id=host contenteditable><p id=inside contenteditable=yes></p><input type=checkbox>
      <p contenteditable=FALSE><b id=again contenteditable=plaintext-only></b>)");
  EXPECT_EQ(ids_matching(page, ":read-write"), "host inside again");
}

TEST(Buttons, OnlyThoseThatSubmitAreValid) {
  const auto page = load(R"(<button id=plain></button><button id=unknown type=x></button>
    <button type=button></button><button type=reset></button><button disabled></button>
    <input id=submit type=submit><input type=image>)");
  EXPECT_EQ(ids_matching(page, ":valid"), "plain unknown submit");
}

TEST(IntegerAttribute, EndsAtItsLastDigit) {
  const auto page = load("<p a=1e3 b=2.5e-3 c=' -7px' d=.5 e=99999999999>");
  const Element& element = page.page().select_first("p");
  EXPECT_EQ(integer_attribute(element, "a"), 1);
  EXPECT_EQ(integer_attribute(element, "b"), 2);
  EXPECT_EQ(integer_attribute(element, "c"), -7);
  EXPECT_EQ(integer_attribute(element, "d"), std::nullopt);
  EXPECT_EQ(integer_attribute(element, "e"), std::numeric_limits<int>::max());
}

}  // namespace
}  // namespace askew::dom
