#pragma once

#include "browser/ui/sketch.h"
#include "browser/ui/text_editor.h"

// One line of a TextEditor, as the viewer draws it in its own bars and panels.
namespace askew::browser {

// Text that is too long slides to the left, so that the caret stays in sight.
void draw_text_field(Sketch& sketch, const Rect& box, const TextEditor& editor,
                     const TextLook& look, bool has_focus);

// The place in the editor's text that is drawn at `x`.
std::size_t place_in_text_field(Lettering& lettering, const Rect& box, const TextEditor& editor,
                                const TextLook& look, double x);

}  // namespace askew::browser
