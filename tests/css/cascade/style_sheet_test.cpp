#include <gmock/gmock.h>

#include "base/error.h"
#include "css/cascade/conditions.h"
#include "tests/css/cascade/styled_page.h"
#include "tests/support/test_files.h"

namespace askew::css {
namespace {

using ::testing::ElementsAre;

TEST(StyleSheet, RecoversFromErrors) {
  expect_order({{"p { order: 1 } p, :unknown { order: 2 }", 1},
                {"@unknown { p { order: 2 } } @other; p { order: 1", 1},
                {"p { color: 'open\n; order: 1 }", 1},
                {"P { ORDER: 1 } } p { order: 2 }", 1}});
}

TEST(StyleSheet, NestsRules) {
  expect_order(
      {{"div { p { order: 1 } }", 1},
       {"body { > p { order: 1 } }", 0},
       {"p { &.b { order: 1 } .outer > & { order: 2 } }", 2},
       {"div, #z { p { order: 1 } } .outer .b { order: 2 }", 1},
       {"p { & { order: 1 } order: 2 }", 2},
       {"p { order: 1; @media (width > 1px) { order: 2 } @media print { order: 3 } }", 2}});
}

TEST(StyleSheet, KnowsNamespaces) {
  const std::string svg = "'http://www.w3.org/2000/svg';";
  expect_order({{"@namespace " + svg + ".b { order: 1 }", 0},
                {"@namespace " + svg + "*|p { order: 1 }", 1},
                {"@namespace s " + svg + "p:not(s|*) { order: 1 }", 1}});
}

TEST(MediaQueries, AreTestedAgainstTheViewport) {
  for (const char* query :
       {"", "only screen", "not print", "print, all", "(min-width: 800px)", "(width: 50em)",
        "screen and (max-height: 600px) and (orientation: landscape)", "(400px < width <= 800px)",
        "(aspect-ratio: 4/3)", "(hover)", "not (prefers-color-scheme: dark)",
        "(unknown) or (color)", "(min-resolution: 96dpi)", "(-webkit-max-device-pixel-ratio: 1)"}) {
    EXPECT_TRUE(media_matches(tokenize(query), {})) << query;
  }
  for (const char* query : {"print", "not all", "(min-width: 801px)", "(width < 800px)",
                            "(prefers-reduced-motion)", "(unknown)", "not (unknown)",
                            "(width: red)", "screen and", "(color) and (hover) or (color)"}) {
    EXPECT_FALSE(media_matches(tokenize(query), {})) << query;
  }
}

TEST(MediaQueries, FollowAResize) {
  StyledPage page("<style media='(max-width: 500px)'>p { order: 1; width: 10vw }</style><p>");
  EXPECT_EQ(page.style("p").order, 0);
  page.cascade().set_environment({.viewport = {400, 300}});
  page.restyle();
  EXPECT_EQ(page.style("p").width.length.px, 40);
}

TEST(Supports, AsksTheParsers) {
  for (const char* condition : {"(display: grid)", "not (display: sideways)", "(--x: 1)",
                                "((a: b) or (rotate: 1deg)) and selector(p:has(b))", "not f(x)"}) {
    EXPECT_TRUE(supports(tokenize(condition))) << condition;
  }
  for (const char* condition : {"display: grid", "(a: b)", "(transform: rotate(1deg, 1px, 1px))",
                                "selector(:unknown)", "not (a: b) and (order: 1)"}) {
    EXPECT_FALSE(supports(tokenize(condition))) << condition;
  }
}

TEST(StyleSheet, ImportsRelativeToItselfAndEndsCycles) {
  const testing::TemporaryFolder folder;
  folder.write("css/a.css", R"(@import url(b.css) layer; @import "c.css" print;
      p { order: 1 } @import "c.css";)");
  folder.write("css/b.css", "@import 'a.css';\n#a { order: 2; z-index: 2 } @colour;");
  folder.write("css/c.css", "#a { z-index: 3 !important }");
  const StyledPage page(R"(<link rel=STYLESHEET href=css/a.css>
      <link rel="alternate stylesheet" href=css/c.css><p id=a>)",
                        folder / "page.html");
  EXPECT_EQ(page.style("p").order, 1);
  EXPECT_EQ(page.style("p").z_index, 2);
  EXPECT_THAT(page.warnings(), ::testing::Contains(folder / "css/b.css:2: unknown rule '@colour'"));
}

TEST(StyleSheet, RefusesImportsThatMultiply) {
  const testing::TemporaryFolder folder;
  for (int i = 0; i < 12; ++i) {
    const std::string import = "@import '" + std::to_string(i + 1) + ".css';";
    folder.write(std::to_string(i) + ".css", import + import);
  }
  EXPECT_THROW(StyledPage("<link rel=stylesheet href=0.css>", folder / "page.html"), Error);
}

TEST(StyleSheet, KeepsTheLastKeyframesOfAName) {
  StyledPage page(R"(<style>@keyframes k { to { order: 1 } }
      @keyframes "k" { from, 50% { order: 2; top: red; left: 0 !important } 101% { order: 3 } }
      @-webkit-keyframes k { to { order: 4 } } @-webkit-keyframes old { to { order: 5 } }</style>)");
  const Keyframes& keyframes = *page.cascade().keyframes("k");
  ASSERT_EQ(keyframes.frames.size(), 2U);
  EXPECT_EQ(keyframes.frames[1].offset, 0.5);
  EXPECT_EQ(keyframes.frames[1].declarations.size(), 1U);
  EXPECT_NE(page.cascade().keyframes("old"), nullptr);
  EXPECT_EQ(page.cascade().keyframes("K"), nullptr);
}

TEST(StyleSheet, ReadsFontFaces) {
  StyledPage page(
      R"(<style>@font-face { font-family: My Face; font-weight: 700 300; font-style: italic;
      src: url(a.eot) format("embedded-opentype"), local(Other), url("a.woff2") format(woff2);
      unicode-range: U+1E00-1e9F, u+4?? } @font-face { font-family: Sourceless }</style>)");
  ASSERT_EQ(page.cascade().font_faces().size(), 1U);
  const FontFace& face = page.cascade().font_faces().front();
  EXPECT_EQ(face.family, "My Face");
  EXPECT_EQ(face.weight, (FaceRange{300, 700}));
  EXPECT_EQ(face.slope, (FaceRange{14, 14}));
  ASSERT_EQ(face.sources.size(), 2U);
  EXPECT_EQ(face.sources[0].local_name, "Other");
  ASSERT_EQ(face.ranges.size(), 2U);
  EXPECT_EQ(face.ranges[0].last, U'\u1E9F');
  EXPECT_EQ(face.ranges[1].last, U'\u04FF');
}

TEST(StyleSheet, WarnsOnceOfEachKindButNotOfOtherVendors) {
  const StyledPage page(R"(<style>
      p:unknown { order: 1 } ::-moz-selection { order: 1 } ::selection { order: 1 }
      @contanier (width > 1px) {} @-moz-document x {} @import "late.css";
    </style><script type="application/json"></script>
    <script></script>)");
  EXPECT_THAT(page.warnings(), ElementsAre("test.html:2: invalid selector 'p:unknown'",
                                           "test.html:3: unknown rule '@contanier'",
                                           "test.html:3: invalid or misplaced rule '@import'",
                                           "test.html:5: scripts are not run"));
}

}  // namespace
}  // namespace askew::css
