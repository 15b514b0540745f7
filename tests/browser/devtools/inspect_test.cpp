#include "browser/devtools/measure/inspect.h"

#include <gmock/gmock.h>

#include "base/error.h"
#include "browser/devtools/measure/measurements.h"
#include "browser/page/page.h"
#include "tests/support/test_page.h"

namespace askew::browser {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::Field;
using ::testing::HasSubstr;
using testing::load;
using testing::near;
using ::testing::Not;
using testing::TestPage;
using Type = SvgTransform::Type;

Measurements measure(const TestPage& page, std::string_view selector) {
  return measure_elements(page.page(), {&page.page().select_first(selector)}).front();
}

std::string resolved(const TestPage& page, std::string_view selector, std::string_view property) {
  const std::vector<ResolvedValue> style = measure(page, selector).style;
  return std::ranges::find(style, property, &ResolvedValue::property)->value;
}

SvgAnimatedTransformList svg_list(const TestPage& page, std::string_view selector) {
  return svg_transform_list(page.page(), page.page().select_first(selector));
}

auto is_type(Type type) { return Field(&SvgTransform::type, type); }

TEST(Inspect, ResolvesPercentagesAgainstTheReferenceBox) {
  const TestPage page = load(R"(<style>
    div { width: 200px; height: 100px; padding: 10px; transform: translate(50%) scale(2);
          transform-origin: right 10% 5px; translate: 10% }</style>
    <div id=border></div><div id=content style="transform-box: content-box"></div>)");
  EXPECT_EQ(resolved(page, "#border", "transform"), "matrix(2, 0, 0, 2, 110, 0)");
  EXPECT_EQ(resolved(page, "#border", "transform-origin"), "220px 12px 5px");
  EXPECT_EQ(resolved(page, "#border", "perspective-origin"), "110px 60px");
  EXPECT_EQ(resolved(page, "#border", "translate"), "10%");
  EXPECT_EQ(resolved(page, "#content", "transform"), "matrix(2, 0, 0, 2, 100, 0)");
}

TEST(Inspect, AnElementWithNoBoxKeepsItsPercentages) {
  const TestPage page = load("<div hidden></div>");
  EXPECT_EQ(resolved(page, "div", "transform-origin"), "50% 50%");
  EXPECT_FALSE(measure(page, "div").geometry);
  EXPECT_THAT(inspect(page.page(), "div", InspectFormat::Text), HasSubstr("it has no box"));
}

TEST(Inspect, GivesTheMatricesAndTheQuad) {
  const TestPage page = load(R"~(<style>div { width: 100px; height: 50px; transform-origin: 0 0 }
    </style><div style="transform: translateX(200px); transform-style: preserve-3d">
    <div id=turned style="transform: rotate(90deg)"><p style="margin: 0 10px; height: 5px">)~");
  const BoxGeometry turned = measure(page, "#turned").geometry.value();
  EXPECT_TRUE(near(turned.own, Matrix::rotation(90)));
  EXPECT_TRUE(near(turned.accumulated, Matrix::translation(200, 0) * Matrix::rotation(90)));
  EXPECT_THAT(turned.quad,
              ElementsAre(Point{200, 0}, Point{200, 100}, Point{150, 100}, Point{150, 0}));
  const BoxGeometry inside = measure(page, "p").geometry.value();
  EXPECT_EQ(inside.own, Matrix());
  EXPECT_EQ(inside.to_viewport.map(Point{}), (Point{200, 10}));
}

TEST(Inspect, ListsARectangleForEachLine) {
  EXPECT_EQ(measure(load("<span>a<br>b</span>"), "span").client_rects.size(), 2);
}

TEST(Inspect, PrintsTextAndJson) {
  const TestPage page = load("<div id=card style='width: 20px; height: 10px; scale: 2'></div>");
  EXPECT_THAT(inspect(page.page(), "div", InspectFormat::Text),
              AllOf(HasSubstr("div#card"), HasSubstr("40 x 20 at -10, -5"),
                    HasSubstr("matrix(2, 0, 0, 2, -10, -5)")));
  EXPECT_THAT(inspect(page.page(), "div", InspectFormat::Json),
              AllOf(HasSubstr(R"("id": "card")"), HasSubstr(R"("width": 40)"),
                    HasSubstr(R"("scale": "2")")));
}

TEST(Inspect, KeepsControlCharactersFromTheTerminal) {
  EXPECT_THAT(inspect(load("<p id='a\x1b[2J'>").page(), "p", InspectFormat::Text),
              Not(HasSubstr("\x1b")));
}

TEST(Inspect, ASelectorThatMatchesNothingIsAnError) {
  EXPECT_THROW(inspect(load("<p>").page(), "div", InspectFormat::Json), Error);
}

TEST(SvgDom, TypesAreUnknownWhereSvgHasNoSuchFunction) {
  const TestPage page = load(R"~(<svg><rect transform="matrix(1 0 0 1 0 0) translate(1) scale(2)
    rotate(90 10 0) skewX(1) skewY(2) translateX(5) skew(1 2) rotateX(1)" /></svg>)~");
  const std::vector<SvgTransform> items = svg_list(page, "rect").base_val;
  ASSERT_THAT(items,
              ElementsAre(is_type(Type::Matrix), is_type(Type::Translate), is_type(Type::Scale),
                          is_type(Type::Rotate), is_type(Type::SkewX), is_type(Type::SkewY),
                          is_type(Type::Unknown), is_type(Type::Unknown), is_type(Type::Unknown)));
  EXPECT_EQ(items[3].angle, 90);
  EXPECT_EQ(items[3].matrix, Matrix::affine(0, 1, -1, 0, 10, -10));
  EXPECT_EQ(items[6].matrix, Matrix::translation(5, 0));
}

TEST(SvgDom, APercentageMakesTheTypeUnknownButStillGivesAMatrix) {
  const TestPage page =
      load("<svg width=200><rect style='transform: translate(50%)' width=1 height=1 />");
  const SvgTransform item = svg_list(page, "rect").anim_val.at(0);
  EXPECT_EQ(item.type, Type::Unknown);
  EXPECT_EQ(item.matrix, Matrix::translation(100, 0));
}

TEST(SvgDom, BaseValIsTheAttributeAndAnimValTheComputedStyle) {
  const TestPage page =
      load(R"~(<svg><pattern patternTransform="scale(2)" style="transform: scale(3)">
    <animateTransform attributeName=transform type=rotate by=90 dur=2 /></pattern></svg>)~");
  const SvgAnimatedTransformList list = svg_list(page.at(1), "pattern");
  EXPECT_EQ(list.attribute, "patternTransform");
  EXPECT_THAT(list.base_val, ElementsAre(Field(&SvgTransform::text, "scale(2)")));
  EXPECT_THAT(list.anim_val,
              ElementsAre(Field(&SvgTransform::text, "scale(3)"), Field(&SvgTransform::angle, 45)));
  EXPECT_THAT(inspect(page.page(), "pattern", InspectFormat::Json),
              AllOf(HasSubstr("\"animVal\""), HasSubstr("SVG_TRANSFORM_ROTATE")));
}

TEST(SvgDom, ANewBaseValueShowsInTheNextFrame) {
  const TestPage page = load("<svg><rect width=10 height=10 /></svg><p>");
  const dom::Element& rect = page.page().select_first("rect");
  EXPECT_EQ(page.pixel(55, 5), testing::kWhite);
  set_svg_base_transform(page.page(), rect, "translate(50)");
  EXPECT_EQ(page.pixel(55, 5), testing::kBlack);
  EXPECT_THROW(set_svg_base_transform(page.page(), rect, "translate(left)"), Error);
  EXPECT_THROW(svg_list(page, "p"), Error);
}

}  // namespace
}  // namespace askew::browser
