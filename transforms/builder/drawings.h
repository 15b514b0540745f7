#pragma once

#include "transforms/builder/walk.h"

// The steps of painting for one fragment. Each adds to `nodes`, if there is anything to see or hit.
namespace askew::transforms {

void add_canvas(const Walk& walk, Nodes& nodes);
void add_box(const layout::Fragment& fragment, const Walk& walk, Nodes& nodes);
void add_collapsed_borders(const layout::Fragment& fragment, const Walk& walk, Nodes& nodes);
void add_column_rules(const layout::Fragment& fragment, const Walk& walk, Nodes& nodes);
void add_content(const layout::Fragment& fragment, const Walk& walk, Nodes& nodes);
void add_outline(const layout::Fragment& fragment, const Walk& walk, Nodes& nodes);
void add_svg_graphic(const layout::Fragment& fragment, const Walk& walk, Nodes& nodes);

// The content of a pattern, clip or mask, in its own coordinates.
Nodes make_resource(const layout::Fragment& content, const Walk& walk);

}  // namespace askew::transforms
