#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "layout/box.h"
#include "layout/layout.h"

// How formatting contexts call each other: a box and constraints go in, and an immutable result
// comes out. Lengths are pixels, in steps of 1/64.
namespace askew::layout {

struct Constraints {
  // The containing block, for percentages. Its height may be indefinite.
  double containing_width = 0;
  std::optional<double> containing_height;
  // The room for the margin box, which an automatic width fills or shrinks to fit within.
  double available_width = 0;
  bool shrink_to_fit = false;
  // Border-box sizes that the parent has decided, which replace the box's own and its limits.
  std::optional<double> width;
  std::optional<double> height;
  bool height_is_definite = true;  // Whether percentages inside may resolve against `height`.
  // Lay out as if height, min-height and max-height were auto, to learn the content's height.
  bool content_height_only = false;
  std::optional<Edges> border;  // Replaces the style's, for a cell with collapsed borders.

  bool operator==(const Constraints&) const = default;
};

// Where an out-of-flow box would have been. It aligns within `area`, which flow leaves empty.
struct StaticPosition {
  enum class Edge : std::uint8_t { Start, Center, End };  // Start is the left or the top.

  Rect area;
  Edge horizontal = Edge::Start;
  Edge vertical = Edge::Start;
};

struct LaidOut;

struct Placed {
  Point offset;  // Of its border box from its parent's, before any relative offset.
  std::shared_ptr<const LaidOut> laid_out;
  Edges margin;
  // What percentages in its relative offsets refer to, if not its parent's content box.
  std::optional<Size> containing_block;
  // An out-of-flow box has these instead of `laid_out`, and is laid out once the rest is done.
  const Box* out_of_flow = nullptr;
  StaticPosition static_position;  // From its parent's border box.
};

// The lines of a grid container, from which its out-of-flow descendants take their areas.
struct GridGeometry;

struct LaidOut {
  Fragment fragment;  // With its box at the origin, and no margin or children.
  std::vector<Placed> children;
  std::optional<double> first_baseline;  // From the top of the border box.
  std::optional<double> last_baseline;
  bool has_definite_height = false;
  bool holds_svg = false;  // SVG layout fills in its content once its place is final.
  std::shared_ptr<const GridGeometry> grid;

  Size size() const { return fragment.box.size(); }
};

class Host;
class InlineLayout;

struct IntrinsicWidths {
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
  const InlineLayout& inline_layout(const Box& container);
  // How many nodes SVG patterns, masks and clips have expanded to so far, over the whole page.
  std::size_t& svg_resource_nodes();

  // Lays `box` out as the root of its own formatting context. The width is decided here, so each
  // formatting context is given a Constraints::width.
  std::shared_ptr<const LaidOut> lay_out(const Box& box, const Constraints& constraints);

  // Border-box widths of the content alone, as if width, min-width and max-width were auto. A
  // definite border-box `height` counts through an aspect ratio.
  IntrinsicWidths content_widths(const Box& box, std::optional<double> height = std::nullopt);
  // What the box adds to its parent's intrinsic widths: its own sizes and its margins count.
  IntrinsicWidths contribution(const Box& box, std::optional<double> containing_height);

  // Builds and lays out the children of a <foreignObject> as one anonymous block that fills `area`,
  // and is the containing block of all inside it.
  Fragment lay_out_foreign_content(const css::StyledNode& node, const Rect& area);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

// What each formatting context provides. The widths are of the content box; a table's, of its
// border box. A table gives its wrapper, and may come out wider than it was told.
LaidOut lay_out_flex(Context& context, const Box& box, const Constraints& constraints);
IntrinsicWidths flex_content_widths(Context& context, const Box& box, std::optional<double> height);
LaidOut lay_out_grid(Context& context, const Box& box, const Constraints& constraints);
IntrinsicWidths grid_content_widths(Context& context, const Box& box, std::optional<double> height);
LaidOut lay_out_table(Context& context, const Box& box, const Constraints& constraints);
IntrinsicWidths table_content_widths(Context& context, const Box& box);

// The containing block that a grid gives to an out-of-flow descendant, from its border box.
Rect grid_area_of(const LaidOut& grid, const css::Style& descendant);

}  // namespace askew::layout
