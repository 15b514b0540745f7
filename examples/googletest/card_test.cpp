#include <askew/askew.h>
#include <gtest/gtest.h>

namespace {

using askew::api::Color;
using askew::api::Page;

constexpr Color kBlue{0, 0, 255};
constexpr Color kLime{0, 255, 0};

TEST(Card, ShowsItsFrontAtRest) {
  Page page = Page::load("card.html");
  EXPECT_EQ(page.render().at(150, 100), kBlue);
  EXPECT_TRUE(page.warnings().empty());
}

TEST(Card, IsHalfAsWideAThirdOfTheWayRound) {
  Page page = Page::load("card.html");
  page.hover(".card");
  page.set_time(1.0 / 3);
  EXPECT_NEAR(page.inspect(".card").rect.width, 100, 0.01);
}

TEST(Card, EndsOnItsBack) {
  Page page = Page::load("card.html");
  page.hover(".card");
  page.settle();
  EXPECT_EQ(page.render().at(150, 100), kLime);
}

}  // namespace
