// What a double click selects, what Backspace deletes and what a search matches.

#include "layout/text/words.h"

#include <gtest/gtest.h>

namespace askew::layout {
namespace {

std::string_view word_at(std::string_view text, std::size_t place) {
  return word_around(text, place).in(text);
}

// https://www.unicode.org/reports/tr29/#Word_Boundaries
TEST(Words, HoldApostrophesAndDecimalPoints) {
  constexpr std::string_view kText = "it's 3.14, naïve";
  EXPECT_EQ(word_at(kText, 0), "it's");
  EXPECT_EQ(word_at(kText, 4), " ");
  EXPECT_EQ(word_at(kText, 6), "3.14");
  EXPECT_EQ(word_at(kText, 9), ",");
  EXPECT_EQ(word_at(kText, kText.size()), "naïve");
  EXPECT_EQ(word_at("", 0), "");
}

TEST(Words, ALineEndsBeforeItsLineFeed) {
  constexpr std::string_view kText = "ab\n\ncd";
  EXPECT_EQ(line_around(kText, 2).in(kText), "ab");
  EXPECT_EQ(line_around(kText, 3).in(kText), "");
  EXPECT_EQ(line_around(kText, 4).in(kText), "cd");
}

TEST(Words, TheLastCharacterIsAWholeGrapheme) {
  const auto last = [](std::string_view text) {
    return text.substr(grapheme_start(text, text.size()));
  };
  EXPECT_EQ(last("ae\u0301"), "e\u0301");
  EXPECT_EQ(last("🇫🇷🇩🇪"), "🇩🇪");
  EXPECT_EQ(last("a\n"), "\n");
  EXPECT_EQ(last(""), "");
}

TEST(Words, ASearchIgnoresCaseAccentsAndTypography) {
  const auto folded = [](std::u32string text) {
    for (char32_t& c : text) c = folded_for_search(c);
    return text;
  };
  EXPECT_EQ(folded(U"AÉñΆς"), U"aenασ");
  EXPECT_EQ(folded(U"“it’s\u00A0”"), U"\"it's \"");
  EXPECT_EQ(folded(U"が한"), U"が한");
}

}  // namespace
}  // namespace askew::layout
