#include "css/animation/blend.h"

#include <random>

#include "base/text.h"
#include "css/animation/transform_blend.h"
#include "tests/support/test_page.h"

namespace askew::css {
namespace {

using testing::near;
using Method = InterpolationPlan::Method;

constexpr Size kBox{200, 100};

Style style_with(std::string_view name, std::string_view value) {
  Style style = Style::initial();
  EXPECT_TRUE(find_declarable(name)->apply(tokenize(value), {}, style)) << name << ": " << value;
  return style;
}

TransformList list(std::string_view text) { return style_with("transform", text).transform; }
Matrix matrix(std::string_view text) { return to_matrix(list(text), kBox); }

TransformList blended(std::string_view a, std::string_view b, Blend blend) {
  Style result;
  blend_property(PropertyId::transform, style_with("transform", a), style_with("transform", b),
                 blend, result);
  return result.transform;
}

struct Row {
  std::string_view name;
  std::string_view a;
  std::string_view b;
  std::string_view expected;
};

void expect_rows(Blend blend, std::initializer_list<Row> rows) {
  for (const Row& row : rows) {
    const PropertyId id = find_declarable(row.name)->longhands.front();
    Style result;
    blend_property(id, style_with(row.name, row.a), style_with(row.name, row.b), blend, result);
    EXPECT_TRUE(property(id).equal(result, style_with(row.name, row.expected)))
        << row.name << ": " << row.a << " with " << row.b;
  }
}

TEST(Blend, InterpolatesEachKindOfValue) {
  expect_rows(
      Blend::at(0.25),
      {
          {"width", "100px", "200px", "125px"},
          {"left", "100px", "40%", "calc(75px + 10%)"},
          {"opacity", "0", "1", "0.25"},
          {"z-index", "0", "10", "3"},
          {"d", "path('M 0 0 L 4 8')", "path('M 4 0 L 8 0')", "path('M 1 0 L 5 6')"},
          {"border-top-width", "0", "10px", "2px"},
          {"line-height", "1", "3", "1.5"},
          {"color", "rgb(0% 0% 0%)", "rgb(100% 0% 0%)", "rgb(25% 0% 0%)"},
          {"background-color", "transparent", "red", "rgb(255 0 0 / 0.25)"},
          {"box-shadow", "none", "inset 4px 8px 12px 16px red",
           "inset 1px 2px 3px 4px rgb(255 0 0 / 0.25)"},
          {"filter", "blur(4px)", "blur(8px) brightness(5)", "blur(5px) brightness(2)"},
          {"background-position-x", "0px", "4px, 8px", "1px, 2px"},
          {"background-size", "0px auto", "8px auto", "2px auto"},
          {"stroke-dasharray", "0 4", "4 8 12", "1 5 3 4 2 6"},
          {"clip", "rect(0, auto, 0, 0)", "rect(4px, auto, 8px, 0)", "rect(1px, auto, 2px, 0)"},
          {"clip-path", "circle(0px at 0px 0px)", "circle(8px at 4px 4px)",
           "circle(2px at 1px 1px)"},
          {"clip-path", "polygon(0 0, 4px 0)", "polygon(4px 8px, 4px 0)",
           "polygon(1px 2px, 4px 0)"},
          {"clip-path", "path('M0 0h4')", "path('M4 8H8')", "path('M 1 2 H 5')"},
          {"grid-template-columns", "0fr 10px", "1fr 50px", "0.25fr 20px"},
          {"visibility", "hidden", "visible", "visible"},
          {"translate", "none", "4px 8px 12px", "1px 2px 3px"},
          {"rotate", "none", "y 40deg", "y 10deg"},
          {"scale", "none", "5 9", "2 3"},
          {"transform-origin", "left top", "right 8px 4px", "25% calc(0% + 2px) 1px"},
      });
}

TEST(Blend, ValuesWithNothingBetweenThemJumpAtHalfWay) {
  for (const Row& row : std::initializer_list<Row>{
           {"width", "auto", "10px"},
           {"perspective", "none", "10px"},
           {"position", "static", "absolute"},
           {"box-shadow", "1px 1px", "inset 1px 1px"},
           {"filter", "blur(1px)", "invert(1)"},
           {"clip-path", "polygon(0 0)", "polygon(0 0, 1px 1px)"},
           {"fill", "none", "red"},
           {"transform", "scale(0)", "rotate(10deg)"},
       }) {
    expect_rows(Blend::at(0.49), {{row.name, row.a, row.b, row.a}});
    expect_rows(Blend::at(0.5), {{row.name, row.a, row.b, row.b}});
  }
}

TEST(Blend, OvershootStopsAtTheEdgeOfTheRange) {
  expect_rows(Blend::at(-1), {{"width", "10px", "50px", "0px"},
                              {"margin-top", "10px", "50px", "-30px"},
                              {"opacity", "0.8", "0", "1"},
                              {"filter", "blur(1px)", "blur(5px)", "blur(0)"},
                              {"visibility", "hidden", "visible", "hidden"}});
}

TEST(Blend, CurrentColorIsResolvedAfterwards) {
  Style result;
  blend_property(PropertyId::background_color, style_with("background-color", "red"),
                 style_with("background-color", "currentcolor"), Blend::at(0.25), result);
  EXPECT_EQ(result.background_color.resolve({0, 0, 1, 1}), (Color{0.75, 0, 0.25, 1}));
}

TEST(Blend, AddingJoinsListsWhereAccumulatingSumsThem) {
  expect_rows(Blend::sum(), {{"width", "10px", "5px", "15px"},
                             {"color", "red", "blue", "magenta"},
                             {"scale", "2", "3", "6"},
                             {"filter", "blur(1px)", "blur(2px)", "blur(1px) blur(2px)"},
                             {"transform", "scale(2)", "scale(3)", "scale(2) scale(3)"}});
  expect_rows(Blend::accumulation(),
              {{"filter", "brightness(2)", "brightness(3)", "brightness(4)"},
               {"transform", "scale(2) rotate(5deg)", "scale(3)", "scale(4) rotate(5deg)"},
               {"transform", "perspective(8px)", "perspective(8px)", "perspective(4px)"},
               {"transform", "scale(0)", "rotate(5deg)", "rotate(5deg)"}});
}

// The first five rows are the draft's examples.
TEST(TransformBlend, PairsFunctionsThatShareAPrimitive) {
  for (const Row& row : std::initializer_list<Row>{
           {"none is padded", "scale(2)", "none", "scale(1.5)"},
           {"none is padded", "none", "scale(2) rotate(50deg)", "scale(1.5) rotate(25deg)"},
           {"same function", "translate(0)", "translate(100px)", "translate(50px)"},
           {"2D primitive", "translateX(100px)", "translateY(100px)", "translate(50px, 50px)"},
           {"3D primitive", "translateX(100px)", "translateZ(100px)",
            "translate3d(50px, 0px, 50px)"},
           {"both none", "none", "none", "none"},
           {"a shorter list", "scale(2)", "scaleX(4) skew(20deg)", "scale(3, 1.5) skew(10deg)"},
           {"one axis", "rotateX(90deg)", "rotate3d(5, 0, 0, 630deg)", "rotate3d(1, 0, 0, 360deg)"},
           {"no turn has any axis", "rotateX(0)", "rotateY(720deg)", "rotate3d(0, 1, 0, 360deg)"},
           {"reciprocals", "perspective(100px)", "perspective(none)", "perspective(200px)"},
           {"a matching prefix", "rotate(0) scale(3)", "rotate(720deg) translate(8px)",
            "rotate(360deg) matrix(2, 0, 0, 2, 4, 0)"},
       }) {
    EXPECT_EQ(serialize(blended(row.a, row.b, Blend::at(0.5))), row.expected) << row.name;
  }
}

TEST(TransformBlend, ListsThatDoNotMatchLoseWholeTurns) {
  const std::string_view to = "translate(100px, 100px) rotate(1215deg)";
  EXPECT_TRUE(near(to_matrix(blended("rotate(45deg)", to, Blend::at(0.5)), kBox),
                   matrix("translate(50px, 50px) rotate(90deg)")));
  EXPECT_EQ(serialize(blended("translate(0, 0) rotate(45deg)", to, Blend::at(0.5))),
            "translate(50px, 50px) rotate(630deg)");
}

TEST(TransformBlend, FunctionsInAnotherOrderMeetAsMatrices) {
  EXPECT_EQ(
      serialize(blended("scale(1) translate(0)", "translate(100px) scale(2)", Blend::at(0.5))),
      "matrix(1.5, 0, 0, 1.5, 50, 0)");
}

TEST(TransformBlend, AScaleThatChangesSignIsSingularOnTheWay) {
  EXPECT_FALSE(to_matrix(blended("scale(1)", "scale(-1)", Blend::at(0.5)), kBox).inverse());
}

TEST(TransformBlend, DifferentAxesTurnAlongTheShortestArc) {
  // Half way between the quaternions (1, 0, 0, 1) and (0, 1, 0, 1) is (1, 1, 0, 2).
  EXPECT_TRUE(near(to_matrix(blended("rotateX(90deg)", "rotateY(90deg)", Blend::at(0.5)), kBox),
                   matrix("rotate3d(1, 1, 0, calc(2 * atan(sqrt(2) / 2)))")));
}

TEST(TransformBlend, PercentagesWaitForTheBox) {
  const TransformList mix = blended("scale(3)", "translate(50%)", Blend::at(0.5));
  EXPECT_TRUE(near(to_matrix(mix, {200, 0}), Matrix::affine(2, 0, 0, 2, 50, 0)));
  EXPECT_TRUE(near(to_matrix(mix, {400, 0}), Matrix::affine(2, 0, 0, 2, 100, 0)));
}

TEST(TransformBlend, RandomListsMeetTheirEnds) {
  const std::vector<std::string_view> patterns = split_at_spaces(
      "translate(#px,#%) translateZ(#px) scale(#) scale3d(#,#,#) rotate(#rad) rotateX(#rad) "
      "rotate3d(#,#,#,#rad) skewX(#deg) skew(#deg,#deg) matrix(#,0,#,#,#,#)");
  std::mt19937 random(7);
  const auto random_list = [&] {
    std::string text;
    for (auto count = random() % 4; count > 0; --count) {
      for (const char c : patterns[random() % patterns.size()]) {
        // Never 0, so that no list is singular.
        text += c == '#' ? format_number(static_cast<double>(random() % 16) - 7.5) : std::string{c};
      }
    }
    return text.empty() ? "none" : text;
  };
  for (int i = 0; i < 300; ++i) {
    const std::string from = random_list();
    const std::string to = random_list();
    SCOPED_TRACE(from + " to " + to);
    EXPECT_TRUE(near(to_matrix(blended(from, to, Blend::at(0)), kBox), matrix(from), 1e-4));
    EXPECT_TRUE(near(to_matrix(blended(from, to, Blend::at(1)), kBox), matrix(to), 1e-4));
  }
}

TEST(InterpolationPlan, SaysHowTwoListsWillMove) {
  const auto plan = [](std::string_view from, std::string_view to) {
    return plan_interpolation(list(from), list(to), kBox);
  };
  const InterpolationPlan padded = plan("scale(2)", "scale(3) rotate(720deg)");
  EXPECT_EQ(padded.method, Method::ByFunction);
  EXPECT_EQ(serialize(padded.from), "scale(2) rotate(0deg)");
  EXPECT_FALSE(padded.loses_turns);

  const InterpolationPlan unlike = plan("scale(2) rotate(0)", "scale(3) skew(1deg) rotate(720deg)");
  EXPECT_EQ(unlike.method, Method::ByMatrix);
  EXPECT_EQ(unlike.paired, 1);
  EXPECT_TRUE(unlike.loses_turns);

  EXPECT_FALSE(plan("scale(2)", "rotate(90deg)").loses_turns);
  EXPECT_TRUE(plan("rotateX(10deg)", "rotateY(720deg)").loses_turns);
  EXPECT_EQ(plan("scale(0)", "translate(10%)").method, Method::Discrete);
}

TEST(Blend, AFontSizeThatOvershootsStopsAtTheLargest) {
  expect_rows(Blend::at(1e6), {{"font-size", "10px", "20px", "10000px"}});
}

}  // namespace
}  // namespace askew::css
