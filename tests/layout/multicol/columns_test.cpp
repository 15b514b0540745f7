#include <gmock/gmock.h>

#include "base/error.h"
#include "tests/layout/cases.h"

namespace askew::layout {
namespace {

using ::testing::ElementsAre;
using testing::load;

// `main` has two columns of 100px, and <br> makes lines of 20px.
std::string in_columns(std::string_view style, std::string_view content) {
  return "<style>p { margin: 0 }</style><main style='columns: 2; gap: 0; width: 200px; "
         "line-height: 20px; " +
         std::string(style) + "'>" + std::string(content) + "</main>";
}

std::vector<Rect> pieces(std::string_view style, std::string_view content) {
  return load(in_columns(style, content)).client_rects("#t");
}

TEST(Columns, CountAndWidthShareOutTheRoom) {
  expect_boxes({
      {"count", "<div style='columns: 3; gap: 10px; width: 320px'><div id=t>", {0, 0, 100, 0}},
      {"width", "<div style='columns: 90px; gap: 10px; width: 320px'><div id=t>", {0, 0, 100, 0}},
      {"count is a maximum", "<div style='columns: 2 50px; gap: 0'><div id=t>", {0, 0, 400, 0}},
      {"the gap is 1em", "<div style='columns: 2; font-size: 20px'><div id=t>", {0, 0, 390, 0}},
      {"rtl", "<div dir=rtl style='columns: 2; gap: 0'><div id=t>", {400, 0, 400, 0}},
      {"shrink to fit",
       "<div id=t style='float: left; columns: 3; gap: 5px'><i></i>",
       {0, 0, 40, 18}},
  });
}

TEST(Columns, BalanceUnlessToldToFill) {
  const std::string_view block = "<div id=t style='height: 100px'></div>";
  EXPECT_THAT(pieces("height: 80px", block),
              ElementsAre(Rect{0, 0, 100, 50}, Rect{100, 0, 100, 50}));
  EXPECT_THAT(pieces("height: 80px; column-fill: auto", block),
              ElementsAre(Rect{0, 0, 100, 80}, Rect{100, 0, 100, 20}));
  EXPECT_THAT(pieces("max-height: 40px", block),
              ElementsAre(Rect{0, 0, 100, 40}, Rect{100, 0, 100, 40}, Rect{200, 0, 100, 20}));
}

TEST(Columns, LinesStayWholeAndKeepTheirOrphansAndWidows) {
  const std::string_view five = "<p id=t>1<br>2<br>3<br>4<br>5</p>";
  EXPECT_THAT(pieces("", five), ElementsAre(Rect{0, 0, 100, 60}, Rect{100, 0, 100, 40}));
  EXPECT_THAT(pieces("height: 90px; column-fill: auto", five),
              ElementsAre(Rect{0, 0, 100, 90}, Rect{100, 0, 100, 40}));
  EXPECT_THAT(pieces("height: 90px; column-fill: auto; widows: 1", five),
              ElementsAre(Rect{0, 0, 100, 90}, Rect{100, 0, 100, 20}));
  EXPECT_THAT(pieces("height: 110px; column-fill: auto",
                     "<p style='height: 80px'></p>" + std::string(five)),
              ElementsAre(Rect{100, 0, 100, 100}));
}

// As in Chromium.
TEST(Columns, ThreeLinesKeepTheirOrphansRatherThanTheirWidows) {
  EXPECT_THAT(pieces("", "<p id=t>1<br>2<br>3</p>"),
              ElementsAre(Rect{0, 0, 100, 40}, Rect{100, 0, 100, 20}));
}

TEST(Columns, BreaksCanBeForcedAndAvoided) {
  const std::string_view fill = "height: 100px; column-fill: auto";
  EXPECT_THAT(pieces(fill, "<p>1</p><div><p id=t style='break-before: column'>2</p></div>"),
              ElementsAre(Rect{100, 0, 100, 20}));
  EXPECT_THAT(pieces(fill, "<p>1</p><p id=t style='break-inside: avoid; height: 90px'></p>"),
              ElementsAre(Rect{100, 0, 100, 90}));
  EXPECT_THAT(
      pieces(fill, "<p style='height: 80px'></p><p id=t style='break-after: avoid'>1</p><p>2</p>"),
      ElementsAre(Rect{100, 0, 100, 20}));
  EXPECT_THAT(pieces(fill, "<p>1</p><p id=t style='overflow: hidden; height: 150px'></p>"),
              ElementsAre(Rect{100, 0, 100, 150}));
}

TEST(Columns, OnlyAForcedBreakKeepsTheMarginAfterIt) {
  const std::string_view fill = "height: 100px; column-fill: auto";
  const std::string start = "<p style='height: 95px'></p><p id=t style='margin-top: 10px;";
  EXPECT_THAT(pieces(fill, start + "'>1"), ElementsAre(Rect{100, 0, 100, 20}));
  EXPECT_THAT(pieces(fill, start + "break-before: column'>1"), ElementsAre(Rect{100, 10, 100, 20}));
}

TEST(Columns, OverflowFloatsAndPositionedBoxesGoOnInTheNextColumn) {
  const std::string_view fill = "height: 100px; column-fill: auto";
  const auto both = ElementsAre(Rect{0, 0, 100, 100}, Rect{100, 0, 100, 50});
  const std::string tall = "<p id=t style='width: 100px; height: 150px;";
  EXPECT_THAT(pieces(fill, "<div style='height: 10px'>" + tall + "'>"), both);
  EXPECT_THAT(pieces(fill, tall + "float: left'>"), both);
  EXPECT_THAT(pieces(fill, "<div style='position: relative'>" + tall + "position: absolute'>"),
              both);
  EXPECT_THAT(pieces(fill, "<div style='display: flex'>" + tall + "'>"), both);
}

TEST(Columns, ASpannerComesBetweenBalancedRows) {
  const auto page = load(in_columns("", R"(<div id=t><p style="height: 40px"></p>
      <p id=s style="column-span: all; margin: 5px 0">1</p><p style="height: 60px"></p></div>)"));
  EXPECT_EQ(page.bounding_rect("#s"), (Rect{0, 25, 200, 20}));
  EXPECT_THAT(page.client_rects("#t"), ElementsAre(Rect{0, 0, 100, 20}, Rect{100, 0, 100, 20},
                                                   Rect{0, 50, 100, 30}, Rect{100, 50, 100, 30}));
}

TEST(Columns, NestedColumnsFillTheirRowBeforeTheOuterColumnEnds) {
  EXPECT_THAT(pieces("height: 100px; column-fill: auto",
                     "<div style='columns: 2; gap: 0'><p id=t style='height: 260px'>"),
              ElementsAre(Rect{0, 0, 50, 100}, Rect{50, 0, 50, 100}, Rect{100, 0, 50, 30},
                          Rect{150, 0, 50, 30}));
}

TEST(Columns, ColumnsOfASetHeightWrapIntoRows) {
  EXPECT_THAT(pieces("column-height: 30px; row-gap: 10px; column-fill: auto",
                     "<p id=t style='height: 70px'>"),
              ElementsAre(Rect{0, 0, 100, 30}, Rect{100, 0, 100, 30}, Rect{0, 40, 100, 10}));
}

TEST(Columns, FollowTheWritingMode) {
  EXPECT_THAT(pieces("writing-mode: vertical-rl; height: 100px", "<p id=t style='width: 60px'>"),
              ElementsAre(Rect{170, 0, 30, 50}, Rect{170, 50, 30, 50}));
}

TEST(Columns, RulesLieOnlyBetweenColumnsWithContent) {
  const auto page = load(R"(<div style="columns: 3; gap: 10px; width: 320px; height: 50px;
      column-fill: auto; column-rule: 4px solid blue"><div style="height: 60px">)");
  EXPECT_EQ(page.pixel(102, 25), testing::kWhite);
  EXPECT_EQ(page.pixel(103, 25), testing::kBlue);
  EXPECT_EQ(page.pixel(106, 49), testing::kBlue);
  EXPECT_EQ(page.pixel(215, 25), testing::kWhite);
}

TEST(Columns, ACutBoxHasNoBorderAtTheCut) {
  const auto page = load(in_columns("", "<p style='border: 10px solid blue; height: 80px'>"));
  EXPECT_EQ(page.pixel(50, 5), testing::kBlue);
  EXPECT_EQ(page.pixel(50, 45), testing::kWhite);
  EXPECT_EQ(page.pixel(150, 5), testing::kWhite);
  EXPECT_EQ(page.pixel(150, 45), testing::kBlue);
}

TEST(Columns, TheLastColumnAllowedTakesAllThatIsLeft) {
  const std::vector<Rect> all = pieces("height: 1px", "<p id=t style='height: 20000px'>");
  ASSERT_EQ(all.size(), 10'000u);
  EXPECT_EQ(all.back().height, 10'001);
}

TEST(Columns, TooMuchBalancingIsRefused) {
  std::string html = "<style>p { columns: 10000 }</style>";
  for (int i = 0; i < 5'001; ++i) html += "<p>a";
  EXPECT_THAT([&] { load(html).bounding_rect("p"); },
              ::testing::ThrowsMessage<Error>(::testing::HasSubstr("column breaking steps")));
}

}  // namespace
}  // namespace askew::layout
