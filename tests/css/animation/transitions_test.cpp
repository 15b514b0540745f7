#include "browser/page/page.h"
#include "tests/support/test_page.h"

namespace askew::css {
namespace {

using testing::load;
using testing::TestPage;

// A box with a child, whose width goes from 100px to 200px on hover.
TestPage box_with(const std::string& css) {
  return load("<style>#box { width: 100px } #box:hover { width: 200px }" + css +
              "</style><div id=box><p id=child>x</p></div>");
}

double width(const TestPage& page, std::string_view selector = "#box") {
  return page.style(selector).width.length.px;
}

TEST(Transitions, RunFromTheChangeAfterTheirDelay) {
  const TestPage page = box_with("#box { transition: width 2s 1s linear }");
  page.at(10).hover("#box");
  EXPECT_EQ(width(page.at(10.5)), 100);
  EXPECT_EQ(page.page().next_change(), 11);
  EXPECT_EQ(width(page.at(12)), 150);
  EXPECT_EQ(page.page().next_change(), 12);
  EXPECT_EQ(width(page.at(13)), 200);
  EXPECT_EQ(page.page().next_change(), std::nullopt);
}

TEST(Transitions, TimeCanGoBack) {
  const TestPage page = box_with("#box { transition: width 2s linear }");
  EXPECT_EQ(width(page.at(1).hover("#box").at(9)), 200);
  EXPECT_EQ(width(page.at(2)), 150);
  EXPECT_EQ(width(page.at(0)), 100);
}

TEST(Transitions, HaveEndedOnASettledPage) {
  const TestPage page = box_with("#box { transition: width 2s }");
  page.hover("#box").page().set_time(std::nullopt);
  EXPECT_EQ(width(page), 200);
}

TEST(Transitions, TheLastItemThatNamesAPropertyWinsAndShortListsRepeat) {
  const TestPage page = box_with(R"(
    #box { transition: 0s linear; transition-property: all, margin, width;
           transition-duration: 4s, 2s }
    #box:hover { margin-left: 100px; padding-left: 100px })");
  page.hover("#box").at(1);
  EXPECT_EQ(width(page), 125);
  EXPECT_EQ(page.style("#box").margin_left->px, 50);
  EXPECT_EQ(page.style("#box").padding_left.px, 25);
}

TEST(Transitions, AReversalTakesOnlyAsLongAsTheWayThere) {
  const TestPage page = box_with("#box { transition: width 4s linear }");
  page.hover("#box").at(1).hover("");
  EXPECT_EQ(width(page.at(1.5)), 112.5);
  // Seven eighths of the way are left, and take seven eighths of the time.
  page.hover("#box");
  EXPECT_EQ(width(page.at(3.25)), 156.25);
  EXPECT_EQ(width(page.at(5)), 200);
}

TEST(Transitions, ANewEndStartsAfreshFromTheCurrentValue) {
  const TestPage page =
      box_with("#box { transition: width 4s linear } #box:has(:hover) { width: 350px }");
  page.hover("#box").at(2).hover("#child");
  EXPECT_EQ(width(page.at(4)), 250);
}

TEST(Transitions, AnUnrelatedChangeLeavesThemRunning) {
  const TestPage page =
      box_with("#box { transition: width 4s linear } #box:has(:hover) { color: red }");
  EXPECT_EQ(width(page.hover("#box").at(1).hover("#child").at(2)), 150);
}

TEST(Transitions, UseTheTimingOfTheStyleThatTheyGoTo) {
  const TestPage page = box_with("#box:hover { transition: width 2s linear }");
  EXPECT_EQ(width(page.hover("#box").at(1)), 150);
  EXPECT_EQ(width(page.hover("")), 100);
}

TEST(Transitions, DiscreteValuesNeedToBeAllowed) {
  const std::string css = "#box:hover { position: relative } #box { transition: all 2s linear";
  const TestPage plain = box_with(css + "}");
  EXPECT_EQ(plain.hover("#box").at(0.5).style("#box").position, Positioning::Relative);
  const TestPage allowed = box_with(css + " allow-discrete }");
  EXPECT_EQ(allowed.hover("#box").at(0.5).style("#box").position, Positioning::Static);
  EXPECT_EQ(allowed.at(1).style("#box").position, Positioning::Relative);
}

TEST(Transitions, DoNotStartFromDisplayNone) {
  const TestPage page = box_with(R"(
    p { display: none; width: 0; transition: width 2s }
    :hover > p { display: block; width: 10px })");
  EXPECT_EQ(width(page.hover("#box"), "p"), 10);
}

TEST(Transitions, RunOnPseudoElements) {
  const TestPage page = load(R"(<style>
    div::before { content: ""; display: block; height: 0; transition: height 2s linear }
    div:hover::before { height: 100px }</style><div></div>)");
  EXPECT_EQ(page.hover("div").at(1).bounding_rect("div").height, 50);
}

TEST(Transitions, DescendantsInheritTheAnimatedValue) {
  const TestPage page = box_with(R"(
    #box { font-size: 10px; transition: all 2s linear } #box:hover { font-size: 30px }
    p { width: inherit; height: 2em })");
  page.hover("#box").at(1);
  EXPECT_EQ(width(page, "p"), 150);
  EXPECT_EQ(page.style("p").height.length.px, 40);
  EXPECT_EQ(page.at(2).style("p").height.length.px, 60);
}

TEST(Transitions, AChildsOwnTransitionOverridesTheInheritedOne) {
  const TestPage page = box_with(R"(
    #box { transition: word-spacing 1s linear } #box:hover { word-spacing: 40px }
    p { transition: word-spacing 4s linear })");
  EXPECT_EQ(page.hover("#box").at(0.5).style("p").word_spacing, 5);
  EXPECT_EQ(page.at(2).style("p").word_spacing, 20);
}

TEST(Transitions, RegisteredCustomPropertiesMoveWhatUsesThem) {
  const TestPage page = box_with(R"(
    @property --size { syntax: "<length>"; inherits: true; initial-value: 0px }
    #box { transition: --size 2s linear } #box:hover { --size: 80px }
    p { width: var(--size) })");
  EXPECT_EQ(width(page.hover("#box").at(0.5), "p"), 20);
}

}  // namespace
}  // namespace askew::css
