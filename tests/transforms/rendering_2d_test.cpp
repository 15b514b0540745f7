#include "browser/page/page.h"
#include "tests/support/test_page.h"

namespace askew::transforms {
namespace {

using namespace askew::testing;

TestPage boxes(const std::string& html) {
  return load("<style>div { width: 100px; height: 100px }</style>" + html);
}

Rect rect_with(const std::string& declarations) {
  return boxes("<div id=a style='" + declarations + "'>").bounding_rect("#a");
}

TEST(Transform, MovesTheBoxButNotWhatFollows) {
  const auto page = boxes("<div id=a style='transform: translate(100px, 100px)'></div><div id=b>");
  EXPECT_EQ(page.bounding_rect("#a"), (Rect{100, 100, 100, 100}));
  EXPECT_EQ(page.bounding_rect("#b"), (Rect{0, 100, 100, 100}));
}

TEST(Transform, TurnsAboutTheOrigin) {
  EXPECT_TRUE(near(rect_with("transform-origin: 50px 50px; transform: rotate(45deg)"),
                   {-20.71, -20.71, 141.42, 141.42}));
  EXPECT_EQ(rect_with("transform-origin: right bottom; transform: rotate(90deg)"),
            (Rect{100, 0, 100, 100}));
}

TEST(Transform, AListAppliesFromTheOutsideIn) {
  EXPECT_TRUE(near(rect_with("transform: translate(80px, 80px) scale(1.5, 1.5) rotate(45deg)"),
                   {23.93, 23.93, 212.13, 212.13}));
}

TEST(Transform, IndividualPropertiesComeFirstInAFixedOrder) {
  EXPECT_EQ(rect_with("transform: translateX(10px); scale: 2 1; rotate: 90deg; translate: 100px"),
            (Rect{100, -30, 100, 200}));
}

TEST(Transform, PercentagesAndTheOriginUseTheReferenceBox) {
  const std::string box = "padding-left: 100px; transform-origin: 0 0;";
  EXPECT_EQ(rect_with(box + "translate: 50%").x, 100);
  EXPECT_EQ(rect_with(box + "translate: 50%; transform-box: content-box").x, 50);
  EXPECT_EQ(rect_with(box + "scale: 2; transform-box: fill-box").x, -100);
}

TEST(Transform, TakesAliasesAnyCaseAnyUnitAndVariables) {
  EXPECT_EQ(
      rect_with("--t: 0.25TURN; -WEBKIT-Transform: TranslateX(calc(1in + 4%)) ROTATE(var(--t))"),
      (Rect{100, 0, 100, 100}));
}

TEST(Transform, AnInvalidDeclarationLeavesTheEarlierOne) {
  EXPECT_EQ(rect_with("transform: scale(2); transform: scale(3) rotate(45)").width, 200);
}

TEST(Transform, DoesNotApplyToPlainInlinesOrColumns) {
  const auto page = load(R"(<style>span, b, col { translate: 50px }</style>
    <p><span>a</span><p><b style="display: inline-block">b</b>
    <table cellspacing=0><col><tr><td>c</table>)");
  EXPECT_EQ(page.bounding_rect("span").x, 0);
  EXPECT_EQ(page.bounding_rect("b").x, 50);
  EXPECT_EQ(page.bounding_rect("td").x, 0);
}

TEST(Transform, AppliesToTheTableWrapperRowsCellsAndCaptions) {
  const auto page = load(R"(<table cellspacing=0 style="translate: 1px">
    <caption style="translate: 20px">a<tbody style="translate: 2px"><tr style="translate: 4px">
    <td style="translate: 8px">b</table>)");
  EXPECT_EQ(page.bounding_rect("caption").x, 21);
  EXPECT_EQ(page.bounding_rect("td").x, 15);
}

TEST(Transform, ASingularMatrixDrawsAndHitsNothing) {
  for (const std::string function : {"scale(0)", "matrix(1, 1, 1, 1, 0, 0)", "scaleZ(0)"}) {
    const auto page = boxes("<div id=a style='background: red; transform: " + function + "'>text");
    EXPECT_EQ(page.pixel(50, 50), kWhite) << function;
    EXPECT_EQ(page.id_at(50, 50), "body") << function;
  }
}

TEST(Transform, TheLayoutOffsetIsRoundedButNotTheMatrix) {
  const auto page = boxes("<div style='margin-left: 10.4px; background: black; scale: 1.01'>");
  EXPECT_TRUE(near(page.pixel(9, 50), {128, 128, 128}));
  EXPECT_EQ(page.pixel(10, 50), kBlack);
}

TEST(StackingContext, ATransformLiftsABoxAndTrapsItsDescendants) {
  const auto page = boxes(R"(
    <div style="transform: scale(1);"><div style="position: relative; z-index: 9; background: red">
    </div></div>
    <div id=over style="position: absolute; top: 0; width: 50px; background: lime"></div>
    <div style="margin-top: -100px; background: blue"></div>)");
  EXPECT_EQ(page.pixel(25, 50), kLime);
  EXPECT_EQ(page.id_at(25, 50), "over");
  EXPECT_EQ(page.pixel(75, 50), kRed);
}

TEST(StackingContext, PaintsInTheOrderOfCss2) {
  const auto page = load(R"(<style>div { height: 10px }</style>
    <div style="position: absolute; width: 10px; background: black"></div>
    <div style="position: absolute; z-index: -1; width: 50px; background: red"></div>
    <div style="float: left; width: 30px; margin-right: -30px; background: blue"></div>
    <div style="width: 40px; background: yellow; line-height: 0"><div
      style="display: inline-block; vertical-align: top; width: 20px; background: lime">)");
  const std::vector<Rgb> expected{kBlack, kLime, kBlue, kYellow, kRed};
  for (int i = 0; i < 5; ++i) EXPECT_EQ(page.pixel(i * 10 + 5, 5), expected[i]) << i;
}

TEST(ContainingBlock, ThesePropertiesHoldFixedDescendants) {
  for (const std::string declaration :
       {"transform: scale(1)", "translate: 0", "rotate: 0deg", "scale: 1", "perspective: 9px",
        "transform-style: preserve-3d", "will-change: transform", "filter: blur(0)",
        "contain: paint"}) {
    const auto page = boxes("<div style='margin-left: 50px;" + declaration +
                            "'><div id=pin style='position: fixed; right: 0; width: 20%'>");
    EXPECT_EQ(page.bounding_rect("#pin"), (Rect{130, 0, 20, 100})) << declaration;
  }
}

TEST(Clip, SkipsDescendantsWhoseContainingBlockIsOutside) {
  const auto page = boxes(R"(<div style="overflow: hidden"><div style="isolation: isolate">
    <div style="position: absolute; left: 100px; width: 50px; background: lime"></div>
    <div style="translate: 150px; background: red">)");
  EXPECT_EQ(page.pixel(125, 50), kLime);
  EXPECT_EQ(page.pixel(175, 50), kWhite);
  EXPECT_EQ(page.id_at(175, 50), "body");
}

TEST(Clip, BelongsToTheSpaceOfTheBoxThatClips) {
  const std::string place = "<div style='margin: 100px; background: lime;";
  EXPECT_TRUE(looks_like(
      boxes(place + "height: 50px; overflow: hidden; transform-origin: 0 0; rotate: 90deg'>"
                    "<div style='background: lime; scale: 3'>"),
      boxes(place + "margin-left: 50px; width: 50px'>")));
}

TEST(Clip, ClipPathStopsPaintAndPointer) {
  const auto page = boxes("<div id=a style='background: lime; clip-path: circle(40%)'>");
  EXPECT_EQ(page.pixel(50, 12), kLime);
  EXPECT_EQ(page.pixel(15, 15), kWhite);
  EXPECT_EQ(page.id_at(15, 15), "body");
}

TEST(Background, FixedActsAsScrollUnderATransform) {
  const std::string box =
      "<div style='background: linear-gradient(90deg, lime 50%, blue 50%) fixed;";
  EXPECT_EQ(boxes(box + "'>").pixel(75, 50), kLime);
  EXPECT_EQ(boxes(box + "transform: scale(1)'>").pixel(75, 50), kBlue);
}

TEST(Background, TheCanvasIsNotTransformedWithTheRoot) {
  const auto page = boxes(R"(<style>html { background: linear-gradient(90deg, lime 50%, blue 50%);
    scale: -1 1 }</style><div style="background: red">)");
  EXPECT_EQ(page.pixel(50, 50), kLime);
  EXPECT_EQ(page.pixel(750, 50), kRed);
}

TEST(Effects, OpacityFadesAGroupAsOnePicture) {
  const auto page = boxes(R"(<div style="opacity: 0.5; background: red; rotate: 90deg">
    <div style="background: blue">)");
  EXPECT_TRUE(near(page.pixel(50, 50), {127, 127, 255}));
}

TEST(Effects, BlendingStopsAtTheStackingContext) {
  const std::string blended = "<div style='background: blue; mix-blend-mode: difference'>";
  EXPECT_EQ(boxes("<div style='background: red'>" + blended).pixel(5, 5), (Rgb{255, 0, 255}));
  EXPECT_EQ(boxes("<div style='background: red'><div style='scale: 1'>" + blended).pixel(5, 5),
            kBlue);
}

Rect scroll_range(const TestPage& page, std::size_t scroller) {
  return page.page().scene().scrollers.at(scroller).range;
}

TEST(ScrollableOverflow, TakesInTransformedBoxes) {
  EXPECT_EQ(scroll_range(boxes("<div style='translate: 900px 1000px'>"), 0),
            (Rect{0, 0, 200, 500}));
  const auto inner = boxes("<div style='overflow: auto'><div style='scale: 3'>");
  EXPECT_EQ(scroll_range(inner, 1), (Rect{0, 0, 100, 100}));
  EXPECT_EQ(scroll_range(inner, 0), Rect{});
}

TEST(Scrolling, MovesAFixedBoxOnlyInsideATransform) {
  const auto page = boxes(R"(<div id=free style="position: fixed; top: 0"></div>
    <div style="height: 2000px; scale: 1"><div id=held style="position: fixed; top: 0">)");
  page.page().scroll_to(nullptr, {0, 9999});
  EXPECT_EQ(page.bounding_rect("#free").y, 0);
  EXPECT_EQ(page.bounding_rect("#held").y, -1400);
}

TEST(Sticky, SticksBeforeItsTransformAndStaysInItsContainer) {
  const auto page = boxes(R"(<div style="height: 400px">
    <div id=a style="position: sticky; top: 10px; translate: 0 5px"></div></div>
    <div style="height: 2000px">)");
  page.page().scroll_to(nullptr, {0, 200});
  EXPECT_EQ(page.bounding_rect("#a").y, 15);
  page.page().scroll_to(nullptr, {0, 350});
  EXPECT_EQ(page.bounding_rect("#a").y, -45);
}

TEST(ClientRects, GiveEachLineOfAnInlineThroughItsAncestorsTransforms) {
  const auto page = load(R"(<p style="margin: 0; transform-origin: 0 0; scale: 2"><span>a<br>b)");
  const std::vector<Rect> rects = page.client_rects("span");
  ASSERT_EQ(rects.size(), 2U);
  EXPECT_TRUE(near(rects[1], {0, 36, 16, 34}));
}

}  // namespace
}  // namespace askew::transforms
