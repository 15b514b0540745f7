#include <algorithm>

#include "browser/output/png_file.h"
#include "tests/browser/regression/suite_fixture.h"

namespace askew::browser {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;
using testing::run_askew;
using Trust = SuiteFixture;

const std::string kRemoteSheet = "<link rel=stylesheet href='https://cdn.invalid/v1/a b.css?x=1'>";

std::string floated(const std::string& shape) {
  return "<div style='float: left; width: 9px; height: 9px; shape-outside: " + shape + "'></div>";
}

TEST_F(Trust, EqualPixelsDoNotPassWhenWhatAskewCannotSeeHasChanged) {
  const std::pair<std::string, std::string> edits[] = {
      {kRemoteSheet, "only now: remote: https://cdn.invalid/v1/a b.css?x=1"},
      {"<link rel=stylesheet href=css/gone.css>", "only now: missing: css/gone.css"},
      {floated("circle(50%)"), "only now: unsupported: shape-outside: circle(50%)"},
  };
  for (const auto& [addition, message] : edits) {
    folder.write("a.html", box());
    test({"--update"});
    folder.write("a.html", box() + addition);
    EXPECT_THAT(test(), Ends(1, message));
    EXPECT_THAT(test({"--json", "--allow", "remote,missing,unsupported"}),
                Ends(1, R"("status": "unverified")"));
    EXPECT_THAT(test({"--update"}), Ends(0, "1 updated"));
    folder.write("a.html", "\n\n" + box() + addition);
    EXPECT_THAT(test(), Ends(0, "1 passed")) << "Only its line has changed.";
  }
  folder.write("a.html", box() + floated("circle(10%)"));
  EXPECT_THAT(test(), Ends(1, "only in the baseline: unsupported: shape-outside: circle(50%)"));
}

TEST_F(Trust, BaselinesDoNotDependOnWhereTheFolderIs) {
  const std::string page =
      box("", "<link rel=stylesheet href=/gone.css><link rel=stylesheet href=a.css>");
  for (const std::string site : {"one", "deeper/two"}) {
    folder.write(site + "/a.html", page);
    folder.write(site + "/a.css", "div { opacity: 0.5 }");
    run_askew({"test", folder / site, "--update"});
  }
  EXPECT_TRUE(read_file(folder / "one/__screenshots__/a.png") ==
              read_file(folder / "deeper/two/__screenshots__/a.png"));
}

TEST_F(Trust, ARunPrintsEachWarningOnceAndAllowMakesStrictUsable) {
  for (const char* name : {"a.html", "b.html", "c.html"}) {
    folder.write(name, box("", "<script></script>"));
  }
  const std::string once =
      "askew: warning: " + folder / "a.html" + ":2: scripts are not run (on 3 pages)\n";
  EXPECT_EQ(test({"--update"}).err, once);
  EXPECT_EQ(run_askew({"shot", folder / "a.html", folder / "b.html", folder / "c.html", "-o",
                       folder / "out/"})
                .err,
            once);
  EXPECT_THAT(test({"--strict", "--allow", "remote"}), Ends(2, "3 errors"));
  EXPECT_THAT(test({"--strict", "--allow", "script"}), Ends(0, "3 passed"));
  EXPECT_THAT(test({"--allow", "scripts"}),
              Ends(2, "--allow: expected one of unsupported, missing"));
  folder.write("askew.toml", "version = 1\nallow = ['script']");
  EXPECT_EQ(test({"--strict"}).exit_code, 0);
}

TEST_F(Trust, CheckGivesAVerdictAndTheUrlsThatAreStillWanted) {
  const std::string plain = folder.write("plain.html", box("colour: red"));
  folder.write("remote.html", box("", kRemoteSheet));
  EXPECT_THAT(run_askew({"check", plain}), Ends(0, "trusted on 1 of 1 page"));
  EXPECT_THAT(run_askew({"check", folder.path()}), Ends(1, "remote.html: 1 remote\n"));
  EXPECT_THAT(run_askew({"check", folder.path(), "--json"}), Ends(1, R"("kind": "remote")"));
  EXPECT_EQ(run_askew({"check", folder.path(), "--allow", "remote"}).exit_code, 0);
  EXPECT_THAT(run_askew({"check", folder / "gone.html"}), Ends(2, "gone.html: cannot read"));

  const std::vector<std::string> list{"check", folder.path(), "--mirror", folder / "mirror",
                                      "--urls"};
  folder.write("mirror/other.invalid/index.html", "");
  EXPECT_EQ(run_askew(list).out, "https://cdn.invalid/v1/a%20b.css?x=1\n");
  folder.write("mirror/cdn.invalid/v1/a b.css?x=1",
               "div { background: url(../img/b.png) !important }");
  EXPECT_EQ(run_askew(list).out, "https://cdn.invalid/img/b.png\n");
  EXPECT_THAT(test({"--update", "--mirror", folder / "mirror"}), Ends(0, "2 updated"));
}

using FirstRun = SuiteFixture;

TEST_F(FirstRun, InitTestsWholeHtmlPagesAtTwoWidths) {
  folder.write("a.html", "<!doctype html><body style='margin: 0; height: 1000px'>");
  folder.write("icons/b.svg", "<svg xmlns='http://www.w3.org/2000/svg'/>");
  EXPECT_THAT(test(), Ends(1, "a.html is longer than its picture"));
  EXPECT_THAT(run_askew({"init", folder.path()}), Ends(0, "for 1 page"));
  EXPECT_THAT(run_askew({"init", folder.path()}), Ends(2, "exists already"));
  const auto result = test({"--update"});
  EXPECT_THAT(result, Ends(0, "2 updated"));
  EXPECT_EQ(result.err, "");
  EXPECT_EQ(picture("a.png").width, 1280);
  EXPECT_EQ(picture("a@phone.png").width, 390);
  EXPECT_EQ(picture("a@phone.png").height, 1000);
}

TEST_F(FirstRun, RootedUrlsAreLookedForInTheFolderAndAMissingSheetIsRefused) {
  folder.write("sub/a.html", "<link rel=stylesheet href=/style.css>");
  run_askew({"init", folder.path()});
  EXPECT_THAT(test({"--update"}), Ends(2, "unless you give --allow missing"));
  EXPECT_FALSE(has_baseline("sub"));
  EXPECT_THAT(test({"--update", "--allow", "missing"}), Ends(0, "2 updated"));
  folder.write("style.css", "html { background: blue }");
  EXPECT_THAT(test({"--update", "--strict"}), Ends(0, "2 updated"));
  EXPECT_EQ(picture("sub/a.png").row(0)[0], 0xFF0000FF);
}

TEST_F(FirstRun, SettingsAndBaselinesCanLiveOutsideTheBuiltFolder) {
  folder.write("built/a.html", box());
  folder.write("built/b.html", box());
  const std::string config = folder / "tests/askew.toml";
  run_askew({"init", folder / "built", "--config", config});
  EXPECT_THAT(run_askew({"test", folder / "built", "--config", config, "--update"}),
              Ends(0, "4 updated"));
  EXPECT_EQ(access((folder / "tests/__screenshots__/a@phone.png").c_str(), F_OK), 0);
  EXPECT_NE(access((folder / "built/__screenshots__").c_str(), F_OK), 0);

  const std::vector<std::string> elsewhere{"test",           folder / "built", "--baselines",
                                           folder / "shots", "--update",       "--prune"};
  folder.write("shots/photo.png", encode_png({1, 1}));
  EXPECT_THAT(run_askew(elsewhere), Ends(0, "2 updated"));
  unlink((folder / "built/b.html").c_str());
  EXPECT_THAT(run_askew(elsewhere), Ends(0, "pruned  " + folder / "shots/b.png\n1 passed"));
  EXPECT_EQ(access((folder / "shots/photo.png").c_str(), F_OK), 0) << "askew did not draw it.";
  EXPECT_THAT(test({"--config", folder / "gone.toml"}), Ends(2, "gone.toml: cannot read"));
}

TEST_F(FirstRun, APageMayBeTallerThanACairoSurface) {
  folder.write("askew.toml", "version = 2\nsize = '4x10'\nfull-page = true");
  const auto page = [](const std::string& color) {
    return "<!doctype html><body style='margin: 0'><div style='height: 39999px; background: "
           "red'></div>"
           "<div style='height: 1px; background: " +
           color + "'></div>";
  };
  folder.write("a.html", page("blue"));
  test({"--update"});
  dom::Bitmap expected(4, 40'000, 0xFFFF0000);
  std::fill_n(expected.row(39'999), 4, 0xFF0000FF);
  EXPECT_TRUE(picture("a.png") == expected);
  folder.write("a.html", page("lime"));
  EXPECT_THAT(test(), Ends(1, "within 4x1 at 0,39999"));
}

TEST_F(FirstRun, AGitLfsPointerIsNamedAsOne) {
  const std::string pointer = "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n";
  const std::string page = folder.write("a.html", "<img src=b.png>");
  folder.write("b.png", pointer);
  folder.write("__screenshots__/a.png", pointer);
  EXPECT_THAT(test(), Ends(2, "a.png: it is a Git LFS pointer"));
  EXPECT_THAT(run_askew({"check", page}), Ends(1, "b.png: it is a Git LFS pointer"));
}

// askew 0.1.0 (commit 7f640a2) drew these baselines, from pages with no text.
TEST(OlderSuites, TheFirstReleasesBaselinesAndSettingsPass) {
  const auto result =
      run_askew({"test", testing::source_path("tests/browser/regression/first-release")});
  EXPECT_THAT(result, Ends(0, "\n6 passed\n"));
  EXPECT_THAT(result.out, Not(HasSubstr("stale")));
}

}  // namespace
}  // namespace askew::browser
