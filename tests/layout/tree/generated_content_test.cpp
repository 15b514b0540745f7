// Each reference spells out the text that should be generated.

#include <gmock/gmock.h>

#include "base/error.h"
#include "tests/layout/cases.h"

namespace askew::layout {
namespace {

const std::string kPlainText = "<style>body { font: 20px Courier; font-kerning: none }</style>";
const std::string kShownCounter =
    "<style>p::before { content: counter(n) } main p::before { content: none }</style>";
const std::string kRedFirstLetter = "<style>div::first-letter { color: red }</style>";
const std::string kLists =
    "<style>li { list-style-position: inside } .plain li { list-style: none }</style>";

void expect_same_page(const std::string& html, const std::string& reference) {
  EXPECT_TRUE(testing::looks_like(testing::load(html), testing::load(reference))) << html;
}

TEST(GeneratedContent, CountersNestAndEndWithTheirParent) {
  expect_same_page(R"(<style>section { counter-reset: n } p { counter-increment: n }
      p::before { content: counters(n, ".") }</style>
      <section><p></p><section><p></p><p></p></section><p></p></section><p></p>)",
                   "<p>1<p>1.1<p>1.2<p>2<p>3");
}

TEST(GeneratedContent, IsRefusedPastTheBoxLimit) {
  std::string html = "<style>p::before { content: '" + std::string(100'000, 'a') + "' }</style>";
  for (int i = 0; i < 100; ++i) html += "<p>";
  EXPECT_THROW(testing::load(html).bounding_rect("p"), Error);
}

TEST(GeneratedContent, CounterStyles) {
  expect_same_page(R"(<style>p::before { counter-reset: a 1994 b 28 c 7;
      content: counter(a, upper-roman) " " counter(b, lower-alpha) " "
               counter(c, decimal-leading-zero) " " counter(none-such) }</style><p>)",
                   "<p>MCMXCIV ab 07 0");
}

TEST(GeneratedContent, QuotesNestAndNeverCloseTooOften) {
  expect_same_page(R"(<style>p { quotes: "[" "]" "{" "}" }
      p::after { content: close-quote attr(title) }</style><p title=!><q>a<q>b<q>c</q></q></q>)",
                   "<p><span>[</span>a<span>{</span>b<span>{</span>c<span>}</span><span>}</"
                   "span><span>]</span>!");
}

TEST(GeneratedContent, ListsFollowStartReversedAndValue) {
  expect_same_page(
      R"(<ol reversed style="list-style-position: inside"><li>a<li value=7>b<li>c</ol>)",
      R"(<ol style="list-style: none"><li>3. a<li>7. b<li>6. c</ol>)");
}

TEST(GeneratedContent, OutsideMarkerEndsWhereTheItemStarts) {
  expect_same_page("<ol start=4><li>a</ol>", R"(<ol><div style="position: relative">
      <span style="position: absolute; right: 100%">4.&nbsp;</span>a</div></ol>)");
}

TEST(GeneratedContent, FirstLetterTakesItsPunctuation) {
  expect_same_page("<style>div::first-letter { color: red }</style><div><p> (a)b c</p></div>",
                   "<p><span style='color: red'>(a)</span>b c");
}

TEST(GeneratedContent, LongSeparatorsOfNestedCountersAreRefused) {
  std::string html = "<style>div { counter-reset: n } p::before { content: counters(n, '" +
                     std::string(100'000, '.') + "') }</style>";
  for (int i = 0; i < 100; ++i) html += "<div>";
  EXPECT_THAT([&] { testing::load(html + "<p>").bounding_rect("p"); },
              ::testing::ThrowsMessage<Error>(::testing::HasSubstr("box count")));
}

TEST(Counters, FollowTheirProperties) {
  expect_same(
      kPlainText + kShownCounter,
      {
          {"reset, then increment, then set",
           "<p style='counter-increment: n 2; counter-reset: n 5'><p style='counter-set: n 3; "
           "counter-increment: n 9'>",
           "<main><p>7<p>3"},
          {"a name may be incremented twice", "<p style='counter-increment: n 2 n -5'>",
           "<main><p>-3"},
          {"a box that is not rendered does not count",
           "<style>p { counter-increment: n }</style><p><p hidden><p>", "<main><p>1<p>2"},
          {"an invisible one does",
           "<style>p { counter-increment: n }</style><p><p style='visibility: hidden'><p>",
           "<main><p>1<p>&nbsp;<p>3"},
          {"a sibling's reset replaces the counter",
           "<style>p { counter-reset: n 4 } p::before { content: counters(n, '.') }</style><p><p>",
           "<main><p>4<p>4"},
          {"a counter ends with its parent", "<div><p style='counter-reset: n 4'></div><p>",
           "<main><p>4<p>0"},
          {"style containment shields the outer counter",
           "<style>p { counter-increment: n } body { counter-reset: n }</style><p><div "
           "style='contain: style'><p><p></div><p>",
           "<main><p>1<p>1<p>2<p>2"},
          {"an increment that would overflow is ignored",
           "<p style='counter-reset: n 2147483647; counter-increment: n'>", "<main><p>2147483647"},
          {"::after counts after the children",
           "<style>div { counter-reset: n } b { counter-increment: n } div::after { content: "
           "counter(n) }</style><div><b></b><b></b></div>",
           "<main>2"},
          {"names are case-sensitive", "<p style='counter-reset: N 4'>", "<main><p>0"},
      });
}

