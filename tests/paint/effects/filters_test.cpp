#include "paint/effects/filters.h"

#include <gtest/gtest.h>

#include "paint/effects/pixels.h"

namespace askew::paint {
namespace {

using dom::Bitmap;
using enum css::FilterKind;

std::uint32_t filtered(std::uint32_t pixel, const std::vector<css::Filter>& filters) {
  Bitmap bitmap(1, 1, pixel);
  apply_filters(bitmap, filters, {}, {}, BlurEdge::Transparent);
  return bitmap.pixels[0];
}

TEST(Filters, ColourFunctionsFollowTheirMatrices) {
  EXPECT_EQ(filtered(0xFF804020, {{Brightness, 0.5}}), 0xFF402010);
  EXPECT_EQ(filtered(0xFF804020, {{Brightness, 3}}), 0xFFFFC060);
  EXPECT_EQ(filtered(0xFFFF0000, {{Contrast, 0.2}}), 0xFF996666);
  EXPECT_EQ(filtered(0xFFFF0000, {{Grayscale, 1}}), 0xFF363636);
  EXPECT_EQ(filtered(0xFFFF0000, {{Saturate, 0}}), 0xFF363636);
  EXPECT_EQ(filtered(0xFFFF0000, {{Sepia, 1}}), 0xFF645945);
  EXPECT_EQ(filtered(0xFFFF0000, {{HueRotate, 90}}), 0xFF005B00);
  EXPECT_EQ(filtered(0xFF102030, {{HueRotate, -360}}), 0xFF102030);
  EXPECT_EQ(filtered(0xFF102030, {{Invert, 1}}), 0xFFEFDFCF);
  EXPECT_EQ(filtered(0xFFFF0000, {{Opacity, 0.2}}), 0x33330000U);
}

TEST(Filters, WorkOnTheUnpremultipliedColour) {
  EXPECT_EQ(filtered(0x80800000, {{Invert, 1}}), 0x80008080);
  EXPECT_EQ(filtered(0x80400000, {{Brightness, 9}}), 0x80800000);
  EXPECT_EQ(filtered(0, {{Invert, 1}}), 0U);
}

TEST(Filters, ClampBetweenFunctions) {
  EXPECT_EQ(filtered(0xFF808080, {{Brightness, 5}, {Brightness, 0.2}}), 0xFF333333);
}

TEST(Filters, DropShadowLiesBehindAndTurnsWithTheMatrix) {
  Bitmap bitmap(5, 5);
  bitmap.row(0)[0] = 0xFFFF0000;
  const css::Filter shadow{DropShadow, 0, {.offset = {2, 0}, .color = {{}, 1}}};
  const Matrix to_pixels = Matrix::rotation(90) * Matrix::scaling(2, 2);
  apply_filters(bitmap, {&shadow, 1}, {0, 0, 1, 1}, to_pixels, BlurEdge::Transparent);
  Bitmap expected(5, 5);
  expected.row(0)[0] = 0xFFFF0000;
  expected.row(4)[0] = 0xFF0000FF;
  EXPECT_EQ(bitmap, expected);
}

TEST(Filters, OnlyAWideBlurAllowsASmallerPicture) {
  const auto reduction = [](const css::Filter& filter, const Matrix& to_pixels) {
    return filter_reduction({&filter, 1}, to_pixels);
  };
  EXPECT_EQ(reduction({Blur, 20}, {}), 1);
  EXPECT_EQ(reduction({Blur, 20}, Matrix::scaling(5, 5)), 8);
  EXPECT_EQ(reduction({Blur, 20}, Matrix::scaling(5, 1)), 1);
  EXPECT_EQ(reduction({DropShadow, 0, {.blur = 200}}, {}), 1);
}

TEST(Filters, LuminanceBecomesAlpha) {
  Bitmap bitmap(2, 1);
  bitmap.pixels = {0xFF00FF00, 0x80808080};
  luminance_to_alpha(bitmap);
  EXPECT_EQ(alpha_of(bitmap.pixels[0]), 182U);
  EXPECT_EQ(alpha_of(bitmap.pixels[1]), 128U);
}

}  // namespace
}  // namespace askew::paint
