// Holds the man page and the completions to what `askew --help` prints.
#include <gmock/gmock.h>

#include <map>
#include <set>

#include "base/files.h"
#include "base/text.h"
#include "tests/support/test_files.h"

namespace askew::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::IsSupersetOf;
using Words = std::set<std::string>;

const std::string kGenerated = ASKEW_BUILD_DIR "/packaging/";

// What the entries under `heading` start with. Those of a help text are indented by two spaces.
std::vector<std::string> entries_under(const std::string& help, const std::string& heading) {
  std::vector<std::string> entries;
  const std::size_t start = help.find(heading + ":\n");
  const std::size_t end = help.find("\n\n", start);
  for (auto at = help.find("\n  ", start); at < end; at = help.find("\n  ", at + 1)) {
    const std::size_t word = at + 3;
    if (help[word] != ' ') {
      entries.push_back(help.substr(word, help.find_first_of(" \n", word) - word));
    }
  }
  return entries;
}

// Each command's options, but for --help.
std::map<std::string, Words> options_in_help() {
  std::map<std::string, Words> options;
  for (const std::string& command : entries_under(run_askew({"--help"}).out, "Commands")) {
    for (const std::string& names : entries_under(run_askew({command, "--help"}).out, "Options")) {
      if (names == "-h,--help") continue;
      for (const std::string_view name : split(names, ',')) options[command].emplace(name);
    }
  }
  EXPECT_THAT(options["shot"], IsSupersetOf({"-o", "--hover", "--time"}));
  return options;
}

// What bash offers for the last of `words`, which follow "askew".
Words bash_offers(const std::vector<std::string>& words) {
  std::vector<std::string> command{
      "bash", "-c",
      R"(source "$0"; COMP_WORDS=(askew "$@"); COMP_CWORD=$#; _askew; echo "${COMPREPLY[@]}")",
      kGenerated + "askew.bash"};
  command.insert(command.end(), words.begin(), words.end());
  const std::string output = run(command).out;
  const std::vector<std::string_view> offers = split_at_spaces(output);
  return {offers.begin(), offers.end()};
}

TEST(ManPage, ListsEveryOptionUnderItsCommand) {
  std::string page = read_file(kGenerated + "askew.1");
  std::erase(page, '\\');
  for (const auto& [command, options] : options_in_help()) {
    const std::size_t start = page.find(".SS askew " + command + " ");
    ASSERT_NE(start, std::string::npos) << command;
    const std::string section = page.substr(start, page.find("\n.S", start) - start);
    for (const std::string& option : options) EXPECT_THAT(section, HasSubstr("&" + option + "fR"));
  }
}

TEST(BashCompletion, OffersExactlyEachCommandsOptions) {
  for (const auto& [command, options] : options_in_help()) {
    EXPECT_TRUE(bash_offers({""}).contains(command)) << command;
    Words expected = options;
    expected.insert("--help");
    EXPECT_EQ(bash_offers({command, "-"}), expected) << command;
  }
}

TEST(BashCompletion, OffersFilesAndFoldersWhereTheyFit) {
  const TemporaryFolder folder;
  folder.write("site/index.html", "");
  folder.write("style.css", "");
  EXPECT_EQ(bash_offers({"shot", "--root", folder / "s"}), Words{folder / "site"});
  EXPECT_EQ(bash_offers({"shot", folder / "s"}), (Words{folder / "site", folder / "style.css"}));
  EXPECT_EQ(bash_offers({"shot", "--hover", folder / "s"}), Words{});
}

TEST(OtherCompletions, NameEveryOption) {
  const std::string zsh = read_file(kGenerated + "askew.zsh");
  const std::string fish = read_file(kGenerated + "askew.fish");
  for (const auto& [command, options] : options_in_help()) {
    for (const std::string& option : options) {
      EXPECT_THAT(zsh, HasSubstr(option + "["));
      const std::string spelling =
          option.starts_with("--") ? "-l " + option.substr(2) : "-s " + option.substr(1);
      EXPECT_THAT(fish, HasSubstr(command + "' " + spelling + " "));
    }
  }
}

}  // namespace
}  // namespace askew::testing
