#include "browser/regression/reports/shell_words.h"
#include "tests/browser/regression/suite_fixture.h"

namespace askew::browser {
namespace {

using testing::run_askew;

// Three cases fail, of which one's name is the start of another's.
class Approval : public SuiteFixture {
 protected:
  Approval() {
    folder.write(
        "askew.toml",
        "version = 2\nsize = '40x30'\n[[state]]\nname = 'big'\npages = 'a.html'\nscale = 2");
    write_pages("");
    test({"--update"});
    write_pages("background: red");
  }

  void write_pages(const std::string& style) const {
    for (const char* name : {"a.html", "sub/a.html"}) folder.write(name, box(style));
  }

  testing::TemporaryFolder artifacts;
};

TEST_F(Approval, AcceptsExactlyTheNamedCases) {
  EXPECT_THAT(run_askew({"approve", folder.path(), "a.html", "a.htm"}),
              Ends(2, "no case is named 'a.htm'"));
  EXPECT_THAT(test(), Ends(1, "0 passed, 3 failed"));
  EXPECT_THAT(run_askew({"approve", folder.path(), "a.html"}), Ends(0, "1 updated"));
  EXPECT_THAT(test(), Ends(1, "ok      a.html\nFAILED  a.html@big"));
  EXPECT_THAT(test(), Ends(1, "1 passed, 2 failed"));
}

TEST_F(Approval, ArtifactsAreThePicturesOfFailuresAndCanBecomeBaselines) {
  test({"--artifacts", artifacts.path()});
  const auto pixel = [&](const std::string& name) {
    return dom::decode_bitmap(read_file(artifacts / name), name).row(8)[8];
  };
  EXPECT_EQ(pixel("sub/a.html.expected.png"), 0xFF008000);
  EXPECT_EQ(pixel("sub/a.html.actual.png"), 0xFFFF0000);
  EXPECT_EQ(pixel("sub/a.html.diff.png"), 0xFFFF0000);

  write_pages("background: blue");
  EXPECT_THAT(run_askew({"approve", folder.path(), "sub/a.html", "--artifacts", artifacts.path()}),
              Ends(0, "1 updated"));
  EXPECT_THAT(test({"--filter", "sub"}), Ends(1, "background-color red → blue"));
  write_pages("background: red");
  test({"--artifacts", artifacts.path()});
  EXPECT_NE(access((artifacts / "sub/a.html.actual.png").c_str(), F_OK), 0) << "It passes now.";
}

TEST(ShellWords, ComeBackFromAShellAsTheyWere) {
  const std::string line =
      shell_words({"printf", "[%s]", "a b", "it's $(x) `y` *", "", "tab\t'\x1B\xFF"});
  EXPECT_EQ(testing::run({"bash", "-c", line}).out, "[a b][it's $(x) `y` *][][tab\t'\x1B\xFF]");
}

}  // namespace
}  // namespace askew::browser
