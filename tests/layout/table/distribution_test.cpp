#include "layout/table/distribution.h"

#include <gmock/gmock.h>

#include <numeric>

#include "base/error.h"
#include "tests/support/expected_boxes.h"

namespace askew::layout {
namespace {

using ::testing::DoubleNear;
using ::testing::ElementsAre;

TEST(TableDistribution, InterpolatesBetweenLeastAndMost) {
  EXPECT_THAT(interpolate_columns({{10, 30}, {20, 80}, {5, 5}}, 75), ElementsAre(20, 50, 5));
}

TEST(TableDistribution, SharesByWeightOrEqually) {
  EXPECT_THAT(share_by_weight(100, {1, 3, 0}), ElementsAre(25, 75, 0));
  EXPECT_THAT(share_by_weight(100, {0, 0}), ElementsAre(50, 50));
}

TEST(TableDistribution, LosesNothingToRounding) {
  const std::vector<double> shares = share_by_weight(100, std::vector<double>(7, 1));
  EXPECT_EQ(std::accumulate(shares.begin(), shares.end(), 0.0), 100);
}

TEST(TableDistribution, SurvivesLengthsNearTheLargest) {
  EXPECT_THAT(share_by_weight(3e7, {1, 2}), ElementsAre(DoubleNear(1e7, 2), DoubleNear(2e7, 2)));
}

TEST(TableLimits, TooManySlotsAreRefused) {
  std::string html = "<table>";
  for (int i = 0; i < 10'001; ++i) html += "<td colspan=1000>";
  EXPECT_THROW(askew::testing::load(html).bounding_rect("table"), Error);
}

}  // namespace
}  // namespace askew::layout
