#include <gmock/gmock.h>

#include <filesystem>

#include "browser/devtools/editing/page_editor.h"
#include "browser/devtools/explain/explain.h"
#include "browser/page/page.h"
#include "tests/support/test_files.h"
#include "tests/support/test_page.h"

namespace askew::browser {
namespace {

using ::testing::HasSubstr;

std::string names_of(const std::vector<Finding>& findings) {
  std::string names;
  for (const Finding& finding : findings) {
    names.append(names.empty() ? "" : " ").append(name_of(finding.kind));
  }
  return names;
}

std::vector<Finding> findings_in(const std::string& html) {
  return find_problems(
      testing::load("<style>div { min-height: 100px; width: 200px }</style>" + html).page());
}

struct Example {
  const char* name;
  const char* element;
  const char* declaration;
};

constexpr Example kExamples[] = {
    {"fixed-captured", "div.banner", "transform: translateX(40px)"},
    {"z-index-trapped", "div.menu", "transform: rotate(1deg)"},
    {"flattened", "div.frame", "overflow: hidden"},
    {"broken-chain", "div.label", "transform-style: flat"},
    {"no-perspective", "div.card", "perspective: 500px"},
    {"inline-transform", "span.word", "transform: rotate(-8deg)"},
    {"invalid-transform", "div.tile", "transform: translate(40px, 40px) rotate(45)"},
    {"hover-replaces-list", "div.badge", "transform: scale(1.2)"},
    {"lost-turns", "div.tile", "transform: translateX(200px) rotate(360deg)"},
    {"hover-flicker", "div.card", "transform: rotateY(180deg)"},
    {"svg-orbit", "rect", "transform: rotate(30deg)"},
    {"unseen", "div.card", "backface-visibility: hidden"},
};

// Each page has the declaration that is to blame in its first rule, on line 4.
TEST(Findings, EachHasAPageThatRaisesItAndATwinThatDoesNot) {
  for (const Example& example : kExamples) {
    SCOPED_TRACE(example.name);
    const std::string stem = testing::source_path("tests/browser/devtools/pages/") + example.name;
    EXPECT_EQ(names_of(find_problems(*Page::open(stem + ".fixed.html"))), "");
    const std::vector<Finding> findings = find_problems(*Page::open(stem + ".html"));
    ASSERT_EQ(names_of(findings), example.name);
    EXPECT_EQ(findings[0].element, example.element);
    EXPECT_EQ(findings[0].culprit.declaration, example.declaration);
    EXPECT_EQ(findings[0].culprit.where, (SourceLocation{stem + ".html", 4}));
  }
}

TEST(Findings, AreRaisedInTheirOtherForms) {
  const std::pair<const char*, const char*> cases[] = {
      {"<div style='filter: blur(1px)'><div style='position: fixed'>", "fixed-captured"},
      {"<div style='transform-style: preserve-3d; opacity: .9'><div style='rotate: y 30deg'>",
       "flattened"},
      {"<div style='perspective: 9px'><div><div style='transform: rotateX(30deg)'>",
       "broken-chain"},
      {"<div style='transform: rotateX(30deg)'>", "no-perspective"},
      {"<style>a:hover { scale: 2 }</style><a>link</a>", "inline-transform"},
      {"<div style='--a: 45; transform: rotate(var(--a))'>", "invalid-transform"},
      {"<div style='transform: rotate(var(--a))'>", "invalid-transform"},
      {"<style>div:hover { rotate: 45 }</style><div>", "invalid-transform"},
      {"<style>@keyframes k { to { transform: scale(2px) } }</style><div style='animation: k 1s'>",
       "invalid-transform"},
      {"<style>@keyframes k { from { transform: scale(2) } to { transform: rotate(1turn) } "
       "}</style>"
       "<div style='animation: k 1s'>",
       "lost-turns"},
      {"<style>div:hover { translate: 300px }</style><div>", "hover-flicker"},
      {"<svg><rect x=200 y=90 width=20 height=20 transform='rotate(90)' /></svg>", "svg-orbit"},
      {"<div style='transform: scale3d(2, 2, 0)'>", "unseen"},
      {"<div style='perspective: 100px'><div style='transform: translateZ(200px)'>", "unseen"},
  };
  for (const auto& [html, names] : cases) EXPECT_EQ(names_of(findings_in(html)), names) << html;
}

TEST(Findings, AreNotRaisedByCommonIdioms) {
  for (const char* html : {
           "<style>div:hover { transform: translateY(-4px) scale(.95) }</style><div>",
           "<style>div { transform: rotate(5deg) scale(.9) } div:hover { transform: none "
           "}</style><div>",
           "<style>div { transform: scale(0); transition: 1s }</style><div>",
           "<div style='transform: translateZ(0)'><div style='transform: rotateY(180deg)'>",
           "<div style='transform: perspective(500px) rotateY(30deg)'>",
           "<div style='transform-style: preserve-3d; overflow: hidden'><div>",
           "<div style='opacity: .9'><div style='position: relative; z-index: 9'></div></div>"
           "<div style='position: relative; background: red'>",
           "<svg><g transform='translate(150 75)'><rect x=20 width=9 height=9 style='rotate: "
           "30deg'/>",
           "<svg><rect x=80 y=9 width=9 height=9 transform='rotate(30)' /></svg>",
           "<style>p { backface-visibility: hidden }</style><div style='transform-style: "
           "preserve-3d'>"
           "<p>Front<p style='transform: rotateY(180deg)'>Back",
       }) {
    EXPECT_EQ(names_of(findings_in(html)), "") << html;
  }
}

TEST(Findings, NameTheArgumentThatIsInvalid) {
  const auto findings = findings_in("<div style='transform: scale(2) translate(1px, 20)'>");
  ASSERT_EQ(findings.size(), 1U);
  EXPECT_THAT(findings[0].cause, HasSubstr("argument 2, `20`"));
  EXPECT_THAT(findings[0].fix, HasSubstr("20px"));
}

TEST(Findings, AreNotesWhereOftenDeliberate) {
  EXPECT_EQ(findings_in("<div style='rotate: x 30deg'>").at(0).level, Finding::Level::Note);
  EXPECT_EQ(findings_in("<div style='rotate: 30'>").at(0).level, Finding::Level::Warning);
}

TEST(Findings, CountTheElementsThatOneDeclarationReaches) {
  const auto page =
      testing::load("<style>b { scale: 2 }</style><b>1</b><b id=two>2</b><b>3</b><i>4</i>");
  EXPECT_EQ(find_problems(page.page()).at(0).more_elements, 2U);
  const auto about = [&](const char* selector) {
    return find_problems(page.page(), {&page.page().node_of(page.page().select_first(selector))});
  };
  EXPECT_EQ(about("#two").at(0).element, "b#two");
  EXPECT_TRUE(about("i").empty());
}

TEST(Findings, AnEmptyListOfOptionalPartsIsNoMistakeAndAMissingVariableIsNamed) {
  EXPECT_EQ(names_of(findings_in("<div style='transform: var(--a,) var(--b,)'>")), "");
  EXPECT_THAT(findings_in("<div style='--a: 1deg; transform: rotate(var(--a)) scale(var(--b))'>")
                  .at(0)
                  .cause,
              HasSubstr("`--b` has no value"));
}

TEST(Findings, BlameTheOverflowThatTheViewportTakesFromTheRootOrTheBody) {
  for (const std::string source : {"html", "body"}) {
    const auto findings = findings_in("<style>" + source + " { overflow: hidden }</style>" +
                                      "<div style='translate: -50px'>");
    ASSERT_EQ(names_of(findings), "cut-off");
    EXPECT_THAT(findings[0].cause, HasSubstr("50px of div lies past the left of the page"));
    EXPECT_THAT(findings[0].fix, HasSubstr("padding on " + source));
  }
}

TEST(Findings, InAnotherFilesShapesAreCitedAtTheUse) {
  std::string sprites = "<svg xmlns='http://www.w3.org/2000/svg'>";
  for (int i = 0; i < 5000; ++i) sprites += "<g/>\n";  // Far more elements than the page has.
  const testing::TemporaryFolder folder;
  folder.write("sprites.svg", sprites + R"(<g id="a">
      <rect x="50" y="50" width="80" height="80" style="rotate: 20deg"/>
      <foreignObject width="99" height="99"><div xmlns="http://www.w3.org/1999/xhtml">
        <p style="height: 50px; scale: 0; transition: 1s"/><p/>
      </div></foreignObject></g></svg>)");
  const std::string path = folder.write("page.html", "<svg>\n<use href='sprites.svg#a'/></svg>");
  const std::vector<Finding> findings = find_problems(*Page::open(path));
  ASSERT_EQ(names_of(findings), "svg-orbit");
  EXPECT_EQ(findings[0].culprit.where, (SourceLocation{path, 2}));
}

TEST(Findings, ALongPageIsTriedInFewerStates) {
  std::string html = "<style>";
  std::string body;
  for (int i = 0; i < 30; ++i) {
    html += "#a" + std::to_string(i) + ":hover { scale: 1.01 }";
    body += "<p id=a" + std::to_string(i) + "></p>";
  }
  const auto survey_with = [&](std::size_t more_elements) {
    std::string hidden;
    for (std::size_t i = 0; i < more_elements; ++i) hidden += "<br>";
    const auto page = testing::load(html + "</style>" + body + "<div hidden>" + hidden);
    PageEditor editor(page.page());
    return survey_page(editor);
  };
  EXPECT_EQ(survey_with(0).states_tried, 30U);
  const Survey of_long_page = survey_with(6000);
  EXPECT_EQ(of_long_page.states_found, 30U);
  EXPECT_LT(of_long_page.states_tried, 15U);
}

TEST(Findings, LeaveThePageAsItWas) {
  const auto page =
      Page::open(testing::source_path("tests/browser/devtools/pages/hover-flicker.html"));
  const dom::Bitmap before = page->render();
  find_problems(*page);
  EXPECT_EQ(page->next_change(), std::nullopt);
  EXPECT_TRUE(page->render() == before);
}

// The lessons and one demo show mistakes on purpose.
TEST(Findings, NoWarningIsRaisedByTheDemos) {
  int pages = 0;
  for (const auto& file :
       std::filesystem::directory_iterator(testing::source_path("pages/demos"))) {
    if (file.path().extension() != ".html" || file.path().stem() == "fixed-in-transform") continue;
    const auto page = Page::open(file.path());
    page->set_time(std::nullopt);
    std::vector<Finding> findings = find_problems(*page);
    std::erase_if(findings, [](const Finding& each) { return each.level == Finding::Level::Note; });
    EXPECT_EQ(names_of(findings), "") << file.path();
    ++pages;
  }
  EXPECT_GE(pages, 4);
}

}  // namespace
}  // namespace askew::browser
