#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <variant>
#include <vector>

#include "css/styled_node.h"
#include "dom/html/meter_region.h"
#include "geometry/rounded_rect.h"
#include "layout/text/font.h"

namespace askew::layout {

struct Box;
struct KeptBoxes;
struct SvgContent;

struct TextContent {
  std::shared_ptr<const GlyphRun> run;  // Never null. Shared, because layout copies fragments.
  double baseline = 0;                  // From the top of the fragment.
  // The text node that the run's clusters count bytes of. Null for generated text.
  const css::StyledNode* source = nullptr;
  bool is_rtl = false;
  // The ::first-line that the text inherits through, if it is not the fragment's own node.
  const css::StyledNode* first_line = nullptr;
  std::shared_ptr<const GlyphRun> emphasis;  // The marks of `text-emphasis`, from the same origin.
  WritingMode writing_mode = WritingMode::HorizontalTb;  // Of its line. Set when it is placed.
};

struct ImageContent {
  // What stands in for an image that did not load.
  enum class Placeholder : std::uint8_t { None, Outline, Icon };

  std::shared_ptr<const dom::Image> image;  // Null if it did not load.
  Placeholder placeholder = Placeholder::None;
  double density = 1;     // The image's pixels to each CSS pixel, from `srcset`.
  bool is_frame = false;  // A frame's page fills the content box.
};

// A list marker that is a shape rather than text. It fills its fragment.
struct MarkerContent {
  css::MarkerShape shape = css::MarkerShape::Disc;
};

// A form control with its native look. Its text is in child fragments.
struct ControlContent {
  enum class Kind : std::uint8_t {
    Button,
    TextField,
    TextArea,  // Also a list box.
    Checkbox,
    Radio,
    Select,
    Range,
    SliderThumb,
    Progress,
    Meter,
    DatePicker,  // The icon in a date field.
    TimePicker,
    Color  // The swatch in a colour well.
  };
  Kind kind = Kind::Button;
  bool is_disabled = false;
  bool is_checked = false;
  bool is_indeterminate = false;
  double fraction = 0;      // How far along a range, a progress bar or a meter is.
  std::uint32_t color = 0;  // Of a swatch, as 0xRRGGBB.
  dom::MeterRegion region = dom::MeterRegion::Optimum;
};

// One stretch of a collapsed table's grid lines, drawn as `side` of `source` asks.
struct CollapsedBorder {
  Rect rect;
  const css::StyledNode* source = nullptr;
  Side side = Side::Top;
};

// Rectangles are from the top left of the fragment's own box.
struct TableContent {
  // For a table or a cell: its borders are drawn from the table's list, not from its style.
  bool collapsed = false;
  std::vector<CollapsedBorder> borders;  // For a table, in painting order.
  std::vector<Rect> cells;  // For a row, a column or their groups: where its background shows.
};

// The gaps of a multi-column container that have a rule down the middle. Each rectangle has no
// thickness, and is from the top left of the fragment's own box.
struct ColumnsContent {
  std::vector<Rect> rules;
};

// The lines of a block, which are measured but have no fragments until someone asks for them. Most
// of a long page is never looked at, and the fragments of its text would be most of its cost.
// Rectangles are from the start of the first line.
struct FoldedLines {
  const Box* container = nullptr;
  double inline_size = 0;  // The room that they were broken in.
  // Set if they would come out the same in any room of at least this inline size.
  std::optional<double> least_room;
  double block_size = 0;
  double first_baseline = 0;
  double last_baseline = 0;
  bool has_clearance = false;  // Whether a <br> on them clears floats.
  Rect margin_boxes;           // Round the margin boxes of the block's own children.
  Rect boxes;                  // Round the border boxes of all its descendants.
  Rect glyph_ink;

