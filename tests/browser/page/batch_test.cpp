// Pages that share a ContentCache.

#include <gmock/gmock.h>

#include "base/content_cache.h"
#include "base/files.h"
#include "browser/page/page.h"
#include "css/cascade/rule_set.h"
#include "tests/support/test_files.h"
#include "tests/support/test_page.h"

namespace askew::browser {
namespace {

class Batch : public ::testing::Test {
 protected:
  testing::TestPage open(std::string_view html) {
    folder.write("page.html", "<!doctype html><body style='margin: 0'>" + std::string(html));
    return testing::TestPage(Page::open(folder / "page.html", {.cache = cache}));
  }

  static const css::DeclarationBlock* last_block(const testing::TestPage& page) {
    return &page.page().styles().cascade().rules().style_rules.back().declarations;
  }

  testing::TemporaryFolder folder;
  std::shared_ptr<ContentCache> cache = std::make_shared<ContentCache>();
};

TEST_F(Batch, ASheetIsParsedOnceUntilItChanges) {
  constexpr std::string_view kPage = "<link rel=stylesheet href=site.css><div></div>";
  folder.write("site.css", "div { width: 10px }");
  const auto first = open(kPage);
  EXPECT_EQ(last_block(open(kPage)), last_block(first));
  folder.write("site.css", "div { width: 20px }");
  EXPECT_EQ(open(kPage).bounding_rect("div").width, 20);
  EXPECT_EQ(first.bounding_rect("div").width, 10);
}

TEST_F(Batch, EachPageGivesASharedSheetItsOwnMediaAndLayer) {
  folder.write("site.css", "div { width: 10px }");
  EXPECT_EQ(
      open("<link rel=stylesheet href=site.css media=print><div></div>").bounding_rect("div").width,
      800);
  EXPECT_EQ(open("<style>@import 'site.css' layer; * { width: 30px }</style><div></div>")
                .bounding_rect("div")
                .width,
            30);
  EXPECT_EQ(open("<style>@import 'site.css'; * { width: 30px }</style><div></div>")
                .bounding_rect("div")
                .width,
            10);
}

TEST_F(Batch, EqualSheetsInTwoFoldersKeepTheirOwnUrls) {
  for (const std::string color : {"red", "lime"}) {
    folder.write(color + "/site.css", "div { height: 20px; background: url(fill.svg) }");
    folder.write(color + "/fill.svg",
                 "<svg xmlns='http://www.w3.org/2000/svg' style='background: " + color + "'/>");
  }
  EXPECT_EQ(open("<link rel=stylesheet href=red/site.css><div></div>").pixel(5, 5), testing::kRed);
  EXPECT_EQ(open("<link rel=stylesheet href=lime/site.css><div></div>").pixel(5, 5),
            testing::kLime);
}

// WebP has no checksums, so the damage is found only when the image is decoded.
TEST_F(Batch, DamageInsideAnImageIsReportedByEachPageThatDrawsIt) {
  std::string webp = read_file(testing::source_path("tests/dom/images/noise.webp"));
  webp.replace(webp.size() / 2, 64, 64, '\xFF');
  folder.write("noise.webp", webp);
  for (int turn = 0; turn < 2; ++turn) {
    const auto page = open("<img src=noise.webp>");
    page.picture();
    EXPECT_THAT(page.warnings(), ::testing::ElementsAre(::testing::HasSubstr(
                                     "noise.webp: the image is cut short or damaged")));
  }
}

TEST_F(Batch, ADamagedPngIsReportedThoughNoPageDrawsIt) {
  std::string png = read_file(testing::source_path("tests/dom/images/noise.png"));
  png.replace(png.size() / 2, 64, 64, '\xFF');
  folder.write("noise.png", png);
  for (int turn = 0; turn < 2; ++turn) {
    const auto page = open("<div style='height: 2000px'></div><img src=noise.png>");
    EXPECT_EQ(page.bounding_rect("img").size(), (Size{32, 64}));
    EXPECT_THAT(page.warnings(), ::testing::ElementsAre(::testing::HasSubstr(
                                     "noise.png: the image is cut short or damaged")));
  }
}

TEST_F(Batch, TheFontOfWhiteSpaceThatCollapsesIsNotRead) {
  const auto page = open(R"html(<style>@font-face { font-family: gone; src: url(gone.woff) }</style>
    <p>a <span style="display: contents; font-family: gone"> </span>b)html");
  page.picture();
  EXPECT_THAT(page.warnings(), ::testing::IsEmpty());
}

}  // namespace
}  // namespace askew::browser
