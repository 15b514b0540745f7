#include "browser/ui/theme.h"
#include "tests/browser/viewer/inspector_driver.h"

namespace askew::browser {
namespace {

using InspectingMotion = InspectorDriver;

TEST_F(InspectingMotion, ThePathIsDrawnUnderTheTransformsBeforeIt) {
  inspect(R"html(<div style="width: 20px; height: 20px; translate: 50px 200px; transform: scale(2);
                             offset-path: path('M 0 0 h 300')">)html");
  const auto byte = [](float channel) { return static_cast<int>(channel * 255); };
  const css::Color& accent = theme::kAccent;
  EXPECT_TRUE(
      testing::near(pixel(300, 200), {byte(accent.red), byte(accent.green), byte(accent.blue)}));
  EXPECT_EQ(pixel(360, 200), testing::kWhite);
}

TEST_F(InspectingMotion, TheSliderScrollsThroughTheRange) {
  inspect(R"html(<style>@keyframes turn { to { rotate: 90deg } }</style>
    <div id=a style="position: fixed; width: 50px; height: 50px; animation: turn linear both;
                     animation-timeline: scroll(); animation-range: 200px 600px"></div>
    <div id=long style="height: 5000px">)html");
  click(control("scroll:turn").center());
  EXPECT_NEAR(rect_of("#long").y, -400, 5);
}

}  // namespace
}  // namespace askew::browser
