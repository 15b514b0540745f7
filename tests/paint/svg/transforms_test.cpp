#include "tests/paint/svg/svg_page.h"

namespace askew::paint {
namespace {

using testing::kBlue;
using testing::kLime;
using testing::kWhite;
using testing::near;

testing::TestPage load_document(const std::string& content) {
  return testing::load_as("<svg xmlns='http://www.w3.org/2000/svg'>" + content + "</svg>",
                          "test.svg");
}

TEST(SvgTransform, DoesNotApplyToASpanOfText) {
  EXPECT_TRUE(draws_like("<text y=50>a<tspan transform='translate(20 20)'>b</tspan></text>",
                         "<text y=50>a<tspan>b</tspan></text>"));
}

// The next four follow the examples of CSS Transforms.
TEST(SvgTransform, AStyleRuleOutranksTheAttribute) {
  const auto page = load_document(R"svg(
      <style>.moved { transform: translate(100px, 100px) }</style>
      <g class="moved" transform="translate(200 200)"><rect width="100" height="100" fill="blue"/></g>)svg");
  EXPECT_TRUE(near(page.bounding_rect("rect"), {100, 100, 100, 100}));
  EXPECT_EQ(page.pixel(150, 150), kBlue);
  EXPECT_EQ(page.pixel(250, 250), kWhite);
}

TEST(SvgTransform, TheAttributeHasItsOwnSyntax) {
  for (const std::string list : {"translate3d(200px, 200px, 0)", "translate (200 200)",
                                 " translate(1e2),translate(100 2E2) "}) {
    const auto page = load_document("<rect width='10' height='10' transform='" + list + "'/>");
    EXPECT_TRUE(near(page.bounding_rect("rect"), {200, 200, 10, 10})) << list;
  }
}

TEST(SvgTransform, RotateTakesACenter) {
  EXPECT_TRUE(draws_like("<rect x=100 y=100 width=50 height=20 transform='rotate(90, 100, 100)' />",
                         "<rect x=80 y=100 width=20 height=50 />"));
}

TEST(SvgTransform, APatternsFillBoxIsThatOfItsUser) {
  const auto filled = [](const std::string& declarations) {
    return load_document("<style>pattern { " + declarations + R"svg( }</style>
        <pattern id="p" width="1" height="1"><rect width="100" height="100" fill="blue"/></pattern>
        <rect width="200" height="200" fill="url(#p)"/>)svg");
  };
  const auto page =
      filled("transform: rotate(45deg); transform-origin: 50% 50%; transform-box: fill-box");
  EXPECT_TRUE(testing::looks_like(
      page, filled("transform: translate(100px, 100px) rotate(45deg) translate(-100px, -100px)"),
      1));
  EXPECT_EQ(page.pixel(100, 50), kBlue);
  EXPECT_EQ(page.pixel(100, 150), kWhite);
}

TEST(SvgTransform, TheOriginIsThatOfUserSpaceUnlessGiven) {
  const std::string rect = "<rect x=20 y=20 width=20 height=20 transform='scale(2)' ";
  EXPECT_TRUE(draws_like(rect + "/>", "<rect x=40 y=40 width=40 height=40 />"));
  EXPECT_TRUE(
      draws_like(rect + "transform-origin='20 10%' />", "<rect x=20 y=20 width=40 height=40 />"));
  EXPECT_TRUE(draws_like(rect + "transform-origin=center style='transform-box: fill-box' />",
                         "<rect x=10 y=10 width=40 height=40 />"));
}

TEST(SvgTransform3d, AppliesToGraphicsAndContainers) {
  EXPECT_TRUE(near(
      load_svg("<g transform='rotateY(60)'><rect width=100 height=50 /></g>").bounding_rect("rect"),
      {0, 0, 50, 50}));
  const auto page =
      load_svg("<rect width=40 height=40 transform='perspective(100) translateZ(50)' />");
  EXPECT_TRUE(near(page.bounding_rect("rect"), {0, 0, 80, 80}));
  EXPECT_EQ(page.pixel(75, 75), kLime);
}

TEST(SvgTransform3d, PerspectiveAndBackFacesArePresentationAttributes) {
  const auto page = load_svg(
      "<g perspective=100 perspective-origin='0 0'><rect width=40 height=40 "
      "transform='translateZ(50)' /></g>");
  EXPECT_TRUE(near(page.bounding_rect("rect"), {0, 0, 80, 80}));
  const std::string turned = "<rect x=-50 width=50 height=50 transform='rotateY(180)' ";
  EXPECT_EQ(load_svg(turned + "/>").pixel(25, 25), kLime);
  EXPECT_EQ(load_svg(turned + "backface-visibility=hidden />").pixel(25, 25), kWhite);
}

TEST(SvgTransform3d, Preserve3dSortsByDepth) {
  const std::string planes =
      "><rect width=50 height=50 transform='translateZ(1)' /><rect width=50 height=50 fill=blue "
      "/></g>";
  EXPECT_EQ(load_svg("<g transform-style=preserve-3d" + planes).pixel(25, 25), kLime);
  EXPECT_EQ(load_svg("<g" + planes).pixel(25, 25), kBlue);
}

TEST(SvgTransform3d, ResourcesIgnoreAListWithA3dFunction) {
  const std::string list = " style='transform: translateX(30px) translateZ(0)'>";
  const std::string square = "<rect width=50 height=50 />";
  EXPECT_TRUE(draws_like(
      "<clipPath id=r" + list + square + "</clipPath><rect width=99 height=99 clip-path=url(#r) />",
      square));
  EXPECT_TRUE(draws_like("<pattern id=r width=1 height=1" + list + square +
                             "</pattern><rect width=99 height=99 fill=url(#r) />",
                         square));
  EXPECT_TRUE(draws_like(
      "<linearGradient id=r" + list +
          "<stop offset=.5 stop-color=lime /><stop offset=.5 stop-opacity=0 /></linearGradient>"
          "<rect width=100 height=50 fill=url(#r) />",
      square));
}

TEST(SvgTransform3d, ResourcesFlattenTheirContent) {
  EXPECT_EQ(load_svg(R"svg(<pattern id=p width=1 height=1 transform-style=preserve-3d>
      <rect width=50 height=50 transform="translateZ(1)" /><rect width=50 height=50 fill=blue /></pattern>
      <rect width=50 height=50 fill=url(#p) />)svg")
                .pixel(25, 25),
            kBlue);
}

TEST(SvgHover, StartsTransitionsOfTransformsPaintAndGeometry) {
  const auto page = load_svg(R"svg(
      <style>rect { transition: 1s linear } g:hover rect { transform: translateX(100px); fill: blue; width: 60px }</style>
      <g><rect width=20 height=20 /></g>)svg");
  page.hover("rect").at(0.5);
  EXPECT_TRUE(near(page.bounding_rect("g"), {50, 0, 40, 20}));
  EXPECT_TRUE(near(page.pixel(85, 10), {0, 128, 128}));
}

TEST(SvgHitTest, FollowsTheShapeThroughItsTransform) {
  const auto page = load_svg("<circle id=it r=20 transform='translate(100 100) scale(2)' />");
  EXPECT_EQ(page.id_at(135, 100), "it");
  EXPECT_EQ(page.id_at(135, 135), "svg");
}

TEST(SvgHitTest, RespectsPaintPointerEventsAndClips) {
  const std::string rect =
      "<rect id=it x=20 y=20 width=100 height=100 stroke=blue stroke-width=10 ";
  EXPECT_EQ(load_svg(rect + "fill=none />").id_at(17, 50), "it");
  EXPECT_EQ(load_svg(rect + "fill=none />").id_at(50, 50), "svg");
  EXPECT_EQ(load_svg(rect + "fill=none pointer-events=all />").id_at(50, 50), "it");
  EXPECT_EQ(load_svg(rect + "pointer-events=none />").id_at(50, 50), "svg");
  const auto clipped =
      load_svg(rect + "clip-path=url(#c) /><clipPath id=c><circle r=60 /></clipPath>");
  EXPECT_EQ(clipped.id_at(30, 30), "it");
  EXPECT_EQ(clipped.id_at(50, 50), "svg");
}

TEST(SvgHitTest, TextIsHitBetweenItsGlyphs) {
  EXPECT_EQ(load_svg("<text id=it y=100 font-size=100 font-family='Liberation Sans'>II</text>")
                .id_at(28, 70),
            "it");
}

}  // namespace
}  // namespace askew::paint
