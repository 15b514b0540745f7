#include <cmath>
#include <limits>

#include "css/values/parse.h"
#include "tests/css/values/declarations.h"

namespace askew::css {
namespace {

struct Expected {
  std::string text;
  double value;
};

Length length_of(const std::string& text, const ValueContext& context = {}) {
  return style_of("text-indent: " + text, context).text_indent.length;
}

void expect_pixels(std::initializer_list<Expected> cases, const ValueContext& context = {}) {
  constexpr double kBasis = 200;
  for (const auto& [text, value] : cases) {
    EXPECT_NEAR(length_of(text, context).resolve(kBasis), value, 1e-9) << text;
  }
}

TEST(Units, AbsoluteLengths) {
  expect_pixels({{"0", 0},
                 {"1in", 96},
                 {"2.54cm", 96},
                 {"25.4MM", 96},
                 {"101.6Q", 96},
                 {"72pt", 96},
                 {"6pc", 96},
                 {"1e2px", 100}});
}

TEST(Units, ViewportLengths) {
  expect_pixels({{"10vw", 40},
                 {"10vh", 30},
                 {"10vmin", 30},
                 {"10vmax", 40},
                 {"10dvh", 30},
                 {"10svi", 40},
                 {"10cqb", 30}},
                {.environment = {.viewport = {400, 300}}});
}

TEST(Units, FontLengthsMeasureTheElementOrTheRoot) {
  const Style own = style_of("font-size: 20px; line-height: 1.5");
  const Style root = style_of("font-size: 10px; line-height: 12px");
  expect_pixels({{"2em", 40}, {"2rem", 20}, {"1ex", 10}, {"1rch", 5}, {"1lh", 30}, {"1rlh", 12}},
                {.own = &own, .parent = &root, .root = &root});
}

TEST(Units, AnglesAndTimes) {
  expect_equivalent({{"filter: hue-rotate(0.5turn)", "filter: hue-rotate(180deg)"},
                     {"filter: hue-rotate(200grad)", "filter: hue-rotate(180deg)"},
                     {"transition-delay: -500ms", "transition-delay: -0.5s"}});
  EXPECT_NEAR(style_of("filter: hue-rotate(1rad)").filter[0].amount, 57.29578, 1e-5);
  expect_invalid("transition-duration", {"0", "-1s", "1px"});
}

TEST(Units, OnlyQuirksAndSvgAttributesGoWithout) {
  expect_invalid("width", {"10", "10xy"});
  const ValueContext quirks{.syntax = ValueSyntax::Quirks};
  expect_equivalent({{"width: 10", "width: 10px"},
                     {"margin: 1 2", "margin: 1px 2px"},
                     {"clip: rect(1, 2, 3, 4)", "clip: rect(1px, 2px, 3px, 4px)"}},
                    quirks);
  expect_invalid("border", {"1 solid"}, quirks);
  expect_invalid("border-radius", {"5"}, quirks);
  expect_invalid("width", {"calc(10)"}, quirks);
  expect_equivalent({{"font-size: 1.2e1", "font-size: 12px"}},
                    {.syntax = ValueSyntax::SvgAttribute});
  expect_equivalent({{"stroke-width: 2", "stroke-width: 2px"}});
}

TEST(Math, Arithmetic) {
  expect_pixels({{"calc(1px + 2px * 3)", 7},
                 {"calc((1px + 2px) * 3)", 9},
                 {"calc(10px - 4px - 1px)", 5},
                 {"calc(12px / 2 / 3)", 2},
                 {"calc(2 * calc(50% - 10px))", 180},
                 {"calc(6px * 4px / 3px)", 8},
                 {"calc(1px * 10px / 50%)", 0.1},
                 {"-webkit-calc(1px*2)", 2}});
}

TEST(Math, Comparisons) {
  expect_pixels({{"min(3px, 1px, 2px)", 1},
                 {"max(10px, 25%)", 50},
                 {"clamp(10px, 50%, 60px)", 60},
                 {"clamp(30px, 0px, 20px)", 30},
                 {"clamp(none, 5px, 3px)", 3},
                 {"clamp(7px, 5px, none)", 7},
                 {"calc(5px - min(10%, 30px) * 2)", -35}});
}

TEST(Math, SteppedValues) {
  expect_pixels({{"round(25px, 10px)", 30},
                 {"round(-25px, 10px)", -20},
                 {"round(up, 21px, 10px)", 30},
                 {"round(down, -21px, 10px)", -30},
                 {"round(to-zero, -29px, 10px)", -20},
                 {"calc(1px * round(1.5))", 2},
                 {"mod(-18px, 5px)", 2},
                 {"rem(-18px, 5px)", -3},
                 {"mod(18px, -5px)", -2}});
}

TEST(Math, TrigonometryAndPowers) {
  expect_pixels({{"calc(2px * sin(30deg))", 1},
                 {"calc(1px * cos(pi))", -1},
                 {"calc(1px * tan(0.125turn))", 1},
                 {"calc(1px * atan2(1px, -1px) / 1deg)", 135},
                 {"calc(1px * acos(0.5) / 1deg)", 60},
                 {"calc(1px * pow(2, 10))", 1024},
                 {"calc(1px * sqrt(9))", 3},
                 {"hypot(3px, 4px)", 5},
                 {"calc(1px * log(8, 2))", 3},
                 {"calc(1px * log(exp(2)) * log(e))", 2},
                 {"abs(-10%)", 20},
                 {"calc(1px * sign(-3em))", -1}});
}

TEST(Math, ResultsAreFinite) {
  constexpr double kLargest = std::numeric_limits<float>::max();
  expect_pixels({{"calc(1px / 0)", kLargest},
                 {"calc(-infinity * 1%)", -kLargest},
                 {"calc(NaN * 1px)", 0},
                 {"min(1px, NaN * 1px)", 0},
                 {"mod(50%, 0px)", 0}});
  EXPECT_EQ(style_of("z-index: calc(infinity)").z_index, std::numeric_limits<int>::max());
}

TEST(Math, TypesMustAgree) {
  expect_invalid("text-indent",
                 {"calc(1px + 1)", "calc(0 + 1px)", "calc(1px * 1px)", "calc(1px+ 2px)",
                  "calc(1px -2px)", "calc()", "calc(1px, 2px)", "min(1px, 1deg)", "sqrt(4px)",
                  "round(1px)", "clamp(1px, 2px)", "calc(1px * sin(1px))", "pi"});
  expect_invalid("outline-offset", {"calc(1px + 1%)"});
}

TEST(Math, CalculationsAreClampedWhereLiteralsAreInvalid) {
  expect_invalid("padding-top", {"-1px", "-1%"});
  expect_invalid("order", {"1.5"});
  EXPECT_EQ(style_of("padding-top: calc(-1px)").padding_top.resolve(100), 0);
  EXPECT_EQ(style_of("padding-top: calc(10% - 30px)").padding_top.resolve(100), 0);
  EXPECT_EQ(style_of("order: calc(1.5)").order, 2);
}

TEST(Length, Serializes) {
  EXPECT_EQ(serialize(length_of("calc(1in + 4px)")), "100px");
  EXPECT_EQ(serialize(length_of("calc(25% * 2)")), "50%");
  EXPECT_EQ(serialize(length_of("calc(-10px + 50%)")), "calc(50% - 10px)");
  EXPECT_EQ(serialize(length_of("min(10%, 1em)")), "min(10%, 16px)");
}

TEST(Length, WeightedSumsWaitForTheBasis) {
  EXPECT_EQ(serialize(weighted_sum(length_of("10px"), 0.5, length_of("20%"), 0.5)),
            "calc(10% + 5px)");
  const Length sum = weighted_sum(length_of("min(50%, 30px)"), 0.5, length_of("10px"), 2);
  EXPECT_EQ(sum.resolve(20), 25);
  EXPECT_EQ(sum.resolve(200), 35);
}

TEST(Position, KeywordsAndOffsets) {
  expect_equivalent(
      {{"object-position: top", "object-position: 50% 0%"},
       {"object-position: 10px", "object-position: 10px 50%"},
       {"object-position: bottom left", "object-position: 0% 100%"},
       {"object-position: center right", "object-position: 100% 50%"},
       {"object-position: left 10px", "object-position: 0% 10px"},
       {"object-position: bottom 10% right 5px", "object-position: calc(100% - 5px) 90%"},
       {"background-position: top right 5%", "background-position: 95% 0%"},
       {"background-position-y: bottom 10%", "background-position-y: 90%"}});
  expect_invalid("object-position",
                 {"left right", "top 10px", "10px left", "left 1px top", "center 1px top 1px"});
  expect_invalid("background-position-x", {"top"});
}

TEST(Keywords, AreSpeltFromTheirEnumerators) {
  EXPECT_EQ(keyword_name(Display::TableRowGroup), "table-row-group");
  EXPECT_EQ(keyword_name(TransformStyle::Preserve3d), "preserve-3d");
  EXPECT_EQ(style_of("transform-style: PRESERVE-3D").transform_style, TransformStyle::Preserve3d);
  expect_invalid("transform-style", {"preserve3d", "preserve-3", "flatten", "'flat'"});
}

}  // namespace
}  // namespace askew::css
