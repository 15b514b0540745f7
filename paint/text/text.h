#pragma once

#include "paint/draw_context.h"

namespace askew::paint {

// A fragment of text with its shadows and decorations. `offset` leads to the plane's coordinates.
void draw_text(const DrawContext& context, const layout::Fragment& fragment, Point offset);

// All the text that flows inside `fragment`, in opaque ink: the shape of `background-clip: text`.
void draw_text_silhouette(const DrawContext& context, const layout::Fragment& fragment,
                          Point offset);

}  // namespace askew::paint
