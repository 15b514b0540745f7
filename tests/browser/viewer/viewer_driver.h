#pragma once

#include <gtest/gtest.h>

#include "browser/viewer/viewer.h"
#include "tests/support/test_files.h"
#include "tests/support/test_page.h"

namespace askew::browser {

// Uses a Viewer as a window would: a frame follows each event.
class ViewerDriver : public ::testing::Test {
 protected:
  std::string write(std::string_view name, const std::string& body) const {
    return folder_.write(name, "<!doctype html><style>body { margin: 0 }</style>" + body);
  }

  void open(const std::string& body, Size size = {400, 300}) {
    viewer_ = std::make_unique<Viewer>(write("page.html", body), PageOptions{.viewport = size});
    wait(0);
  }

  void wait(double seconds) { picture_ = &viewer_->draw(now_ += seconds); }
  void send(const Event& event) {
    viewer_->handle(event, now_);
    wait(0);
  }
  void press(Key key, Modifiers modifiers = {}) { send(KeyPressed{key, 0, modifiers}); }
  void type(char character, Modifiers modifiers = {}) {
    send(KeyPressed{Key::Character, character, modifiers});
  }
  void type(std::string_view text) {
    for (const char character : text) type(character);
  }
  void shortcut(char letter) { type(letter, {.control = true}); }
  std::string copy() {
    shortcut('c');
    return viewer_->take_copied_text().value_or("");
  }
  void click(Point point, int clicks) {
    send(ButtonPressed{.position = point, .clicks = clicks});
    send(ButtonReleased{point});
  }
  void click(Point point) { drag(point, {}); }
  void drag(Point start, Point distance) {
    send(PointerMoved{start});
    send(ButtonPressed{start});
    send(PointerMoved{start + distance});
    send(ButtonReleased{start + distance});
  }

  Rect rect_of(std::string_view selector) const {
    Page& page = *viewer_->page();
    return page.bounding_client_rect(page.select_first(selector));
  }
  testing::Rgb pixel(int x, int y) const {
    const std::uint32_t color = picture_->row(y)[x];
    const auto channel = [&](int shift) { return static_cast<int>(color >> shift & 0xFF); };
    return {channel(16), channel(8), channel(0)};
  }

  testing::TemporaryFolder folder_;
  std::unique_ptr<Viewer> viewer_;
  const dom::Bitmap* picture_ = nullptr;
  double now_ = 0;
};

}  // namespace askew::browser
