#include <gmock/gmock.h>

#include "base/files.h"
#include "browser/page/page.h"
#include "layout/text/font_catalog.h"
#include "tests/support/test_files.h"
#include "tests/support/test_page.h"

namespace askew::layout {
namespace {

// The dictionary allows a break after every "ab". Six characters fit on a line.
class Hyphenation : public ::testing::Test {
 protected:
  Hyphenation() {
    const FontCatalog catalog({}, UserFonts::Ignored);
    folder_.write("mono.ttf", read_file(std::string(catalog.named("Liberation Mono")->path)));
    folder_.write("hyph_xx_YY.dic", "UTF-8\nab1\n");
    fonts_ = std::make_shared<FontLibrary>(std::vector{folder_.path()});
  }

  testing::TestPage page(const std::string& text, const std::string& style = "",
                         const std::string& language = "xx") const {
    return testing::TestPage(browser::Page::from_bytes(
        "<p lang='" + language +
            "' style=\"font-size: 20px; width: 6.5ch; hyphens: auto; hyphenate-character: '='; " +
            style + "\">" + text,
        "page.html", {.fonts = fonts_}));
  }
  testing::TestPage plain(const std::string& text) const { return page(text, "hyphens: none"); }

  testing::TemporaryFolder folder_;
  std::shared_ptr<FontLibrary> fonts_;
};

TEST_F(Hyphenation, BreaksAtTheLastPlaceWhereTheHyphenFits) {
  EXPECT_TRUE(looks_like(page("Ababababab"), plain("Abab=<br>ababab")));
  EXPECT_TRUE(looks_like(page("ééabéééé", "", "XX-yy"), plain("ééab=<br>éééé")));
}

TEST_F(Hyphenation, HeedsItsLimits) {
  EXPECT_TRUE(looks_like(page("abababab", "hyphenate-limit-chars: 9"), plain("abababab")));
  EXPECT_TRUE(
      looks_like(page("abababab", "hyphenate-limit-chars: auto 2 5"), plain("ab=<br>ababab")));
}

TEST_F(Hyphenation, SoftHyphensReplaceTheDictionary) {
  EXPECT_TRUE(looks_like(page("aba&shy;babab"), plain("aba=<br>babab")));
  EXPECT_TRUE(looks_like(page("<span>aba&shy;</span>babab"), plain("aba=<br>babab")));
  EXPECT_TRUE(looks_like(plain("aba&shy;babab"), plain("abababab")));
}

TEST_F(Hyphenation, LanguageWithNoDictionaryIsLeftWholeWithAWarning) {
  const auto loaded = page("abababab", "", "../zz");
  EXPECT_TRUE(looks_like(loaded, plain("abababab")));
  EXPECT_THAT(loaded.warnings(),
              ::testing::Contains(::testing::HasSubstr("no hyphenation dictionary for '../zz'")));
}

TEST_F(Hyphenation, DamagedDictionaryIsHarmless) {
  folder_.write("hyph_zz.dic", std::string(3000, '\xFF'));
  EXPECT_TRUE(looks_like(page("abababab", "", "zz"), plain("abababab")));
}

}  // namespace
}  // namespace askew::layout
