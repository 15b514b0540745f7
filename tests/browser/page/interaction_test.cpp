#include "browser/page/page.h"
#include "tests/support/test_files.h"
#include "tests/support/test_page.h"

namespace askew::browser {
namespace {

using namespace askew::testing;

bool matches(const TestPage& page, std::string_view selector) {
  return !page.page().select(selector).empty();
}

TEST(Click, TogglesACheckboxThroughItsLabel) {
  const auto page = load("<input id=c type=checkbox><label for=c><b>On</b></label>");
  EXPECT_TRUE(matches(page.click("b"), "#c:checked:focus"));
  EXPECT_FALSE(matches(page.click("b"), ":checked"));
}

TEST(Click, OnACheckboxInsideItsLabelTogglesOnce) {
  EXPECT_TRUE(matches(load("<label><input type=checkbox></label>").click("input"), ":checked"));
}

TEST(Click, LeavesADisabledControlAlone) {
  const auto page = load("<label>Off<input type=checkbox disabled></label>");
  EXPECT_FALSE(matches(page.click("label"), ":checked, :focus"));
}

TEST(Click, OnARadioClearsOnlyItsOwnGroup) {
  const auto page = load(R"(<input id=a type=radio name=x checked><input id=b type=radio name=x>
    <input id=c type=radio name=y checked>)");
  page.click("#b");
  EXPECT_TRUE(matches(page, "#a:not(:checked) + #b:checked + #c:checked"));
}

TEST(Click, OnASummaryOpensItsDetails) {
  const auto page = load("<details><summary>More</summary><p style='height: 30px'></details>");
  EXPECT_TRUE(page.client_rects("p").empty());
  EXPECT_EQ(page.click("summary").bounding_rect("p").height, 30);
}

TEST(Click, OnAFragmentLinkTargetsAndScrolls) {
  const auto page = load(R"(<a href="#far">Go</a><div style="height: 2000px"></div>
    <div id=far style="height: 2000px"></div>)");
  EXPECT_TRUE(matches(page.click("a"), "#far:target"));
  EXPECT_EQ(page.bounding_rect("#far").y, 0);
}

TEST(Click, OnALinkToAnotherFileHandsItBack) {
  const auto page = load_as("<a href='next.html#end'><button>Go</button></a>", "/site/index.html");
  const std::optional<dom::Url> url = page.page().click(page.page().select_first("button"));
  EXPECT_EQ(url, (dom::Url{dom::Url::Kind::File, "/site/next.html", "end"}));
}

TEST(Page, OpensAFileUrlWithAFragment) {
  const TemporaryFolder folder;
  folder.write("a b.html", "<p id=here>");
  EXPECT_EQ(Page::open("file://" + folder / "a%20b.html#here")->select(":target").size(), 1U);
}

TEST(Page, ResizingLaysOutAgain) {
  const auto page = load("<div style='width: 50vw; height: 1px'>");
  EXPECT_EQ(page.bounding_rect("div").width, 400);
  page.page().set_viewport({200, 100}, 2);
  EXPECT_EQ(page.bounding_rect("div").width, 100);
  EXPECT_EQ(page.picture().width, 400);
}

TEST(Page, ShowsAFramesDocumentUnderTheFramesTransform) {
  const auto page = load(R"(<iframe style="border: 0; scale: -1 1"
    srcdoc="<body style='margin: 0'><div style='width: 50px; height: 50px; background: lime'>"></iframe>)");
  EXPECT_EQ(page.pixel(275, 25), kLime);
  EXPECT_EQ(page.pixel(25, 25), kWhite);
}

TEST(Page, AFrameThatShowsItsOwnPageEnds) {
  const TemporaryFolder folder;
  const std::string file = folder.write("self.html", R"(<body style="margin: 0; background: lime">
    <iframe src="self.html" style="border: 10px solid blue"></iframe>)");
  const TestPage page(Page::open(file));
  EXPECT_EQ(page.pixel(15, 15), kBlue);
  EXPECT_EQ(page.pixel(25, 25), kLime);
}

TEST(Autofocus, PassesOverWhatIsNotShown) {
  const auto page = testing::load(R"(<div style="display: none"><input autofocus></div>
    <input autofocus style="visibility: hidden"><input autofocus inert><input autofocus id=shown>)");
  EXPECT_EQ(page.page().select_first(":focus").id, "shown");
}

TEST(Radios, OnlyTheLastCheckedOfAGroupStaysSo) {
  const auto page =
      testing::load(R"(<input type=radio name=a checked><input type=radio name=a checked id=last>
    <form><input type=radio name=a checked id=apart></form>)");
  EXPECT_EQ(page.page().select(":checked"), page.page().select("#last, #apart"));
}

}  // namespace
}  // namespace askew::browser
