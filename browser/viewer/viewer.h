#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "browser/page/page.h"
#include "browser/ui/events.h"

namespace askew::browser {

// All that is in the window, with no knowledge of the window system: events and the time go in, and
// a picture comes out. `now` is in seconds, from zero, and never goes back. Nothing here throws for
// a bad page: the viewer shows the error instead.
class Viewer {
 public:
  // The window starts at the size and scale of the options' viewport.
  Viewer(const std::string& path, const PageOptions& options);
  ~Viewer();

  // The bar goes below the viewport, and makes the window that much taller.
  static Size size_with_bar(Size viewport);
  void show_bar();

  // What the inspector's panel would like to have beside the page. The window grows by that much.
  double panel_width() const;

  void handle(const Event& event, double now);
  // Valid until the next call. Until an event comes, it is the page's picture alone.
  const dom::Bitmap& draw(double now);
  // When the picture next changes with no event: at most `now` while something moves.
  std::optional<double> next_frame(double now) const;

  std::string title() const;
  css::Cursor cursor() const;
  std::optional<Rect> typing_area() const;  // For an input method to stand beside.
  std::vector<std::string> watched_files() const;
  std::optional<std::string> take_copied_text();  // For the clipboard.
  bool wants_to_close() const;

  Page* page() const;  // Null while an error is shown.
  const std::string& error() const;
  std::string find_tally() const;             // What the find bar says, such as "2 of 7".
  std::vector<std::string> problems() const;  // What the badge counts, and its list shows.
  // Where the inspector last drew the control of this name, such as "Pause" or "rotateY:0".
  std::optional<Rect> find_control(std::string_view name) const;
  std::string panel_text() const;  // All that the inspector last wrote, a row a line.

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace askew::browser
