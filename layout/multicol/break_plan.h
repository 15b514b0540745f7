#pragma once

#include <unordered_map>
#include <vector>

#include "layout/context.h"

// Where a laid-out box may be cut. https://drafts.csswg.org/css-break-3/#possible-breaks
namespace askew::layout {

// Children of one box that follow each other down it, so that a break may come between two.
struct BreakUnit {
  enum class Kind : std::uint8_t {
    Line,
    Boxes,  // One block; or the flex items, grid items or cells that lie side by side.
    Float,
    Spanner,
    Placeholder,  // It takes no room, and no break comes before it.
  };

  Kind kind = Kind::Boxes;
  double start = 0;  // From the block-start side of the parent's border box.
  double end = 0;
  std::vector<std::size_t> children;
  double lead = 0;  // How much of it must fit in a column for any of it to.
  bool is_unbreakable = false;
  css::BreakRule before = css::BreakRule::Auto;
  css::BreakRule after = css::BreakRule::Auto;
  int line_number = 0;  // How many lines come before it.
  double baseline = 0;  // Of a line, from its start.
};

struct BreakPlan {
  std::vector<BreakUnit> units;
  // Positioned boxes and table columns, which run beside the units.
  std::vector<std::size_t> overlays;
  int line_count = 0;
  double natural_block_size = 0;
  bool is_monolithic = false;
  bool has_fixed_size = false;  // It does not grow when a break pushes its content down.
  double lead = 0;
  // Its own rules, and those of its first and last children.
  css::BreakRule before = css::BreakRule::Auto;
  css::BreakRule after = css::BreakRule::Auto;
  const Box* last_spanner = nullptr;  // Of all that are inside it.

  // Whether a spanner is still to come in it, once the columns have got past `passed`.
  bool awaits_spanner(const Box* passed) const { return last_spanner && last_spanner != passed; }
};

// Works out each box's plan once, though balancing cuts the box many times.
class BreakPlans {
 public:
  explicit BreakPlans(Context& context) : context_(context) {}

  Context& context() const { return context_; }
  const BreakPlan& of(const LaidOut& box);

 private:
  BreakPlan make(const LaidOut& box);
  void add_child(const LaidOut& box, std::size_t index, BreakPlan& plan);
  void add_lines(const LaidOut& box, BreakPlan& plan);

  Context& context_;
  std::unordered_map<const LaidOut*, BreakPlan> plans_;
};

// The style that layout used, which for an anonymous box is not the fragment's.
inline const css::Style& style_of(const LaidOut& box) {
  return box.source ? *box.source->style : box.fragment.style();
}

}  // namespace askew::layout
