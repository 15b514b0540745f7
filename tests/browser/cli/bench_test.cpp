#include <gmock/gmock.h>

#include "base/files.h"
#include "tests/support/test_files.h"

namespace askew::browser {
namespace {

using namespace askew::testing;
using ::testing::HasSubstr;

TEST(Bench, ItsLastFrameIsTheShotOfThatMoment) {
  const TemporaryFolder folder;
  for (const std::string name : {"flip", "dice", "fan", "scroll"}) {
    const std::string page = source_path("tests/benchmarks/pages/" + name + ".html");
    const RunResult bench = run_askew(
        {"bench", page, "--frames", "16", "--size", "900x500", "-o", folder / "last.png"});
    ASSERT_EQ(bench.exit_code, 0) << bench.err;
    run_askew({"shot", page, "--time", "250ms", "--size", "900x500", "-o", folder / "shot.png"});
    EXPECT_TRUE(read_file(folder / "last.png") == read_file(folder / "shot.png")) << name;
    for (const char* figure :
         {"frames  16", "median", "worst", "style", "layout", "scene", "paint"}) {
      EXPECT_THAT(bench.out, HasSubstr(figure));
    }
  }
}

TEST(Bench, RefusesABadCountAndAMissingPage) {
  const RunResult zero = run_askew({"bench", source_path("pages/index.html"), "--frames", "0"});
  EXPECT_EQ(zero.exit_code, 2);
  EXPECT_THAT(zero.err, HasSubstr("error: --frames: expected a whole number"));
  const RunResult missing = run_askew({"bench", "no-such-page.html"});
  EXPECT_EQ(missing.exit_code, 2);
  EXPECT_THAT(missing.err, HasSubstr("no-such-page.html"));
}

}  // namespace
}  // namespace askew::browser
