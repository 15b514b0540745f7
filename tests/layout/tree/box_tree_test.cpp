// The rectangles are those that Chromium gives.

#include "tests/layout/cases.h"

namespace askew::layout {
namespace {

const std::string kTableParts = R"(<style>body { font-size: 0 } .row { display: table-row }
    .cell { display: table-cell; vertical-align: top }</style>)";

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

TEST(AnonymousTables, FormRoundStrayParts) {
  expect_boxes(kTableParts,
               {
                   {"rows share a table, and so their columns",
                    "<div class=row><div class=cell><i style='width: 50px'></i></div></div> <div "
                    "class=row><div class=cell></div><div id=t class=cell><i></i></div></div>",
                    {50, 10, 10, 10}},
                   {"a block between cells starts another table",
                    "<div class=cell><i></i></div><div></div><div id=t class=cell><i></i></div>",
                    {0, 10, 10, 10}},
                   {"cells in an inline box stay on its line",
                    "<i></i><span><span id=t class=cell><i></i></span></span>",
                    {10, 0, 10, 10}},
                   {"a stray caption is as wide as the cells' table",
                    "<div id=t style='display: table-caption; height: 5px'></div><div "
                    "class=cell><i style='width: 50px'></i></div>",
                    {0, 0, 50, 5}},
                   {"a stray column sizes the cell after it",
                    "<div style='display: table-column; width: 70px'></div><div id=t "
                    "class=cell><i></i></div>",
                    {0, 0, 70, 10}},
                   {"a row in a row gets a cell and a table",
                    "<div class=row><div class=cell><i></i></div><div class=row><div id=t "
                    "class=cell><i></i></div></div></div>",
                    {10, 0, 10, 10}},
                   {"a column group drops what is no column",
                    "<div id=t style='display: table'><div style='display: table-column-group'><i "
                    "style='width: 90px'></i></div><i></i></div>",
                    {0, 0, 10, 10}},
                   {"a column has no content",
                    "<div id=t style='display: table'><div style='display: table-column'><i "
                    "style='height: 90px'></i></div><i></i></div>",
                    {0, 0, 10, 10}},
                   {"preserved space between cells makes no cell",
                    "<div class=row style='white-space: pre; font: 20px Courier'> <div "
                    "class=cell><i></i></div> <div id=t class=cell><i></i></div></div>",
                    {10, 0, 10, 23}},
               });
}

TEST(AnonymousBlocks, HoldOnlyWhatTakesRoom) {
  expect_boxes(
      kTableParts,
      {
          {"space between blocks makes no line",
           "<div id=t style='font: 20px Courier'> <div></div> <div></div> </div>",
           {0, 0, 800, 0}},
          {"preserved space does",
           "<div id=t style='font: 20px Courier; white-space: pre'><div></div> <div></div></div>",
           {0, 0, 800, 23}},
          {"pre-line keeps a line feed",
           "<div id=t style='font: 20px Courier; white-space: pre-line'><div></div>\n<div></div> "
           "</div>",
           {0, 0, 800, 23}},
          {"a no-break space makes a line",
           "<div id=t style='font: 20px Courier'><div></div>&nbsp;<div></div></div>",
           {0, 0, 800, 23}},
          {"a leading block uses up the indent",
           "<div style='text-indent: 30px'><div></div><i id=t></i></div>",
           {0, 0, 10, 10}},
          {"an inline box covers the block inside it",
           "<span id=t><i></i><div style='height: 30px'></div><i></i></span>",
           {0, 10, 800, 30}},
          {"a block moves with its relative inline parent",
           "<span style='position: relative; left: 7px; top: 3px'><div id=t style='height: "
           "30px'></div></span>",
           {7, 3, 800, 30}},
          {"margins collapse between blocks in an inline box",
           "<span><div style='height: 5px; margin-bottom: 20px'></div> <div id=t style='height: "
           "5px; margin-top: 30px'></div></span>",
           {0, 35, 800, 5}},
      });
}

TEST(AnonymousItems, WrapEachRunOfText) {
  expect_boxes(
      kTableParts,
      {
          {"text is one flex item",
           "<div style='display: flex; gap: 5px; font: 20px Courier'>ab<i id=t></i></div>",
           {29.02, 0, 10, 10}},
          {"preserved space alone is none",
           "<div style='display: flex; gap: 5px; white-space: pre'> <i id=t></i></div>",
           {0, 0, 10, 10}},
          {"a line break stays inside the run",
           "<div style='display: grid; gap: 5px; font: 20px Courier'>a<br>b<i id=t></i></div>",
           {0, 51, 10, 10}},
          {"text joins across display: contents",
           "<div style='display: flex; gap: 5px; font: 20px Courier'>a<span style='display: "
           "contents'>b</span><i id=t></i></div>",
           {29.03, 0, 10, 10}},
          {"a float is an item like any other",
           "<div style='display: flex'><r></r><i id=t></i></div>",
           {100, 0, 10, 10}},
      });
}

TEST(BoxGeneration, LeavesOutWhatIsNotRendered) {
  expect_boxes(
      kTableParts,
      {
          {"display: contents hides an image",
           "<canvas style='display: contents'><i></i></canvas><i id=t></i>",
           {0, 0, 10, 10}},
          {"and a field",
           "<textarea style='display: contents; font: 20px Courier'>abc</textarea><i id=t></i>",
           {0, 0, 10, 10}},
          {"but shows a button's content",
           "<button style='display: contents'><i></i></button><i id=t></i>",
           {10, 0, 10, 10}},
          {"skipped content leaves its stated size",
           "<div id=t style='content-visibility: hidden; contain-intrinsic-size: "
           "30px'><l></l><i></i></div>",
           {0, 0, 800, 30}},
          {"a contained image forgets its own size",
           "<canvas id=t style='display: block; contain: size; contain-intrinsic-size: 30px "
           "20px'></canvas>",
           {0, 0, 30, 20}},
          {"only the first summary shows",
           "<details id=t><summary style='display: block; height: 10px'></summary><summary "
           "style='height: 20px'></summary></details>",
           {0, 0, 800, 10}},
          {"the summary goes first",
           "<details open><div style='height: 20px'></div><summary id=t style='display: block; "
           "height: 10px'></summary></details>",
           {0, 0, 800, 10}},
          {"the legend goes first",
           "<fieldset style='margin: 0; padding: 0'><div style='height: 20px'></div><legend id=t "
           "style='padding: 0'><i></i></legend></fieldset>",
           {2, 0, 10, 10}},
          {"a floated legend is ordinary content",
           "<fieldset style='margin: 0; padding: 0'><legend id=t style='float: left; padding: "
           "0'><i></i></legend></fieldset>",
           {2, 2, 10, 10}},
          {"a fieldset's grid keeps its tracks and gaps",
           "<fieldset style='margin: 0; padding: 0; display: grid; grid: auto / 50px 50px; gap: "
           "7px'><legend style='height: 30px'></legend><i></i><i id=t></i></fieldset>",
           {59, 30, 10, 10}},
          {"the body's direction places the body",
           "<body id=t dir=rtl style='width: 100px; height: 10px'>",
           {700, 0, 100, 10}},
          {"unless it is contained",
           "<body id=t dir=rtl style='width: 100px; height: 10px; contain: paint'>",
           {0, 0, 100, 10}},
      });
}

}  // namespace
}  // namespace askew::layout
