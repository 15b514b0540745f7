#include "layout/table/hosted_grid.h"

#include <gmock/gmock.h>

#include <numeric>

#include "base/error.h"
#include "layout/litehtml/host.h"
#include "tests/support/expected_boxes.h"

namespace askew::layout {
namespace {

using ::testing::DoubleNear;
using ::testing::ElementsAre;

class HostedGridTest : public ::testing::Test {
 protected:
  Host host;
  HostedGrid grid{host};
};

TEST_F(HostedGridTest, InterpolatesBetweenLeastAndMost) {
  EXPECT_THAT(grid.interpolate({{10, 30}, {20, 80}, {5, 5}}, 75), ElementsAre(20, 50, 5));
}

TEST_F(HostedGridTest, SharesByWeightOrEqually) {
  EXPECT_THAT(grid.share(100, {1, 3, 0}), ElementsAre(25, 75, 0));
  EXPECT_THAT(grid.share(100, {0, 0}), ElementsAre(50, 50));
}

TEST_F(HostedGridTest, LosesNothingToRounding) {
  const std::vector<double> shares = grid.share(100, std::vector<double>(7, 1));
  EXPECT_EQ(std::accumulate(shares.begin(), shares.end(), 0.0), 100);
}

TEST_F(HostedGridTest, SurvivesLengthsThatOverflowItsInts) {
  EXPECT_THAT(grid.share(3e7, {1, 2}), ElementsAre(DoubleNear(1e7, 2), DoubleNear(2e7, 2)));
}

TEST(TableLimits, TooManySlotsAreRefused) {
  std::string html = "<table>";
  for (int i = 0; i < 10'001; ++i) html += "<td colspan=1000>";
  EXPECT_THROW(askew::testing::load(html).bounding_rect("table"), Error);
}

// These pin the faults that this folder corrects. When one fails, litehtml has mended the fault.
class LitehtmlFault : public ::testing::Test {
 protected:
  struct Cell : HostedElement {
    Cell(const std::shared_ptr<litehtml::document>& document, const char* span)
        : HostedElement(document, litehtml::display_table_cell), span(span) {}
    const char* get_attr(const char*, const char*) const override { return span; }
    const char* span;
  };

  // Each cell spans that many rows and columns.
  void add_row(std::initializer_list<const char*> spans) {
    litehtml::element::ptr row;
    grid.begin_row(row);
    for (const char* span : spans) {
      litehtml::element::ptr cell = host.make<Cell>(span);
      grid.add_cell(cell);
    }
  }

  Host host;
  litehtml::table_grid grid;
};

TEST_F(LitehtmlFault, PutsACellUnderOneThatSpansBothWays) {
  add_row({"2"});
  add_row({"1"});
  grid.finish();
  EXPECT_NE(grid.cell(1, 1)->el, nullptr);
}

TEST_F(LitehtmlFault, NeverNarrowsAColumnThatHasAWidth) {
  add_row({"1"});
  grid.finish();
  grid.column(0).css_width.set_value(static_cast<float>(to_units(100)), litehtml::css_units_px);
  int least = 0;
  int most = 0;
  EXPECT_EQ(grid.calc_table_width(to_units(50), false, least, most), to_units(100));
}

TEST_F(LitehtmlFault, SharesExtraHeightEqually) {
  add_row({"1"});
  add_row({"1"});
  grid.finish();
  grid.row(0).height = 10;
  grid.row(1).height = 30;
  grid.calc_rows_height(80, 0);
  EXPECT_EQ(grid.row(0).height, 30);
}

}  // namespace
}  // namespace askew::layout
