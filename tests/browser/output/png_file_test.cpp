#include "browser/output/png_file.h"

#include <gmock/gmock.h>

namespace askew::browser {
namespace {

using namespace std::string_literals;
using ::testing::HasSubstr;

constexpr std::size_t kColorTypeOffset = 25;

TEST(Png, OpaquePixelsComeBackAndNeedNoAlpha) {
  dom::Bitmap bitmap(37, 9);
  std::uint32_t noise = 1;
  for (std::uint32_t& pixel : bitmap.pixels) pixel = 0xFF000000 | (noise = noise * 69069 + 1) >> 8;
  std::copy_n(bitmap.row(3), bitmap.width, bitmap.row(4));

  const std::string png = encode_png(bitmap);
  EXPECT_EQ(dom::decode_bitmap(png, ""), bitmap);
  EXPECT_EQ(png[kColorTypeOffset], 2);
  EXPECT_EQ(png_width(png), 37);
}

// A transparent baseline could not otherwise be compared exactly.
TEST(Png, EveryPremultipliedValueComesBack) {
  dom::Bitmap bitmap(256, 256);
  for (std::uint32_t alpha = 0; alpha < 256; ++alpha) {
    for (std::uint32_t red = 0; red <= alpha; ++red) {
      bitmap.pixels[alpha * 256 + red] = alpha << 24 | red << 16 | (alpha - red);
    }
  }
  EXPECT_EQ(dom::decode_bitmap(encode_png(bitmap), ""), bitmap);
}

TEST(Png, APictureOfManyPartsIsTheSameFileOnAnyNumberOfThreads) {
  dom::Bitmap bitmap(1003, 500, 0xFF336699);
  for (std::size_t i = 0; i < bitmap.pixels.size(); i += i % 61 + 1) bitmap.pixels[i] ^= i % 4099;

  const std::string png = encode_png(bitmap, {}, 1);
  EXPECT_TRUE(dom::decode_bitmap(png, "") == bitmap);
  EXPECT_TRUE(encode_png(bitmap, {}, 5) == png);
}

TEST(Png, KeepsTextInAnyScript) {
  const std::string png = encode_png({1, 1}, {{"Plain", "one\ntwo"}, {"Fonts", "明朝"}});
  EXPECT_EQ(png_text(png, "Plain"), "one\ntwo");
  EXPECT_EQ(png_text(png, "Fonts"), "明朝");
  EXPECT_EQ(png_text(png, "Font"), std::nullopt);
  EXPECT_EQ(png_text(png.substr(0, 40), "Plain"), std::nullopt);
}

TEST(PngAnimation, StartsWithAStillAndStoresOnlyChangedRows) {
  const dom::Bitmap first(4, 6, 0xFFFFFFFF);
  dom::Bitmap second = first;
  second.row(2)[1] = second.row(4)[0] = 0xFF000000;
  PngAnimation animation(25);
  animation.add_frame(first);
  animation.add_frame(second);

  const std::string png = animation.encode({});
  EXPECT_EQ(dom::decode_bitmap(png, ""), first);
  EXPECT_THAT(png, HasSubstr("acTL\0\0\0\2\0\0\0\0"s));
  // Number 1 in the sequence: 4x3 at 0,2, for 1/25 s.
  EXPECT_THAT(png, HasSubstr("fcTL\0\0\0\1\0\0\0\4\0\0\0\3\0\0\0\0\0\0\0\2\0\1\0\31"s));
  EXPECT_THAT(png, HasSubstr("fdAT\0\0\0\2"s));
}

}  // namespace
}  // namespace askew::browser
