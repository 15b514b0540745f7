#include <malloc.h>

#include <random>
#include <set>

#include "tests/browser/viewer/viewer_driver.h"

namespace askew::browser {
namespace {

const std::string kBusyPage = R"(<style>
  main { perspective: 300px } a, label { display: block }
  .card { height: 40px; transform-style: preserve-3d; transition: transform .3s }
  .card:hover { transform: rotateY(170deg) scale(1.2) }
  .card p { margin: 0; background: teal; backface-visibility: hidden; animation: sway 1s infinite }
  :checked ~ main { overflow: hidden } @keyframes sway { to { transform: rotateX(50deg) } }
</style><input type=checkbox id=c><label for=c>toggle</label>
<input value=text size=3><textarea cols=4></textarea><input type=range><input type=radio name=r>
<input type=radio name=r><select><option>a<option>b</select>
<a href=#end>down</a><a href=other.html>other</a><a href=missing.html>missing</a>
<main><div class=card><p>front</div></main>
<div style="height: 40px; overflow: auto; rotate: 8deg"><p style="height: 200px">inner</div>
<details style="height: 300px"><summary>more</summary>text</details><p id=end>end)";

constexpr std::size_t kRoomForCaches = 2 << 20;

std::size_t bytes_in_use() {
  const auto heap = mallinfo2();
  return heap.uordblks + heap.hblkhd;
}

class RandomUse : public ViewerDriver {
 protected:
  // std::mt19937 gives the same numbers everywhere, which the distributions do not.
  int below(std::size_t bound) { return static_cast<int>(random_() % bound); }
  double coordinate() { return below(220) - 10; }
  Point position() { return {coordinate(), coordinate()}; }
  Modifiers modifiers() { return {below(4) == 0, below(8) == 0, below(8) == 0}; }

  Event random_event() {
    constexpr std::string_view kCharacters = "inNu[]hps,.ocr?+-0 afvxzbdjm";
    constexpr int kKeyCount = static_cast<int>(Key::F12) + 1;
    const int kind = below(100);
    if (kind < 30) return PointerMoved{position()};
    if (kind < 42) {
      return ButtonPressed{position(), static_cast<Button>(below(9) / 7 * below(3)), 1 + below(3),
                           modifiers()};
    }
    if (kind < 54) return ButtonReleased{position()};
    if (kind < 62) return WheelTurned{{below(3) - 1.0, below(7) - 3.0}, modifiers()};
    if (kind < 64) return TextComposed{below(2) == 0 ? "にほ" : ""};
    if (kind < 76) return KeyPressed{static_cast<Key>(below(kKeyCount)), 0, modifiers()};
    if (kind < 93) {
      return KeyPressed{Key::Character, kCharacters[below(kCharacters.size())], modifiers()};
    }
    if (kind < 95) return PointerLeft{};
    if (kind < 97) return Resized{{1.0 + below(200), 1.0 + below(200)}, 1 + below(3) * 0.25};
    if (kind < 99) return FilesChanged{};
    return FileDropped{folder_ / (below(4) == 0 ? "missing.html" : "page.html")};
  }

  // Gives the memory in use once the viewer is back in a known state.
  std::size_t use_at_random(int events) {
    for (int count = 0; count < events; ++count) {
      const Event event = random_event();
      viewer_->handle(event, now_ += 0.01);
      // A release where the press was makes a click.
      if (const auto* press = std::get_if<ButtonPressed>(&event); press && below(2) == 0) {
        viewer_->handle(ButtonReleased{press->position}, now_);
      }
      if (below(4) == 0) wait(0.01);
      for (const std::string& file : viewer_->watched_files()) files_used_.insert(file);
    }
    send(PointerLeft{});
    send(Resized{{200, 200}, 1});
    send(FileDropped{folder_ / "page.html"});
    return bytes_in_use();
  }

  std::set<std::string> files_used_;

 private:
  std::mt19937 random_{2024};
};

TEST_F(RandomUse, TenThousandEventsLeaveMemoryFlatAndThePageSound) {
  write("other.html", "<a href=page.html style='display: block; height: 100vh'>back</a>");
  open(kBusyPage, {200, 200});
  const std::size_t warm = use_at_random(2'000);
  const std::size_t at_end = use_at_random(8'000);
  EXPECT_LT(at_end, warm + kRoomForCaches);
  ASSERT_NE(viewer_->page(), nullptr) << viewer_->error();
  EXPECT_EQ(picture_->width, 200);
}

TEST_F(RandomUse, FramesLeaveMemoryFlatAndThePageSound) {
  write("busy.html", kBusyPage);
  write("other.html", R"(<style>a { display: block; height: 20px }</style><a href=busy.html></a>
      <a href=page.html target=_parent></a><a href=other.html target=turned></a>
      <iframe src=page.html width=60 height=40></iframe>)");
  open(R"(<style>body { perspective: 300px } iframe { width: 45%; height: 90px; transition: .2s }
      [name]:hover { rotate: y 30deg; width: 40% } :checked ~ [srcdoc] { display: none }</style>
      <input type=checkbox style="position: fixed; z-index: 1; inset: 90px">
      <iframe src=busy.html name=turned></iframe><iframe src=other.html></iframe>
      <iframe srcdoc="<textarea>text</textarea><a href=other.html>other</a>"></iframe>
      <iframe src=page.html></iframe><iframe src=missing.html></iframe>)",
       {200, 200});
  const std::size_t warm = use_at_random(1'000);
  const std::size_t at_end = use_at_random(4'000);
  EXPECT_TRUE(files_used_.contains(folder_ / "about:srcdoc")) << "the events reach into frames";
  EXPECT_LT(at_end, warm + kRoomForCaches);
  ASSERT_NE(viewer_->page(), nullptr) << viewer_->error();
}

}  // namespace
}  // namespace askew::browser
