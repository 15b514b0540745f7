#include <gmock/gmock.h>
#include <unicode/uvernum.h>

#include <filesystem>

#include "tests/support/test_files.h"

namespace askew::testing {
namespace {

namespace fs = std::filesystem;
using ::testing::HasSubstr;
using ::testing::MatchesRegex;
using ::testing::Not;
using ::testing::StartsWith;

class ScoreWpt : public ::testing::Test {
 protected:
  ScoreWpt() { checkout.write("css/reference/green.html", "<body bgcolor=green>"); }

  void add_test(const std::string& path, const std::string& markup) {
    checkout.write(path, "<link rel=match href=/css/reference/green.html>" + markup);
  }

  RunResult score(std::vector<std::string> arguments = {}) {
    arguments.insert(arguments.begin(), {source_path("scripts/score-wpt"), checkout.path(),
                                         "--askew", askew_program()});
    return run(arguments);
  }

  const TemporaryFolder checkout;
};

TEST_F(ScoreWpt, ScoresEachModuleAndLeavesOutWhatNeedsAScript) {
  add_test("css/one/right.html", "<body style='background: green'>");
  add_test("css/one/wrong.html", "<body style='background: red'>");
  add_test("css/two/right.html", "<body style='background: #008000'>");
  add_test("css/two/scripted.html", "<script>go()</script>");
  checkout.write("css/three/README.md", "No tests yet.");
  const RunResult result = score();
  EXPECT_EQ(result.exit_code, 0);
  EXPECT_EQ(result.err, "");
  EXPECT_THAT(result.out, MatchesRegex("css/one +1/2 +50.0%  0 skipped\n"
                                       "css/two +1/1 +100.0%  1 skipped\n"
                                       "all +2/3 +66.7%  1 skipped\n"));
}

TEST_F(ScoreWpt, CountsOnlyTestsForTheScreenAndListsThoseThatFail) {
  for (const std::string name : {"test", "a-manual", "b-print", "c-ref", "reference/d"}) {
    add_test("css/one/" + name + ".html", "<body style='background: red'>");
  }
  checkout.write("css/one/no-reftest.html", "<p>Text");
  checkout.write("css/one/lost.html", "<link rel=match href=nowhere.html>");
  EXPECT_THAT(score({"css/one/", "--failures"}).out, MatchesRegex("css/one +0/2 [^\n]*\n"
                                                                  "  error: css/one/lost.html\n"
                                                                  "  different: css/one/test.html\n"
                                                                  "all +0/2 [^\n]*\n"));
}

TEST_F(ScoreWpt, GivesNoScoreIfAModuleIsMisspelt) {
  add_test("css/one/right.html", "<body style='background: green'>");
  const RunResult result = score({"css/one", "css/tow"});
  EXPECT_EQ(result.exit_code, 2);
  EXPECT_EQ(result.out, "");
  EXPECT_THAT(result.err, HasSubstr("css/tow: there is no such folder"));
}

class CompareWithChromium : public ::testing::Test {
 protected:
  static std::string square(int left, const std::string& color) {
    return "<div style='position: absolute; top: 20px; width: 50px; height: 50px; left: " +
           std::to_string(left) + "px; background: " + color + "'></div>";
  }

  RunResult compare(std::vector<std::string> arguments = {}) {
    arguments.insert(arguments.begin(),
                     {source_path("scripts/compare-with-chromium"), folder / "site", "--size",
                      "200x100", "--askew", askew_program()});
    return run(arguments);
  }

  // With a browser that shows `markup`, whatever page it is asked for.
  RunResult compare_with_picture_of(const std::string& markup) {
    const std::string picture = folder / "picture.png";
    EXPECT_EQ(run_askew({"shot", "-", "--size", "200x100", "-o", picture}, markup).exit_code, 0);
    return compare({"--chromium", source_path("tests/install/stand-in-chromium"),
                    "--chromium-flag=--picture=" + picture});
  }

