#include "base/error.h"
#include "tests/paint/filters/filter_page.h"

namespace askew::paint {
namespace {

using namespace testing;

const std::string kBlueFlood = "<filter id=f><feFlood flood-color=blue /></filter>";

TestPage load_box(const std::string& style, const std::string& filter,
                  const std::string& inside = "") {
  return load("<svg width=0 height=0 style='position: absolute'>" + filter +
              "</svg><div id=box style='margin: 50px; width: 100px;"
              "height: 100px; background: lime;" +
              style + "'>" + inside + "</div>");
}

TEST(FilterRegion, IsATenthLargerThanTheBoxOnEachSide) {
  EXPECT_TRUE(draws_like(kBlueFlood + kFilteredSquare,
                         "<rect x=40 y=40 width=120 height=120 fill=blue />"));
}

TEST(FilterRegion, PrimitiveUnitsScaleLengthsAndSubregions) {
  EXPECT_TRUE(draws_like(
      filter_of("<feOffset dx=.2 y=.5 height=.25 />", "primitiveUnits=objectBoundingBox") +
          kFilteredSquare,
      "<rect x=70 y=100 width=100 height=25 />"));
}

TEST(FilterRegion, DrawsForAnEmptyGroup) {
  EXPECT_EQ(load_svg(filter_of("<feFlood />") + "<g filter=url(#f) />").pixel(5, 5), kBlack);
}

TEST(FilterRegion, OfABoxTakesInItsOverflow) {
  const TestPage page =
      load_box("filter: url(#f)", kBlueFlood, "<div style='width: 200px; height: 1px'></div>");
  EXPECT_EQ(page.pixel(269, 100), kBlue);
  EXPECT_EQ(page.pixel(270, 100), kWhite);
}

TEST(FilterGraph, MissingFilterIsIgnoredAndEmptyOneHides) {
  EXPECT_EQ(load_svg(kFilteredSquare).pixel(100, 100), kLime);
  EXPECT_EQ(filter_square("").pixel(100, 100), kWhite);
}

TEST(FilterGraph, UnknownInputIsThePreviousResult) {
  EXPECT_EQ(
      filter_square("<feFlood flood-color=blue /><feOffset in=later /><feOffset result=later />")
          .pixel(100, 100),
      kBlue);
}

TEST(FilterGraph, WorksInLinearLightByDefault) {
  const std::string halve =
      "<feComponentTransfer><feFuncG type=linear slope=.5 /></feComponentTransfer>";
  EXPECT_EQ(load_svg("<filter id=f>" + halve + "</filter>" + kFilteredSquare).pixel(100, 100),
            (Rgb{0, 188, 0}));
  EXPECT_EQ(filter_square(halve).pixel(100, 100), kGreen);
}

TEST(FilterGraph, HasNoStylesInAHiddenSvg) {
  const TestPage page = load(
      "<svg style='display: none'><filter id=f><feFlood /><feComponentTransfer>"
      "<feFuncG type=linear slope=.5 /></feComponentTransfer></filter></svg>"
      "<div style='height: 50px; background: lime; filter: url(#f)'>");
  EXPECT_EQ(page.pixel(10, 10), kGreen);
}

TEST(FilterGraph, ChainsWithFilterFunctionsInOrder) {
  EXPECT_EQ(load_box("filter: url(#f) invert(1)", kBlueFlood).pixel(100, 100), kYellow);
  EXPECT_EQ(load_box("filter: invert(1) url(#f)", kBlueFlood).pixel(100, 100), kBlue);
}

TEST(FilterGraph, FiltersABackdrop) {
  const TestPage page = load_box("background: none; backdrop-filter: url(#f)", kBlueFlood);
  EXPECT_EQ(page.pixel(50, 100), kBlue);
  EXPECT_EQ(page.pixel(49, 100), kWhite);
}

TEST(FilterGraph, BackdropIsMirroredAtItsEdges) {
  const TestPage page = load_box(
      "background: none; backdrop-filter: url(#f)",
      "<style>html { background: blue }</style><filter id=f><feOffset dx=5 /><feComponentTransfer>"
      "<feFuncR type=linear intercept=1 /></feComponentTransfer></filter>");
  EXPECT_EQ(page.pixel(51, 100), (Rgb{255, 0, 255}));
}

TEST(FilterGraph, MayBeInAnotherFile) {
  const TestPage page = load(
      "<style>div { height: 50px; filter: url(\"data:image/svg+xml,"
      "<svg xmlns='http://www.w3.org/2000/svg'><filter id='f'>"
      "<feFlood flood-color='blue'/></filter></svg>#f\") }</style><div></div>");
  EXPECT_EQ(page.pixel(10, 10), kBlue);
}

TEST(FilterGraph, FollowsTheAxesOfItsElement) {
  for (const std::string transform :
       {"rotate(30 100 100)", "rotate(90 100 100)", "translate(200) scale(-1 1)",
        "translate(-40) skewX(25)", "scale(1.2 .5)"}) {
    const std::string group = "<g transform='" + transform + "'>";
    const TestPage page = load_svg(filter_of("<feMorphology radius='40 0' /><feOffset dx=30 />") +
                                   group + kFilteredSquare + "</g>");
    // An edge that is resampled is softer than one that is drawn, but stays within its pixel.
    EXPECT_TRUE(
        looks_like(page, load_svg(group + "<rect x=120 y=50 width=20 height=100 /></g>"), 64))
        << transform;
  }
}

TEST(FilterGraph, BringsInWhatIsOffThePicture) {
  EXPECT_TRUE(draws_like(
      filter_of("<feOffset dx=3000 />") + "<rect x=-2990 width=50 height=50 filter=url(#f) />",
      "<rect x=10 width=50 height=50 />"));
}

TEST(FilterGraph, FollowsHoverAndTime) {
  const TestPage page =
      load_box("",
               "<style>#box:hover { filter: url(#f) !important } #box { filter: invert(0) }"
               "body:hover filter { color: red }</style>"
               "<filter id=f><feFlood flood-color=currentcolor /></filter>");
  EXPECT_EQ(page.pixel(100, 100), kLime);
  EXPECT_EQ(page.hover("#box").pixel(100, 100), kRed);

  const TestPage moving =
      filter_square("<feOffset><animate attributeName=dx from=0 to=100 dur=1s /></feOffset>");
  EXPECT_EQ(moving.at(0.1).pixel(65, 100), kLime);
  EXPECT_EQ(moving.at(0.2).pixel(65, 100), kWhite);
}

TEST(FilterGraph, CurrentColorAloneRedraws) {
  const TestPage page =
      load_svg("<style>svg:hover feFlood { color: red }</style>" +
               filter_of("<feFlood flood-color=currentcolor />") + kFilteredSquare);
  EXPECT_EQ(page.pixel(100, 100), kBlack);
  EXPECT_EQ(page.hover("rect").pixel(100, 100), kRed);
}

TEST(FilterGraph, ImageOfItsOwnElementIsDrawnOnce) {
  EXPECT_TRUE(draws_like(
      filter_of("<feImage href=#r x=10 />") + "<rect id=r width=20 height=20 filter=url(#f) />",
      "<rect x=10 width=20 height=20 />"));
}

TEST(FilterGraph, SurvivesHugeNumbers) {
  for (const std::string primitive :
       {"<feOffset dx=1e30 dy=-1e30 />", "<feGaussianBlur stdDeviation=1e30 />",
        "<feMorphology radius=1e30 />", "<feDisplacementMap scale=1e30 />",
        "<feFlood flood-opacity=0 x=-1e30 width=2e30 /><feTile />",
        "<feTurbulence baseFrequency=1e30 numOctaves=1e30 seed=-1e30 stitchTiles=stitch />",
        "<feConvolveMatrix order='1e30 1e30' kernelMatrix=1 />"}) {
    EXPECT_TRUE(near(filter_square(primitive).pixel(100, 100), kWhite)) << primitive;
  }
}

TEST(FilterGraph, CountsAgainstTheLimitOnWork) {
  std::string weights;
  for (int i = 0; i < 200 * 200; ++i) weights += "1 ";
  const std::string convolve = "<feConvolveMatrix order=200 kernelMatrix='" + weights + "' />";
  EXPECT_THROW(filter_square(convolve).picture(), Error);
}

}  // namespace
}  // namespace askew::paint
