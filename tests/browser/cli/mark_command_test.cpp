#include <gmock/gmock.h>

#include "tests/support/test_files.h"

namespace askew::browser {
namespace {

using ::testing::HasSubstr;
using testing::run_askew;

std::string page_with(const std::string& start, const std::string& answer = "translate: 30px") {
  return "<style data-task>p { " + start +
         " }</style><p>x<style type=askew/answer data-judge=p>p { " + answer + " }</style>";
}

TEST(Mark, JudgesAFolderByTheTeachersOwnAnswer) {
  const testing::TemporaryFolder folder;
  const std::string task = folder.write("task.html", page_with(""));
  const std::string right =
      folder.write("answers/a.html", page_with("transform: translateX(30px)"));
  const std::string wrong =
      folder.write("answers/b.html", page_with("translate: 90px", "translate: 90px"));
  const testing::RunResult result = run_askew({"mark", task, folder / "answers"});
  EXPECT_EQ(result.out,
            "pass  " + right + "\nFAIL  " + wrong +
                ": p has the right shape, but belongs further to the left.\n1 of 2 passed\n");
  EXPECT_EQ(result.exit_code, 1);
  EXPECT_EQ(run_askew({"mark", task, right, "--json"}).exit_code, 0);
}

TEST(Mark, RefusesAFileThatSetsNoTask) {
  const testing::TemporaryFolder folder;
  const std::string page = folder.write("page.html", "<p>");
  const testing::RunResult result = run_askew({"mark", page, page});
  EXPECT_THAT(result.err, HasSubstr("page.html: this is no task"));
  EXPECT_EQ(result.exit_code, 2);
}

}  // namespace
}  // namespace askew::browser
