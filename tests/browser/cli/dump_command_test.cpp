#include <gmock/gmock.h>

#include "tests/support/test_files.h"

namespace askew::browser {
namespace {

using ::testing::HasSubstr;

testing::RunResult dump_stage(const std::string& stage) {
  return testing::run_askew(
      {"dump", stage, "-"},
      "<!doctype html><p id=a style='margin: 0; width: 50px; height: 20px; scale: 2'>hi\x1B");
}

TEST(Dump, PrintsEachStage) {
  EXPECT_THAT(dump_stage("dom").out, HasSubstr("|     <p>\n|       id=\"a\"\n"));
  EXPECT_THAT(dump_stage("boxes").out, HasSubstr("      flow p#a\n        text \"hi\\u001b\"\n"));
  EXPECT_THAT(dump_stage("fragments").out, HasSubstr("    block p#a at 8,8 50x20\n"));
  EXPECT_THAT(dump_stage("scene").out, HasSubstr("plane p#a matrix(2, 0, 0, 2, -17, -2)"));
}

TEST(Dump, NamesTheStagesThatThereAre) {
  const auto result = dump_stage("paint");
  EXPECT_EQ(result.exit_code, 2);
  EXPECT_THAT(result.err, HasSubstr("dom, boxes, fragments, scene"));
}

}  // namespace
}  // namespace askew::browser
