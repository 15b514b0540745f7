#include "tests/browser/regression/suite_fixture.h"

namespace askew::browser {
namespace {

using testing::run_askew;

// In each state, and only then, the top left corner is blue.
constexpr const char* kStatefulPage = R"(<!doctype html><style>
  body { margin: 0; height: 500px }
  #lamp { position: fixed; width: 9px; height: 9px; z-index: 1 }
  #band { position: absolute; top: 100px; width: 9px; height: 9px; background: blue }
  .on #lamp, body:not(.is-preload) #lamp, [data-theme=night] #lamp, html:not([lang]) #lamp,
  body:has(:focus-visible, :modal, :popover-open) #lamp { background: blue }
  ::backdrop { display: none }
  dialog, [popover] { visibility: hidden }
  @media (prefers-color-scheme: dark), print, (prefers-reduced-motion) { #lamp { background: blue } }
</style><html lang=en><body class=is-preload><div id=lamp></div><div id=band></div>
<a href=x></a><dialog></dialog><div popover></div>)";

class States : public SuiteFixture {
 protected:
  static constexpr std::uint32_t kLit = 0xFF0000FF;

  std::uint32_t corner_of_shot(std::vector<std::string> flags) const {
    flags.insert(flags.begin(), {"shot", page, "--size", "40x40", "-o", "-"});
    return dom::decode_bitmap(run_askew(flags).out, "the shot").row(0)[0];
  }

  std::string page = folder.write("a.html", kStatefulPage);
  std::string sheet = folder.write("lit.css", "#lamp { background: blue }");
};

TEST_F(States, EachIsAFlagAndAKey) {
  const std::pair<std::vector<std::string>, std::string> states[] = {
      {{"--color-scheme", "dark"}, "color-scheme = 'dark'"},
      {{"--media", "print"}, "media = 'print'"},
      {{"--reduced-motion"}, "reduced-motion = true"},
      {{"--focus", "a"}, "focus = 'a'"},
      {{"--scroll", "100"}, "scroll = 100"},
      {{"--scroll", "#band"}, "scroll = '#band'"},
      {{"--add-class", "a", "x", "--add-class", "html", "on"},
       "add-class = { html = ['x', 'on'] }"},
      {{"--remove-class", "body", "is-preload"}, "remove-class = { body = 'is-preload' }"},
      {{"--set-attribute", "html", "data-theme=night"},
       "set-attribute = { html = 'data-theme=night' }"},
      {{"--remove-attribute", "html", "lang"}, "remove-attribute = { html = 'lang' }"},
      {{"--open", "dialog"}, "open = 'dialog'"},
      {{"--open", "[popover]"}, "open = ['[popover]']"},
      {{"--style", sheet}, "styles = ['lit.css']"},
  };
  std::string config = "version = 2\nsize = '40x40'\n";
  for (int number = 0; const auto& [flags, key] : states) {
    config += "[[state]]\nname = '" + std::to_string(number++) + "'\n" + key + "\n";
  }
  folder.write("askew.toml", config);
  ASSERT_THAT(test({"--update"}), Ends(0, "14 updated"));
  EXPECT_NE(picture("a.png").row(0)[0], kLit);
  for (int number = 0; const auto& [flags, key] : states) {
    EXPECT_EQ(corner_of_shot(flags), kLit) << flags.front();
    EXPECT_EQ(picture("a@" + std::to_string(number++) + ".png").row(0)[0], kLit) << key;
  }
}

TEST_F(States, AMistakenFlagIsAnError) {
  const std::pair<std::vector<std::string>, std::string> cases[] = {
      {{"--color-scheme", "blue"}, "--color-scheme: expected light or dark"},
      {{"--scroll", "5em"}, "--scroll: expected a distance"},
      {{"--add-class", "p", "on"}, "nothing matches 'p'"},
      {{"--add-class", "a", "two words"}, "--add-class: expected one name"},
      {{"--add-class", "a"}, "--add-class"},
      {{"--set-attribute", "a", "=1"}, "--set-attribute: expected NAME=VALUE"},
  };
  for (auto [flags, message] : cases) {
    flags.insert(flags.begin(), {"inspect", page, "a"});
    EXPECT_THAT(run_askew(flags), Ends(2, message));
  }
}

using Subjects = SuiteFixture;

TEST_F(Subjects, EachMakesACaseOfEveryMatchThatShows) {
  folder.write("a.html",
               R"(<style>p { width: 5px; height: 5px } p:hover { background: blue }</style>
    <p class=card><p class=card hidden><p class=card style="width: 7px"><p class=card id=last>)");
  folder.write("b.html", box());
  folder.write("askew.toml",
               "version = 2\n[[state]]\nname = 'card'\neach = '.card'\nhover = '.card'");
  EXPECT_THAT(test({"--update"}), Ends(0, "5 updated"));
  EXPECT_TRUE(picture("a@card@1.png") == dom::Bitmap(5, 5, 0xFF0000FF));
  EXPECT_TRUE(picture("a@card@3.png") == dom::Bitmap(7, 5, 0xFF0000FF));
  EXPECT_TRUE(has_baseline("a@card@last.png"));
}

TEST_F(Subjects, AStateCanSkipPagesThatLackItsElements) {
  folder.write("a.html", box());
  folder.write("b.html", "<p>");
  const std::string state = "version = 2\nremove-class = { p = 'x' }\n[[state]]\nname = 'hover'\n";
  folder.write("askew.toml", state + "hover = '#box'");
  EXPECT_THAT(test({"--update"}), Ends(2, "b.html: nothing matches '#box'"));
  folder.write("askew.toml", state + "hover = '#box'\nskip-if-absent = true");
  EXPECT_THAT(test(), Ends(0, "\n3 passed\n"));
  folder.write("askew.toml", state + "hover = '#bx'\nskip-if-absent = true");
  EXPECT_THAT(test(), Ends(2, "askew.toml:3: no page has the elements of the state 'hover'"));
}

}  // namespace
}  // namespace askew::browser
