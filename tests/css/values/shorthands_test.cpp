#include "css/property.h"
#include "tests/css/values/declarations.h"

namespace askew::css {
namespace {

TEST(Shorthands, Sides) {
  expect_equivalent({{"margin: 1px auto 3%",
                      "margin-top: 1px; margin-right: auto; margin-bottom: 3%; margin-left: auto"},
                     {"inset: 1px 2px 3px 4px", "top: 1px; right: 2px; bottom: 3px; left: 4px"},
                     {"padding: 1px 2px", "padding: 1px 2px 1px 2px"},
                     {"border-color: red", "border-color: red red red red"}});
  expect_invalid("margin", {"", "1px 2px 3px 4px 5px", "1px red"});
}

TEST(Shorthands, Borders) {
  expect_equivalent(
      {{"border: red 1px dashed", "border-width: 1px; border-style: dashed; border-color: red"},
       {"border-top-color: red; border-image-slice: 3; border: solid", "border-style: solid"},
       {"outline: auto red", "outline-style: auto; outline-color: red"},
       {"border-radius: 1px 2px / 3px",
        "border-top-left-radius: 1px 3px; border-top-right-radius: 2px 3px;"
        "border-bottom-right-radius: 1px 3px; border-bottom-left-radius: 2px 3px"},
       {"border-image: round 10% fill / / 2 linear-gradient(red, blue)",
        "border-image-source: linear-gradient(red, blue); border-image-slice: fill 10%;"
        "border-image-outset: 2; border-image-repeat: round round"}});
  expect_invalid("border", {"solid solid", "1px 2px", "auto"});
  expect_invalid("border-image", {"1 /", "1 / 2 /", "1px"});
}

TEST(Shorthands, Flex) {
  expect_equivalent(
      {{"flex: 2", "flex-grow: 2; flex-basis: 0%"},
       {"flex: none", "flex-shrink: 0"},
       {"flex: auto", "flex-grow: 1"},
       {"flex: 10px 2 3", "flex-grow: 2; flex-shrink: 3; flex-basis: 10px"},
       {"flex: 0 0", "flex-shrink: 0; flex-basis: 0%"},
       {"flex: 1 1 0", "flex-grow: 1; flex-basis: 0px"},
       {"flex-flow: wrap column", "flex-direction: column; flex-wrap: wrap"},
       {"gap: 1px", "row-gap: 1px; column-gap: 1px"},
       {"place-items: end center", "align-items: end; justify-items: center"},
       {"place-content: baseline", "align-content: baseline; justify-content: start"}});
  expect_invalid("flex", {"1 1 1", "1 1px 1", "-1", "none 1"});
}

TEST(Shorthands, Grid) {
  expect_equivalent(
      {{"grid-area: a", "grid-row: a / a; grid-column: a / a"},
       {"grid-area: 1 / b / span 2", "grid-row: 1 / span 2; grid-column: b / b"},
       {"grid-row: 2", "grid-row-start: 2"},
       {"grid-template: none / 1fr", "grid-template-columns: 1fr"},
       {"grid-template: [x] 'a' 1px [y] [z] 'b' / 2px",
        "grid-template-areas: 'a' 'b'; grid-template-rows: [x] 1px [y z] auto; "
        "grid-template-columns: 2px"},
       {"grid-template: 'a' 1px", "grid-template-areas: 'a'; grid-template-rows: 1px"},
       {"grid: dense auto-flow 1px / 2px",
        "grid-auto-flow: dense; grid-auto-rows: 1px; grid-template-columns: 2px"},
       {"grid: 1px / auto-flow", "grid-auto-flow: column; grid-template-rows: 1px"},
       {"grid-auto-rows: 1px; grid: none", ""}});
  expect_invalid("grid", {"1px", "auto-flow / auto-flow", "'a' / repeat(2, 1px)"});
  expect_invalid("grid-row", {"1 /", "1 / 2 / 3"});
}

TEST(Shorthands, Text) {
  expect_equivalent(
      {{"font: normal 700 italic condensed 12px/2 a, b",
        "font-style: italic; font-weight: bold; font-stretch: 75%; font-size: 12px; line-height: "
        "2; font-family: a, b"},
       {"line-height: 3; font: 50% a", "font-size: 50%; font-family: a"},
       {"text-decoration: red wavy underline overline",
        "text-decoration-line: overline underline; text-decoration-style: wavy; "
        "text-decoration-color: red"},
       {"list-style: none", "list-style-type: none"},
       {"list-style: none square inside", "list-style-type: square; list-style-position: inside"},
       {"text-wrap: nowrap balance", "white-space: nowrap; text-wrap-style: balance"}});
  expect_invalid("font", {"12px", "bold a", "bold bold 12px a", "12px/ a"});
  expect_invalid("list-style", {"none none square"});
}

TEST(Shorthands, Layers) {
  expect_equivalent(
      {{"background-size: 1px; background: red", "background-color: red"},
       {"background: repeat-x left 1px / cover content-box, fixed padding-box text red",
        "background-image: none, none; background-position: 0% 1px, 0% 0%; background-size: cover, "
        "auto;"
        "background-repeat: repeat no-repeat, repeat; background-attachment: scroll, fixed;"
        "background-origin: content-box, padding-box; background-clip: content-box, text; "
        "background-color: red"},
       {"mask: linear-gradient(red, blue) content-box exclude",
        "mask-image: linear-gradient(red, blue); mask-origin: content-box; mask-clip: content-box;"
        "-webkit-mask-composite: xor"}});
  expect_invalid("background", {"red, none", "none none", "/ cover", "left /", "none,"});
}

TEST(Shorthands, TransitionsAndAnimations) {
  expect_equivalent(
      {{"transition: 1s ease-in 2s Top, --X 3s",
        "transition-property: top, --X; transition-duration: 1s, 3s; transition-delay: 2s, 0s;"
        "transition-timing-function: ease-in, ease; transition-behavior: normal, normal"},
       {"animation: spin 1s -2s infinite alternate both paused linear",
        "animation-name: spin; animation-duration: 1s; animation-delay: -2s; "
        "animation-iteration-count: infinite;"
        "animation-direction: alternate; animation-fill-mode: both; animation-play-state: paused;"
        "animation-timing-function: linear"},
       {"animation: ease ease", "animation-name: ease"},
       {"animation: none backwards", "animation-name: backwards"}});
  expect_invalid("transition", {"1s 2s 3s", "none, top", "top left", "all 0"});
  expect_invalid("animation", {"a b", "a -1"});
}

TEST(OtherNames, LogicalPropertiesAreHorizontal) {
  expect_equivalent({{"margin-inline: 1px 2px", "margin-left: 1px; margin-right: 2px"},
                     {"inset-block-end: 1px", "bottom: 1px"},
                     {"border-block: 1px solid", "border-top: 1px solid; border-bottom: 1px solid"},
                     {"border-inline-end-color: red", "border-right-color: red"},
                     {"max-block-size: 1px", "max-height: 1px"},
                     {"writing-mode: horizontal-tb", ""}});
  expect_invalid("writing-mode", {"vertical"});
}

TEST(OtherNames, RightToLeftSwapsTheInlineSides) {
  EXPECT_EQ(find_declarable("padding-inline")->physical_for(style_of("direction: rtl")).longhands,
            (std::vector{PropertyId::padding_right, PropertyId::padding_left}));
  EXPECT_EQ(find_declarable("border-start-start-radius")
                ->physical_for(style_of("direction: rtl"))
                .longhands,
            std::vector{PropertyId::border_top_right_radius});
  const Style turned = style_of("writing-mode: vertical-rl");
  EXPECT_EQ(find_declarable("padding-block")->physical_for(turned).longhands,
            (std::vector{PropertyId::padding_right, PropertyId::padding_left}));
  EXPECT_EQ(find_declarable("border-start-end-radius")->physical_for(turned).longhands,
            std::vector{PropertyId::border_bottom_right_radius});
}

TEST(OtherNames, AliasesAndNamesWithoutEffect) {
  expect_equivalent({{"-webkit-transform: scale(2)", "transform: scale(2)"},
                     {"-webkit-perspective: 500", "perspective: 500px"},
                     {"word-wrap: anywhere", "overflow-wrap: anywhere"},
                     {"-webkit-box-pack: justify", "justify-content: space-between"},
                     {"user-select: none", ""}});
  EXPECT_EQ(find_declarable("-moz-transform"), nullptr);
}

}  // namespace
}  // namespace askew::css
