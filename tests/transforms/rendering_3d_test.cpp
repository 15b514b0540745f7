#include "browser/page/page.h"
#include "tests/support/test_page.h"

namespace askew::transforms {
namespace {

using namespace askew::testing;

// Every box is 100px square, and lies on its parent. The outermost is at (100, 100).
TestPage scene(const std::string& html) {
  return load(R"(<style>div { position: absolute; width: 100px; height: 100px }
    body { margin: 100px } .space { transform-style: preserve-3d }
    .one-sided { backface-visibility: hidden }</style>)" +
              html);
}

const Placement& placement(const TestPage& page, std::string_view selector) {
  browser::Page& real = page.page();
  return *real.scene().placements_of(real.node_of(real.select_first(selector))).at(0);
}

std::size_t piece_count(const TestPage& page) {
  return std::get<Space>(page.page().scene().nodes.back().what).pieces.size();
}

TEST(Perspective, WithoutItATurnOnlyNarrows) {
  EXPECT_TRUE(near(scene("<div id=a style='transform: rotateY(50deg)'>").bounding_rect("#a"),
                   {117.86, 100, 64.28, 100}));
}

TEST(Perspective, ScalesByDistanceOverDistanceLessDepth) {
  const auto page = scene(R"(<div style="perspective: 500px">
    <div id=near style="translate: 0 0 250px"></div><div id=far style="translate: 0 0 -1000px">)");
  EXPECT_TRUE(near(page.bounding_rect("#near"), {50, 50, 200, 200}));
  EXPECT_TRUE(near(page.bounding_rect("#far"), {133.33, 133.33, 33.33, 33.33}));
}

TEST(Perspective, ConvergesOnItsOrigin) {
  const auto page = scene(R"(<div style="perspective: 100px; perspective-origin: left top">
    <div id=a style="translate: 0 0 50px">)");
  EXPECT_EQ(page.bounding_rect("#a"), (Rect{100, 100, 200, 200}));
  EXPECT_EQ(placement(page, "#a").viewpoint->vanishing_point, (Point{100, 100}));
}

TEST(Perspective, ReachesOnlyChildren) {
  const auto page =
      scene("<div style='perspective: 100px'><div><div id=a style='translate: 0 0 50px'>");
  EXPECT_EQ(page.bounding_rect("#a").width, 100);
}

TEST(Perspective, OfZeroCountsAsOnePixel) {
  const auto page = scene("<div style='perspective: 0'><div id=a style='translate: 0 0 0.5px'>");
  EXPECT_EQ(page.bounding_rect("#a").width, 200);
}

TEST(Perspective, SamplesWithoutAffineApproximation) {
  // The middle of the box stays put. An affine map would move it to the middle of the outline.
  const auto page = scene(R"(<div style="background: linear-gradient(90deg, lime 50%, blue 50%);
    transform: perspective(80px) rotateY(45deg);">)");
  EXPECT_EQ(page.pixel(146, 150), kLime);
  EXPECT_EQ(page.pixel(153, 150), kBlue);
}

TEST(Perspective, SmoothsEdges) {
  const auto page =
      scene("<div style='background: black; transform: perspective(300px) rotateY(40deg)'>");
  int grey_columns = 0;
  for (int x = 120; x < 140; ++x) {
    for (int y = 90; y < 105; ++y) {
      if (page.pixel(x, y) == kWhite || page.pixel(x, y) == kBlack) continue;
      ++grey_columns;
      break;
    }
  }
  EXPECT_GE(grey_columns, 16);
}

TEST(TheEye, ABoxBehindItOrAtItIsNotDrawn) {
  for (const std::string depth : {"100px", "50px"}) {
    const auto page = scene(
        "<div id=a style='background: red; transform: perspective(50px) "
        "translateZ(" +
        depth + ")'>");
    EXPECT_EQ(page.pixel(150, 150), kWhite);
    EXPECT_EQ(page.id_at(150, 150), "html");
    EXPECT_EQ(placement(page, "#a").unseen, Unseen::BehindEye);
  }
}

TEST(TheEye, ABoxThatSwingsPastItLosesItsFarBorder) {
  const auto page = scene(R"(<div id=a style="box-sizing: border-box; background: lime;
    border: 25px solid blue; transform-origin: left; transform: perspective(50px) rotateY(-45deg);">)");
  EXPECT_EQ(page.pixel(110, 150), kBlue);
  EXPECT_EQ(page.pixel(799, 150), kLime);
  EXPECT_EQ(page.pixel(90, 150), kWhite);
  EXPECT_EQ(page.id_at(799, 150), "a");
}

TEST(Flattening, AFlatParentDrawsItsChildIntoItsOwnPlane) {
  const std::string turned = " style='rotate: y 60deg'><div id=a style='rotate: y -60deg'>";
  EXPECT_NEAR(scene("<div" + turned).bounding_rect("#a").width, 25, 1e-9);
  EXPECT_NEAR(scene("<div class=space" + turned).bounding_rect("#a").width, 100, 1e-9);
}

TEST(Flattening, EveryGroupingPropertyOverridesPreserve3d) {
  using css::PropertyId;
  const std::vector<std::pair<std::string, PropertyId>> cases{
      {"overflow: hidden", PropertyId::overflow_x},
      {"opacity: 0.99", PropertyId::opacity},
      {"filter: blur(0)", PropertyId::filter},
      {"backdrop-filter: blur(0)", PropertyId::backdrop_filter},
      {"clip: rect(0, 9px, 9px, 0)", PropertyId::clip},
      {"clip-path: inset(0)", PropertyId::clip_path},
      {"isolation: isolate", PropertyId::isolation},
      {"mask-image: linear-gradient(red, red)", PropertyId::mask_image},
      {"mix-blend-mode: multiply", PropertyId::mix_blend_mode},
      {"contain: paint", PropertyId::contain},
      {"will-change: opacity", PropertyId::will_change}};
  for (const auto& [declaration, property] : cases) {
    const auto page = scene("<div class=space style='rotate: y 60deg;" + declaration +
                            "'><div id=a style='rotate: y -60deg'>");
    EXPECT_NEAR(page.bounding_rect("#a").width, 25, 1e-9) << declaration;
    EXPECT_EQ(placement(page, ".space").flattened_by.property, property) << declaration;
  }
}

TEST(Flattening, AWrapperEndsTheContextAndMayHoldANewOne) {
  const auto page = scene(R"(<div id=outer class=space>
    <div style="background: lime; translate: 0 0 10px; width: 50px"></div>
    <div><div id=inner class=space><div id=a style="background: blue; translate: 0 0 30px"></div>
      <div style="background: red; translate: 0 0 20px">)");
  EXPECT_EQ(page.pixel(125, 150), kLime);
  EXPECT_EQ(page.pixel(175, 150), kBlue);
  EXPECT_EQ(placement(page, "#a").context_root->element->id, "inner");
}

TEST(Depth, DecidesTheOrderOnlyInA3dContext) {
  const std::string planes = R"(><div style="background: lime; translate: 0 0 1px"></div>
    <div style="background: red; z-index: 5">)";
  EXPECT_EQ(scene("<div class=space" + planes).pixel(150, 150), kLime);
  EXPECT_EQ(scene("<div" + planes).pixel(150, 150), kRed);
}

