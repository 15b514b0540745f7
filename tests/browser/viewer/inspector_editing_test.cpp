#include "base/files.h"
#include "tests/browser/viewer/inspector_driver.h"

namespace askew::browser {
namespace {

using ::testing::HasSubstr;
using testing::near;
using ::testing::Not;

const std::string kSquares =
    "<style>div { position: absolute; width: 100px; height: 100px; transform-origin: 0 0 }\n";

using EditingInInspector = InspectorDriver;

TEST_F(EditingInInspector, TypingShowsItsErrorInPlaceAndThenApplies) {
  inspect(kSquares + ".a { transform: scale(2) }</style><div class=a>");
  use("type transform");
  enter("translateX(30)");
  EXPECT_THAT(panel(), HasSubstr("30px"));
  EXPECT_TRUE(near(rect_of(".a"), {0, 0, 200, 200}));
  press(Key::Backspace);
  enter("px)");
  EXPECT_TRUE(near(rect_of(".a"), {30, 0, 100, 100}));
  EXPECT_THAT(panel(), HasSubstr("* translateX(30px)"));
}

TEST_F(EditingInInspector, FunctionsAreAddedReorderedRemovedAndUndoneStepByStep) {
  inspect(kSquares + ".a { transform: scale(2) }</style><div class=a>");
  use("+ translate");
  EXPECT_EQ(rect_of(".a").x, 40);
  use("raise translate");
  EXPECT_EQ(rect_of(".a").x, 20);
  use("remove scale");
  EXPECT_EQ(rect_of(".a").width, 100);
  for (const double left : {20, 40, 0}) {
    shortcut('z');
    EXPECT_TRUE(near(rect_of(".a"), {left, 0, 200, 200}));
  }
}

TEST_F(EditingInInspector, AnyElementCanBeGivenATransformThroughTheTree) {
  inspect(kSquares + "</style><div id=a style='scale: 1'></div><div id=b></div>");
  use("div#b");
  use("+ scale");
  EXPECT_NEAR(rect_of("#b").width, 120, 0.01);
  EXPECT_EQ(rect_of("#a").width, 100);
}

TEST_F(EditingInInspector, AnEditStaysWithItsRuleAndItsVariables) {
  inspect(kSquares +
          ".a { --s: 2 }\n.a:hover { transform: translateX(10px) scale(var(--s)) }</style><div "
          "class=a>");
  use("Pin :hover");
  drag(control("translateX:0").center(), {5, 0});
  EXPECT_THAT(panel(), HasSubstr(".a:hover page.html:3"));
  EXPECT_EQ(copied_css(), ".a:hover {\n  transform: translateX(15px) scale(var(--s));\n}\n");
  use("Pin :hover");
  EXPECT_TRUE(near(rect_of(".a"), {0, 0, 100, 100}));
}

TEST_F(EditingInInspector, AnInheritedVariableIsListedAndCanBeDragged) {
  inspect(kSquares + "body { --x: 10px }\n.a { translate: var(--x) }</style><div class=a>");
  drag(control("--x:0").center(), {5, 0});
  drag(control("--x:0").center(), {5, 0});
  EXPECT_EQ(rect_of(".a").x, 20);
  EXPECT_EQ(copied_css(), "body {\n  --x: 20px;\n}\n");
}

TEST_F(EditingInInspector, CopiedCssNamesOneFaceAmongMany) {
  inspect("<main><p class=face>1<p class=face style='scale: 2'>2</main>");
  EXPECT_EQ(copied_css(), "main > p.face:nth-child(2) {\n  scale: 2;\n}\n");
}

TEST_F(EditingInInspector, ClassesThatRulesMentionCanBeToggled) {
  inspect(kSquares + ".a { scale: 1 } .a.open { scale: 3 }</style><div class=a>");
  use(".open");
  EXPECT_EQ(rect_of(".a").width, 300);
  use("Undo");
  EXPECT_EQ(rect_of(".a").width, 100);
}

TEST_F(EditingInInspector, AFixIsAppliedWithAClickAndSaved) {
  inspect("<style>b { translate: 50px } /* kept */</style><b>x</b>");
  use("fix inline-transform");
  EXPECT_EQ(rect_of("b").x, 50);
  EXPECT_THAT(panel(), Not(HasSubstr("Findings")));
  shortcut('s');
  EXPECT_THAT(read_file(folder_ / "page.html"),
              HasSubstr("b { translate: 50px; display: inline-block } /* kept */"));
  EXPECT_THAT(panel(), Not(HasSubstr("unsaved")));
  EXPECT_EQ(rect_of("b").x, 50);
}

TEST_F(EditingInInspector, SavingStopsAtANewerFile) {
  inspect(kSquares + ".a { scale: 2 }</style><div class=a>");
  use("scale");
  const std::string path = folder_.write("page.html", "newer");
  use("Save");
  EXPECT_THAT(panel(), HasSubstr("it has changed since it was loaded"));
  EXPECT_EQ(read_file(path), "newer");
}

TEST_F(EditingInInspector, AnEditLeavesAnimationsRunning) {
  inspect(kSquares + R"(.a { transform-style: preserve-3d; animation: go 10s linear }
      @keyframes go { to { translate: 100px } }</style><div class=a>)");
  wait(2);
  use("transform-style");
  wait(3);
  EXPECT_NEAR(rect_of(".a").x, 50, 0.01);
}

TEST_F(EditingInInspector, APausedPageShowsEditsAndUndoAtOnceAndKeepsItsClock) {
  inspect(kSquares + R"(.a { scale: 2; transition: scale 9s; animation: go 10s linear }
      .a:hover { color: red } @keyframes go { to { translate: 100px } }</style><div class=a>)");
  wait(3);
  use("Pause");
  use("scale");
  EXPECT_EQ(rect_of(".a").width, 100);
  use("Undo");
  EXPECT_EQ(rect_of(".a").width, 200);
  send(PointerMoved{{60, 60}});
  type(',');
  EXPECT_NEAR(rect_of(".a").x, 30 - 10.0 / 60, 0.01);
}

TEST_F(EditingInInspector, FindingsFollowACheckbox) {
  inspect("<style>:checked + b { translate: 5px }</style><input type=checkbox><b>x</b>");
  EXPECT_THAT(panel(), HasSubstr("while input is checked"));
  use("Pick");
  click(rect_of("input").center());
  EXPECT_THAT(panel(), HasSubstr("inline box"));
  EXPECT_THAT(panel(), Not(HasSubstr("while input is checked")));
}

TEST_F(EditingInInspector, AReloadShowsItsWarnings) {
  inspect("<p>");
  write("page.html", "<img src=gone.png>");
  send(FilesChanged{});
  EXPECT_THAT(panel(), HasSubstr("gone.png"));
}

TEST_F(EditingInInspector, ThePanelZoomsAndFoldsItsMatrices) {
  inspect("<p style='position: absolute; left: 50px; scale: 2'>x");
  EXPECT_THAT(panel(), Not(HasSubstr("matrix(2, 0, 0, 2, 0, 0)")));
  const double height = control("Pick").height;
  use("A+");
  EXPECT_EQ(control("Pick").height, height * 1.25);
  EXPECT_EQ(viewer_->panel_width(), 450);
  use("Matrices and reasons");
  EXPECT_THAT(panel(), HasSubstr("matrix(2, 0, 0, 2, 0, 0)"));
}

TEST_F(EditingInInspector, OrbitFramesThePickedSceneAndZooms) {
  inspect(
      kSquares +
      ".a { top: 200px; left: 150px; width: 40px; height: 40px; scale: 1 }</style><div class=a>");
  use("Orbit");
  const double height = rect_of(".a").height;
  EXPECT_GT(height, 60);
  send(PointerMoved{{100, 100}});
  send(WheelTurned{{0, -2}});
  EXPECT_GT(rect_of(".a").height, height * 1.2);
}

}  // namespace
}  // namespace askew::browser
