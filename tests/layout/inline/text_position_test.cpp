#include "layout/text_position.h"

#include <gtest/gtest.h>

#include "browser/page/page.h"
#include "tests/support/test_page.h"

namespace askew::layout {
namespace {

// Each letter of Liberation Mono is this wide at 20px.
constexpr double kLetter = 12;

class TextPositions : public ::testing::Test {
 protected:
  void open(const std::string& html) {
    page_ = testing::load("<p style='margin: 0; font: 20px Liberation Mono; width: 61px'" + html);
    node_ = page_->page().node_of(page_->page().select_first("p")).children.back();
    parts_ = fragments_of_text(page_->page().fragments().root, *node_);
  }
  std::size_t offset_at(std::size_t part, double x) const {
    return text_position_at(*parts_.at(part), {x, 0})->offset;
  }

  std::optional<testing::TestPage> page_;
  const css::StyledNode* node_ = nullptr;
  std::vector<const Fragment*> parts_;
};

TEST_F(TextPositions, CountTheSourcesBytesThroughCollapsedSpaceAndLines) {
  open(">  ab \n é  cde");
  ASSERT_EQ(parts_.size(), 2);
  EXPECT_EQ(offset_at(0, 1), 2);
  EXPECT_EQ(offset_at(0, 3.2 * kLetter), 7);
  EXPECT_EQ(offset_at(0, 3.8 * kLetter), 9);
  EXPECT_EQ(offset_at(1, 1.1 * kLetter), 12);
  EXPECT_NEAR(rect_of_text(*parts_[1], 12, 14)->x, kLetter, 0.1);
  EXPECT_NEAR(rect_of_text(*parts_[1], 12, 14)->width, 2 * kLetter, 0.1);
  EXPECT_FALSE(rect_of_text(*parts_[0], 12, 14));
}

TEST_F(TextPositions, RunBackwardsInRightToLeftText) {
  open("><style>p { unicode-bidi: bidi-override; direction: rtl }</style>abc");
  EXPECT_EQ(offset_at(0, 61), 0);
  EXPECT_EQ(offset_at(0, 61 - 1.1 * kLetter), 1);
  EXPECT_EQ(offset_at(0, 0), 3);
}

TEST_F(TextPositions, SurviveAFirstLetter) {
  open("><style>p::first-letter { color: red }</style>abc");
  EXPECT_EQ(offset_at(1, 2 * kLetter), 2);
}

}  // namespace
}  // namespace askew::layout
