#pragma once

#include <vector>

#include "paint/draw_context.h"

// https://drafts.csswg.org/css-text-decor-4/#line-decoration
namespace askew::paint {

// One line along a run of text.
struct Decoration {
  enum class Kind { Underline, Overline, LineThrough };

  Kind kind = Kind::Underline;
  css::DecorationStyle style = css::DecorationStyle::Solid;
  css::Color color;
  Rect rect;  // Of a solid line.
  bool skips_ink = false;
};

// The lines that `node` and its ancestors put on `text`, whose baseline starts at `origin`.
std::vector<Decoration> decorations_of(const css::StyledNode* node, const layout::TextContent& text,
                                       Point origin, double width);

// Draws with the current source. It may leave gaps round the glyphs of `run`.
void draw_decoration(const DrawContext& context, const Decoration& decoration,
                     const layout::GlyphRun& run, Point origin);

}  // namespace askew::paint
