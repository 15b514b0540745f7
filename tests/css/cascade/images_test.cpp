#include <gtest/gtest.h>

#include "browser/page/page.h"
#include "tests/support/test_files.h"
#include "tests/support/test_page.h"

namespace askew::css {
namespace {

using testing::load;
using testing::load_as;

// Red on the left and blue on the right.
constexpr std::string_view kTwoHalves =
    R"(<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20">
    <rect width="20" height="20" fill="red"/><rect x="20" width="20" height="20" fill="blue"/></svg>)";

TEST(ImageSet, TakesTheCoarsestImageThatIsFineEnough) {
  const testing::TemporaryFolder folder;
  folder.write("a.svg", kTwoHalves);
  const auto page =
      load_as(R"(<!doctype html><p style='content: image-set("none.jxr" type("image/jxr"),
      "none.png" .5x, url(a.svg) 4x, "a.svg" 192dpi)'>)",
              folder / "page.html");
  EXPECT_EQ(page.bounding_rect("p").width, 20);
  page.page().set_viewport({800, 600}, 3);
  EXPECT_EQ(page.bounding_rect("p").width, 10);
  EXPECT_TRUE(page.warnings().empty());  // The others were never read.
}

TEST(LegacyGradient, DrawsAsItsStandardForm) {
  const auto box = [](const std::string& image) {
    return load("<div style='width: 200px; height: 100px; background: " + image + "'>");
  };
  EXPECT_TRUE(looks_like(
      box("-webkit-gradient(linear, 20 top, 50% 0, to(blue), from(red), color-stop(.5, lime))"),
      box("linear-gradient(to right, red 20px, lime 60px, blue 100px)"), 1));
  EXPECT_TRUE(looks_like(
      box("-webkit-gradient(radial, center center, 10, 50% 50%, 40, from(red), to(blue))"),
      box("radial-gradient(circle, red 10px, blue 40px)"), 1));
}

TEST(Gradient, TakesAMissingChannelFromTheOtherStop) {
  const auto page = load(
      "<div style='height: 9px; background: linear-gradient(in srgb, rgb(none 255 0), yellow)'>");
  EXPECT_EQ(page.pixel(5, 1), testing::kYellow);
}

TEST(ObjectViewBox, CropsTheImageAndItsNaturalSize) {
  const testing::TemporaryFolder folder;
  folder.write("a.svg", kTwoHalves);
  const auto page = load_as(R"(<!doctype html><body style="margin: 0">
      <img src=a.svg style="object-view-box: inset(0 0 50% 50%); display: block">)",
                            folder / "page.html");
  EXPECT_EQ(page.bounding_rect("img"), (Rect{0, 0, 20, 10}));
  EXPECT_EQ(page.pixel(2, 2), testing::kBlue);
}

TEST(ImageOrientation, NoneUndoesTheTurnOfAPhotograph) {
  const auto page =
      load_as("<img id=a src=turned.png><img id=b src=turned.png style='image-orientation: none'>",
              testing::source_path("tests/dom/images/page.html"));
  const Rect upright = page.bounding_rect("#a");
  ASSERT_NE(upright.width, upright.height);
  EXPECT_EQ(page.bounding_rect("#b").size(), (Size{upright.height, upright.width}));
}

TEST(BorderArea, KeepsABackgroundToTheBorder) {
  const auto page = load(
      "<div style='height: 20px; border: 10px solid transparent; background: red; background-clip: "
      "border-area'>");
  EXPECT_EQ(page.pixel(5, 20), testing::kRed);
  EXPECT_EQ(page.pixel(20, 20), testing::kWhite);
}

TEST(ExternalUse, InheritsFromThePageButTakesItsRulesFromItsOwnFile) {
  const testing::TemporaryFolder folder;
  folder.write("icons/sprite.svg",
               R"(<svg xmlns="http://www.w3.org/2000/svg"><style>.own { fill: blue }</style>
      <rect id="square" width="10" height="10"/>
      <symbol id="icon"><use href="#square"/><use class="own" href="#square" x="10"/>
        <use href="sprite.svg#icon"/></symbol></svg>)");
  const auto page = load_as(R"(<!doctype html><style>body { margin: 0 } rect { fill: red }</style>
      <svg fill=lime><use id=icon-use href="icons/sprite.svg#icon"/></svg>)",
                            folder / "page.html");
  EXPECT_EQ(page.pixel(5, 5), testing::kLime);
  EXPECT_EQ(page.pixel(15, 5), testing::kBlue);
  EXPECT_EQ(page.id_at(5, 5), "icon-use");
}

}  // namespace
}  // namespace askew::css
