#pragma once

#include "paint/draw_context.h"
#include "paint/filters/filter_image.h"
#include "transforms/filter_graph.h"

namespace askew::paint {

// Draws the source graphic over an area. The context accounts for the memory that is held.
using DrawSource = std::function<Bitmap(const DrawContext& context, const PixelArea& area)>;

// The pixels outside which the graph's result is transparent.
PixelArea filter_graph_extent(const transforms::FilterGraph& graph, const Matrix& to_pixels);

// The graph's result over `wanted`. `to_pixels` maps its plane to the pixels that it runs on, and
// should only scale and move. Throws an Error past the limits on memory and on work.
Bitmap run_filter_graph(const DrawContext& context, const transforms::FilterGraph& graph,
                        const Matrix& to_pixels, const PixelArea& wanted,
                        const DrawSource& draw_source);

}  // namespace askew::paint
