#include <gmock/gmock.h>

#include "base/error.h"
#include "browser/page/page.h"
#include "tests/support/test_page.h"

namespace askew::layout {
namespace {

using testing::load;
using testing::near;

testing::TestPage load_svg(const std::string& content, const std::string& attributes = "") {
  return load("<svg width=400 height=200 style='display: block' " + attributes + ">" + content +
              "</svg>");
}

struct Expected {
  std::string content;
  Rect rect;  // Of #it.
};

void expect_rects(std::initializer_list<Expected> cases) {
  for (const auto& [content, rect] : cases) {
    EXPECT_TRUE(near(load_svg(content).bounding_rect("#it"), rect)) << content;
  }
}

TEST(SvgSize, ComesFromAttributesOrTheViewBox) {
  EXPECT_EQ(load("<svg></svg>").bounding_rect("svg").size(), (Size{300, 150}));
  EXPECT_EQ(load("<svg width=1in viewBox='0 0 4 1'></svg>").bounding_rect("svg").size(),
            (Size{96, 24}));
  EXPECT_EQ(load("<svg viewBox='0 0 4 1'></svg>").bounding_rect("svg").size(), (Size{800, 200}));
}

TEST(SvgShapes, ViewportUnitsInAttributesFollowTheWindow) {
  const auto page = load_svg("<line x2=10vw y2=10vh />");
  EXPECT_EQ(page.bounding_rect("line"), (Rect{0, 0, 80, 60}));
  page.page().set_viewport({1000, 500}, 1);
  EXPECT_EQ(page.bounding_rect("line"), (Rect{0, 0, 100, 50}));
}

TEST(SvgShapes, HaveTheirBoundingBoxes) {
  expect_rects({{"<rect id=it x=10% y=10% width=50% height=1e1 />", {40, 20, 200, 10}},
                {"<circle id=it cx=50 cy=60 r=10 />", {40, 50, 20, 20}},
                {"<circle id=it cx=50 cy=60 r=10 style='r: 2em' />", {18, 28, 64, 64}},
                {"<ellipse id=it cx=50 cy=60 ry=10 />", {40, 50, 20, 20}},
                {"<line id=it x1=5 y1=50% x2=15 y2=20 />", {5, 20, 10, 80}},
                {"<polygon id=it points='10,20 30-5 40 40 99' />", {10, -5, 30, 45}},
                {"<path id=it d='M0 0 Q 50 100 100 0' />", {0, 0, 100, 50}},
                {"<path id=it d='M0 0h1v1' style='d: path(\"M5 5h20v30\")' />", {5, 5, 20, 30}}});
}

TEST(SvgContainers, CoverTheirTransformedChildren) {
  expect_rects(
      {{"<g id=it><g/><rect x=10 y=10 width=10 height=10 transform='scale(2)' /><circle r=0 /></g>",
        {20, 20, 20, 20}},
       {"<a id=it><rect width=5 height=5 /><rect x=90 width=5 height=5 display=none /></a>",
        {0, 0, 5, 5}},
       {"<switch id=it><rect systemLanguage=fr width=1 height=1 /><rect systemLanguage='de, en-GB' "
        "width=2 height=2 />"
        "<rect width=3 height=3 /></switch>",
        {0, 0, 2, 2}},
       {"<defs><rect id=r width=5 height=5 /></defs><use id=it href=#r x=10 y=20 "
        "transform='scale(2)' />",
        {20, 40, 10, 10}},
       {"<symbol id=s viewBox='0 0 1 1'><rect width=1 height=1 /></symbol><use id=it href=#s x=10 "
        "width=60 height=40 />",
        {20, 0, 40, 40}},
       {"<svg x=10 y=20 width=50% height=50><rect id=it width=50% height=100% /></svg>",
        {10, 20, 100, 50}}});
}

TEST(SvgViewBox, FitsAsPreserveAspectRatioAsks) {
  const std::pair<std::string, Rect> cases[] = {{"", {100, 0, 200, 200}},
                                                {"xMinYMin", {0, 0, 200, 200}},
                                                {"xMaxYMid meet", {200, 0, 200, 200}},
                                                {"none", {0, 0, 400, 200}},
                                                {"xMidYMax slice", {0, -200, 400, 400}},
                                                {"xminymin", {100, 0, 200, 200}}};
  for (const auto& [rule, rect] : cases) {
    const auto page = load_svg("<rect x=5 y=5 width=100% height=100% />",
                               "viewBox='5,5,10,10' preserveAspectRatio='" + rule + "'");
    EXPECT_TRUE(near(page.bounding_rect("rect"), rect)) << rule;
  }
}

// The shape is moved right by the width of its reference box.
TEST(SvgTransformBox, PicksTheReferenceBox) {
  const auto shift = [](const std::string& box, const std::string& shape) {
    const auto left = [&](const std::string& amount) {
      const std::string style = "transform-box: " + box + "; translate: " + amount;
      return load_svg("<path stroke=red stroke-width=10 " + shape + " style='" + style + "' />")
          .bounding_rect("path")
          .x;
    };
    return left("100%") - left("0");
  };
  EXPECT_NEAR(shift("view-box", "d='M0 0h50v50z'"), 400, 1e-6);
  EXPECT_NEAR(shift("fill-box", "d='M0 0h50v50z'"), 50, 1e-6);
  EXPECT_NEAR(shift("stroke-box", "d='M0 0h50v50h-50z'"), 60, 1e-6);
  EXPECT_NEAR(shift("stroke-box", "d='M0 0h50'"), 50, 1e-6);
  EXPECT_NEAR(shift("stroke-box", "d='M0 0h50' stroke-linecap=square"), 60, 1e-6);
  // The miter of a right angle sticks out by 5 * sqrt(2), and each butt end by 5 / sqrt(2).
  EXPECT_NEAR(shift("stroke-box", "d='M0 0l50 50l-50 50'"), 60.6066, 1e-3);
  EXPECT_NEAR(shift("stroke-box", "d='M0 0h50v50z' vector-effect=non-scaling-stroke"), 50, 1e-6);
}

// Liberation Mono advances by 0.6 em, and at 20px has an ascent of 17 and a descent of 6.
TEST(SvgText, IsPlacedAndAnchored) {
  const auto rect_of = [](const std::string& content) {
    return load_svg(content, "font-family='Liberation Mono' font-size=20").bounding_rect("#it");
  };
  const Expected cases[] = {
      {"<text id=it x=10 y=50>\n a  b </text>", {10, 33, 36, 23}},
      {"<text id=it x=100 y=50 text-anchor=middle>a<tspan>b</tspan></text>", {88, 33, 24, 23}},
      {"<text x=100 y=50 text-anchor=end>a<tspan id=it x=60 dy=1em>bc</tspan></text>",
       {36, 53, 24, 23}},
      {"<text x='0 100' y=50 dx='0 5'>a<tspan id=it>b</tspan></text>", {105, 33, 12, 23}},
      {"<text id=it y=50 dominant-baseline=central>a</text>", {0, 38.5, 12, 23}},
      {"<text y=50><tspan id=it baseline-shift=10>a</tspan></text>", {0, 23, 12, 23}},
      {"<text y=50 textLength=100>a<tspan id=it>b</tspan>c</text>", {44, 33, 12, 23}},
      {"<text y=50 textLength=90 lengthAdjust=spacingAndGlyphs>a<tspan id=it>b</tspan>c</text>",
       {30, 33, 30, 23}},
      {"<text id=it x=50 y=50 rotate=90>a</text>", {44, 50, 23, 12}},
      {"<path id=p d='M50 0v100' /><text id=it><textPath href=#p "
       "startOffset=70%>abcd</textPath></text>",
       {44, 70, 23, 24}}};
  for (const auto& [content, rect] : cases) {
    EXPECT_TRUE(near(rect_of(content), rect, 0.1)) << content;
  }
}

TEST(SvgForeignObject, HoldsCssBoxes) {
  expect_rects(
      {{"<foreignObject x=10 y=20 width=100 height=50 transform='scale(2)'>"
        "<div id=it style='margin-left: 10%; height: 50%'></div></foreignObject>",
        {40, 40, 180, 50}}});
}

TEST(SvgLimits, CyclesEnd) {
  const auto page = load_svg(R"svg(
      <linearGradient id=a href=#b /><linearGradient id=b href=#a />
      <pattern id=p width=1 height=1><rect width=9 height=9 fill="url(#p) lime" /></pattern>
      <clipPath id=c clip-path=url(#c)><rect width=9 height=9 clip-path=url(#c) /></clipPath>
      <mask id=m><rect width=9 height=9 fill=white mask=url(#m) /></mask>
      <marker id=k><path d="M0 0h1" marker-end=url(#k) /></marker>
      <g id=g><use href=#g /></g>
      <path d="M0 0h20v20h-20z" fill=url(#p) stroke=url(#a) clip-path=url(#c) mask=url(#m) marker-end=url(#k) />)svg");
  EXPECT_EQ(page.pixel(5, 5), testing::kLime);
}

TEST(SvgLimits, AFilterMayShowTheRootOfItsOwnFile) {
  const auto page = testing::load_as(R"svg(<svg id="root" xmlns="http://www.w3.org/2000/svg">
      <filter id="f"><feImage href="#root" /></filter>
      <rect x="50" width="9" height="9" filter="url(#f)" />
      <rect width="9" height="9" fill="lime" /></svg>)svg",
                                     "test.svg");
  EXPECT_EQ(page.pixel(5, 5), testing::kLime);
}

TEST(SvgLimits, ALongChainOfPatternsIsRefused) {
  std::string content = "<rect width=9 height=9 fill=url(#p0) />";
  for (int level = 0; level < 300; ++level) {
    content += "<pattern id=p" + std::to_string(level) +
               " width=1 height=1><rect width=9 height=9 fill=url(#p" + std::to_string(level + 1) +
               ") /></pattern>";
  }
  EXPECT_THAT([&] { load_svg(content).picture(); },
              ::testing::ThrowsMessage<Error>(::testing::HasSubstr("element depth")));
}

TEST(SvgLimits, PatternsThatMultiplyAreRefused) {
  std::string content = "<rect width=9 height=9 fill=url(#p0) />";
  for (int level = 0; level < 30; ++level) {
    const std::string rect =
        "<rect width=9 height=9 fill=url(#p" + std::to_string(level + 1) + ") />";
    content +=
        "<pattern id=p" + std::to_string(level) + " width=1 height=1>" + rect + rect + "</pattern>";
  }
  EXPECT_THAT([&] { load_svg(content).picture(); },
              ::testing::ThrowsMessage<Error>(::testing::HasSubstr("SVG pattern")));
}

TEST(SvgLimits, ExtremeNumbersAreHarmless) {
  const auto page = load_svg(R"svg(
      <path d="M-1e30 0L1e30 1e30C1e300 0 0 1e300 5 5" stroke=red stroke-width=1e30 stroke-linejoin=round />
      <line x2=400 stroke=red stroke-dasharray=1e-9 /><line x2=400 stroke=red stroke-dasharray=5 stroke-dashoffset=1e30 />
      <pattern id=p width=1e30 height=1e-30><rect width=9 height=9 /></pattern><rect width=9 height=9 fill=url(#p) />
      <radialGradient id=g r=1e-30 fx=1e30><stop /><stop offset=1 /></radialGradient><circle r=1e30 fill=url(#g) />
      <svg viewBox="0 0 1e-300 1e-300"><circle r=1 stroke=red /></svg>
      <rect width=20 height=20 fill=lime />)svg");
  EXPECT_EQ(page.pixel(10, 10), testing::kLime);
}

TEST(SvgWarnings, NameWhatIsLeftOut) {
  const auto page =
      load_svg("<text y=20 style='text-shadow: 1px 1px' fill=url(other.svg#a)>a</text>");
  EXPECT_THAT(page.warnings(),
              ::testing::UnorderedElementsAre(::testing::HasSubstr("text-shadow"),
                                              ::testing::HasSubstr("other files")));
}

}  // namespace
}  // namespace askew::layout
