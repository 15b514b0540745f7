#include <cstdlib>

#include "tests/browser/viewer/inspector_driver.h"

namespace askew::browser {
namespace {

using ::testing::HasSubstr;

class Lessons : public InspectorDriver {
 protected:
  Lessons() { setenv("XDG_STATE_HOME", folder_.path().c_str(), 1); }
  ~Lessons() override { unsetenv("XDG_STATE_HOME"); }

  void open_lesson(const std::string& name) {
    viewer_ = std::make_unique<Viewer>(testing::source_path("pages/lessons/" + name + ".html"),
                                       PageOptions{.viewport = {900, 1000}});
    wait(0);
  }
  // A step with a colon and a space is a declaration to type. Any other is a control to click.
  void take_step(std::string_view step) {
    if (step.find(": ") == std::string_view::npos) return use(step);
    use("+ declaration");
    enter(step);
  }
};

struct Solution {
  std::string task;
  std::string first_hint;
  std::vector<std::string> steps;
};

// Several differ from the model answers, and reach the same geometry another way.
const Solution kSolutions[] = {
    {"01-coordinates", "further clockwise", {"translate: 120px -50px", "rotate: 30deg"}},
    {"02-origin", "further to the right.", {"transform-origin: right bottom"}},
    {"03-order", "further up and to the right", {"raise translateX"}},
    {"04-matrices", "slant", {"transform: skewX(-26.57deg) scaleX(1.5)"}},
    {"05-stacking", "covers", {"div.piece.first.blue", "z-index: 1"}},
    {"06-containing-blocks",
     "further up and to the right",
     {"div.piece.panel.violet", "remove will-change"}},
    {"07-perspective", "looks flat", {"transform: perspective(400px) rotateY(50deg)"}},
    {"08-preserve-3d", "div.piece.sheet.gold", {"div.piece.deck.blue", "overflow"}},
    {"09-back-faces", "should be hidden", {"fix mirrored-back"}},
    {"10-intersection", "div.piece.blade.gold", {"div.pair", "transform-style: preserve-3d"}},
    {"11-interpolation", "After 0.5s of hovering", {"transform: none"}},
    {"12-svg", "right shape", {"transform-origin: 235px 80px"}},
    {"13-rotations", "looks flat", {"transform: rotateX(60deg) rotate(30deg)"}},
    {"14-cube",
     "div.piece.right.gold",
     {"transform: translateX(50px) rotateY(90deg)", "div.piece.top.violet",
      "transform: rotateX(90deg) translateZ(50px)"}},
    {"15-flip-card",
     "should be hidden",
     {"div.piece.back.teal", "rotate: y 180deg", "div.card", "transform-style: preserve-3d"}},
    {"16-motion-paths", "turned", {"offset-distance: 75%", "remove offset-rotate"}},
};

TEST_F(Lessons, EachTaskFailsWithAHintUntilItIsSolvedAndIsThenRemembered) {
  for (const Solution& solution : kSolutions) {
    SCOPED_TRACE(solution.task);
    open_lesson("tasks/" + solution.task);
    EXPECT_THAT(panel(), HasSubstr(solution.first_hint));
    for (const std::string& step : solution.steps) {
      EXPECT_THAT(panel(), HasSubstr("Not yet."));
      take_step(step);
    }
    EXPECT_THAT(panel(), HasSubstr("✓ Passed"));
  }
  open_lesson("index");
  EXPECT_EQ(viewer_->page()->select(".passed").size(), std::size(kSolutions));
  EXPECT_EQ(viewer_->page()->select("[data-progress]").size(), std::size(kSolutions));
}

TEST_F(Lessons, SavingAWrongAnswerDoesNotMoveTheTarget) {
  open(R"(<style data-task>p { width: 50px; scale: 1 }</style><p>x
      <style type="askew/answer" data-judge=p>p { width: 50px; scale: 2 }</style>)",
       {760, 900});
  take_step("translate: 40px");
  use("Save");
  take_step("scale: 2");
  EXPECT_THAT(panel(), HasSubstr("further to the left"));
  use("remove translate");
  EXPECT_THAT(panel(), HasSubstr("✓ Passed"));
}

TEST_F(Lessons, LeavingATaskByItsLinkClosesTheInspector) {
  open_lesson("tasks/01-coordinates");
  click(rect_of("nav a").center());
  EXPECT_EQ(viewer_->title(), "The coordinate system · askew - askew");
  EXPECT_EQ(viewer_->panel_width(), 0);
}

TEST_F(Lessons, ASliderMovesTheBoxAndItsCode) {
  open_lesson("01-coordinates");
  const double before = rect_of(".box").x;
  drag(rect_of("#x").center(), {1000, 0});
  EXPECT_NEAR(rect_of(".box").x, before + 150 - 60, 0.01);
  EXPECT_EQ(viewer_->page()->select_first(".code output").attribute("data-value"), "150px");
}

TEST_F(Lessons, TheInspectorStartsOnTheStageRatherThanTheLogo) {
  for (const char* name : {"01-coordinates", "05-stacking", "06-containing-blocks"}) {
    open_lesson(name);
    press(Key::F12);
    EXPECT_THAT(panel(), HasSubstr("\ndiv.box.")) << name;
    EXPECT_THAT(panel(), ::testing::Not(HasSubstr("logo"))) << name;
  }
}

TEST_F(Lessons, TheOriginDotOfTheSvgLessonFollowsItsChoices) {
  open_lesson("12-svg");
  const Point corner = rect_of(".pivot").center();
  click(rect_of("#centre").center());
  click(rect_of("#fill").center());
  wait(1);
  EXPECT_NEAR(rect_of(".pivot").center().x, corner.x + 250, 0.01);
  EXPECT_NEAR(rect_of(".pivot").center().y, corner.y + 110, 0.01);
}

}  // namespace
}  // namespace askew::browser
