#include "base/error.h"
#include "base/text.h"
#include "browser/output/packing.h"
#include "browser/output/png_file.h"
#include "browser/regression/causes/record.h"
#include "tests/browser/regression/suite_fixture.h"

namespace askew::browser {
namespace {

using ::testing::HasSubstr;

class Causes : public SuiteFixture {
 protected:
  static constexpr const char* kBody = "<h1 class=title>Title</h1>\n<p>One</p>\n<p>Two</p>";

  Causes() { folder.write("askew.toml", "version = 2\nsize = '200x200'"); }

  // The body starts on the second line.
  void write_site(const std::string& css, const std::string& body) const {
    folder.write("theme.css", css);
    folder.write("a.html", "<!doctype html><link rel=stylesheet href=theme.css><body>\n" + body);
  }

  // The lines under the failure, up to the elements under the changed pixels.
  std::string causes_named() const {
    const std::string out = test().out;
    const std::string causes = out.substr(0, out.find("under the")).substr(out.find('\n'));
    std::string lines;
    for (const std::string_view line : split(causes, '\n')) {
      if (!line.empty()) lines.append(lines.empty() ? "" : "\n").append(line);
    }
    return lines;
  }

  std::string of_css_edit(const std::string& before, const std::string& after) const {
    write_site(before, kBody);
    test({"--update"});
    write_site(after, kBody);
    return causes_named();
  }

