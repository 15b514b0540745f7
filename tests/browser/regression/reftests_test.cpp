#include "tests/browser/regression/suite_fixture.h"

namespace askew::browser {
namespace {

class Reftests : public SuiteFixture {
 protected:
  // `head` goes into a page with a green box. near.html differs from it by 2 in 200 pixels.
  testing::RunResult judge(const std::string& head, std::vector<std::string> flags = {}) const {
    folder.write("askew.toml", "version = 1\nexclude = 'refs'");
    folder.write("refs/same.html", box());
    folder.write("refs/near.html", box("background: #008200"));
    folder.write("refs/other.html", box("background: red"));
    folder.write("test.html", box("", head));
    return test(std::move(flags));
  }

  static std::string match(const std::string& name) {
    return "<link rel=match href=refs/" + name + ".html>";
  }
  static std::string mismatch(const std::string& name) {
    return "<link rel=mismatch href=refs/" + name + ".html>";
  }
  static std::string fuzzy(const std::string& content) {
    return "<meta name=fuzzy content='" + content + "'>";
  }
};

TEST_F(Reftests, NeedOneMatchAndEveryMismatch) {
  const std::pair<std::string, int> cases[] = {
      {match("same"), 0},
      {match("near"), 1},
      {match("other") + match("same"), 0},
      {match("same") + match("other"), 0},
      {match("near") + match("other"), 1},
      {mismatch("near") + mismatch("other"), 0},
      {mismatch("other") + mismatch("same"), 1},
      {match("same") + mismatch("same"), 1},
      {match("gone"), 2},
  };
  for (const auto& [head, exit_code] : cases) EXPECT_THAT(judge(head), Ends(exit_code, "")) << head;
}

TEST_F(Reftests, FuzzinessIsARangeForEachMeasure) {
  const std::pair<std::string, int> cases[] = {
      {fuzzy("maxDifference=0-2;totalPixels=0-200"), 0},
      {fuzzy("totalPixels=200; maxDifference=2"), 0},
      {fuzzy("0-1;0-200"), 1},
      {fuzzy("0-2;0-199"), 1},
      {fuzzy("3-9;0-200"), 1},
      {fuzzy("refs/near.html:2;200") + fuzzy("0;0"), 0},
      {fuzzy("refs/other.html:2;200"), 1},
      {fuzzy("a little"), 2},
  };
  for (const auto& [head, exit_code] : cases) {
    EXPECT_THAT(judge(match("near") + head), Ends(exit_code, "")) << head;
  }
}

TEST_F(Reftests, AChainHoldsOnlyIfEveryLinkDoes) {
  folder.write("refs/to-same.html", box("", "<link rel=match href=same.html>"));
  folder.write("refs/to-other.html", box("", "<link rel=match href=other.html>"));
  folder.write("refs/back.html", box("", "<link rel=match href=../test.html>"));
  EXPECT_THAT(judge(match("to-same")), Ends(0, "1 passed"));
  EXPECT_THAT(judge(match("to-other")), Ends(1, "refs/to-other.html should match other.html"));
  EXPECT_THAT(judge(match("to-other") + match("same")), Ends(0, "1 passed"));
  EXPECT_THAT(judge(match("back")), Ends(0, "1 passed"));
}

TEST_F(Reftests, ViewportSizeAppliesToBothPages) {
  const auto size = [](const std::string& text) {
    return "<meta name=viewport-size content=" + text + ">";
  };
  // The boxes start at 8,8.
  EXPECT_THAT(judge(match("other") + size("8x8")), Ends(0, "1 passed"));
  EXPECT_THAT(judge(match("other") + size("10x9")), Ends(1, "2 pixels differ"));
  EXPECT_THAT(judge(match("other") + size("wide")),
              Ends(2, "test.html:2: viewport-size: expected"));
}

TEST_F(Reftests, ReferencesAreNotCasesAndUpdateExcusesNothing) {
  folder.write("ref.html", box("background: red"));
  folder.write("test.html", box("", "<link rel=match href=ref.html>"));
  EXPECT_THAT(test({"--update"}), Ends(1, "0 passed, 1 failed\n"));
  EXPECT_FALSE(has_baseline(""));
}

TEST_F(Reftests, OneThatNeedsAScriptIsSkipped) {
  const std::string scripted = match("other") + "<script>run()</script>";
  EXPECT_THAT(judge(scripted), Ends(2, "no tests ran"));
  folder.write("plain.html", box("", match("same")));
  EXPECT_THAT(judge(scripted),
              Ends(0, "skipped test.html: it needs a script\n1 passed, 1 skipped"));
  EXPECT_THAT(judge(scripted, {"--strict"}), Ends(2, "1 error"));
}

TEST_F(Reftests, AReferenceIsReadOnlyWithinTheRoot) {
  folder.write("ref.html", box());
  folder.write("site/test.html", box("", "<link rel=match href=../ref.html>"));
  EXPECT_THAT(test({"--root", folder / "site"}), Ends(2, "outside the root"));
}

// The project's own pages.
TEST(OwnSuites, ReftestsPass) {
  EXPECT_THAT(testing::run_askew({"test", testing::source_path("tests/reftests")}),
              Ends(0, " passed\n"));
}

// askew drew these baselines itself, so they catch a change but do not show that it is right.
TEST(OwnSuites, DemosLookAsTheyDid) {
  EXPECT_THAT(testing::run_askew({"test", testing::source_path("pages/demos"), "--strict"}),
              Ends(0, " passed\n"));
}

}  // namespace
}  // namespace askew::browser
