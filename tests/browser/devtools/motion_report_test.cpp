#include <gmock/gmock.h>

#include "browser/devtools/explain/explain.h"
#include "browser/devtools/measure/inspect.h"
#include "browser/page/page.h"
#include "tests/support/test_page.h"

namespace askew::browser {
namespace {

using ::testing::HasSubstr;

std::string inspect_box(const testing::TestPage& page, InspectFormat format = InspectFormat::Text) {
  return inspect(page.page(), "#box", format);
}

TEST(InspectMotion, GivesThePlaceOnAPath) {
  const auto page =
      testing::load(R"html(<div id=box style="offset: path('M 0 0 h 60 v 40') 180%">)html");
  EXPECT_THAT(inspect_box(page), HasSubstr("100px along 100px, at (60, 40), turned 90deg"));
  EXPECT_THAT(inspect_box(page, InspectFormat::Json), HasSubstr("\"motion_path\""));
}

TEST(InspectMotion, GivesWhatAnimateMotionAdds) {
  const auto page = testing::load(
      "<svg><rect id=box width=5 height=5><animateMotion dur=2s path='M 0 0 v 80' rotate=auto />");
  EXPECT_THAT(inspect_box(page.at(1)), HasSubstr("at (0, 40), turned 90deg"));
}

TEST(InspectMotion, GivesATimelinesProgressOrWhyItHasNone) {
  const auto page = testing::load(R"(<style>@keyframes spin { to { opacity: 0 } }
    #box { height: 1600px; animation: spin, spin; animation-timeline: scroll(root), scroll() }
    </style><main style="overflow: hidden"><div id=box>)");
  page.page().scroll_to(nullptr, {0, 250});
  const std::string text = inspect_box(page);
  EXPECT_THAT(text, HasSubstr("from 0px to 1000px; it is at 250px, which is 25%"));
  EXPECT_THAT(text, HasSubstr("spin has no effect: main cannot scroll vertically"));
}

TEST(ExplainMotion, ThePathIsAStepBetweenScaleAndTransform) {
  const auto page = testing::load(R"html(<div id=box style="transform-origin: 0 0; scale: 2;
      offset: path('M 0 0 h 60') 50%; transform: translate(1px)">)html");
  const ElementReport report =
      explain_element(page.page(), page.page().node_of(page.page().select_first("#box")));
  ASSERT_EQ(report.box->steps.size(), 3);
  EXPECT_EQ(report.box->steps[1].function, "offset-path");
  EXPECT_TRUE(testing::near(report.box->steps[2].running, Matrix::affine(2, 0, 0, 2, 62, 0)));
}

}  // namespace
}  // namespace askew::browser
