#include <gmock/gmock.h>

#include <filesystem>

#include "base/files.h"
#include "browser/output/png_file.h"
#include "browser/output/version.h"
#include "tests/support/test_files.h"

namespace askew::browser {
namespace {

using namespace std::string_literals;
using dom::Bitmap;
using ::testing::HasSubstr;
using testing::run_askew;

constexpr std::uint32_t kWhite = 0xFFFFFFFF;
constexpr std::uint32_t kRed = 0xFFFF0000;
constexpr std::uint32_t kBlue = 0xFF0000FF;
constexpr std::uint32_t kMagenta = 0xFFFF00FF;

// A red 20x10 box at 10,10, which slides 100px in a second when hovered, and a blue one far below.
constexpr std::string_view kPage = R"(<!doctype html><style>
  div { position: absolute; left: 10px; top: 10px; width: 20px; height: 10px; background: red }
  #box { transition: transform 1s linear }
  #box:hover { transform: translateX(100px) }
  #far { top: 990px; background: blue }
  :checked ~ #box { background: blue }
</style><input type=checkbox hidden id=on><label for=on></label><div id=box></div><div id=far></div>)";

class Shot : public ::testing::Test {
 protected:
  Bitmap draw(std::vector<std::string> flags, const std::string& command = "shot") const {
    flags.insert(flags.begin(), {command, page, "-o", "-"});
    const auto result = run_askew(flags);
    EXPECT_EQ(result.err, "");
    return dom::decode_bitmap(result.out, "the output");
  }
  Bitmap file(std::string_view name) const {
    return dom::decode_bitmap(read_file(folder / name), name);
  }

