#include "base/error.h"
#include "tests/layout/flow/cases.h"

namespace askew::layout {
namespace {

TEST(BoxTree, AnonymousBoxes) {
  expect_boxes({
      {"cells share an anonymous row",
       R"(<div style="display: table-cell; width: 20px; height: 10px"></div> <div id=t
          style="display: table-cell; width: 20px; height: 10px"></div>)",
       {20, 0, 20, 10}},
      {"a block in a row gets a cell",
       R"(<div style="display: table-row"><div style="width: 20px; height: 10px"></div><div id=t
          style="width: 20px; height: 10px"></div></div>)",
       {0, 10, 20, 10}},
      {"display: contents lifts flex items",
       R"(<div style="display: flex"><div style="display: contents"><div style="width: 20px;
          height: 10px"></div><div id=t style="width: 20px; height: 10px"></div></div></div>)",
       {20, 0, 20, 10}},
      {"only the first line is indented",
       R"(<div class=tight style="text-indent: 30px"><i></i><div></div><i id=t></i></div>)",
       {0, 10, 10, 10}},
      {"a split inline has no edge at the split",
       R"(<div class=tight><span style="padding-left: 30px"><i></i><div></div><i
          id=t></i></span></div>)",
       {0, 10, 10, 10}},
  });
}

TEST(BoxTree, SpecialElements) {
  expect_boxes({
      {"closed details show the summary only",
       R"(<details id=t><summary style="height: 10px"></summary><div style="width: 20px; height:
          10px"></div></details>)",
       {0, 0, 800, 10}},
      {"open details show it all",
       R"(<details id=t open><summary style="height: 10px"></summary><div style="width: 20px;
          height: 10px"></div></details>)",
       {0, 0, 800, 20}},
      {"content starts below a legend",
       R"(<fieldset style="margin: 0; padding: 0"><legend style="height: 30px"></legend><div
          id=t style="height: 10px"></div></fieldset>)",
       {2, 30, 796, 10}},
      {"a legend is no flex item",
       R"(<fieldset style="margin: 0; padding: 0; display: flex; justify-content: end"><legend
          style="height: 30px"></legend><div id=t style="width: 10px; height: 10px"></div>)",
       {788, 30, 10, 10}},
      {"an empty list item holds a line", R"(<li id=t></li>)", {0, 0, 800, 18}},
  });
}

void expect_same(const std::string& html, const std::string& reference) {
  EXPECT_TRUE(testing::looks_like(testing::load(html), testing::load(reference))) << html;
}

TEST(GeneratedContent, CountersNestAndEndWithTheirParent) {
  expect_same(R"(<style>section { counter-reset: n } p { counter-increment: n }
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
  expect_same(R"(<style>p::before { counter-reset: a 1994 b 28 c 7;
      content: counter(a, upper-roman) " " counter(b, lower-alpha) " "
               counter(c, decimal-leading-zero) " " counter(none-such) }</style><p>)",
              "<p>MCMXCIV ab 07 0");
}

TEST(GeneratedContent, QuotesNestAndNeverCloseTooOften) {
  expect_same(R"(<style>p { quotes: "[" "]" "{" "}" }
      p::after { content: close-quote attr(title) }</style><p title=!><q>a<q>b<q>c</q></q></q>)",
              "<p><span>[</span>a<span>{</span>b<span>{</span>c<span>}</span><span>}</"
              "span><span>]</span>!");
}

TEST(GeneratedContent, ListsFollowStartReversedAndValue) {
  expect_same(R"(<ol reversed style="list-style-position: inside"><li>a<li value=7>b<li>c</ol>)",
              R"(<ol style="list-style: none"><li>3. a<li>7. b<li>6. c</ol>)");
}

TEST(GeneratedContent, OutsideMarkerEndsWhereTheItemStarts) {
  expect_same("<ol start=4><li>a</ol>", R"(<ol><div style="position: relative">
      <span style="position: absolute; right: 100%">4.&nbsp;</span>a</div></ol>)");
}

TEST(GeneratedContent, FirstLetterTakesItsPunctuation) {
  expect_same("<style>div::first-letter { color: red }</style><div><p> (a)b c</p></div>",
              "<p><span style='color: red'>(a)</span>b c");
}

}  // namespace
}  // namespace askew::layout
