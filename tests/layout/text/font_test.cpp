#include "layout/text/font.h"

#include <gmock/gmock.h>

#include "base/error.h"
#include "base/files.h"
#include "browser/page/page.h"
#include "layout/text/font_catalog.h"
#include "tests/support/test_files.h"
#include "tests/support/test_page.h"

namespace askew::layout {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::StartsWith;

// Of "iiii" at 100px, from the advances in the fonts' own tables.
constexpr double kMonoWidth = 400 * 1229.0 / 2048;
constexpr double kSansWidth = 400 * 455.0 / 2048;
constexpr double kSerifWidth = 400 * 569.0 / 2048;
constexpr double kStep = 1.0 / 64;

std::string installed(std::string_view full_name) {
  const FontCatalog catalog({}, UserFonts::Ignored);
  return read_file(std::string(catalog.named(full_name)->path));
}

std::string big_endian(std::size_t value, int bytes) {
  std::string text;
  for (int shift = 8 * (bytes - 1); shift >= 0; shift -= 8) {
    text += static_cast<char>(value >> shift);
  }
  return text;
}

std::size_t number_at(std::string_view bytes, std::size_t offset, std::size_t length) {
  std::size_t value = 0;
  for (const unsigned char byte : bytes.substr(offset, length)) value = value << 8 | byte;
  return value;
}

// The same tables in a WOFF container, without compression.
// https://www.w3.org/TR/WOFF/#OverallStructure
std::string as_woff(const std::string& font) {
  const std::size_t count = number_at(font, 4, 2);
  const std::size_t start = 44 + 20 * count;
  std::string directory;
  std::string tables;
  for (std::size_t record = 12; record < 12 + 16 * count; record += 16) {
    const std::size_t length = number_at(font, record + 12, 4);
    directory += font.substr(record, 4) + big_endian(start + tables.size(), 4) +
                 big_endian(length, 4) + big_endian(length, 4) + font.substr(record + 4, 4);
    tables += font.substr(number_at(font, record + 8, 4), length) + std::string(-length % 4, '\0');
  }
  return "wOFF" + font.substr(0, 4) + big_endian(start + tables.size(), 4) + big_endian(count, 2) +
         big_endian(0, 2) + big_endian(12 + 16 * count + tables.size(), 4) + std::string(24, '\0') +
         directory + tables;
}

class FontFiles : public ::testing::Test {
 protected:
  FontFiles() {
    folder_.write("mono.ttf", installed("Liberation Mono"));
    folder_.write("sans.ttf", installed("Liberation Sans"));
  }

  testing::TestPage page(const std::string& rules, const std::string& font = "100px F",
                         const std::string& text = "iiii") const {
    return testing::load_as(
        "<!doctype html><style>" + rules + "</style><span style='font: " + font + "'>" + text,
        folder_ / "page.html");
  }

  static double width(const testing::TestPage& page) { return page.bounding_rect("span").width; }

  Rect ink(const std::string& font) const {
    const auto loaded = page("@font-face { font-family: F; src: url(sans.ttf) }", font, "l");
    const Fragment* text = &loaded.page().fragments().root;
    while (!text->children.empty()) text = &text->children.back();
    const GlyphRun& run = *std::get<TextContent>(text->content).run;
    const Rect outline = run.font->outline(run.glyphs.at(0).id).bounds();
    EXPECT_TRUE(run.ink.outset(kStep).contains(outline));
    return outline;
  }

