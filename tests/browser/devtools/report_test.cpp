#include <gmock/gmock.h>

#include "browser/devtools/explain/explain.h"
#include "browser/page/page.h"
#include "tests/support/test_files.h"
#include "tests/support/test_page.h"

namespace askew::browser {
namespace {

using ::testing::HasSubstr;
using testing::load;
using testing::near;
using ::testing::Not;
using testing::run_askew;

ElementReport report_on(const testing::TestPage& page, std::string_view selector) {
  return explain_element(page.page(), page.page().node_of(page.page().select_first(selector)));
}

TEST(ElementReport, GoesThroughTheFunctionsWithTheRunningMatrix) {
  const auto page = load(R"(<div style="width: 100px; height: 40px; scale: 2;
      transform: translateX(50%) rotate(90deg); transform-origin: 0 100%">)");
  const BoxReport box = report_on(page, "div").box.value();
  ASSERT_EQ(box.steps.size(), 3U);
  EXPECT_EQ(box.steps[0].function, "scale: 2");
  EXPECT_TRUE(near(box.steps[1].running, Matrix::affine(2, 0, 0, 2, 100, 0)));
  EXPECT_TRUE(near(box.steps[2].running, Matrix::affine(0, 2, -2, 0, 100, 0)));
  EXPECT_EQ(box.origin, (Point3{0, 40, 0}));
  EXPECT_NEAR(box.decomposition->rotation.degrees(), 90, 1e-6);
  EXPECT_THAT(box.corners, ::testing::ElementsAre(Point{180, 40}, Point{180, 240}, Point{100, 240},
                                                  Point{100, 40}));
}

TEST(ElementReport, GivesTheReasonForEachContext) {
  const auto page = load(R"(<div id=scene style="perspective: 300px; height: 100px">
      <div id=space style="transform-style: preserve-3d">
      <div><p style="position: fixed; opacity: .5"></p></div><b style="display: block; rotate: y 9deg">x</b>)");
  const BoxReport fixed = report_on(page, "p").box.value();
  EXPECT_EQ(fixed.containing_block->element, "div#space");
  EXPECT_EQ(fixed.containing_block->declaration, "transform-style: preserve-3d");
  EXPECT_EQ(fixed.stacking_context->where.line, 2);
  EXPECT_EQ(fixed.own_stacking_context->declaration, "position: fixed");

  const BoxReport turned = report_on(page, "b").box.value();
  EXPECT_EQ(turned.context_3d->element, "div#space");
  EXPECT_EQ(turned.perspective->supplier.element, "div#scene");
  EXPECT_EQ(turned.perspective->distance, 300);
  EXPECT_EQ(turned.perspective->vanishing_point, (Point{400, 50}));
}

TEST(ElementReport, SaysHowATransitionWillInterpolate) {
  const auto page = load(R"(<style>div, p { transform: scale(2) rotate(0deg); transition: 2s }
      div:hover { transform: scale(3) } p:hover { transform: scale(3) skewX(9deg) }</style>
      <div>a</div><p>b)");
  const TransitionReport padded = report_on(page, "div").transition.value();
  EXPECT_EQ(padded.method, TransitionReport::Method::ByFunction);
  EXPECT_EQ(padded.to, "scale(3) rotate(0deg)");
  EXPECT_EQ(padded.seconds, 2);
  const TransitionReport mixed = report_on(page, "p").transition.value();
  EXPECT_EQ(mixed.method, TransitionReport::Method::ByMatrix);
  EXPECT_EQ(mixed.paired, 1U);
}

TEST(ElementReport, SaysWhenThereIsNoBox) {
  EXPECT_FALSE(report_on(load("<p hidden>"), "p").box.has_value());
}

const std::string kPage = testing::source_path("tests/browser/devtools/pages/flattened.html");

TEST(ExplainCommand, PrintsFindingsAndElements) {
  const auto whole = run_askew({"explain", kPage});
  EXPECT_EQ(whole.exit_code, 0);
  EXPECT_THAT(whole.out, HasSubstr("warning: preserve-3d is flattened [flattened]"));
  EXPECT_THAT(whole.out, HasSubstr("flattened.html:4"));
  const auto door = run_askew({"explain", kPage, ".door"});
  EXPECT_THAT(door.out, HasSubstr("rotateY(-70deg)"));
  EXPECT_THAT(door.out, HasSubstr("corners"));
}

TEST(ExplainCommand, IncludesTransformedPseudoElements) {
  const auto result =
      run_askew({"explain", "-", "p"},
                "<style>p::after { content: ''; display: block; scale: 2 }</style><p>");
  EXPECT_THAT(result.out, HasSubstr("p::after"));
}

TEST(ExplainCommand, PrintsJson) {
  const std::string json = run_askew({"explain", kPage, ".frame", "--json"}).out;
  EXPECT_THAT(json, HasSubstr(R"("kind": "flattened")"));
  EXPECT_THAT(json, HasSubstr(R"json("function": "rotateY(20deg)")json"));
}

TEST(ExplainCommand, RefusesASelectorThatMatchesNothing) {
  const auto result = run_askew({"explain", kPage, ".absent"});
  EXPECT_EQ(result.exit_code, 2);
  EXPECT_THAT(result.err, HasSubstr(".absent"));
}

TEST(ExplainCommand, KeepsControlCharactersFromTheTerminal) {
  const auto result = run_askew({"explain", "-", "b"}, "<b id='\x1b[2J' style='scale: 2'>x</b>");
  EXPECT_THAT(result.out, HasSubstr("[2J"));
  EXPECT_THAT(result.out, Not(HasSubstr("\x1b")));
}

}  // namespace
}  // namespace askew::browser
