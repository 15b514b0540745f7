// https://drafts.csswg.org/css-text-3/#justification

#include "layout/inline/line_breaker.h"

namespace askew::layout {
namespace {

// One pixel at each kind of opportunity that the style has.
Spacing unit_expansion(const css::Style& style) {
  switch (style.text_justify) {
    case css::TextJustify::None: return {};
    case css::TextJustify::InterWord: return {.word = 1};
    case css::TextJustify::InterCharacter: return {.letter = 1};
    default: return {.word = 1, .east_asian = 1};
  }
}

double opportunities_after(const ShapedGlyph& glyph, Spacing unit) {
  return (glyph.ends_letter ? unit.letter : 0) + (glyph.is_space ? unit.word : 0) +
         (glyph.is_east_asian ? unit.east_asian : 0);
}

}  // namespace

void justify_line(const Paragraph& paragraph, BrokenLine& line, double room) {
  double count = 0;
  Slice* rightmost = nullptr;  // Null if that is an atomic inline.
  bool has_content = false;
  for (Slice& slice : line.slices) {
    const Item& item = paragraph.item_of(*slice.segment);
    if (slice.hangs || (slice.glyphs.empty() && item.kind != Item::Kind::Atomic)) continue;
    if (!has_content || !is_rtl(slice.segment->paragraph_level)) {
      rightmost = slice.glyphs.empty() ? nullptr : &slice;
    }
    has_content = true;
    slice.expansion = unit_expansion(item.style());
    for (const ShapedGlyph& glyph : slice.glyphs) {
      count += opportunities_after(glyph, slice.expansion);
    }
  }
  // Room is added on the right of a glyph, and there is none to add at the edge of the line.
  const double at_edge =
      rightmost ? opportunities_after(rightmost->glyphs.back(), rightmost->expansion) : 0;
  count -= at_edge;
  const double share = count > 0 && line.inline_size < room ? (room - line.inline_size) / count : 0;
  for (Slice& slice : line.slices) {
    Spacing& expansion = slice.expansion;
    expansion = {expansion.letter * share, expansion.word * share, expansion.east_asian * share};
  }
  if (rightmost) rightmost->padding -= at_edge * share;
}

}  // namespace askew::layout
