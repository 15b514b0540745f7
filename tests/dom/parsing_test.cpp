#include <gmock/gmock.h>

#include "base/error.h"
#include "base/limits.h"
#include "dom/document.h"
#include "dom/encoding/encoding.h"
#include "tests/support/test_files.h"

namespace askew::dom {
namespace {

using namespace std::string_literals;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

const std::string kXhtml = "<html xmlns='http://www.w3.org/1999/xhtml'>";

std::unique_ptr<Document> parse(std::string_view bytes, const std::string& file = "/site/a.html") {
  Warnings warnings;
  return parse_document(bytes, file, warnings);
}

std::string first_warning(std::string_view bytes, const std::string& file) {
  Warnings warnings;
  parse_document(bytes, file, warnings);
  return warnings.all().empty() ? "" : warnings.all().front().message;
}

// Such as "p(one b(two))".
std::string outline(const Element& element) {
  std::string inside;
  for (const Child& child : element.children) {
    const auto* text = std::get_if<std::string>(&child);
    inside += (inside.empty() ? "" : " ") + (text ? *text : outline(*std::get<0>(child)));
  }
  return inside.empty() ? element.tag : element.tag + "(" + inside + ")";
}

std::string repeated(std::string_view text, std::size_t count) {
  std::string result;
  while (count-- > 0) result += text;
  return result;
}

auto passes(const Limit& limit) { return ThrowsMessage<Error>(HasSubstr(std::string(limit.name))); }

TEST(Html, MendsTagSoup) {
  EXPECT_EQ(outline(parse("<P>a<B>b<p>c</b>d<X-Y>e")->root()),
            "html(head body(p(a b(b)) p(b(c) d x-y(e))))");
  EXPECT_EQ(outline(parse("")->root()), "html(head body)");
}

TEST(Html, JoinsTextAroundCommentsAndLeavesTemplatesEmpty) {
  EXPECT_EQ(outline(parse("<body>a<!-- -->b<template><p>c</p>d</template>")->root()),
            "html(head body(ab template))");
}

TEST(Html, LinksElementsAndRecordsWhereTheyAre) {
  const auto document = parse("<p id=a class=' x\ty'></p>\r\ntext\r\n<p ID=b></p><p id=a>");
  const Element& a = *document->element_by_id("a");
  const Element& b = *document->element_by_id("b");
  EXPECT_EQ(a.label(), "p#a.x.y");
  EXPECT_EQ(a.next_sibling, &b);
  EXPECT_EQ(b.previous_sibling, &a);
  EXPECT_EQ(b.line, 3);
  EXPECT_EQ(document->elements[b.index].get(), &b);
}

TEST(Html, SpellsSvgAsSvgDoes) {
  const auto document = parse("<SVG VIEWBOX='0 0 1 1' id=s><LINEARGRADIENT XLINK:HREF=#g /></SVG>");
  const Element& svg = *document->element_by_id("s");
  EXPECT_EQ(svg.attribute("viewBox"), "0 0 1 1");
  EXPECT_TRUE(svg.first_child_element()->is_svg("linearGradient"));
  EXPECT_EQ(svg.first_child_element()->href(), "#g");
}

TEST(Html, DoctypeSetsTheQuirksMode) {
  const auto mode = [](const std::string& rest) {
    return parse("<!DOCTYPE " + rest + ">")->quirks;
  };
  const std::string transitional = "html PUBLIC '-//W3C//DTD HTML 4.01 Transitional//EN'";
  EXPECT_EQ(parse("<p>")->quirks, QuirksMode::Quirks);
  EXPECT_EQ(mode("html"), QuirksMode::Standard);
  EXPECT_EQ(mode("other"), QuirksMode::Quirks);
  EXPECT_EQ(mode("html PUBLIC '-//W3C//DTD HTML 4.01//EN'"), QuirksMode::Standard);
  EXPECT_EQ(mode("html PUBLIC '-//W3C//DTD HTML 3.2 Final//EN'"), QuirksMode::Quirks);
  EXPECT_EQ(mode(transitional), QuirksMode::Quirks);
  EXPECT_EQ(mode(transitional + " 'loose.dtd'"), QuirksMode::Limited);
}

TEST(Document, SettingAnAttributeUpdatesIdsAndClasses) {
  const auto document = parse("<p id=a>");
  const Element& p = *document->element_by_id("a");
  document->set_attribute(p, "id", "b");
  document->set_attribute(p, "class", "c d");
  EXPECT_EQ(document->element_by_id("a"), nullptr);
  EXPECT_EQ(document->element_by_id("b"), &p);
  EXPECT_THAT(p.classes, ElementsAre("c", "d"));
}

TEST(Encoding, EveryWayOfSavingGivesTheSameText) {
  const std::string utf8 = "<title>\xC3\xA9\xE2\x82\xAC</title>";
  const std::string cp1252 = "<title>\xE9\x80</title>";
  for (
      const std::string& bytes : {
          utf8,
          cp1252,
          "\xEF\xBB\xBF<meta charset=koi8-r>" + utf8,
          "<meta charset=utf-16>" + utf8,
          "<META CHARSET='ISO-8859-1'>" + cp1252,
          "<!-- <meta charset=koi8-r> -->" + utf8,
          "<meta name=description content='charset=koi8-r'>" + utf8,
          "<meta http-equiv=Content-Type content='text/html; charset=iso-8859-15'><title>\xE9\xA4"s,
          "\xFF\xFE<\0t\0i\0t\0l\0e\0>\0\xE9\0\xAC\x20"s,
          "\xFE\xFF\0<\0t\0i\0t\0l\0e\0>\0\xE9\x20\xAC"s,
          "<\0t\0i\0t\0l\0e\0>\0\xE9\0\xAC\x20"s,
      }) {
    EXPECT_EQ(parse(bytes)->title(), "é€") << bytes;
  }
  EXPECT_EQ(parse("<meta charset=Shift_JIS><title>\x93\xFA")->title(), "日");
  EXPECT_EQ(parse("<?xml version='1.0' encoding='koi8-r'?>" + kXhtml + "<title>\xD1</title></html>",
                  "a.xhtml")
                ->title(),
            "я");
}

// The characters are those of the Encoding Standard's indexes.
TEST(Encoding, HasTheWebsExtraCharacters) {
  EXPECT_EQ(decode_text("\x80 5", "gbk").text, "€ 5");
  EXPECT_EQ(decode_text("\x94\x39\xFC\x36", "gb2312").text, "😀");
  EXPECT_EQ(decode_text("\xA3\xE1\xA4\x40\xA1\x45", "big5").text, "€一‧");
  EXPECT_EQ(decode_text("\xAD\xA1\xA4\xA2\x8E\xB1", "euc-jp").text, "①あｱ");
  EXPECT_EQ(decode_text("\x1B$B$\"\x1B(Ba", "iso-2022-jp").text, "あa");
  EXPECT_EQ(decode_text("\x81\x41", "euc-kr").text, "갂");
  EXPECT_EQ(decode_text("\xCF\x98", "x-cp1251").text, "П\u0098");
  EXPECT_EQ(decode_text("a\xEC", "windows-1258").text, "a\u0301");
}

TEST(Encoding, ABadByteDoesNotGarbleWhatFollows) {
  EXPECT_EQ(decode_text("\xA9\xA1\xA4\xA2\xA4<", "euc-jp").text, "\uFFFDあ\uFFFD<");
  EXPECT_EQ(decode_text("\x85\xA1\x82\xA0\x82<", "shift_jis").text, "\uFFFDあ\uFFFD<");
  EXPECT_EQ(decode_text("\x81\x30<", "gbk").text, "\uFFFD0<");
  EXPECT_EQ(decode_text("\x00\xD8<\0"s, "utf-16le").text, "\uFFFD<");
  EXPECT_EQ(decode_text("\xE0\x80\xF0\x9F<", "utf-8").text, "\uFFFD\uFFFD\uFFFD<");
}

TEST(Encoding, AMissingConverterIsNotBlamedOnTheFile) {
  EXPECT_THAT(decode_text("\x85\xA1", "shift_jis").problem, HasSubstr("some of its bytes are not"));

  // These aliases hide two of glibc's converters.
  const testing::TemporaryFolder folder;
  folder.write("gconv-modules", "alias CP932// ABSENT//\nalias KOI8-R// ABSENT//\n");
  for (const std::string label : {"shift_jis", "koi8-r"}) {
    const std::string page = folder.write("page.html", "<meta charset=" + label + ">\x93\xFA");
    const testing::RunResult result = testing::run(
        {"env", "GCONV_PATH=" + folder.path(), testing::askew_program(), "shot", page, "-o", "-"});
    EXPECT_THAT(result.err, HasSubstr("page.html: the C library has no converter for " + label));
  }
}

TEST(Encoding, OnlyTheWebsLabelsCount) {
  for (const std::string label : {"utf16", "cp500", "utf-7", "utf-32"}) {
    EXPECT_EQ(parse("<meta charset=" + label + "><title>caf\xE9")->title(), "café") << label;
  }
  EXPECT_EQ(parse("<meta charset=x><meta charset=koi8-r><title>\xD1")->title(), "я");
}

TEST(Xml, NamesMayHoldCharactersNewerThanExpatKnows) {
  const auto document = parse("<ក😀 data-😀Þ='😀>' xmlns='x'>😀<![CDATA[<😀>]]></ក😀>", "a.svg");
  EXPECT_EQ(outline(document->root()), "ក😀(😀<😀>)");
  EXPECT_EQ(document->root().attribute("data-😀Þ"), "😀>");
}

TEST(Encoding, AWrongOrUnknownLabelIsAWarning) {
  EXPECT_THAT(first_warning("<meta charset=klingon>", "a.html"), HasSubstr("klingon"));
  EXPECT_THAT(first_warning("<meta charset=utf-8>\xE9", "a.html"), HasSubstr("UTF-8"));
}

TEST(Encoding, OneStrayByteDoesNotSpoilUndeclaredUtf8) {
  EXPECT_EQ(parse("<title>éà\x92</title>")->title(), "éà\uFFFD");
}

TEST(Xml, KeepsNamespacesCdataAndStyleSheetLinks) {
  const auto document = parse("<?xml-stylesheet href='a.css' type='text/css'?>" + kXhtml +
                                  "<p/>a<![CDATA[<b>]]><s:use id='u' l:href='#x' "
                                  "xmlns:s='http://www.w3.org/2000/svg' "
                                  "xmlns:l='http://www.w3.org/1999/xlink'/></html>",
                              "a.XHT");
  EXPECT_EQ(outline(document->root()), "html(p a<b> use)");
  EXPECT_TRUE(document->element_by_id("u")->is_svg("use"));
  EXPECT_EQ(document->element_by_id("u")->href(), "#x");
  EXPECT_THAT(document->linked_style_sheets, ElementsAre("a.css"));
}

TEST(Xml, KnowsHtmlEntitiesWithOrWithoutADoctype) {
  for (const std::string doctype : {"", "<!DOCTYPE html>", "<!DOCTYPE html PUBLIC 'x' 'x.dtd'>"}) {
    const auto document =
        parse(doctype + kXhtml + "<p id='&eacute;'>&rarr;&LT;&amp;</p></html>", "a.xhtml");
    EXPECT_EQ(document->element_by_id("é")->text_content(), "→<&");
  }
  EXPECT_THAT(first_warning(kXhtml + "&notit;</html>", "a.xhtml"), HasSubstr("&notit;"));
}

TEST(Xml, MalformedTextIsAnErrorWithItsLine) {
  EXPECT_THAT([] { parse(kXhtml + "\n<p>\n</html>", "a.xhtml"); },
              ThrowsMessage<Error>(HasSubstr("a.xhtml:3: malformed XML: mismatched tag")));
}

TEST(Xml, ReadsNoExternalEntity) {
  const std::string page =
      "<!DOCTYPE html [<!ENTITY e SYSTEM '" __FILE__ "'>]>" + kXhtml + "&e;</html>";
  EXPECT_EQ(parse(page, "a.xhtml")->root().text_content(), "");
  EXPECT_THAT(first_warning(page, "a.xhtml"), HasSubstr("external"));
}

TEST(Xml, DefaultAttributesCountAsExpansion) {
  const std::string page = "<!DOCTYPE html [<!ATTLIST p a CDATA '" + repeated("x", 100'000) +
                           "'>]>" + kXhtml + repeated("<p/>", 1000) + "</html>";
  EXPECT_THAT([&] { parse(page, "a.xhtml"); }, passes(limits::kEntityBytes));
}

TEST(Depth, IsExactAtTheLimit) {
  const std::size_t room = limits::kElementDepth.value - 2;  // Under <html> and <body>.
  EXPECT_EQ(parse(repeated("<div>", room))->elements.size(), room + 3);
  EXPECT_THAT([&] { parse(repeated("<div>", room + 1)); }, passes(limits::kElementDepth));
}

TEST(Depth, CountsWhatTheParserNestsNotWhatTheTagsSuggest) {
  for (const char* nesting :
       {"<span><div></span>", "<table><tr><td>", "<template>", "<svg>", "<b>"}) {
    EXPECT_THAT([&] { parse(repeated(nesting, 200'000)); }, passes(limits::kElementDepth))
        << nesting;
  }
  for (const char* flat : {"<p>a", "<li>a", "<option>", "<br>", "<!-- <div> -->", "<a>"}) {
    EXPECT_NO_THROW(parse(repeated(flat, 2000))) << flat;
  }
}

}  // namespace
}  // namespace askew::dom