TEST(Depth, LevelPlanesKeepPaintingOrderWhicheverWayTheyFace) {
  const auto page =
      scene(R"(<div class=space style="transform: perspective(400px) rotateY(160deg);">
    <div id=a style="background: lime; z-index: 1; rotate: x 180deg"></div>
    <div style="background: red; translate: 1px">)");
  EXPECT_EQ(page.pixel(150, 150), kLime);
  EXPECT_EQ(page.id_at(150, 150), "a");
}

TEST(Depth, AChildCrossesItsParentAndItsSibling) {
  const auto page = scene(R"(<div id=parent class=space style="background: yellow">
    <div id=turned style="background: lime; rotate: y 45deg"></div>
    <div id=raised style="background: blue; top: 50px; translate: 0 0 20px">)");
  EXPECT_EQ(page.id_at(140, 120), "turned");
  EXPECT_EQ(page.pixel(160, 120), kYellow);
  EXPECT_EQ(page.pixel(125, 170), kLime);
  EXPECT_EQ(page.pixel(135, 170), kBlue);
}

TEST(Depth, PlanesThatHideEachOtherInACycleAreResolved) {
  // Four planks, each lying on the next, as the flaps of a carton do.
  const auto page = scene(R"(<style>p { margin: 0; height: 20px; rotate: y -10deg }</style>
    <div class=space>
    <div class=space><p style="background: red"></div>
    <div class=space style="rotate: 90deg"><p style="background: lime"></div>
    <div class=space style="rotate: 180deg"><p style="background: blue"></div>
    <div class=space style="rotate: 270deg"><p style="background: yellow"></div>)");
  EXPECT_EQ(page.pixel(190, 110), kRed);
  EXPECT_EQ(page.pixel(190, 190), kLime);
  EXPECT_EQ(page.pixel(110, 190), kBlue);
  EXPECT_EQ(page.pixel(110, 110), kYellow);
}

