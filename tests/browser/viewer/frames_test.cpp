#include <gmock/gmock.h>

#include <filesystem>

#include "tests/browser/viewer/viewer_driver.h"

namespace askew::browser {
namespace {

using ::testing::Contains;
using testing::kBlue;
using testing::kRed;
using testing::kWhite;

// Its top left 50 px square is red, and blue under the pointer.
const std::string kHoverSquare = R"(<style>div { width: 50px; height: 50px; background: red }
    div:hover { background: blue }</style><div></div>)";
// Red until it is clicked, and then blue.
const std::string kSwitch = R"(<style>label { display: block; height: 100vh; background: red }
    :checked + label { background: blue }</style><input type=checkbox id=c hidden><label for=c>)";
const std::string kRedOverBlue =
    "<div style='height: 60px; background: red'></div>"
    "<div style='height: 100px; background: blue'></div>";

class Frames : public ViewerDriver {
 protected:
  // Frames are 200 by 100 blocks with no border, unless `body` says otherwise.
  static std::string framing(const std::string& body) {
    return "<style>iframe { display: block; width: 200px; height: 100px; border: 0 }</style>" +
           body;
  }
  static std::string link(const std::string& attributes) {
    return "<a style='display: block; height: 50px' " + attributes + "></a>";
  }
  void open_frame(const std::string& inner, const std::string& after = "") {
    write("inner.html", inner);
    open(framing("<title>Outer</title><iframe src=inner.html></iframe>" + after));
  }
  // Where a point of the first frame's border box is in the window.
  Point on_frame(Point point) const {
    Page& page = *viewer_->page();
    const auto* box = page.scene().placements_of(page.node_of(page.select_first("iframe"))).front();
    return box->system->to_viewport.map(box->box.origin() + point);
  }
  testing::Rgb pixel_at(Point point) const {
    return pixel(static_cast<int>(point.x), static_cast<int>(point.y));
  }
};

TEST_F(Frames, EnteringAFrameLeavesItsPictureAsItWas) {
  write("inner.html", "<body style='background: lime'><p style='border: 1px solid'>Some text");
  open(framing("<iframe src=inner.html style='margin: 7.3px; border: 3px solid; padding: 4px'>"));
  const dom::Bitmap still = *picture_;
  send(PointerMoved{{100, 100}});
  EXPECT_EQ(*picture_, still);
}

TEST_F(Frames, HoverRunsATransitionInsideAndThenTheViewerRests) {
  open_frame(R"(<style>div { width: 50px; height: 50px; background: red; transition: 1s linear }
      div:hover { width: 150px }</style><div></div>)");
  wait(5);
  send(PointerMoved{{9, 9}});
  wait(0.5);
  EXPECT_EQ(pixel(99, 9), kRed);
  EXPECT_EQ(pixel(100, 9), kWhite);
  EXPECT_EQ(viewer_->next_frame(now_), now_);
  wait(0.6);
  EXPECT_EQ(viewer_->next_frame(now_), std::nullopt);
  send(PointerMoved{{300, 9}});
  wait(2);
  EXPECT_EQ(pixel(50, 9), kWhite);
}

TEST_F(Frames, AFrameThatLooksTheSameCostsThePageNoNewScene) {
  open_frame(kHoverSquare);
  send(PointerMoved{{9, 9}});
  const double before = viewer_->page()->stage_seconds().scene;
  send(PointerMoved{{19, 19}});
  wait(1);
  EXPECT_EQ(viewer_->page()->stage_seconds().scene, before);
}

TEST_F(Frames, AFrameOutOfSightLetsTheViewerRest) {
  open_frame(
      "<style>@keyframes a { to { opacity: 0 } }</style><p style='animation: a 1s infinite'>x",
      "<div style='height: 3000px'>");
  send(PointerMoved{{9, 9}});
  EXPECT_EQ(viewer_->next_frame(now_), now_);
  press(Key::End);
  EXPECT_EQ(viewer_->next_frame(now_), std::nullopt);
}

