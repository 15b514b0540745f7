#include "tests/layout/cases.h"

namespace askew::layout {
namespace {

TEST(Positioned, Relative) {
  expect_boxes({
      {"left beats right",
       R"(<div id=t style="position: relative; left: 5px; right: 9px; bottom: 3px; width: 20px;
          height: 10px"></div>)",
       {5, -3, 20, 10}},
      {"right beats left in rtl",
       R"(<div style="direction: rtl"><div id=t style="position: relative; left: 5px; right:
          9px; width: 20px; height: 10px"></div></div>)",
       {771, 0, 20, 10}},
      {"percentages",
       R"(<div style="position: relative; width: 200px; height: 100px"><div id=t
          style="position: relative; left: 10%; top: 50%; width: 20px; height:
          10px"></div></div>)",
       {20, 50, 20, 10}},
      {"a percentage of an auto height is auto",
       R"(<div><div id=t style="position: relative; top: 50%; width: 20px; height:
          10px"></div></div>)",
       {0, 0, 20, 10}},
      {"a row takes a percentage of its group's specified height",
       R"(<table style="border-spacing: 0"><tbody style="height: 40px">
          <tr id=t style="position: relative; top: 50%"><td style="width: 18px"></table>)",
       {0, 20, 20, 40}},
      {"an inline carries the block inside it",
       R"(<span style="position: relative; left: 7px"><div id=t style="width: 20px; height:
          10px"></div></span>)",
       {7, 0, 20, 10}},
  });
}

TEST(Positioned, Insets) {
  expect_boxes({
      {"from the padding box",
       R"(<div style="position: relative; width: 200px; height: 100px; padding: 5px; border: 3px
          solid"><div id=t style="position: absolute; right: 0; bottom: 0; width: 20px; height:
          10px"></div></div>)",
       {193, 103, 20, 10}},
      {"both sides stretch",
       R"(<div style="position: relative; width: 200px; height: 100px"><div id=t
          style="position: absolute; inset: 10px 20px"></div></div>)",
       {20, 10, 160, 80}},
      {"auto margins centre",
       R"(<div style="position: relative; width: 200px; height: 100px"><div id=t
          style="position: absolute; inset: 0; margin: auto; width: 20px; height:
          10px"></div></div>)",
       {90, 45, 20, 10}},
      {"too big is centred only vertically",
       R"(<div style="position: relative; width: 200px; height: 100px"><div id=t
          style="position: absolute; inset: 0; margin: auto; width: 300px; height:
          200px"></div></div>)",
       {0, -50, 300, 200}},
      {"over-constrained in rtl ignores left",
       R"(<div style="position: relative; width: 200px; height: 100px; direction: rtl"><div id=t
          style="position: absolute; inset: 0; width: 20px; height: 10px"></div></div>)",
       {180, 0, 20, 10}},
      {"a replaced box keeps its size",
       R"(<div style="position: relative; width: 200px; height: 100px"><canvas id=t width=30
          height=20 style="position: absolute; inset: 0"></canvas></div>)",
       {0, 0, 30, 20}},
      {"shrink to fit what the inset leaves",
       R"(<div style="position: relative; width: 200px; height: 100px"><div id=t
          style="position: absolute; left: 50px"><l></l><l></l></div></div>)",
       {50, 0, 150, 100}},
      {"self-alignment",
       R"(<div style="position: relative; width: 200px; height: 100px"><div id=t
          style="position: absolute; inset: 0; place-self: end center; width: 20px; height:
          10px"></div></div>)",
       {90, 90, 20, 10}},
      {"fixed ignores a positioned ancestor",
       R"(<div style="position: relative; width: 200px; height: 100px"><div id=t
          style="position: fixed; right: 0; bottom: 0; width: 20px; height: 10px"></div></div>)",
       {780, 590, 20, 10}},
  });
}

TEST(Positioned, StaticPosition) {
  expect_boxes({
      {"below the margin before it",
       R"(<div style="margin-bottom: 20px; height: 10px"></div><div id=t style="position:
          absolute; width: 20px; height: 10px"></div>)",
       {0, 30, 20, 10}},
      {"at the right in rtl",
       R"(<div style="direction: rtl"><div id=t style="position: absolute; width: 20px; height:
          10px"></div></div>)",
       {780, 0, 20, 10}},
      {"an inline follows text-align",
       R"(<div style="text-align: center"><span id=t style="position: absolute; width: 20px;
          height: 10px"></span></div>)",
       {400, 0, 20, 10}},
      {"an inline starts beside a float",
       R"(<l></l><span id=t style="position: absolute; width: 20px; height: 10px"></span>)",
       {100, 0, 20, 10}},
  });
}

TEST(Positioned, ContainingBlocks) {
  expect_boxes({
      {"an inline box",
       R"(<div class=tight><i></i><span style="position: relative"><i></i><i></i><b id=t
          style="position: absolute; left: 0; right: 0; top: 0; height: 10px"></b></span></div>)",
       {10, 0, 20, 10}},
      {"a grid area",
       R"(<div style="position: relative; width: 200px; height: 100px; display: grid;
          grid-template: 30px 1fr / 50px 1fr"><div id=t style="position: absolute; grid-area: 2
          / 2; inset: 0"></div></div>)",
       {50, 30, 150, 70}},
  });
}

}  // namespace
}  // namespace askew::layout
