#include <spawn.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include <csignal>
#include <map>

#include "base/text.h"
#include "browser/output/png_file.h"
#include "tests/browser/regression/suite_fixture.h"

namespace askew::browser {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;
using Baselines = SuiteFixture;

ino_t inode_of(const std::string& path) {
  struct stat status {};
  stat(path.c_str(), &status);
  return status.st_ino;
}

dom::Bitmap shot_of(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), {"shot", "-o", "-"});
  return dom::decode_bitmap(testing::run_askew(arguments).out, "the shot");
}

TEST_F(Baselines, OnlyUpdateWritesThem) {
  folder.write("sub/a.html", box());
  EXPECT_THAT(test(), Ends(1, "there is no __screenshots__/sub/a.png"));
  EXPECT_FALSE(has_baseline("sub"));
  EXPECT_THAT(test({"--update"}), Ends(0, "1 updated"));
  EXPECT_THAT(test(), Ends(0, "ok      sub/a.html\n1 passed\n"));
  EXPECT_TRUE(picture("sub/a.png") == shot_of({folder / "sub/a.html"}));
}

TEST_F(Baselines, UpdateLeavesUnchangedFilesAloneAndMendsDamagedOnes) {
  for (const char* name : {"same.html", "changed.html", "damaged.html"}) folder.write(name, box());
  test({"--update"});
  const ino_t same = inode_of(baseline("same.png"));
  folder.write("changed.html", box("background: red"));
  write_file(baseline("damaged.png"), "not a picture");
  EXPECT_THAT(test(), Ends(2, "1 passed, 1 failed, 1 error"));
  EXPECT_THAT(test({"--update"}), Ends(0, "1 passed, 2 updated"));
  EXPECT_EQ(inode_of(baseline("same.png")), same);
}

TEST_F(Baselines, AFailureNamesTheElementAndToleranceMustBeAskedFor) {
  folder.write("a.html", box());
  test({"--update"});
  folder.write("a.html", box("background: #008100; pointer-events: none"));
  EXPECT_THAT(test(), Ends(1, "200 pixels differ by up to 1, within 20x10 at 8,8"));
  EXPECT_THAT(test(), Ends(1, "under the changed pixels: div#box (line 3)\n"));
  EXPECT_EQ(test({"--color-tolerance", "1"}).exit_code, 0);
  EXPECT_EQ(test({"--max-differing-pixels", "199"}).exit_code, 1);
  EXPECT_EQ(test({"--max-differing-pixels", "200"}).exit_code, 0);
}

TEST_F(Baselines, AFailureTellsOfAChangeOfSizeOrFonts) {
  folder.write("a.html", "Text");
  folder.write("__screenshots__/a.png", encode_png({10, 10}, {{"Fonts", "Gone Sans"}}));
  EXPECT_THAT(test(), Ends(1, "the size changed from 10x10 to 800x600"));
  EXPECT_THAT(test(), Ends(1, "the fonts changed: no longer used: Gone Sans"));
}

TEST_F(Baselines, StaleOnesAreListedAndPrunedWhateverTheFilter) {
  for (const char* name : {"a.html", "b.html", "old/c.html"}) folder.write(name, box());
  test({"--update"});
  unlink((folder / "old/c.html").c_str());
  EXPECT_THAT(test(), Ends(0, "stale   __screenshots__/old/c.png"));
  EXPECT_THAT(test({"--prune", "--filter", "a.h*"}),
              Ends(0, "pruned  __screenshots__/old/c.png\n1 passed"));
  EXPECT_FALSE(has_baseline("old"));
  EXPECT_TRUE(has_baseline("b.png"));
}

TEST_F(Baselines, FindingNoTestsIsAnError) {
  EXPECT_THAT(test(), Ends(2, "no tests found"));
  folder.write("a.html", box());
  EXPECT_THAT(test({"--filter", "b"}), Ends(2, "no tests found"));
  EXPECT_THAT(testing::run_askew({"test", folder / "gone"}), Ends(2, "gone: cannot list"));
}

TEST_F(Baselines, ABadPageFailsAloneAndTheRunGoesOn) {
  folder.write("a.xhtml", "<html>\n<p></html>");
  folder.write("b.html", box());
  EXPECT_THAT(test({"--update"}), Ends(2, "a.xhtml:2: malformed XML"));
  EXPECT_TRUE(has_baseline("b.png"));
}

