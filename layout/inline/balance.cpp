#include "layout/inline/balance.h"

#include <algorithm>
#include <cmath>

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

// As in Chromium, which chooses the breaks of the last four lines when the very last is one word
// that takes less than a third of the room.
constexpr int kMostPrettyLines = 4;
constexpr double kShortLineShare = 1.0 / 3;
constexpr double kOrphanPenalty = 50'000;  // Beside the squares of the other lines' free room.
constexpr int kMostBreaksTried = 4;        // For each line.

bool is_one_word(const BrokenLine& line) {
  return line.slices.empty() ||
         std::none_of(line.slices.begin(), line.slices.end() - 1,
                      [](const Slice& slice) { return slice.segment->can_break_after; });
}

struct PrettyChoice {
  double cost = HUGE_VAL;
  double inline_size = 0;  // The room that gives the first of the lines.
};

PrettyChoice best_breaks(Context& context, const Paragraph& paragraph, const LinePosition& start,
                         const LineRoom& room, int lines) {
  PrettyChoice best{.inline_size = room.inline_size};
  LineRoom trial = room;
  for (int tried = 0; tried < kMostBreaksTried; ++tried) {
    const BrokenLine line = break_line(context, paragraph, start, trial, BreakPurpose::Layout);
    if (line.inline_size > trial.inline_size + kFitTolerance) break;
    if (line.is_last) return {is_one_word(line) ? kOrphanPenalty : 0, room.inline_size};
    if (lines == 1) break;
    const double free = room.inline_size - line.inline_size;
    const double cost =
        free * free + best_breaks(context, paragraph, *line.next, room, lines - 1).cost;
    if (cost < best.cost) best = {cost, trial.inline_size};
    trial.inline_size = line.inline_size - 2 * kFitTolerance;
  }
  return best;
}

}  // namespace

std::optional<double> pretty_inline_size(Context& context, const Paragraph& paragraph,
                                         const LinePosition& start, const LineRoom& room) {
  LinePosition position = start;
  for (int lines = 1; lines <= kMostPrettyLines; ++lines) {
    const BrokenLine line = break_line(context, paragraph, position, room, BreakPurpose::Layout);
    if (line.is_last) {
      const bool is_orphan =
          is_one_word(line) && line.inline_size < room.inline_size * kShortLineShare;
      if (lines == 1 || (!is_orphan && !start.avoids_orphan)) break;
      return best_breaks(context, paragraph, start, room, lines).inline_size;
    }
    position = *line.next;
  }
  return std::nullopt;
}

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