  // Calls `visit` with the node of each box on the lines, and says whether that box is text.
  void for_each_node(const std::function<void(const css::StyledNode&, bool is_text)>& visit) const;
};

// All of a Fragment that does not depend on where it is placed.
struct UnplacedFragment {
  enum class Kind : std::uint8_t {
    Block,          // Any box not listed below, whether block-level or an atomic inline.
    Inline,         // One line's part of an inline box.
    BlockInInline,  // Stands for an inline box round a block inside it, and draws nothing.
    Text,           // Glyphs, or a marker's shape. `node` is the element whose style it takes.
    TableWrapper,   // Has the table's position, transform and effects, and draws nothing.
    Table,          // Has the table's background and border, and the same `node` as its wrapper.
    TablePart,      // A row, a column, or a group of either.
    TableCell,
    Svg,  // An element inside <svg>, with no CSS box.
  };
  // How its parent placed it, which decides when it is painted.
  enum class Role : std::uint8_t { Block, Inline, Float, Item, OutOfFlow };
  using Content =
      std::variant<std::monostate, TextContent, ImageContent, MarkerContent, ControlContent,
                   std::shared_ptr<const TableContent>, std::shared_ptr<const ColumnsContent>>;

  Kind kind = Kind::Block;
  Role role = Role::Block;                // Item is a flex or grid item.
  bool has_legend = false;                // For a fieldset: its first child sits in its top border.
  const css::StyledNode* node = nullptr;  // Null for an anonymous box.
  // How much of the box lies on other lines or in other columns, beyond each side of this part.
  double continued_left = 0;
  double continued_right = 0;
  double continued_top = 0;
  double continued_bottom = 0;
  Content content;

  const css::Style& style() const { return node ? node->style() : css::Style::initial(); }
  Edges continued() const {
    return {continued_top, continued_right, continued_bottom, continued_left};
  }
  const TableContent* table() const;  // Null unless `content` is one.
};

// A box, or the part of one that is on one line or in one column.
struct Fragment : UnplacedFragment {
  // The border box, with relative offsets but before scrolling, sticking and transforms. In a
  // FragmentTree it is in page coordinates; for Kind::Svg, in the element's user space.
  Rect box;
  Edges margin;
  Edges border;  // An inline box has none on a side where it continues.
  Edges padding;
  // For an outermost <svg> and all inside it, and for a box whose clip or mask is an SVG element.
  std::shared_ptr<const SvgContent> svg;
  // In document order, but flex and grid items by `order`. An out-of-flow box stays under its
  // parent, wherever its containing block is. If its lines are folded, it has none until unfold().
  mutable std::vector<Fragment> children;
  std::shared_ptr<const FoldedLines> folded;
  Point lines_offset;  // Of the folded lines, from the border box.

  Rect padding_box() const { return box.inset(border); }
  Rect content_box() const { return box.inset(border + padding); }
  Rect margin_box() const { return box.outset(margin); }
  bool has_children() const { return folded || !children.empty(); }
  // A rectangle of `folded`, in the coordinates of `box`.
  Rect from_lines(const Rect& rect) const { return rect.moved(box.origin() + lines_offset); }
  RoundedRect border_shape() const;
};

// The result of layout. It changes only by unfolding, which moves no fragment. Its nodes' styles
// may change, in ways that need no layout.
struct FragmentTree {
  Size viewport;
  Fragment root;  // The root element's box; with no `node` if that is `display: none`.
  // Dialogs, popovers and their backdrops, which are painted over the root in this order.
  std::vector<Fragment> top_layer;
  // The root or <body>, whichever gives its background to the canvas and its overflow to the
  // viewport. Those properties then have no effect on its own box.
  const css::StyledNode* canvas_source = nullptr;
  const css::StyledNode* overflow_source = nullptr;
  // The principal ones, which decide the corner from which the viewport scrolls.
  WritingMode writing_mode = WritingMode::HorizontalTb;
  css::Direction direction = css::Direction::Ltr;
  std::shared_ptr<KeptBoxes> boxes;  // What it was made from.
};

// Gives `block` its children, if its lines are still folded.
void unfold(const FragmentTree& tree, const Fragment& block);
// The same for `fragment` and all inside it.
void unfold_all(const FragmentTree& tree, const Fragment& fragment);

}  // namespace askew::layout
