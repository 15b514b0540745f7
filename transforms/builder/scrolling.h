#pragma once

#include "transforms/builder/walk.h"

// Scroll containers, their scrollable overflow, and sticky boxes.
namespace askew::transforms {

// Whether the element's `overflow` has an effect on its own box.
bool takes_overflow(const layout::Fragment& fragment, const Walk& walk);
Edges scroll_margin_of(const css::Style& style);

// Scrolls `walk` for the content of `fragment`, or of the viewport if that is null. The walk points
// to `scroller` afterwards.
void open_scroller(const layout::Fragment* fragment, Walk& walk, OpenScroller& scroller);
// Records how far it can scroll, now that its content is known.
void close_scroller(const OpenScroller& scroller, Build& build);

// https://drafts.csswg.org/css-overflow-3/#scrollable
void add_scrollable_overflow(const layout::Fragment& fragment, const Walk& walk);
// The same for a rectangle. Gives it in the coordinates of the scroller's content, if it counts.
std::optional<Rect> add_scrollable_overflow(const Rect& rect, const Walk& walk);
bool could_add_scrollable_overflow(const Rect& rect, const Walk& walk);

// https://drafts.csswg.org/css-position-3/#stickypos-insets
Point sticky_shift(const layout::Fragment& fragment, const Walk& walk);

Point scroll_offset_of(const css::StyledNode* node, const SceneOptions& options);

}  // namespace askew::transforms
