#include <gmock/gmock.h>

#include "base/files.h"
#include "browser/output/png_file.h"
#include "tests/support/test_files.h"

namespace askew::browser {
namespace {

using ::testing::HasSubstr;

constexpr std::uint32_t kGrey = 0xFF808080;
constexpr std::uint32_t kMarked = 0xFFFF0000;

class Diff : public ::testing::Test {
 protected:
  Diff() {
    changed.row(1)[2] = kGrey + 1;
    changed.row(3)[5] = kGrey + 9;
  }

  testing::RunResult diff(const dom::Bitmap& actual, std::vector<std::string> flags = {}) const {
    flags.insert(flags.begin(),
                 {"diff", folder.write("a.png", encode_png(grey, {{"Fonts", "Old"}})),
                  folder.write("b.png", encode_png(actual, {{"Fonts", "New"}}))});
    return testing::run_askew(flags);
  }

  testing::TemporaryFolder folder;
  dom::Bitmap grey{8, 4, kGrey};
  dom::Bitmap changed = grey;
};

TEST_F(Diff, IsExactByDefault) {
  EXPECT_EQ(diff(grey).exit_code, 0);
  const auto result = diff(changed);
  EXPECT_EQ(result.exit_code, 1);
  EXPECT_THAT(result.out, HasSubstr("2 pixels differ by up to 9, within 4x3 at 2,1"));
  EXPECT_THAT(result.out, HasSubstr("the fonts changed: no longer used: Old; newly used: New"));
}

TEST_F(Diff, HasOneToleranceForColourAndOneForCount) {
  EXPECT_EQ(diff(changed, {"--color-tolerance", "8"}).exit_code, 1);
  EXPECT_EQ(diff(changed, {"--color-tolerance", "9"}).exit_code, 0);
  EXPECT_EQ(diff(changed, {"--max-differing-pixels", "1"}).exit_code, 1);
  EXPECT_EQ(diff(changed, {"--max-differing-pixels", "2"}).exit_code, 0);
  EXPECT_EQ(diff(changed, {"--color-tolerance", "1", "--max-differing-pixels", "1"}).exit_code, 0);
}

TEST_F(Diff, NoToleranceExcusesAChangeOfSize) {
  const auto result = diff({4, 5, kGrey}, {"--max-differing-pixels", "999", "--json"});
  EXPECT_EQ(result.exit_code, 1);
  EXPECT_THAT(result.out, HasSubstr(R"("status": "size-changed")"));
  EXPECT_THAT(result.out, HasSubstr(R"("differing_pixels": 20)"));
}

TEST_F(Diff, DrawsTheDifferingPixelsInRed) {
  const dom::Bitmap picture = dom::decode_bitmap(diff(changed, {"-o", "-"}).out, "");
  EXPECT_EQ(std::ranges::count(picture.pixels, kMarked), 2);
  EXPECT_EQ(picture.row(3)[5], kMarked);
}

}  // namespace
}  // namespace askew::browser
