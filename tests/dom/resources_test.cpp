#include "dom/resources.h"

#include <gmock/gmock.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/error.h"
#include "base/files.h"
#include "dom/document.h"
#include "dom/url_resolution.h"
#include "tests/support/test_files.h"

namespace askew::dom {
namespace {

using ::testing::HasSubstr;
using Kind = Url::Kind;

TEST(Url, ResolvesAsBrowsersDo) {
  const std::pair<const char*, Url> cases[] = {
      {"b.css", {Kind::File, "/site/sub/b.css"}},
      {" ../my%20caf%C3%A9.css?v=3#a%20b\n", {Kind::File, "/site/my café.css", "a b"}},
      {"img\\100%.png", {Kind::File, "/site/sub/img/100%.png"}},
      {"/css/../../b.css", {Kind::File, "/site/b.css"}},
      {"/%2e%2E/b.css", {Kind::File, "/site/b.css"}},
      {"?v=3", {Kind::File, "/site/sub/a.html"}},
      {"FILE:///other/b.css", {Kind::File, "/other/b.css"}},
      {"file://localhost/other/b.css", {Kind::File, "/other/b.css"}},
      {"#top", {Kind::Fragment, "", "top"}},
      {"data:,a?b#c", {Kind::Data, "data:,a?b", "c"}},
      {"https://example.invalid/b.css", {Kind::Remote, "https://example.invalid/b.css"}},
      {"//example.invalid/b.css", {Kind::Remote, "//example.invalid/b.css"}},
      {"", {}},
      {"about:blank", {}},
      {"b.css%00.png", {}},
  };
  for (const auto& [reference, expected] : cases) {
    EXPECT_EQ(resolve_url(reference, "/site/sub/a.html", "/site"), expected) << reference;
  }
}

TEST(Url, FollowsTheBaseElement) {
  const auto under = [](const std::string& href) {
    Warnings warnings;
    const auto document =
        parse_document("<base href='" + href + "'>", "/site/sub/a.html", warnings);
    return resolve_url("b.css", document->base, "/site").location;
  };
  EXPECT_EQ(under("assets/"), "/site/sub/assets/b.css");
  EXPECT_EQ(under("/assets/index.html"), "/site/assets/b.css");
  EXPECT_EQ(under("https://example.invalid"), "https://example.invalid/b.css");
}

TEST(Url, DataUrlsMayBeBase64OrPercentEncoded) {
  EXPECT_EQ(parse_data_url("data:text/plain;BASE64,YX Nr%5AXc=")->bytes, "askew");
  EXPECT_EQ(parse_data_url("data:,a%20b,c")->bytes, "a b,c");
  EXPECT_FALSE(parse_data_url("data:;base64,*"));
}

class ResourcesTest : public ::testing::Test {
 protected:
  Url url(std::string_view reference) const { return resources.resolve(reference, page); }
  std::string last_warning() const {
    return warnings.all().empty() ? "" : warnings.all().back().message;
  }

