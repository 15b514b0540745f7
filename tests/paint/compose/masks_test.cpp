#include "tests/paint/svg/svg_page.h"

namespace askew::paint {
namespace {

using namespace testing;

// A 100px box at (100, 100), whose upper half is lime and lower half blue.
TestPage halves_with(const std::string& style, const std::string& before = "") {
  return load(before +
              "<div id=box style='position: absolute; inset: 100px; width: 100px; height: 100px;"
              "background: linear-gradient(lime 50%, blue 0);" +
              style + "'></div>");
}

TEST(MaskMode, LuminanceWeighsTheChannels) {
  // Red has a luminance of 21.26%.
  EXPECT_TRUE(near(halves_with("mask: linear-gradient(red, red) luminance").pixel(150, 120),
                   {201, 255, 201}));
  EXPECT_EQ(halves_with("mask: linear-gradient(red, red)").pixel(150, 120), kLime);
}

TEST(MaskMode, OverridesTheTypeOfAMaskElement) {
  const std::string mask = "<svg><mask id=m><rect width=100 height=100 /></mask></svg>";
  EXPECT_EQ(halves_with("mask: url(#m)", mask).pixel(150, 120), kWhite);
  EXPECT_EQ(halves_with("mask: url(#m) alpha", mask).pixel(150, 120), kLime);
}

TEST(MaskLayers, ElementsCombineWithImages) {
  const TestPage page =
      halves_with("mask: url(#m) exclude, linear-gradient(red 50%, transparent 0)",
                  "<svg><mask id=m><rect width=50 height=100 fill=white /></mask></svg>");
  EXPECT_EQ(page.pixel(120, 120), kWhite);
  EXPECT_EQ(page.pixel(180, 120), kLime);
  EXPECT_EQ(page.pixel(120, 180), kBlue);
  EXPECT_EQ(page.pixel(180, 180), kWhite);
}

TEST(MaskLayers, ImageMasksAnSvgElementInUserUnits) {
  EXPECT_TRUE(
      draws_like("<rect x=.5 width=1 height=1 transform=scale(100) "
                 "style='mask: linear-gradient(red, red) 0 0 / 30% no-repeat' />",
                 "<rect x=50 width=30 height=100 />"));
}

TEST(Reflection, MirrorsAcrossTheGap) {
  const TestPage below = halves_with("-webkit-box-reflect: below 10%");
  EXPECT_EQ(below.pixel(150, 209), kWhite);
  EXPECT_EQ(below.pixel(150, 210), kBlue);
  EXPECT_EQ(below.pixel(150, 309), kLime);
  EXPECT_EQ(below.pixel(150, 310), kWhite);
  EXPECT_NE(below.id_at(150, 250), "box");
  const TestPage left = halves_with("-webkit-box-reflect: left 20px");
  EXPECT_EQ(left.pixel(79, 120), kLime);
  EXPECT_EQ(left.pixel(80, 120), kWhite);
}

TEST(Reflection, MaskIsMirroredWithIt) {
  const TestPage page =
      halves_with("-webkit-box-reflect: below 0 linear-gradient(transparent 75%, red 0)");
  EXPECT_EQ(page.pixel(150, 120), kLime);
  EXPECT_EQ(page.pixel(150, 220), kBlue);
  EXPECT_EQ(page.pixel(150, 230), kWhite);
}

TEST(Reflection, LiesInThePlaneOfItsBox) {
  const std::string turn =
      "transform: perspective(300px) rotateY(40deg); transform-origin: 50px 50px;";
  EXPECT_TRUE(looks_like(
      halves_with(turn + "-webkit-box-reflect: below"),
      halves_with(turn +
                  "height: 200px; background: linear-gradient(lime 25%, blue 0 75%, lime 0)"),
      2));
}

TEST(BackdropRoot, HidesWhatIsBehindIt) {
  const auto seen_inside = [](const std::string& style) {
    return load("<body style='background: blue'><div style='" + style +
                "'><div style='height: 50px; backdrop-filter: invert(1)'>")
        .pixel(10, 10);
  };
  EXPECT_EQ(seen_inside("position: relative; z-index: 0"), kYellow);
  for (const std::string style : {"clip-path: inset(0)", "will-change: opacity",
                                  "will-change: mask", "backdrop-filter: invert(0)"}) {
    EXPECT_EQ(seen_inside(style), kBlue) << style;
  }
}

}  // namespace
}  // namespace askew::paint
