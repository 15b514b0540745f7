#pragma once

namespace askew::browser {

// Sets up the allocator for a program that fills many megabytes and soon exits. Touching fresh
// memory page by page would otherwise take half the time of a shot. Its file also replaces
// `operator new` for the whole process, so it is part of the program and not of the library.
void prepare_heap();

}  // namespace askew::browser