TEST(Depth, SplitPlanesShowNoSeam) {
  for (const std::string perspective : {"none", "300px"}) {
    const auto page = scene("<div class=space style='perspective: " + perspective + R"('>
      <div style="background: rgb(0 0 0 / 50%); rotate: 1 2 0 30deg"></div>
      <div style="background: rgb(0 0 0 / 50%); rotate: 2 -1 0 30deg"></div>
      <div style="background: rgb(0 0 0 / 50%);">)");
    EXPECT_GT(piece_count(page), 3U);
    for (int i = 0; i < 50 * 50; ++i) {
      ASSERT_TRUE(near(page.pixel(125 + i % 50, 125 + i / 50), {32, 32, 32})) << perspective;
    }
  }
}

TEST(Depth, TheFacesOfACubeAreNotSplit) {
  std::string faces;
  for (const std::string turn : {"Y(0", "Y(90deg", "Y(180deg", "Y(270deg", "X(90deg", "X(-90deg"}) {
    faces +=
        "<div style='background: #0008; transform: rotate" + turn + ") translateZ(50px)'></div>";
  }
  const std::string cube =
      "<div class=space style='transform: perspective(400px) rotate3d(1, 2, 3, 50deg)'>";
  EXPECT_EQ(piece_count(scene(cube + faces)), 6U);
}

TEST(Depth, APlaneThatDrawsNothingIsStillHitWhereItIsInFront) {
  const auto page =
      scene("<div id=glass class=space><div id=a style='background: red; rotate: y 45deg'>");
  EXPECT_EQ(page.id_at(140, 150), "a");
  EXPECT_EQ(page.id_at(160, 150), "glass");
}

TEST(BackFace, IsAMirrorImageUnlessHidden) {
  const std::string turned =
      " style='background: linear-gradient(90deg, lime 50%, blue 50%); rotate: y 180deg'>";
  EXPECT_EQ(scene("<div" + turned).pixel(125, 150), kBlue);
  const auto hidden = scene("<div id=a class=one-sided" + turned);
  EXPECT_EQ(hidden.pixel(125, 150), kWhite);
  EXPECT_EQ(hidden.id_at(125, 150), "html");
  EXPECT_EQ(placement(hidden, "#a").unseen, Unseen::BackFace);
}

TEST(BackFace, IsJudgedWithinThe3dContext) {
  const std::string card =
      " style='rotate: y 180deg'><div class=one-sided style='background: lime'>";
  EXPECT_EQ(scene("<div class=space" + card).pixel(150, 150), kWhite);
  EXPECT_EQ(scene("<div" + card).pixel(150, 150), kLime);
}

TEST(BackFace, OfAParentIn3dDoesNotHideItsChildrensPlanes) {
  const auto page = scene(R"(<div class="space one-sided" style="background: red; rotate: y 180deg">
    <div style="background: lime; width: 50px; translate: 0 0 1px">)");
  EXPECT_EQ(page.pixel(175, 150), kLime);
  EXPECT_EQ(page.pixel(125, 150), kWhite);
}

TEST(Camera, SeesDepthFromTheSideWithoutThePagesPerspective) {
  const auto page =
      scene("<div style='perspective: 200px'><div id=a style='translate: 0 0 100px'>");
  page.page().set_camera(Matrix::rotation({0, 1, 0}, 90));
  EXPECT_TRUE(near(page.bounding_rect("#a"), {100, 100, 0, 100}));
}

}  // namespace
}  // namespace askew::transforms
