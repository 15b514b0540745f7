#include "tests/support/test_page.h"

namespace askew::paint {
namespace {

using testing::kBlue;
using testing::kYellow;

// A pane that inverts the blue behind it. Turned by 60°, its near edge is at x = 136.2.
testing::TestPage pane_with(const std::string& scene_style, const std::string& pane_style) {
  return testing::load("<body style='background: blue'><div style='margin: 100px; width: 200px;" +
                       ("perspective: 400px;" + scene_style) +
                       "'><div style='height: 200px; backdrop-filter: invert(1);" + pane_style +
                       "'></div></div>");
}

TEST(Backdrop, IsFilteredUnderAFlatBox) {
  const auto page = pane_with("", "");
  EXPECT_EQ(page.pixel(100, 200), kYellow);
  EXPECT_EQ(page.pixel(99, 200), kBlue);
}

TEST(Backdrop, IsFilteredUnderTheProjectedShape) {
  for (const std::string scene : {"", "transform-style: preserve-3d"}) {
    const auto page = pane_with(scene, "rotate: y 60deg; border-radius: 40px");
    EXPECT_EQ(page.pixel(138, 200), kYellow) << scene;
    EXPECT_EQ(page.pixel(134, 200), kBlue) << scene;
    EXPECT_EQ(page.pixel(139, 80), kBlue) << scene;
  }
}

TEST(Backdrop, TakesInOnlyWhatIsFurtherAway) {
  const auto page = pane_with("transform-style: preserve-3d; background: red", "rotate: y 60deg");
  EXPECT_EQ(page.pixel(170, 200), (testing::Rgb{0, 255, 255}));
  EXPECT_EQ(page.pixel(220, 200), testing::kRed);
}

TEST(Backdrop, EndsAtAFadedAncestor) {
  EXPECT_EQ(pane_with("opacity: 0.9", "rotate: y 60deg").pixel(200, 200), kBlue);
}

}  // namespace
}  // namespace askew::paint