TEST_F(Baselines, APageThatTakesTooLongIsAnError) {
  std::string long_page;
  for (int i = 0; i < 100'000; ++i) long_page += "<p>Words";
  folder.write("a.html", long_page);
  EXPECT_THAT(test({"--timeout", "1ms"}), Ends(2, "a.html: it timed out after 0.001s"));
}

TEST_F(Baselines, ShardsCoverEachCaseOnce) {
  for (int i = 0; i < 7; ++i) folder.write(std::to_string(i) + ".html", box());
  std::map<std::string, int> runs;
  for (const char* shard : {"1/3", "2/3", "3/3"}) {
    const auto result = test({"--update", "--shard", shard, "--jobs", "2"});
    for (const std::string_view word : split_at_spaces(result.out)) {
      if (word.find(".html") != word.npos) ++runs[std::string(word)];
    }
  }
  EXPECT_EQ(runs.size(), 7);
  EXPECT_THAT(runs, ::testing::Each(::testing::Pair(::testing::_, 1)));
  EXPECT_THAT(test({"--shard", "9/9"}), Ends(0, "0 passed"));
}

TEST_F(Baselines, ARunKilledWhileUpdatingLeavesEveryOneWhole) {
  constexpr int kPages = 60;
  const std::string old_picture = encode_png({1, 1});
  for (int i = 0; i < kPages; ++i) {
    folder.write(std::to_string(i) + ".html", box());
    folder.write("__screenshots__/" + std::to_string(i) + ".png", old_picture);
  }
  const dom::Bitmap new_picture = shot_of({folder / "0.html"});

  const std::string program = testing::askew_program();
  const char* const arguments[] = {"askew", "test", folder.path().c_str(), "--update", nullptr};
  pid_t run = 0;
  ASSERT_EQ(
      posix_spawn(&run, program.c_str(), nullptr, nullptr, const_cast<char**>(arguments), environ),
      0);
  while (read_file(baseline("0.png")) == old_picture) ASSERT_EQ(waitpid(run, nullptr, WNOHANG), 0);
  kill(run, SIGKILL);
  waitpid(run, nullptr, 0);

  for (int i = 0; i < kPages; ++i) {
    const std::string name = std::to_string(i) + ".png";
    EXPECT_TRUE(read_file(baseline(name)) == old_picture || picture(name) == new_picture) << i;
  }
  EXPECT_THAT(test().out, Not(HasSubstr("stale")));
}

using Config = SuiteFixture;

TEST_F(Config, AddsStatesTolerancesAndExcludes) {
  folder.write("a.html", box("transition: translate 1s linear",
                             "<style>#box:hover { translate: 10px }</style>"));
  folder.write("b.html", box());
  folder.write("drafts/c.html", box());
  folder.write("askew.toml", R"(version = 1
    exclude = ["drafts"]
    size = "60x30"
    [[state]]
    name = "hover"
    pages = ["**/a.html"]
    hover = "#box"
    times = ["0s", "500ms"]
    scale = 2
    [[state]]
    name = "default"
    pages = "b.html"
    masks = ["#box", ".absent"]
    max-differing-pixels = 10)");
  EXPECT_THAT(test({"--update"}), Ends(0, "4 updated"));
  EXPECT_TRUE(picture("a@hover@500ms.png") ==
              shot_of({folder / "a.html", "--size", "60x30", "--scale", "2", "--hover", "#box",
                       "--time", "0.5s"}));
  folder.write("b.html", box("background: red; width: 21px"));
  EXPECT_THAT(test(), Ends(0, "4 passed"));
  EXPECT_THAT(test({"--max-differing-pixels", "0"}), Ends(1, "b.html: 10 pixels differ"));
}

TEST_F(Config, EveryMistakeIsAnErrorWithItsLine) {
  folder.write("a.html", box());
  const std::pair<const char*, const char*> cases[] = {
      {"size = '1x1'", ":1: start the file with 'version = 1'"},
      {"version = 3", ":1: version: this askew reads only versions 1 and 2"},
      {"version = 1\n\nexlude = []", ":3: unknown key 'exlude': did you mean 'exclude'?"},
      {"version = 1\n[[state]]\nname = 'a'\nhovr = 'p'", ":4: unknown key 'hovr'"},
      {"version = 1\n[[state]]\nexclude = []", ":3: unknown key 'exclude' here"},
      {"version = 1\n[state]", ":2: state: expected tables that start with [[state]]"},
      {"version = 1\n[[state]]", ":2: this [[state]] needs a name"},
      {"version = 1\n[[state]]\nname = '../a'", ":3: name: expected a name without"},
      {"version = 1\n[[state]]\nname = ''", ":3: name: expected a name, but the text is empty"},
      {"version = 1\n[[state]]\nname = 'a'\npages = 'b*'", ":2: no page matches 'b*'"},
      {"version = 1\n[[state]]\nname = 'a'\n[[state]]\nname = 'a'", ":4: two cases would share"},
      {"version = 1\ntimes = ['5']", ":2: times: expected a time"},
      {"version = 1\nscale = 'big'", ":2: scale: expected a number"},
      {"version = 2\nallow = ['typo']", ":2: allow: expected one of unsupported"},
      {"version = 2\nadd-class = 'on'", ":2: add-class: expected selectors with names"},
      {"version = 2\n[[state]]\nname = 'a'\neach = 'p'\nelement = 'p'", ":2: give each or element"},
      {"version = 1\nsize = ", ":2: "},
      {"version = 1\nhover = '.caf\xE9'", ": it is not valid UTF-8"},
  };
  for (const auto& [text, message] : cases) {
    folder.write("askew.toml", text);
    EXPECT_THAT(test(), Ends(2, std::string("askew.toml") + message));
  }
}

}  // namespace
}  // namespace askew::browser
