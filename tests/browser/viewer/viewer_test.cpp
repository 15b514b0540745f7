#include <gmock/gmock.h>

#include "tests/browser/viewer/viewer_driver.h"

namespace askew::browser {
namespace {

using ::testing::Contains;
using ::testing::HasSubstr;
using testing::kBlue;
using testing::kRed;
using testing::kWhite;
using testing::near;

using Viewing = ViewerDriver;

constexpr Modifiers kAlt{.alt = true};
constexpr Modifiers kControl{.control = true};
const std::string kTall = "<div id=top style='height: 3000px'></div>";
const std::string kBlockLinks = "<style>a { display: block; height: 50px }</style>";

TEST_F(Viewing, HoverRunsATransitionAndThenTheViewerRests) {
  open(R"(<style>div { width: 100px; height: 100px; transition: transform 1s linear }
      div:hover { transform: translateX(40px) }</style><div></div>)");
  EXPECT_EQ(viewer_->next_frame(now_), std::nullopt);
  wait(5);
  send(PointerMoved{{90, 50}});
  wait(0.5);
  EXPECT_TRUE(near(rect_of("div"), {20, 0, 100, 100}));
  EXPECT_EQ(viewer_->next_frame(now_), now_);
  wait(0.6);
  EXPECT_EQ(viewer_->next_frame(now_), std::nullopt);
  send(PointerLeft{});
  wait(2);
  EXPECT_EQ(rect_of("div").x, 0);
}

TEST_F(Viewing, SleepsUntilADelayedAnimationStarts) {
  open("<style>@keyframes a { to { opacity: 0 } }</style><p style='animation: a 1s 7s'>x");
  EXPECT_EQ(viewer_->next_frame(now_), 7);
}

TEST_F(Viewing, UntouchedFrameIsThePagesOwnPicture) {
  open(kTall + "text");
  EXPECT_EQ(*picture_, Page::open(folder_ / "page.html", {.viewport = {400, 300}})->render());
}

TEST_F(Viewing, PressActivatesAndReleaseClicks) {
  open(R"(<style>label { display: block; height: 50px } label:active { background: red }
      :checked + label { background: blue }</style><input type=checkbox id=c hidden><label for=c>)");
  send(ButtonPressed{{9, 9}});
  EXPECT_EQ(pixel(9, 9), kRed);
  send(ButtonReleased{{9, 9}});
  EXPECT_EQ(pixel(9, 9), kBlue);
  drag({9, 9}, {0, 200});
  EXPECT_EQ(pixel(9, 9), kBlue) << "a release elsewhere is no click";
}

TEST_F(Viewing, LinksAndHistoryKeepScrollPositions) {
  write("next.html", "<title>Next</title>" + kTall + "<p id=end style='margin: 0; height: 500px'>");
  open("<title>First</title><a href='next.html#end' style='display: block; height: 900px'></a>");
  press(Key::Down);
  send(PointerMoved{{9, 9}});
  EXPECT_EQ(viewer_->cursor(), css::Cursor::Pointer);
  click({9, 9});
  EXPECT_EQ(viewer_->title(), "Next - askew");
  EXPECT_EQ(rect_of("#end").y, 0);
  press(Key::Left, kAlt);
  EXPECT_EQ(viewer_->title(), "First - askew");
  EXPECT_EQ(rect_of("a").y, -40);
  send(ButtonPressed{{}, Button::Forward});
  EXPECT_EQ(rect_of("#end").y, 0);
}

TEST_F(Viewing, FragmentLinkIsAStepOfHistory) {
  open(kBlockLinks + "<style>:target { background: red }</style><a href=#end></a>" + kTall +
       "<div id=end style='height: 500px'>");
  click({9, 9});
  EXPECT_EQ(pixel(9, 9), kRed);
  press(Key::Backspace);
  EXPECT_EQ(rect_of("a").y, 0);
  EXPECT_EQ(viewer_->page()->interaction().target, nullptr);
}

TEST_F(Viewing, RemoteLinkStaysOnThePage) {
  open(kBlockLinks + "<title>Here</title><a href='mailto:nobody'></a>");
  click({9, 9});
  EXPECT_EQ(viewer_->title(), "Here - askew");
  EXPECT_NE(pixel(14, 280), kWhite) << "a message says why";
}

TEST_F(Viewing, TabAndEnterFollowALink) {
  write("b.html", "<title>B</title>");
  open("<a href=a.html>a</a> <a href=c.html hidden>c</a> <a href=b.html>b</a>");
  press(Key::Tab);
  press(Key::Tab);
  press(Key::Enter);
  EXPECT_EQ(viewer_->title(), "B - askew");
}

TEST_F(Viewing, TabPassesHiddenLinksAndScrollsEveryScrollerRoundTheFocus) {
  open(R"(<a href=a.html style="visibility: hidden">a</a><div style="margin: 900px 0; height: 100px;
      overflow: auto"><p style="margin: 700px 0"><a href=b.html id=b>b</a></div>)");
  press(Key::Tab);
  EXPECT_TRUE(rect_of("div").contains(rect_of("#b")));
  EXPECT_TRUE((Rect{0, 0, 400, 300}).contains(rect_of("#b")));
}

TEST_F(Viewing, ReloadKeepsTheScrollPosition) {
  const std::string sheet = folder_.write("style.css", "div { background: red }");
  open("<link rel=stylesheet href=style.css>" + kTall);
  EXPECT_THAT(viewer_->watched_files(), Contains(sheet));
  send(WheelTurned{{0, 2}});
  folder_.write("style.css", "div { background: blue }");
  send(FilesChanged{});
  EXPECT_EQ(pixel(9, 9), kBlue);
  EXPECT_EQ(rect_of("#top").y, -120);
}

TEST_F(Viewing, LoadErrorIsShownUntilTheFileIsMended) {
  open("<title>Good</title>");
  const std::string path = folder_.write("drawing.svg", "<svg><unclosed>");
  send(FileDropped{path});
  EXPECT_THAT(viewer_->error(), HasSubstr("drawing.svg"));
  EXPECT_NE(pixel(1, 1), kWhite);
  EXPECT_THAT(viewer_->watched_files(), Contains(path));
  folder_.write("drawing.svg", "<svg xmlns='http://www.w3.org/2000/svg'/>");
  send(FilesChanged{});
  EXPECT_EQ(pixel(1, 1), kWhite);
  press(Key::Left, kAlt);
  EXPECT_EQ(viewer_->title(), "Good - askew");
}

TEST_F(Viewing, ZoomAndDisplayScaleMultiply) {
  open("<style>div:hover { background: red }</style><div style='height: 100px'></div>");
  send(Resized{{500, 300}, 2});
  type('+', kControl);
  type('+', kControl);
  EXPECT_EQ(picture_->width, 1000);
  EXPECT_EQ(rect_of("div").width, 400);
  send(PointerMoved{{9, 124}});
  EXPECT_EQ(pixel(9, 249), kRed);
  EXPECT_EQ(pixel(9, 250), kWhite);
  type('0', kControl);
  EXPECT_EQ(rect_of("div").width, 500);
}

TEST_F(Viewing, KeysScrollWithinTheRange) {
  open(kTall);
  press(Key::End);
  EXPECT_EQ(rect_of("#top").bottom(), 300);
  press(Key::Down);
  press(Key::Up);
  EXPECT_EQ(rect_of("#top").bottom(), 340);
  press(Key::Home);
  EXPECT_EQ(rect_of("#top").y, 0);
}

TEST_F(Viewing, WheelMovesTheInnerScrollerAndThenTheOuter) {
  open(
      "<div id=port style='height: 100px; overflow: auto'><p style='margin: 0; height: "
      "130px'></div>" +
      kTall);
  send(PointerMoved{{9, 9}});
  send(WheelTurned{{0, 1}});
  EXPECT_EQ(rect_of("p").y, -30);
  EXPECT_EQ(rect_of("#port").y, 0);
  send(WheelTurned{{0, 1}});
  EXPECT_EQ(rect_of("#port").y, -60);
}

TEST_F(Viewing, DraggingTheThumbScrolls) {
  open(kTall);
  drag({395, 10}, {-100, 27});
  EXPECT_EQ(rect_of("#top").y, -270);
  EXPECT_NE(pixel(394, 40), kWhite);
}

TEST_F(Viewing, ThumbOfATurnedScrollerIsDraggedAlongItsOwnAxis) {
  open(R"(<div style="width: 200px; height: 200px; overflow: auto; transform: rotate(90deg);">
      <p style="margin: 0; height: 400px"></div>)");
  // Its right edge is now at the bottom, and its top on the right.
  drag({180, 195}, {-50, 0});
  EXPECT_TRUE(near(rect_of("p"), {-100, 0, 400, 200}));
}

TEST_F(Viewing, QuestionMarkListsTheKeys) {
  open("");
  type('?');
  EXPECT_NE(pixel(200, 150), kWhite);
  press(Key::Escape);
  EXPECT_EQ(pixel(200, 150), kWhite);
  EXPECT_FALSE(viewer_->wants_to_close());
  type('q', kControl);
  EXPECT_TRUE(viewer_->wants_to_close());
}

}  // namespace
}  // namespace askew::browser
