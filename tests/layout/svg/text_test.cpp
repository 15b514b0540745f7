// The rectangles are those that Chromium gives. A character is 12px wide, and reaches 17px above
// its baseline and 6px below.

#include "tests/layout/svg/svg_cases.h"

namespace askew::layout {
namespace {

TEST(SvgText, PlacesEachCharacter) {
  expect_svg_boxes({
      {"an inner position outranks the outer list",
       "<text x='10 20 30' y=50>a<tspan id=t x=100>b</tspan>c</text>",
       {100, 33, 12, 23}},
      {"the outer list goes on after it",
       "<text x='10 20 70' y=50>a<tspan x=100>b</tspan><tspan id=t>c</tspan></text>",
       {70, 33, 12, 23}},
      {"a collapsed space takes no position",
       "<text x='10 20 70' y=50> a  <tspan id=t>b</tspan></text>",
       {70, 33, 12, 23}},
      {"a hidden span takes none",
       "<text x='10 70' y=50>a<tspan display=none>x</tspan><tspan id=t>b</tspan></text>",
       {70, 33, 12, 23}},
      {"an invisible one keeps its room",
       "<text y=50><tspan visibility=hidden>a</tspan><tspan id=t>b</tspan></text>",
       {12, 33, 12, 23}},
      {"a shift lasts past its span",
       "<text y=50><tspan dx=5 dy=7>a</tspan><tspan id=t>b</tspan></text>",
       {17, 40, 12, 23}},
      {"percentages are of the viewport",
       "<text id=t x=10% y=50% dx=1% dy=1%>a</text>",
       {44, 85, 12, 23}},
      {"the last angle repeats",
       "<text x=50 y=50 rotate='0 90'>ab<tspan id=t>c</tspan></text>",
       {68, 50, 23, 12}},
      {"spacing",
       "<text y=50 letter-spacing=3 word-spacing=10>a <tspan id=t "
       "letter-spacing=0>b</tspan></text>",
       {40, 33, 12, 23}},
      {"a link is a span", "<text y=50>a<a id=t>b</a></text>", {12, 33, 12, 23}},
      {"a title is not text", "<text id=t y=50>a<title>bcd</title></text>", {0, 33, 12, 23}},
      {"a line feed is a space",
       "<text id=t y=50 style='white-space: pre'>a\n b</text>",
       {0, 33, 48, 23}},
      {"each chunk is anchored alone",
       "<text x='100 200' y=50 text-anchor=middle>a<tspan id=t>bcd</tspan></text>",
       {182, 33, 36, 23}},
      {"right-to-left text starts at its right",
       "<text id=t x=100 y=50 direction=rtl>abc</text>",
       {64, 33, 36, 23}},
      {"and ends at its left",
       "<text id=t x=100 y=50 direction=rtl text-anchor=end>abc</text>",
       {100, 33, 36, 23}},
      {"a fitted text is anchored at its new length",
       "<text x=200 y=50 textLength=100 text-anchor=end><tspan id=t>a</tspan>b</text>",
       {100, 33, 12, 23}},
      {"a character outside the first plane takes one position",
       "<text x='10 50 90' y=50>𝔸<tspan id=t>b</tspan></text>",
       {50, 33, 12, 23}},
  });
}

TEST(SvgText, HangsFromItsBaseline) {
  expect_svg_boxes({
      {"middle", "<text id=t y=50 dominant-baseline=middle>a</text>", {0, 38.3, 12, 23}},
      {"hanging", "<text id=t y=50 dominant-baseline=hanging>a</text>", {0, 46.6, 12, 23}},
      {"mathematical",
       "<text id=t y=50 dominant-baseline=mathematical>a</text>",
       {0, 41.5, 12, 23}},
      {"ideographic", "<text id=t y=50 dominant-baseline=ideographic>a</text>", {0, 27, 12, 23}},
      {"text-before-edge",
       "<text id=t y=50 dominant-baseline=text-before-edge>a</text>",
       {0, 50, 12, 23}},
      {"text-after-edge",
       "<text id=t y=50 dominant-baseline=text-after-edge>a</text>",
       {0, 27, 12, 23}},
      {"a span aligns by itself",
       "<text y=50>a<tspan id=t alignment-baseline=text-before-edge>b</tspan></text>",
       {12, 50, 12, 23}},
      {"nested shifts add up",
       "<text y=50><tspan baseline-shift=5><tspan id=t baseline-shift=50%>a</tspan></tspan></text>",
       {0, 18, 12, 23}},
      {"a shift ends with its span",
       "<text y=50><tspan baseline-shift=5>a</tspan><tspan id=t>b</tspan></text>",
       {12, 33, 12, 23}},
      {"metrics are rounded as they are seen",
       "<svg viewBox='0 0 40 20'><text id=t y=5 font-size=2>a</text></svg>",
       {0, 33, 12, 23}},
      {"upright letters",
       "<text id=t x=50 y=10 style='writing-mode: vertical-rl; text-orientation: "
       "upright'>ab</text>",
       {38.5, 10, 23, 46}},
  });
}

TEST(SvgText, FollowsItsPath) {
  expect_svg_boxes({
      {"from an offset",
       "<path id=p d='M0 50h200' /><text id=t><textPath href=#p "
       "startOffset=30>ab</textPath></text>",
       {30, 33, 24, 23}},
      {"in the path's own length",
       "<path id=p d='M0 50h200' pathLength=10 /><text id=t><textPath href=#p "
       "startOffset=5>ab</textPath></text>",
       {100, 33, 24, 23}},
      {"anchored at the offset",
       "<path id=p d='M0 50h200' /><text id=t text-anchor=middle><textPath href=#p "
       "startOffset=50%>ab</textPath></text>",
       {88, 33, 24, 23}},
      {"through the path's transform",
       "<path id=p d='M0 50h200' transform='translate(10 20)' /><text id=t><textPath "
       "href=#p>ab</textPath></text>",
       {10, 53, 24, 23}},
      {"dy moves it off the path",
       "<path id=p d='M0 50h200' /><text><textPath href=#p><tspan id=t "
       "dy=-10>ab</tspan></textPath></text>",
       {0, 23, 24, 23}},
      {"backwards is upside down",
       "<path id=p d='M200 50H0' /><text id=t><textPath href=#p>ab</textPath></text>",
       {176, 44, 24, 23}},
  });
}

TEST(SvgText, LeavesOutWhatIsOffItsPath) {
  expect_same_svg({
      {"before the start",
       "<path id=p d='M0 50h200' /><text><textPath href=#p startOffset=-12>abc</textPath></text>",
       "<path id=p d='M0 50h200' /><text><textPath href=#p "
       "startOffset=-12>&nbsp;bc</textPath></text>"},
      {"with no path at all", "<text x=10 y=50>a<textPath href=#none>bcd</textPath></text>",
       "<text x=10 y=50>a</text>"},
  });
}

}  // namespace
}  // namespace askew::layout