  testing::TemporaryFolder folder_;
};

TEST_F(FontFiles, FaceLoadsFromTrueTypeWoffOrAnInstalledName) {
  folder_.write("mono.woff", as_woff(installed("Liberation Mono")));
  for (const std::string source : {"url(mono.ttf)", "url(mono.woff)", "local(LiberationMono)"}) {
    EXPECT_NEAR(width(page("@font-face { font-family: F; src: " + source + " }")), kMonoWidth,
                kStep)
        << source;
  }
}

TEST_F(FontFiles, BrokenSourceWarnsAndGivesWayToTheNext) {
  folder_.write("broken.ttf", installed("Liberation Sans").substr(0, 200));
  const auto loaded = page("@font-face { font-family: F; src: url(broken.ttf), url(mono.ttf) }");
  EXPECT_NEAR(width(loaded), kMonoWidth, kStep);
  EXPECT_THAT(loaded.warnings(), ElementsAre(HasSubstr("is not TrueType")));
}

TEST_F(FontFiles, MissingFaceGivesTheDefaultFont) {
  EXPECT_NEAR(width(page("@font-face { font-family: F; src: url(none.ttf) }")), kSerifWidth, kStep);
}

TEST_F(FontFiles, UnusedFaceIsNeverRead) {
  const auto loaded = page("@font-face { font-family: Unused; src: url(none.ttf) }");
  EXPECT_NEAR(width(loaded), kSerifWidth, kStep);
  EXPECT_TRUE(loaded.warnings().empty());
}

TEST_F(FontFiles, UnicodeRangesMakeOneFaceOfSeveral) {
  const std::string rules = R"(@font-face { font-family: F; src: url(sans.ttf) }
      @font-face { font-family: F; src: url(mono.ttf); unicode-range: U+6C })";
  EXPECT_NEAR(width(page(rules, "100px F", "iiiillll")), kSansWidth + kMonoWidth, kStep);
}

// https://drafts.csswg.org/css-fonts-4/#font-style-matching
TEST_F(FontFiles, WeightIsSoughtInTheOrderOfTheSpecification) {
  const std::string rules = R"(@font-face { font-family: F; src: url(sans.ttf); font-weight: 100 }
      @font-face { font-family: F; src: url(mono.ttf); font-weight: 600 })";
  EXPECT_NEAR(width(page(rules, "500 100px F")), kSansWidth, kStep);
  EXPECT_NEAR(width(page(rules, "510 100px F")), kMonoWidth, kStep);
  EXPECT_NEAR(width(page(rules, "900 100px F")), kMonoWidth, kStep);
}

TEST_F(FontFiles, FakedBoldGrowsOnEverySide) {
  EXPECT_TRUE(testing::near(ink("bold 128px F"), ink("128px F").outset(2), 0.1));
}

TEST_F(FontFiles, TheHeaviestWeightThickensABoldFace) {
  EXPECT_TRUE(testing::near(ink("900 128px serif"), ink("bold 128px serif")));
  EXPECT_NEAR(ink("1000 128px serif").height, ink("bold 128px serif").height + 4, 0.5);
}

TEST_F(FontFiles, FakedItalicLeansByAQuarter) {
  const Rect upright = ink("128px F");
  EXPECT_NEAR(ink("italic 128px F").right(), upright.right() + upright.height / 4, 0.1);
}

TEST_F(FontFiles, FolderReplacesTheMachinesFontsWhateverItsFilesAreCalled) {
  const testing::TemporaryFolder renamed;
  renamed.write("a.ttf", installed("Liberation Sans"));
  renamed.write("deeper/z.ttf", installed("Liberation Mono"));
  for (const std::string& folder : {folder_.path(), renamed.path()}) {
    const auto loaded =
        browser::Page::from_bytes("<p style='font-family: serif'>a ✓", "page.html",
                                  {.fonts = std::make_shared<FontLibrary>(std::vector{folder})});
    loaded->render();
    EXPECT_THAT(loaded->used_fonts(), ElementsAre(StartsWith("Liberation Mono Regular ")));
  }
}

TEST(FontFolders, MissingOrEmptyFolderIsAnError) {
  const testing::TemporaryFolder empty;
  EXPECT_THROW(FontLibrary({empty.path()}), Error);
  EXPECT_THROW(FontLibrary({empty / "missing"}), Error);
}

TEST(FontSettings, UsersFontconfigChangesNothing) {
  const testing::TemporaryFolder folder;
  const std::string settings = folder.write("fonts.conf", R"(<fontconfig><match><edit name="family"
      mode="assign" binding="strong"><string>DejaVu Sans</string></edit></match></fontconfig>)");
  const std::string page = folder.write("page.html", "<p>Some text");
  const auto shot = [&](const std::string& variable) {
    return testing::run({"env", variable, testing::askew_program(), "shot", page, "-o", "-"}).out;
  };
  EXPECT_THAT(shot("UNUSED="), HasSubstr("Liberation Serif"));
  EXPECT_EQ(shot("FONTCONFIG_FILE=" + settings), shot("UNUSED="));
}

}  // namespace
}  // namespace askew::layout
