#include <gmock/gmock.h>

#include "base/error.h"
#include "css/cascade/default_sheet.h"
#include "css/cascade/legacy_values.h"
#include "tests/css/cascade/styled_page.h"

namespace askew::css {
namespace {

// It is not checked when a page loads, so here it is read as if it were an author's.
TEST(DefaultSheet, IsValidInAllItsParts) {
  Warnings warnings;
  const auto document =
      dom::parse_document("<pre><li><img><input><details><svg></svg><table>", "all.html", warnings);
  const StyledPage page("<style>" + default_sheet_for(*document) + "</style>");
  EXPECT_THAT(page.warnings(), ::testing::IsEmpty());
}

TEST(DefaultSheet, StylesListsTablesAndControls) {
  const StyledPage page(R"(<ul><li><ul id=inner></ul></ul><table><th></table><p hidden>
      <button id=plain></button><button id=styled style="border-radius: 2px"></button>)");
  EXPECT_EQ(page.style("#inner").list_style_type.style.name, "circle");
  EXPECT_EQ(page.style("#inner").margin_top->px, 0);
  EXPECT_EQ(page.style("th").text_align, TextAlign::Center);
  EXPECT_EQ(page.style("th").vertical_align.keyword, InlineAlign::Middle);
  EXPECT_EQ(page.style("p").display, Display::None);
  EXPECT_NEAR(page.style("#plain").font_size.px, 13.3333, 0.001);
  EXPECT_EQ(page.style("#plain").appearance, Appearance::Auto);
  EXPECT_EQ(page.style("#styled").appearance, Appearance::None);
}

TEST(DefaultSheet, HasQuirksWithoutADoctype) {
  const StyledPage page(
      R"(<body style="font-size: 30px"><p id=a style="width: 10"><p id=b></p><table>)", "old.html");
  EXPECT_EQ(page.style("#a").margin_top->px, 0);
  EXPECT_EQ(page.style("#a").width.length.px, 10);
  EXPECT_EQ(page.style("#b").margin_top->px, 30);
  EXPECT_EQ(page.style("table").font_size.px, 16);
}

TEST(HtmlAttributes, StandBelowTheAuthorsRules) {
  const StyledPage page(R"(<style>* { height: 1px }</style>
      <table width=50% height=9 border cellpadding=4 align=center><td align=right bgcolor=f00>
      <font size=+2></font><img width="20.5px" align=left></table>)");
  EXPECT_EQ(page.style("table").width.length.percent, 50);
  EXPECT_EQ(page.style("table").height.length.px, 1);
  EXPECT_EQ(page.style("table").margin_left, std::nullopt);
  EXPECT_EQ(page.style("td").padding_top.px, 4);
  EXPECT_EQ(page.style("td").border_width(Side::Left), 1);
  EXPECT_EQ(page.style("td").text_align, TextAlign::LegacyRight);
  EXPECT_EQ(page.style("font").font_size.px, 24);
  EXPECT_EQ(page.style("img").width.length.px, 20.5);
  EXPECT_EQ(page.style("img").float_side, Float::Left);
}

TEST(HtmlAttributes, ReadAnyTextAsAColour) {
  EXPECT_EQ(legacy_color(" Teal "), "Teal");
  EXPECT_EQ(legacy_color("#abc"), "#abc");
  EXPECT_EQ(legacy_color("abc"), "#0a0b0c");
  EXPECT_EQ(legacy_color("chucknorris"), "#c00000");
  EXPECT_EQ(legacy_color("transparent"), std::nullopt);
}

TEST(SvgAttributes, TakePartInTheCascade) {
  const StyledPage page(
      R"svg(<style>:where(#b) { transform: scale(3) } #a { transform: scale(x) }</style>
      <svg width=50><rect id=a x=5 r=9 transform="translate(1 2)"/><rect id=b transform="scale(2)"/>
      <linearGradient gradientTransform="rotate(9)" transform="scale(2)" x=5 /></svg>)svg");
  EXPECT_EQ(page.style("svg").width.length.px, 50);
  EXPECT_EQ(page.style("svg").transform_origin.position.x.percent, 50);
  EXPECT_EQ(page.style("#a").transform_origin.position.x, Length());
  EXPECT_EQ(page.style("#a").x.px, 5);
  EXPECT_EQ(page.style("#a").r.px, 0);
  EXPECT_EQ(serialize(page.style("#a").transform), "translate(1px, 2px)");
  EXPECT_EQ(serialize(page.style("#b").transform), "scale(3)");
  EXPECT_EQ(serialize(page.style("linearGradient").transform), "rotate(9deg)");
}

TEST(SvgAttributes, RotateAboutAPointIsValidOnlyInSvg) {
  const StyledPage page(R"(<style>p, g { transform: scale(2); transform: rotate(9deg, 1px, 2px) }
      </style><p><svg><g/></svg>)");
  EXPECT_EQ(page.style("p").transform.at(0).name, TransformFunction::Name::Scale);
  EXPECT_EQ(page.style("g").transform.at(0).name, TransformFunction::Name::Rotate);
}

TEST(Tree, HasThePseudoElementsThatAnyRuleCouldMake) {
  StyledPage page(R"(<style>::after { color: red } p:hover::before { content: "x" }</style>
      <p></p><li></li><b style="display: list-item"></b><input placeholder=x>)");
  EXPECT_EQ(page.node("p", Pseudo::After), nullptr);
  EXPECT_EQ(page.node("p", Pseudo::Marker), nullptr);
  EXPECT_NE(page.node("li", Pseudo::Marker), nullptr);
  EXPECT_NE(page.node("b", Pseudo::Marker), nullptr);
  EXPECT_NE(page.node("input", Pseudo::Placeholder), nullptr);
  EXPECT_EQ(page.node("p", Pseudo::Before)->style().display, Display::None);
  page.restyle({.hovered = page.node("p")->element});
  EXPECT_EQ(page.node("p", Pseudo::Before)->style().display, Display::Inline);
}

TEST(Tree, StylesAUseCopyAsATreeOfItsOwn) {
  const StyledPage page(R"(<style>g rect { order: 1 } defs rect, use rect { z-index: 1 }</style>
      <svg><defs><g id=a><rect/></g></defs><use href=#a stroke-width=7 /></svg>)");
  const Style& copy = page.node("use")->children.at(0)->children.at(0)->style();
  EXPECT_EQ(copy.order, 1);
  EXPECT_EQ(copy.z_index, std::nullopt);
  EXPECT_EQ(copy.stroke_width.px, 7);
}

TEST(Tree, EndsUseCycles) {
  const StyledPage page("<svg><g id=a><use href=#b /></g><g id=b><use href=#a /></g></svg>");
  EXPECT_TRUE(page.node("use")->children.at(0)->children.at(0)->children.empty());
  EXPECT_EQ(page.warnings().size(), 1U);
}

TEST(Tree, RefusesUsesThatMultiply) {
  std::string svg = "<svg>";
  for (int i = 0; i < 30; ++i) {
    const std::string use = "<use href=#g" + std::to_string(i + 1) + " />";
    svg += "<g id=g" + std::to_string(i) + ">" + use + use + "</g>";
  }
  EXPECT_THROW(StyledPage{svg}, Error);
}

}  // namespace
}  // namespace askew::css