  testing::TemporaryFolder folder;
  std::string page = folder.write("site/a.html", "");
  Warnings warnings;
  Resources resources{folder / "site", warnings};
};

TEST_F(ResourcesTest, ReadsNothingOutsideTheRoot) {
  const std::string secret = folder.write("site-private/secret.txt", "secret");
  ASSERT_EQ(symlink(secret.c_str(), (folder / "site/link.txt").c_str()), 0);
  ASSERT_EQ(symlink("..", (folder / "site/up").c_str()), 0);
  for (const std::string& reference :
       std::vector<std::string>{"../site-private/secret.txt", "%2e%2e%2fsite-private/secret.txt",
                                "..\\site-private\\secret.txt", "link.txt",
                                "/up/site-private/secret.txt", "file://" + secret}) {
    EXPECT_FALSE(resources.bytes(url(reference), {})) << reference;
    EXPECT_THAT(last_warning(), HasSubstr("outside the root"));
  }
  EXPECT_TRUE(resources.bytes(url("up/site/a.html"), {}));
}

TEST_F(ResourcesTest, WhatCannotBeReadIsAWarning) {
  ASSERT_EQ(mkfifo((folder / "site/pipe").c_str(), 0600), 0);
  folder.write("site/text.png", "words");
  folder.write("site/broken.svg", "<svg>\n<g></svg>");
  const std::pair<const char*, const char*> cases[] = {
      {"missing.png", "No such file"},
      {"pipe", "not a regular file"},
      {".", "directory"},
      {"https://example.invalid/a.png", "remote"},
      {"text.png", "not a PNG"},
      {"broken.svg", "broken.svg:2"},
  };
  for (const auto& [reference, cause] : cases) {
    EXPECT_FALSE(resources.image(url(reference), {})) << reference;
    EXPECT_THAT(last_warning(), HasSubstr(cause));
  }
  EXPECT_EQ(resources.files().front(), folder / "site/missing.png");
}

TEST_F(ResourcesTest, StyleSheetsGoByMarkThenCharsetThenPage) {
  const auto read = [&](std::string_view bytes, std::string_view page_encoding) {
    folder.write("site/a.css", bytes);
    return resources.style_sheet(url("a.css"), page_encoding, {});
  };
  EXPECT_EQ(read("\xEF\xBB\xBF\xC3\xA9", "koi8-r"), "é");
  EXPECT_EQ(read("@charset \"koi8-r\";\xD1", "utf-8"), "@charset \"koi8-r\";я");
  EXPECT_EQ(read("\xD1", "koi8-r"), "я");
  EXPECT_EQ(read("\xE9", "utf-8"), "é");
  EXPECT_EQ(read("ab", "utf-16le"), "ab");
}

TEST_F(ResourcesTest, SvgImagesHaveANaturalSize) {
  const auto size = [&](const std::string& attributes) {
    const std::string svg = "<svg xmlns='http://www.w3.org/2000/svg' " + attributes + "/>";
    const NaturalSize natural =
        resources.image(url("data:image/svg+xml," + percent_encode(svg)), {})->natural;
    return std::tuple(natural.width, natural.height, natural.ratio);
  };
  constexpr auto kNone = std::nullopt;
  EXPECT_THAT(size("width='1in' height='48' viewBox='0 0 1 1'"), ::testing::FieldsAre(96, 48, 2));
  EXPECT_THAT(size("width='50%' viewBox='0,0,10,40'"), ::testing::FieldsAre(kNone, kNone, 0.25));
  EXPECT_THAT(size("height='7'"), ::testing::FieldsAre(kNone, 7, kNone));
}

TEST_F(ResourcesTest, AnSvgImageLoadsNoFile) {
  folder.write("site/a.svg", "<svg xmlns='http://www.w3.org/2000/svg'/>");
  const std::string base = resources.image(url("a.svg"), {})->document->base;
  EXPECT_FALSE(resources.bytes(resources.resolve("a.html", base), {}));
  EXPECT_THAT(last_warning(), HasSubstr("a.html: as in browsers"));
  EXPECT_EQ(resources.bytes(resources.resolve("data:,a", base), {}), "a");
}

TEST_F(ResourcesTest, FramesAreDocumentsAndLoadOnce) {
  folder.write("site/frame.html", "<title>Inner</title>");
  const auto frame = resources.frame(url("frame.html"), {});
  EXPECT_EQ(frame->document->title(), "Inner");
  EXPECT_EQ(resources.frame(url("./frame.html#again"), {}), frame);

  const auto written = resources.inline_frame("<title>é</title>", *frame->document);
  EXPECT_EQ(written->document->title(), "é");
  EXPECT_EQ(written->document->quirks, QuirksMode::Standard);
}

// The samples are 32x16, in quarters: red and lime above, blue and white below.
std::string sample(const std::string& name) {
  return read_file(testing::source_path("tests/dom/images/" + name));
}

constexpr std::array kSamples{"rgb.png",       "palette.png",   "baseline.jpg",   "progressive.jpg",
                              "cmyk.jpg",      "turned.jpg",    "interlaced.gif", "animated.gif",
                              "lossless.webp", "animated.webp", "turned.png",     "lossless.avif",
                              "turned.avif"};

MATCHER_P(IsNearColor, color, "") {
  for (const int shift : {0, 8, 16, 24}) {
    if (std::abs(static_cast<int>((arg >> shift & 255) - (color >> shift & 255))) > 2) return false;
  }
  return true;
}

TEST(Images, EveryFormatIsKnownByItsContent) {
  for (const char* name : kSamples) {
    SCOPED_TRACE(name);
    const Bitmap bitmap = decode_image(sample(name), "wrong.extension").bitmap;
    ASSERT_EQ(bitmap.width, 32);
    ASSERT_EQ(bitmap.height, 16);
    EXPECT_THAT(bitmap.row(3)[4], IsNearColor(0xFFFF0000));
    EXPECT_THAT(bitmap.row(6)[28], IsNearColor(0xFF00FF00));
    EXPECT_THAT(bitmap.row(9)[4], IsNearColor(0xFF0000FF));
    EXPECT_THAT(bitmap.row(12)[28], IsNearColor(0xFFFFFFFF));
  }
}

TEST(Images, AJpegFileWithAHundredScansIsRefused) {
  const auto with_scans = [](int count) {
    std::string jpeg = sample("progressive.jpg");  // It has ten.
    const std::size_t last = jpeg.rfind("\xFF\xDA");
    const std::string scan = jpeg.substr(last, jpeg.rfind("\xFF\xD9") - last);
    for (int scans = 10; scans < count; ++scans) jpeg.insert(last, scan);
    return jpeg;
  };
  EXPECT_EQ(decode_image(with_scans(99), "a.jpg").bitmap.width, 32);
  EXPECT_THAT([&] { decode_image(with_scans(100), "a.jpg"); },
              ::testing::ThrowsMessage<Error>(HasSubstr("too many scans")));
}

TEST(Images, AlphaIsPremultiplied) {
  EXPECT_EQ(decode_bitmap(sample("half-red.png"), "").pixels.at(0), 0x80800000);
  EXPECT_EQ(decode_bitmap(sample("half-red.webp"), "").pixels.at(0), 0x80800000);
}

// The samples hold the value 128 as linear light, which is 188 in sRGB.
TEST(Images, ColoursAreConvertedToSrgb) {
  for (const char* name :
       {"linear-gamma.png", "linear-icc.png", "linear-icc.jpg", "linear-icc.webp"}) {
    EXPECT_THAT(decode_image(sample(name), name).bitmap.pixels.at(0), IsNearColor(0xFFBCBCBC))
        << name;
  }
  EXPECT_EQ(decode_bitmap(sample("linear-gamma.png"), "").pixels.at(0), 0xFF808080);
}

// The samples are 32x64, and each pixel is opaque.
TEST_F(ResourcesTest, ACutImageIsDrawnAsFarAsItGoesWithAWarning) {
  for (const std::string name : {"noise.png", "noise.jpg", "noise.gif", "noise.webp"}) {
    const std::string bytes = sample(name).substr(0, sample(name).size() * 3 / 4);
    folder.write("site/" + name, bytes);
    const auto image = resources.image(url(name), {});
    ASSERT_TRUE(image) << last_warning();
    EXPECT_EQ(image->bitmap().row(0)[0] >> 24, 255) << name;
    EXPECT_EQ(image->bitmap().row(63)[31], 0) << name;
    EXPECT_THAT(last_warning(), HasSubstr(name + ": the image is cut short"));
    EXPECT_THROW(decode_bitmap(bytes, name), Error);
  }
}

TEST(Images, ACutFileGivesAPictureOrAnErrorThatNamesIt) {
  for (const char* name : kSamples) {
    const std::string bytes = sample(name);
    for (std::size_t length = 0; length < bytes.size(); length += 3) {
      try {
        EXPECT_EQ(decode_image(bytes.substr(0, length), name).bitmap.pixels.size(), 32 * 16);
      } catch (const Error& error) {
        EXPECT_THAT(error.what(), HasSubstr(name));
      }
    }
  }
}

}  // namespace
}  // namespace askew::dom
