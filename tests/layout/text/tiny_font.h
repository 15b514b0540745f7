#pragma once

#include <map>
#include <string>

// TrueType fonts small enough to reason about. The family is "Tiny", and an em is 1000 units, with
// 800 above the baseline and an x-height of 500. "A" and "a" are squares that fill the em, a space
// is as wide, and "B" is as wide but has no outline.
namespace askew::testing {

using FontTables = std::map<std::string, std::string>;

std::string tiny_font(FontTables extra = {});

// A feature that makes "A" and "a" twice as wide.
FontTables widening_feature(const std::string& tag);
// An axis from `usual` to `end`, along which "A" grows to twice its width.
FontTables widening_axis(const std::string& tag, int usual, int end);
// Colours "A" red, or blue with the second palette, which is for dark backgrounds.
FontTables two_palettes();
// Gives "B" a graph of paints, in version 1 of the COLR table, and nothing else.
FontTables paint_graph();

}  // namespace askew::testing