  std::string of_body_edit(const std::string& before, const std::string& after,
                           const std::string& css = "") const {
    write_site(css, before);
    test({"--update"});
    write_site(css, after);
    return causes_named();
  }
};

TEST_F(Causes, ADeclarationIsNamedWithItsLineAndWhatItMoved) {
  EXPECT_EQ(of_css_edit("", "\n\nh1 { padding-bottom: 3px }"),
            "h1.title: padding-bottom 0px → 3px (theme.css:3); 2 boxes below it moved down 3px");
}

TEST_F(Causes, AChangeInAnotherFilesShapeIsPlacedAtTheUse) {
  const auto write_sprite = [&](const std::string& fill) {
    folder.write("sprite.xml",
                 "<svg xmlns='http://www.w3.org/2000/svg'>\n\n\n\n"
                 "<rect id='a' width='50' height='50' fill='" +
                     fill + "'/></svg>");
  };
  write_site("", "<svg><use href='sprite.xml#a'/></svg>");
  write_sprite("red");
  test({"--update"});
  write_sprite("blue");
  EXPECT_THAT(causes_named(), HasSubstr("rect#a: fill red → blue (a.html:2)"));
}

TEST_F(Causes, AShorthandIsTakenApart) {
  EXPECT_THAT(of_css_edit("h1 { padding: 0 1em }", "h1 { padding: 0 1em 5px }"),
              HasSubstr("h1.title: padding-bottom 0px → 5px (theme.css:1);"));
  EXPECT_EQ(of_css_edit("h1 { border: 1px solid red }", "h1 { border: 1px solid blue }"),
            "h1.title: border-top-color red → blue, and 3 more properties (theme.css:1)");
}

TEST_F(Causes, WhatIsInheritedOrRespeltIsNoCause) {
  EXPECT_EQ(of_css_edit("body { color: red } p { margin: 16px 0 }",
                        "p { margin: 1em 0 }\nbody { color: blue }"),
            "body: color red → blue (theme.css:2)");
}

TEST_F(Causes, OneRuleOnManyElementsIsOneCause) {
  EXPECT_EQ(of_css_edit("body { color: red }", "body { color: red }\np { color: blue }"),
            "p: color red → blue (theme.css:2); the same on 1 more element");
}

TEST_F(Causes, ARemovedDeclarationSaysWhereItWas) {
  EXPECT_EQ(of_css_edit("\nh1 { opacity: 0.5 }", ""),
            "h1.title: opacity 0.5 → 1 (no longer set at theme.css:2)");
}

TEST_F(Causes, ACustomPropertyIsBlamedRatherThanItsUsers) {
  const std::string users = "body { --ink: var(--brand) } h1, p { color: var(--ink) }\n";
  EXPECT_EQ(of_css_edit(users + "html { --brand: red; --idle: 1 }",
                        users + "html { --brand: blue; --idle: 2 }"),
            "html: --brand red → blue (theme.css:2)");
}

TEST_F(Causes, AChangeThatReachesNoDifferingPixelIsLeftOut) {
  const std::string far = "body { color: black } h1 { margin-bottom: 80px }";
  EXPECT_EQ(of_css_edit(far, far + "h1 { outline-color: red }\np + p { color: red; }"),
            "p: color black → red (theme.css:2)");
}

TEST_F(Causes, AKeyframeAndGeneratedContentAreNamedByTheirLines) {
  const std::string fade = "h1 { animation: fade 1s forwards }\n@keyframes fade { to { opacity: ";
  EXPECT_EQ(of_css_edit(fade + "0.2 } }", fade + "0.6 } }"),
            "h1.title: opacity 0.2 → 0.6 (theme.css:2)");
  const std::string mark = "\nh1::after { content: '!' }";
  EXPECT_EQ(of_css_edit("", mark), "h1.title::after: added (theme.css:2)");
  EXPECT_EQ(of_css_edit(mark, ""), "h1.title::after: removed (no longer set at theme.css:2)");
}

TEST_F(Causes, TextIsQuotedWhereItDiffers) {
  EXPECT_EQ(of_body_edit("<p>a b c d e f g h", "<p>a b c d X f g h"),
            "p: text \"…c d e f g…\" → \"…c d X f g…\" (a.html:2)");
}

TEST_F(Causes, AddedAndRemovedElementsAreToldFromThoseThatMoved) {
  const std::string css = "p { margin: 0; height: 20px }";
  const std::string two = "<p>One</p>\n<p>Two</p>";
  const std::string three = "<p>One</p>\n<p id=new><b>New</b></p><p>Two</p>";
  EXPECT_EQ(of_body_edit(two, three, css),
            "p#new: added (a.html:3); 1 box below it moved down 20px");
  EXPECT_EQ(of_body_edit(three, two, css),
            "p#new: removed (a.html:1); 1 box below it moved up 20px");
}

TEST_F(Causes, AClassComesBeforeTheRulesThatItBrings) {
  EXPECT_EQ(of_body_edit("<div class=a><p>Text", "<div class=b><p>Text",
                         ".a p { color: red }\n.b p { color: blue }"),
            "div.b: class \"a\" → \"b\" (a.html:2)\np: color red → blue (theme.css:2)");
}

TEST_F(Causes, AnImageFileIsNamedWithItsElement) {
  folder.write("img/logo.png", encode_png({8, 8, 0xFFFF0000}));
  write_site("", "<img id=logo src=img/logo.png>");
  test({"--update"});
  folder.write("img/logo.png", encode_png({8, 8, 0xFF0000FF}));
  EXPECT_EQ(causes_named(), "img#logo: the image file changed (img/logo.png)");
}

TEST_F(Causes, TheRunIsGroupedByCause) {
  const std::string page = "<link rel=stylesheet href=/theme.css><h1>Title</h1>";
  for (const char* name : {"a.html", "b.html", "sub/c.html"}) folder.write(name, page);
  folder.write("theme.css", "h1 { color: red }");
  test({"--update"});
  folder.write("theme.css", "\nh1 { color: blue }");
  EXPECT_THAT(test(),
              Ends(1, "one change explains 3 failures: h1: color red → blue (theme.css:2)\n"));
  EXPECT_THAT(test({"--json"}).out, HasSubstr(R"(
          "element": "h1",
          "property": "color",
          "before": "red",
          "after": "blue",
          "file": "theme.css",
          "line": 2,)"));
}

TEST_F(Causes, PixelsAloneDecideAndADamagedRecordDoesNoHarm) {
  write_site("", kBody);
  test({"--update"});
  write_site("h1 { outline-color: red }", kBody);
  EXPECT_THAT(test(), Ends(0, "1 passed"));

  const dom::Bitmap pixels = dom::decode_bitmap(read_file(baseline("a.png")), "a.png");
  write_file(baseline("a.png"), with_png_chunk(encode_png(pixels), kRecordChunk, "\1damaged"));
  EXPECT_THAT(test(), Ends(0, "1 passed"));
  write_site("h1 { color: red }", kBody);
  EXPECT_THAT(test(), Ends(1, "cannot read the baseline's record"));
}

TEST(Record, IsRefusedUnlessItsIndicesAndDepthsHold) {
  const PageRecord sound{{{"color", "red"}}, {{0}}, {{.tag = "html"}, {.depth = 1, .text = "Hi"}}};
  EXPECT_EQ(decode_record(encode_record(sound)).value().elements.at(1).text, "Hi");

  std::vector<PageRecord> faulty(5, sound);
  faulty[0].styles[0][0] = 1;
  faulty[1].elements[1].style = 1;
  faulty[2].elements[1].depth = 2;
  faulty[3].elements[1].depth = 0;
  faulty[4].elements.clear();
  for (const PageRecord& record : faulty) EXPECT_FALSE(decode_record(encode_record(record)));

  const std::string chunk = encode_record(sound);
  const std::string packed = zlib_decompress(chunk.substr(1), 1000);
  for (std::size_t length = 0; length < packed.size(); ++length) {
    EXPECT_FALSE(decode_record(chunk[0] + zlib_compress(packed.substr(0, length)))) << length;
  }
}

TEST(Record, RepeatedStringsCannotUnpackPastTheLimit) {
  using Texts = std::vector<std::string>;
  const std::string packed = pack(Texts(100, std::string(1000, 'x')));
  EXPECT_LT(packed.size(), 1200);
  EXPECT_EQ(unpack<Texts>(packed, 200'000).size(), 100);
  EXPECT_THROW(unpack<Texts>(packed, 50'000), Error);
}

}  // namespace
}  // namespace askew::browser
