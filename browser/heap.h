#pragma once

namespace askew::browser {

// Sets up the allocator for a program that fills many megabytes and soon exits. Touching fresh
// memory page by page would otherwise take half the time of a shot. It changes the whole process,
// so it is for main() and not for the library.
void prepare_heap();

}  // namespace askew::browser
