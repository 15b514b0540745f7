#pragma once

#include <list>
#include <optional>
#include <string>
#include <vector>

#include "browser/viewer/frames/live_frame.h"

namespace askew::browser {

// The window's page and its live frames. It gives each event to the page that it is for, and opens
// a frame when the pointer or the focus first enters it. Points are in the CSS pixels of the top
// page's viewport. Throughout, a null LiveFrame stands for the top page.
class FrameTree {
 public:
  FrameTree(Page& page, PageClock& clock);

  PageInput& top() { return top_; }
  PageInput& focused() { return input_of(focused_); }  // It gets the keys.
  const PageInput& pointed() const { return pointed_ ? pointed_->input() : top_; }

  // These are as in PageInput. An element that they give is in the focused page.
  void move(std::optional<Point> point);
  void press(Point point, const ButtonPressed& press);
  const dom::Element* release();
  void turn_wheel(const WheelTurned& wheel);
  const dom::Element* press_key(const KeyPressed& key);
  bool close_top_layer();
  bool is_dragging() const { return is_pressed_ && pointed().is_dragging(); }
  std::optional<Rect> caret();

  bool is_focus_in_frame() const { return focused_ != nullptr; }
  // Loads `file` into the frame that `link`, in the focused page, is meant for. Gives false if it
  // is meant for the window. Throws if the file cannot be shown, and then nothing has changed.
  bool follow_in_frame(const dom::Element& link, const dom::Url& file);

  void follow_clock();
  void draw_frames(Lettering& lettering);     // Call it before the top page is rendered.
  std::optional<double> next_change() const;  // In any of the pages, by the top page's time.
  std::vector<std::string> files_of_frames() const;

 private:
  // A frame, whether it is live or not.
  struct Slot {
    LiveFrame* parent = nullptr;
    const dom::Element* owner = nullptr;

    bool operator==(const Slot&) const = default;
  };

  Page& page_of(LiveFrame* frame) const { return frame ? frame->page() : page_; }
  PageInput& input_of(LiveFrame* frame) { return frame ? frame->input() : top_; }

  LiveFrame* find(const Slot& slot);
  LiveFrame* enter(const Slot& slot);
  LiveFrame& add(const Slot& slot, std::unique_ptr<Page> page);
  void close(LiveFrame& frame);
  LiveFrame* frame_at(Point point);
  std::optional<Slot> target_of(const dom::Element& link);
  void focus(LiveFrame* frame);
  void move_focus(int step);

  Page& page_;
  PageClock& clock_;
  PageInput top_;
  const bool has_frames_;
  std::list<LiveFrame> frames_;     // Each comes after its parent.
  std::vector<LiveFrame*> by_use_;  // The same. The one that was last entered is last.
  LiveFrame* pointed_ = nullptr;    // While the button is down, it stays where it was pressed.
  LiveFrame* focused_ = nullptr;
  bool is_pressed_ = false;
  Slot refused_;  // The last that would not open, lest each move of the pointer try again.
};

}  // namespace askew::browser
