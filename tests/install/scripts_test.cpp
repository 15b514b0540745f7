#include <gmock/gmock.h>

#include "tests/support/test_files.h"

namespace askew::testing {
namespace {

TEST(ScoreWpt, ScoresEachModuleAndLeavesOutWhatNeedsAScript) {
  const TemporaryFolder checkout;
  const std::string link = "<link rel=match href=/css/reference/green.html>";
  checkout.write("css/reference/green.html", "<body bgcolor=green>");
  checkout.write("css/one/right.html", link + "<body style='background: green'>");
  checkout.write("css/one/wrong.html", link + "<body style='background: red'>");
  checkout.write("css/two/right.html", link + "<body style='background: #008000'>");
  checkout.write("css/two/scripted.html", link + "<script>go()</script>");
  const RunResult result =
      run({source_path("scripts/score-wpt"), checkout / "", "--askew", askew_program()});
  EXPECT_EQ(result.exit_code, 0) << result.err;
  EXPECT_THAT(result.out, ::testing::MatchesRegex("css/one +1/2 +50.0%  0 skipped\n"
                                                  "css/two +1/1 +100.0%  1 skipped\n"
                                                  "all +2/3 +66.7%  1 skipped\n"));
}

}  // namespace
}  // namespace askew::testing
