#pragma once

#include <cstddef>
#include <functional>

namespace askew {

// How many threads can run at once in this process.
int core_count();

// Calls `work` for each index below `count`, on up to `threads` threads, the caller's among them.
// With 0, there is one for each core.
// If any calls throw, the exception of the lowest index is thrown on.
void parallel_for(std::size_t count, int threads, const std::function<void(std::size_t)>& work);

}  // namespace askew
