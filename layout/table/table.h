#pragma once

#include "layout/context.h"

namespace askew::layout {

// How much of a laid-out table wrapper's height its captions take.
double captions_height(const LaidOut& wrapper);

}  // namespace askew::layout
