#include "dom/parsing/abridged_html.h"

#include <gtest/gtest.h>

#include <random>

#include "dom/document.h"

namespace askew::dom {
namespace {

std::unique_ptr<Document> parse_page(const std::string& html) {
  Warnings warnings;
  return parse_document(html, "/site/a.html", warnings);
}

// All that the parser decides.
std::string description_of(const Element& element) {
  std::string text = "<" + element.tag + " on line " + std::to_string(element.line);
  for (const Attribute& attribute : element.attributes) {
    text += " " + attribute.name + "=" + attribute.value;
  }
  text += ">";
  for (const Child& child : element.children) {
    const auto* run = std::get_if<std::string>(&child);
    text += run ? *run : description_of(*std::get<const Element*>(child));
  }
  return text + "</>";
}

std::string random_soup(std::mt19937& random) {
  // clang-format off
  static const std::vector<std::string> parts = {
      "some plain words", "more; [plain] = words!", "x-ray / well-made", "hidden", " ", "  ", "\n",
      "\r\n", "\t", "\f", "\x01", "é", "<", ">", ">", "</", "/>", "\"", "'", "=", "-", "--", "!",
      "]", "&", "&amp;", "&not", "&#65", "<!--", "-->", "--!>", "<![CDATA[", "]]>", "<?",
      "<!DOCTYPE html>", "<p>", "</p>", "<b>", "</b>", "<a href=", "<b title=\"", "<i title='",
      "<table>", "<tr>", "<td>", "</table>", "<colgroup>", "<select>", "<option>", "</select>",
      "<pre>", "<textarea>", "</textarea>", "<title>", "</title>", "<style>", "</style>",
      "<script>", "</script>", "<svg>", "</svg>", "<head>", "</head>", "</body>", "</html>",
      "<template>", "</template>", "<x-y>", "<noscript>"};
  // clang-format on
  std::string soup;
  for (int count = 0; count < 24; ++count) {
    soup += parts[random() % 3 == 0 ? random() % 3 : random() % parts.size()];
  }
  return soup;
}

TEST(AbridgedHtml, ReplacesOnlyLongPlainRunsAndRestoresThem) {
  const std::string source = "<p title='a long title'>short<br> a long line\n and another --><p>";
  const AbridgedHtml html(source);
  EXPECT_EQ(html.text(), "<p title='a long title'>short<br> \U00100000\n \U00100001 --><p>");
  EXPECT_EQ(html.restored(html.text()), source);
}

TEST(AbridgedHtml, KeepsAPagesOwnCharactersOfTheLastPlane) {
  for (const std::string own : {"\U00100000", "&#x100000;", "&#1048576", "&#X00100000;"}) {
    EXPECT_EQ(parse_page("<p>some plain words<p>" + own)->root().text_content(),
              "some plain words\U00100000");
  }
}

TEST(AbridgedHtml, KeepsTheTextOfMoreRunsThanThereAreStandIns) {
  std::string lines;
  for (int line = 0; line < 70'000; ++line) lines += "line number " + std::to_string(line) + "\n";
  EXPECT_TRUE(parse_page("<p>" + lines)->root().text_content() == lines);
}

TEST(AbridgedHtml, TagSoupParsesAsItDoesWhole) {
  const std::string stops_abridging = "<!--\U00100000-->";
  std::mt19937 random(1);
  int abridged = 0;
  for (int trial = 0; trial < 20'000; ++trial) {
    const std::string soup = random_soup(random);
    abridged += AbridgedHtml(soup).text() != soup ? 1 : 0;
    ASSERT_EQ(description_of(parse_page(soup)->root()),
              description_of(parse_page(stops_abridging + soup)->root()))
        << soup;
  }
  EXPECT_GT(abridged, 10'000);
}

}  // namespace
}  // namespace askew::dom
