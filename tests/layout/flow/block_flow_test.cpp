#include "tests/layout/cases.h"

namespace askew::layout {
namespace {

TEST(BlockFlow, Widths) {
  expect_boxes({
      {"auto margins centre",
       R"(<div id=t style="width: 200px; margin: auto; height: 10px"></div>)",
       {300, 0, 200, 10}},
      {"max-width, then auto margins",
       R"(<div id=t style="max-width: 100px; margin-left: auto; height: 10px"></div>)",
       {700, 0, 100, 10}},
      {"min-width beats max-width",
       R"(<div id=t style="min-width: 300px; max-width: 100px; height: 10px"></div>)",
       {0, 0, 300, 10}},
      {"too wide in rtl overflows to the left",
       R"(<div style="direction: rtl"><div id=t style="width: 900px; margin: auto; height:
          10px"></div></div>)",
       {-100, 0, 900, 10}},
      {"center moves blocks",
       R"(<center><div id=t style="width: 100px; height: 10px"></div></center>)",
       {350, 0, 100, 10}},
      {"justify-self fits the content",
       R"(<div id=t style="justify-self: end; height: 10px"><i></i></div>)",
       {790, 0, 10, 10}},
      {"min-content",
       R"(<div id=t style="width: min-content; font-size: 0"><i></i> <i></i></div>)",
       {0, 0, 10, 20}},
      {"floats add up in max-content",
       R"(<div id=t style="float: left"><l></l><r></r><l style="clear: both"></l></div>)",
       {0, 0, 200, 100}},
      {"size containment ignores the content",
       R"(<div id=t style="contain: size; float: left; padding: 5px"><l></l></div>)",
       {0, 0, 10, 10}},
  });
}

TEST(BlockFlow, Heights) {
  expect_boxes({
      {"a percentage of an auto height is auto",
       R"(<div><div id=t style="height: 50%"><div style="height: 10px"></div></div></div>)",
       {0, 0, 800, 10}},
      {"a percentage passes through an anonymous block",
       R"(<div style="height: 200px"><i id=t style="height: 50%"></i><div></div></div>)",
       {0, 0, 10, 100}},
      {"aspect-ratio gives the height",
       R"(<div id=t style="width: 100px; aspect-ratio: 2"></div>)",
       {0, 0, 100, 50}},
      {"aspect-ratio gives the width",
       R"(<div id=t style="height: 100px; aspect-ratio: 2"></div>)",
       {0, 0, 200, 100}},
      {"content outgrows the ratio",
       R"(<div id=t style="width: 100px; aspect-ratio: 2"><div style="height: 80px"></div></div>)",
       {0, 0, 100, 80}},
      {"align-content centres",
       R"(<div style="height: 100px; align-content: center"><div id=t style="height:
          10px"></div></div>)",
       {0, 45, 800, 10}},
  });
}

TEST(BlockFlow, Margins) {
  expect_boxes({
      {"a child collapses with its parent",
       R"(<div id=t style="margin-top: 10px"><div style="margin-top: 30px; height:
          10px"></div></div>)",
       {0, 30, 800, 10}},
      {"positive and negative add",
       R"(<div style="margin-bottom: 30px; height: 10px"></div><div id=t style="margin-top:
          -10px; height: 10px"></div>)",
       {0, 30, 800, 10}},
      {"padding keeps the last margin inside",
       R"(<div id=t style="padding-bottom: 1px"><div style="margin-bottom: 20px; height:
          10px"></div></div>)",
       {0, 0, 800, 31}},
      {"an empty block sits below its own top margin",
       R"(<div style="height: 10px"></div><div id=t style="margin: 10px 0 30px"></div>)",
       {0, 20, 800, 0}},
      {"an empty line keeps nothing apart",
       R"(<div style="margin-bottom: 20px; height: 10px"></div><span></span><div id=t
          style="margin-top: 20px; height: 10px"></div>)",
       {0, 30, 800, 10}},
      {"through a block inside an inline",
       R"(<div style="margin-bottom: 20px; height: 10px"></div><span><div id=t
          style="margin-top: 30px; height: 10px"></div></span>)",
       {0, 40, 800, 10}},
  });
}

