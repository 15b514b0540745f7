#include <cmath>

#include "tests/css/values/declarations.h"

namespace askew::css {
namespace {

using Bytes = std::array<long, 4>;

Bytes bytes_of(const Color& color) {
  return {std::lround(color.red * 255), std::lround(color.green * 255),
          std::lround(color.blue * 255), std::lround(color.alpha * 255)};
}

struct ExpectedColor {
  std::string text;
  Bytes bytes;
};

// `currentcolor` is blue.
void expect_colors(std::initializer_list<ExpectedColor> cases, const ValueContext& context = {}) {
  for (const auto& [text, bytes] : cases) {
    const Style style = style_of("color: blue; background-color: " + text, context);
    EXPECT_EQ(bytes_of(style.resolve(style.background_color)), bytes) << text;
  }
}

Gradient gradient_of(const std::string& text) {
  const Image image = style_of("background-image: " + text).background_image.front();
  return image.gradient ? *image.gradient : Gradient{};
}

TEST(Color, NamesAndHex) {
  expect_colors({{"RebeccaPurple", {102, 51, 153, 255}},
                 {"transparent", {0, 0, 0, 0}},
                 {"Canvas", {255, 255, 255, 255}},
                 {"currentColor", {0, 0, 255, 255}},
                 {"#1aF", {17, 170, 255, 255}},
                 {"#1234", {17, 34, 51, 68}},
                 {"#01020380", {1, 2, 3, 128}},
                 {"light-dark(red, lime)", {255, 0, 0, 255}}});
  expect_invalid("color", {"#12", "#12345", "#ggg", "reddish", "ff0000"});
}

TEST(Color, HashlessHexIsAQuirk) {
  expect_colors(
      {{"ff0000", {255, 0, 0, 255}}, {"00ff00", {0, 255, 0, 255}}, {"123", {0, 1, 35, 255}}},
      {.syntax = ValueSyntax::Quirks});
  expect_invalid("background", {"ff0000"}, {.syntax = ValueSyntax::Quirks});
}

TEST(Color, SrgbFunctions) {
  expect_colors({{"rgb(1, 2, 3)", {1, 2, 3, 255}},
                 {"rgba(100%, 0%, 20%, .2)", {255, 0, 51, 51}},
                 {"rgb(300 -5 none / 40%)", {255, 0, 0, 102}},
                 {"rgb(calc(2 * 10) 20% 0)", {20, 51, 0, 255}},
                 {"hsl(120, 100%, 20%)", {0, 102, 0, 255}},
                 {"hsl(-0.25turn 50 40 / 2)", {102, 51, 153, 255}},
                 {"hwb(180 20% 40%)", {51, 153, 153, 255}},
                 {"hwb(0 40% 160%)", {51, 51, 51, 255}}});
  expect_invalid("color", {"rgb(1, 2)", "rgb(1, 2 3)", "rgb(1, 2%, 3)", "rgb(1 2 3, 1)",
                           "rgb(none, 0, 0)", "rgb(1, 2, 3,)", "hsl(0, 50, 50)", "hsl(10% 50% 50%)",
                           "hwb(0, 0%, 0%)", "color(hsl 0 0 0)"});
}

// Each is #008000, converted by the formulas of CSS Color 4.
TEST(Color, WideSpaces) {
  constexpr Bytes kGreen{0, 128, 0, 255};
  expect_colors({{"lab(46.2775% -47.5621 48.5837)", kGreen},
                 {"lch(46.2775% 67.9892 134.3912)", kGreen},
                 {"oklab(51.975% -0.1403 0.10768)", kGreen},
                 {"oklch(51.975% 0.17686 142.495)", kGreen},
                 {"color(srgb-linear 0 0.21586 0)", kGreen},
                 {"color(display-p3 0.21604 0.49418 0.13151)", kGreen},
                 {"color(a98-rgb 0.281363 0.498012 0.116746)", kGreen},
                 {"color(prophoto-rgb 0.230479 0.395789 0.129968)", kGreen},
                 {"color(rec2020 0.235202 0.431704 0.085432)", kGreen},
                 {"color(xyz 0.07719 0.15438 0.02573)", kGreen},
                 {"color(xyz-d50 0.08312 0.154746 0.020961)", kGreen},
                 {"color(display-p3 0 1 0)", {0, 255, 0, 255}}});
}

TEST(Color, Mixes) {
  expect_colors({{"color-mix(in srgb, red 20%, blue)", {51, 0, 204, 255}},
                 {"color-mix(in srgb, 10% red, blue 40%)", {51, 0, 204, 128}},
                 {"color-mix(in srgb, red 40%, transparent)", {255, 0, 0, 102}},
                 {"color-mix(in hsl, red, blue)", {255, 0, 255, 255}},
                 {"color-mix(in hsl longer hue, red, blue)", {0, 255, 0, 255}},
                 {"color-mix(in hwb, white 20%, lime)", {51, 255, 51, 255}},
                 {"color-mix(in oklab, black, white)", {99, 99, 99, 255}},
                 {"color-mix(in oklch, currentcolor 20%, transparent)", {0, 0, 255, 51}},
                 {"color-mix(in srgb, red 10%, currentcolor 40%)", {51, 0, 204, 128}}});
  expect_invalid("color", {"color-mix(in srgb, red)", "color-mix(in srgb, red 101%, blue)",
                           "color-mix(in srgb longer hue, red, blue)"});
}

TEST(Color, RelativeSyntax) {
  expect_colors({{"rgb(from #102030 b g r / 0.2)", {48, 32, 16, 51}},
                 {"hsl(from red calc(h + 120) s l)", {0, 255, 0, 255}},
                 {"oklch(from #66339980 l c h)", {102, 51, 153, 128}},
                 {"lab(from rebeccapurple l a b)", {102, 51, 153, 255}},
                 {"color(from teal rec2020 r g b)", {0, 128, 128, 255}}});
  expect_invalid("color", {"rgb(from red r, g, b)", "rgb(from red h s l)", "rgb(r g b)"});
}

TEST(Color, CurrentColorInTheColorPropertyIsInherited) {
  const Style parent = style_of("color: lime");
  EXPECT_EQ(style_of("color: currentcolor", {.parent = &parent}).color, parent.color);
}

TEST(Color, InterpolatesPremultiplied) {
  EXPECT_EQ(mix(Color{1, 0, 0, 1}, Color{0, 0, 1, 0}, 0.5), (Color{1, 0, 0, 0.5}));
  EXPECT_EQ(mix(Color{0, 0, 0, 1}, Color{1, 1, 1, 1}, 2), (Color{1, 1, 1, 1}));
}

TEST(Gradient, Directions) {
  EXPECT_EQ(gradient_of("linear-gradient(red, blue)").degrees, 180);
  EXPECT_EQ(gradient_of("linear-gradient(to left, red, blue)").degrees, 270);
  EXPECT_EQ(gradient_of("linear-gradient(to top, red, blue)").degrees, 0);
  EXPECT_EQ(gradient_of("linear-gradient(to top right, red, blue)").corner, (Point{1, -1}));
  EXPECT_EQ(gradient_of("-webkit-linear-gradient(left, red, blue)").degrees, 90);
  EXPECT_EQ(gradient_of("-webkit-repeating-linear-gradient(30deg, red, blue)").degrees, 60);
  EXPECT_EQ(gradient_of("conic-gradient(from 0.25turn at 0 0, red, blue)").degrees, 90);
}

TEST(Gradient, Equivalences) {
  const std::pair<std::string, std::string> cases[] = {
      {"linear-gradient(red 1px 2px, blue)", "linear-gradient(red 1px, red 2px, blue)"},
      {"linear-gradient(red)", "linear-gradient(red, red)"},
      {"linear-gradient(in oklab 10deg, red, blue)", "linear-gradient(10deg in oklab, red, blue)"},
      {"conic-gradient(red 90deg, blue calc(25% + 90deg))", "conic-gradient(red 25%, blue 50%)"},
      {"radial-gradient(10px, red, blue)", "radial-gradient(circle 10px at center, red, blue)"},
      {"-webkit-radial-gradient(top, circle contain, red, blue)",
       "radial-gradient(closest-side circle at top, red, blue)"}};
  for (const auto& [written, meaning] : cases) {
    EXPECT_EQ(gradient_of(written), gradient_of(meaning)) << written;
  }
}

TEST(Gradient, ModernColorsInterpolateInOklab) {
  EXPECT_FALSE(gradient_of("linear-gradient(red, hsl(0 0% 0%))").in_oklab);
  EXPECT_TRUE(gradient_of("linear-gradient(red, oklch(1 0 0))").in_oklab);
  EXPECT_FALSE(gradient_of("linear-gradient(in srgb, red, oklch(1 0 0))").in_oklab);
}

TEST(Gradient, OtherSpacesAreSampled) {
  const Gradient wheel = gradient_of("linear-gradient(in hsl longer hue, red, red 90px)");
  const ColorStop& third = wheel.stops.at(wheel.stops.size() / 3);
  EXPECT_NEAR(third.position->resolve(100), 30, 1e-9);
  EXPECT_EQ(bytes_of(third.color->absolute), (Bytes{0, 255, 0, 255}));
}

TEST(Gradient, Invalid) {
  expect_invalid(
      "background-image",
      {"linear-gradient()", "linear-gradient(left, red, blue)", "linear-gradient(45, red, blue)",
       "linear-gradient(to left right, red, blue)", "linear-gradient(90deg red, blue)",
       "linear-gradient(red, 10%, 20%, blue)", "linear-gradient(red, 10%)",
       "linear-gradient(red, blue,)", "radial-gradient(circle 10%, red, blue)",
       "radial-gradient(ellipse 1px, red, blue)", "radial-gradient(at, red, blue)",
       "conic-gradient(red 1px, blue)"});
}

TEST(Effects, Shadows) {
  const Shadow expected{{1, 2}, 3, -4, {{1, 0, 0, 1}}, true};
  EXPECT_EQ(style_of("box-shadow: red inset 1px 2px 3px -4px").box_shadow, std::vector{expected});
  expect_equivalent({{"text-shadow: 1px 2px", "text-shadow: 1px 2px 0 currentcolor"}});
  expect_invalid("box-shadow", {"1px", "1px 1px -1px", "1px red 1px", "1% 1%", "none, 1px 1px"});
  expect_invalid("text-shadow", {"1px 1px inset", "1px 1px 1px 1px"});
}

TEST(Effects, Filters) {
  expect_equivalent(
      {{"filter: blur() invert() sepia(200%)", "filter: blur(0) invert(1) sepia(1)"}});
  EXPECT_EQ(style_of("filter: brightness(250%)").filter[0].amount, 2.5);
  EXPECT_EQ(style_of("filter: drop-shadow(1px 1px 3px)").filter[0].shadow.blur, 6);
  expect_invalid("filter", {"blur(1%)", "contrast(-1)", "blur(1px), blur(1px)", "sharpen(1)"});
}

TEST(Effects, ClipShapes) {
  expect_equivalent(
      {{"clip-path: inset(1px 2px)", "clip-path: inset(1px 2px 1px 2px round 0)"},
       {"clip-path: rect(10% 70% auto 5px)", "clip-path: inset(10% 30% 0 5px)"},
       {"clip-path: xywh(10% 20% 30% 40%)", "clip-path: inset(20% 60% 40% 10%)"},
       {"clip-path: circle(at 50% 50%)", "clip-path: border-box circle(closest-side at center)"},
       {"clip-path: polygon(0 0, 1px 1px)", "clip-path: polygon(nonzero, 0 0, 1px 1px)"},
       {"clip: rect(1px auto 2px 0)", "clip: rect(1px, auto, 2px, 0)"}});
  expect_invalid("clip-path",
                 {"circle(-1px)", "ellipse(1px)", "polygon(0 0, 1px)", "inset()", "text"});
  expect_invalid("clip", {"rect(0, 0 0, 0)", "rect(0, 0, 0)", "rect(1%, 0, 0, 0)"});
}

TEST(Borders, WidthsAreWholeDevicePixels) {
  EXPECT_EQ(style_of("border: 2.9px solid").border_width(Side::Top), 2);
  EXPECT_EQ(style_of("border: 0.1px solid").border_width(Side::Top), 1);
  EXPECT_EQ(
      style_of("border: 2.9px solid", {.environment = {.device_scale = 2}}).border_width(Side::Top),
      2.5);
  EXPECT_EQ(style_of("border: thick hidden").border_width(Side::Top), 0);
}

TEST(SvgValues, PaintsAndDashes) {
  EXPECT_EQ(style_of("fill: url(#a) red").fill, (SvgPaint{"a", ColorValue{{1, 0, 0, 1}}}));
  EXPECT_EQ(style_of("fill: url('#a')").fill, SvgPaint{"a"});
  expect_equivalent({{"stroke-dasharray: 1, 2 3%", "stroke-dasharray: 1px 2px 3%"},
                     {"paint-order: markers stroke", "paint-order: markers stroke fill"},
                     {"paint-order: fill stroke", "paint-order: normal"}});
  expect_invalid("stroke-dasharray", {"1,,2", "-1", "1,"});
}

}  // namespace
}  // namespace askew::css
