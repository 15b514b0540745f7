// Each case reaches one picture in two ways: with a property, and with plain markup.

#include "tests/support/test_page.h"

namespace askew::layout {
namespace {

// Eight characters fit on a line.
testing::TestPage eight_wide(const std::string& style, const std::string& content,
                             const std::string& rules = "") {
  return testing::load("<meta charset=utf-8><style>" + rules +
                       "</style><div style=\"font: 20px/30px 'Liberation Mono'; width: 8.2ch; " +
                       style + "\">" + content + "</div>");
}

::testing::AssertionResult sets_as(const std::string& style, const std::string& content,
                                   const std::string& plain) {
  return looks_like(eight_wide(style, content), eight_wide("white-space: pre", plain));
}

TEST(LineBreak, AnywhereIgnoresPunctuationAndGlue) {
  EXPECT_TRUE(sets_as("line-break: anywhere", "aa bbbbb.&nbsp;c", "aa bbbbb\n. c"));
  EXPECT_TRUE(
      sets_as("line-break: anywhere; white-space: break-spaces", "aa bbbbb c", "aa bbbbb\n c"));
  EXPECT_TRUE(sets_as("white-space: break-spaces", "aa bbbbb c", "aa\nbbbbb c"));
}

TEST(LineBreak, BetweenElementsFollowsTheEarlierCharacter) {
  for (const std::string rule : {"word-break: break-all", "overflow-wrap: anywhere"}) {
    EXPECT_TRUE(sets_as("", "aaaaaaaa<span style='" + rule + "'>b</span>c", "aaaaaaaab\nc"))
        << rule;
  }
}

TEST(LineBreak, WbrBreaksEvenWithoutWrapping) {
  EXPECT_TRUE(sets_as("white-space: nowrap", "aaaaa<wbr>bb bb", "aaaaa\nbb bb"));
}

TEST(LineBreak, StrictKeepsSmallKanaOffTheStartOfALine) {
  const auto height = [](const std::string& rule) {
    return eight_wide("width: 0; line-break: " + rule, "あぁ").bounding_rect("div").height;
  };
  EXPECT_EQ(height("strict"), 30);
  EXPECT_EQ(height("loose"), 60);
}

TEST(WhiteSpace, LonghandsAreIndependent) {
  EXPECT_TRUE(sets_as("white-space: preserve-breaks nowrap", "aaaa   bbbb\nc", "aaaa bbbb\nc"));
  EXPECT_TRUE(
      sets_as("text-wrap-mode: wrap; white-space-collapse: preserve", "a  b ccccc", "a  b\nccccc"));
}

TEST(WhiteSpace, IdeographicSpaceHangs) {
  EXPECT_TRUE(sets_as("", "aaa bbbb\u3000cc", "aaa bbbb\ncc"));
}

TEST(TabSize, IsALengthOrCountsTheSpacesOfTheBlock) {
  EXPECT_TRUE(sets_as("white-space: pre; tab-size: 3ch", "a\tb", "a  b"));
  EXPECT_TRUE(sets_as("white-space: pre; tab-size: 4",
                      "a<span style='font-size: 5px; line-height: 0'>\t</span>b", "a   b"));
}

TEST(TextIndent, HangsAndRepeats) {
  EXPECT_TRUE(sets_as("text-indent: 2ch hanging", "aaaaa bbbbb", "aaaaa\n  bbbbb"));
  EXPECT_TRUE(sets_as("text-indent: 2ch each-line", "aaaaa bbb<br>c", "  aaaaa\nbbb\n  c"));
}

TEST(TextJustify, ChoosesWhereTheRoomGoes) {
  const std::string justified = "width: 7ch; text-align-last: justify; ";
  EXPECT_TRUE(sets_as(justified + "text-justify: inter-character", "abcd", "a b c d"));
  EXPECT_TRUE(sets_as(justified, "a <span style='text-justify: none'>b c</span>", "a   b c"));
}

TEST(TextAutospace, PutsAnEighthOfAnEmBesideIdeographs) {
  const auto width = [](const std::string& value) {
    return eight_wide("text-autospace: " + value, "<span>a永1 永</span>")
        .bounding_rect("span")
        .width;
  };
  EXPECT_NEAR(width("normal") - width("no-autospace"), 5, 0.02);
}

TEST(TextWrap, PrettyLeavesNoShortWordAlone) {
  EXPECT_TRUE(sets_as("text-wrap: pretty", "aaaaa bb c", "aaaaa\nbb c"));
  EXPECT_TRUE(sets_as("text-wrap: pretty", "aaaaa bb cccc", "aaaaa bb\ncccc"));
}

TEST(FirstLine, StylesAsMuchAsFitsInItsOwnFont) {
  const std::string look =
      "font-size: 40px; color: red; background: yellow; text-transform: uppercase";
  EXPECT_TRUE(looks_like(eight_wide("", "a <b>b</b> cc dd", "div::first-line {" + look + "}"),
                         eight_wide("", "<div style='font-size: 40px'><span style='" + look +
                                            "'>a <b>b</b></span></div>cc dd")));
}

TEST(FirstLine, ReachesIntoTheFirstBlockOnly) {
  EXPECT_TRUE(looks_like(
      eight_wide("", "<p>a<br>b<p>c", "div::first-line { color: red; text-decoration: underline }"),
      eight_wide("", "<p><u style='color: red'>a</u><br>b<p>c")));
}

TEST(FirstLine, LeavesAnInlineBoxItsOwnColour) {
  EXPECT_TRUE(looks_like(
      eight_wide("", "<span style='color: blue'>a</span>", "div::first-line { color: red }"),
      eight_wide("color: blue", "a")));
}

TEST(FirstLetter, TakesItsFontFromTheElementThatItIsIn) {
  EXPECT_TRUE(looks_like(eight_wide("", "<b>ab</b>", "div::first-letter { color: red }"),
                         eight_wide("", "<b><span style='color: red'>a</span>b</b>")));
}

TEST(Isolate, IsReorderedAsAWhole) {
  EXPECT_TRUE(looks_like(eight_wide("direction: rtl", "<bdi>א</bdi>ab"),
                         eight_wide("text-align: right", "abא")));
}

TEST(BoxDecorationBreak, CloneGivesEachLineAllItsEdges) {
  const std::string rules =
      "span { padding: 0 5px; border: 2px solid; border-radius: 6px; background: "
      "linear-gradient(to right, red, blue) }";
  EXPECT_TRUE(looks_like(
      eight_wide("text-align: right", "<span style='box-decoration-break: clone'>aaaa bbbbb</span>",
                 rules),
      eight_wide("text-align: right", "<span>aaaa</span><br><span>bbbbb</span>", rules)));
}

// The font's ascent is 17px and its descent 6px, and its capitals are 1349/2048 em high.
TEST(TextBox, TrimsTheFirstAndLastLines) {
  const auto height = [](const std::string& style, const std::string& content) {
    return eight_wide(style, content).bounding_rect("div").height;
  };
  EXPECT_EQ(height("text-box: trim-both", "a<br>b"), 53);
  EXPECT_EQ(height("text-box: trim-end text alphabetic", "a"), 20);
  EXPECT_NEAR(height("text-box: cap alphabetic", "<p style='margin: 0'>a"), 20 * 1349.0 / 2048,
              0.02);
}

TEST(BaselineSource, ChoosesTheLineOfAnInlineBlock) {
  const std::string block = "a<span style='display: inline-block; ";
  EXPECT_TRUE(looks_like(eight_wide("", block + "baseline-source: first'>b<br>c</span>"),
                         eight_wide("", block + "vertical-align: top'>b<br>c</span>")));
}

TEST(AutomaticDirection, FollowsTheFirstStrongCharacter) {
  const std::string rules = "p:dir(rtl) { color: red }";
  EXPECT_TRUE(looks_like(eight_wide("", "<p dir=auto>1 <bdi>a</bdi> א b", rules),
                         eight_wide("", "<p dir=rtl style='color: red'>1 <bdi>a</bdi> א b")));
  EXPECT_TRUE(looks_like(eight_wide("direction: rtl", "<p dir=auto>1 a א", rules),
                         eight_wide("", "<p>1 a א")));
}

TEST(VerticalText, IsTurnedWithItsDecorations) {
  const std::string square =
      "position: absolute; width: 120px; height: 120px; text-decoration: underline; ";
  const std::string content = "Ag <sup>b</sup><br>c";
  EXPECT_TRUE(looks_like(eight_wide(square + "writing-mode: sideways-rl", content),
                         eight_wide(square + "rotate: 90deg", content), 1));
  EXPECT_TRUE(looks_like(eight_wide(square + "writing-mode: sideways-lr", content),
                         eight_wide(square + "rotate: -90deg", content), 1));
}

TEST(VerticalText, OverIsTheRightWhicheverWayLinesStack) {
  const std::string content = "a<sup>b</sup><span style='border-right: 9px solid'>c</span>";
  EXPECT_TRUE(looks_like(eight_wide("width: auto; writing-mode: vertical-lr", content),
                         eight_wide("width: auto; writing-mode: vertical-rl", content)));
}

TEST(VerticalText, CentresBoxesOnTheCentralBaseline) {
  const auto page =
      eight_wide("width: auto; writing-mode: vertical-rl",
                 "a<span style='display: inline-block; width: 100px; height: 5px'></span>");
  EXPECT_EQ(page.bounding_rect("div").width, 100);
}

}  // namespace
}  // namespace askew::layout
