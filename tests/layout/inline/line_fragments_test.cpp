#include <cmath>

#include "browser/page/page.h"
#include "tests/support/test_page.h"

namespace askew::layout {
namespace {

using testing::load;
using testing::looks_like;

// Characters are 12px wide, so eight fit on a line.
testing::TestPage narrow(const std::string& style, const std::string& content) {
  return load("<meta charset=utf-8><div style='font: 20px Courier; width: 100px; " + style + "'>" +
              content);
}

void collect_text(const Fragment& fragment, std::vector<const Fragment*>& text) {
  if (fragment.kind == Fragment::Kind::Text) text.push_back(&fragment);
  for (const Fragment& child : fragment.children) collect_text(child, text);
}

std::vector<const Fragment*> text_fragments(const testing::TestPage& page) {
  std::vector<const Fragment*> text;
  collect_text(page.page().fragments().root, text);
  return text;
}

TEST(LineFragments, WordsOfOneLineShareAFragment) {
  const auto page = narrow("", "aa bb cc dd ee");
  const auto text = text_fragments(page);
  ASSERT_EQ(text.size(), 2);
  EXPECT_EQ(std::get<TextContent>(text[0]->content).run->glyphs.size(), 6);
  EXPECT_TRUE(testing::near(text[1]->box, {0, 23, 60, 23}));
}

TEST(LineFragments, SplitBoxHasItsEdgesOnlyAtItsEnds) {
  const auto page = narrow("", "<span style='padding: 0 7px 0 3px'>aaaaa bbbbb ccccc</span>");
  const std::vector<Rect> parts = page.client_rects("span");
  ASSERT_EQ(parts.size(), 3);
  EXPECT_TRUE(testing::near(parts[0], {0, 0, 63, 23}));
  EXPECT_TRUE(testing::near(parts[1], {0, 23, 60, 23}));
  EXPECT_TRUE(testing::near(parts[2], {0, 46, 67, 23}));
}

TEST(LineFragments, ReorderingSplitsABoxWithinALine) {
  const auto page = narrow("", "<span style='padding: 0 2px'>a\u202Eb</span>c\u202Cd");
  const std::vector<Rect> parts = page.client_rects("span");
  ASSERT_EQ(parts.size(), 2);
  EXPECT_TRUE(testing::near(parts[0], {0, 0, 14, 23}));
  EXPECT_TRUE(testing::near(parts[1], {26, 0, 14, 23}, 0.05));
}

TEST(LineFragments, FloatMovesWithItsPositionedInline) {
  const auto page = narrow("", R"(<span style="position: relative; left: 9px">a<b
      style="float: right; width: 10px; height: 10px"></b></span>)");
  EXPECT_EQ(page.bounding_rect("b"), (Rect{99, 0, 10, 10}));
}

TEST(LinePictures, EllipsisReplacesWhatOverflows) {
  const std::string style = "white-space: nowrap; overflow: hidden;";
  EXPECT_TRUE(looks_like(narrow(style + "text-overflow: ellipsis", "abcdefghijkl"),
                         narrow(style, "abcdefg…"), 40));
  EXPECT_TRUE(
      looks_like(narrow(style + "text-overflow: ellipsis", "abcdefgh"), narrow(style, "abcdefgh")));
}

TEST(LinePictures, ClampEndsTheLastLineWithAnEllipsis) {
  const std::string box = "display: -webkit-box; -webkit-box-orient: vertical;";
  const std::string text = "abcde fghij klmno";
  EXPECT_TRUE(
      looks_like(narrow(box + "-webkit-line-clamp: 2", text), narrow("", "abcde fghij…"), 40));
  EXPECT_TRUE(looks_like(narrow(box + "-webkit-line-clamp: 3", text), narrow("", text)));
  EXPECT_TRUE(looks_like(narrow("-webkit-line-clamp: 1", text), narrow("", text)));
}

TEST(LinePictures, ADecomposedAccentLooksLikeAComposedOne) {
  EXPECT_TRUE(looks_like(testing::load("cafe&#x301; nai&#x308;ve"), testing::load("café naïve")));
}

TEST(LinePictures, BalanceEvensOutTheLines) {
  EXPECT_TRUE(
      looks_like(narrow("text-wrap: balance", "ab cd ef gh"), narrow("", "ab cd<br>ef gh")));
}

TEST(LinePictures, TheLastLineHasItsOwnAlignment) {
  EXPECT_TRUE(looks_like(narrow("text-align-last: right", "abcde fghij"),
                         narrow("", "abcde<div style='text-align: right'>fghij</div>")));
}

TEST(LinePictures, SoftHyphenShowsOnlyAtABreak) {
  EXPECT_TRUE(looks_like(narrow("", "ab&shy;cde&shy;fghi"), narrow("", "abcde-<br>fghi")));
}

TEST(LinePictures, OverrideReversesLettersAndMirrorsBrackets) {
  EXPECT_TRUE(looks_like(narrow("", "<bdo dir=rtl>(ab c]</bdo>"), narrow("", "[c ba)")));
}

TEST(LineLimits, HugeWordBreaksOverManyLines) {
  const auto page = narrow("overflow-wrap: anywhere", std::string(80'000, 'a'));
  EXPECT_EQ(page.bounding_rect("div").height, 10'000 * 23);
}

TEST(LineLimits, ExtremeNumbersGiveFiniteBoxes) {
  for (const char* style :
       {"font-size: 1e30px", "letter-spacing: -1e30px", "word-spacing: 1e30px", "line-height: 1e30",
        "text-indent: -1e30px", "tab-size: 1e30", "tab-size: 0", "font-size: 1e-30px"}) {
    const auto page = narrow(std::string("white-space: pre-wrap;") + style, "a b\tc <b>d</b>");
    const Rect box = page.bounding_rect("b");
    EXPECT_TRUE(std::isfinite(box.right() + box.bottom())) << style;
  }
}

}  // namespace
}  // namespace askew::layout
