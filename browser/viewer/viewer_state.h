#pragma once

#include <functional>

#include "browser/devtools/inspector/inspector.h"
#include "browser/ui/sketch.h"
#include "browser/viewer/bar.h"
#include "browser/viewer/frames/frame_tree.h"
#include "browser/viewer/reading/find_bar.h"
#include "browser/viewer/tab.h"
#include "browser/viewer/viewer.h"

// Shared by viewer.cpp, which lays the window out and draws it, and viewer_events.cpp, which gives
// each event to the part that it is for.
namespace askew::browser {

struct Viewer::State {
  State(const std::string& path, const PageOptions& options);

  double zoom() const;
  Rect window_area() const { return Rect::at({}, size); }
  Rect bar_area() const;
  Rect panel_area() const;
  Rect stage_area() const;  // What those two leave.
  Rect page_area() const;   // All of the stage, unless the page has a phone's width.
  bool is_over_panel() const { return inspector && pointer && panel_area().contains(*pointer); }
  bool is_over_problems() const;
  double panel_zoom() const { return (inspector ? inspector->bookmark() : bookmark).panel_zoom; }
  Point to_panel(Point point) const { return point * (1 / panel_zoom()); }
  Point to_page(Point point) const { return point * (1 / zoom()); }

  void run_at(double time, const std::function<void()>& step);
  void follow_page();
  void say(std::string text);
  std::string status() const;
  std::string mode() const;
  TextEditor* focused_editor();

  void update_hover();
  const dom::Bitmap& draw_page();
  const dom::Bitmap& draw_error();
  void draw_notices();
  void size_frame();

  void on(const PointerMoved& event);
  void on(PointerLeft event);
  void on(const ButtonPressed& event);
  void on(const ButtonReleased& event);
  void on(const WheelTurned& event);
  void on(const KeyPressed& event);
  void on(const TextComposed& event);
  void on(const Resized& event);
  void on(const FileDropped& event);
  void on(FilesChanged event);
  bool press_bar(Point position);
  bool press_key_in_focus(const KeyPressed& event);
  void press_control_key(char key);
  void press_escape();
  void click(const dom::Element* element);
  void step_zoom(int steps);
  void step_width();
  void toggle_inspector();

  Size size;
  double scale;
  int zoom_steps = 0;                 // From 100%.
  std::optional<double> fixed_width;  // Of the viewport, to see the page as a phone would.
  double now = 0;
  std::optional<Point> pointer;
  bool is_inspecting = false;
  bool shows_task = false;
  bool shows_keys = false;
  bool shows_bar = false;
  bool wants_to_close = false;
  std::string message;
  double message_end = 0;
  std::optional<std::string> copied_text;

  Lettering lettering;
  Tab tab;
  Bar bar;
  FindBar find_bar;
  // These two point into the page, so they are made anew whenever it is.
  std::optional<FrameTree> input;
  std::optional<Inspector> inspector;
  std::size_t load_count = 0;
  Inspector::Bookmark bookmark;
  const dom::Element* pinned_hover = nullptr;  // As the page last felt it. It is only compared.
  dom::Bitmap frame;
};

}  // namespace askew::browser
