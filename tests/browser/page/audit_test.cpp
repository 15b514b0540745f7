#include <gmock/gmock.h>

#include "browser/page/page.h"
#include "tests/support/test_page.h"

namespace askew::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

std::vector<std::string> warnings_of(const std::string& sheet,
                                     const std::string& body = "<p>Text") {
  return load("<style>" + sheet + "</style>" + body).warnings();
}

TEST(Audit, NamesAnUndrawnPropertyWithItsKindAndLine) {
  const TestPage page = load("<style>\n\np { initial-letter: 3 }</style><p>Text");
  page.picture();
  ASSERT_EQ(page.page().warnings().size(), 1U);
  const Warning& warning = page.page().warnings().front();
  EXPECT_EQ(warning.message, "unsupported property 'initial-letter'");
  EXPECT_EQ(warning.kind, WarningKind::Unsupported);
  EXPECT_EQ(warning.where.line, 3);
}

TEST(Audit, IsSilentOnWhatIsNotInForce) {
  for (const char* sheet :
       {"h1 { initial-letter: 3 }", "p { initial-letter: 3; display: none }",
        "p { initial-letter: 3 } body p { initial-letter: normal }",
        "@media (width < 10px) { p { initial-letter: 3 } }", "p:hover { initial-letter: 3 }",
        "p { shape-outside: circle() }", "p { initial-letter: 3; visibility: hidden }",
        "p { --size: normal; initial-letter: var(--size) }",
        "p { top: anchor(top) } body p { top: 0 }", "@keyframes unused { to { top: anchor(top) } }",
        "p { user-select: none; anchor-name: --a; reading-order: 2 }"}) {
    EXPECT_THAT(warnings_of(sheet), IsEmpty()) << sheet;
  }
}

TEST(Audit, LooksAgainWhenTheStateChanges) {
  const TestPage page = load("<style>p:hover { initial-letter: 3 }</style><p>Text");
  EXPECT_THAT(page.warnings(), IsEmpty());
  EXPECT_THAT(page.hover("p").warnings(), ElementsAre("unsupported property 'initial-letter'"));
}

TEST(Audit, APropertyCountsOnTheBoxesThatItAppliesTo) {
  EXPECT_THAT(warnings_of("p { shape-outside: circle() } .a { float: left }", "<p>A<p class=a>B"),
              ElementsAre("unsupported property 'shape-outside'"));
  const std::string items = "<div><p style='-webkit-box-ordinal-group: 2'>A<p>B</div>";
  EXPECT_THAT(warnings_of("div { display: -webkit-box; display: flex }", items), IsEmpty());
  EXPECT_THAT(warnings_of("div { display: -webkit-box }", items),
              ElementsAre("unsupported property '-webkit-box-ordinal-group'"));
}

TEST(Audit, AnUndrawnValueCountsDespiteAFallbackAndThroughVariablesAndKeyframes) {
  for (const char* sheet :
       {"p { top: 0; top: anchor(top) }", "p { --a: anchor(top); top: var(--a) }",
        "@keyframes k { to { top: anchor(top) } } p { animation: k 1s }"}) {
    EXPECT_THAT(warnings_of(sheet), ElementsAre("unsupported value 'anchor(top)' for 'top'"))
        << sheet;
  }
}

TEST(Audit, AMistakeIsInvalidAndNotUnsupported) {
  const TestPage page = load("<p style='colour: red; width: 10'>Text");
  EXPECT_THAT(page.warnings(), ::testing::UnorderedElementsAre("unknown property 'colour'",
                                                               "invalid value '10' for 'width'"));
  for (const Warning& warning : page.page().warnings()) {
    EXPECT_EQ(warning.kind, WarningKind::Invalid);
  }
}

TEST(Audit, FallbacksAndHacksAreNoMistakes) {
  EXPECT_THAT(warnings_of(R"(p { display: flex; display: flexbox; -moz-thing: 1; _height: 1px;
                             position: -webkit-sticky; width: 1px\9; filter: alpha(opacity=50);
                             filter: progid:DXImageTransform.Microsoft.gradient() })"),
              IsEmpty());
}

TEST(Audit, APseudoElementCountsIfItsOwnerIsDrawn) {
  EXPECT_THAT(warnings_of("h1::scroll-marker { content: 'a' }"), IsEmpty());
  EXPECT_THAT(warnings_of("p::scroll-marker { content: 'a' }"),
              ElementsAre("unsupported pseudo-element '::scroll-marker'"));
}

TEST(Audit, NamesUndrawnElementsUnlessTheyAreHidden) {
  const std::string body = "<div><math><mi>a</mi></math><template shadowrootmode=open></template>";
  EXPECT_THAT(warnings_of("", body), ElementsAre(::testing::StartsWith("MathML is not supported"),
                                                 "shadow roots are not supported"));
  EXPECT_THAT(warnings_of("div { display: none }", body), IsEmpty());
}

TEST(Audit, LooksInsideFrames) {
  EXPECT_THAT(warnings_of("", "<iframe srcdoc='<p style=initial-letter:3>Text'></iframe>"),
              ElementsAre("unsupported property 'initial-letter'"));
}

// The answers are those of CSS.supports() in Chromium.
TEST(Supports, AnswersAsChromiumDoes) {
  const auto holds = [](const std::string& test) {
    const std::string sheet = "<style>@supports (" + test + ") { p { order: 1 } }</style><p>";
    return load(sheet).style("p").order == 1;
  };
  EXPECT_TRUE(holds("anchor-name: --a"));
  EXPECT_TRUE(holds("top: anchor(top)"));
  EXPECT_TRUE(holds("user-select: none"));
  EXPECT_FALSE(holds("-webkit-touch-callout: none"));
  EXPECT_FALSE(holds("-webkit-backdrop-filter: none"));
  EXPECT_FALSE(holds("top: sideways"));
  EXPECT_FALSE(holds("colour: red"));
}

}  // namespace
}  // namespace askew::testing
