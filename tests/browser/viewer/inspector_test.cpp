#include <gmock/gmock.h>

#include "browser/devtools/inspector/annotated_shot.h"
#include "tests/browser/viewer/inspector_driver.h"

namespace askew::browser {
namespace {

using ::testing::HasSubstr;
using testing::kRed;
using testing::kWhite;
using testing::near;

const std::string kBoxes =
    "<style>div { position: absolute; width: 100px; height: 100px; transform-origin: 0 0 }</style>";
const std::string kTwoFunctions =
    kBoxes + "<div id=a style='transform: translateX(50px) scale(2)'></div>";

using Inspecting = InspectorDriver;

TEST_F(Inspecting, PanelTakesItsRoomFromThePage) {
  inspect("<p>");
  EXPECT_EQ(rect_of("p").width, 400);
  press(Key::F12);
  EXPECT_EQ(rect_of("p").width, 760);
}

TEST_F(Inspecting, ClickPicksTheTransformedElementRatherThanFollowingALink) {
  inspect(kTwoFunctions + R"(<div id=b style="top: 300px; rotate: 10deg">
      <a href=gone.html style="display: block; height: 100%"></a></div>)");
  EXPECT_THAT(copied_css(), HasSubstr("div#a {\n  transform: translateX(50px) scale(2);"));
  click({40, 350});
  EXPECT_THAT(copied_css(), HasSubstr("div#b {\n  rotate: 10deg;"));
  use("Pick");
  click({40, 350});
  EXPECT_THAT(viewer_->error(), HasSubstr("gone.html"));
}

TEST_F(Inspecting, AShapeFromAnotherFileIsNeverPicked) {
  folder_.write("sprites.svg", R"(<svg xmlns="http://www.w3.org/2000/svg">
      <rect id="a" x="50" y="50" width="80" height="80" style="rotate: 20deg"/></svg>)");
  inspect("<svg><use href='sprites.svg#a' style='scale: 1'/></svg>");
  EXPECT_THAT(copied_css(), HasSubstr("use {"));
  use("Next");
  EXPECT_THAT(copied_css(), HasSubstr("use {"));
  use("svg-orbit");  // The finding about the shape.
  EXPECT_THAT(copied_css(), HasSubstr("use {"));
}

TEST_F(Inspecting, StepsApplyTheFunctionsOneByOne) {
  inspect(kTwoFunctions);
  for (const Rect& expected :
       {Rect{0, 0, 100, 100}, Rect{50, 0, 100, 100}, Rect{50, 0, 200, 200}}) {
    use("▶");
    wait(1);
    EXPECT_TRUE(near(rect_of("#a"), expected));
  }
}

TEST_F(Inspecting, DraggedNumbersAndSwitchesChangeThePageUntilUndone) {
  inspect(kTwoFunctions);
  drag(control("translateX:0").center(), {25, 0});
  EXPECT_TRUE(near(rect_of("#a"), {75, 0, 200, 200}));
  use("scale");
  EXPECT_TRUE(near(rect_of("#a"), {75, 0, 100, 100}));
  EXPECT_THAT(copied_css(), HasSubstr("transform: translateX(75px);"));
  use("Undo");
  use("Undo");
  EXPECT_TRUE(near(rect_of("#a"), {50, 0, 200, 200}));
}

TEST_F(Inspecting, AncestorsPerspectiveAndPreserve3dCanBeSwitchedOff) {
  inspect(kBoxes + R"(<div style="perspective: 200px; perspective-origin: 0 0">
      <div style="transform-style: preserve-3d"><div id=a style='transform: translateZ(100px)'>)");
  click({150, 150});
  drag(control("perspective:0").center(), {100, 0});
  EXPECT_TRUE(near(rect_of("#a"), {0, 0, 150, 150}));
  use("transform-style");
  EXPECT_THAT(copied_css(), HasSubstr("transform-style: flat;"));
}

TEST_F(Inspecting, HiddenBackFaceCanBeShown) {
  inspect(R"(<div style="height: 200px; background: red; transform: rotateY(180deg);
      backface-visibility: hidden">)");
  EXPECT_GT(pixel(60, 170).green, 200);
  use("backface-visibility");
  EXPECT_LT(pixel(60, 170).green, 50);
}

TEST_F(Inspecting, PinnedHoverCanBeSlowedPausedAndScrubbed) {
  inspect(kBoxes + R"(<style>div { translate: 0px; transition: translate 2s linear }
      div:hover { translate: 200px }</style><div></div>)");
  use("0.25×");
  use("Pin :hover");
  wait(2);
  EXPECT_NEAR(rect_of("div").x, 50, 0.01);
  use("Pause");
  wait(9);
  EXPECT_NEAR(rect_of("div").x, 50, 0.01);
  EXPECT_EQ(viewer_->next_frame(now_), std::nullopt);
  use("time");
  EXPECT_NEAR(rect_of("div").x, 100, 0.01);
  drag(control("time").center(), {-1000, 0});
  EXPECT_NEAR(rect_of("div").x, 0, 0.01);
}

TEST_F(Inspecting, FindingLeadsToItsElement) {
  inspect(kBoxes + "<div style='rotate: 1deg'><p id=pin style='position: fixed; top: 0'>x");
  use("fixed-captured");
  EXPECT_THAT(copied_css(), HasSubstr("p#pin {"));
}

TEST_F(Inspecting, OrbitTurnsWithADragAndEndsWithTheInspector) {
  inspect(kTwoFunctions);
  use("Orbit");
  const double first_width = rect_of("#a").width;
  drag({200, 300}, {-50, 0});
  EXPECT_LT(rect_of("#a").width, first_width);
  press(Key::F12);
  EXPECT_TRUE(near(rect_of("#a"), {50, 0, 200, 200}));
}

TEST_F(Inspecting, PickOutlivesAReload) {
  inspect(kTwoFunctions + "<div id=b style='scale: 0.5'>");
  type('n');
  press(Key::F5);
  EXPECT_THAT(copied_css(), HasSubstr("div#b {"));
}

TEST_F(Inspecting, OverlayMarksTheQuadAndLeavesTheRest) {
  open(kBoxes + "<div style='top: 50px; transform: translateX(200px)'>");
  const dom::Bitmap picture =
      render_annotated(*viewer_->page(), {.overlay = "div"}, {0, 0, 400, 300}, {});
  picture_ = &picture;
  EXPECT_EQ(pixel(280, 149), (testing::Rgb{0x1F, 0x6F, 0xEB}));
  EXPECT_EQ(pixel(350, 250), kWhite);
}

TEST_F(Inspecting, OrbitFromTheRightShowsNearPlanesOnTheLeft) {
  open(kBoxes + R"(<div style="left: 150px; top: 100px; background: red;
      transform: translateZ(150px);">)");
  const dom::Bitmap picture =
      render_annotated(*viewer_->page(), {.orbit = Orbit{30, 0}}, {0, 0, 400, 300}, {});
  picture_ = &picture;
  // 150px times sin(30°), at four fifths of the size.
  EXPECT_EQ(pixel(200 - 60, 150), kRed);
  EXPECT_NE(pixel(200, 150), kRed);
}

}  // namespace
}  // namespace askew::browser
