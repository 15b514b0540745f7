#include <gmock/gmock.h>

#include "browser/page/page.h"
#include "layout/text/language.h"
#include "layout/text/unicode.h"
#include "tests/support/test_page.h"

namespace askew::layout {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using testing::load;
using testing::looks_like;

class EveryCodePoint : public ::testing::TestWithParam<int> {};

TEST_P(EveryCodePoint, IsDrawn) {
  constexpr char32_t kPlaneSize = 0x10000;
  std::string html = "<div style='font: 2px/2px DejaVu Sans; overflow-wrap: anywhere'>";
  for (char32_t c = GetParam() * kPlaneSize; c < (GetParam() + 1) * kPlaneSize; ++c) {
    html += "&#" + std::to_string(c) + (c % 100 == 99 ? ";<br>" : ";");
  }
  const auto page = load(html);
  EXPECT_GT(page.bounding_rect("div").height, 1300);
  const dom::Bitmap& picture = page.page().render({0, 0, 800, page.bounding_rect("div").height});
  EXPECT_LT(std::ranges::count(picture.pixels, 0xFFFFFFFF), std::ssize(picture.pixels));
}

INSTANTIATE_TEST_SUITE_P(Planes, EveryCodePoint, ::testing::Range(0, 17));

TEST(LineBreaking, ThaiBreaksBetweenWords) {
  const std::string text = "ภาษาไทย";  // Two words, of four letters and three.
  LineBreakFinder finder;
  finder.set_text(text);
  for (std::size_t letter = 1; letter < 7; ++letter) {
    EXPECT_EQ(finder.can_break_before(letter * 3, "", css::LineBreak::Auto, css::WordBreak::Normal),
              letter == 4)
        << letter;
  }
  EXPECT_EQ(load("<p style='width: 0; line-height: 20px'>" + text).bounding_rect("p").height, 40);
}

TEST(LineBreaking, FlagsStayWhole) {
  EXPECT_EQ(load("<p style='width: 0; line-height: 20px'>🇫🇷🇩🇪🇮🇹").bounding_rect("p").height, 60);
}

TEST(LineBreaking, FollowsTheLanguage) {
  // Japanese allows a break before small kana.
  const std::string page = "style='width: 0; line-height: 20px'>あぁ";
  EXPECT_EQ(load("<p lang=ja " + page).bounding_rect("p").height, 40);
}

TEST(Shaping, ArabicJoinsAcrossAnInlineBox) {
  EXPECT_TRUE(looks_like(load("<p dir=rtl>ع<span>ع</span>ع"),
                         load("<p dir=rtl>ع&zwj;<span>&zwj;ع&zwj;</span>&zwj;ع")));
  EXPECT_NEAR(load("<b>ع<span>ع</span>ع</b>").bounding_rect("b").width,
              load("<b>ععع</b>").bounding_rect("b").width, 0.05);
}

TEST(Language, ChoosesLetterForms) {
  // DejaVu has a Serbian form of this letter.
  const std::string page = " style='font: 60px DejaVu Serif'>б";
  EXPECT_FALSE(looks_like(load("<p lang=sr" + page), load("<p lang=ru" + page)));
}

TEST(Language, ChoosesCase) {
  const std::string upper = " style='text-transform: uppercase'>";
  EXPECT_TRUE(looks_like(load("<p lang=tr" + upper + "iß"), load("<p>İSS")));
  EXPECT_TRUE(looks_like(load("<p lang=el" + upper + "ά"), load("<p>Α")));
  EXPECT_TRUE(looks_like(load("<p style='text-transform: lowercase'>ΟΔΟΣ"), load("<p>οδος")));
}

TEST(Language, ChoosesQuotationMarks) {
  EXPECT_THAT(quotation_marks("de-AT"), ElementsAre("„", "“", "‚", "‘"));
  EXPECT_THAT(quotation_marks("zh-TW"), ElementsAre("「", "」", "『", "』"));
  EXPECT_THAT(quotation_marks("no such"), ElementsAre("“", "”", "‘", "’"));
  EXPECT_TRUE(looks_like(load("<p lang=ru><q lang=de>a</q>"), load("<p>«a»")));
}

TEST(Emoji, FollowTheirDefaultAndTheirSelector) {
  EXPECT_EQ(presentation_of("⌚"), Presentation::Emoji);
  EXPECT_EQ(presentation_of("⌚\uFE0E"), Presentation::Text);
  EXPECT_EQ(presentation_of("❤"), Presentation::Any);
  EXPECT_EQ(presentation_of("❤\uFE0F"), Presentation::Emoji);
  EXPECT_EQ(presentation_of("🌡"), Presentation::Any);
  EXPECT_EQ(presentation_of("a\uFE0F"), Presentation::Any);
}

TEST(MissingGlyphs, GiveOneWarningForEachBlock) {
  const auto page = load("<p>a\u200B&#x10FFF0;&#x10FFF1;\u00AD");
  page.picture();
  EXPECT_THAT(page.warnings(), ElementsAre(HasSubstr("no font has a glyph for U+10FFF0")));
}

}  // namespace
}  // namespace askew::layout
