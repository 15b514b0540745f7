#pragma once

#include <memory>
#include <optional>

#include "css/values/keywords.h"
#include "layout/litehtml/host.h"
#include "layout/logical_geometry.h"

namespace askew::layout {

// The part of block flow that litehtml does for one block container: it walks the children, stacks
// boxes, places floats and finds how tall the content is. It sees only sizes that are already
// known, and no margins between blocks. Offsets are from the start of the content box.
class BlockStack {
 public:
  // What litehtml asks of the container.
  class Owner {
   public:
    virtual void place_child(std::size_t index) = 0;
    // What floats leave of the content box's inline size, from `y` over `block_size`.
    virtual Room room_at(double y, double block_size) const = 0;
    virtual std::optional<double> next_float_edge(double y) const = 0;
    virtual double floats_end(css::Clear sides) const = 0;

   protected:
    ~Owner() = default;
  };

  struct Float {
    LogicalSize size;
    LogicalEdges margin;
    css::Float side = css::Float::Left;
    css::Clear clear = css::Clear::None;
  };
  struct PlacedFloat {
    LogicalOffset offset;
    LogicalRect margin_box;
  };

  BlockStack(const Host& host, Owner& owner, double inline_size, bool contains_floats);
  ~BlockStack();

  // Has the owner place each child, and gives the content's block size.
  double run(std::size_t child_count);

  double push_block(double block_size);  // Gives where it starts.
  PlacedFloat place_float(const Float& box, double highest);
  // What comes next goes below this stretch, which is a margin, clearance or a line.
  void continue_at(double y, double block_size = 0);
  double end() const;

 private:
  class Element;
  std::shared_ptr<Element> element_;
};

}  // namespace askew::layout