TEST(BlockFlow, Floats) {
  expect_boxes({
      {"a float moves with the margins after it",
       R"(<div><l id=t></l><div style="margin-top: 40px; height: 10px"></div></div>)",
       {0, 40, 100, 50}},
      {"a float goes below the margins before it",
       R"(<div style="margin-bottom: 20px; height: 10px"></div><r id=t></r>)",
       {700, 30, 100, 50}},
      {"a float drops to where it fits",
       R"(<div style="width: 250px"><l></l><r style="height: 20px"></r><l id=t></l></div>)",
       {100, 20, 100, 50}},
      {"a formatting context holds its floats",
       R"(<div id=t style="display: flow-root"><l></l></div>)",
       {0, 0, 800, 50}},
      {"a float that fits shares its line",
       R"(<div class=tight><i id=t></i><l></l></div>)",
       {100, 0, 10, 10}},
      {"a float that does not goes below the line",
       R"(<div class=tight style="width: 105px"><i></i><l id=t></l></div>)",
       {0, 10, 100, 50}},
      {"a float with no height narrows only what spans it",
       R"(<l style="width: 10px; height: 30px"></l><l style="clear: left; height: 0"></l>
          <div id=t style="overflow: hidden; height: 50px"></div>)",
       {100, 0, 700, 50}},
      {"floats stack in a container with no width",
       R"(<div style="width: 0"><l></l><l id=t></l></div>)",
       {0, 50, 100, 50}},
      {"a float that must clear goes below its line",
       R"(<div class=tight><l style="height: 5px"></l><i></i><l id=t style="clear: left"></l></div>)",
       {0, 10, 100, 50}},
      {"a break clears",
       R"(<div class=tight><l></l><br clear=all><i id=t></i></div>)",
       {0, 50, 10, 10}},
  });
}

TEST(BlockFlow, Clearance) {
  expect_boxes({
      {"a margin that is enough needs none",
       R"(<div style="height: 10px"></div><l></l><div id=t style="clear: left; margin-top: 70px;
          height: 10px"></div>)",
       {0, 80, 800, 10}},
      {"a float that would follow the margin forces it",
       R"(<div><l></l><div id=t style="clear: left; margin-top: 70px; height: 10px"></div></div>)",
       {0, 50, 800, 10}},
      {"the other side is not cleared",
       R"(<r></r><div id=t style="clear: left; height: 10px"></div>)",
       {0, 0, 800, 10}},
      {"an empty cleared block holds its parent open",
       R"(<div id=t><l></l><div style="clear: both; margin: 10px 0 30px"></div></div>)",
       {0, 0, 800, 70}},
  });
}

TEST(BlockFlow, FormattingContextsBesideFloats) {
  expect_boxes({
      {"an auto width narrows",
       R"(<l></l><r></r><div id=t style="overflow: hidden; height: 10px"></div>)",
       {100, 0, 600, 10}},
      {"a fixed width drops below",
       R"(<l></l><div id=t style="overflow: hidden; width: 750px; height: 10px"></div>)",
       {0, 50, 750, 10}},
      {"auto margins centre in what is left",
       R"(<l></l><div id=t style="overflow: hidden; width: 100px; margin: auto; height:
          10px"></div>)",
       {400, 0, 100, 10}},
      {"the margin of a dropped box leaves the float behind",
       R"(<div><l id=t></l><div style="overflow: hidden; width: 750px; margin-top: 200px;
          height: 10px"></div></div>)",
       {0, 0, 100, 50}},
  });
}

TEST(BlockFlow, QuirksModeFillsTheViewportAndDropsDefaultMargins) {
  const auto page = testing::load_as(R"(<body><p>text</p><div><div id=t style="height: 50%">)");
  EXPECT_TRUE(testing::near(page.bounding_rect("body"), {8, 8, 784, 584}));
  EXPECT_EQ(page.bounding_rect("p").y, 8);
  EXPECT_EQ(page.bounding_rect("#t").height, 292);
}

TEST(BlockFlow, DeepNestingOfEveryKindEnds) {
  for (const std::string style : {"float: left", "display: inline-block", "display: table-cell",
                                  "display: flex", "display: grid", "position: absolute"}) {
    std::string html = "<style>div { padding-left: 1px; " + style + " }</style>";
    for (int depth = 0; depth < 500; ++depth) html += "<div>";
    EXPECT_EQ(testing::load(html + "<p id=t>").bounding_rect("#t").x, 500) << style;
  }
}

TEST(BlockFlow, HugeLengthsLeaveEarlierBoxesAlone) {
  const auto page = testing::load(R"(<style>
      p { margin: 1e30px -1e30px; padding: 1e30px; width: 1e30px; height: calc(infinity * 1px) }</style>
      <div id=t style="height: 10px"></div><p><p style="float: left"><p style="float: right">
      <p style="overflow: hidden">text<p style="clear: both">)");
  EXPECT_TRUE(testing::near(page.bounding_rect("#t"), {0, 0, 800, 10}));
}

}  // namespace
}  // namespace askew::layout
