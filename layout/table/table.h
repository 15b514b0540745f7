#pragma once

#include "layout/context.h"

namespace askew::layout {

// How much of a laid-out table wrapper's block size its captions take.
double captions_block_size(const LaidOut& wrapper);

}  // namespace askew::layout
