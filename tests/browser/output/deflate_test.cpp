#include "browser/output/deflate.h"

#include <gtest/gtest.h>
#include <libdeflate.h>

#include <algorithm>
#include <memory>
#include <random>

#include "browser/output/huffman.h"

namespace askew::browser {
namespace {

// By a decoder that is not ours, which also checks the checksum.
::testing::AssertionResult comes_back(const std::vector<std::string>& inputs) {
  std::string expected;
  std::vector<DeflatedPart> parts;
  for (const std::string& input : inputs) {
    expected += input;
    parts.push_back(deflate_part(input));
  }
  const std::string stream = zlib_stream(parts);
  const std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)> decoder(
      libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
  std::string actual(expected.size(), '?');
  const libdeflate_result result = libdeflate_zlib_decompress(
      decoder.get(), stream.data(), stream.size(), actual.data(), actual.size(), nullptr);
  if (result == LIBDEFLATE_SUCCESS && actual == expected) return ::testing::AssertionSuccess();
  return ::testing::AssertionFailure() << "result " << result << " for " << expected.size();
}

std::string random_bytes(std::size_t count, unsigned kinds, std::mt19937& random) {
  std::string bytes(count, '\0');
  for (char& byte : bytes) byte = static_cast<char>(random() % kinds);
  return bytes;
}

TEST(Deflate, RunsOfEveryLengthComeBack) {
  for (std::size_t length = 0; length < 600; ++length) {
    const std::string run(length, '\xFF');
    ASSERT_TRUE(comes_back({run, run + "and after it"}));
  }
}

TEST(Deflate, CopiesComeBackFromInsideAndOutsideTheWindow) {
  for (const std::size_t distance : {16, 17, 255, 256, 257, 24'577, 32'767, 32'768, 32'769}) {
    const std::string phrase = "repeated phrase";
    std::string input = "." + phrase;
    input.append(distance - phrase.size(), '\0').append(phrase);
    EXPECT_TRUE(comes_back({input})) << distance;
  }
}

TEST(Deflate, RandomPartsComeBack) {
  std::mt19937 random(1);
  for (const unsigned kinds : {2, 5, 40, 256}) {
    EXPECT_TRUE(comes_back({random_bytes(100'000, kinds, random), random_bytes(7, kinds, random),
                            random_bytes(70'000, kinds, random)}));
  }
}

// The longest copy stands for 258 bytes, and takes two bits.
TEST(Deflate, ZerosShrinkNearlyAThousandTimes) {
  EXPECT_LT(deflate_part(std::string(1'000'000, '\0')).blocks.size(), 1200);
}

TEST(Huffman, CodesThatWouldBeTooLongAreCutToFifteenBitsAndStayComplete) {
  std::vector<std::uint32_t> fibonacci{1, 1};
  while (fibonacci.size() < 30) fibonacci.push_back(fibonacci.back() + fibonacci.rbegin()[1]);
  int room_taken = 0;
  for (const Bits& code : huffman_codes(fibonacci)) {
    ASSERT_LE(code.count, 15);
    room_taken += 1 << (15 - code.count);
  }
  EXPECT_EQ(room_taken, 1 << 15);
}

}  // namespace
}  // namespace askew::browser
