#include "browser/output/palette.h"

#include <gtest/gtest.h>

#include <cstdlib>

namespace askew::browser {
namespace {

// 4,096 colours in 192 boxes of a 64x64 grid: no box needs a side of more than 8.
TEST(Palette, KeepsCommonColoursAndStaysNearTheRest) {
  std::vector<std::uint32_t> pixels(1000, 0x123456);
  for (std::uint32_t i = 0; i < 64 * 64; ++i) pixels.push_back(i / 64 << 16 | i % 64 << 8);
  const IndexedPixels indexed = to_indexed(pixels);
  ASSERT_EQ(indexed.palette.size(), 256U);
  EXPECT_EQ(indexed.palette[indexed.indices[0]], 0x123456U);
  for (std::size_t i = 0; i < pixels.size(); ++i) {
    for (const int shift : {16, 8, 0}) {
      const auto channel = [&](std::uint32_t color) {
        return static_cast<int>(color >> shift & 0xFF);
      };
      ASSERT_LE(std::abs(channel(indexed.palette[indexed.indices[i]]) - channel(pixels[i])), 8);
    }
  }
}

}  // namespace
}  // namespace askew::browser
