#pragma once

namespace askew::browser {

// Tunes malloc for a command that fills many megabytes and soon exits. Touching fresh memory page
// by page would otherwise take half the time of a shot. Nothing is given back to the system
// afterwards, so the window does not use it.
void prepare_heap();

}  // namespace askew::browser
