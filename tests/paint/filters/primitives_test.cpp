#include "tests/paint/filters/filter_page.h"

namespace askew::paint {
namespace {

using namespace testing;

Rgb middle_after(const std::string& primitives, const std::string& attributes = "") {
  return filter_square(primitives, attributes).pixel(100, 100);
}

TEST(FilterPrimitive, FloodFillsItsSubregion) {
  EXPECT_TRUE(draws_like(
      filter_of("<feFlood flood-color=blue flood-opacity=.4 x=10 y=20 width=30 height=40 />") +
          kFilteredSquare,
      "<rect x=10 y=20 width=30 height=40 fill=blue opacity=.4 />"));
}

TEST(FilterPrimitive, OffsetMoves) {
  EXPECT_TRUE(draws_like(filter_of("<feOffset dx=20 dy=-10 />") + kFilteredSquare,
                         "<rect x=70 y=40 width=100 height=100 />"));
}

TEST(FilterPrimitive, BlurFollowsTheGaussianAlongEachAxis) {
  const TestPage page = filter_square("<feGaussianBlur stdDeviation='10 0' />");
  // 9.5 pixels outside the edge, the normal distribution leaves 17.1%.
  EXPECT_TRUE(near(page.pixel(40, 100), {211, 255, 211}, 4));
  EXPECT_EQ(page.pixel(100, 49), kWhite);
}

TEST(FilterPrimitive, DropShadowLiesBehind) {
  EXPECT_TRUE(draws_like(
      filter_of("<feDropShadow dx=10 dy=20 stdDeviation=0 flood-color=blue />") + kFilteredSquare,
      "<rect x=60 y=70 width=100 height=100 fill=blue /><rect x=50 y=50 width=100 height=100 />"));
}

TEST(FilterPrimitive, BlendAndMergeKeepTheirOrder) {
  const std::string flood = "<feFlood flood-color=#804020 result=a />";
  EXPECT_EQ(middle_after(flood + "<feBlend in=SourceGraphic in2=a />"), kLime);
  EXPECT_EQ(middle_after(flood + "<feBlend in2=SourceGraphic mode=multiply />"), (Rgb{0, 64, 0}));
  EXPECT_EQ(
      middle_after(flood + "<feMerge><feMergeNode in=a /><feMergeNode in=SourceAlpha /></feMerge>"),
      kBlack);
}

TEST(FilterPrimitive, CompositeOperators) {
  const auto blue = [](const std::string& attributes) {
    return filter_square("<feFlood flood-color=blue width=100 /><feComposite in2=SourceGraphic " +
                         attributes + " />");
  };
  struct Case {
    std::string attributes;
    Rgb only_flood;
    Rgb both;
    Rgb only_square;
  };
  for (const Case& c : {Case{"operator=over", kBlue, kBlue, kLime},
                        {"operator=in", kWhite, kBlue, kWhite},
                        {"operator=out", kBlue, kWhite, kWhite},
                        {"operator=atop", kWhite, kBlue, kLime},
                        {"operator=xor", kBlue, kWhite, kLime},
                        {"operator=lighter", kBlue, {0, 255, 255}, kLime},
                        {"operator=arithmetic k1=1", kWhite, kBlack, kWhite},
                        {"operator=arithmetic k2=1 k3=.2", kBlue, {0, 51, 255}, {204, 255, 204}}}) {
    const TestPage page = blue(c.attributes);
    EXPECT_EQ(page.pixel(25, 100), c.only_flood) << c.attributes;
    EXPECT_EQ(page.pixel(75, 100), c.both) << c.attributes;
    EXPECT_EQ(page.pixel(125, 100), c.only_square) << c.attributes;
  }
}

TEST(FilterPrimitive, ColorMatrix) {
  EXPECT_EQ(middle_after("<feColorMatrix values='0 1 0 0 0  0 0 0 0 0  0 0 0 0 .2  0 0 0 1 0' />"),
            (Rgb{255, 0, 51}));
  EXPECT_EQ(middle_after("<feColorMatrix type=saturate values=0 />"), (Rgb{182, 182, 182}));
  EXPECT_EQ(middle_after("<feColorMatrix type=hueRotate values=90 />"), (Rgb{0, 218, 255}));
  EXPECT_EQ(middle_after("<feColorMatrix type=luminanceToAlpha />"), (Rgb{73, 73, 73}));
  EXPECT_EQ(middle_after("<feColorMatrix values='0 0 0' />"), kLime);
}

TEST(FilterPrimitive, ComponentTransfer) {
  EXPECT_TRUE(
      near(middle_after("<feFlood flood-color=#666 /><feComponentTransfer>"
                        "<feFuncR type=table tableValues='1 0 1' />"
                        "<feFuncG type=discrete tableValues='0 .8 0' />"
                        "<feFuncB type=gamma exponent=2 offset=.1 /></feComponentTransfer>"),
           {51, 204, 66}, 0));
  EXPECT_EQ(
      middle_after("<feComponentTransfer><feFuncA type=linear slope=.2 /></feComponentTransfer>"),
      (Rgb{204, 255, 204}));
}

TEST(FilterPrimitive, MorphologyGrowsAndShrinks) {
  EXPECT_TRUE(
      draws_like(filter_of("<feMorphology operator=dilate radius='7 2' />") + kFilteredSquare,
                 "<rect x=43 y=48 width=114 height=104 />"));
  EXPECT_TRUE(draws_like(filter_of("<feMorphology radius='0 13' />") + kFilteredSquare,
                         "<rect x=50 y=63 width=100 height=74 />"));
}

TEST(FilterPrimitive, ConvolveMatrixIsTurnedHalfWayRound) {
  EXPECT_TRUE(draws_like(
      filter_of("<feConvolveMatrix kernelMatrix='5 0 0 0 0 0 0 0 0' />") + kFilteredSquare,
      "<rect x=49 y=49 width=100 height=100 />"));
  EXPECT_EQ(middle_after("<feConvolveMatrix kernelMatrix='1 1' />"), kWhite);
}

TEST(FilterPrimitive, ConvolveMatrixEdgeModes) {
  const auto right_edge = [](const std::string& mode) {
    return filter_square(
               "<feFlood flood-color=blue width=1 /><feConvolveMatrix order='3 1' "
               "kernelMatrix='1 0 0' x=0 width=10 edgeMode=" +
               mode + " />")
        .pixel(9, 100);
  };
  EXPECT_EQ(right_edge("wrap"), kBlue);
  EXPECT_EQ(right_edge("duplicate"), kWhite);
}

TEST(FilterPrimitive, DisplacementMapMovesUnlessItsMapIsTainted) {
  const auto moved_by = [](const std::string& color) {
    return filter_of("<feFlood color=red flood-color=" + color +
                     " /><feDisplacementMap in=SourceGraphic "
                     "scale=40 xChannelSelector=R yChannelSelector=G />") +
           kFilteredSquare;
  };
  EXPECT_TRUE(draws_like(moved_by("red"), "<rect x=30 y=70 width=100 height=100 />"));
  EXPECT_TRUE(draws_like(moved_by("currentcolor"), "<rect x=50 y=50 width=100 height=100 />"));
}

TEST(FilterPrimitive, TileRepeatsItsInputsSubregion) {
  const TestPage page = filter_square("<feOffset x=40 y=40 width=20 height=20 /><feTile />");
  EXPECT_EQ(page.pixel(15, 195), kLime);
  EXPECT_EQ(page.pixel(25, 195), kWhite);
}

TEST(FilterPrimitive, DiffuseLightFallsWithItsAngle) {
  EXPECT_TRUE(near(middle_after("<feDiffuseLighting lighting-color=yellow><feDistantLight "
                                "elevation=30 /></feDiffuseLighting>"),
                   {128, 128, 0}, 1));
  // The surface is 1 high, so the light is 30 above it and 40 to the side.
  EXPECT_TRUE(near(
      middle_after("<feDiffuseLighting><fePointLight x=140.5 y=100.5 z=31 /></feDiffuseLighting>"),
      {153, 153, 153}, 1));
}

TEST(FilterPrimitive, SlopesFaceTheLightOrTurnFromIt) {
  const TestPage page = filter_square("<feDiffuseLighting><feDistantLight /></feDiffuseLighting>");
  EXPECT_TRUE(near(page.pixel(150, 100), {180, 180, 180}, 1));  // A slope of 45 degrees.
  EXPECT_EQ(page.pixel(50, 100), kBlack);
}

TEST(FilterPrimitive, SpotLightKeepsToItsCone) {
  const TestPage page = filter_square(
      "<feSpecularLighting lighting-color=red><feSpotLight x=100 y=100 z=50 "
      "pointsAtX=100 pointsAtY=100 limitingConeAngle=30 /></feSpecularLighting>");
  EXPECT_EQ(page.pixel(100, 100), kRed);
  EXPECT_EQ(page.pixel(135, 100), kWhite);
}

TEST(FilterPrimitive, ImageShowsAnElementOrAFile) {
  EXPECT_TRUE(draws_like("<defs><rect id=r width=20 height=30 /></defs>" +
                             filter_of("<feImage href=#r x=5 y=7 />") + kFilteredSquare,
                         "<rect x=5 y=7 width=20 height=30 />"));
  EXPECT_TRUE(draws_like(filter_of("<feImage width=100 height=50 href=\"data:image/svg+xml,<svg "
                                   "xmlns='http://www.w3.org/2000/svg' "
                                   "viewBox='0 0 1 1'><rect width='1' height='1'/></svg>\" />") +
                             kFilteredSquare,
                         "<rect x=25 width=50 height=50 fill=black />"));
}

}  // namespace
}  // namespace askew::paint
