// The expected trees follow the steps of the HTML standard.

#include <gtest/gtest.h>

#include "dom/dump.h"

namespace askew::dom {
namespace {

using namespace std::string_literals;

std::unique_ptr<Document> parse_page(const std::string& html) {
  Warnings warnings;
  return parse_document(html, "a.html", warnings);
}

// Such as "p(one b(two))".
std::string children_of(const Element& parent) {
  std::string result;
  for (const Child& child : parent.children) {
    if (!result.empty()) result += ' ';
    if (const auto* text = std::get_if<std::string>(&child)) {
      result += *text;
      continue;
    }
    const Element& element = *std::get<const Element*>(child);
    result +=
        element.children.empty() ? element.tag : element.tag + "(" + children_of(element) + ")";
  }
  return result;
}

std::string body_of(const std::string& html) {
  return children_of(
      *parse_page("<!doctype html><body>" + html)->root().first_child_element()->next_sibling);
}

std::string value_of(const std::string& attributes) {
  return std::string(
      parse_page("<html " + attributes + ">")->root().attribute("a").value_or("none"));
}

TEST(HtmlTokenizer, TagsMayEndOnALaterLine) {
  EXPECT_EQ(body_of("<a><svg><g\n/></svg\n>text</a\r\n>"), "a(svg(g) text)");
}

TEST(HtmlTokenizer, TheFirstOfRepeatedAttributesCounts) {
  EXPECT_EQ(value_of("b b A=1 a=2"), "1");
  EXPECT_EQ(value_of("a a=2"), "");
  EXPECT_EQ(value_of("/ b='x'a = y/"), "y/");
}

TEST(HtmlTokenizer, ReadsCharacterReferences) {
  EXPECT_EQ(body_of("&notin;&notit;&amp&nosuch;&NotEqualTilde;"), "∉¬it;&&nosuch;≂\u0338");
  EXPECT_EQ(body_of("&#65&#x42;&#x80;&#0;&#xD800;&#99999999999;&#x;"), "AB€\uFFFD\uFFFD\uFFFD&#x;");
  EXPECT_EQ(value_of("a='?x&copy=1&copyx&copy &copy;='"), "?x&copy=1&copyx© ©=");
}

TEST(HtmlTokenizer, RawTextEndsOnlyAtItsOwnEndTag) {
  EXPECT_EQ(body_of("<textarea>\n<b>&lt;</textareas></TEXTAREA >a"),
            "textarea(<b><</textareas>) a");
  EXPECT_EQ(body_of("<style>&lt;</style>"), "style(&lt;)");
  EXPECT_EQ(body_of("<script><!--<script></script>--></script>a"),
            "script(<!--<script></script>-->) a");
  EXPECT_EQ(body_of("<script><!--</script>a"), "script(<!--) a");
}

TEST(HtmlTokenizer, CommentsAndStrayBytes) {
  EXPECT_EQ(body_of("a<!-->b<!--->c<!-- -- --!>d<?x>e</ x>f</>g < h\0i<p"s), "abcdefg < hi");
  EXPECT_EQ(body_of("<![CDATA[a]]>b<svg><![CDATA[<c>]]></svg>"), "b svg(<c>)");
}

TEST(HtmlTree, KnowsTodaysBlocks) {
  EXPECT_EQ(body_of("<p>a<dialog><p>b</dialog>c<p><search>d"), "p(a) dialog(p(b)) c p search(d)");
}

TEST(HtmlTree, TellsCustomElementsApart) {
  EXPECT_EQ(body_of("<x-a><x-b/>a</x-c>b</x-a>c"), "x-a(x-b(ab)) c");
}

TEST(HtmlTree, AFormsEndTagClosesOnlyTheForm) {
  EXPECT_EQ(body_of("<form>a</form>b"), "form(a) b");
  EXPECT_EQ(body_of("<form><div><form>a</form>b</div>c"), "form(div(ab)) c");
}

TEST(HtmlTree, CarriesFormattingAcrossBlocks) {
  EXPECT_EQ(body_of("<b>1<i>2<p>3</b>4"), "b(1 i(2)) i(p(b(3) 4))");
  EXPECT_EQ(body_of("<a>1<a>2"), "a(1) a(2)");
  EXPECT_EQ(body_of("<p><b><b><b><b><p>x"), "p(b(b(b(b)))) p(b(b(b(x))))");
}

TEST(HtmlTree, PutsStrayContentBeforeItsTable) {
  EXPECT_EQ(body_of("<table>a<b>b<td>c<col></table>d"),
            "a b(b) table(tbody(tr(td(c))) colgroup(col)) b(d)");
}

TEST(HtmlTree, ForeignElementsDoNotActAsHtmlOnes) {
  EXPECT_EQ(body_of("<table><td><svg><select><desc><table></table></desc></svg>a<td>b"),
            "table(tbody(tr(td(svg(select(desc(table))) a) td(b))))");
  EXPECT_EQ(body_of("<svg><g><p>a"), "svg(g) p(a)");
}

TEST(HtmlTree, ASelectHoldsAnyContentAndShowsItsChoice) {
  EXPECT_EQ(body_of("<select><button><selectedcontent></button><option>a<option selected><b>b</b>"),
            "select(button(selectedcontent(b(b))) option(a) option(b(b)))");
}

TEST(HtmlTree, RecordsTheLineOfEachAttribute) {
  const auto document = parse_page("\r<p\n id=a\r\n\n style=''>");
  EXPECT_EQ(document->element_by_id("a")->line, 2);
  EXPECT_EQ(document->element_by_id("a")->attributes[1].line, 5);
}

TEST(DomDump, ShowsNamespacesAndTheContentOfTemplates) {
  const auto document = parse_page("<template z a=1><td id=x>t</template><math xlink:href=h>");
  EXPECT_EQ(document->element_by_id("x"), nullptr);
  EXPECT_EQ(dump(*document), R"(| <html>
|   <head>
|     <template>
|       a="1"
|       z=""
|       content
|         <td>
|           id="x"
|           "t"
|   <body>
|     <math math>
|       xlink href="h"
)");
}

}  // namespace
}  // namespace askew::dom
