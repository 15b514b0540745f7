#pragma once

#include <algorithm>
#include <optional>

namespace askew::browser {

// A page's time, which follows the window's but can be paused, slowed and moved.
class PageClock {
 public:
  // Starts at zero when the window's time is `now`.
  explicit PageClock(double now) : now_(now), since_(now) {}

  void advance_to(double now) { now_ = now; }
  double time() const { return is_paused_ ? base_ : base_ + (now_ - since_) * speed_; }
  // The window's time when the page's will be `time`.
  std::optional<double> when(double time) const {
    if (is_paused_) return std::nullopt;
    return since_ + (time - base_) / speed_;
  }

  bool is_paused() const { return is_paused_; }
  double speed() const { return speed_; }
  void set_paused(bool is_paused) {
    seek(time());
    is_paused_ = is_paused;
  }
  void set_speed(double speed) {
    seek(time());
    speed_ = speed;
  }

  // Transitions start when the user changes something, and time never goes back past that.
  double last_change() const { return last_change_; }
  void note_change() { last_change_ = time(); }
  void seek(double time) {
    base_ = std::max(time, last_change_);
    since_ = now_;
  }

 private:
  double now_;
  double since_;
  double base_ = 0;  // The page's time at `since_`.
  double speed_ = 1;
  double last_change_ = 0;
  bool is_paused_ = false;
};

}  // namespace askew::browser
