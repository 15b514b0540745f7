#pragma once

#include <string_view>

// What the viewer tells the user in its own words. Each lays itself out in the sketch's area.
namespace askew::browser {

class Sketch;

void draw_key_list(Sketch& sketch);
void draw_load_error(Sketch& sketch, std::string_view message);
void draw_status(Sketch& sketch, std::string_view text);  // One line, at the bottom left.

}  // namespace askew::browser
