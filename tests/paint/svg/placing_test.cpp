#include "tests/paint/svg/svg_page.h"

// Where text and markers go, and whose paint they take.
namespace askew::paint {
namespace {

using namespace testing;

std::string text_with(const std::string& attributes, const std::string& content) {
  return "<text font-family=serif font-size=40 " + attributes + ">" + content + "</text>";
}

TEST(SvgTextPlacing, KerningOutlastsPositionsAndSpans) {
  const std::string plain = text_with("y=50", "AVAT");
  EXPECT_TRUE(draws_like(text_with("y=50 dx='0 0 0 0'", "AVAT"), plain, 4));
  EXPECT_TRUE(draws_like(text_with("y=50", "A<tspan>V</tspan>AT"), plain, 64));
}

TEST(SvgTextPlacing, VerticalTextIsTurnedAboutItsCentralBaseline) {
  EXPECT_TRUE(draws_like(
      text_with("x=100 y=20 dx=5 writing-mode=tb", "Text"),
      text_with("transform='translate(105 20) rotate(90)' dominant-baseline=central", "Text"), 4));
}

TEST(SvgTextPlacing, TextAfterAPathStartsAtItsEnd) {
  EXPECT_TRUE(draws_like(
      "<path id=p d='M10 50H120' />" + text_with("", "<textPath href=#p x=30>A</textPath>B"),
      text_with("x='10 120' y=50", "AB"), 4));
}

TEST(SvgTextPlacing, TextTransformChangesCase) {
  EXPECT_TRUE(draws_like(text_with("y=50 style='text-transform: capitalize'",
                                   "ab <tspan style='text-transform: uppercase'>cd</tspan>"),
                         text_with("y=50", "Ab <tspan>CD</tspan>")));
}

TEST(SvgTextPlacing, XmlSpacePreservesSpaces) {
  EXPECT_TRUE(draws_like(text_with("y=50 xml:space=preserve", "I   I"),
                         text_with("y=50", "I&nbsp;&nbsp;&nbsp;I"), 4));
}

TEST(SvgTextPlacing, DecorationTakesThePaintOfTheElementThatAsks) {
  const TestPage page =
      load_svg(text_with("y=50 fill=blue text-decoration=underline", "<tspan fill=red>MM</tspan>"));
  EXPECT_EQ(page.pixel(20, 54), kBlue);
}

const std::string kSquareMarker =
    "<marker id=m overflow=visible markerUnits=userSpaceOnUse>"
    "<rect x=-8 y=-8 width=16 height=16 fill=context-stroke /></marker>";

TEST(SvgMarkerPlacing, AnArcHasNoVertexInside) {
  const std::string arc = "<path d='M20 100A80 80 0 0 1 180 100' fill=none stroke=blue ";
  EXPECT_TRUE(draws_like(kSquareMarker + arc + "marker-mid=url(#m) />", arc + "/>"));
}

TEST(SvgMarkerPlacing, PaintOrderAndContextPaint) {
  const std::string path =
      kSquareMarker + "<path d='M50 50H150V150Z' stroke=blue marker-mid=url(#m) ";
  EXPECT_EQ(load_svg(path + "/>").pixel(145, 55), kBlue);
  const TestPage behind = load_svg(path + "paint-order=markers />");
  EXPECT_EQ(behind.pixel(145, 55), kLime);
  EXPECT_EQ(behind.pixel(155, 45), kBlue);
}

const std::string kGradientSquare = "<rect width=100 height=100 fill=url(#g) />";
const std::string kBlackToWhite = "<stop /><stop offset=1 stop-color=white /></linearGradient>";

TEST(SvgServerPlacing, GeometryIsNotInheritedAcrossKinds) {
  EXPECT_TRUE(draws_like(
      "<radialGradient id=r y2=1 /><linearGradient id=g href=#r>" + kBlackToWhite + kGradientSquare,
      "<linearGradient id=g>" + kBlackToWhite + kGradientSquare));
}

TEST(SvgServerPlacing, GradientInLinearLight) {
  const TestPage page = load_svg("<linearGradient id=g color-interpolation=linearRGB>" +
                                 kBlackToWhite + kGradientSquare);
  EXPECT_TRUE(near(page.pixel(50, 50), {188, 188, 188}));
}

TEST(SvgServerPlacing, OriginOfAPatternIsInTheViewport) {
  const auto pattern = [](const std::string& origin) {
    return "<pattern id=g width=1 height=1 patternTransform=scale(2) transform-origin='" + origin +
           "'><rect width=70 height=70 /></pattern>" + kGradientSquare;
  };
  EXPECT_TRUE(draws_like(pattern("center"), pattern("100px 100px")));
}

}  // namespace
}  // namespace askew::paint
