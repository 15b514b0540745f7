#include "css/values/transform_parse.h"

#include <gmock/gmock.h>

#include "tests/support/test_page.h"

namespace askew::css {
namespace {

using ::testing::HasSubstr;
using testing::near;

struct Row {
  std::string_view written;
  std::string_view computed;
};

constexpr std::string_view kInvalid = "invalid";

template <auto Parse>
auto parse_all(std::string_view text, ValueSyntax syntax = ValueSyntax::Css) {
  const std::vector<Token> tokens = tokenize(text);
  TokenStream in(tokens);
  const auto value = Parse(in, {.syntax = syntax});
  return in.at_end() ? value : std::nullopt;
}

template <auto Parse>
void expect_rows(std::initializer_list<Row> rows, ValueSyntax syntax = ValueSyntax::Css) {
  for (const Row& row : rows) {
    const auto value = parse_all<Parse>(row.written, syntax);
    EXPECT_EQ(value ? serialize(*value) : kInvalid, row.computed) << row.written;
  }
}

Matrix matrix_of(std::string_view text, ValueSyntax syntax = ValueSyntax::Css) {
  return to_matrix(parse_all<parse_transform>(text, syntax).value(), {200, 100});
}

TransformFault fault_of(std::string_view text) {
  return find_transform_fault(tokenize(text), {}).value();
}

TEST(TransformParse, ReadsEveryFunction) {
  expect_rows<parse_transform>({
      {"none", "none"},
      {"matrix(1,2,3,4,5,6)", "matrix(1, 2, 3, 4, 5, 6)"},
      {"translate(1em) translate(1px, 2%)", "translate(16px) translate(1px, 2%)"},
      {"translateX(1in)translateY(0)", "translateX(96px) translateY(0px)"},
      {"translateZ(3px) translate3d(1px, 2%, 3px)", "translateZ(3px) translate3d(1px, 2%, 3px)"},
      {"scale(50%) scale(2, 3) scale3d(1, 2, 3)", "scale(0.5) scale(2, 3) scale3d(1, 2, 3)"},
      {"SCALEX(2) scaley(3) ScaleZ(4)", "scaleX(2) scaleY(3) scaleZ(4)"},
      {"rotate(0.5turn) rotateX(100grad) rotateY(0)",
       "rotate(180deg) rotateX(90deg) rotateY(0deg)"},
      {"rotateZ(calc(10deg * 3))", "rotateZ(30deg)"},
      {"rotate3d(1, 2, 3, 4deg)", "rotate3d(1, 2, 3, 4deg)"},
      {"skew(1deg) skew(1deg, 2deg)", "skew(1deg) skew(1deg, 2deg)"},
      {"skewX(1deg) skewY(2deg)", "skewX(1deg) skewY(2deg)"},
      {"perspective(0) perspective(none)", "perspective(0px) perspective(none)"},
  });
}

TEST(TransformParse, DropsTheWholeListForOneFault) {
  for (const std::string_view text :
       {"", "none scale(2)", "scale(2) none", "scale(2), scale(3)", "scale()", "scale(1, 2, 3)",
        "scale(1 2)", "scale(1,)", "scale (2)", "rotate(45)", "rotate(1deg, 2px, 3px)",
        "translate(10)", "translateZ(10%)", "matrix(1, 2)", "matrix(1px, 0, 0, 1, 0, 0)",
        "perspective(-1px)", "perspective(none, 1px)", "spin(1turn)", "transform-mix()"}) {
    EXPECT_FALSE(parse_all<parse_transform>(text)) << text;
    EXPECT_TRUE(find_transform_fault(tokenize(text), {})) << text;
  }
}

TEST(TransformParse, TheSvgAttributeHasItsOwnGrammar) {
  expect_rows<parse_transform>(
      {
          {"", "none"},
          {" translate (200 200) ", "translate(200px, 200px)"},
          {"translate(1e2-.5e1),scale(2)", "translate(100px, -5px) scale(2)"},
          {"translate(1.5.5)", "translate(1.5px, 0.5px)"},
          {"rotate(45 10,20)skewX(3)", "rotate(45deg, 10px, 20px) skewX(3deg)"},
          {"translateX(50%) rotateY(1turn)", "translateX(50%) rotateY(360deg)"},
          {"translate(10px)", kInvalid},
          {"skewY(45deg)", kInvalid},
          {"rotate(45 10)", kInvalid},
          {"scale(2),", kInvalid},
          {"scale(2),,scale(2)", kInvalid},
          {"scale(2,,2)", kInvalid},
      },
      ValueSyntax::SvgAttribute);
}

TEST(TransformParse, CssOnAnSvgElementMayGiveARotationACentre) {
  expect_rows<parse_transform>(
      {{"rotate(90deg, 1px, 2px)", "rotate(90deg, 1px, 2px)"}, {"rotate(90)", kInvalid}},
      ValueSyntax::SvgElement);
  EXPECT_EQ(matrix_of("rotate(90 10 0)", ValueSyntax::SvgAttribute),
            Matrix::affine(0, 1, -1, 0, 10, -10));
}

TEST(TransformParse, SaysWhichArgumentIsAtFault) {
  const TransformFault unitless = fault_of("scale(2) translate(1px, 20)");
  EXPECT_EQ(unitless.function, "translate(1px, 20)");
  EXPECT_EQ(unitless.argument, 2);
  EXPECT_THAT(unitless.fix, HasSubstr("`20px`"));
  EXPECT_THAT(fault_of("rotate(45)").fix, HasSubstr("`45deg`"));
  EXPECT_THAT(fault_of("scale(1, 2, 3)").cause, HasSubstr("takes 1 or 2 arguments"));
  EXPECT_THAT(fault_of("scale(1 2)").cause, HasSubstr("no comma"));
  EXPECT_THAT(fault_of("scale(2), scale(2)").cause, HasSubstr("comma stands between"));
  EXPECT_THAT(fault_of("spin(1turn)").cause, HasSubstr("`spin()` is not a transform function"));
  EXPECT_FALSE(find_transform_fault(tokenize("rotate(45deg)"), {}));
}

TEST(TransformParse, ReadsTheIndividualProperties) {
  expect_rows<parse_translate>({{"none", "none"},
                                {"1px 0px 0px", "1px"},
                                {"1px 0%", "1px 0%"},
                                {"1px 0 3px", "1px 0px 3px"},
                                {"1px 2px 3%", kInvalid}});
  expect_rows<parse_rotate>({{"z 10deg", "10deg"},
                             {"10deg y", "y 10deg"},
                             {"-2 0 0 10deg", "x -10deg"},
                             {"10deg 1 2 3", "1 2 3 10deg"},
                             {"0", kInvalid},
                             {"1 2 10deg", kInvalid}});
  expect_rows<parse_scale>(
      {{"50% 0.5", "0.5"}, {"2 3 1", "2 3"}, {"2 2 4", "2 2 4"}, {"2px", kInvalid}});
}

TEST(TransformParse, OriginKeywordsComeInEitherOrderButOffsetsDoNot) {
  const auto origin = [](std::string_view text) {
    const std::optional<TransformOrigin> value = parse_all<parse_transform_origin>(text);
    if (!value) return std::optional<Point3>();
    const Point point = value->position.resolve({200, 100});
    return std::optional(Point3{point.x, point.y, value->z});
  };
  EXPECT_EQ(origin("top"), (Point3{100, 0, 0}));
  EXPECT_EQ(origin("10px"), (Point3{10, 50, 0}));
  EXPECT_EQ(origin("bottom right 7px"), (Point3{200, 100, 7}));
  EXPECT_EQ(origin("center left"), (Point3{0, 50, 0}));
  for (const std::string_view text :
       {"top 1px", "1px left", "left right", "top bottom", "1px 2px 3%", "right 1px top 2px"}) {
    EXPECT_FALSE(origin(text)) << text;
  }
}

TEST(TransformMatrix, FollowsTheMathematicalDescription) {
  EXPECT_EQ(matrix_of("translate(50%, 50%)"), Matrix::affine(1, 0, 0, 1, 100, 50));
  EXPECT_EQ(matrix_of("translate(10px) scale(2) rotate(90deg)"),
            Matrix::affine(0, 2, -2, 0, 10, 0));
  EXPECT_TRUE(near(matrix_of("skew(45deg, -45deg)"), Matrix::affine(1, -1, 1, 1, 0, 0)));
  EXPECT_TRUE(near(matrix_of("skewX(45deg) skewY(-45deg)"), Matrix::affine(0, -1, 1, 1, 0, 0)));
  EXPECT_EQ(matrix_of("rotate3d(0, 0, 0, 90deg)"), Matrix());
  EXPECT_EQ(matrix_of("perspective(0)"), matrix_of("perspective(1px)"));
  EXPECT_EQ(serialize(matrix_of("perspective(10px)")),
            "matrix3d(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, -0.1, 0, 0, 0, 1)");
  EXPECT_EQ(serialize(matrix_of("translateZ(0)")), "matrix(1, 0, 0, 1, 0, 0)");
}

}  // namespace
}  // namespace askew::css
