#include "layout/logical_geometry.h"

#include <gtest/gtest.h>

#include "tests/support/test_page.h"

namespace askew::layout {
namespace {

TEST(LogicalGeometry, EachWritingModeCountsFromItsOwnCorner) {
  const LogicalRect logical{1, 2, 30, 10};
  const Size outer{200, 100};
  for (const auto& [mode, physical] : {std::pair{WritingMode::HorizontalTb, Rect{1, 2, 30, 10}},
                                       {WritingMode::VerticalRl, Rect{188, 1, 10, 30}},
                                       {WritingMode::VerticalLr, Rect{2, 1, 10, 30}},
                                       {WritingMode::SidewaysLr, Rect{2, 69, 10, 30}}}) {
    EXPECT_EQ(to_physical(logical, mode, outer), physical);
    EXPECT_EQ(to_logical(physical, mode, outer), logical);
  }
  EXPECT_EQ(to_physical(LogicalEdges{1, 2, 3, 4}, WritingMode::VerticalRl), (Edges{4, 1, 2, 3}));
}

}  // namespace
}  // namespace askew::layout
