// Uses askew as a stranger would: installed, packaged, or fetched, and from outside the tree.
#include <gmock/gmock.h>

#include <filesystem>

#include "base/files.h"
#include "base/text.h"
#include "tests/support/test_files.h"

namespace askew::testing {
namespace {

namespace fs = std::filesystem;
using ::testing::HasSubstr;
using ::testing::Not;

::testing::AssertionResult succeeds(const std::vector<std::string>& command) {
  const RunResult result = run(command);
  if (result.exit_code == 0) return ::testing::AssertionSuccess();
  return ::testing::AssertionFailure() << result.out << result.err;
}

class Install : public ::testing::Test {
 protected:
  // Into one folder and then moved to another, so that nothing can depend on the prefix.
  void install() {
    ASSERT_TRUE(
        succeeds({ASKEW_CMAKE, "--install", ASKEW_BUILD_DIR, "--prefix", folder / "first"}));
    fs::rename(folder / "first", prefix);
  }

  void configure_example(std::vector<std::string> options) {
    fs::copy(source_path("examples/googletest"), folder / "example", fs::copy_options::recursive);
    options.insert(options.begin(), {ASKEW_CMAKE, "-G", "Ninja", "-S", folder / "example", "-B",
                                     build, "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON",
                                     std::string("-DCMAKE_CXX_COMPILER=") + ASKEW_COMPILER,
                                     std::string("-DCMAKE_CXX_FLAGS=") + ASKEW_COMPILER_FLAGS});
    ASSERT_TRUE(succeeds(options));
  }

  void build_and_run_example() {
    ASSERT_TRUE(succeeds({ASKEW_CMAKE, "--build", build, "--target", "card_tests"}));
    EXPECT_TRUE(succeeds({ASKEW_CMAKE, "-E", "chdir", folder / "example", build + "/card_tests"}));
  }

  // A new repository of the source as it is now, whether or not that is committed.
  void configure_example_from_git() {
    const std::string repository = folder / "askew.git";
    ASSERT_TRUE(succeeds({"git", "init", "--bare", "--initial-branch=main", repository}));
    const auto git = [&](std::vector<std::string> words) {
      words.insert(words.begin(),
                   {"git", "-C", source_path(""), "--git-dir", repository, "--work-tree", ".", "-c",
                    "user.name=test", "-c", "user.email=test@example.org"});
      return succeeds(words);
    };
    ASSERT_TRUE(git({"add", "--all"}));
    ASSERT_TRUE(git({"commit", "--no-gpg-sign", "--no-verify", "--message", "Snapshot"}));
    configure_example({"-DASKEW_GIT_URL=file://" + repository});
  }

  const TemporaryFolder folder;
  const std::string prefix = folder / "moved prefix";
  const std::string build = folder / "build";
};

TEST_F(Install, TheProgramRunsAndFindsItsOwnLessons) {
  ASSERT_NO_FATAL_FAILURE(install());
  const std::string program = prefix + "/bin/askew";
  const std::string pages = fs::canonical(prefix + "/share/askew/pages");
  EXPECT_TRUE(succeeds({program, "shot", pages + "/index.html", "-o", folder / "index.png"}));
  EXPECT_EQ(run({program, "learn", "--path"}).out, pages + "/lessons/index.html\n");

  // The checkout is still there, and must not be used instead.
  fs::remove_all(pages);
  const RunResult result = run({program, "learn", "--path"});
  EXPECT_EQ(result.exit_code, 2);
  EXPECT_THAT(result.err, HasSubstr("missing from this installation"));
}

// docs/install.md builds with scripts/run, which makes only the targets that it names.
TEST_F(Install, TheRunScriptBuildsAllThatIsInstalled) {
  const std::string script = read_file(source_path("scripts/run"));
  const std::string_view options = std::string_view{script}.substr(script.find("--target"));
  std::vector<std::string> command{"ninja", "-C", ASKEW_BUILD_DIR, "-t", "commands"};
  for (const std::string_view target :
       split_at_spaces(options.substr(0, options.find("--parallel")))) {
    if (target != "--target") command.emplace_back(target);
  }
  const std::string commands = run(command).out;
  EXPECT_THAT(commands, HasSubstr("-o askew "));
  EXPECT_THAT(commands, HasSubstr("packaging/askew_write_manual "));
}

TEST_F(Install, FindPackageBuildsTheExample) {
  ASSERT_NO_FATAL_FAILURE(install());
  ASSERT_NO_FATAL_FAILURE(configure_example({"-DCMAKE_PREFIX_PATH=" + prefix}));
  build_and_run_example();
  EXPECT_THAT(read_file(build + "/build.ninja"), Not(HasSubstr(ASKEW_BUILD_DIR)));
}

TEST_F(Install, FetchContentGivesTheExampleOnlyThePublicHeader) {
  ASSERT_NO_FATAL_FAILURE(configure_example_from_git());
  const std::string commands = read_file(build + "/compile_commands.json");
  const std::size_t start = commands.rfind("\"command\"", commands.find("card_test.cpp"));
  const std::string command = commands.substr(start, commands.find('\n', start) - start);
  EXPECT_THAT(command, HasSubstr("askew-src/include "));
  EXPECT_THAT(command, Not(HasSubstr("askew-src ")));
  EXPECT_THAT(commands, Not(HasSubstr("-Werror")));
}

TEST_F(Install, FetchContentBuildsTheExample) {
  if (!ASKEW_TEST_FETCHED_BUILD) GTEST_SKIP() << "configure with -DASKEW_TEST_FETCHED_BUILD=ON";
  ASSERT_NO_FATAL_FAILURE(configure_example_from_git());
  build_and_run_example();
}

TEST_F(Install, ThePackageNamesWhatTheLinkerCannotSee) {
  const std::string config = ASKEW_BUILD_DIR "/CPackConfig.cmake";
  ASSERT_TRUE(succeeds({ASKEW_CPACK, "--config", config, "-B", folder.path(), "-D",
                        "CPACK_COMPONENTS_ALL=program"}));
  std::string package;
  for (const auto& entry : fs::directory_iterator(folder.path())) {
    if (entry.path().extension() == ".deb") package = entry.path();
  }
  const std::string depends = run({"dpkg-deb", "--field", package, "Depends"}).out;
  for (const char* name : {"libharfbuzz0b", "fonts-liberation", "fonts-dejavu-core"}) {
    EXPECT_THAT(depends, HasSubstr(name));
  }
  EXPECT_THAT(depends, Not(HasSubstr("libsdl2")));
  EXPECT_THAT(run({"dpkg-deb", "--field", package, "Recommends"}).out, HasSubstr("libsdl2-2.0-0"));
  const std::string files = run({"dpkg-deb", "--contents", package}).out;
  for (const char* path : {"usr/bin/askew", "man1/askew.1", "completions/askew", "askew.desktop",
                           "askew/pages/lessons/index.html", "licences/nlohmann-json3-dev"}) {
    EXPECT_THAT(files, HasSubstr(path));
  }
}

}  // namespace
}  // namespace askew::testing
