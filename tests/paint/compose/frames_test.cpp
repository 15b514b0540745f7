#include <algorithm>

#include "browser/page/page.h"
#include "paint/compose/tiles.h"
#include "tests/support/test_page.h"

namespace askew::paint {
namespace {

using namespace askew::testing;

constexpr std::string_view kBusyPage = R"(<!DOCTYPE html><style>
  body { perspective: 500px; background: linear-gradient(#fed, #def); font: 20px serif }
  #scene { margin: 40px; width: 300px; height: 200px; transform-style: preserve-3d;
           animation: turn 2s linear infinite }
  #scene div { position: absolute; inset: 0; border-radius: 30px; background: #f008;
               box-shadow: 0 5px 20px blue; animation: tint 1s alternate infinite }
  #scene div + div { rotate: y 70deg; opacity: 0.8 }
  p { filter: blur(3px); animation: slide 2s infinite } u { animation: tint 3s }
  @keyframes turn { to { transform: rotate3d(1, 2, 0, 1turn) } }
  @keyframes tint { to { color: green; text-decoration-color: red } }
  @keyframes slide { to { translate: 33.3px 90px } }
  </style><div id=scene><div>Front</div><div>Side</div></div><p>Blurred</p><u><b>Lined</b></u>)";

std::unique_ptr<browser::Page> busy_page(int threads) {
  return browser::Page::from_bytes(kBusyPage, "busy.html",
                                   {.viewport = {400, 400}, .threads = threads});
}

TEST(Frames, NeitherEarlierFramesNorThreadsShowInThePixels) {
  const auto running = busy_page(5);
  for (int frame = 0; frame < 24; ++frame) {
    running->set_time(frame / 15.0);
    const dom::Bitmap& actual = running->render();
    const auto fresh = busy_page(1);
    fresh->set_time(frame / 15.0);
    ASSERT_TRUE(actual == fresh->render()) << "frame " << frame;
  }
}

TEST(Frames, AnimatingATransformKeepsTheLayoutAndThePlanesContent) {
  const auto page = load(R"(<style>@keyframes k { to { rotate: y 80deg; opacity: 0.5 } }</style>
    <p style="animation: k 1s linear">Text)");
  const auto content_key = [&] {
    return std::get<transforms::Plane>(page.page().scene().nodes.back().what).content_key;
  };
  page.at(0.2).page().fragments();
  const double spent_on_layout = page.page().stage_seconds().layout;
  const std::uint64_t content = content_key();
  page.at(0.7).page().fragments();
  EXPECT_EQ(page.page().stage_seconds().layout, spent_on_layout);  // Any run would add to it.
  EXPECT_EQ(content_key(), content);
}

// A page whose last two nodes are planes that differ only in place, and in what is given.
bool share_a_texture(const std::string& sheet, const std::string& first = "A",
                     const std::string& second = "A") {
  const auto page =
      load("<style>p { width: 60px; height: 40px; rotate: y 9deg; background: red }" + sheet +
           "</style><div><p>" + first + "</div><div id=b style='width: 9px'><p>" + second);
  const std::vector<transforms::SceneNode>& nodes = page.at(1).page().scene().nodes;
  const auto key = [](const transforms::SceneNode& node) {
    return std::get<transforms::Plane>(node.what).content_key;
  };
  return key(nodes[nodes.size() - 2]) == key(nodes.back());
}

TEST(Frames, PlanesShareATextureOnlyWhileTheyLookAlike) {
  EXPECT_TRUE(share_a_texture(""));
  EXPECT_TRUE(share_a_texture("div { animation: k 4s } @keyframes k { to { margin-left: 0 } }"));
  EXPECT_FALSE(share_a_texture("", "1", "2"));
  EXPECT_FALSE(share_a_texture("#b { color: blue }"));
  EXPECT_FALSE(share_a_texture("#b { text-decoration: underline }"));
  EXPECT_FALSE(share_a_texture("p { width: 50% }"));
  EXPECT_FALSE(
      share_a_texture("p { background: inherit } div { background: tan } #b { background: red }"));
  EXPECT_FALSE(
      share_a_texture("#b p { animation: k 4s } @keyframes k { to { background: blue } }"));
  EXPECT_FALSE(
      share_a_texture("p { background-clip: text; color: transparent }", "<i>1</i>", "<i>2</i>"));
}

TEST(Frames, WhatLiesBelowTheViewportIsLeftOutUnlessItReachesIn) {
  const auto page = load(R"html(<style>p { position: absolute; top: 1000px; width: 9px; height: 9px;
    margin: 0; background: lime }</style><p style="left: 0">
    <p style="left: 10px; box-shadow: 0 -1000px lime"><p style="left: 20px; translate: 0 -1000px">
    <div style="filter: drop-shadow(0 -1000px lime)"><p style="left: 30px">)html");
  EXPECT_EQ(page.pixel(5, 5), kWhite);
  for (const int x : {15, 25, 35}) EXPECT_EQ(page.pixel(x, 5), kLime) << x;
  const std::size_t nodes_in_view = page.page().scene().nodes.size();
  EXPECT_EQ(page.page().render({0, 1000, 9, 9}), dom::Bitmap(9, 9, 0xFF00FF00));
  EXPECT_EQ(page.page().scene().nodes.size(), nodes_in_view + 1);
}

TEST(Tiles, AnEndlessFloorCostsAboutAScreenOfTexels) {
  const Matrix floor = Matrix::translation(400, 100) * Matrix::perspective(300) *
                       Matrix::translation(0, 200) * Matrix::rotation({1, 0, 0}, 80);
  const Rect screen{0, 0, 800, 600};
  double texels = 0;
  double finest = 0;
  for (const Tile& tile :
       plan_tiles({floor.flattened(), {-1e6, -1e6, 2e6, 2e6}, 1, screen, screen})) {
    texels += tile.image.texels.width * tile.image.texels.height;
    finest = std::max(finest, tile.image.scale);
  }
  EXPECT_LT(texels, 30 * screen.width * screen.height);
  EXPECT_GE(finest, 2);
}

TEST(Tiles, DistantStripesAverageOutInsteadOfShimmering) {
  const auto page = load(R"(<div style="height: 600px; transform: perspective(900px) rotateX(78deg);
    background: repeating-linear-gradient(black 0 1px, white 1px 2px);">)");
  for (int y = 262; y < 300; ++y) EXPECT_TRUE(near(page.pixel(400, y), {128, 128, 128}, 12)) << y;
}

TEST(Tiles, AnEdgeNearTheEyeStaysSharp) {
  const auto page = load(R"(<div style="height: 600px; background: linear-gradient(90deg, black 50%,
    white 50%); transform: perspective(100px) translateZ(90px) rotateX(20deg);">)");
  EXPECT_EQ(page.pixel(398, 300), kBlack);
  EXPECT_EQ(page.pixel(401, 300), kWhite);
}

}  // namespace
}  // namespace askew::paint
