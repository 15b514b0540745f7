#include <gmock/gmock.h>

#include "base/limits.h"
#include "browser/page/page.h"
#include "css/animation/smil/smil_timing.h"
#include "tests/support/test_page.h"

namespace askew::css {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using testing::load;
using testing::TestPage;

TestPage rect_with(const std::string& children, const std::string& attributes = "") {
  return load("<svg><rect id=it x=1 width=100 height=100 " + attributes + ">" + children +
              "</rect></svg>");
}

// An <animate> of the rectangle's x.
TestPage moving(const std::string& attributes) {
  return rect_with("<animate attributeName=x " + attributes + " />");
}

double x(const TestPage& page) { return page.style("#it").x.px; }
std::string transform(const TestPage& page) { return serialize(page.style("#it").transform); }

std::string attribute(const TestPage& page, std::string_view name) {
  return std::string(page.page().node_of(page.page().select_first("#it")).attribute(name).value());
}

TEST(Smil, ReadsClockValues) {
  EXPECT_EQ(parse_clock_value(" 1.5 "), 1.5);
  EXPECT_EQ(parse_clock_value("250ms"), 0.25);
  EXPECT_EQ(parse_clock_value("- 2min"), -120);
  EXPECT_EQ(parse_clock_value("01:02:03.5"), 3723.5);
  for (const std::string_view text : {"", "s", "1x", "1:2s", "1:2:3:4", "--1"}) {
    EXPECT_FALSE(parse_clock_value(text)) << text;
  }
}

TEST(Smil, GivesTheValueThatItsAttributesDescribe) {
  struct Row {
    std::string attributes;
    double seconds;
    double x;
  };
  for (const Row& row : std::initializer_list<Row>{
           {"from=10 to=50 dur=4", 1, 20},
           {"from=10 by=40 dur=4", 1, 20},
           {"from=10 by=-40 dur=4", 1, 0},
           {"by=40 dur=4", 1, 11},
           {"to=41 dur=4", 1, 11},
           {"from='' to=41 dur=4", 1, 11},
           {"to=41 calcMode=discrete dur=4", 1, 1},
           {"to=41 calcMode=discrete dur=4", 2, 41},
           {"from=10 to=50 dur=4 additive=sum", 1, 21},
           {"values='0; 80; 0;' dur=4", 3, 40},
           {"values='0;80;0' keyTimes='0;.75;1' dur=4", 1.5, 40},
           {"values='0;10;20' calcMode=discrete dur=3", 1.9, 10},
           {"values='0;10' keyTimes='0;.25' calcMode=discrete dur=4", 1, 10},
           {"values='0;10;40' calcMode=paced dur=4", 2, 20},
           {"values='0;80' calcMode=spline keySplines='0 1,1 1' dur=4", 2, 70},
           {"from=10 to=50 begin=2s dur=4", 1, 1},
           {"from=10 to=50 begin=-1s dur=4", 0, 20},
           {"from=10 to=50 begin='0;2' dur=4", 3, 20},
           {"from=10 to=50 begin='0;2' restart=whenNotActive dur=4", 3, 40},
           {"from=10 to=50 begin='0;5' restart=never dur=4", 6, 1},
           {"from=10 to=50 dur=4", 4, 1},
           {"from=10 to=50 dur=4 fill=freeze", 9, 50},
           {"from=10 to=50 dur=4 end=1 fill=freeze", 9, 20},
           {"from=10 to=50 dur=4 max=1 fill=freeze", 9, 20},
           {"from=10 to=50 dur=4 repeatCount=1.5 fill=freeze", 9, 30},
           {"from=10 to=50 dur=4 repeatDur=5 fill=freeze", 9, 20},
           {"from=10 to=50 dur=4 repeatCount=indefinite", 401, 20},
           {"from=10 to=50 dur=4 repeatCount=3 accumulate=sum", 9, 120},
           {"values='10;wide' dur=4", 1, 1},
       }) {
    EXPECT_NEAR(x(moving(row.attributes).at(row.seconds)), row.x, 1e-6) << row.attributes;
  }
}

TEST(Smil, SetHoldsAValueAndWakesThePageOnlyAtItsEdges) {
  const TestPage page = rect_with("<set attributeName=x to=9 begin=1 dur=2 />");
  EXPECT_EQ(page.page().next_change(), 1);
  EXPECT_EQ(x(page.at(2)), 9);
  EXPECT_EQ(page.page().next_change(), 3);
  EXPECT_EQ(x(page.at(3)), 1);
  EXPECT_EQ(page.page().next_change(), std::nullopt);
}

TEST(Smil, KeywordsTakeEqualTurns) {
  const TestPage page =
      rect_with("<animate attributeName=visibility values='visible;hidden;visible' dur=3 />");
  EXPECT_EQ(page.at(0.9).style("#it").visibility, Visibility::Visible);
  EXPECT_EQ(page.at(1.9).style("#it").visibility, Visibility::Hidden);
}

TEST(Smil, WhatBeganLaterLiesOnTop) {
  const TestPage page = rect_with(
      "<set attributeName=x to=7 begin=2 /><set attributeName=x to=8 /><set attributeName=x to=9 "
      "/>");
  EXPECT_EQ(x(page.at(1)), 9);
  EXPECT_EQ(x(page.at(2)), 7);
}

TEST(Smil, AnimationsCanStartEachOtherWithoutEnd) {
  const TestPage page = rect_with(R"(
    <animate id=a attributeName=x from=10 to=20 begin="0; b.end + 1s" dur=1 />
    <animate id=b attributeName=x from=50 to=60 begin="a.end" dur=1 />)");
  EXPECT_EQ(x(page.at(301.5)), 55);
  EXPECT_EQ(x(page.at(2.5)), 1);
  EXPECT_EQ(x(page.at(3.5)), 15);
}

TEST(Smil, ACycleOfTinyDurationsEnds) {
  EXPECT_EQ(x(moving("id=a from=5 to=6 dur=1e-12 begin='0; a.end; a.begin-1s'").at(1)), 1);
}

TEST(Smil, OutranksStyleSheetsButNotImportantOrKeyframes) {
  const auto x_with = [](const std::string& css) {
    return x(rect_with("<set attributeName=x to=9 /><style>" + css + "</style>"));
  };
  EXPECT_EQ(x_with("#it { x: 2px }"), 9);
  EXPECT_EQ(x_with("#it { x: 2px !important }"), 2);
  EXPECT_EQ(x_with("@keyframes a { from { x: 3px } } #it { animation: a 1s }"), 3);
}

TEST(Smil, ReachesAnotherElementAndTheCopiesOfIt) {
  const TestPage page = load(R"(<svg><defs><rect id=it width=10 height=10 /></defs>
    <use href=#it /><animate href=#it attributeName=width to=50 dur=2 /></svg>)");
  EXPECT_EQ(page.at(1).bounding_rect("use").width, 30);
}

TEST(Smil, MovesTheNumbersInPlainAttributes) {
  const TestPage page = load(R"(<svg><path id=it d="M0 0">
    <animate attributeName=d from="M0 0 10,0 a1 1 0 01 2 2z" to="m20 0 L50 0 A3 3 0 0 1 52 4 Z" dur=2 />
    <animate attributeName=points values="0,0 10,10; 2,4 10,20" dur=2 />
    <animate attributeName=offset from=0 to=50% dur=2 /></path></svg>)");
  page.at(1);
  EXPECT_EQ(attribute(page, "d"), "M 10 0 L 30 0 A 2 2 0 0 1 32 3 Z");
  EXPECT_EQ(attribute(page, "points"), "1 2 10 15");
  EXPECT_EQ(attribute(page, "offset"), "25%");
  EXPECT_EQ(page.bounding_rect("#it").x, 10);
  EXPECT_EQ(attribute(page.at(2), "d"), "M0 0");
}

TEST(Smil, SaysWhatItIgnores) {
  EXPECT_THAT(moving("to=5 dur=1 begin=keydown").warnings(), ElementsAre(HasSubstr("`begin`")));
  EXPECT_THAT(moving("values='1;2' keyTimes='0;.5;1' dur=1").warnings(),
              ElementsAre(HasSubstr("keyTimes")));
  EXPECT_THAT(rect_with("<animateMotion />").warnings(), ElementsAre(HasSubstr("animateMotion")));
}

TEST(SmilTransform, ReplacesOrIsPostMultiplied) {
  const std::string turn =
      "<animateTransform attributeName=transform type=rotate from='0 10 10' to='720 30 10' dur=2 ";
  EXPECT_EQ(transform(rect_with(turn + "/>", "transform='scale(2)'").at(1)),
            "rotate(360deg, 20px, 10px)");
  EXPECT_EQ(transform(rect_with(turn + "additive=sum />", "transform='scale(2)'").at(1)),
            "scale(2) rotate(360deg, 20px, 10px)");
}

TEST(SmilTransform, AccumulatesNumberByNumber) {
  const TestPage page = rect_with(R"(<animateTransform attributeName=transform type=scale
    from=2 to=3 dur=2 repeatCount=3 accumulate=sum />)");
  EXPECT_EQ(transform(page.at(5)), "scale(8.5)");
}

TEST(SmilTransform, PacesByDistance) {
  const TestPage page = rect_with(R"(<animateTransform attributeName=transform
    values="0; 3 4; 3 19" calcMode=paced dur=4 />)");
  EXPECT_EQ(transform(page.at(2)), "translate(3px, 9px)");
}

TEST(SmilTransform, AnimateAndSetTakeAWholeList) {
  EXPECT_EQ(transform(rect_with(R"~(<animate attributeName=transform from="translate(0) rotate(0)"
                                    to="translate(10 20) rotate(90)" dur=2 />)~")
                          .at(1)),
            "translate(5px, 10px) rotate(45deg)");
  EXPECT_EQ(transform(rect_with("<set attributeName=transform to='skewX(5) scale(2)' />")),
            "skewX(5deg) scale(2)");
}

TEST(SmilTransform, TheDraftsByAnimationStartsFromScaleZero) {
  const TestPage page = rect_with(R"(<animateTransform attributeName="transform"
    attributeType="XML" type="scale" by="1" dur="5s" fill="freeze"/>)");
  EXPECT_EQ(transform(page), "scale(0)");
  EXPECT_EQ(page.pixel(50, 50), testing::kWhite);
  EXPECT_EQ(transform(page.at(5)), "scale(1)");
  EXPECT_EQ(page.pixel(50, 50), testing::kBlack);
}

TEST(SmilTransform, ByAMatrixIsDiscreteBecauseItsNeutralElementIsSingular) {
  const TestPage page =
      rect_with("<animate attributeName=transform by='matrix(2 0 0 2 0 0)' dur=2 />");
  EXPECT_EQ(transform(page.at(0.9)), "matrix(0, 0, 0, 0, 0, 0)");
  EXPECT_EQ(transform(page.at(1)), "matrix(2, 0, 0, 2, 0, 0)");
}

TEST(SmilTransform, TheDraftsGradientAnswersToBothNames) {
  const TestPage page = load(R"~(<svg><linearGradient id=it gradientTransform="scale(2)">
    <animate attributeName="gradientTransform" from="scale(2)" to="scale(4)" dur="3s" additive="sum"/>
    <animate attributeName="transform" from="translate(0, 0)" to="translate(100px, 100px)" dur="3s"
             additive="sum"/></linearGradient></svg>)~");
  EXPECT_EQ(transform(page.at(1.5)), "scale(2) scale(3) translate(50px, 50px)");
}

TEST(SmilTransform, TheOtherTransformPropertiesAnimateToo) {
  const TestPage page = rect_with(R"(
    <animate attributeName=transform-origin from="0 0" to="10 20" dur=2 />
    <set attributeName=backface-visibility to=hidden />)");
  EXPECT_EQ(page.at(1).style("#it").transform_origin.position.resolve({}), (Point{5, 10}));
  EXPECT_EQ(page.style("#it").backface_visibility, BackfaceVisibility::Hidden);
}

TEST(Smil, AnimationsStopStartingEachOtherAfterAMillionTimes) {
  const TestPage page = moving("id=a values=5 dur=1s begin='0s; a.end'");
  EXPECT_EQ(x(page.at(999'999.5)), 5);
  EXPECT_EQ(x(page.at(1'000'001.5)), 1);
}

TEST(Smil, ForgetsTheOldestEventsPastTheLimit) {
  constexpr std::size_t kDepth = 250;  // A click is an event for each group that it bubbles to.
  std::string html =
      "<svg><rect id=it x=1 width=9 height=9><set attributeName=x to=5 begin=click />"
      "</rect>";
  for (std::size_t i = 0; i < kDepth; ++i) html += "<g><set begin=click />";
  const TestPage page = load(html + "<rect id=other y=20 width=9 height=9 />");
  page.click("#it");
  for (std::size_t i = 1; i < limits::kSmilEvents.value / kDepth; ++i) page.click("#other");
  EXPECT_EQ(x(page.at(1)), 5);
  EXPECT_EQ(x(page.click("#other").at(2)), 1);
}

}  // namespace
}  // namespace askew::css