TEST(ListItems, AreNumbered) {
  expect_same(
      kPlainText + kLists,
      {
          {"a nested list starts again", "<ol><li>a<ol><li>b</ol><li>c</ol>",
           "<ol class=plain><li>1. a<ol><li>1. b</ol><li>2. c</ol>"},
          {"through zero", "<ol start=-1><li>a<li>b</ol>",
           "<ol class=plain><li>-1. a<li>0. b</ol>"},
          {"a reversed list skips hidden items", "<ol reversed><li>a<li hidden>b<li>c</ol>",
           "<ol class=plain><li>2. a<li>1. c</ol>"},
          {"a reversed list counts wrapped items",
           "<ol reversed><div><li>a<li>b</li></div><li>c</ol>",
           "<ol class=plain><li>3. a<li>2. b<li>1. c</ol>"},
          {"by their own increment", "<ol><li style='counter-increment: list-item 5'>a<li>b</ol>",
           "<ol class=plain><li>5. a<li>6. b</ol>"},
          {"by type", "<ol type=I start=4><li>a<li type=a>b</ol>",
           "<ol class=plain><li>IV. a<li>e. b</ol>"},
          {"in decimal for an unknown style", "<ol style='list-style-type: unknown'><li>a</ol>",
           "<ol class=plain><li>1. a</ol>"},
          {"with a string and no suffix", R"(<ol style='list-style-type: "+"'><li>a</ol>)",
           "<ol class=plain><li>+a</ol>"},
          {"with the content of ::marker",
           "<style>::marker { content: '(' counter(list-item) ')' }</style><ol><li>a</ol>",
           "<ol class=plain><li>(1)a</ol>"},
          {"or not at all", "<style>::marker { content: none }</style><ol><li>a</ol>",
           "<ol class=plain><li>a</ol>"},
          {"in the marker's colour", "<style>::marker { color: red }</style><ol><li>a</ol>",
           "<ol class=plain><li><span style='color: red'>1. </span>a</ol>"},
          {"in the marker's own case", "<ol type=a style='text-transform: uppercase'><li>a</ol>",
           "<ol class=plain><li>a. A</ol>"},
      });
}

TEST(Content, ShowsQuotesAndAttributes) {
  expect_same(
      kPlainText,
      {
          {"no-open-quote only deepens",
           "<style>p { quotes: '[' ']' '{' '}' } p::before { content: no-open-quote "
           "}</style><p><q>a</q>",
           "<p>{a}"},
          {"quotes: none", "<p style='quotes: none'><q>a</q>", "<p>a"},
          {"style containment restores the depth",
           "<style>* { quotes: '[' ']' '{' '}' } div::before { content: open-quote }</style><div "
           "style='contain: style'></div><q>a</q>",
           "<div>[</div>[a]"},
          {"an attribute's name has any case",
           "<style>p::before { content: attr(DATA-A) attr(absent) '!' }</style><p data-a=b>",
           "<p>b!"},
          {"a line feed breaks preserved text",
           "<style>p::before { content: 'a\\A b'; white-space: pre }</style><p>", "<p>a<br>b"},
          {"alternative text is not drawn", "<style>p::before { content: 'a' / 'b' }</style><p>",
           "<p>a"},
          {"a replaced box has no ::before",
           "<style>canvas::before { content: 'x' }</style>a<canvas></canvas>",
           "a<canvas></canvas>"},
      });
}

TEST(FirstLetter, IsFoundOnTheFirstLine) {
  expect_same(
      kPlainText + kRedFirstLetter,
      {
          {"with its accent", "<div>e&#x301;b</div>", "<span style='color: red'>e&#x301;</span>b"},
          {"a digit counts", "<div>12</div>", "<span style='color: red'>1</span>2"},
          {"in generated text", "<style>div::before { content: 'xy' }</style><div>a</div>",
           "<span style='color: red'>x</span>ya"},
          {"past an empty inline box", "<div><b> </b>ab</div>",
           "<span style='color: red'>a</span>b"},
          {"past a float", "<div><span style='float: right'>x</span>ab</div>",
           "<span style='float: right'>x</span><span style='color: red'>a</span>b"},
          {"not past a line break", "<div><br>ab</div>", "<br>ab"},
          {"not past an inline block", "<div><i></i>ab</div>", "<i></i>ab"},
          {"not in a flex container", "<div style='display: flex'>ab</div>", "ab"},
          {"an inner block's own wins",
           "<style>p::first-letter { color: blue }</style><div><p>ab</div>",
           "<p><span style='color: blue'>a</span>b"},
          {"as a drop cap",
           "<style>div::first-letter { float: left; font: 40px/50px Courier "
           "}</style><div>ab<br>c</div>",
           "<span style='float: left; color: red; font: 40px/50px Courier'>a</span>b<br>c"},
      });
}

TEST(Bullets, TakeChromiumsRoom) {
  expect_boxes({
      {"a disc inside",
       "<li style='font: 20px Courier; list-style: inside'><i id=t></i>",
       {27, 0, 10, 10}},
      {"a summary's triangle",
       "<details style='font: 20px Courier'><summary><i id=t></i></summary></details>",
       {21.19, 0, 10, 10}},
      {"an image inside",
       "<li style=\"list-style: inside url('data:image/svg+xml,<svg "
       "xmlns=%22http://www.w3.org/2000/svg%22 width=%2230%22 height=%228%22/>')\"><i id=t></i>",
       {37, 0, 10, 10}},
  });
}

}  // namespace
}  // namespace askew::layout
