#pragma once

#include <optional>
#include <vector>

// https://www.w3.org/TR/CSS22/box.html#collapsing-margins
namespace askew::layout {

struct Margin {
  double size = 0;
  bool is_quirky = false;  // A default margin, which quirks mode drops at the ends of a cell.
};

// The adjoining margins met since the last line, border or other solid thing. The blocks that begin
// among them wait for their position until the chain ends. Each y is from the top of the formatting
// context.
class MarginChain {
 public:
  struct Clearance {
    double floor = 0;  // The bottom of the floats that a block must clear.
    // Those floats would move down with the block's margin, so no margin can get it past them.
    bool is_certain = false;
  };

  // A block begins, and will have the y of its top border edge written to `block_start`.
  void begin_block(std::optional<double>& block_start, Clearance clearance);
  void add(Margin margin);
  void drop_quirky_margins() { drops_quirky_ = true; }  // Those still to come in this chain.

  // Something solid follows: every waiting block gets its position.
  void settle();
  // The innermost waiting block ends with nothing solid in it. If its parent waits too, it gets no
  // position of its own.
  void end_empty_block();

  void move_start(double y) { start_ = y; }
  void forget_margins();

  double start() const { return start_; }
  double end() const { return start_ + total_.size(); }
  double size_without_quirky_margins() const { return total_.positive + total_.negative; }
  // The margins are those of an empty block with clearance, and so stay inside its parent.
  bool follows_clearance() const { return follows_clearance_; }

 private:
  struct Collapsed {
    double positive = 0;
    double quirky = 0;
    double negative = 0;

    void add(const Collapsed& other);
    double size() const;
  };

  struct Waiting {
    std::optional<double>* block_start = nullptr;
    Clearance clearance;
    Collapsed before;  // The margins that came before its own.
    Collapsed own;     // Its top margin and those inside it.

    bool needs_clearance(double y) const { return clearance.is_certain || clearance.floor > y; }
  };

  double start_ = 0;
  Collapsed total_;
  std::vector<Waiting> waiting_;  // Each is the parent of the next.
  bool follows_clearance_ = false;
  bool drops_quirky_ = false;
};

}  // namespace askew::layout
