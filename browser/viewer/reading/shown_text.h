#pragma once

#include <span>

#include "browser/viewer/reading/page_text.h"
#include "transforms/scene.h"

// The text that is in the viewport, wherever transforms have put it.
namespace askew::browser {

class Sketch;

// The boundary between characters that is nearest to a point of the viewport.
std::optional<layout::TextPosition> text_position_near(const transforms::Scene& scene, Point point);

// Tints the text of `ranges`, which are in order and do not overlap.
void highlight_text(Sketch& sketch, const transforms::Scene& scene,
                    std::span<const TextRange> ranges, const css::Color& color);

}  // namespace askew::browser
