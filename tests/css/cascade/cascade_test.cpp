#include "tests/css/cascade/styled_page.h"

namespace askew::css {
namespace {

TEST(Cascade, RanksByImportanceThenSpecificityThenOrder) {
  expect_order({{"p { order: 1 } p { order: 2 }", 2},
                {".b { order: 1 } div p { order: 2 }", 1},
                {"p, #a { order: 1 } .b { order: 2 }", 1},
                {"p { order: 1 !important } #a { order: 2 }", 1},
                {"p { order: 1; order: 1.5; order: ; order: 2 3 }", 1}});
  expect_order({{"#a { order: 1 }", 9}, {"p { order: 1 !important }", 1}},
               "<p id=a style='order: 9'>");
  expect_order({{"#a { order: 1 !important }", 9}}, "<p id=a style='order: 9 !important'>");
}

TEST(Cascade, FindsARuleAmongManyWithTheSameSubject) {
  std::string crowd;
  for (int i = 0; i < 50; ++i) crowd += ".c" + std::to_string(i) + " p { order: 9 }";
  const std::string html = "<main class=x><hr class=y><div class=x><hr><p id=a>";
  expect_order({{crowd + ".x p { order: 1 }", 1},
                {crowd + "[class=X i] p { order: 1 } [class=y] p { order: 2 }", 1},
                {crowd + ".y + div > p { order: 1 }", 1},
                {crowd + ".x > hr + p { order: 1 }", 1},
                {crowd + "p:nth-child(2) { order: 1 } p:nth-child(1) { order: 2 }", 1},
                {crowd + "div:nth-child(2) p { order: 1 } .y p { order: 2 }", 1}},
               html);
}

TEST(Cascade, RanksLayers) {
  expect_order({{"p { order: 1 } @layer x { #a { order: 2 } }", 1},
                {"@layer y, x; @layer x { p { order: 1 } } @layer y { #a { order: 2 } }", 1},
                {"@layer x { p { order: 1 } } @layer x.y { #a { order: 2 } }", 1},
                {"@layer { #a { order: 1 } } @layer { p { order: 2 } }", 2},
                {"@layer x { p { order: 1 !important } } #a { order: 2 !important }", 1},
                {"@layer x { p { order: 1 } } p { order: 2 } #a { order: revert-layer }", 1}});
}

TEST(Cascade, ResolvesTheWideKeywords) {
  expect_order({{"div { order: 1 } p { order: inherit }", 1},
                {"div { order: 1 } p { order: 2; order: UNSET }", 0},
                {"div { order: 1 } p { order: 2; all: inherit }", 1}});
  const StyledPage page(R"(<body style="font-size: 20px"><h1 style="all: unset"></h1>
      <h2 style="font-size: 1px; margin: 0; all: revert"></h2><h3 style="font: initial">)");
  EXPECT_EQ(page.style("h1").display, Display::Inline);
  EXPECT_EQ(page.style("h1").font_size.px, 20);
  EXPECT_EQ(page.style("h2").font_size.px, 30);
  EXPECT_DOUBLE_EQ(page.style("h2").margin_top->px, 30 * 0.83);
  EXPECT_EQ(page.style("h3").font_size.px, 16);
}

TEST(Cascade, ComputesFontsAndDirectionFirst) {
  const StyledPage page(R"(<html style="font-size: 2rem; width: 2rem"><p style="width: 2em;
      height: 2lh; margin-inline-start: 1rem; font: 10px/3em serif; font-size: 50%; direction: rtl">)");
  EXPECT_EQ(page.style("html").width.length.px, 64);
  EXPECT_EQ(page.style("p").width.length.px, 32);
  EXPECT_EQ(page.style("p").height.length.px, 96);
  EXPECT_EQ(page.style("p").margin_right->px, 32);
  EXPECT_EQ(page.style("p").margin_left->px, 0);
}

TEST(Cascade, ShrinksMonospaceSizesThatComeFromAKeyword) {
  const StyledPage page(R"(<pre><code></code><i style="font-family: serif"></i>
      <b style="font-size: 2em"></b></pre><p style="font-size: 16px"><tt></tt>)");
  EXPECT_EQ(page.style("pre").font_size.px, 13);
  EXPECT_EQ(page.style("code").font_size.px, 13);
  EXPECT_EQ(page.style("i").font_size.px, 16);
  EXPECT_EQ(page.style("b").font_size.px, 26);
  EXPECT_EQ(page.style("tt").font_size.px, 16);
}

TEST(Cascade, Blockifies) {
  const StyledPage page(R"(<html style="display: contents">
      <b style="position: absolute; float: left"></b><u style="display: inline-flex; float: left"></u>
      <div style="display: grid"><span style="display: contents"><i></i></span></div>)");
  EXPECT_EQ(page.style("html").display, Display::Block);
  EXPECT_EQ(page.style("b").display, Display::Block);
  EXPECT_EQ(page.style("b").float_side, Float::None);
  EXPECT_TRUE(page.style("b").was_inline);
  EXPECT_EQ(page.style("u").display, Display::Flex);
  EXPECT_EQ(page.style("i").display, Display::Block);
}

TEST(Cascade, PairsOverflow) {
  const StyledPage page(R"(<p style="overflow-x: hidden"><b style="overflow: clip scroll">
      <i style="overflow-x: clip">)");
  EXPECT_EQ(page.style("p").overflow_y, Overflow::Auto);
  EXPECT_EQ(page.style("b").overflow_x, Overflow::Hidden);
  EXPECT_EQ(page.style("i").overflow_y, Overflow::Visible);
}

TEST(Cascade, SharesAStyleBetweenNodesThatComputeAlike) {
  const StyledPage page(
      R"(<p id=a style="order: 1"><b id=c></b><p id=b style="order: 1"><b id=d></b>
      <p style="color: red"><b id=e></b>)");
  EXPECT_EQ(&page.style("#a"), &page.style("#b"));
  EXPECT_EQ(&page.style("#c"), &page.style("#d"));
  EXPECT_NE(&page.style("#c"), &page.style("#e"));
}

TEST(Cascade, CousinsShareAStyleUnlessTheyInheritSomethingElse) {
  const StyledPage page(R"html(<style>i { order: inherit } u { order: var(--none, inherit) }</style>
    <p id=a style="order: 1"><b></b><i></i><u></u><p id=b style="order: 2"><b></b><i></i><u></u>
    <p id=c style="font-size: 9px"><b></b>)html");
  EXPECT_EQ(&page.style("#a b"), &page.style("#b b"));
  EXPECT_EQ(page.style("#b i").order, 2);
  EXPECT_EQ(page.style("#b u").order, 2);
  EXPECT_EQ(page.style("#c b").font_size.px, 9);
}

TEST(Cascade, KnowsWhichNodesTheUserCanRestyle) {
  StyledPage page("<style>div:hover b { order: 1 }</style><div><b></b><i></i></div>");
  EXPECT_TRUE(page.cascade().depends_on_interaction(*page.node("b")));
  EXPECT_FALSE(page.cascade().depends_on_interaction(*page.node("i")));
  page.restyle({.hovered = page.node("i")->element});
  EXPECT_EQ(page.style("b").order, 1);
}

TEST(Cascade, PutsAnOverrideAboveEverything) {
  StyledPage page("<p style='order: 1 !important'>");
  page.cascade().set_override(*page.node("p"), "order: 2");
  page.restyle();
  EXPECT_EQ(page.style("p").order, 2);
  page.cascade().set_override(*page.node("p"), "");
  page.restyle();
  EXPECT_EQ(page.style("p").order, 1);
}

TEST(Cascade, ListsDeclarationsWithTheStrongestLast) {
  StyledPage page(
      "<style>p { margin: 1px !important }\n.b { margin-top: red }</style>\n"
      "<i style='margin: 0'></i>\n<p class=b style='margin: 0'>");
  const auto found = page.cascade().declarations_of(*page.node("p"), PropertyId::margin_top, {});
  ASSERT_EQ(found.size(), 4U);
  EXPECT_TRUE(found[0].from_default_sheet);
  EXPECT_FALSE(found[1].is_valid);
  EXPECT_EQ(found[1].where.line, 2);
  EXPECT_EQ(found[2].where.line, 4);
  EXPECT_EQ(found[3].selector, "p");
}

TEST(Variables, AreInheritedAndSubstituted) {
  expect_order({{"div { --x: 1 } p { order: var(--x) }", 1},
                {"div { --x: 1 } p { order: var(--X, 2) }", 2},
                {"p { --y: calc(var(--x) * 2); --x: 3; order: var(--y) }", 6},
                {"div { --x: 1; --y: var(--x) } p { --x: 2; order: var(--y) }", 1},
                {"div { --x: 1 } p { --x: initial; order: var(--x, var(--y, 3)) }", 3},
                {"p { --x: ; order: var(--x, 1) 2 }", 2},
                {"p { --x: 1 !important; --x: 2; order: var(--x) }", 1},
                {"div { order: 4 } p { order: var(--x, inherit) }", 4}});
}

TEST(Variables, MakeAnInvalidValueUnsetRatherThanDropped) {
  expect_order({{"p { order: 1; order: var(--missing) }", 0},
                {"p { --x: red; order: 1; order: var(--x) }", 0},
                {"p { --x: 1; order: var(--x)0 }", 0},
                {"p { order: 1; order: var(x) }", 1}});
}

TEST(Variables, InACycleAreInvalid) {
  expect_order({{"div { --x: 5 } p { --x: var(--x, 1); order: var(--x, 2) }", 2},
                {"p { --x: var(--y, 1); --y: var(--x, 1); order: var(--y, 2) }", 2},
                {"p { --z: var(--x, 3); --x: var(--y); --y: var(--x); order: var(--z) }", 3}});
}

// --v0 is 1, and each of the others is `pattern` with the one before it in place of each '@'.
std::string chain_of_variables(int length, std::string_view pattern) {
  std::string sheet = "p { order: var(--v" + std::to_string(length) + ", 7);";
  for (int i = length; i > 0; --i) {
    sheet += "--v" + std::to_string(i) + ":";
    for (const char c : pattern) {
      sheet += c == '@' ? "var(--v" + std::to_string(i - 1) + ")" : std::string(1, c);
    }
    sheet += ";";
  }
  return sheet + "--v0: 1 }";
}

TEST(Variables, StopAtTheLimits) {
  expect_order({{chain_of_variables(100, "@"), 1},
                {chain_of_variables(40, "@ @"), 7},
                {chain_of_variables(100, "calc(@)"), 7},
                {chain_of_variables(3000, "@"), 7}});
}

TEST(Variables, FollowTheirRegistration) {
  const std::string rule =
      "@property --x { syntax: '<integer>'; inherits: false; initial-value: 5 }";
  expect_order(
      {{rule + "p { order: var(--x) }", 5},
       {rule + "div { --x: 1 } p { order: var(--x) }", 5},
       {rule + "div { --x: 1 } p { --x: inherit; order: var(--x) }", 1},
       {rule + "p { --x: red; order: var(--x) }", 5},
       {"@property --x { syntax: '<integer>'; inherits: true } p { order: var(--x, 2) }", 2}});
  const StyledPage page(
      R"html(<style>@property --w { syntax: "<length>"; inherits: true; initial-value: 0 }
      </style><p style="--w: 2em; font-size: 10px"><b style="font-size: 50px; width: var(--w)">)html");
  EXPECT_EQ(page.style("b").width.length.px, 20);
}

}  // namespace
}  // namespace askew::css
