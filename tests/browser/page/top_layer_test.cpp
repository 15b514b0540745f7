#include "dom/html/top_layer.h"

#include "base/error.h"
#include "browser/page/page.h"
#include "tests/support/test_page.h"

namespace askew::browser {
namespace {

using namespace askew::testing;

// The ids of what matches, run together.
std::string ids_matching(const TestPage& page, std::string_view selector) {
  std::string ids;
  for (const dom::Element* element : page.page().select(selector)) ids += element->id;
  return ids;
}

const TestPage& shown(const TestPage& page, std::string_view selector) {
  page.page().show(page.page().select_first(selector));
  return page;
}

void press_escape(const TestPage& page) {
  dom::Interaction interaction = page.page().interaction();
  dom::request_close(interaction);
  page.page().set_interaction(interaction);
}

TEST(TopLayer, AModalDialogEscapesItsAncestorsAndCoversEverything) {
  const auto page = load(R"(<style>dialog::backdrop { background: blue }</style>
    <div style="scale: 0.5; opacity: 0.1; overflow: hidden; height: 0">
      <dialog style="width: 100px; height: 50px; padding: 0; border: 0; background: lime"></dialog>
    </div>
    <div style="position: fixed; inset: 0; z-index: 2147483647; background: red"></div>)");
  EXPECT_EQ(page.pixel(400, 300), kRed);
  EXPECT_EQ(shown(page, "dialog").bounding_rect("dialog"), (Rect{350, 275, 100, 50}));
  EXPECT_EQ(page.pixel(400, 300), kLime);
  EXPECT_EQ(page.pixel(10, 10), kBlue);
}

TEST(TopLayer, PaintsInTheOrderOfOpening) {
  const auto page = load(R"(<style>[popover] { width: 50px; height: 50px }</style>
    <p id=a popover=manual style="background: lime; z-index: -1"></p>
    <p id=b popover=manual style="background: red; z-index: 9"></p>)");
  EXPECT_EQ(shown(shown(page, "#b"), "#a").pixel(400, 300), kLime);
}

TEST(TopLayer, ShowsNothingInsideDisplayNone) {
  const auto page = load("<div hidden><dialog>Text</dialog></div>");
  EXPECT_TRUE(shown(page, "dialog").client_rects("dialog").empty());
  EXPECT_EQ(page.pixel(1, 1), kWhite);
}

TEST(TopLayer, OnlySomeElementsCanBeShown) { EXPECT_THROW(shown(load("<p>"), "p"), Error); }

TEST(Popover, ItsButtonTogglesItAndAClickOutsideHidesIt) {
  const auto page = load("<button popovertarget=p></button><div id=p popover><b></b></div><hr>");
  EXPECT_EQ(ids_matching(page.click("button"), ":popover-open"), "p");
  EXPECT_EQ(ids_matching(page.click("b"), ":popover-open"), "p");
  EXPECT_EQ(ids_matching(page.click("button"), ":popover-open"), "");
  EXPECT_EQ(ids_matching(page.click("button").click("hr"), ":popover-open"), "");
}

TEST(Popover, HidesOthersUnlessTheyHoldItsButtonOrAreManual) {
  const auto page = load(R"(<div id=m popover=manual></div>
    <div id=a popover><button commandfor=b command=show-popover></button></div>
    <div id=b popover></div><div id=c popover></div>)");
  EXPECT_EQ(ids_matching(shown(shown(page, "#m"), "#a").click("button"), ":popover-open"), "mab");
  EXPECT_EQ(ids_matching(shown(page, "#c"), ":popover-open"), "mc");
}

TEST(Popover, ASubmitButtonInAFormDoesNotOpenIt) {
  const auto page = load("<form><button popovertarget=p></button></form><div id=p popover></div>");
  EXPECT_EQ(ids_matching(page.click("button"), ":popover-open"), "");
}

TEST(Dialog, TakesTheFocusAndGivesItBack) {
  const auto page = load(R"(<button id=o commandfor=d command=show-modal></button>
    <dialog id=d><input hidden><form method=dialog><button id=c></button></form></dialog>)");
  EXPECT_EQ(ids_matching(page.click("#o"), "[open]:modal, :focus"), "dc");
  EXPECT_EQ(ids_matching(page.click("#c"), "[open], :modal, :focus"), "o");
}

TEST(Dialog, EscapeClosesOneThingAtATime) {
  const auto page = load(R"(<dialog id=a closedby=none></dialog>
    <dialog id=b><p id=c popover></p></dialog>)");
  shown(shown(shown(page, "#a"), "#b"), "#c");
  for (const std::string_view left : {"ab", "a", "a"}) {
    press_escape(page);
    EXPECT_EQ(ids_matching(page, ":modal, :popover-open"), left);
  }
}

TEST(Dialog, AClickOutsideClosesItOnlyIfItAsks) {
  const auto page = load("<hr><dialog id=a></dialog><dialog id=b closedby=any><p></dialog>");
  EXPECT_EQ(ids_matching(shown(shown(page, "#a"), "#b").click("p"), ":modal"), "ab");
  EXPECT_EQ(ids_matching(page.click("hr").click("hr"), ":modal"), "a");
}

TEST(Inert, TakesNoClicks) {
  const auto page = load(R"(<div id=under style="height: 50px"></div>
    <div inert style="position: fixed; inset: 0"><input type=checkbox></div>)");
  EXPECT_EQ(page.id_at(10, 10), "under");
  EXPECT_TRUE(page.click("input").page().select(":checked").empty());
  const auto modal = load("<input type=checkbox><dialog></dialog>");
  EXPECT_TRUE(shown(modal, "dialog").click("input").page().select(":checked").empty());
}

TEST(Focus, ShowsFromTheKeyboardAndAutofocusButNotFromAClick) {
  const auto page = load(
      "<dialog><input autofocus></dialog><button id=a autofocus></button><button id=b></button>");
  EXPECT_EQ(ids_matching(page, ":focus-visible"), "a");
  EXPECT_EQ(ids_matching(page.click("#b"), ":focus:not(:focus-visible)"), "b");
  page.page().focus(&page.page().select_first("#b"));
  EXPECT_EQ(ids_matching(page, ":focus-visible"), "b");
}

TEST(DetailsContent, WrapsAllButTheSummaryAndHandsDownItsStyle) {
  const auto page = load(R"(<style>::details-content { padding: 10px; font-size: 30px }</style>
    <details><div style="height: 1em"></div><summary style="height: 20px"></summary></details>)");
  EXPECT_EQ(page.bounding_rect("details").height, 40);
  EXPECT_EQ(page.click("summary").bounding_rect("div"), (Rect{10, 30, 780, 30}));
}

}  // namespace
}  // namespace askew::browser