TEST_F(Frames, AFrameInPerspectiveTakesHoverSelectionAndCopy) {
  write("inner.html", kHoverSquare + "<p style='margin: 0; font: 20px/40px monospace'>far off");
  open(framing(R"(<div style="perspective: 300px; margin: 80px; width: 200px"><iframe src=inner.html
      style="transform: rotateY(40deg) rotateZ(170deg);"></iframe></div>)"));
  send(PointerMoved{on_frame({55, 25})});
  EXPECT_EQ(pixel_at(on_frame({25, 25})), kRed);
  send(PointerMoved{on_frame({45, 25})});
  EXPECT_EQ(pixel_at(on_frame({25, 25})), kBlue);
  // Each letter is 12 px wide.
  EXPECT_EQ(pixel_at(on_frame({42, 70})), kWhite);
  drag(on_frame({13, 70}), on_frame({71, 70}) - on_frame({13, 70}));
  EXPECT_EQ(copy(), "ar of");
  EXPECT_NE(pixel_at(on_frame({42, 70})), kWhite);
  click({390, 290});
  EXPECT_EQ(copy(), "");
  EXPECT_EQ(pixel_at(on_frame({42, 70})), kWhite);
}

TEST_F(Frames, AnEnlargedFrameStaysSharp) {
  write("inner.html", kHoverSquare);
  open(framing("<iframe src=inner.html style='scale: 4; transform-origin: 0 0'>"));
  send(PointerMoved{{9, 9}});
  EXPECT_EQ(pixel(199, 9), kBlue);
  EXPECT_EQ(pixel(200, 9), kWhite);
}

TEST_F(Frames, ThePageShowsThroughUnlessTheColourSchemesDiffer) {
  write("dark.html", "<html style='color-scheme: dark'>");
  open_frame("", "<iframe src=dark.html></iframe><body style='background: blue'>");
  const testing::Rgb dark = pixel(9, 109);
  EXPECT_NE(dark, kBlue);
  send(PointerMoved{{9, 9}});
  send(PointerMoved{{9, 109}});
  EXPECT_EQ(pixel(9, 9), kBlue);
  EXPECT_EQ(pixel(9, 109), dark);
}

TEST_F(Frames, TwoFramesOfOneFileAreIndependent) {
  open_frame(kSwitch, "<iframe src=inner.html></iframe>");
  click({9, 9});
  send(PointerMoved{{9, 109}});
  EXPECT_EQ(pixel(9, 9), kBlue);
  EXPECT_EQ(pixel(9, 109), kRed);
}

TEST_F(Frames, ALinkShowsItsTargetAndLoadsIntoTheFrame) {
  const std::string next = write("next.html", "<body style='background: blue'>");
  open_frame(link("href=next.html"));
  send(PointerMoved{{9, 9}});
  EXPECT_EQ(viewer_->cursor(), css::Cursor::Pointer);
  EXPECT_NE(pixel(14, 280), kWhite);
  click({9, 9});
  EXPECT_EQ(viewer_->title(), "Outer - askew");
  EXPECT_EQ(pixel(9, 9), kBlue);
  EXPECT_EQ(pixel(209, 9), kWhite);
  EXPECT_THAT(viewer_->watched_files(), Contains(next));
}

TEST_F(Frames, ALinkCanBeMeantForTheWindow) {
  write("next.html", "<title>Next</title>");
  for (const std::string target : {"_top", "_PARENT", "_blank", "unknown"}) {
    open_frame(link("href=next.html target=" + target));
    click({9, 9});
    EXPECT_EQ(viewer_->title(), "Next - askew") << target;
  }
}

TEST_F(Frames, ALinkCanBeMeantForANamedFrame) {
  write("next.html", "<body style='background: blue'>");
  open(framing("<base target=side>" + link("href=next.html") + "<iframe name=side srcdoc=''>"));
  click({9, 9});
  EXPECT_EQ(pixel(9, 9), kWhite);
  EXPECT_EQ(pixel(9, 59), kBlue);
}

TEST_F(Frames, ALinkMeantForABlankFrameLoadsInTheWindow) {
  write("next.html", "<title>Next</title>");
  open(link("href=next.html target=side") + "<iframe name=side src=about:blank>");
  click({9, 9});
  EXPECT_EQ(viewer_->title(), "Next - askew");
}

TEST_F(Frames, ADataUrlStillReadsNoFiles) {
  const std::string sheet = folder_.write("blue.css", "html { background: blue }");
  open("<iframe src='data:text/html,<link rel=stylesheet href=" + sheet + ">'>");
  click({9, 9});
  EXPECT_EQ(pixel(9, 9), kWhite);
}

TEST_F(Frames, ALinkToAMissingFileOrOutOfTheRootLeavesTheFrameAsItIs) {
  write("outside.html", "<body style='background: blue'>");
  write("site/inner.html",
        "<body style='background: red'>" + link("href=../outside.html") + link("href=none.html"));
  viewer_ = std::make_unique<Viewer>(write("site/page.html", framing("<iframe src=inner.html>")),
                                     PageOptions{.viewport = {400, 300}, .root = folder_ / "site"});
  for (const double y : {9, 59}) {
    wait(10);
    click({9, y});
    send(PointerLeft{});
    EXPECT_EQ(pixel(9, 9), kRed);
    EXPECT_NE(pixel(14, 280), kWhite) << "a message says why";
  }
}

TEST_F(Frames, TheWheelMovesTheFrameAndThenThePage) {
  open_frame(kRedOverBlue, "<div style='height: 3000px'>");
  send(PointerMoved{{9, 9}});
  send(WheelTurned{{0, 1}});
  EXPECT_EQ(pixel(9, 0), kBlue);
  EXPECT_EQ(rect_of("iframe").y, 0);
  send(WheelTurned{{0, 1}});
  EXPECT_EQ(rect_of("iframe").y, -60);
}

TEST_F(Frames, ItsScrollbarIsDraggedEvenPastItsSides) {
  open_frame(kRedOverBlue);
  drag({195, 10}, {100, 150});
  EXPECT_EQ(pixel(9, 0), kBlue);
}

TEST_F(Frames, KeysScrollTheFocusedFrameAndThenThePage) {
  open_frame(kRedOverBlue, "<div style='height: 3000px'>");
  press(Key::Tab);
  press(Key::End);
  EXPECT_EQ(pixel(9, 0), kBlue);
  EXPECT_EQ(rect_of("iframe").y, 0);
  press(Key::Down);
  EXPECT_EQ(rect_of("iframe").y, -40);
}

TEST_F(Frames, AFieldInSrcdocTakesTypingAndReadsItsParentsFolder) {
  folder_.write("field.css",
                "input { position: fixed; inset: 0 } input:valid { background: blue }");
  open(framing(R"(<iframe style="margin: 100px" srcdoc="<link rel=stylesheet href=field.css>
      <input required pattern=ab>"></iframe>)"));
  click({110, 110});
  type("ab");
  EXPECT_EQ(pixel(200, 110), kBlue);
  EXPECT_TRUE(rect_of("iframe").contains(viewer_->typing_area().value_or(Rect{}).center()));
  shortcut('a');
  EXPECT_EQ(copy(), "ab");
}

TEST_F(Frames, AMenuOpensInsideAFrame) {
  open_frame(R"(<style>body:has(#b:checked) { background: blue }</style>
      <select style="display: block; height: 20px"><option>a<option id=b>b</select>)");
  click({9, 9});
  EXPECT_NE(pixel(100, 56), kWhite);
  click({100, 56});
  EXPECT_EQ(pixel(100, 56), kBlue);
}

TEST_F(Frames, TabGoesThroughAFrameAndBringsItIntoSight) {
  write("inner.html", "<input value=inner>");
  open(framing(R"(<input value=before><iframe src=inner.html style="margin: 900px 0"></iframe>
      <iframe src=none.html></iframe><input value=after>)"));
  for (const std::string_view value : {"before", "inner", "after", "before"}) {
    press(Key::Tab);
    EXPECT_EQ(copy(), value);
  }
  press(Key::Tab, {.shift = true});
  press(Key::Tab, {.shift = true});
  EXPECT_EQ(copy(), "inner");
  EXPECT_TRUE((Rect{0, 0, 400, 300}).contains(rect_of("iframe").origin()));
  EXPECT_EQ(viewer_->page()->interaction().focused, nullptr);
}

TEST_F(Frames, NestedFramesTakeInputAndLinkToTheirParent) {
  write("next.html", "<body style='background: lime'>");
  write("deep.html", kHoverSquare + link("href=next.html target=_parent"));
  open_frame(framing("<iframe src=deep.html style='translate: 100px'>"));
  send(PointerMoved{{109, 9}});
  EXPECT_EQ(pixel(109, 9), kBlue);
  click({109, 59});
  EXPECT_EQ(pixel(9, 9), (testing::Rgb{0, 255, 0}));
  EXPECT_EQ(pixel(209, 9), kWhite);
}

TEST_F(Frames, ALiveFrameFollowsItsSizeAndTheColourScheme) {
  write("inner.html", R"(<style>@media (width > 450px) { html { background: red } }
      @media (prefers-color-scheme: dark) { html { background: blue } }</style>)");
  open(framing("<iframe src=inner.html style='width: 100%'>"));
  send(PointerMoved{{9, 9}});
  send(Resized{{500, 300}, 1});
  EXPECT_EQ(pixel(499, 9), kRed);
  shortcut('d');
  EXPECT_EQ(pixel(499, 9), kBlue);
}

TEST_F(Frames, AFrameThatVanishesGivesUpTheKeysAndKeepsItsState) {
  open_frame(kSwitch, "<style>@media (width < 300px) { iframe { display: none } }</style>outer");
  click({9, 9});
  send(Resized{{250, 300}, 1});
  shortcut('a');
  EXPECT_EQ(copy(), "outer");
  send(Resized{{400, 300}, 1});
  EXPECT_EQ(pixel(9, 9), kBlue);
}

TEST_F(Frames, AFrameWhoseFileHasGoneStaysStill) {
  open_frame(kHoverSquare);
  std::filesystem::remove(folder_ / "inner.html");
  click({9, 9});
  EXPECT_EQ(pixel(9, 9), kRed);
}

TEST_F(Frames, APageThatShowsItselfIsOpenedOnlySoDeep) {
  open(framing("<iframe src=page.html></iframe>"));
  click({9, 9});
  press(Key::Tab);
  ASSERT_NE(viewer_->page(), nullptr) << viewer_->error();
  // The top page and four frames each name the file twice: as their own, and as their frame's.
  EXPECT_EQ(viewer_->watched_files().size(), 10U);
}

TEST_F(Frames, TheFrameLongestUnusedMakesWayForTheSeventeenth) {
  std::string frames = "<style>body iframe { height: 10px }</style>";
  for (int count = 1; count < 17; ++count) frames += "<iframe src=inner.html></iframe>";
  open_frame(kSwitch, frames);
  for (int count = 0; count < 17; ++count) click({9, count * 10.0 + 5});
  EXPECT_EQ(pixel(9, 5), kRed);
  EXPECT_EQ(pixel(9, 15), kBlue);
  EXPECT_EQ(pixel(9, 165), kBlue);
}

}  // namespace
}  // namespace askew::browser
