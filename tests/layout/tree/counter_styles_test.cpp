#include "layout/tree/counter_styles.h"

#include <climits>

#include "css/cascade/text_at_rules.h"
#include "tests/support/test_page.h"

namespace askew::layout {
namespace {

// The markers of `values` in the style `name`, one after another.
std::string markers(std::string_view sheet, const std::string& name,
                    std::initializer_list<int> values) {
  const std::vector<css::Token> tokens = css::tokenize(sheet);
  std::vector<css::TextRule> rules;
  for (const css::RawRule& raw : css::parse_rules(tokens)) {
    if (const auto rule = css::parse_text_rule(raw)) rules.push_back(*rule);
  }
  CounterStyles styles(&rules);
  std::string text;
  for (const int value : values) text += styles.marker_text(value, {name});
  return text;
}

std::string own_markers(const std::string& descriptors, std::initializer_list<int> values) {
  return markers("@counter-style own { suffix: ' '; " + descriptors + "}", "own", values);
}

TEST(CounterStyles, EachSystem) {
  EXPECT_EQ(own_markers("system: cyclic; symbols: a b c", {-1, 0, 1, 4}), "b c a a ");
  EXPECT_EQ(own_markers("system: fixed 3; symbols: a b", {2, 3, 4, 5}), "2 a b 5 ");
  EXPECT_EQ(own_markers("symbols: a b", {0, 2, 5}), "0 b aaa ");
  EXPECT_EQ(own_markers("system: alphabetic; symbols: a b", {2, 3, 7}), "b aa aaa ");
  EXPECT_EQ(own_markers("system: numeric; symbols: o i", {0, 6, -2}), "o iio -io ");
  EXPECT_EQ(own_markers("system: additive; additive-symbols: 5 v, 2 t", {0, 8, 9}), "0 8 vtt ");
}

TEST(CounterStyles, SignPaddingRangeAndFallback) {
  EXPECT_EQ(
      own_markers("system: extends decimal; negative: '(' ')'; pad: 4 '0'; prefix: p", {7, -7}),
      "p0007 p(07) ");
  EXPECT_EQ(own_markers("system: cyclic; symbols: x; range: infinite 1, 3 3; fallback: upper-roman",
                        {1, 2, 3}),
            "x II x ");
}

TEST(CounterStyles, CyclesAndHugeNumbersEndInDecimal) {
  EXPECT_EQ(markers("@counter-style a { system: extends b; prefix: a } @counter-style b { system: "
                    "extends a; suffix: b }",
                    "a", {1}),
            "a1. ");
  EXPECT_EQ(own_markers("system: fixed; symbols: a; fallback: own", {2}), "2 ");
  EXPECT_EQ(own_markers("symbols: a", {INT_MAX}), "2147483647 ");
  EXPECT_EQ(
      own_markers("system: additive; additive-symbols: 1 a; range: infinite infinite", {INT_MIN}),
      "-2147483648 ");
  EXPECT_EQ(own_markers("symbols: a; pad: 2000000000 b", {1}), "1 ");
}

TEST(CounterStyles, InvalidRuleDefinesNothing) {
  EXPECT_EQ(own_markers("system: numeric; symbols: a", {1}), "1. ");
  EXPECT_EQ(own_markers("system: additive; additive-symbols: 1 a, 2 b", {1}), "1. ");
  EXPECT_EQ(markers("@counter-style DECIMAL { symbols: a }", "decimal", {1}), "1. ");
  EXPECT_EQ(markers("@counter-style Lower-Roman { symbols: a }", "lower-roman", {1}), "a. ");
}

// The examples of https://drafts.csswg.org/css-counter-styles-3/#predefined-counters
TEST(CounterStyles, Predefined) {
  EXPECT_EQ(markers("", "thai", {98}), "๙๘. ");
  EXPECT_EQ(markers("", "georgian", {98}), "ჟჱ. ");
  EXPECT_EQ(markers("", "armenian", {99, 100}), "ՂԹ. Ճ. ");
  EXPECT_EQ(markers("", "hebrew", {15}), "\u05D8\u05D5. ");
  EXPECT_EQ(markers("", "hiragana", {49}), "ああ、");
  EXPECT_EQ(markers("", "japanese-informal", {0, 11, 101, 6001}), "〇、十一、百一、六千一、");
  EXPECT_EQ(markers("", "japanese-formal", {11, -2}), "壱拾壱、マイナス弐、");
  EXPECT_EQ(markers("", "korean-hangul-formal", {101}), "일백일, ");
  EXPECT_EQ(markers("", "simp-chinese-informal", {11, 101, 6001}), "十一、一百零一、六千零一、");
  EXPECT_EQ(markers("", "ethiopic-numeric", {100, 78010092}), "፻/ ፸፰፻፩፼፺፪/ ");
}

TEST(CounterStyles, ReachListsAndCountersByLayer) {
  const std::string list = "<ol style='list-style-position: inside'><li>";
  EXPECT_TRUE(looks_like(
      testing::load("<style>@counter-style s { symbols: x; suffix: ')' } @layer { @counter-style s "
                    "{ symbols: y } }"
                    "ol { list-style-type: s } li::after { content: counter(list-item, "
                    "symbols(cyclic 'z')) }</style>" +
                    list),
      testing::load(
          "<ol style='list-style: none'><li><span style='unicode-bidi: isolate'>x)</span>z")));
}

}  // namespace
}  // namespace askew::layout
