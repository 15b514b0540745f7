#pragma once

#include <gmock/gmock.h>

#include "tests/browser/viewer/viewer_driver.h"

namespace askew::browser {

// Uses the inspector's panel, in a window that is tall enough to need no scrolling.
class InspectorDriver : public ViewerDriver {
 protected:
  void inspect(const std::string& body) {
    open(body, {760, 1100});
    press(Key::F12);
  }
  Rect control(std::string_view name) const {
    const std::optional<Rect> area = viewer_->find_control(name);
    if (!area) ADD_FAILURE() << "no control '" << name << "' in\n" << panel();
    return area.value_or(Rect());
  }
  void use(std::string_view name) { click(control(name).center()); }
  void enter(std::string_view text) {
    for (const char character : text) viewer_->handle(KeyPressed{Key::Character, character}, now_);
    press(Key::Enter);
  }
  std::string panel() const { return viewer_->panel_text(); }
  std::string copied_css() {
    use("Copy CSS");
    return viewer_->take_copied_text().value_or("");
  }
};

}  // namespace askew::browser
