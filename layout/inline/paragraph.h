#pragma once

#include <span>
#include <string>
#include <vector>

#include "layout/box.h"
#include "layout/text/bidi.h"
#include "layout/text/typesetter.h"

// The inline content of a container, flattened and shaped. Nothing here depends on its inline size.
namespace askew::layout {

class Context;

// A box of the content, or one end of an inline box.
struct Item {
  enum class Kind : std::uint8_t { Container, Text, Open, Close, Atomic, Break, Float, OutOfFlow };

  Kind kind = Kind::Container;
  // For Text that ends in a space: whether lines wrap there, or at any space collapsed into it.
  bool wraps_at_last_space = false;
  bool has_edges = false;  // For Open and Close: whether it may have a margin, border or padding.
  const Box* box = nullptr;
  const css::Style* used_style = nullptr;  // The box's own, unless ::first-line changes it.
  std::size_t parent = 0;   // The Open item of the inline box that holds it, or the container.
  std::size_t partner = 0;  // For Open, its Close, and the other way round.
  // Its bytes of Paragraph::text. An atomic inline is U+FFFC there, and a break is a line feed.
  std::size_t begin = 0;
  std::size_t end = 0;
  std::size_t first_segment = 0;
  Typesetter* typesetter = nullptr;  // For Container, Text, Open and Atomic.

  const css::Style& style() const { return *used_style; }
  Spacing spacing() const { return {style().letter_spacing, style().word_spacing}; }
};

// The unit of line breaking: an item, or as much of a text item as has no break opportunity inside.
struct Segment {
  enum class Kind : std::uint8_t { Word, Spaces, IdeographicSpaces, Tab, WholeItem };

  Kind kind = Kind::WholeItem;
  BidiLevel level = 0;
  BidiLevel paragraph_level = 0;
  bool bounds_isolate = false;  // If so, the runs on either side of it are reordered apart.
  bool can_break_after = false;
  bool takes_hyphen = false;  // If the line breaks after it.
  std::size_t item = 0;
  std::size_t begin = 0;  // In Paragraph::text.
  std::span<const ShapedGlyph> glyphs;
  double inline_size = 0;  // Of the glyphs.
  double kerning = 0;      // With the next segment, if that is on the same line.
  double position = 0;     // How much text comes before it.
};

// From a byte of Paragraph::text on, as far as the next mapping, bytes follow those of the source.
struct OffsetMapping {
  std::size_t text = 0;
  std::size_t source = 0;
};

struct Paragraph {
  static constexpr std::size_t kContainer = 0;  // The first item.

  std::string text;  // After white space is collapsed and text-transform applied.
  std::vector<OffsetMapping> mappings;  // In order.
  std::vector<Item> items;
  std::vector<Segment> segments;
  // Whether boxes with no text of their own leave the line's height alone.
  bool has_line_height_quirk = false;
  bool clones_edges = false;  // Whether any inline box has `box-decoration-break: clone`.
  // For the version of a paragraph that its first line is taken from: the pseudo-element, and the
  // styles that items inherit through it.
  const css::StyledNode* first_line = nullptr;
  std::vector<std::unique_ptr<const css::Style>> first_line_styles;

  const css::Style& style() const { return items[kContainer].style(); }
  bool is_rigid() const;  // Whether its lines break in the same places in any room.
  // Makes clusters, which count bytes of `text`, count those of their text node.
  void map_to_source(std::span<Cluster> clusters) const;
  const Item& item_of(const Segment& segment) const { return items[segment.item]; }
};

// What `white-space` means.
inline bool collapses_spaces(const css::Style& style) {
  return style.white_space_collapse == css::WhiteSpaceCollapse::Collapse ||
         style.white_space_collapse == css::WhiteSpaceCollapse::PreserveBreaks;
}
inline bool keeps_newlines(const css::Style& style) {
  return style.white_space_collapse != css::WhiteSpaceCollapse::Collapse;
}
inline bool wraps(const css::Style& style) {
  return style.text_wrap_mode == css::TextWrapMode::Wrap;
}

// As in Chromium, ::first-line passes over these.
inline bool is_in_marker(const Box& box) {
  return box.node && box.node->pseudo == css::Pseudo::Marker;
}

inline bool is_combined(const css::Style& style) {
  return glyph_orientation(style) == GlyphOrientation::Combined;
}

// The steps that make a Paragraph, in order.

// Fills `text` and `items`. With a `first_line`, all of the content is styled as if on that line.
void collect_items(const Box& container, Context& context, Paragraph& paragraph);

// For each byte of the text, whether a line may break before it if its style wraps.
enum class BreakOpportunity : std::uint8_t { None, Plain, Hyphenated };
std::vector<BreakOpportunity> find_break_opportunities(const Paragraph& paragraph, Fonts& fonts);

// For each byte of the text; or empty, if it all runs from left to right.
struct TextLevels {
  std::vector<BidiLevel> own;
  std::vector<BidiLevel> paragraph;
  // For each item that starts or ends an isolate, the level that the isolate has as a whole.
  std::vector<std::optional<BidiLevel>> isolates;
};
TextLevels find_bidi_levels(const Paragraph& paragraph);

// Fills `segments`, from the results of the two steps above.
void cut_into_segments(Paragraph& paragraph, const std::vector<BreakOpportunity>& opportunities,
                       const TextLevels& levels);

}  // namespace askew::layout
