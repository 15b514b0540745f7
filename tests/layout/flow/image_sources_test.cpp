#include "browser/page/page.h"
#include "tests/layout/cases.h"
#include "tests/support/test_files.h"

namespace askew::layout {
namespace {

// 100.svg, 200.svg and 600.svg are squares of those sizes.
Size size_of_chosen_image(const std::string& html, Size viewport = {800, 600}, double scale = 1) {
  const testing::TemporaryFolder folder;
  for (const std::string side : {"100", "200", "600"}) {
    std::string svg = "<svg xmlns='http://www.w3.org/2000/svg' width='";
    folder.write(side + ".svg", svg.append(side).append("' height='").append(side).append("'/>"));
  }
  const testing::TestPage page = testing::load_as("<!doctype html>" + html, folder / "page.html");
  page.bounding_rect("img");  // The choice must not outlast a change of viewport.
  page.page().set_viewport(viewport, scale);
  return page.bounding_rect("img").size();
}

TEST(Srcset, TakesTheLeastDensityThatIsEnough) {
  const std::string html = "<img src=100.svg srcset='600.svg 4x,200.svg 2.5x'>";
  EXPECT_EQ(size_of_chosen_image(html).width, 100);
  EXPECT_EQ(size_of_chosen_image(html, {800, 600}, 2).width, 80);
  EXPECT_EQ(size_of_chosen_image(html, {800, 600}, 5).width, 150);
}

TEST(Srcset, LeavesOutFaultyCandidates) {
  EXPECT_EQ(size_of_chosen_image("<img srcset='100.svg 1x 2w, 200.svg 1.5w,, 600.svg, '>").width,
            600);
}

TEST(Srcset, WidthsGoBySizes) {
  const std::string html =
      "<img srcset='100.svg 100w, 600.svg 300w' sizes='(max-width: 400px) 50px, calc(25vw + "
      "10px)'>";
  EXPECT_EQ(size_of_chosen_image(html).width, 420);
  EXPECT_EQ(size_of_chosen_image(html, {400, 600}).width, 50);
  EXPECT_EQ(size_of_chosen_image("<img srcset='100.svg 100w'>").width, 800);
}

TEST(Picture, TakesTheFirstSourceThatApplies) {
  const std::string html = R"x(<picture><source type=image/jxl srcset=100.svg>
    <source media="(min-width: 700px)" srcset=600.svg><img src=200.svg><source srcset=100.svg>)x";
  EXPECT_EQ(size_of_chosen_image(html).width, 600);
  EXPECT_EQ(size_of_chosen_image(html, {600, 600}).width, 200);
}

TEST(Picture, TheSourcesSizeReplacesTheImages) {
  const std::string html = R"x(<picture><source media="(min-width: 700px)" srcset=600.svg width=70>
    <img src=200.svg width=20 height=10>)x";
  EXPECT_EQ(size_of_chosen_image(html), (Size{70, 70}));
  EXPECT_EQ(size_of_chosen_image(html, {600, 600}), (Size{20, 10}));
}

// The boxes are Chromium's.
TEST(MissingImage, TakesChromiumsRoom) {
  expect_boxes({
      {"an icon", "<img id=t src=gone.png style='width: 100px'>", {0, 0, 16, 16}},
      {"nothing", "<img id=t src=gone.png alt=''>", {0, 14, 0, 0}},
      {"its text", "<img id=t src=gone.png alt=hi width=100 height=50>", {0, 0, 28.453, 18}},
      {"a block keeps its width",
       "<img id=t src=gone.png alt=Block style='display: block; width: 100px'>",
       {0, 0, 100, 18}},
      {"a ratio",
       "<img id=t src=gone.png width=40 height=20 style='width: 100px; height: auto'>",
       {0, 0, 100, 50}},
      {"it does not shrink",
       R"(<div style="display: flex; width: 10px">
          <img id=t src=gone.png alt="" style="width: 80px; height: 80px">)",
       {0, 0, 80, 80}},
  });
}

}  // namespace
}  // namespace askew::layout
