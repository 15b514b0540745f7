#include <gtest/gtest.h>

#include "browser/page/page.h"
#include "tests/support/test_page.h"

namespace askew::css {
namespace {

using testing::load;

constexpr testing::Rgb kDarkCanvas{0x12, 0x12, 0x12};  // As Chromium draws it.
constexpr MediaState kPrefersDark{.color_scheme = ColorScheme::Dark};

TEST(ColorScheme, IsThePreferredOneIfThePageOffersIt) {
  struct Case {
    std::string html;
    bool is_dark_by_default;
    bool is_dark_on_request;
  };
  const Case cases[] = {
      {"", false, false},
      {"<style>:root { color-scheme: light dark }</style>", false, true},
      {"<style>:root { color-scheme: only dark }</style>", true, true},
      {"<style>:root { color-scheme: sepia }</style>", false, false},
      {"<style>body { color-scheme: dark }</style>", false, false},
      {"<meta name=color-scheme content='dark light'>", false, true},
      {"<meta name=color-scheme content=','><meta name=color-scheme content=dark>", true, true},
      {"<meta name=color-scheme content=dark><style>:root { color-scheme: light }</style>", false,
       false}};
  for (const Case& test : cases) {
    const auto page = load(test.html);
    EXPECT_EQ(page.pixel(5, 5), test.is_dark_by_default ? kDarkCanvas : testing::kWhite)
        << test.html;
    page.page().set_media(kPrefersDark);
    EXPECT_EQ(page.pixel(5, 5), test.is_dark_on_request ? kDarkCanvas : testing::kWhite)
        << test.html;
  }
}

TEST(ColorScheme, DecidesColoursWhereTheyAreDeclared) {
  const auto page = load(R"html(<html style="color-scheme: dark">
      <div style="color: light-dark(red, blue); color-scheme: light"><p style="color-scheme: dark">
      <b style="color: light-dark(red, blue)"><i style="color: initial">)html");
  EXPECT_EQ(page.style("body").color, (Color{1, 1, 1, 1}));
  EXPECT_EQ(page.style("p").color, (Color{1, 0, 0, 1}));
  EXPECT_EQ(page.style("b").color, (Color{0, 0, 1, 1}));
  EXPECT_EQ(page.style("i").color, (Color{1, 1, 1, 1}));
}

TEST(ColorScheme, GivesAFrameOfTheOtherSchemeAnOpaqueCanvas) {
  const auto page = load(R"(<html style="color-scheme: dark; background: red">
      <iframe srcdoc="<p>" style="display: block"></iframe>
      <iframe srcdoc="<meta name=color-scheme content=dark>"></iframe>)");
  EXPECT_EQ(page.pixel(50, 50), testing::kWhite);
  EXPECT_EQ(page.pixel(50, 200), testing::kRed);
}

TEST(MediaState, ChangesOnALivePage) {
  const auto page = load(R"(<style>
      @media (prefers-color-scheme: dark) { p { order: 1 } }
      @media print { p { order: 2 } }
      @media screen and (prefers-reduced-motion) { p { order: 3 } }</style><p>)");
  const std::pair<MediaState, int> cases[] = {
      {kPrefersDark, 1},
      {{.type = MediaType::Print, .reduced_motion = true}, 2},
      {{.reduced_motion = true}, 3},
      {{}, 0}};
  for (const auto& [media, order] : cases) {
    page.page().set_media(media);
    EXPECT_EQ(page.style("p").order, order);
  }
}

TEST(CurrentColor, StaysAFormulaWhenInherited) {
  const auto page = load(R"(<div style="background: rgb(from currentcolor b g r); color: lime">
      <div style="background: inherit; color: red; height: 10px"></div><br>)");
  EXPECT_EQ(page.pixel(5, 5), testing::kBlue);
  EXPECT_EQ(page.pixel(5, 15), testing::kLime);
}

TEST(CurrentColor, FeedsContrastColorAndAlpha) {
  const auto page =
      load(R"html(<div style="color: navy"><p style="color: contrast-color(currentcolor)">
      <b style="color: alpha(from currentcolor / calc(alpha / 4))"><i style="color: contrast-color(yellow)">)html");
  EXPECT_EQ(page.style("p").color, (Color{1, 1, 1, 1}));
  EXPECT_EQ(page.style("b").color, (Color{1, 1, 1, 0.25}));
  EXPECT_EQ(page.style("i").color, (Color{0, 0, 0, 1}));
}

}  // namespace
}  // namespace askew::css
