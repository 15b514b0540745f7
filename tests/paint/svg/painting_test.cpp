#include "tests/paint/svg/svg_page.h"
#include "tests/support/test_files.h"

namespace askew::paint {
namespace {

using testing::kBlue;
using testing::kLime;
using testing::kWhite;
using testing::near;

const std::string kLimeThenBlue =
    "<stop offset=.5 stop-color=lime /><stop offset=50% stop-color=blue />";

TEST(SvgFill, RuleOpacityAndFallback) {
  EXPECT_TRUE(draws_like("<path d='M0 0h30v9h-30zM10 0h10v9h-10z' fill-rule=evenodd />",
                         "<path d='M0 0h10v9h-10zM20 0h10v9h-10z' />"));
  EXPECT_TRUE(
      near(load_svg("<rect width=9 height=9 color=blue fill=currentColor fill-opacity=.2 />")
               .pixel(5, 5),
           {204, 204, 255}));
  EXPECT_EQ(load_svg("<rect width=9 height=9 fill='url(#gone) blue' />").pixel(5, 5), kBlue);
  EXPECT_EQ(load_svg("<rect width=9 height=9 fill='url(#gone)' />").pixel(5, 5), kWhite);
}

TEST(SvgStroke, CapsAndDashes) {
  const std::string line = "<path d='M20 20h100' stroke=lime stroke-width=10 ";
  EXPECT_TRUE(
      draws_like(line + "stroke-linecap=square />", "<rect x=15 y=15 width=110 height=10 />"));
  const std::string dashes =
      "<rect x=30 y=15 width=40 height=10 /><rect x=110 y=15 width=10 height=10 />";
  EXPECT_TRUE(draws_like(line + "stroke-dasharray=40 stroke-dashoffset=-10 />", dashes));
  EXPECT_TRUE(
      draws_like(line + "pathLength=10 stroke-dasharray='4 4' stroke-dashoffset=7 />", dashes));
}

TEST(SvgStroke, ADashThatOnlyTouchesACornerHasNoJoin) {
  const std::string pen = " fill=none stroke=lime stroke-width=10 ";
  EXPECT_TRUE(
      draws_like("<path d='M20 20h50v50h50'" + pen + "stroke-dasharray=50 stroke-dashoffset=50 />",
                 "<rect x=65 y=20 width=10 height=50 />"));
  const std::string square = "<rect x=20 y=20 width=50 height=50" + pen;
  EXPECT_TRUE(draws_like(square + "stroke-dasharray=300 />", square + "/>"));
}

TEST(SvgStroke, PaintOrder) {
  const std::string rect = "<rect x=20 y=20 width=50 height=50 stroke=blue stroke-width=10 ";
  EXPECT_EQ(load_svg(rect + "/>").pixel(22, 40), kBlue);
  EXPECT_EQ(load_svg(rect + "paint-order=stroke />").pixel(22, 40), kLime);
}

TEST(SvgStroke, NonScalingStrokeKeepsItsWidth) {
  EXPECT_TRUE(
      draws_like("<rect x=5 y=40 width=10 height=100 transform='scale(4 .5)' stroke=blue "
                 "stroke-width=10 vector-effect=non-scaling-stroke />",
                 "<rect x=20 y=20 width=40 height=50 stroke=blue stroke-width=10 />"));
}

TEST(SvgMarkers, TurnWithThePathAndScaleWithTheStroke) {
  EXPECT_TRUE(draws_like(
      "<marker id=m viewBox='0 0 2 1' markerWidth=4 markerHeight=2 refY=.5 "
      "orient=auto-start-reverse>"
      "<rect width=9 height=9 /></marker>"
      "<path d='M50 50h50v50' fill=none stroke-width=5 marker-start=url(#m) marker-end=url(#m) />",
      "<rect x=30 y=45 width=20 height=10 /><rect x=95 y=100 width=10 height=20 />"));
}

TEST(SvgGradient, UnitsAndInheritance) {
  const std::string rect = "<rect x=100 width=100 height=50 fill=url(#g) />";
  EXPECT_TRUE(
      draws_like("<linearGradient id=g>" + kLimeThenBlue + "</linearGradient>" + rect,
                 "<rect x=100 width=50 height=50 /><rect x=150 width=50 height=50 fill=blue />"));
  EXPECT_TRUE(draws_like(
      "<linearGradient id=base gradientUnits=userSpaceOnUse gradientTransform='translate(20)'>" +
          kLimeThenBlue + "</linearGradient><linearGradient id=g href=#base />" + rect,
      "<rect x=100 width=20 height=50 /><rect x=120 width=80 height=50 fill=blue />"));
}

TEST(SvgGradient, SpreadMethods) {
  const auto beyond_the_end = [](const std::string& method, int x) {
    return load_svg("<linearGradient id=g x2=.5 spreadMethod=" + method + ">" + kLimeThenBlue +
                    "</linearGradient><rect width=200 height=9 fill=url(#g) />")
        .pixel(x, 5);
  };
  EXPECT_EQ(beyond_the_end("pad", 175), kBlue);
  EXPECT_EQ(beyond_the_end("repeat", 125), kLime);
  EXPECT_EQ(beyond_the_end("reflect", 125), kBlue);
  EXPECT_EQ(beyond_the_end("reflect", 175), kLime);
}

TEST(SvgGradient, RadialStretchesWithTheBox) {
  const auto page = load_svg("<radialGradient id=g>" + kLimeThenBlue +
                             "</radialGradient><rect width=200 height=100 fill=url(#g) />");
  EXPECT_EQ(page.pixel(145, 50), kLime);
  EXPECT_EQ(page.pixel(155, 50), kBlue);
  EXPECT_EQ(page.pixel(100, 80), kBlue);
}

TEST(SvgPattern, TilesInEachKindOfUnit) {
  const std::string rect = "</pattern><rect width=40 height=20 fill=url(#p) />";
  const std::string tiles = "<rect width=10 height=10 /><rect x=20 width=10 height=10 />";
  EXPECT_TRUE(draws_like(
      "<pattern id=p width=20 height=20 patternUnits=userSpaceOnUse><rect width=10 height=10 />" +
          rect,
      tiles));
  EXPECT_TRUE(draws_like(
      "<pattern id=p width=.5 height=1 viewBox='0 0 2 2'><rect width=1 height=1 />" + rect, tiles));
  EXPECT_TRUE(
      draws_like("<pattern id=p width=50% height=1 patternContentUnits=objectBoundingBox><rect "
                 "width=.25 height=.5 />" +
                     rect,
                 tiles));
  EXPECT_TRUE(
      draws_like("<pattern id=p href=#q patternTransform='scale(2)' /><pattern id=q width=.25 "
                 "height=1><rect width=5 height=5 />" +
                     rect,
                 tiles));
}

TEST(SvgClip, UsesGeometryAlone) {
  const std::string rect = "</clipPath><rect x=20 width=100 height=100 clip-path=url(#c) />";
  const std::string left = "<rect x=20 width=50 height=50 />";
  EXPECT_TRUE(draws_like(
      "<clipPath id=c><rect width=70 height=50 fill=none stroke=red stroke-width=9 opacity=.5 />" +
          rect,
      left));
  EXPECT_TRUE(draws_like(
      "<clipPath id=c clipPathUnits=objectBoundingBox><rect width=.5 height=.5 />" + rect, left));
  EXPECT_TRUE(
      draws_like("<clipPath id=c transform='scale(10)'><rect width=7 height=5 /><g><rect width=20 "
                 "height=20 /></g>" +
                     rect,
                 left));
  EXPECT_TRUE(
      draws_like("<clipPath id=d><rect width=200 height=50 /></clipPath>"
                 "<clipPath id=c clip-path=url(#d)><rect width=70 height=200 />" +
                     rect,
                 left));
}

TEST(SvgClip, MovesWithTheOffsetOfAUse) {
  EXPECT_TRUE(
      draws_like("<defs><rect id=r width=50 height=50 /><clipPath id=c><rect width=10 height=10 "
                 "/></clipPath></defs>"
                 "<use href=#r x=30 clip-path=url(#c) />",
                 "<rect x=30 width=10 height=10 />"));
}

TEST(SvgClip, ClipsAnHtmlBox) {
  const auto page = testing::load(R"html(
      <div style="margin-left: 50px; width: 100px; height: 100px; background: lime; clip-path: url(#c)"></div>
      <svg><clipPath id=c clipPathUnits=objectBoundingBox><rect width=.5 height=.25 /></clipPath></svg>)html");
  EXPECT_TRUE(testing::looks_like(page, load_svg("<rect x=50 width=50 height=25 />")));
}

TEST(SvgMask, UsesLuminanceOrAlphaWithinItsRegion) {
  const std::string content =
      "><rect width=200 height=200 fill=#333 /></mask><rect width=100 height=100 fill=blue "
      "mask=url(#m) />";
  EXPECT_TRUE(near(load_svg("<mask id=m" + content).pixel(50, 50), {204, 204, 255}));
  EXPECT_TRUE(draws_like("<mask id=m mask-type=alpha x=0 width=.5" + content,
                         "<rect width=50 height=100 fill=blue />"));
}

TEST(SvgViewport, ClipsUnlessOverflowIsVisible) {
  EXPECT_TRUE(draws_like("<svg x=10 width=20 height=20><rect width=50 height=50 /></svg>",
                         "<rect x=10 width=20 height=20 />"));
  EXPECT_TRUE(
      draws_like("<svg width=20 height=20 overflow=visible><rect width=50 height=50 /></svg>",
                 "<rect width=50 height=50 />"));
  EXPECT_EQ(load_svg("<rect width=300 height=50 />").pixel(250, 10), kWhite);
}

TEST(SvgText, DrawsTheGlyphsThatHtmlDraws) {
  const auto page = load_svg(
      "<text y=100 font-size=100 font-family='Liberation Sans'>I<tspan fill=blue>I</tspan></text>");
  // The stem of this I runs from 0.092 to 0.186 em, and its advance is 0.278 em.
  EXPECT_EQ(page.pixel(14, 70), kLime);
  EXPECT_EQ(page.pixel(28, 70), kWhite);
  EXPECT_EQ(page.pixel(42, 70), kBlue);
}

TEST(SvgImage, IsShownByImgByBackgroundsAndByImage) {
  const testing::TemporaryFolder folder;
  folder.write(
      "a.svg",
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"><rect width="1" height="1" fill="lime"/></svg>)");
  for (const std::string markup :
       {"<img src=a.svg width=40 style='display: block; margin-left: 10px'>",
        "<div style='height: 50px; background: url(a.svg) 10px 0 / 40px no-repeat'></div>",
        "<svg><image href=a.svg width=60 height=40 /></svg>",
        "<svg><image href=a.svg x=10 height=40 /></svg>"}) {
    const auto page =
        testing::load_as("<!doctype html><body style='margin: 0'>" + markup, folder / "page.html");
    EXPECT_TRUE(testing::looks_like(page, load_svg("<rect x=10 width=20 height=20 />"))) << markup;
  }
}

}  // namespace
}  // namespace askew::paint
