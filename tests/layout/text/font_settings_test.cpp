#include <gmock/gmock.h>
#include <unistd.h>

#include "browser/page/page.h"
#include "tests/layout/text/tiny_font.h"
#include "tests/support/test_files.h"
#include "tests/support/test_page.h"

namespace askew::layout {
namespace {

using testing::FontTables;
using testing::widening_axis;
using testing::widening_feature;

class TinyFont : public ::testing::Test {
 protected:
  // "A" is 100px square at the top left, unless `style` or the font changes that.
  testing::TestPage page(const std::string& style, const std::string& text = "A") const {
    folder_.write("tiny.ttf", testing::tiny_font(tables_));
    return testing::load_as(
        "<!doctype html><style>body { margin: 0 } @font-face { font-family: T; src: "
        "url(tiny.ttf); " +
            descriptors_ + "}" + rules_ +
            "</style><p style=\"position: absolute; margin: 0; font: 100px T; " + style + "\">" +
            text,
        folder_ / "page.html");
  }
  double width(const std::string& style, const std::string& text = "A") const {
    return page(style, text).bounding_rect("p").width;
  }

  testing::TemporaryFolder folder_;
  FontTables tables_;
  std::string descriptors_;
  std::string rules_;
};

TEST_F(TinyFont, EachVariantTurnsOnItsFeature) {
  const std::pair<std::string, std::string> variants[] = {{"discretionary-ligatures", "dlig"},
                                                          {"oldstyle-nums", "onum"},
                                                          {"slashed-zero ordinal", "zero"},
                                                          {"jis04", "jp04"},
                                                          {"super", "sups"},
                                                          {"small-caps", "smcp"},
                                                          {"petite-caps", "pcap"},
                                                          {"petite-caps", "smcp"},
                                                          {"unicase", "unic"},
                                                          {"titling-caps", "titl"},
                                                          {"historical-forms", "hist"}};
  for (const auto& [variant, tag] : variants) {
    tables_ = widening_feature(tag);
    EXPECT_EQ(width(""), 100) << tag;
    EXPECT_EQ(width("font-variant: " + variant), 200) << variant;
  }
}

TEST_F(TinyFont, FeatureSettingsOutrankVariantsWhichOutrankTheRule) {
  tables_ = widening_feature("dlig");
  descriptors_ = "font-feature-settings: 'dlig'";
  EXPECT_EQ(width(""), 200);
  EXPECT_EQ(width("font-variant: none"), 100);
  EXPECT_EQ(width("letter-spacing: 1px"), 101);
  EXPECT_EQ(width("font-feature-settings: 'dlig' 0, 'dlig' on; font-variant-ligatures: none"), 200);
}

TEST_F(TinyFont, AlternatesAreNamedForEachFamily) {
  tables_ = widening_feature("ss03");
  rules_ =
      "@font-feature-values T { @styleset { wide: 1 3 } } @font-feature-values U { @styleset { "
      "other: 3 } }";
  EXPECT_EQ(width("font-variant-alternates: styleset(wide)"), 200);
  EXPECT_EQ(width("font-variant-alternates: styleset(other)"), 100);
  EXPECT_EQ(width("font-variant-alternates: swash(wide)"), 100);
}

TEST_F(TinyFont, MissingCapitalsAreFakedAtSevenTenths) {
  EXPECT_EQ(width("font-variant: small-caps", "Aa"), 170);
  EXPECT_EQ(width("font-variant: all-small-caps", "Aa"), 140);
  EXPECT_EQ(width("font-variant: unicase", "AAa"), 240);
  EXPECT_EQ(width("font-variant: small-caps; font-synthesis: weight", "Aa"), 200);
}

TEST_F(TinyFont, SynthesisCanBeRefused) {
  const std::string heavy = "font-weight: bold; font-style: italic; ";
  EXPECT_FALSE(looks_like(page(heavy), page("")));
  EXPECT_TRUE(looks_like(page(heavy + "font-synthesis: none"), page("")));
}

TEST_F(TinyFont, PropertiesSetTheStandardAxes) {
  tables_ = widening_axis("wght", 400, 800);
  EXPECT_EQ(width("font-weight: 600"), 150);
  tables_ = widening_axis("wdth", 100, 200);
  EXPECT_EQ(width("font-stretch: expanded"), 125);
  tables_ = widening_axis("slnt", 0, -20);
  EXPECT_EQ(width("font-style: oblique 5deg"), 125);
  tables_ = widening_axis("opsz", 50, 150);
  EXPECT_EQ(width(""), 150);
  EXPECT_EQ(width("font-size: 50px"), 50);
  EXPECT_EQ(width("font-optical-sizing: none"), 100);
}

TEST_F(TinyFont, RuleNarrowsAnAxisButNotForVariationSettings) {
  tables_ = widening_axis("wght", 400, 800);
  descriptors_ = "font-weight: 400 600";
  EXPECT_EQ(width("font-weight: 800"), 150);
  EXPECT_EQ(width("font-variation-settings: 'wght' 700"), 175);
  EXPECT_EQ(width("font-variation-settings: 'wght' 1e9"), 200);
}

TEST_F(TinyFont, VariationsOfOneFileKeepTheirOwnOutlines) {
  tables_ = widening_axis("WIDE", 0, 1);
  const auto loaded = page("", "<span style=\"font-variation-settings: 'WIDE' 1\">A</span><br>A");
  EXPECT_EQ(loaded.pixel(190, 50), testing::kBlack);
  EXPECT_EQ(loaded.pixel(90, 150), testing::kBlack);
  EXPECT_EQ(loaded.pixel(110, 150), testing::kWhite);
}

TEST_F(TinyFont, VariationsInterpolate) {
  tables_ = widening_axis("WIDE", 0, 4);
  rules_ =
      "@keyframes k { from { font-variation-settings: 'WIDE' 0 } to { font-variation-settings: "
      "'WIDE' 4 } }";
  EXPECT_EQ(page("animation: k 4s linear").at(1).bounding_rect("p").width, 125);
}

TEST_F(TinyFont, FaceIsChosenByWidthAndSlope) {
  rules_ =
      "@font-face { font-family: T; src: url(tiny.ttf); font-stretch: 50% 80%; size-adjust: 50% }"
      "@font-face { font-family: T; src: url(tiny.ttf); font-style: oblique -30deg -10deg; "
      "size-adjust: 25% }";
  EXPECT_EQ(width("font-stretch: 90%"), 50);
  EXPECT_EQ(width("font-style: oblique -20deg"), 25);
  EXPECT_EQ(width("font-style: italic"), 100);
}

TEST_F(TinyFont, SizeAdjustScalesTheFontButNotTheEm) {
  EXPECT_EQ(width("font-size-adjust: 0.25"), 50);
  EXPECT_EQ(width("font-size-adjust: cap-height 0.2; padding-left: 1em"), 125);
  EXPECT_EQ(width("font-size-adjust: from-font"), 100);
  EXPECT_EQ(width("font-size-adjust: 0.25; width: 2ex"), 50);
}

TEST_F(TinyFont, MetricsCanBeOverridden) {
  descriptors_ = "ascent-override: 100%; descent-override: 30%; line-gap-override: 20%";
  const auto loaded = page("");
  EXPECT_EQ(loaded.bounding_rect("p").height, 150);
  EXPECT_EQ(loaded.pixel(50, 29), testing::kWhite);
  EXPECT_EQ(loaded.pixel(50, 30), testing::kBlack);
}

TEST_F(TinyFont, PaletteIsChosenAndOverridden) {
  tables_ = testing::two_palettes();
  rules_ =
      "@font-palette-values --second { font-family: T; base-palette: 1 }"
      "@font-palette-values --own { font-family: T; override-colors: 0 lime, 9 red }"
      "@font-palette-values --foreign { font-family: U; base-palette: 1 }";
  EXPECT_EQ(page("").pixel(50, 50), testing::kRed);
  EXPECT_EQ(page("font-palette: dark").pixel(50, 50), testing::kBlue);
  EXPECT_EQ(page("font-palette: --second").pixel(50, 50), testing::kBlue);
  EXPECT_EQ(page("font-palette: --foreign").pixel(50, 50), testing::kRed);
  const auto both = page("", "<span style='font-palette: --own'>A</span>A");
  EXPECT_EQ(both.pixel(50, 50), testing::kLime);
  EXPECT_EQ(both.pixel(150, 50), testing::kRed);
}

TEST_F(TinyFont, GlyphThatIsOnlyAGraphOfPaintsComesFromAnotherFont) {
  constexpr double kSerifB = 100 * 1366.0 / 2048;
  EXPECT_EQ(width("", "B"), 100);
  tables_ = testing::paint_graph();
  EXPECT_NEAR(width("", "B"), kSerifB, 0.02);
  EXPECT_EQ(width("", "A"), 100);
}

TEST_F(TinyFont, UprightGlyphStandsAcrossItsLine) {
  tables_ = widening_feature("wide");
  const std::string vertical =
      "font-feature-settings: 'wide'; writing-mode: vertical-rl; left: 100px; ";
  EXPECT_EQ(page(vertical).bounding_rect("p"), (Rect{100, 0, 100, 200}));
  const auto upright = page(vertical + "text-orientation: upright");
  EXPECT_EQ(upright.bounding_rect("p"), (Rect{100, 0, 100, 100}));
  EXPECT_TRUE(looks_like(upright, page("font-feature-settings: 'wide'; left: 50px")));
}

TEST_F(TinyFont, CombinedTextIsSqueezedIntoOneEm) {
  const auto loaded =
      page("writing-mode: vertical-rl; left: 100px; text-combine-upright: all", "AAAA");
  EXPECT_EQ(loaded.bounding_rect("p"), (Rect{100, 0, 100, 100}));
  EXPECT_EQ(loaded.pixel(96, 50), testing::kBlack);
  EXPECT_EQ(loaded.pixel(94, 50), testing::kWhite);
  EXPECT_EQ(loaded.pixel(150, 101), testing::kWhite);
}

TEST(UserFonts, HomeFolderIsReadOnlyWhenAskedFor) {
  for (const std::string folder : {".fonts", ".local/share/fonts"}) {
    const testing::TemporaryFolder home;
    home.write(folder + "/tiny.ttf", testing::tiny_font());
    const std::string page = home.write("page.html", "<p style='font-family: Tiny'>A");
    std::vector<std::string> command{"env",
                                     "HOME=" + home.path(),
                                     "XDG_DATA_HOME=",
                                     testing::askew_program(),
                                     "shot",
                                     page,
                                     "-o",
                                     "-"};
    EXPECT_THAT(testing::run(command).out, ::testing::HasSubstr("Liberation Serif")) << folder;
    command.emplace_back("--user-fonts");
    EXPECT_THAT(testing::run(command).out, ::testing::HasSubstr("Tiny Regular")) << folder;
  }
}

TEST(UserFonts, AreFoundQuietlyWhenNoCacheCanBeWritten) {
  if (access("/var/cache/fontconfig", W_OK) == 0) GTEST_SKIP() << "the system's cache is writable";
  const testing::TemporaryFolder home;
  home.write(".fonts/inner/tiny.ttf", testing::tiny_font());
  const std::string page = home.write("page.html", "<p style='font-family: Tiny'>A");
  const testing::RunResult result =
      testing::run({"env", "HOME=" + home.path(), "XDG_CACHE_HOME=" + home.write("a-file", ""),
                    testing::askew_program(), "shot", page, "-o", "-", "--user-fonts"});
  EXPECT_THAT(result.out, ::testing::HasSubstr("Tiny Regular"));
  EXPECT_EQ(result.err, "");
}

}  // namespace
}  // namespace askew::layout
