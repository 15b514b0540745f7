#include "tests/support/expected_boxes.h"

namespace askew::layout {
namespace {

using namespace askew::testing;

// Two 40px cells whose shared line is near x = 40.
Rgb shared_line(const std::string& first, const std::string& second) {
  return load_boxes(
             "<table style='border-collapse: collapse; table-layout: fixed; width: 80px'>"
             "<td style='height: 40px; border-right: " +
             first + "'><td style='border-left: " + second + "'>")
      .pixel(40, 20);
}

TEST(BorderConflicts, TheWiderWins) {
  EXPECT_EQ(shared_line("4px solid red", "6px solid lime"), kLime);
}

TEST(BorderConflicts, ThenTheStrongerStyle) {
  EXPECT_EQ(shared_line("6px ridge red", "6px solid lime"), kLime);
}

TEST(BorderConflicts, ThenTheEarlierCell) {
  EXPECT_EQ(shared_line("6px solid lime", "6px solid red"), kLime);
}

TEST(BorderConflicts, HiddenSuppressesTheLine) {
  EXPECT_EQ(shared_line("6px solid red", "hidden"), kWhite);
}

TEST(BorderConflicts, ACellBeatsItsRowAndARowItsTable) {
  const TestPage page = load_boxes(R"(
    <table style="border-collapse: collapse; border: 10px solid red">
      <tr style="border: 10px solid blue"><td style="border-top: 10px solid lime"><u></u></table>)");
  EXPECT_EQ(page.pixel(45, 5), kLime);
  EXPECT_EQ(page.pixel(45, 35), kBlue);
}

TEST(BorderConflicts, TheWiderLineRunsThroughAJoint) {
  const TestPage page = load_boxes(R"(
    <table style="border-collapse: collapse">
      <td style="border: 10px solid red; border-left: 12px solid lime"><u></u></table>)");
  EXPECT_EQ(page.pixel(10, 5), kLime);
  EXPECT_EQ(page.pixel(14, 5), kRed);
}

TEST(BorderConflicts, NoLineCrossesASpanningCell) {
  const TestPage page = load_boxes(R"(
    <style>tr { border-top: 10px solid blue }</style>
    <table style="border-collapse: collapse"><tr><td rowspan=2><u></u><td><u></u><tr><td><u></u></table>)");
  EXPECT_EQ(page.pixel(30, 35), kWhite);
  EXPECT_EQ(page.pixel(100, 35), kBlue);
}

TEST(TableLayers, RowsShowOverColumnsAndOnlyInCells) {
  const TestPage page = load_boxes(R"(
    <table style="border-spacing: 10px; background: yellow"><col style="background: blue">
      <tr><td><u></u><tr style="background: lime"><td><u></u></table>)");
  EXPECT_EQ(page.pixel(40, 20), kBlue);
  EXPECT_EQ(page.pixel(40, 35), kYellow);
  EXPECT_EQ(page.pixel(40, 50), kLime);
}

}  // namespace
}  // namespace askew::layout
