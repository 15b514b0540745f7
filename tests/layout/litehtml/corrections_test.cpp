// One case for each rule of block flow that askew keeps from litehtml. Each runs on litehtml alone,
// where it must go wrong, and on askew.

#include <gtest/gtest.h>
#include <litehtml/litehtml.h>

#include <string>

#include "layout/litehtml/host.h"
#include "tests/support/test_page.h"

namespace askew::layout {
namespace {

using testing::load;
using testing::near;

// The box of #t, which has no border or padding, in a page that is 800px wide.
Rect on_litehtml_alone(const std::string& html) {
  const Host host;
  litehtml::context context;
  context.load_master_stylesheet("html, body, div { display: block } head { display: none }");
  const auto document =
      litehtml::document::createFromUTF8(html.c_str(), &host.container(), &context);
  document->render(800);
  const litehtml::position box = document->root()->select_one("#t")->get_placement();
  return {1.0 * box.x, 1.0 * box.y, 1.0 * box.width, 1.0 * box.height};
}

void expect_corrected(const std::string& html, const Rect& right) {
  EXPECT_FALSE(near(on_litehtml_alone(html), right)) << "litehtml no longer has this fault";
  EXPECT_TRUE(near(load(html).bounding_rect("#t"), right));
}

TEST(Host, KeepsFractionsOfAPixel) {
  expect_corrected(R"(<div style="height: 10.5px"></div><div id=t style="height: 1.25px"></div>)",
                   {0, 10.5, 800, 1.25});
}

TEST(BlockElement, AppliesMaxHeight) {
  expect_corrected(R"(<div id=t style="height: 50px; max-height: 20px"></div>)", {0, 0, 800, 20});
}

TEST(BlockElement, TakesPercentagesOfTheContainingBlock) {
  expect_corrected(R"(<div style="width: 50%"><div style="width: 50%">
      <div id=t style="width: 50%; height: 10px"></div></div></div>)",
                   {0, 0, 100, 10});
}

TEST(BlockElement, CountsBordersInABorderBoxHeight) {
  expect_corrected(R"(<div style="box-sizing: border-box; height: 50px; padding: 10px"></div>
      <div id=t style="height: 10px"></div>)",
                   {0, 50, 800, 10});
}

TEST(MarginChain, CollapsesNegativeMargins) {
  expect_corrected(R"(<div style="height: 50px; margin-bottom: -10px"></div>
      <div id=t style="height: 10px; margin-top: -20px"></div>)",
                   {0, 30, 800, 10});
}

TEST(MarginChain, CollapsesThroughAnEmptyBlock) {
  expect_corrected(R"(<div style="height: 10px"></div><div style="margin: 20px 0 30px"></div>
      <div id=t style="height: 10px"></div>)",
                   {0, 40, 800, 10});
}

TEST(MarginChain, StopsAtAFormattingContext) {
  expect_corrected(R"(<div id=t style="overflow: hidden">
      <div style="height: 10px; margin: 20px 0"></div></div>)",
                   {0, 0, 800, 50});
}

TEST(MarginChain, StopsAtADefiniteHeight) {
  expect_corrected(
      R"(<div style="height: 50px"><div style="height: 10px; margin-bottom: 20px"></div>
      </div><div id=t style="height: 10px"></div>)",
      {0, 50, 800, 10});
}

TEST(MarginChain, CountsTheMarginTowardsClearance) {
  expect_corrected(R"(<div style="padding-top: 1px">
      <div style="float: left; width: 50px; height: 50px"></div>
      <div id=t style="clear: left; height: 10px; margin-top: 20px"></div></div>)",
                   {0, 51, 800, 10});
}

TEST(Floats, NeverRiseAboveAnEarlierFloat) {
  expect_corrected(R"(<div style="float: left; width: 500px; height: 20px"></div>
      <div style="float: left; width: 500px; height: 20px"></div>
      <div id=t style="float: right; width: 100px; height: 10px"></div>)",
                   {700, 20, 100, 10});
}

TEST(FloatBands, SeeAFloatThatStartsLowerDown) {
  expect_corrected(R"(<div style="float: left; width: 100px; height: 20px"></div>
      <div style="float: left; clear: left; width: 300px; height: 20px"></div>
      <div id=t style="overflow: hidden; height: 30px"></div>)",
                   {300, 0, 500, 30});
}

TEST(BesideFloats, LetsAMarginLieUnderAFloat) {
  expect_corrected(R"(<div style="float: left; width: 100px; height: 20px"></div>
      <div id=t style="overflow: hidden; height: 10px; margin-left: 60px"></div>)",
                   {100, 0, 700, 10});
}

TEST(Lines, MoveBelowAFloatThatTheirLowerPartWouldHit) {
  expect_corrected(R"(<div style="font-size: 0">
      <div style="float: left; width: 100px; height: 20px"></div>
      <div style="float: left; clear: left; width: 700px; height: 20px"></div>
      <div id=t style="display: inline-block; width: 200px; height: 30px"></div></div>)",
                   {0, 40, 200, 30});
}

}  // namespace
}  // namespace askew::layout