  testing::TemporaryFolder folder;
  std::string page = folder.write("page.html", kPage);
};

TEST_F(Shot, RefusesANameThatPromisesAnotherFormat) {
  for (const auto& [command, name] : {std::pair{"shot", "a.JPG"}, {"record", "a.mp4"}}) {
    const auto result = run_askew({command, page, "-o", folder / name});
    EXPECT_EQ(result.exit_code, 2);
    EXPECT_THAT(result.err, HasSubstr("PNG"));
    EXPECT_FALSE(std::filesystem::exists(folder / name));
  }
}

TEST_F(Shot, NeedsNoThreadButItsOwn) {
  // Each new thread would ask for a stack as large as the limit, which cannot be had.
  const auto result = testing::run({"prlimit", "--stack=100000000000000", testing::askew_program(),
                                    "shot", page, "--threads", "4", "-o", "-"});
  EXPECT_EQ(dom::decode_bitmap(result.out, result.err), draw({}));
}

TEST_F(Shot, ReadsBackAPictureLargerThanAPageMayShow) {
  const std::string png = folder / "large.png";
  ASSERT_EQ(run_askew({"shot", page, "--size", "8200x8200", "-o", png}).exit_code, 0);
  EXPECT_EQ(run_askew({"diff", png, png}).exit_code, 0);
}

TEST_F(Shot, KeepsEveryRowOfAVeryLongImage) {
  Bitmap stripes(2, 40'000, kRed);
  for (int y = 1; y < stripes.height; y += 2) std::fill_n(stripes.row(y), 2, kBlue);
  folder.write("long.png", encode_png(stripes));
  page = folder.write("long.html",
                      "<img src=long.png style='position: absolute; left: 0; top: -39000px'>");
  const Bitmap picture = draw({});
  EXPECT_EQ(picture.row(100)[0], kRed);
  EXPECT_EQ(picture.row(101)[0], kBlue);
}

TEST_F(Shot, IsTheViewportTimesTheScale) {
  EXPECT_EQ(draw({}).pixels.size(), 800 * 600);
  const Bitmap doubled = draw({"--size", "50x30", "--scale", "2"});
  EXPECT_EQ(doubled.width, 100);
  EXPECT_EQ(doubled.height, 60);
  EXPECT_EQ(doubled.row(39)[59], kRed);
  EXPECT_EQ(doubled.row(40)[60], kWhite);
}

TEST_F(Shot, HoversAtTimeZeroAndSettlesByDefault) {
  const Bitmap early = draw({"--hover", "[id=box]", "--time", "250ms"});
  EXPECT_EQ(early.row(15)[34], kWhite);
  EXPECT_EQ(early.row(15)[35], kRed);
  EXPECT_EQ(draw({"--hover", "#box"}).row(15)[129], kRed);
}

TEST_F(Shot, ClicksAndAddedStylesReachThePage) {
  EXPECT_EQ(draw({"--click", "label"}).row(15)[15], kBlue);
  EXPECT_EQ(draw({"--click", "label", "--click", "label"}).row(15)[15], kRed);
  EXPECT_EQ(draw({"--style", folder.write("a.css", "div { background: blue }")}).row(15)[15],
            kBlue);
}

TEST_F(Shot, FramesTheWholePageOrOneElement) {
  const Bitmap whole = draw({"--full-page"});
  ASSERT_EQ(whole.height, 1000);
  EXPECT_EQ(whole.row(995)[15], kBlue);
  EXPECT_EQ(draw({"--element", "#far"}), Bitmap(20, 10, kBlue));
  EXPECT_EQ(draw({"--element", "#box", "--hover", "#box", "--scale", "3"}), Bitmap(60, 30, kRed));
}

TEST_F(Shot, MasksCoverEveryMatch) {
  const Bitmap masked = draw({"--mask", "div", "--full-page", "--scale", "2"});
  EXPECT_EQ(std::ranges::count(masked.pixels, kMagenta), 2 * 40 * 20);
  EXPECT_EQ(masked.row(20)[20], kMagenta);
}

TEST_F(Shot, CanBeTransparent) {
  const Bitmap picture = draw({"--transparent"});
  EXPECT_EQ(picture.row(0)[0], 0);
  EXPECT_EQ(picture.row(15)[15], kRed);
}

TEST_F(Shot, ReadsHtmlOrSvgFromStandardInput) {
  EXPECT_EQ(run_askew({"shot", "-", "-o", "-"}, kPage).out,
            run_askew({"shot", page, "-o", "-"}).out);
  const auto svg =
      run_askew({"shot", "-", "-o", "-", "--size", "4x4"},
                "<svg xmlns='http://www.w3.org/2000/svg' style='background: red'></svg>");
  EXPECT_EQ(dom::decode_bitmap(svg.out, ""), Bitmap(4, 4, kRed));
}

TEST_F(Shot, ManyPagesGoToAFolderAndOneFailureStopsNoOther) {
  for (const std::string jobs : {"1", "2"}) {
    const auto result =
        run_askew({"shot", folder / "gone.html", page, "--jobs", jobs, "-o", folder / jobs});
    EXPECT_EQ(result.exit_code, 2);
    EXPECT_THAT(result.err, HasSubstr("gone.html"));
    EXPECT_EQ(file(jobs + "/page.png"), draw({}));
  }
}

TEST_F(Shot, PagesOfOneNameKeepTheirFolders) {
  run_askew({"shot", folder.write("a/index.html", "<body bgcolor=red>"),
             folder.write("b/index.html", "<body bgcolor=blue>"), "-o", folder / "out"});
  EXPECT_EQ(file("out/a/index.png").pixels.at(0), kRed);
  EXPECT_EQ(file("out/b/index.png").pixels.at(0), kBlue);
}

TEST_F(Shot, RecordsTheVersionAndFontsAndNothingOfTheMachine) {
  folder.write("page.html", "<p style='transform: perspective(90px) rotateX(30deg)'>Text, 1.5");
  const std::string png = run_askew({"shot", page, "-o", "-", "--threads", "1"}).out;
  EXPECT_EQ(png_text(png, "Software"), program_version());
  EXPECT_THAT(png_text(png, "Fonts").value_or(""), HasSubstr("Liberation Serif"));

  const std::string settings = folder.write("fonts.conf", "<fontconfig></fontconfig>");
  const auto elsewhere =
      testing::run({"env", "LC_ALL=de_DE.UTF-8", "TZ=Asia/Tokyo", "FONTCONFIG_FILE=" + settings,
                    testing::askew_program(), "shot", page, "-o", "-", "--threads", "5"});
  EXPECT_TRUE(elsewhere.out == png);
}

TEST_F(Shot, AFilmstripHoldsTheShotsOfItsMoments) {
  const Bitmap strip =
      draw({"--hover", "#box", "--size", "200x30", "--filmstrip", "3", "--columns", "2", "--bare"},
           "record");
  ASSERT_EQ(strip.width, 400);
  ASSERT_EQ(strip.height, 60);
  EXPECT_EQ(strip.row(15)[10], kRed);
  EXPECT_EQ(strip.row(15)[200 + 59], kWhite);
  EXPECT_EQ(strip.row(15)[200 + 60], kRed);
  EXPECT_EQ(strip.row(30 + 15)[110], kRed);
}

TEST_F(Shot, AFilmstripHasGuttersAndTimes) {
  const Bitmap strip = draw({"--size", "100x30", "--filmstrip", "2"}, "record");
  ASSERT_EQ(strip.width, 12 + 100 + 12 + 100 + 12);
  ASSERT_EQ(strip.height, 12 + 30 + 20 + 12);
  EXPECT_EQ(strip.row(12 + 15)[124 + 10], kRed);
  const std::uint32_t* captions = strip.row(12 + 30 + 13);
  EXPECT_FALSE(std::equal(captions + 12, captions + 112, captions + 124));
}

TEST_F(Shot, AGifHasEveryFrameAndExactFlatColours) {
  const std::string path = folder / "out.gif";
  ASSERT_EQ(
      run_askew({"record", page, "-o", path, "--hover", "#box", "--size", "200x30", "--fps", "4"})
          .exit_code,
      0);
  const std::string gif = read_file(path);
  const Bitmap first = dom::decode_bitmap(gif, path);
  EXPECT_EQ(first.row(15)[10], kRed);
  EXPECT_EQ(first.row(15)[30], kWhite);
  // A graphic control extension that keeps the frame, for 25 hundredths of a second.
  const std::string control = "\x21\xF9\x04\x04\x19\0"s;
  int frames = 0;
  for (auto at = gif.find(control); at != std::string::npos; at = gif.find(control, at + 1)) {
    ++frames;
  }
  EXPECT_EQ(frames, 5);
  EXPECT_EQ(run_askew({"record", page, "-o", path, "--fps", "60"}).exit_code, 2);
}

TEST_F(Shot, AnOverlayIsDrawnWithinAnElementsFrame) {
  const Bitmap marked = draw({"--element", "#far", "--overlay", "#far"});
  ASSERT_EQ(marked.width, 20);
  EXPECT_EQ(marked.row(0)[10], 0xFF1F6FEB);
}

TEST_F(Shot, AnAnimationFramesAllOfAnElementsPath) {
  const std::string png = run_askew({"record", page, "-o", "-", "--hover", "#box", "--element",
                                     "#box", "--to", "500ms", "--fps", "10"})
                              .out;
  EXPECT_THAT(png, HasSubstr("acTL\0\0\0\6"s));
  EXPECT_EQ(png_width(png), 20 + 50);
}

}  // namespace
}  // namespace askew::browser
