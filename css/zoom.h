#pragma once

#include "css/style.h"

// A Style holds its lengths already multiplied by its effective zoom, so later stages need not know
// of zoom. Parsers see to that for what is declared; this is for what comes from another Style.
// https://drafts.csswg.org/css-viewport/#zoom-property
namespace askew::css {

// Multiplies the lengths in the value of `id`, but not its percentages.
void scale_lengths(PropertyId id, double factor, Style& style);
// The same for the numbers of matrix() and matrix3d() that stand for lengths.
void scale_matrix(double factor, TransformFunction& function);

}  // namespace askew::css
