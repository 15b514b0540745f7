#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "browser/viewer/tab.h"

namespace askew::browser {

class Sketch;

// The strip along the bottom of the window, and the list of problems that its badge opens.
// Positions are in the window's coordinates.
class Bar {
 public:
  static constexpr double kHeight = 28;
  enum class Part : std::uint8_t { Back, Forward, Badge };

  static std::optional<Part> part_at(Point position, const Rect& area);

  void forget_page() { problems_.reset(); }
  bool shows_problems() const { return shows_problems_; }
  void set_shows_problems(bool shows);
  void scroll_problems(double notches);
  static Rect list_in(const Rect& page_area);

  struct Problem {
    std::string heading;  // Its kind and place.
    std::string text;
  };
  // Looks at the page, once after each load. Findings take longer, and wait for the list to open.
  const std::vector<Problem>& problems(Page* page);

  // `mode` names what is not as usual, such as a phone's width.
  void draw(Sketch& sketch, const Tab& tab, std::string_view mode);
  void draw_problems(Sketch& sketch, Page* page);

 private:
  static Rect rect_of(Part part, const Rect& area);

  std::optional<std::vector<Problem>> problems_;
  std::size_t warning_count_ = 0;
  bool shows_problems_ = false;
  double scrolled_ = 0;
};

}  // namespace askew::browser
