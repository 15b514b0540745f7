#pragma once

#include <limits>

#include "layout/multicol/break_plan.h"

// Takes one column's worth off laid-out boxes. https://drafts.csswg.org/css-break-3/#breaking-rules
namespace askew::layout {

inline constexpr double kEndless = std::numeric_limits<double>::infinity();

// How good a break is, from worst to best. https://drafts.csswg.org/css-break-3/#unforced-breaks
enum class Appeal : std::uint8_t { LastResort, IgnoresAvoid, StrandsLines, Perfect };

struct BreakToken;
using SharedToken = std::shared_ptr<const BreakToken>;

// How far a multi-column container has got with its own content.
struct ColumnProgress {
  SharedToken content;  // Null before the start, and after the end.
  bool is_finished = false;
  const Box* passed_spanner = nullptr;
  const Box* spanner = nullptr;  // The one that comes next, if no content is before it.
  SharedToken inside_spanner;
};

// Where a box that has been cut goes on in the next column.
struct BreakToken {
  struct Child {
    std::size_t index = 0;
    SharedToken token;  // Null if it has not started.
    double offset = 0;  // For an overlay that has not: how far off its start still is.
  };

  double consumed = 0;     // The block size of its pieces so far.
  double resume_at = 0;    // The offset in the uncut box at which the next piece starts.
  double cut_at = 0;       // Where the innermost break is in the uncut box, which may be sooner.
  bool has_ended = false;  // Only its overflow goes on.
  std::size_t next_unit = 0;
  std::vector<Child> inside;    // The children of that unit, if the break came in them.
  std::vector<Child> parallel;  // Earlier children that go on beside what follows them.
  ColumnProgress columns;
};

struct BoxPiece {
  std::shared_ptr<const LaidOut> laid_out;
  SharedToken rest;  // Null if nothing is left.
  Appeal appeal = Appeal::Perfect;
  bool stops_at_spanner = false;

  // Whether what follows the box must wait for the next column too.
  bool is_unfinished() const { return rest && !rest->has_ended; }
};

// Content that is cut at one place. A float, a cell and overflow are each a flow of their own.
// https://drafts.csswg.org/css-break-3/#parallel-flows
struct BreakingFlow {
  struct Opportunity {
    const void* before = nullptr;  // A unit, or a spanner.
    Appeal appeal = Appeal::LastResort;
  };

  Opportunity best;            // The last of the most appealing so far.
  const void* stop = nullptr;  // On a second try: where to break.
  bool avoids_breaks = false;  // Inside `break-inside: avoid`.

  Appeal rate(Appeal appeal) const {
    return avoids_breaks ? std::min(appeal, Appeal::IgnoresAvoid) : appeal;
  }
  void offer(const void* before, Appeal appeal) {
    if (appeal >= best.appeal) best = {before, appeal};
  }
};

// What balancing needs to know of a column.
struct ColumnReport {
  double extent = 0;           // How far down it the content reaches.
  double shortage = kEndless;  // The least that it would have to grow by to take more.
  double tallest_unbreakable = 0;
  Appeal appeal = Appeal::Perfect;  // Of its worst break.
  bool overflows = false;           // Something could be neither cut nor moved on.
  bool has_forced_break = false;
  bool has_parallel_rest = false;
  const Box* spanner = nullptr;  // The one at which its flow stopped.
};

// Each `top` is the offset in the column at which the piece starts.
class ColumnCutter {
 public:
  ColumnCutter(BreakPlans& plans, double size, const Box* passed_spanner)
      : plans_(plans), size_(size), passed_spanner_(passed_spanner) {}

  // The piece of `box` that goes on from `token`, as a part of `flow`.
  BoxPiece cut(const std::shared_ptr<const LaidOut>& box, const BreakToken* token, double top,
               BreakingFlow& flow);
  // The same as a flow of its own. If the break turns out worse than an earlier opportunity, the
  // box is cut again, there.
  BoxPiece cut_apart(const std::shared_ptr<const LaidOut>& box, const BreakToken* token, double top,
                     bool avoids_breaks = false);

  BreakPlans& plans() const { return plans_; }
  double size() const { return size_; }
  const Box* passed_spanner() const { return passed_spanner_; }
  ColumnReport& report() { return report_; }
  void note_end(double end) { report_.extent = std::max(report_.extent, end); }
  void note_unbreakable(double size);
  void note_shortage(double end);  // Of something that does not fit.

 private:
  template <typename Cut>
  BoxPiece at_best_break(bool avoids_breaks, const Cut& cut_in);
  BoxPiece cut_clipped(const LaidOut& box, const BreakToken* token, double top);

  BreakPlans& plans_;
  double size_;
  const Box* passed_spanner_;
  ColumnReport report_;
};

// A piece of `box` with no children yet. `rest` is null for the last one.
LaidOut empty_piece(const LaidOut& box, const BreakToken* from, double block_size,
                    const BreakToken* rest);

}  // namespace askew::layout
