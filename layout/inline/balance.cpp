#include "layout/inline/balance.h"

namespace askew::layout {
namespace {

constexpr int kMostBalancedLines = 6;  // As in Chromium.
constexpr int kTooMany = kMostBalancedLines + 1;

// A line that overflows counts as too many.
int count_lines(Context& context, const Paragraph& paragraph, const LineRoom& room) {
  int count = 0;
  for (std::optional<LinePosition> start = LinePosition{}; start && count < kTooMany; ++count) {
    const BrokenLine line = break_line(context, paragraph, *start, room, BreakPurpose::Layout);
    if (line.inline_size > room.inline_size + kFitTolerance) return kTooMany;
    start = line.next;
  }
  return count;
}

}  // namespace

double balanced_inline_size(Context& context, const Paragraph& paragraph, const LineRoom& room) {
  const int lines = count_lines(context, paragraph, room);
  if (lines < 2 || lines == kTooMany) return room.inline_size;
  double too_narrow = 0;
  double enough = room.inline_size;
  for (LineRoom trial = room; enough - too_narrow > 1;) {
    trial.inline_size = (too_narrow + enough) / 2;
    (count_lines(context, paragraph, trial) <= lines ? enough : too_narrow) = trial.inline_size;
  }
  return enough;
}

}  // namespace askew::layout
