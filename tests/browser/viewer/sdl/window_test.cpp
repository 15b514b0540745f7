// These run the real program on a virtual X display, and look at its screen.

#include <gmock/gmock.h>

#include <chrono>
#include <thread>

#include "base/files.h"
#include "browser/page/page.h"
#include "tests/browser/viewer/sdl/virtual_display.h"

namespace askew::browser {
namespace {

using ::testing::HasSubstr;

constexpr std::uint32_t kRed = 0xFFFF0000;
constexpr std::uint32_t kBlue = 0xFF0000FF;
constexpr std::uint32_t kWhite = 0xFFFFFFFF;

// The window has the default size, and starts at the top left with the pointer beside it.
class RealWindow : public ::testing::Test {
 protected:
  void open(std::vector<std::string> arguments, const std::string& variable = "GDK_SCALE=1") {
    display_.xdotool({"mousemove", "850", "650"});
    arguments.insert(arguments.begin(), {"env", variable, testing::askew_program()});
    askew_.emplace(display_.here(std::move(arguments)));
    ASSERT_TRUE(eventually([&] {
      window_ = display_.xdotool({"search", "--onlyvisible", "--name", " - askew$"});
      return !window_.empty();
    }));
    display_.xdotool({"windowmove", window_, "0", "0", "windowfocus", window_});
  }

  void move_pointer(Point point) const {
    display_.xdotool({"mousemove", std::to_string(static_cast<int>(point.x)),
                      std::to_string(static_cast<int>(point.y))});
  }

  bool shows(int x, int y, std::uint32_t color) const {
    return eventually([&] { return display_.screen().row(y)[x] == color; });
  }

  static bool starts_with(const dom::Bitmap& screen, const dom::Bitmap& picture) {
    constexpr int kScrollbarRoom = 16;
    const int width = picture.width - kScrollbarRoom;
    for (int y = 0; y < picture.height; ++y) {
      if (!std::equal(picture.row(y), picture.row(y) + width, screen.row(y))) return false;
    }
    return true;
  }

  testing::TemporaryFolder folder_;
  VirtualDisplay display_{900, 700};
  std::optional<Process> askew_;
  std::string window_;
};

TEST_F(RealWindow, AGivenScaleOutranksTheDesktops) {
  const std::string page = folder_.write(
      "a.html",
      "<body style='background: blue; margin: 0'><div style='height: 20px; background: red'>");
  open({page, "--scale", "1"}, "GDK_SCALE=2");
  EXPECT_TRUE(shows(5, 15, kRed));
  EXPECT_TRUE(shows(5, 25, kBlue));
}

TEST_F(RealWindow, ShortcutsWorkOnALayoutWithNoLatinLetters) {
  open({folder_.write("a.html", "")});
  ASSERT_EQ(testing::run(display_.here({"setxkbmap", "ru"})).exit_code, 0);
  EXPECT_TRUE(eventually([&] {
    display_.xdotool({"key", "ctrl+Cyrillic_shorti"});  // Where Q is on a US keyboard.
    return askew_->exit_code() == 0;
  }));
}

TEST_F(RealWindow, FlipCardTurnsUnderThePointer) {
  const std::string path = testing::source_path("pages/demos/flip-card.html");
  const auto page = Page::open(path);
  const dom::Bitmap front = page->render();
  const dom::Element& card = page->select_first(".card");
  const Point center = page->bounding_client_rect(card).center();
  page->hover(&card);
  page->set_time(std::nullopt);
  const dom::Bitmap back = page->render();
  ASSERT_NE(front, back);

  // Slow enough that even a busy machine draws frames in between.
  open(
      {path, "--style", folder_.write("slow.css", ".card { transition-duration: 4s !important }")});
  ASSERT_TRUE(eventually([&] { return starts_with(display_.screen(), front); }));
  move_pointer(center);
  bool saw_mid_turn = false;
  EXPECT_TRUE(eventually([&] {
    const dom::Bitmap screen = display_.screen();
    const bool is_back = starts_with(screen, back);
    saw_mid_turn |= !is_back && !starts_with(screen, front);
    return is_back;
  }));
  EXPECT_TRUE(saw_mid_turn);
}

TEST_F(RealWindow, FollowsLinksGoesBackAndReloadsOnSaving) {
  folder_.write("blue.html", "<title>Blue</title><body bgcolor=blue>");
  const std::string first = folder_.write(
      "red.html", "<body bgcolor=red><a href=blue.html style='display: block; height: 99px'></a>");
  open({first});
  ASSERT_TRUE(shows(400, 300, kRed));
  move_pointer({50, 50});
  display_.xdotool({"click", "1"});
  ASSERT_TRUE(shows(400, 300, kBlue));
  EXPECT_TRUE(eventually([&] {
    return display_.xdotool({"getwindowname", window_}) == "Blue - askew";
  }));
  display_.xdotool({"key", "alt+Left"});
  ASSERT_TRUE(shows(400, 300, kRed));
  write_file(first, "<body bgcolor=white>");
  EXPECT_TRUE(shows(400, 300, kWhite));
}

TEST_F(RealWindow, ScrollsResizesInspectsAndQuits) {
  open({folder_.write("page.html", R"(<body style="margin: 0; height: 3000px; background: red">
      <div style="margin: 100px 0 0 auto; width: 50px; height: 50px; background: blue"></div>)")});
  ASSERT_TRUE(shows(760, 110, kBlue));
  move_pointer({50, 50});
  display_.xdotool({"click", "5"});
  ASSERT_TRUE(shows(760, 50, kBlue));
  display_.xdotool({"windowsize", window_, "700", "500"});
  ASSERT_TRUE(shows(660, 50, kBlue));
  display_.xdotool({"key", "F12"});
  // The window grows for the panel, as far as the display's 900px.
  // With no window manager, SDL does not learn where the window is, and may move it meanwhile.
  ASSERT_TRUE(eventually([&] {
    display_.xdotool({"windowmove", window_, "0", "0"});
    return display_.screen().row(2)[890] == 0xFF1D212B;
  }));
  ASSERT_TRUE(shows(500, 50, kBlue));
  display_.xdotool({"key", "ctrl+q"});
  ASSERT_TRUE(eventually([&] { return askew_->exit_code().has_value(); }));
  EXPECT_EQ(askew_->exit_code(), 0);
}

TEST_F(RealWindow, SleepsWhileNothingMoves) {
  open({folder_.write("page.html", "<body bgcolor=red>")});
  ASSERT_TRUE(shows(400, 300, kRed));
  EXPECT_TRUE(eventually([&] {
    const long before = askew_->wake_ups();
    std::this_thread::sleep_for(std::chrono::milliseconds(500));
    return askew_->wake_ups() == before;
  }));
  EXPECT_EQ(askew_->exit_code(), std::nullopt);
}

TEST(NoDisplay, GivesOneLineAndExitCodeTwo) {
  const testing::TemporaryFolder folder;
  const testing::RunResult result =
      testing::run({"env", "-u", "DISPLAY", "-u", "WAYLAND_DISPLAY", "-u", "SDL_VIDEODRIVER",
                    testing::askew_program(), folder.write("page.html", "<p>")});
  EXPECT_EQ(result.exit_code, 2);
  EXPECT_THAT(result.err, HasSubstr("no display"));
}

}  // namespace
}  // namespace askew::browser
