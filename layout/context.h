#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "layout/box.h"
#include "layout/layout.h"

// How formatting contexts call each other: a box and constraints go in, and an immutable result
// comes out. Lengths are pixels, in steps of 1/64.
namespace askew::layout {

// The tracks that a subgrid takes from its parent. They compare by value.
struct SubgridTracks;
struct SharedTracks {
  std::shared_ptr<const SubgridTracks> tracks;
  bool operator==(const SharedTracks& other) const;
};

struct Constraints {
  // The containing block, for percentages. Its block size may be indefinite.
  double containing_inline_size = 0;
  std::optional<double> containing_block_size;
  // The room for the margin box, which an automatic inline size fills or shrinks to fit within.
  double available_inline_size = 0;
  bool shrink_to_fit = false;
  // Border-box sizes that the parent has decided, which replace the box's own and its limits.
  std::optional<double> inline_size;
  std::optional<double> block_size;
  bool block_size_is_definite =
      true;  // Whether percentages inside may resolve against `block_size`.
  // Lay out as if block size, min-height and max-height were auto, to learn the content's block
  // size.
  bool content_block_size_only = false;
  // For measuring a cell that will get a height: a child that scrolls takes its percentage of zero.
  // https://drafts.csswg.org/css-tables-3/#row-layout
  bool collapses_percentage_scrollers = false;
  std::optional<LogicalEdges> border;  // Replaces the style's, for a cell with collapsed borders.
  // In an orthogonal flow, percentage margins and padding refer to the other axis, which is this.
  std::optional<double> containing_line_length;
  SharedTracks subgrid;

  double edge_basis() const { return containing_line_length.value_or(containing_inline_size); }
  bool operator==(const Constraints&) const = default;
};

// Where an out-of-flow box would have been. It aligns within `area`, which flow leaves empty.
struct StaticPosition {
  enum class Edge : std::uint8_t { Start, Center, End };  // Start is line-left or block-start.

  LogicalRect area;
  Edge inline_axis = Edge::Start;
  Edge block_axis = Edge::Start;
};

struct LaidOut;

struct Placed {
  LogicalOffset offset;  // Of its border box from its parent's, before any relative offset.
  std::shared_ptr<const LaidOut> laid_out;
  LogicalEdges margin;
  // What percentages in its relative offsets refer to, if not its parent's content box.
  std::optional<LogicalSize> containing_block;
  // An out-of-flow box has these instead of `laid_out`, and is laid out once the rest is done.
  const Box* out_of_flow = nullptr;
  StaticPosition static_position;             // From its parent's border box.
  std::shared_ptr<const FoldedLines> folded;  // Instead of `laid_out`: all its parent's lines.
};

// The lines of a grid container, from which its out-of-flow descendants take their areas.
struct GridGeometry;

// What is needed to cut a multi-column container's content again, for an outer one.
struct ColumnSource;

// A line of a block container, which may be the first or last in a column.
struct LineSpan {
  std::size_t child_count = 0;  // How many of the container's children are on it.
  double block_offset = 0;
  double block_size = 0;
  double baseline = 0;  // From its start.
};

struct LaidOut {
  UnplacedFragment fragment;
  WritingMode writing_mode = WritingMode::HorizontalTb;  // Of all the geometry here.
  LogicalRect box;                                       // Its border box, at the origin.
  LogicalEdges border;
  LogicalEdges padding;
  std::vector<Placed> children;
  std::optional<double> first_baseline;  // From the top of the border box.
  std::optional<double> last_baseline;
  bool has_definite_block_size = false;
  bool holds_svg = false;  // SVG layout fills in its content once its place is final.
  std::shared_ptr<const GridGeometry> grid;
  const Box* source = nullptr;  // Null for what is on a line, unless it is atomic.
  // For a box in another writing mode than its parent's: its real result, which has the children.
  std::shared_ptr<const LaidOut> turned;

  // What cutting it into columns needs.
  std::size_t attached_children =
      0;                        // The first ones may be a legend and a marker, out of the flow.
  std::vector<LineSpan> lines;  // They hold all its other children, in order.
  std::optional<double> natural_block_size;  // What a block container's content and edges need.
  const Box* spanner = nullptr;              // It is only the place of this box in the flow.
  std::shared_ptr<const ColumnSource> columns;

  // Its only child, if its lines are folded.
  const Placed* folded_lines() const {
    return !children.empty() && children.front().folded ? &children.front() : nullptr;
  }
  LogicalSize size() const { return box.size(); }
  LogicalRect content_box() const { return box.inset(border + padding); }
};

class Host;
namespace svg {
struct Shared;
}

struct IntrinsicSizes {
  double min_content = 0;
  double max_content = 0;
};

// One run of layout. It dispatches on Box::kind and remembers results, without which nested flex,
// grid and table boxes would take exponential time.
class Context {
 public:
  explicit Context(const LayoutInput& input);
  ~Context();

  const LayoutInput& input() const;
  const Host& host() const;
  Typesetter& typesetter(const css::Style& style);  // Fonts::typesetter(), remembered.
  std::size_t& motion_path_segments();
  svg::Shared& svg();

  // Counts work on columns and subgrids, whose results cannot be remembered, against its limit.
  void spend_steps(std::size_t steps);

  // Lays `box` out as the root of its own formatting context. The inline size is decided here, so
  // each formatting context is given a Constraints::inline_size.
  std::shared_ptr<const LaidOut> lay_out(const Box& box, const Constraints& constraints);

  // Frees the results for `box` and the boxes in it, which will not be asked for again soon.
  void forget(const Box& box);

  // Border-box inline sizes of the content alone, as if inline size, min-width and max-width were
  // auto. A definite border-box `block_size` counts through an aspect ratio.
  IntrinsicSizes content_inline_sizes(const Box& box,
                                      std::optional<double> block_size = std::nullopt);
  // What the box adds to its parent's intrinsic inline sizes: its own sizes and its margins count.
  IntrinsicSizes contribution(const Box& box, std::optional<double> containing_block_size);

  // Builds and lays out the children of a <foreignObject> as one anonymous block that fills `area`,
  // and is the containing block of all inside it.
  Fragment lay_out_foreign_content(const css::StyledNode& node, const Rect& area);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

// What each formatting context provides. The inline sizes are of the content box; a table's, of its
// border box. A table gives its wrapper, and may come out wider than it was told.
LaidOut lay_out_flex(Context& context, const Box& box, const Constraints& constraints);
IntrinsicSizes flex_content_inline_sizes(Context& context, const Box& box,
                                         std::optional<double> block_size);
LaidOut lay_out_grid(Context& context, const Box& box, const Constraints& constraints);
IntrinsicSizes grid_content_inline_sizes(Context& context, const Box& box,
                                         std::optional<double> block_size);
LaidOut lay_out_table(Context& context, const Box& box, const Constraints& constraints);
IntrinsicSizes table_content_inline_sizes(Context& context, const Box& box);

// The containing block that a grid gives to an out-of-flow descendant, from its border box.
LogicalRect grid_area_of(const LaidOut& grid, const css::Style& descendant);

}  // namespace askew::layout
