#include <gmock/gmock.h>

#include "tests/browser/viewer/viewer_driver.h"

namespace askew::browser {
namespace {

using testing::kWhite;

class Reading : public ViewerDriver {
 protected:
  // A point just inside the left or right end of an inline box, wherever transforms put it.
  Point end_of(std::string_view selector, Side side) const {
    Page& page = *viewer_->page();
    const auto* box = page.scene().placements_of(page.node_of(page.select_first(selector))).front();
    const double x = side == Side::Left ? box->box.x + 1 : box->box.right() - 1;
    return box->system->to_viewport.map(Point{x, box->box.center().y});
  }
  void drag_across(std::string_view from, std::string_view to) {
    drag(end_of(from, Side::Left), end_of(to, Side::Right) - end_of(from, Side::Left));
  }
  testing::Rgb pixel_at_top_of(std::string_view selector) const {
    const Rect rect = rect_of(selector);
    return pixel(static_cast<int>(rect.center().x), static_cast<int>(rect.y) + 1);
  }
};

TEST_F(Reading, ADragSelectsAcrossBlocksAndCopiesWhatIsShown) {
  open(R"(<p>zero <span id=a>one</span>   two<br>three<p hidden>no
      <table><td>four<td><span id=b>five</span> six</table>)");
  drag_across("#a", "#b");
  EXPECT_EQ(copy(), "one two\nthree\nfour\tfive");
  EXPECT_NE(pixel_at_top_of("#a"), kWhite);
  click({390, 290});
  EXPECT_EQ(copy(), "");
  EXPECT_EQ(pixel_at_top_of("#a"), kWhite);
}

TEST_F(Reading, SelectsFromAPlaneInPerspective) {
  open(R"(<div style="perspective: 300px; margin: 60px"><p style="font-size: 24px;
      transform: rotateY(40deg) rotateZ(170deg);">far <span id=a>turned text</span> near</div>)");
  drag_across("#a", "#a");
  EXPECT_EQ(copy(), "turned text");
}

TEST_F(Reading, TwoClicksTakeAWordThreeAParagraphAndControlAEverything) {
  open("<p>It <span id=a>isn't</span> so.<p>Next");
  click(rect_of("#a").center(), 2);
  EXPECT_EQ(copy(), "isn't");
  click(rect_of("#a").center(), 3);
  EXPECT_EQ(copy(), "It isn't so.");
  shortcut('a');
  EXPECT_EQ(copy(), "It isn't so.\nNext");
}

TEST_F(Reading, FindCountsMatchesWhateverTheirCaseAccentsAndMarkup) {
  open("<meta charset=utf-8><p><span id=a>café</span> CA<b>FE</b> <i hidden>cafe</i> <u>tea</u>");
  shortcut('f');
  type("cafe");
  EXPECT_EQ(viewer_->find_tally(), "1 of 2");
  EXPECT_NE(pixel_at_top_of("#a"), kWhite);
  press(Key::Enter);
  EXPECT_EQ(viewer_->find_tally(), "2 of 2");
  type("x");
  EXPECT_EQ(viewer_->find_tally(), "No matches");
  press(Key::Backspace);
  press(Key::Escape);
  EXPECT_EQ(pixel_at_top_of("#a"), kWhite);
}

TEST_F(Reading, FindScrollsEveryScrollerRoundTheMatch) {
  open(R"(<div style="margin: 900px 0; height: 100px; overflow: auto; rotate: 5deg">
      <p style="margin: 700px 0"><span id=a>needle</span></div>)");
  shortcut('f');
  type("needle");
  EXPECT_TRUE(rect_of("div").contains(rect_of("#a")));
  EXPECT_TRUE((Rect{0, 0, 400, 300}).contains(rect_of("#a")));
}

TEST_F(Reading, TheFindBarKeepsThePointerFromThePage) {
  open("<a href=other.html style='display: block; height: 100vh'></a>");
  send(PointerMoved{{200, 20}});
  EXPECT_EQ(viewer_->cursor(), css::Cursor::Pointer);
  shortcut('f');
  EXPECT_EQ(viewer_->cursor(), css::Cursor::Default);
}

TEST_F(Reading, TheBarGoesBelowThePageAndLeadsBack) {
  write("other.html", "<title>Other</title>");
  open("<title>First</title><a href=other.html style='display: block; height: 100vh'></a>");
  viewer_->show_bar();
  wait(0);
  EXPECT_EQ(rect_of("a").height, 300);
  EXPECT_EQ(picture_->height, 328);
  click({50, 50});
  click({14, 314});
  EXPECT_EQ(viewer_->title(), "First - askew");
  click({42, 314});
  EXPECT_EQ(viewer_->title(), "Other - askew");
  shortcut('b');
  EXPECT_EQ(viewer_->page()->options().viewport.height, 328);
}

TEST_F(Reading, TheBadgeListsWarningsAndFindingsAfterEachSave) {
  open("<p style='colour: red'>Text");
  viewer_->show_bar();
  click({350, 314});
  EXPECT_THAT(viewer_->problems(), ::testing::ElementsAre("unknown property 'colour'"));
  EXPECT_NE(pixel(200, 280), kWhite);
  write("page.html", "<span style='transform: rotate(9deg)'>Text</span>");
  send(FilesChanged{});
  EXPECT_THAT(viewer_->problems(), ::testing::ElementsAre(::testing::StartsWith("span")));
}

TEST_F(Reading, KeysSwitchTheColourSchemeAndTheWidth) {
  open(R"(<style>@media (prefers-color-scheme: dark) { html { background: blue } }</style><p>)",
       {500, 300});
  shortcut('d');
  EXPECT_EQ(pixel(5, 5), testing::kBlue);
  shortcut('m');
  EXPECT_EQ(rect_of("p").width, 390);
  EXPECT_NE(pixel(450, 5), testing::kBlue);
}

TEST_F(Reading, AFolderIsListedAndItsTextFilesStayText) {
  open("");
  folder_.write("files/<b>a #1.txt", "<h1>plain</plaintext>\n  text");
  send(FileDropped{folder_ / "files"});
  shortcut('a');
  EXPECT_THAT(copy(), ::testing::EndsWith("../\n<b>a #1.txt"));
  click(rect_of("li + li a").center());
  shortcut('a');
  EXPECT_EQ(copy(), "<h1>plain</plaintext>\n  text");
}

TEST_F(Reading, AnImageIsShownInTheMiddle) {
  open("", {1000, 800});
  send(FileDropped{testing::source_path("pages/demos/__screenshots__/cube.png")});
  EXPECT_EQ(rect_of("img").center(), (Point{500, 400}));
  EXPECT_GT(rect_of("img").width, 100);
}

}  // namespace
}  // namespace askew::browser