  const TemporaryFolder folder;
};

TEST_F(CompareWithChromium, AllowsAShiftOfOnePixelAnd24Levels) {
  folder.write("site/page.html", square(20, "rgb(100 0 0)"));
  for (const std::string& markup : {square(21, "rgb(100 0 0)"), square(20, "rgb(124 0 0)")}) {
    const RunResult result = compare_with_picture_of(markup);
    EXPECT_EQ(result.exit_code, 0) << result.err;
    EXPECT_THAT(result.out, StartsWith("alike   page.html: 0.000%"));
  }
}

TEST_F(CompareWithChromium, FindsAnythingMore) {
  folder.write("site/page.html", square(20, "rgb(100 0 0)"));
  for (const std::string& markup : {square(23, "rgb(100 0 0)"), square(20, "rgb(125 0 0)")}) {
    const RunResult result = compare_with_picture_of(markup);
    EXPECT_EQ(result.exit_code, 1) << result.err;
    EXPECT_THAT(result.out, MatchesRegex("unlike  page.html: .*\n0 of 1 pages .*"));
  }
}

TEST_F(CompareWithChromium, SaysWhyTheBrowserEnded) {
  folder.write("site/page.html", "");
  const std::string browser = folder.write("browser", "#!/bin/sh\necho Out of order >&2");
  fs::permissions(browser, fs::perms::owner_all);
  const RunResult result = compare({"--chromium", browser});
  EXPECT_EQ(result.exit_code, 2);
  EXPECT_THAT(result.err, HasSubstr("Chromium ended:\nOut of order"));
}

TEST_F(CompareWithChromium, TheRealBrowserGetsThePageThatAskewGets) {
  const std::string sliding =
      "<style>@keyframes slide { to { translate: 100px } } div { animation: slide 100s ";
  folder.write("site/finite.html", sliding + "forwards }</style>" + square(20, "red"));
  folder.write("site/endless.html", sliding + "-50s infinite }</style>" + square(20, "red"));
  folder.write("site/script.html", square(20, "red") + "<script>document.body.remove()</script>");
  folder.write("site/in utf-8/é #1.html", "<h1>ééé</h1>");
  const RunResult result = compare();
  if (result.err.find("found no Chromium") != std::string::npos) GTEST_SKIP() << result.err;
  EXPECT_THAT(result.out, HasSubstr("4 of 4 pages")) << result.err;
}

// Runs a copy of scripts/setup on a make-believe system, whose commands only say what was asked.
class SetupScript : public ::testing::Test {
 protected:
  SetupScript() {
    fs::create_directory(folder / "scripts");
    fs::copy(source_path("scripts/setup"), folder / "scripts/setup");
    add_command("cmake", "echo cmake");
    add_command("sudo", R"(exec "$@")");
    for (const std::string name : {"bash", "dirname", "env", "grep"}) {
      add_command(name, "exec /usr/bin/" + name + R"( "$@")");
    }
  }

  void add_command(const std::string& name, const std::string& body) {
    fs::permissions(folder.write("bin/" + name, "#!/bin/sh\n" + body), fs::perms::owner_all);
  }

  void add_apt_without(const std::string& package) {
    add_command("apt-get", R"(echo "apt-get $* ")");
    add_command("apt-cache", "[ $2 = " + package + " ] || echo '  Candidate: 1.0'");
  }

  RunResult set_up(const std::string& job) {
    return run({"env", "PATH=" + folder / "bin", folder / "scripts/setup", job});
  }

  const TemporaryFolder folder;
};

TEST_F(SetupScript, PrefersTheNewClangTidyEvenIfAnotherIsInstalled) {
  add_apt_without("nothing");
  add_command("dpkg-query", "[ $3 != clang-tidy-22 ] && echo installed");
  EXPECT_THAT(set_up("lint").err, HasSubstr("--no-install-recommends clang-tidy-22 \n"));
}

TEST_F(SetupScript, TakesTheDefaultClangTidyWhereAptLacksTheNewOne) {
  add_apt_without("clang-tidy-22");
  const RunResult result = set_up("lint");
  EXPECT_EQ(result.exit_code, 0);
  EXPECT_THAT(result.err, HasSubstr(" clang-tidy "));
  EXPECT_THAT(result.err, Not(HasSubstr("clang-tidy-22")));
}

TEST_F(SetupScript, NamesWhatAptLacksAndInstallsNothing) {
  add_apt_without("libspng-dev");
  const RunResult result = set_up("test");
  EXPECT_EQ(result.exit_code, 1);
  EXPECT_THAT(result.err, HasSubstr("does not offer libspng-dev on"));
  EXPECT_THAT(result.err, Not(HasSubstr("apt-get install")));
}

TEST_F(SetupScript, ListsThePackagesAndGoesOnWithoutApt) {
  const RunResult result = set_up("test");
  EXPECT_EQ(result.exit_code, 0);
  EXPECT_THAT(result.err, MatchesRegex(".*no apt.*\n  libcairo2-dev\n.*\n  xvfb\n.*\ncmake\n"));
}

TEST_F(SetupScript, RejectsAnUnknownJob) { EXPECT_EQ(set_up("tests").exit_code, 2); }

RunResult check_icu_calls(const std::string& program) {
  return run({"env", "--chdir", source_path("packaging/portable"), "python3", "-B", "-c",
              "import icu_data as i, sys; i.check_calls(i.Path(sys.argv[1]), sys.argv[2])", program,
              U_ICU_VERSION_SHORT});
}

TEST(Archive, KeepsTheDataOfEveryIcuFunctionThatAskewCalls) {
  const RunResult result = check_icu_calls(askew_program());
  EXPECT_EQ(result.exit_code, 0) << result.err;
  // This tool of ICU's converts between encodings.
  EXPECT_THAT(check_icu_calls("/usr/bin/uconv").err, HasSubstr("whose data the archive may lack"));
}

}  // namespace
}  // namespace askew::testing
