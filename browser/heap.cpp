#include "browser/heap.h"

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>
#include <cstdlib>

namespace askew::browser {

void prepare_heap() {
  constexpr int kReserve = 128 << 20;  // Address space only: nothing is used until it is touched.
  constexpr int kLargestBlock = 32 << 20;
  constexpr std::uintptr_t kHugePage = 2 << 20;
  mallopt(M_ARENA_MAX, 1);
  mallopt(M_MMAP_THRESHOLD, kLargestBlock);
  mallopt(M_TRIM_THRESHOLD, 2 * kReserve);
  mallopt(M_TOP_PAD, kReserve);

  // One large request makes the heap grow by the whole reserve, which can then use huge pages.
  char* const before = static_cast<char*>(sbrk(0));
  void* volatile block = std::malloc(kHugePage);
  std::free(block);
  char* const end = static_cast<char*>(sbrk(0));
  if (end > before) madvise(before, end - before, MADV_HUGEPAGE);
}

}  // namespace askew::browser
