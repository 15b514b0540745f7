#pragma once

#include <atomic>
#include <cstdint>
#include <string_view>

#include "geometry/rect.h"

namespace askew::paint {

struct DrawContext;

// What is done to pixels. Each value is how many units one pixel costs: about its time, with a
// plain fill's as 1. Work is counted rather than timed, so that a page is refused on every machine
// or on none.
enum class Work { Fill = 1, Group = 8, Shading = 24, Filter = 64 };

// Counts the work of one frame. Several threads may use it.
class WorkMeter {
 public:
  WorkMeter(std::size_t frame_pixels, std::string_view file);

  // Call it before the work. Throws an Error past the limit on painting work.
  void charge(Work work, const Rect& pixels);

 private:
  std::atomic<std::uint64_t> units_ = 0;
  std::uint64_t allowance_;  // For the frame's size, on top of the limit.
  std::string_view file_;
};

// Does nothing for a context with no meter.
void charge(const DrawContext& context, Work work, const Rect& pixels);

}  // namespace askew::paint
