#include <gmock/gmock.h>
#include <unistd.h>

#include <algorithm>

#include "base/files.h"
#include "browser/output/json.h"
#include "tests/support/test_files.h"

namespace askew::browser {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;
using testing::run_askew;

class CommandLine : public ::testing::Test {
 protected:
  testing::TemporaryFolder folder;
  std::string page = folder.write("page.html", "<p>Text");
  std::string output = folder / "out.png";
};

TEST_F(CommandLine, PrintsHelpAndItsVersion) {
  EXPECT_THAT(run_askew({"--version"}).out, ::testing::MatchesRegex("askew [0-9.]+\n"));
  EXPECT_THAT(run_askew({"--help"}).out, HasSubstr("shot"));
  const auto help = run_askew({"shot", "--help"});
  EXPECT_EQ(help.exit_code, 0);
  EXPECT_THAT(help.out, HasSubstr("--hover SELECTOR"));
  EXPECT_EQ(run_askew({"help", "shot"}).out, help.out);
}

TEST_F(CommandLine, EachMistakeGetsOneLineAndExitCodeTwo) {
  const auto shot = [&](std::vector<std::string> flags) {
    flags.insert(flags.begin(), {"shot", page, "-o", output});
    return flags;
  };
  const std::pair<std::vector<std::string>, std::string> cases[] = {
      {{"shoot", page}, "shoot: no such command"},
      {{"shot", page}, "--output is required"},
      {{"shot", folder / "gone.html", "-o", output}, "gone.html: cannot read"},
      {{"shot", folder.path(), "-o", output}, "directory"},
      {{"shot", folder.write("a.svg", "<svg>\n<"), "-o", output}, "a.svg:2: malformed XML"},
      {{"shot", page, "-o", folder / "no/folder.png"}, "folder.png: cannot write"},
      {{"shot", page, page, "-o", output}, "need a folder"},
      {{"diff", page, page}, "page.html: cannot decode"},
      {{"record", page, "-o", output, "--from", "2s", "--to", "1s"}, "--to is earlier"},
      {{"test", folder.path(), "--shard", "3/2"}, "--shard: expected"},
      {shot({"--hovr", "p"}), "unknown option --hovr"},
      {shot({"--size", "800"}), "--size: expected a size such as 800x600, not '800'"},
      {shot({"--size", "0x10"}), "--size: expected"},
      {shot({"--scale", "nan"}), "--scale: expected"},
      {shot({"--time", "250"}), "--time: expected a time such as 250ms"},
      {shot({"--time", "-1s"}), "--time: expected"},
      {shot({"--hover", ".nothing"}), ".nothing"},
      {shot({"--click", "p["}), "p["},
      {shot({"--mask", ".nothing"}), ".nothing"},
      {shot({"--element", "head"}), "'head' has no area"},
      {shot({"--element", "p", "--full-page"}), "not both"},
      {shot({"--root", folder / "gone"}), "gone: no such folder"},
      {shot({"--font-dir", folder / "gone"}), "gone: no such folder"},
      {shot({"--style", folder / "gone.css"}), "gone.css: cannot read"},
  };
  for (const auto& [arguments, message] : cases) {
    SCOPED_TRACE(message);
    const auto result = run_askew(arguments);
    EXPECT_EQ(result.exit_code, 2);
    EXPECT_THAT(result.err, HasSubstr(message));
    EXPECT_EQ(std::ranges::count(result.err, '\n'), 1) << result.err;
    EXPECT_NE(access(output.c_str(), F_OK), 0);
  }
}

TEST_F(CommandLine, WarningsCanBeHiddenOrMadeErrors) {
  folder.write("page.html", "<p>\n<img src=gone.png>");
  const auto strict = run_askew({"shot", page, "-o", output, "--strict"});
  EXPECT_EQ(strict.exit_code, 2);
  EXPECT_THAT(strict.err, HasSubstr("gone.png"));
  EXPECT_NE(access(output.c_str(), F_OK), 0);

  const auto plain = run_askew({"shot", page, "-o", output});
  EXPECT_EQ(plain.exit_code, 0);
  EXPECT_THAT(plain.err, HasSubstr("askew: warning: " + page + ":2: "));
  EXPECT_EQ(run_askew({"shot", page, "-o", output, "--quiet"}).err, "");
}

TEST_F(CommandLine, ControlCharactersFromAPageAreSpeltOut) {
  folder.write("page.html", "<img src='%1B[2J%C2%9B.png'>");
  const std::string messages = run_askew({"shot", page, "-o", output}).err;
  EXPECT_THAT(messages, HasSubstr("\\u001b[2J\\u009b.png"));
  EXPECT_THAT(messages, Not(HasSubstr("\x1B")));
}

TEST_F(CommandLine, AWriteThatRunsOutOfRoomLeavesTheOldFile) {
  folder.write("out.png", "old");
  const auto result = testing::run({"sh", "-c", "ulimit -f 1 && exec \"$@\"", "sh",
                                    testing::askew_program(), "shot", page, "-o", output});
  EXPECT_EQ(result.exit_code, 2);
  EXPECT_EQ(read_file(output), "old");
  EXPECT_EQ(testing::run({"ls", "-A", folder.path()}).out, "out.png\npage.html\n");
}

TEST(Json, KeepsOrderAndSurvivesAnyBytes) {
  const Json json =
      Json::object({{"z", Json::array({1, 2.5, true, Json()})}, {"a", "é\"\x1B\xFF"}});
  std::string text = json.dump();
  std::erase_if(text, [](char c) { return c == ' ' || c == '\n'; });
  EXPECT_EQ(text, R"({"z":[1,2.5,true,null],"a":"\u00e9\"\u001b\ufffd"})");
}

}  // namespace
}  // namespace askew::browser
