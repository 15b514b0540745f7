#pragma once

#include "paint/boxes/snapped_box.h"

namespace askew::paint {

// The box's border image if it has one, or else its border.
void draw_border(const DrawContext& context, const SnappedBox& box);
// Opaque wherever the border's lines are, whatever their colours.
void draw_border_silhouette(const DrawContext& context, const SnappedBox& box);
// The grid lines of a table with `border-collapse: collapse`.
void draw_collapsed_borders(const DrawContext& context, const transforms::Drawing& drawing);
void draw_column_rules(const DrawContext& context, const transforms::Drawing& drawing);
void draw_outline(const DrawContext& context, const SnappedBox& box);

// How much of the background's rim can be left out, because the border is sure to hide it.
Edges hidden_background_margin(const SnappedBox& box);

}  // namespace askew::paint
