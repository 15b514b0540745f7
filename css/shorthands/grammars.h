#pragma once

#include <span>

#include "css/property.h"
#include "css/style.h"

namespace askew::css {

// What the grammar of a Declarable works on. `style` is a scratch style in which `longhands` start
// with their initial values, so a grammar sets only what is written, and may fail at any point.
struct DeclarationReader {
  TokenStream in;
  const ValueContext& context;
  std::span<const PropertyId> longhands;
  Style& style;

  bool take(PropertyId id) { return property(id).read(in, context, style); }
};

// Each says whether the value is valid so far. The caller checks that nothing is left over.
using Grammar = bool(DeclarationReader& reader);

// Those that suit any longhands.
Grammar read_longhand;   // One value, for each of the longhands.
Grammar read_pair;       // A second value defaults to the first.
Grammar read_sides;      // One to four values.
Grammar read_any_order;  // a || b || c.
// Width, style and colour in any order, for each three longhands in turn.
Grammar read_borders;

Grammar read_border;
Grammar read_border_radius;
Grammar read_border_image;
Grammar read_flex;
Grammar read_place_content;
Grammar read_list_style;
Grammar read_font;
Grammar read_font_variant;
Grammar read_font_synthesis;
Grammar read_white_space;
Grammar read_text_box;

// -webkit-perspective, whose length needs no unit.
Grammar read_prefixed_perspective;
// The 2009 draft of flexbox.
Grammar read_box_align;
Grammar read_box_orient;
Grammar read_box_pack;

Grammar read_columns;
Grammar read_page_break;    // page-break-before and its kin.
Grammar read_column_break;  // -webkit-column-break-before and its kin.

Grammar read_grid;
Grammar read_grid_template;
Grammar read_grid_lines;  // For grid-row, grid-column and grid-area.

// Lists of layers.
Grammar read_background;
Grammar read_background_position;
Grammar read_mask;
Grammar read_mask_position;
Grammar read_transition;
Grammar read_animation;
Grammar read_animation_range;
Grammar read_scroll_timeline;
Grammar read_view_timeline;

Grammar read_offset;

}  // namespace askew::css
