#include "tests/layout/cases.h"

namespace askew::layout {
namespace {

TEST(Replaced, Sizes) {
  expect_boxes({
      {"natural",
       R"(<canvas id=t width=200 height=100 style="display: block; margin: auto"></canvas>)",
       {300, 0, 200, 100}},
      {"a width gives the height",
       R"(<canvas id=t width=200 height=100 style="display: block; width: 50px"></canvas>)",
       {0, 0, 50, 25}},
      {"a height gives the width",
       R"(<canvas id=t width=200 height=100 style="display: block; height: 50px; padding:
          5px"></canvas>)",
       {0, 0, 110, 60}},
      {"max-height keeps the ratio",
       R"(<canvas id=t width=200 height=100 style="display: block; max-height: 50px"></canvas>)",
       {0, 0, 100, 50}},
      {"opposed limits break the ratio",
       R"(<canvas id=t width=200 height=100 style="display: block; max-width: 100px; min-height:
          80px"></canvas>)",
       {0, 0, 100, 80}},
      {"aspect-ratio replaces the natural one",
       R"(<canvas id=t width=200 height=100 style="display: block; aspect-ratio: 1"></canvas>)",
       {0, 0, 200, 200}},
      {"a frame has the default size",
       R"(<iframe id=t style="display: block"></iframe>)",
       {0, 0, 304, 154}},
      {"only a ratio fills the width",
       R"(<svg id=t viewBox="0 0 4 1" style="display: block"></svg>)",
       {0, 0, 800, 200}},
      {"a missing image keeps its attributes",
       R"(<img id=t src=gone.png width=30 height=20>)",
       {0, 0, 30, 20}},
  });
}

TEST(Replaced, ControlsHaveChromiumsSizes) {
  expect_boxes({
      // Versions 1 and 2 of Liberation Sans, the default, state different average widths.
      {"text field", R"(<input id=t style="font-family: DejaVu Sans">)", {0, 0, 179, 21}},
      {"short text field",
       R"(<input id=t size=5 placeholder="a long hint" style="font-family: DejaVu Sans">)",
       {0, 0, 74, 21}},
      {"checkbox", R"(<input id=t type=checkbox style="margin: 0">)", {0, 1, 13, 13}},
      {"range", R"(<input id=t type=range style="margin: 0">)", {0, 0, 129, 16}},
      {"colour", R"(<input id=t type=color>)", {0, 0, 50, 27}},
      {"submit button", R"(<input id=t type=submit>)", {0, 0, 57.484, 21}},
      {"empty button", R"(<button id=t></button>)", {0, 11, 16, 6}},
      {"a button centres its content",
       R"(<button style="width: 100px; height: 50px; font-size: 0"><i id=t></i></button>)",
       {45, 20, 10, 10}},
      {"select", R"(<select id=t><option>Hello</select>)", {0, 0, 53, 19}},
      {"a menu makes room for capitals",
       R"(<select id=t style="text-transform: capitalize"><option>www www www</select>)",
       {0, 0, 125, 19}},
      {"textarea", R"(<textarea id=t cols=10 rows=5></textarea>)", {0, 0, 102, 81}},
      {"progress", R"(<progress id=t style="display: block"></progress>)", {0, 0, 160, 16}},
      {"file", R"(<input id=t type=file>)", {0, 0, 253, 21}},
      {"date", R"(<input id=t type=date style="display: block">)", {0, 0, 125.328, 21.328}},
      {"time", R"(<input id=t type=time style="display: block">)", {0, 0, 104, 24}},
      {"list box",
       R"(<select id=t multiple style="display: block"><optgroup label=Group><option>One)",
       {0, 0, 49.203, 70}},
      {"a group indents a menu's options",
       R"(<select id=t><optgroup label=G><option>One</select>)",
       {0, 0, 63, 19}},
      {"a textarea stands on the baseline",
       R"(<textarea></textarea><i id=t style="vertical-align: baseline"></i>)",
       {182, 26, 10, 10}},
      {"a slider is as tall as its thumb",
       R"(<style>::-webkit-slider-thumb { appearance: none; height: 24px }</style>
          <input id=t type=range style="appearance: none">)",
       {2, 2, 129, 24}},
      {"field-sizing",
       "<textarea id=t style='field-sizing: content; width: 50px'>a\nb\nc</textarea>",
       {0, 0, 56, 51}},
  });
}

}  // namespace
}  // namespace askew::layout
