#include <gtest/gtest.h>

#include "css/selectors/query.h"
#include "css/selectors/selector.h"

namespace askew::css {
namespace {

using Cases = std::initializer_list<std::pair<std::string_view, std::string_view>>;

class Selecting {
 public:
  explicit Selecting(const std::string& html, const std::string& file = "test.html")
      : document_(dom::parse_document(html, file, warnings_)) {}

  const dom::Element* operator[](std::string_view id) const { return document_->element_by_id(id); }

  // The ids of the matching elements, run together.
  std::string ids(std::string_view selector) const {
    const auto found = query_all(*document_, selector, interaction);
    if (!found) return "invalid";
    std::string ids;
    for (const dom::Element* element : *found) ids += element->id;
    return ids;
  }

  void expect(Cases cases) const {
    for (const auto& [selector, expected] : cases) EXPECT_EQ(ids(selector), expected) << selector;
  }

  dom::Interaction interaction;

 private:
  Warnings warnings_;
  std::unique_ptr<dom::Document> document_;
};

const std::string kTree = R"(<!doctype html>
  <div id=a class="x y" lang=en-GB>
    <p id=b class=x title="one two"></p>
    <span id=c data-k=Left-top><b id=d>text</b></span>
    <p id=e dir=rtl></p>
    <p id=f class=x> </p>
  </div>)";

TEST(Selectors, MatchNamesAndCombinators) {
  Selecting(kTree).expect({{"P", "bef"},
                           {".x.y, #d", "ad"},
                           {".X", ""},
                           {"div b", "d"},
                           {"div > b", ""},
                           {"span+p", "e"},
                           {"span ~ *", "ef"},
                           {".x > .x ~ span > *|b", "d"}});
}

TEST(Selectors, MatchAttributes) {
  Selecting(kTree).expect({{"[TITLE]", "b"},
                           {"[title~=two]", "b"},
                           {"[title~='one two']", ""},
                           {"[data-k|=Left]", "c"},
                           {"[data-k^=left]", ""},
                           {"[data-k^=left i]", "c"},
                           {"[data-k$=top][data-k*='t-t']", "c"},
                           {"[data-k*='']", ""},
                           {"[dir=RTL]", "e"},
                           {"[dir=RTL s]", ""}});
}

TEST(Selectors, CountSiblings) {
  Selecting(kTree).expect({{"div > :first-child", "b"},
                           {"div :only-child", "d"},
                           {"div > :only-of-type", "c"},
                           {"p:last-of-type", "f"},
                           {"div > :nth-child(even)", "cf"},
                           {"div > :nth-child(2n-1)", "be"},
                           {"div > :nth-child( -N + 2 )", "bc"},
                           {"div > :nth-child(+n- 0):nth-child(n+4)", "f"},
                           {"div > :nth-last-child(3)", "c"},
                           {"p:nth-of-type(2)", "e"},
                           {":nth-child(2 of .x)", "f"}});
}

TEST(Selectors, CombineLogically) {
  Selecting(kTree).expect({{":is(span, #b, :unknown)", "bc"},
                           {":where()", ""},
                           {"div :not(p, span > *)", "c"},
                           {"div:has(b), span:has(> b)", "ac"},
                           {"div:has(> b)", ""},
                           {"p:has(+ span b)", "b"},
                           {"div > :has(~ .x)", "bce"},
                           {"p:empty", "be"},
                           {"b:lang(en), p:dir(rtl), :dir( up )", "de"}});
}

TEST(Selectors, AreInvalidWhole) {
  const Selecting page(kTree);
  for (const char* selector : {"",
                               "p,",
                               "> p",
                               "p >",
                               "p > > b",
                               "#1",
                               ". x",
                               "p:unknown",
                               "p::unknown",
                               "p::before b",
                               "p::before:hover",
                               ":not(::before)",
                               ":not(p, :unknown)",
                               ":has(:has(p))",
                               ":dir()",
                               ":dir(ltr rtl)",
                               "svg|p",
                               "[a=1]",
                               "[a~b]",
                               ":nth-child(1.5)",
                               ":nth-child(+ n)",
                               ":nth-child(n 1)",
                               ":nth-of-type(1 of p)"}) {
    EXPECT_EQ(page.ids(selector), "invalid") << selector;
  }
}

TEST(Selectors, RespectLetterCaseAsTheDocumentDoes) {
  Selecting("<form id=a accept-charset=UTF-8><script id=b language=JavaScript></script>")
      .expect({{"[accept-charset=utf-8], [language=javascript]", "ab"}});
  Selecting("<p id=a class=Big>").expect({{".big#A", "a"}});
  Selecting("<!doctype html><svg><clipPath id=a /></svg>").expect({{"clipPath", "a"}});
  Selecting("<p xmlns='http://www.w3.org/1999/xhtml' id='a'/>", "test.xhtml")
      .expect({{"p", "a"}, {"P", ""}});
}

TEST(Selectors, IgnoreXmlLangOnHtmlElementsInHtml) {
  Selecting("<p id=a lang=en xml:lang=fr><svg id=b xml:lang=fr></svg>")
      .expect({{":lang(en)", "a"}, {":lang(fr)", "b"}});
  Selecting("<p xmlns='http://www.w3.org/1999/xhtml' id='a' lang='en' xml:lang='fr'/>",
            "test.xhtml")
      .expect({{":lang(en)", ""}, {":lang(fr)", "a"}});
}

TEST(Selectors, SeeTheStateOfControls) {
  Selecting(R"(<!doctype html><input id=a required placeholder=x><input id=b type=radio checked>
      <fieldset disabled><button id=c></button></fieldset><input id=d type=number value=9 max=5>
      <a id=e href=#></a><a id=f></a>)")
      .expect({{":required:placeholder-shown", "a"},
               {"input:invalid", "ad"},
               {"input:valid", "b"},
               {":checked:default", "b"},
               {":disabled", "c"},
               {":read-write", "ad"},
               {":out-of-range", "d"},
               {":link", "e"},
               {":visited", ""}});
}

TEST(Selectors, TakeEachFormsFirstSubmitButtonAsItsDefault) {
  Selecting(R"(<!doctype html><button id=a></button><button id=b form=f></button>
      <form id=f><button id=c></button></form>
      <form><button id=d type=reset></button><input id=e type=submit><button id=g></button></form>)")
      .expect({{":default", "be"}});
}

TEST(Selectors, FollowTheUser) {
  Selecting page(R"(<!doctype html><div id=a><label id=b for=c></label></div>
      <p id=p><input id=c type=checkbox></p><details id=d></details>)");
  page.interaction = {.hovered = page["b"],
                      .focused = page["c"],
                      .target = page["a"],
                      .toggled = {page["c"], page["d"]}};
  page.expect({{":hover", "abc"},
               {":active", ""},
               {":focus", "c"},
               {":focus-visible", "c"},
               {":focus-within", "pc"},
               {":target", "a"},
               {":checked", "c"},
               {"[open]:open", "d"}});
}

TEST(Selectors, HaveTheSpecificityOfTheSpecification) {
  const std::pair<const char*, Specificity> cases[] = {{"*", {0, 0, 0}},
                                                       {"ul li.a[b]::before", {0, 2, 3}},
                                                       {":is(p, #a) :not(.b, i)", {1, 1, 0}},
                                                       {":where(#a) :only-child", {0, 1, 0}},
                                                       {":nth-child(2 of li.a)", {0, 2, 1}}};
  for (const auto& [text, expected] : cases) {
    EXPECT_EQ(parse_selectors(tokenize(text))->selectors.front().specificity, expected) << text;
  }
}

std::string repeated(std::string_view text, int times) {
  std::string result;
  for (int i = 0; i < times; ++i) result += text;
  return result;
}

// Matching that backtracked would not finish these.
TEST(Selectors, DoNotBacktrack) {
  const Selecting deep("<!doctype html>" + repeated("<div>", 200) + "<b id=a>");
  EXPECT_EQ(deep.ids("p " + repeated("div ", 50) + "b"), "");
  EXPECT_EQ(deep.ids(repeated(":is(", 30) + "p" + repeated(" *)", 30)), "");
  EXPECT_EQ(deep.ids("div:has(" + repeated("div ", 50) + "p) b"), "");
  const Selecting wide("<!doctype html>" + repeated("<i></i>", 5000) + "<b id=a>");
  EXPECT_EQ(wide.ids("p" + repeated(" ~ i", 10) + ", i:has(~ p), b:nth-child(5001 of *)"), "a");
}

TEST(Selectors, RefuseAChainTooLongToMatch) {
  EXPECT_EQ(Selecting(kTree).ids(repeated("p + ", 2000) + "p"), "invalid");
}

}  // namespace
}  // namespace askew::css
