#pragma once

#include "transforms/scene.h"

// The inspector's part in motion paths and scroll-driven animations.
namespace askew::browser {

class Page;
class Panel;
class Sketch;

// Draws the node's `offset-path`, if it has one, and the point of it that the node is on.
void mark_motion_path(Sketch& sketch, const transforms::Scene& scene, const css::StyledNode& node);

// A slider for each of the node's scroll-driven animations, which scrolls through its range.
void add_scroll_sliders(Panel& panel, Page& page, const css::StyledNode& node);

}  // namespace askew::browser
